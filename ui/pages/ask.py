"""Puts a question to an algorithm, about the current scenario, and shows the answer."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.scenario import Scenario
from ...core.text import tr
from ...plugin.answer import Answer
from ...plugin.comparison import joined_names
from ...plugin.processing.parameters import GEOPACKAGES
from ..forms.parameter_form import ParameterForm, plain_form
from ..questions import Groups
from ..state.conditions import Conditions
from ..state.runner import find_algorithm
from ..widgets.answer_view import AnswerView
from ..widgets.basics import button, column, label
from ..widgets.question_choice import QuestionChoice
from ..workbench import Workbench
from .page import Page

_SUPPLIED = ("STUDY", "SCENARIO", "PERIOD", "THRESHOLD", "DEMAND_FACTOR", "SAVE_AS", "SUMMARY")


@dataclass(frozen=True, eq=False)
class Reply:
    answer: Answer
    about: Scenario
    conditions: Conditions
    file: Path | None
    adopted: dict[int, Scenario] = field(default_factory=dict)  # by the proposal's index


class AskPage(Page):
    def __init__(self, bench: Workbench, questions: Groups, without_study: str) -> None:
        super().__init__(bench, without_study)
        self.choice = QuestionChoice(questions)
        self.choice.chosen.connect(self._show_question)
        self._about, self._subject = label(), label()
        self._forms: dict[str, ParameterForm] = {}
        self._replies: dict[str, Reply] = {}
        self._holder = QWidget()
        column(on=self._holder)
        self.view = AnswerView()
        self.view.adopted.connect(self._adopt)
        self.view.picked.connect(self._load)
        self.run = button(tr("Run"), self.ask, "mActionStart")
        self.set_content(
            self.choice, self._about, self._holder, self.view, footer=(self._subject, self.run)
        )
        self._subject.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.session.runner.busy_changed.connect(self.update_page)
        self.session.opened.connect(self._forget)

    @property
    def form(self) -> ParameterForm:
        """Made when it is first needed."""
        name = self.choice.question
        if name not in self._forms:
            algorithm = find_algorithm(name)
            self._forms[name] = plain_form(algorithm, [*_SUPPLIED, *_own_outputs(algorithm)])
            self._holder.layout().addWidget(self._forms[name])
        return self._forms[name]

    @property
    def reply(self) -> Reply | None:
        return self._replies.get(self.choice.question)

    def refresh(self) -> None:
        session = self.session
        self.run.setEnabled(bool(self.choice.question) and not session.runner.is_busy)
        self._subject.setText(session.conditions.describe(session.scenario))
        if not self.choice.question:
            return
        shown = self.form
        shown.follow_study(session.study)
        if "SCENARIOS" in shown.editors and not shown.editors["SCENARIOS"].get():
            self._tick_current()
        for form in self._forms.values():
            form.setVisible(form is shown)
        self._about.setText(find_algorithm(self.choice.question).description().split("\n\n")[0])

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._draw()

    def put_question(self, name: str) -> None:
        """Asks at once, about the baseline and the current scenario."""
        self.choice.choose(name)
        self._tick_current()
        self.ask()

    def ask(self) -> None:
        session, name = self.session, self.choice.question
        if not session.store.flush():
            self.bench.warn(session.store.problem)
            return
        algorithm = find_algorithm(name)
        supplied = {
            "STUDY": str(session.store.path),
            "SCENARIO": session.scenario.name,
            **session.conditions.as_parameters(),
            **dict.fromkeys(_own_outputs(algorithm), QgsProcessing.TEMPORARY_OUTPUT),
        }
        values = {key: v for key, v in supplied.items() if algorithm.parameterDefinition(key)}
        done = partial(self._take, name, session.scenario, session.conditions)
        session.runner.run_algorithm(name, {**values, **self.form.values()}, done)

    def _tick_current(self) -> None:
        study, current = self.session.study, self.session.scenario
        others = study.scenarios if self.session.is_on_baseline else [current]
        names = dict.fromkeys([study.baseline, *(scenario.name for scenario in others)])
        self.form.set_values({"SCENARIOS": joined_names(list(names))})

    def _take(
        self, name: str, about: Scenario, conditions: Conditions, answer: Answer, results: Any
    ) -> None:
        asked_for = [key for key in results if key in self._forms[name].editors and results[key]]
        file = Path(results[asked_for[0]]) if asked_for else None
        self._replies[name] = Reply(answer, about, conditions, file)
        self.session.store.look_for_changes()
        self.choice.choose(name)
        self.scroll_to(self.view)

    def _show_question(self) -> None:
        self.update_page()
        if self.reply is None:
            self.view.hide()
        else:
            self.view.show_answer(self.reply.answer, self.reply.file)
        self._draw()

    def _draw(self) -> None:
        if self.isVisible():
            self.bench.draw_answer(self.reply and self.reply.answer)

    def _forget(self) -> None:
        self._replies.clear()
        self.view.hide()

    def _load(self, index: int) -> None:
        """Picking the same plan again goes back to its scenario."""
        reply, session = self._replies[self.choice.question], self.session
        if reply.adopted.get(index) in session.study.scenarios:
            session.select(reply.adopted[index].name)
        else:
            plan = reply.conditions.lifted_from(reply.answer.proposals[index], reply.about)
            session.add(plan, tr("Adopt the plan"))
            reply.adopted[index] = session.scenario

    def _adopt(self, index: int) -> None:
        self._load(index)
        self.bench.page_wanted.emit("evaluate")


def _own_outputs(algorithm: Any) -> list[str]:
    """The layers that the dock shows itself, so that nobody need name a file for them."""
    output = algorithm.parameterDefinition("OUTPUT")
    is_layers = output is not None and output.type() == "fileDestination"
    return ["OUTPUT"] if is_layers and output.fileFilter() == GEOPACKAGES else []
