"""Every measure of the current result. The tables are made only while they are unfolded."""

from __future__ import annotations

from typing import Any

from ...plugin.maps.atoms import atom_result_sheets
from ...plugin.maps.sheet import Sheet
from ...plugin.maps.tables import table_sheets
from ...plugin.maps.units import units_sheet
from ..state.results import Result
from ..state.workers import Lane
from ..workbench import Workbench
from .table_browser import TableBrowser


class ResultTables(TableBrowser):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self._shown: Result | None = None
        self.lane = Lane()
        bench.evaluator.updated.connect(self._follow)

    def showEvent(self, event: Any) -> None:
        self._follow()

    def _follow(self) -> None:
        result = self._bench.evaluator.result
        if result is self._shown or not self.isVisible():
            return
        self._shown = result
        self.lane.abandon()
        if result is not None:
            self.lane.submit(lambda: _tables(result), self.show_sheets, self._bench.warn)


def _tables(result: Result) -> list[Sheet]:
    study, performance = result.study, result.performance
    return [
        units_sheet(study, result.scenario, performance),
        atom_result_sheets(study, performance, result.call_type)[0],
        *table_sheets(performance),
    ]
