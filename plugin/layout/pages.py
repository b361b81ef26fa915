"""Flows blocks down A4 pages. Every box is measured from its text, so nothing is cut off."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import accumulate
from typing import Any

from qgis.core import QgsLayoutItemPage
from qgis.PyQt.QtCore import QRectF, Qt

from . import text
from .blocks import (
    ACCENT,
    NOTE,
    PALE,
    SECTION,
    TEXT_WIDTH_MM,
    Block,
    Heading,
    Look,
    Map,
    Paragraph,
    Picture,
    Table,
    Tiles,
)
from .items import add_box, add_label, add_picture
from .map_view import MapView
from .table import FittedTable

_LEFT, _TOP, _BOTTOM, _FOOTER = 15.0, 15.0, 279.0, 284.0
_GAP, _INDENT, _PADDING, _NUMBER_MM = 3.0, 4.0, 2.5, 20.0
_SHORTEST_MAP, _LEAST_SCALE = 88.0, 0.8
_FEWEST_ROWS = 3  # of a table, at the foot or the head of a page
_SHORT_TABLE_MM = 70.0  # is never divided
_TILE_LOOKS = (Look(8), Look(16, True, ACCENT), NOTE)


class Pages:
    def __init__(self, layout: Any, layers: Mapping[str, Any], footer: str) -> None:
        self._layout, self._layers, self._footer = layout, layers, footer
        self._headings: list[Heading] = []
        self._top = self._y = self._bottom = 0.0
        self._new_page()

    def add(self, block: Block) -> Iterator[None]:
        """Yields after each page's worth of work."""
        if isinstance(block, Heading):
            self._headings.append(block)
        elif isinstance(block, Paragraph):
            self._add_paragraph(block)
        elif isinstance(block, Tiles):
            self._add_tiles(block)
        elif isinstance(block, Picture):
            add_picture(self._layout, block.svg, self._take(self._fitted(block.height_mm)))
        elif isinstance(block, Map):
            self._add_map(block)
        else:
            yield from self._add_table(block)
        yield

    def _new_page(self) -> None:
        page = QgsLayoutItemPage(self._layout)
        page.setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
        self._layout.pageCollection().addPage(page)
        edge = page.pos().y()
        self._top = self._y = edge + _TOP
        self._bottom = edge + _BOTTOM
        width = TEXT_WIDTH_MM - _NUMBER_MM
        first, *more = text.wrapped(self._footer, NOTE, width - _INDENT)
        add_label(self._layout, first + "…" * bool(more), NOTE, _LEFT, edge + _FOOTER, width)
        count = add_label(self._layout, "", NOTE, _LEFT + width, edge + _FOOTER, _NUMBER_MM)
        count.setText("[% @layout_page %] / [% @layout_numpages %]")
        count.setHAlign(Qt.AlignmentFlag.AlignRight)

    def _room(self) -> float:
        """What is left of the page under the headings that wait."""
        needed = sum(_space_above(h) + _heading_mm(h) for h in self._headings)
        return self._bottom - self._y - needed

    def _make_room(self, height: float) -> None:
        if self._y > self._top and height > self._room():
            self._new_page()
        for heading in self._headings:
            self._y += _space_above(heading) if self._y > self._top else 0
            add_label(self._layout, heading.text, heading.look, _LEFT, self._y, TEXT_WIDTH_MM)
            self._y += _heading_mm(heading)
        self._headings = []

    def _take(self, height: float, gap: float = _GAP) -> QRectF:
        self._make_room(height)
        box = QRectF(_LEFT, self._y, TEXT_WIDTH_MM, height)
        self._y += height + gap
        return box

    def _fitted(self, height: float) -> float:
        """A chart shrinks a little rather than leave a gap."""
        room = self._room() - 0.01
        return room if _LEAST_SCALE * height <= room < height else height

    def _add_paragraph(self, block: Paragraph) -> None:
        indent = _INDENT * block.bullet
        width = TEXT_WIDTH_MM - indent
        top = self._take(text.height_mm(block.text, block.look, width), 1.8).top()
        if block.bullet:
            add_label(self._layout, "•", block.look, _LEFT, top, _INDENT)
        add_label(self._layout, block.text, block.look, _LEFT + indent, top, width)

    def _add_tiles(self, block: Tiles) -> None:
        step = (TEXT_WIDTH_MM + 2) / len(block.tiles)
        width = step - 2 - 2 * _PADDING
        parts = [(tile.title, tile.figure, tile.detail) for tile in block.tiles]
        heights = [
            max(text.height_mm(words, look, width) for words in line) + 0.5
            for line, look in zip(zip(*parts), _TILE_LOOKS)
        ]
        box = self._take(sum(heights) + 2 * _PADDING)
        for at, own in enumerate(parts):
            left = _LEFT + at * step
            add_box(self._layout, QRectF(left, box.top(), step - 2, box.height()), PALE)
            tops = accumulate(heights, initial=box.top() + _PADDING)
            for words, look, top in zip(own, _TILE_LOOKS, tops):
                if words:
                    add_label(self._layout, words, look, left + _PADDING, top, width)

    def _add_map(self, block: Map) -> None:
        layers = [self._layers[name] for name in block.layers]
        named = [self._layers[name] for name in block.legend]
        view = MapView(self._layout, layers, named, block.extent)
        least = max(view.least_height, _SHORTEST_MAP)
        height = max(least, min(1.08 * view.height_for(TEXT_WIDTH_MM), block.most_mm))
        self._make_room(least)
        rooms = (self._room() - block.spare_mm, self._room() - 0.01)
        view.place(self._take(min(height, next((r for r in rooms if r >= least), least))))

    def _add_table(self, block: Table) -> Iterator[None]:
        table = FittedTable(block)
        rows = table.rows
        while rows:
            heights = list(accumulate((r.height_mm for r in rows), initial=table.header.height_mm))
            is_short = heights[-1] <= _SHORT_TABLE_MM
            self._make_room(heights[-1 if is_short else min(_FEWEST_ROWS, len(rows))])
            count = max(1, sum(height <= self._room() for height in heights[1:]))
            if 0 < len(rows) - count < _FEWEST_ROWS < count - _FEWEST_ROWS:
                count = len(rows) - _FEWEST_ROWS
            self._y += table.add_part(self._layout, rows[:count], _LEFT, self._y) + _GAP
            rows = rows[count:]
            if rows:
                self._new_page()
                yield


def _space_above(heading: Heading) -> float:
    return 4.0 if heading.look == SECTION else 1.5


def _heading_mm(heading: Heading) -> float:
    return text.height_mm(heading.text, heading.look, TEXT_WIDTH_MM) + 1.8
