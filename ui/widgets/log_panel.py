"""The log's figures by call type beside the model's, and the choice of its maps."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from ...plugin.answers.observed import standing
from ...plugin.maps.observed import GAP, OBSERVED, observed_table
from ..workbench import Workbench
from .basics import column, combo, fill_combo, label, row
from .sheet_table import SheetTable


class LogPanel(QWidget):
    """Filled only while it is unfolded."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._evaluator = bench.evaluator
        self.sentence, self.table = label(), SheetTable(most_rows=6)
        self.table.horizontalHeader().setStretchLastSection(False)
        self.map = combo(bench.evaluator.shade_by)
        self.map.setAccessibleName(tr("The map shows"))
        self._choice = QWidget()
        choice = row(label(tr("The map shows"), wrap=False), self.map)
        choice.setStretchFactor(self.map, 1)
        column(choice, on=self._choice)
        column(self._choice, self.table, self.sentence, on=self)
        bench.evaluator.updated.connect(self._show_figures)
        bench.evaluator.mapped.connect(self._offer_maps)

    def showEvent(self, event: Any) -> None:
        self._show_figures()
        self._offer_maps()

    def _show_figures(self) -> None:
        result = self._evaluator.result
        if self.isVisible() and result is not None and result.beside is not None:
            self.table.show_sheet(observed_table(result.beside))
            self.sentence.setText(standing(result.beside))
            self.sentence.setVisible(bool(self.sentence.text()))

    def _offer_maps(self) -> None:
        drawn = {sheet.name for sheet in self._evaluator.sheets if sheet.geometry_type}
        maps = {OBSERVED: tr("What happened, from the log"), GAP: tr("The model against the log")}
        entries = [(text, name) for name, text in maps.items() if name in drawn]
        fill_combo(self.map, [(tr("The model"), ""), *entries], self._evaluator.shading)
        self._choice.setVisible(bool(entries))
