"""A table with its text wrapped to fit the page, and set out a page at a time."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from qgis.core import QgsLayoutFrame, QgsLayoutItemManualTable, QgsTableCell
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor

from ..maps.styles import INK
from . import text
from .blocks import ACCENT, PALE, TEXT_WIDTH_MM, Cell, Look, Table, TableColumn

_MARGIN_MM = 0.9
_SPARE_MM = 1.2  # in each column, so that neighbours never touch
_LONGEST_UNBROKEN_MM = 30.0
_MOST_LINES = 40  # a row must fit on a page


@dataclass(frozen=True)
class Row:
    cells: list[Cell]
    height_mm: float


class FittedTable:
    def __init__(self, table: Table) -> None:
        self._table = table
        self._body, self._head = Look(table.points), Look(table.points - 0.5, bold=True)
        self._widths = self._column_widths()
        self.header = self._row([Cell(c.title, "#ffffff") for c in table.columns], self._head)
        self.rows = [self._row(row, self._body) for row in zip(*map(_cells, table.columns))]

    def add_part(self, layout: Any, rows: list[Row], x: float, y: float) -> float:
        """The header and these rows. Returns their height."""
        part = QgsLayoutItemManualTable.create(layout)
        layout.addMultiFrame(part)
        part.setIncludeTableHeader(False)
        part.setShowGrid(False)
        part.setCellMargin(_MARGIN_MM)
        part.setContentTextFormat(text.text_format(self._body))
        part.setColumnWidths(self._widths)
        part.setRowHeights([row.height_mm - 2 * _MARGIN_MM for row in (self.header, *rows)])
        stripes = ("#ffffff", PALE)
        body = [self._drawn(row, self._body, stripes[at % 2]) for at, row in enumerate(rows)]
        part.setTableContents([self._drawn(self.header, self._head, ACCENT), *body])
        height = sum(row.height_mm for row in (self.header, *rows))
        frame = QgsLayoutFrame(layout, part)
        frame.attemptSetSceneRect(QRectF(x, y, TEXT_WIDTH_MM, height + 0.2))
        part.addFrame(frame)
        return height

    def _drawn(self, row: Row, look: Look, background: str) -> list[QgsTableCell]:
        drawn, sides = [], Qt.AlignmentFlag
        for cell, column in zip(row.cells, self._table.columns):
            made = QgsTableCell(cell.text)
            made.setBackgroundColor(QColor(background))
            made.setHorizontalAlignment(sides.AlignLeft if column.is_text else sides.AlignRight)
            if cell.colour != INK:
                made.setTextFormat(text.text_format(replace(look, colour=cell.colour)))
            drawn.append(made)
        return drawn

    def _row(self, cells: Any, look: Look) -> Row:
        lines = [text.wrapped(c.text, look, w - _SPARE_MM) for c, w in zip(cells, self._widths)]
        lines = [own if len(own) <= _MOST_LINES else [*own[:_MOST_LINES], "…"] for own in lines]
        return Row(
            [replace(cell, text="\n".join(own)) for cell, own in zip(cells, lines)],
            max(map(len, lines)) * text.line_mm(look) + 2 * _MARGIN_MM,
        )

    def _column_widths(self) -> list[float]:
        """Room goes first to whole words, then to whole cells, then to whole headings."""
        columns = self._table.columns
        room = TEXT_WIDTH_MM - len(columns) * 2 * _MARGIN_MM
        needs = np.array([self._needs(column) for column in columns]).T + _SPARE_MM + 0.01
        widths = np.zeros(len(columns))
        for wanted in np.maximum.accumulate(needs):
            widths += _shared(room - widths.sum(), wanted - widths)
        return (widths + (room - widths.sum()) / len(columns)).tolist()

    def _needs(self, column: TableColumn) -> tuple[float, float, float]:
        cells = {cell.text for cell in _cells(column)}
        pieces = {word for cell in cells for word in cell.split()} if column.is_text else cells
        unbroken = [
            *(text.width_mm(word, self._head) for word in column.title.split()),
            *(text.width_mm(piece, self._body) for piece in pieces),
        ]
        return (
            min(max(unbroken, default=0.0), _LONGEST_UNBROKEN_MM),
            max((text.width_mm(cell, self._body) for cell in cells), default=0.0),
            text.width_mm(column.title, self._head),
        )


def _cells(column: TableColumn) -> list[Cell]:
    return [cell if isinstance(cell, Cell) else Cell(cell) for cell in column.cells]


def _shared(room: float, wishes: np.ndarray) -> np.ndarray:
    """Small wishes are met in full, and the others get equal shares of what is left."""
    granted = np.zeros(len(wishes))
    for served, at in enumerate(np.argsort(wishes)):
        granted[at] = max(min(wishes[at], (room - granted.sum()) / (len(wishes) - served)), 0)
    return granted
