"""One of several tables at a time."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from ...plugin.maps.sheet import Sheet
from .basics import column, combo, fill_combo, row, tool_button
from .large_view import show_large
from .sheet_table import SheetTable


class TableBrowser(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._sheets: list[Sheet] = []
        self.choice = combo(lambda _: self._show_chosen())
        self.choice.setAccessibleName(tr("Table"))
        self.table = SheetTable()
        copy = tool_button("mActionEditCopy", tr("Copy the table"), self.table.copy)
        large = tool_button("mActionOpenTable", tr("Show the table in a window"), self._enlarge)
        column(row(self.choice, copy, large), self.table, on=self)

    def show_sheets(self, sheets: Sequence[Sheet]) -> None:
        self._sheets = list(sheets)
        entries = [(sheet.title, sheet.name) for sheet in sheets]
        fill_combo(self.choice, entries, self.choice.currentData())
        self.setVisible(bool(sheets))
        if sheets:
            self._show_chosen()

    def _show_chosen(self) -> None:
        self.table.show_sheet(self._sheets[self.choice.currentIndex()])

    def _enlarge(self) -> None:
        sheet, table = self._sheets[self.choice.currentIndex()], SheetTable(None)
        table.show_sheet(sheet)
        show_large(table, sheet.title, self)
