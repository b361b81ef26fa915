"""The dock: the scenario at the top, the steps in the order of the work, progress at the foot."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget, QgsPanelWidget, QgsPanelWidgetStack
from qgis.PyQt.QtWidgets import QTabWidget

from ..core.text import tr
from ..plugin.resources import PRODUCT_NAME
from .pages.ask import AskPage
from .pages.data import DataPage
from .pages.evaluate import EvaluatePage
from .pages.fleet import FleetPage
from .questions import planning_questions, review_questions
from .state.report_additions import ReportAdditions
from .widgets.basics import column
from .widgets.progress_strip import ProgressStrip
from .widgets.saving_notice import SavingNotice
from .widgets.scenario_bar import ScenarioBar
from .workbench import Workbench

_WIDTH_IN_LETTERS = 60


class Dock(QgsDockWidget):
    def __init__(self, bench: Workbench, parent: Any = None) -> None:
        super().__init__(PRODUCT_NAME, parent)
        self.setObjectName("HypercubeDock")
        self.bench = bench
        self.scenarios, self.saving = ScenarioBar(bench.session), SavingNotice(bench.session)
        self.progress = ProgressStrip(bench.session.runner)
        self.data, self.fleet, self.evaluate = (
            DataPage(bench),
            FleetPage(bench),
            EvaluatePage(bench),
        )
        additions = ReportAdditions(bench.session)
        self.optimise = AskPage(
            bench,
            planning_questions(),
            additions,
            tr("Build or open a study to find better places for units."),
        )
        self.review = AskPage(
            bench,
            review_questions(),
            additions,
            tr("Build or open a study to compare, check and report."),
        )
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        self.tabs.tabBar().setExpanding(True)
        titles = (tr("Data"), tr("Fleet"), tr("Evaluate"), tr("Optimise"), tr("Review"))
        pages = (self.data, self.fleet, self.evaluate, self.optimise, self.review)
        for page, title in zip(pages, titles):
            self.tabs.addTab(page, title)
        # Processing's editors for tables and lists slide in over a panel of a stack.
        panel, stack = QgsPanelWidget(), QgsPanelWidgetStack()
        panel.setDockMode(True)
        self.refusal = bench.messages.refusal
        parts = self.scenarios, self.saving, self.refusal, self.tabs, self.progress
        column(*parts, on=panel, margin=3)
        stack.setMainPanel(panel)
        self.setWidget(stack)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * _WIDTH_IN_LETTERS)
        self._history = [self.scenarios.undo, self.scenarios.redo]
        self.addActions(self._history)
        self.evaluate.tool.activated.connect(lambda: bench.canvas.addActions(self._history))
        self.evaluate.tool.deactivated.connect(self._release_keys)
        self.tabs.tabBarClicked.connect(self.refusal.dismiss.click)
        bench.page_wanted.connect(self.show_page)
        bench.question_wanted.connect(self._put_question)
        bench.form_wanted.connect(self._offer_form)
        bench.export_wanted.connect(self._offer_export)

    def show_page(self, name: str) -> None:
        self.tabs.setCurrentWidget(getattr(self, name))
        self.setUserVisible(True)

    def closeEvent(self, event: Any) -> None:
        self.bench.canvas.unsetMapTool(self.evaluate.tool)
        super().closeEvent(event)

    def _put_question(self, name: str) -> None:
        page = self.optimise if self.optimise.choice.offers(name) else self.review
        self.tabs.setCurrentWidget(page)
        page.put_question(name)

    def close_pages(self) -> None:
        self.evaluate.close_page()
        self.data.form.preview.close_panel()

    def _offer_form(self, name: str) -> None:
        page = self.optimise if self.optimise.choice.offers(name) else self.review
        self.tabs.setCurrentWidget(page)
        page.choice.choose(name)

    def _offer_export(self, results: str) -> None:
        self._offer_form("export")
        self.review.form.set_values({"RESULTS": results})

    def _release_keys(self) -> None:
        for action in self._history:
            self.bench.canvas.removeAction(action)
