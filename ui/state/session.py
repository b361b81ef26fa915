"""The open study, the scenario being worked on, and the changes that can be undone."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.errors import HypercubeError, InputError
from ...core.parsing.names import unused_name
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import folded, tr
from .conditions import Conditions
from .runner import Runner
from .store import Stamp, Store, read_stamped

_WATCH_MILLISECONDS = 1500


@dataclass(frozen=True)
class Step:
    """The state on the other side of a change."""

    description: str
    scenarios: tuple[Scenario, ...]
    baseline: str
    current: str


class Session(QObject):
    opened = pyqtSignal()  # another study, or none
    changed = pyqtSignal()  # the scenarios, the current one or the conditions
    edited = pyqtSignal()  # by the user, just before `changed`
    refused = pyqtSignal(str)
    noted = pyqtSignal(str)
    saving_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.runner = Runner()
        self.runner.failed.connect(self.refused)
        self.conditions = Conditions()
        self.undo_steps: list[Step] = []
        self.redo_steps: list[Step] = []
        self._open: tuple[Study, Store] | None = None
        self._current = ""
        self._watch = QTimer(self)
        self._watch.timeout.connect(lambda: self.store.look_for_changes())

    @property
    def is_open(self) -> bool:
        return self._open is not None

    @property
    def study(self) -> Study:
        return self._require_open()[0]

    @property
    def store(self) -> Store:
        return self._require_open()[1]

    @property
    def scenario(self) -> Scenario:
        return self.study.scenario(self._current)

    @property
    def is_on_baseline(self) -> bool:
        return self._current == self.study.baseline

    @property
    def period_names(self) -> list[str]:
        """Those of the current scenario's plan, then the study's."""
        periods = (*(shift.period for shift in self.scenario.plan), *self.study.periods)
        return list(dict.fromkeys(period.name for period in periods))

    def open(
        self,
        path: str | Path,
        scenario: str = "",
        conditions: Conditions | None = None,
        then: Callable[[], None] | None = None,
    ) -> None:
        """In the background. If it fails, the study that was open stays open."""
        file = Path(path).absolute()
        if self.is_open:
            self.store.flush()

        def take(found: tuple[Study, Stamp]) -> None:
            self._release()
            store = Store(file, *found)
            store.problem_changed.connect(self.saving_changed)
            store.warned.connect(self.refused)
            store.changed_elsewhere.connect(self._take_changes)
            self._open = (found[0], store)
            self._current, self.conditions = scenario, conditions or Conditions()
            self._fit_to_study()
            self._watch.start(_WATCH_MILLISECONDS)
            self._announce_study()
            if then is not None:
                then()

        self.runner.run(tr("Opening the study"), lambda _: read_stamped(file), take)

    def close(self) -> None:
        self.runner.abandon()
        self._release()
        self._announce_study()

    def select(self, name: str) -> None:
        self._current = name
        self._fit_to_study()
        self.changed.emit()

    def set_conditions(self, conditions: Conditions) -> None:
        if conditions != self.conditions:
            self.conditions = conditions
            self.changed.emit()

    def edit(
        self, description: str, change: Callable[[Scenario], Scenario], *, what_if: bool = False
    ) -> bool:
        """Changes the current scenario, or says why not. A what-if leaves the baseline alone."""
        try:
            scenario = change(self.scenario)
        except HypercubeError as error:
            self.refused.emit(str(error))
            return False
        if scenario == self.scenario:
            return True
        if what_if and self.is_on_baseline:
            self.add(replace(scenario, name=tr("What if")), description)
        else:
            self._commit(description, self.study.with_scenario(scenario), scenario.name)
        return True

    def add(self, scenario: Scenario, description: str) -> None:
        """As a new scenario, which becomes the current one."""
        name = unused_name(scenario.name, (known.name for known in self.study.scenarios))
        self._commit(description, self.study.with_scenario(replace(scenario, name=name)), name)

    def rename(self, name: str) -> None:
        name, old = " ".join(name.split()), self.scenario
        if not name or name == old.name:
            return
        if any(folded(s.name) == folded(name) for s in self.study.scenarios if s is not old):
            self.refused.emit(
                tr("There is a scenario “{name}” already. Choose another name.", name=name)
            )
            return
        scenarios = tuple(replace(s, name=name) if s is old else s for s in self.study.scenarios)
        baseline = name if self.is_on_baseline else self.study.baseline
        study = replace(self.study, scenarios=scenarios, baseline=baseline)
        self._commit(tr("Rename the scenario"), study, name)

    def delete(self) -> None:
        if not self.is_on_baseline:
            kept = tuple(s for s in self.study.scenarios if s.name != self._current)
            study = replace(self.study, scenarios=kept)
            self._commit(tr("Delete the scenario"), study, study.baseline)

    def make_baseline(self) -> None:
        study = replace(self.study, baseline=self._current)
        self._commit(tr("Set as baseline"), study, self._current)

    def undo(self) -> None:
        self._travel(self.undo_steps, self.redo_steps)

    def redo(self) -> None:
        self._travel(self.redo_steps, self.undo_steps)

    def _require_open(self) -> tuple[Study, Store]:
        if self._open is None:
            raise InputError(tr("Open or build a study first."))
        return self._open

    def _step(self, description: str) -> Step:
        return Step(description, self.study.scenarios, self.study.baseline, self._current)

    def _commit(self, description: str, study: Study, current: str) -> None:
        self.undo_steps.append(self._step(description))
        self.redo_steps.clear()
        self.edited.emit()
        self._become(study, current)

    def _travel(self, source: list[Step], target: list[Step]) -> None:
        if source:
            step = source.pop()
            target.append(self._step(step.description))
            study = replace(self.study, scenarios=step.scenarios, baseline=step.baseline)
            self._become(study, step.current)

    def _become(self, study: Study, current: str) -> None:
        self._open, self._current = (study, self.store), current
        self._fit_to_study()
        self.changed.emit()
        self.store.save(study)

    def _take_changes(self, study: Study) -> None:
        if (study.scenarios, study.baseline) != (self.study.scenarios, self.study.baseline):
            # Going back to an earlier state would take away what the other program added.
            self.undo_steps, self.redo_steps = [], []
        is_rebuilt = study.build != self.study.build
        self._open = (study, self.store)
        self._fit_to_study()
        if is_rebuilt:
            self.undo_steps, self.redo_steps = [], []
            self.opened.emit()
        self.changed.emit()

    def _fit_to_study(self) -> None:
        """Forgets choices that the study no longer offers."""
        study, conditions = self.study, self.conditions
        if all(scenario.name != self._current for scenario in study.scenarios):
            self._current = study.baseline
        if conditions.period not in self.period_names:
            conditions = replace(conditions, period=None)
        if conditions.call_type not in range(len(study.demand.type_ids)):
            conditions = replace(conditions, call_type=None)
        self.conditions = conditions

    def _release(self) -> None:
        self._watch.stop()
        if self._open is not None and (rescue := self.store.close()):
            self.refused.emit(rescue)
        self._open, self.undo_steps, self.redo_steps = None, [], []

    def _announce_study(self) -> None:
        self.opened.emit()
        self.saving_changed.emit()
        if self.is_open:
            self.changed.emit()
