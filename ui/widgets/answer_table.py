"""An answer's small table, shown whole. A row that stands for places lights them up."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFontMetrics
from qgis.PyQt.QtWidgets import QAbstractItemView, QFrame, QTableWidget, QTableWidgetItem

from ...core.text import tr
from ...plugin.answers.answer import Row, Table
from . import theme
from .basics import tooltip
from .sheet_table import compact_table

_ALIGN = Qt.AlignmentFlag
_PADDING = 12
_FIGURE_LETTERS = 14  # beyond which a figure wraps


class AnswerTable(QTableWidget):
    lit = pyqtSignal(object)  # the sites of the chosen row; empty if there is none

    def __init__(self, table: Table) -> None:
        # The headings are a row, since Qt's own do not wrap.
        self._rows = [Row(table.headings), *table.rows] if any(table.headings) else [*table.rows]
        super().__init__(len(self._rows), len(table.headings))
        self._text_columns = table.text_columns
        self._heading_rows = len(self._rows) - len(table.rows)
        compact_table(self)
        self.horizontalHeader().hide()
        self.horizontalHeader().setMinimumSectionSize(1)
        self.setAccessibleName(table.title or " ".join(table.headings))
        self.setWordWrap(True)
        self.setShowGrid(False)
        self.setAlternatingRowColors(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for at, row in enumerate(self._rows):
            self._fill(at, row, is_heading=at < self._heading_rows)
        if any(row.places for row in table.rows):
            self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        else:
            self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.itemSelectionChanged.connect(self._light_up)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # the page scrolls

    def _fill(self, at: int, row: Row, *, is_heading: bool) -> None:
        for column, text in enumerate(row.cells):
            item, is_last = QTableWidgetItem(text), column == len(row.cells) - 1
            side = _ALIGN.AlignLeft if column < self._text_columns else _ALIGN.AlignRight
            item.setTextAlignment(side | _ALIGN.AlignVCenter)
            font = self.font()
            font.setBold(is_heading or (is_last and row.verdict != 0))
            item.setFont(font)
            if is_last and row.verdict:
                item.setForeground(QColor(theme.verdict_colour(row.verdict > 0)))
            if row.places:
                item.setToolTip(tooltip(tr("Click to show it on the map.")))
            else:
                item.setFlags(Qt.ItemFlag.ItemIsEnabled)
            self.setItem(at, column, item)

    def _light_up(self) -> None:
        chosen = self.selectionModel().selectedRows()
        self.lit.emit(tuple(self._rows[chosen[0].row()].places) if chosen else ())

    def _fit(self) -> None:
        """Each column gets its longest word. The rest goes to figures, texts, then headings."""
        columns, room = range(self.columnCount()), self.viewport().width()
        widths = [self._width(at, by_word=True) for at in columns]
        wanted = [self._width(at, by_word=False) for at in columns]
        most = _FIGURE_LETTERS * self.fontMetrics().averageCharWidth()
        for at in columns[self._text_columns :]:
            figure = min(self._width(at, by_word=False, first_row=self._heading_rows), most)
            widths[at] += max(min(figure - widths[at], room - sum(widths)), 0)
        texts = sorted(columns[: self._text_columns], key=lambda at: wanted[at] - widths[at])
        for done, at in enumerate(texts):
            fair = max(room - sum(widths), 0) // (len(texts) - done)
            widths[at] += min(wanted[at] - widths[at], fair)
        for at in columns[self._text_columns :]:
            widths[at] += max(min(wanted[at] - widths[at], room - sum(widths)), 0)
        spare = room - sum(widths)
        takers = texts if spare > 0 and texts else columns
        for at in columns:
            self.setColumnWidth(at, widths[at] + spare // len(takers) * (at in takers))
        self.resizeRowsToContents()
        self.setFixedHeight(self.verticalHeader().length())

    def _width(self, column: int, *, by_word: bool, first_row: int = 0) -> int:
        items = filter(None, (self.item(at, column) for at in range(first_row, self.rowCount())))
        return _PADDING + max(
            (
                QFontMetrics(item.font()).horizontalAdvance(part)
                for item in items
                for part in (re.split(r" |(?<=\w-)", item.text()) if by_word else [item.text()])
            ),
            default=0,
        )
