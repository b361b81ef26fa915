"""Step 3: how the scenario performs, and the workshop's controls."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from ...plugin.answers.data_notes import service_assumptions
from ...plugin.answers.evaluation import dispatch_choices, method_choices, method_names
from ..map import layer_tree
from ..map.tool import WorkshopTool
from ..widgets.basics import STRETCH, button, column, combo, fill_combo, fold, label, row
from ..widgets.conditions_panel import ConditionsPanel
from ..widgets.figures import Figures
from ..widgets.inspector import Inspector
from ..widgets.log_panel import LogPanel
from ..widgets.map_controls import RemovedLayers
from ..widgets.notes_view import NotesView
from ..widgets.notice import Notice
from ..widgets.plan_notice import PlanNotice
from ..widgets.posts_panel import PostsPanel
from ..widgets.result_tables import ResultTables
from ..widgets.suggestion_card import SuggestionCard
from ..widgets.week_view import WeekView
from ..widgets.zones_panel import ZonesPanel
from ..workbench import Workbench
from .page import Page


class EvaluatePage(Page):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, tr("Build or open a study to see how its ambulances perform."))
        self.figures, self.conditions = Figures(), ConditionsPanel(self.session)
        self.posts = PostsPanel(bench)
        self.size_fleet = button(tr("How many units?"), lambda: bench.form_wanted.emit("fleetsize"))
        self.problem, self.notes = Notice(self.size_fleet), NotesView()
        self.removed = RemovedLayers(bench, layer_tree.SCENARIO)
        self.match = button(tr("Match the log…"), lambda: bench.form_wanted.emit("calibratetravel"))
        self.gap, self.log = Notice(self.match), LogPanel(bench)
        self.log_fold = fold(tr("What happened"), self.log)
        self.status, self.gain, self.plan = label(), label(), PlanNotice(bench)
        self.method = combo(
            self._choose_method,
            tr("Automatic: the approximation, then a better method if there is one."),
        )
        self.method.setAccessibleName(tr("Method"))
        self.method.setMinimumContentsLength(9)
        self._stop = button(tr("Stop"), self._stop_solving)
        self.tool = WorkshopTool(bench)
        self.move_units = button(tr("Move units"), self._toggle_tool, "mActionMoveFeaturePoint")
        self.move_units.setCheckable(True)
        self.tool.setButton(self.move_units)
        self.suggestion, self.inspector = SuggestionCard(bench), Inspector(bench)
        self.suggest = button(tr("Suggest a move"), self.suggestion.ask, "processingAlgorithm")
        self._hint = label(
            tr("Drag a unit. Click a unit or a district for details; right-click for more.")
        )
        self.tables = ResultTables(bench)
        self._tables_fold = fold(tr("All figures"), self.tables)
        self._details, self._is_new_study = QWidget(), True
        self.week, self.zones = WeekView(bench), ZonesPanel(bench)
        self.week_fold = fold(tr("Through the week"), self.week)
        self.zones_fold = fold(tr("Sum to other polygons"), self.zones)
        folds = (self.log_fold, self.week_fold, self._tables_fold, self.zones_fold)
        column(self.inspector, self.notes, *folds, on=self._details)
        self.dispatch_by = combo(self._choose_dispatch)
        self.dispatch_by.setAccessibleName(tr("The nearest unit is chosen"))
        more = fold(tr("More settings"), label(tr("The nearest unit is chosen")), self.dispatch_by)
        self.compare = button(tr("Compare…"), lambda: bench.question_wanted.emit("compare"))
        status = row(self.status, self._stop, self.method)
        status.setStretchFactor(self.status, 1)
        self.set_content(
            self.plan,  # above all that changes in height, so its arrows stay under the pointer
            self.posts,
            self.removed,
            self.problem,
            self.gap,
            self.figures,
            self.gain,
            status,
            self.conditions,
            row(self.move_units, self.suggest),
            self.suggestion,
            self._hint,
            self._details,
            more,
            footer=(
                self.compare,
                STRETCH,
                button(tr("Next: optimise"), lambda: bench.page_wanted.emit("optimise")),
            ),
        )
        self._connect()

    def refresh(self) -> None:
        evaluator, session = self.bench.evaluator, self.session
        result = evaluator.result
        self.problem.say(evaluator.problem)
        self.size_fleet.setVisible(evaluator.is_overloaded)
        self.gap.say(" ".join(result.gap) if result else "")
        self.gain.setText(" ".join(result.gain) if result else "")
        self.gain.setVisible(bool(self.gain.text()))
        for part in (self.figures, self._details):
            part.setVisible(result is not None)
        if result is not None:
            self.figures.show_figures(result.figures, result.baseline_figures)
            is_today = result.beside is not None and result.beside.today is not None
            self.figures.show_log(result.logged, is_today)
        if result is not None and self._is_new_study:
            # A fold can be changed only while it is in sight.
            self._tables_fold.setCollapsed(session.study.has_map)
            self._is_new_study = False
        self.conditions.refresh()
        self.plan.refresh()
        self.posts.follow(session.scenario)
        methods = [(text, key) for key, text in method_choices().items()]
        fill_combo(self.method, methods, session.conditions.method)
        ways = [(text, key) for key, text in dispatch_choices().items()]
        fill_combo(self.dispatch_by, ways, session.conditions.dispatch_by)
        self.log_fold.setVisible(result is not None and result.beside is not None)
        self.week_fold.setVisible(result is not None and result.performance.hourly is not None)
        self.zones_fold.setVisible(session.study.has_map)
        self.move_units.setVisible(session.study.has_map)
        self._hint.setVisible(session.study.has_map and self.inspector.service is None)
        can_move = session.study.travel is not None
        self.suggest.setEnabled(can_move and not session.runner.is_busy)
        self.compare.setEnabled(len(session.study.scenarios) > 1)
        self._show_status()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.bench.light_up(())
        self._take_map()

    def hideEvent(self, event: Any) -> None:
        self.suggestion.dismiss()

    def close_page(self) -> None:
        self.tool.close()
        self.inspector.leave_map()
        self.suggestion.leave_map()
        for part in (self.tables, self.week, self.zones):
            part.lane.close()

    def _connect(self) -> None:
        self.bench.evaluator.updated.connect(self.update_page)
        self.bench.evaluator.activity_changed.connect(self._show_status)
        self.session.runner.busy_changed.connect(self.update_page)
        self.session.opened.connect(self._follow_study)
        self.tool.unit_clicked.connect(lambda unit: self._inspect(f"unit:{unit}"))
        self.tool.atom_clicked.connect(lambda atom: self._inspect(f"atom:{atom}"))
        self.tool.nothing_clicked.connect(lambda: self.inspector.inspect(""))

    def _show_status(self) -> None:
        evaluator = self.bench.evaluator
        result, task = evaluator.result, evaluator.task
        text = "" if result is None else method_names()[result.performance.method]
        self.method.setVisible(not evaluator.has_move_up)
        if result is not None and result.scenario.move_up is not None:
            text = tr("Simulated, with move-up")
            if evaluator.is_evaluating:
                text = tr("Short simulation; refining…")
            elif result.terms:
                text = tr("Simulated, and so is the baseline, since one has move-up")
        elif task is not None:
            text = tr("Approximate; refining…") if result else tr("Evaluating…")
        elif result is None and not evaluator.problem:
            text = (
                tr("Evaluating…")
                if evaluator.is_evaluating
                else tr("Stopped. Choose a method to go on.")
            )
        self.status.setText(text)
        if result is not None and not evaluator.is_evaluating:
            assumed = service_assumptions(result.study, self.session.scenario)
            self.notes.show_notes([*result.terms, *assumed, *result.performance.notes])
        self._stop.setVisible(
            task is not None and (result is None or self.session.conditions.method == "exact")
        )

    def _stop_solving(self) -> None:
        if self.bench.evaluator.task is not None:
            self.bench.evaluator.task.cancel()

    def _choose_method(self, method: str) -> None:
        if method == self.session.conditions.method:
            self.bench.evaluator.evaluate()
        self.session.set_conditions(replace(self.session.conditions, method=method))

    def _choose_dispatch(self, way: str) -> None:
        self.session.set_conditions(replace(self.session.conditions, dispatch_by=way))

    def _follow_study(self) -> None:
        if self.bench.places is None:
            self.bench.canvas.unsetMapTool(self.tool)
        self._is_new_study = True
        if self.isVisible():
            self._take_map()

    def _take_map(self) -> None:
        if self.bench.places is not None:
            layer_tree.bring_forward(layer_tree.SCENARIO)
            self.bench.canvas.setMapTool(self.tool)

    def _toggle_tool(self) -> None:
        if self.move_units.isChecked():
            self._take_map()
        else:
            self.bench.canvas.unsetMapTool(self.tool)

    def _inspect(self, subject: str) -> None:
        self.bench.page_wanted.emit("evaluate")
        self.inspector.inspect(subject)
        self._hint.hide()
        self.scroll_to(self.inspector)
