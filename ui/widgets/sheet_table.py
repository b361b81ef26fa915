"""A sheet as a table to read, sort and copy."""

from __future__ import annotations

import textwrap
from datetime import datetime
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QLocale, QModelIndex, Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAbstractItemView, QApplication, QTableView

from ...core.text import number, percent
from ...plugin.maps.sheet import Column, Sheet
from ...plugin.output.export.spreadsheets import cell_text
from .basics import tooltip

_ROLES = Qt.ItemDataRole
_SHARE_WORDS = {"coverage", "workload", "share", "reached", "late"}
_HEADER_CHARACTERS, _CELL_CHARACTERS = 13, 32


def _is_share(column: Column, values: list[Any]) -> bool:
    words = column.name.split("_")
    sounds_so = words[0] == "p" or bool(_SHARE_WORDS.intersection(words))
    has_unit = "(" in column.title or "%" in column.title
    looks_so = all(abs(value or 0) <= 1 + 1e-6 for value in values)
    return column.is_share or (sounds_so and looks_so and not has_unit)


class _Model(QAbstractTableModel):
    def __init__(self, sheet: Sheet, parent: Any) -> None:
        super().__init__(parent)
        self.columns = [c for c in sheet.columns if not c.is_for_drawing]
        values = [column.plain_values() for column in self.columns]
        self._shares = [c.kind is float and _is_share(c, v) for c, v in zip(self.columns, values)]
        self._unsorted = self.rows = list(zip(*values))

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return len(self.columns)

    def headerData(self, section: int, orientation: Any, role: Any = _ROLES.DisplayRole) -> Any:
        if orientation == Qt.Orientation.Horizontal and role == _ROLES.DisplayRole:
            title = self.columns[section].title
            width = max(_HEADER_CHARACTERS, len(title) // 2)
            return textwrap.fill(title, width, break_long_words=False)
        return None

    def data(self, index: QModelIndex, role: Any = _ROLES.DisplayRole) -> Any:
        column, value = self.columns[index.column()], self.rows[index.row()][index.column()]
        value, kind = column.labels.get(value, value), str if column.labels else column.kind
        if role == _ROLES.TextAlignmentRole and kind in (int, float):
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == _ROLES.ToolTipRole and kind is str:
            return tooltip(value or "")
        if role != _ROLES.DisplayRole:
            return None
        if kind in (str, datetime):
            return "" if value is None else str(value)
        if self._shares[index.column()]:
            return percent(value)
        return number(value, 0 if kind is int else 4 if 0 < abs(value or 0) < 0.01 else 2)

    def sort(self, column: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        self.beginResetModel()
        self.rows = self._unsorted
        if column >= 0:
            self.rows = sorted(
                self.rows,
                key=lambda row: (row[column] is None, row[column]),
                reverse=order == Qt.SortOrder.DescendingOrder,
            )
        self.endResetModel()


class SheetTable(QTableView):
    """As tall as its rows, up to `most_rows`."""

    def __init__(self, most_rows: int | None = 9) -> None:
        super().__init__()
        self._most_rows = most_rows
        compact_table(self)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.horizontalHeader().setResizeContentsPrecision(50)
        self.horizontalHeader().setStretchLastSection(True)

    def show_sheet(self, sheet: Sheet) -> None:
        old = self.model()
        self.setModel(_Model(sheet, self))
        if old is not None:
            old.deleteLater()
        self.setAccessibleName(sheet.title)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.horizontalHeader().setSortIndicatorShown(False)
        self.resizeColumnsToContents()
        if self._most_rows is not None:
            # A long text would push the figures out of the dock; its tooltip has all of it.
            widest = _CELL_CHARACTERS * self.fontMetrics().averageCharWidth()
            for at in range(self.model().columnCount()):
                if self.sizeHintForColumn(at) > widest:
                    self.setColumnWidth(at, widest)
        self._fit()

    def copy(self) -> None:
        """The whole table, unrounded, for a spreadsheet."""
        model = self.model()
        rows = [[column.title for column in model.columns], *model.rows]
        QApplication.clipboard().setText("\n".join("\t".join(map(_cell, row)) for row in rows))

    def keyPressEvent(self, event: Any) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        if self._most_rows is not None and self.model() is not None:
            fit_height(self, self._most_rows)


def _cell(value: Any) -> str:
    return cell_text(value, QLocale().decimalPoint())


def compact_table(table: QTableView) -> None:
    table.verticalHeader().hide()
    table.verticalHeader().setMinimumSectionSize(1)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 7)
    table.horizontalHeader().setHighlightSections(False)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    table.setTabKeyNavigation(False)
    table.setWordWrap(False)


def fit_height(table: QTableView, most_rows: int) -> None:
    rows = min(max(table.model().rowCount(), 1), most_rows)
    header = table.horizontalHeader()
    height = header.sizeHint().height() + rows * table.verticalHeader().defaultSectionSize()
    if header.length() > table.viewport().width():
        height += table.horizontalScrollBar().sizeHint().height()
    table.setFixedHeight(height + 2 * table.frameWidth() + 1)
