"""Puts a question to an algorithm, about the current scenario, and shows the answer."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.measures import main_measure
from ...core.parsing.scenario_lists import joined_names, scenario_names
from ...core.search.objective import measure_names, usual_aim
from ...core.study.file import is_rebuilt, rebuilt_error
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ...plugin.answers.answer import Answer
from ...plugin.output.rescue import rescue
from ...plugin.processing.parameters import GEOPACKAGES
from ..forms.destination import Destinations
from ..forms.parameter_form import ParameterForm, plain_form
from ..questions import Groups, publishing_questions
from ..state.conditions import Conditions
from ..state.reply import Asked, Reply
from ..state.report_additions import ReportAdditions
from ..state.runner import find_algorithm
from ..widgets.additions_list import AdditionsList
from ..widgets.answer_view import AnswerView
from ..widgets.basics import button, column, label
from ..widgets.map_controls import AnswerMapControls
from ..widgets.notice import Notice
from ..widgets.posts_panel import PostsPanel
from ..widgets.question_choice import QuestionChoice
from ..workbench import Workbench
from .page import Page

_SUPPLIED = ("STUDY", "SCENARIO", *Conditions().as_parameters(), "SAVE_AS", "SUMMARY")


class AskPage(Page):
    def __init__(
        self, bench: Workbench, questions: Groups, additions: ReportAdditions, without_study: str
    ) -> None:
        super().__init__(bench, without_study)
        self._additions, self.added = additions, AdditionsList(additions)
        self.choice = QuestionChoice(questions)
        self.choice.chosen.connect(self._show_question)
        self._about, self._subject = label(), label()
        self._forms: dict[str, ParameterForm] = {}
        self._replies: dict[str, Reply] = {}
        self._ticked: dict[str, str | None] = {}
        self._aims: dict[str, int] = {}
        self._holder = QWidget()
        column(on=self._holder)
        self.view, self.outdated = AnswerView(AnswerMapControls(bench), PostsPanel(bench)), Notice()
        self.view.adopted.connect(self._adopt)
        self.view.picked.connect(self._load)
        self.view.layout_wanted.connect(self._edit_layout)
        self.view.export_wanted.connect(self._export)
        self.view.playback_wanted.connect(self._play)
        self.view.lit.connect(bench.light_up)
        self.view.in_report.clicked.connect(self._include)
        additions.changed.connect(self.update_page)
        self._destinations = Destinations()
        self.run = button(tr("Run"), self.ask, "mActionStart")
        self.set_content(
            self.choice,
            self._about,
            self._holder,
            self.added,
            self.outdated,
            self.view,
            footer=(self._subject, self.run),
        )
        self._subject.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.session.runner.busy_changed.connect(self.update_page)
        self.session.opened.connect(self._forget)
        bench.evaluator.updated.connect(self.update_page)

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
        self._mark_if_outdated()
        self._draw()
        shown = self.form
        shown.follow_study(session.study, session.scenario)
        self._show_additions()
        self._offer_aim()
        if not session.runner.is_busy:
            self._destinations.offer(self.choice.question, shown, session.store.path)
        if "SCENARIOS" in shown.editors and not self._has_own_ticks():
            self._tick_current()
        for form in self._forms.values():
            form.setVisible(form is shown)
        self._about.setText(find_algorithm(self.choice.question).description().split("\n\n")[0])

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
        # Exported maps are headed by this file's name.
        scratch = QgsProcessingUtils.generateTempFilename(f"{session.store.path.stem}.gpkg")
        supplied = {
            "STUDY": str(session.store.path),
            "SCENARIO": session.scenario.name,
            **session.conditions.as_parameters(),
            **dict.fromkeys(_own_outputs(algorithm), scratch),
        }
        values = {key: v for key, v in supplied.items() if algorithm.parameterDefinition(key)}
        is_about_scenarios = "SCENARIO" in values or "SCENARIOS" in self.form.editors
        state = session.scenario, session.conditions, session.study.scenarios
        asked = Asked(name, *state, is_about_scenarios, self._compared())
        session.runner.run_algorithm(
            name,
            {**values, **self.form.values()},
            partial(self._receive, session.study, asked),
            self._additions.additions(),
        )

    def _compared(self) -> tuple[Scenario, ...]:
        values = self.form.values()
        names = {*scenario_names(values.get("SCENARIOS", "")), values.get("OTHER_SCENARIO")}
        return tuple(each for each in self.session.study.scenarios if each.name in names)

    def _show_additions(self) -> None:
        question = self.choice.question
        self.added.refresh()
        self.added.setVisible(question == "report")
        self.view.in_report.setVisible(question not in publishing_questions())
        self.view.in_report.setChecked(self.reply in self._additions.replies)

    def _include(self, is_wanted: bool) -> None:
        self._additions.include(self._replies[self.choice.question], is_wanted)

    def _receive(self, study: Study, asked: Asked, answer: Answer, results: dict[str, Any]) -> None:
        """A plan for a study that has since been built again must not be adopted in the new one."""
        path = self.session.store.path
        if not (answer.proposals and is_rebuilt(path, study)):
            self.show_reply(asked, answer, results)
            return
        plans = [asked.conditions.lifted_from(plan, asked.scenario) for plan in answer.proposals]
        self.session.runner.run(
            tr("Saving a copy"),
            lambda _: rescue(path, study, plans),
            lambda whereabouts: self.bench.warn(f"{rebuilt_error()} {whereabouts}"),
        )

    def _mark_if_outdated(self) -> None:
        reply, session = self.reply, self.session
        if (
            reply is None
            or reply.asked.still_holds(session)
            or session.scenario in reply.adopted.values()
        ):
            self.outdated.say()
        else:
            subject = reply.asked.conditions.describe(reply.asked.scenario)
            self.outdated.say(tr("An earlier answer. {subject}, as it was then.", subject=subject))

    def _offer_aim(self) -> None:
        """Until the user chooses one, it is calls in time if that leaves something to gain."""
        name, editor = self.choice.question, self.form.editors.get("OBJECTIVE")
        if editor is not None and editor.get() == self._aims.get(name, editor.get()):
            kinds = self.session.conditions.applied_to(self.session.scenario).call_types
            aim, result = usual_aim(kinds), self.bench.evaluator.result
            if result and main_measure(result.performance).key == "mean_response":
                aim = "mean_response"
            self._aims[name] = list(measure_names()).index(aim)
            editor.set(self._aims[name])

    def _tick_current(self) -> None:
        study, current = self.session.study, self.session.scenario
        others = study.scenarios if self.session.is_on_baseline else [current]
        names = dict.fromkeys([study.baseline, *(scenario.name for scenario in others)])
        self.form.set_values({"SCENARIOS": joined_names(list(names))})
        self._ticked[self.choice.question] = self.form.values().get("SCENARIOS")

    def _has_own_ticks(self) -> bool:
        """Until the user changes them, the ticks follow the current scenario."""
        ticks = self.form.values().get("SCENARIOS")
        return ticks is not None and ticks != self._ticked.get(self.choice.question)

    def show_reply(self, asked: Asked, answer: Answer, results: dict[str, Any]) -> None:
        name = asked.question
        files = [Path(v) for key, v in results.items() if v and key in self._forms[name].editors]
        kept_in = results.get("OUTPUT") or str(self.session.store.path)
        self._replies[name] = Reply(answer, asked, files[0] if files else None, kept_in)
        # Else the next export would be of the same answer, whatever the scenario is by then.
        self._forms[name].set_values({"RESULTS": ""})
        self.session.store.look_for_changes()
        self.choice.choose(name)
        self.scroll_to(self.view)

    def _show_question(self) -> None:
        self.bench.light_up(())
        self.update_page()
        if self.reply is None:
            self.view.hide()
        else:
            self.view.show_answer(self.reply.answer, self.reply.file)

    def _draw(self) -> None:
        reply = self.reply
        holds = reply is not None and reply.asked.still_holds(self.session)
        self.bench.draw_answer(reply.answer if reply and holds else None)

    def _forget(self) -> None:
        self._replies.clear()
        self.view.hide()

    def _load(self, index: int) -> None:
        self._replies[self.choice.question].load(index, self.session)
        self._mark_if_outdated()

    def _edit_layout(self) -> None:
        name = self._replies[self.choice.question].answer.layout
        layout = QgsProject.instance().layoutManager().layoutByName(name)
        if layout is None:
            self.bench.warn(tr("The project no longer has the layout “{name}”.", name=name))
        else:
            self.bench.layout_wanted.emit(layout)

    def _export(self) -> None:
        self.bench.export_wanted.emit(self._replies[self.choice.question].sheets_file)

    def _play(self) -> None:
        self.bench.play_answer(self._replies[self.choice.question].answer)

    def _adopt(self, index: int) -> None:
        self._load(index)
        self.bench.page_wanted.emit("evaluate")


def _own_outputs(algorithm: Any) -> list[str]:
    """The layers that the dock shows itself, so that nobody need name a file for them."""
    output = algorithm.parameterDefinition("OUTPUT")
    is_layers = output is not None and output.type() == "fileDestination"
    return ["OUTPUT"] if is_layers and output.fileFilter() == GEOPACKAGES else []
