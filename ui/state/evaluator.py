"""Keeps a result for what is on screen: the approximation at once, then any better method.

Each result's figures come first, and its map afterwards.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.errors import ModelError
from ...core.progress import Progress
from ...core.study.move_up import equal_terms_notes, on_equal_terms
from ...core.study.scenario import Scenario
from ...core.text import tr
from ...core.week.shifts import Shift
from ...core.zones import Zoning
from ...plugin.maps.sheet import Sheet
from .results import Evaluations, Request, Result
from .session import Session
from .workers import Lane, Task

# The map is drawn first, and a run of quick changes starts no exact solve at all.
_PAUSE_MILLISECONDS = 350


class Evaluator(QObject):
    updated = pyqtSignal()  # `result` or `problem`
    mapped = pyqtSignal()  # `sheets`
    activity_changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.result: Result | None = None
        self.sheets: Sequence[Sheet] = []  # the latest map; empty if there is no result to draw
        self.problem = ""  # why there is no result
        self.is_current = False  # False while `result` is still that of an earlier state
        self.shading = ""  # the name of a map of the log, to show in place of the model's
        self.task: Task | None = None
        self._session = session
        self._request: Request | None = None
        self._zones: Zoning | None = None
        # A drag never waits behind the map of the one before.
        self._lane, self._map_lane = Lane(), Lane()
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._solve_exactly)
        session.opened.connect(self._forget)
        session.changed.connect(self.evaluate)

    @property
    def is_working(self) -> bool:
        return self.is_evaluating or self._map_lane.is_busy

    @property
    def is_evaluating(self) -> bool:
        return self._lane.is_busy or self._pause.isActive() or self.task is not None

    @property
    def is_overloaded(self) -> bool:
        return bool(self.problem and self._request and self._request.current.is_overloaded)

    @property
    def has_move_up(self) -> bool:
        """The scenario or the baseline. Both are then simulated, whatever method is chosen."""
        return self._request is not None and self._request.has_move_up

    @property
    def _method(self) -> str:
        return "auto" if self.has_move_up else self._session.conditions.method

    def sum_to(self, zones: Zoning | None) -> None:
        """From now on, until another study is opened."""
        is_new, self._zones = zones is not self._zones, zones
        if is_new and self.is_current:
            self._start_map()

    def shade_by(self, name: str) -> None:
        self.shading = name
        if self.is_current:
            self._start_map()

    def evaluate(self) -> None:
        self._drop_work()
        conditions = self._session.conditions
        study = conditions.modelled(self._session.study)
        pair = study.scenario(), self._session.scenario
        today, scenario = map(conditions.applied_to, pair)
        asked = _with_period_of(scenario, today), scenario
        today, scenario = on_equal_terms(asked)
        terms = [*equal_terms_notes(asked[0], today), *equal_terms_notes(asked[1], scenario)]
        baseline = self._request.baseline if self._request else None
        current = self._request.current if self._request else None
        if baseline is None or not baseline.belongs_to(study, today):
            baseline, current = Evaluations(study, today), None
        if self._request and self._request.current.scenario.units != scenario.units:
            self.shading = ""  # the log's maps would hide what a move does
        if not (current and current.has_final_simulation and current.belongs_to(study, scenario)):
            current = baseline if scenario == today else Evaluations(study, scenario)
        request = self._request = Request(current, baseline, conditions.call_type, terms)
        self.is_current = False
        self._lane.submit(
            partial(_approximate, request, self._method), self._take_first, self._fail
        )
        self.activity_changed.emit()

    def close(self) -> None:
        self._drop_work()
        self._lane.close()
        self._map_lane.close()

    def _drop_work(self) -> None:
        """After this no earlier request can call back, so no stale answer can be shown."""
        self._lane.abandon()
        self._map_lane.abandon()
        self._pause.stop()
        if self.task is not None:
            self.task.ended.disconnect(self._end_task)
            self.task.abandon()
            self.task = None

    def _forget(self) -> None:
        self._drop_work()
        self._request, self._zones, self.sheets = None, None, []
        self.shading = ""
        self.result, self.problem, self.is_current = None, "", False
        self.updated.emit()

    def _take_first(self, result: Result | None) -> None:
        if self._method != "approximate":
            self._pause.start(0 if result is None else _PAUSE_MILLISECONDS)
        self._show(result)

    def _solve_exactly(self) -> None:
        request = self._request
        if request is None:
            return
        is_optional = self._method == "auto" and self.result is not None and not self.has_move_up
        if is_optional:
            self._lane.submit(request.is_approximation_final, self._start_exact, self._give_up)
        else:
            self._start_exact(False, is_optional=False)

    def _start_exact(self, is_needless: bool, is_optional: bool = True) -> None:
        """Left to choose, the scenario and the baseline each end on their own method."""
        request, method = self._request, self._method
        if not is_needless and request is not None:

            def work(progress: Progress) -> Result:
                return request.result(method, progress)

            failed = self._give_up if is_optional else self._fail
            title = (
                tr("Solving the exact model") if method == "exact" else tr("Refining the figures")
            )
            self.task = Task(title, work, self._show, failed)
            self.task.ended.connect(self._end_task)
            self.task.start()
        self.activity_changed.emit()

    def _end_task(self) -> None:
        self.task = None
        self.activity_changed.emit()

    def _give_up(self, problem: str) -> None:
        """The approximation stays, and is named as the method."""
        self._session.noted.emit(problem)
        self.activity_changed.emit()

    def _fail(self, problem: str) -> None:
        self._show(None, problem)

    def _show(self, result: Result | None, problem: str = "") -> None:
        self.result, self.problem, self.is_current = result, problem, True
        self.updated.emit()
        self._start_map()

    def _start_map(self) -> None:
        self._map_lane.abandon()
        if self.result is None:
            self._show_map([])
        else:
            work = partial(self.result.map_sheets, self._zones, self.shading)
            self._map_lane.submit(work, self._show_map, self._fail_map)
            self.activity_changed.emit()

    def _fail_map(self, problem: str) -> None:
        self._session.refused.emit(problem)
        self._show_map([])

    def _show_map(self, sheets: Sequence[Sheet]) -> None:
        self.sheets = sheets
        self.mapped.emit()
        self.activity_changed.emit()


def _with_period_of(scenario: Scenario, baseline: Scenario) -> Scenario:
    """The baseline, knowing a chosen period that only the scenario's plan names."""
    known = {shift.period.name for shift in baseline.plan}
    lacking = (s.period for s in scenario.plan if s.period.name in {baseline.period} - known)
    return replace(baseline, plan=(*baseline.plan, *(Shift(period, {}) for period in lacking)))


def _approximate(request: Request, wanted_method: str) -> Result | None:
    """None if only the exact model or the simulator can tell."""
    try:
        if request.current.has_final_simulation and request.baseline.has_final_simulation:
            return request.result("auto")
        return request.result("approximate")
    except ModelError:
        if wanted_method == "exact" or (
            wanted_method == "auto" and not request.current.is_approximation_final()
        ):
            return None
        raise
