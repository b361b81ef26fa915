"""One A4 page of rules, ranked lists and maps. The lists' type is as large as there is room for."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsLayoutItemPage
from qgis.PyQt.QtCore import QRectF

from ...core.errors import InputError
from ...core.text import tr
from . import text
from .blocks import ACCENT, BODY, NOTE, PALE, TITLE, Look
from .items import add_box, add_label

_LEFT, _TOP, _WIDTH, _BOTTOM = 10.0, 9.0, 190.0, 288.0
_GAP, _PADDING = 2.5, 1.2
_OCCASION, _DEED, _SMALL = Look(10, True, ACCENT), Look(10, True), Look(7.5)
_HEAD, _CAPTION = Look(10, True, "#ffffff"), Look(9, True, ACCENT)
_POINTS = [half / 2 for half in range(36, 11, -1)]
_TALLEST_ROW_MM, _SHORTEST_MAP_MM, _MOST_COLUMNS = 10.0, 62.0, 4
_USUAL_MAPS_MM = 100.0
_ROOM_FOR_RANK, _ROOM_FOR_KEY = "888", "AM"


@dataclass(frozen=True)
class Ranking:
    title: str
    names: Sequence[Sequence[str]]  # each in full, and as it may be shortened
    keys: Sequence[str]  # by which a map that several rankings share shows each name


class CardPage:
    """`frames` are left for the maps: one for each ranking, or else one that they share."""

    def __init__(self, layout: Any, title: str, subject: str, footer: str) -> None:
        self._layout, self._y = layout, _TOP
        self.frames: list[QRectF] = []
        page = QgsLayoutItemPage(layout)
        page.setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
        layout.pageCollection().addPage(page)
        self._y += add_label(layout, title, TITLE, _LEFT, self._y, _WIDTH).rect().height()
        self._y += add_label(layout, subject, BODY, _LEFT, self._y, _WIDTH).rect().height() + _GAP
        self._bottom = _BOTTOM - text.height_mm(footer, NOTE, _WIDTH) - _PADDING
        add_label(layout, footer, NOTE, _LEFT, self._bottom + _PADDING, _WIDTH)

    def add_rules(self, rules: Sequence[tuple[str, str, str]]) -> None:
        """Each is an occasion, what to do then, and any small print."""
        left = max(text.width_mm(occasion, _OCCASION) for occasion, _, _ in rules) + 2 * _GAP
        width = _WIDTH - left - _GAP
        deeds = [text.height_mm(deed, _DEED, width) for _, deed, _ in rules]
        smalls = [text.height_mm(small, _SMALL, width) * bool(small) for _, _, small in rules]
        height = sum(deeds) + sum(smalls) + _PADDING * (len(rules) + 1)
        add_box(self._layout, QRectF(_LEFT, self._y, _WIDTH, height), PALE)
        for (occasion, deed, small), deed_mm, small_mm in zip(rules, deeds, smalls):
            self._y += _PADDING
            add_label(self._layout, occasion, _OCCASION, _LEFT + _GAP, self._y, left - _GAP)
            add_label(self._layout, deed, _DEED, _LEFT + left, self._y, width)
            if small:
                add_label(self._layout, small, _SMALL, _LEFT + left, self._y + deed_mm, width)
            self._y += deed_mm + small_mm
        self._y += _PADDING + _GAP

    def add_rankings(self, rankings: Sequence[Ranking], *, has_map: bool) -> None:
        count = len(rankings)
        width = (_WIDTH + _GAP) / count - _GAP
        head = max(text.height_mm(r.title, _HEAD, width - 2 * _PADDING) for r in rankings)
        head += 2 * _PADDING
        room, longest = self._bottom - self._y - head, max(len(r.names) for r in rankings)
        own_maps = math.ceil(count / 2) * _SHORTEST_MAP_MM
        is_shared = has_map and count > 2 and room - own_maps < 6 * longest
        wanted = 0.0 if not has_map else max(_USUAL_MAPS_MM, 0 if is_shared else own_maps)
        least = 0.0 if not has_map else _SHORTEST_MAP_MM if is_shared else own_maps

        def grid(columns: int) -> _Grid:
            rows = math.ceil(longest / columns)
            height = min(max(room - wanted, 5.5 * rows), room - least, _TALLEST_ROW_MM * rows)
            return _Grid(rows, width / columns, height / rows, is_shared)

        grids = [grid(columns) for columns in range(1, max(_MOST_COLUMNS // count, 1) + 1)]
        names = [name for ranking in rankings for name in ranking.names]
        best = max(grids, key=lambda each: each.usual_points(names))
        points = best.usual_points(names)
        if best.rank_look is None:
            raise InputError(tr("The lists do not fit on one page. Make them with fewer posts."))
        for at, ranking in enumerate(rankings):
            left = _LEFT + at * (width + _GAP)
            band = QRectF(left, self._y, width, head)
            add_box(self._layout, band, ACCENT)
            _write(self._layout, ranking.title, _HEAD, band.adjusted(_PADDING, 0, -_PADDING, 0))
            best.draw(self._layout, ranking, points, left, self._y + head)
        self._y += head + best.rows * best.row_mm + _GAP
        if is_shared:
            self._leave_frames([tr("The posts, by the letters after their names")])
        elif has_map:
            self._leave_frames([ranking.title for ranking in rankings] if count > 1 else [""])

    def _leave_frames(self, captions: Sequence[str]) -> None:
        across = min(len(captions), 2)
        width = (_WIDTH + _GAP) / across - _GAP
        height = (self._bottom - self._y + _GAP) / math.ceil(len(captions) / across) - _GAP
        top = max(text.height_mm(each, _CAPTION, width) + 0.5 if each else 0 for each in captions)
        for at, caption in enumerate(captions):
            x, y = _LEFT + at % across * (width + _GAP), self._y + at // across * (height + _GAP)
            if caption:
                add_label(self._layout, caption, _CAPTION, x, y, width)
            self.frames.append(QRectF(x, y + top, width, height - top))


@dataclass(frozen=True)
class _Grid:
    """The rows of a ranking, down each column in turn."""

    rows: int
    column_mm: float
    row_mm: float
    has_keys: bool

    @property
    def rank_look(self) -> Look | None:
        looks = (Look(points, True, ACCENT) for points in _POINTS)
        fitting = (look for look in looks if text.line_mm(look) <= self.row_mm)
        return next((look for look in fitting if _rank_mm(look) < self.column_mm / 4), None)

    def usual_points(self, names: Sequence[Sequence[str]]) -> float:
        """At which most names fit whole, on one line."""
        if self.rank_look is None:
            return 0.0
        widths = sorted(text.width_mm(name, Look(1)) for name, *_ in names)
        return min(self.rank_look.points, self._name_mm / widths[len(widths) * 4 // 5] - 0.05)

    def draw(self, layout: Any, ranking: Ranking, points: float, left: float, top: float) -> None:
        look = self.rank_look or BODY
        rank_mm, name_mm = _rank_mm(look), self._name_mm
        for at, (names, key) in enumerate(zip(ranking.names, ranking.keys)):
            column, row = divmod(at, self.rows)
            box = QRectF(
                left + column * self.column_mm, top + row * self.row_mm, self.column_mm, self.row_mm
            )
            if row % 2:
                add_box(layout, box, PALE)
            indent = rank_mm - _PADDING - text.width_mm(str(at + 1), look)
            _write(layout, str(at + 1), look, box.adjusted(max(indent, 0), 0, 0, 0))
            name_box = QRectF(box.left() + rank_mm, box.top(), name_mm, self.row_mm)
            _write(layout, *self._fitted(names, points), name_box)
            if self.has_keys:
                _write(layout, key, _key_look(look), box.adjusted(rank_mm + name_mm + 0.5, 0, 0, 0))

    @property
    def _name_mm(self) -> float:
        look = self.rank_look or BODY
        keys = text.width_mm(_ROOM_FOR_KEY, _key_look(look)) if self.has_keys else 0.0
        return self.column_mm - _rank_mm(look) - keys - _PADDING

    def _fitted(self, names: Sequence[str], points: float) -> tuple[str, Look]:
        """A little smaller, or else shortened, or else much smaller, or else without its middle."""
        whole, short, width = names[0], names[-1], self._name_mm
        sizes = [max(points, _POINTS[-1]), *(size for size in _POINTS if size < points)]
        cuts = (f"{short[:keep]}…{short[-keep:]}" for keep in range(len(short) // 2, 0, -1))
        tries = [
            *((whole, size) for size in sizes if size >= 0.6 * points),
            *((short, size) for size in sizes),
            *((cut, sizes[-1]) for cut in cuts),
        ]
        for name, look in ((name, Look(size)) for name, size in tries):
            is_undivided = text.words(name, look, width) == name.split()
            if is_undivided and text.height_mm(name, look, width) <= self.row_mm:
                return name, look
        return "…", Look(sizes[-1])


def _write(layout: Any, words: str, look: Look, box: QRectF) -> None:
    """Halfway down the box. A line at a time, since a label would also break “07:00–19:00”."""
    lines, step = text.wrapped(words, look, box.width()), text.line_mm(look)
    for at, line in enumerate(lines):
        top = box.center().y() + (at - len(lines) / 2) * step
        add_label(layout, line, look, box.left(), top, box.width())


def _rank_mm(look: Look) -> float:
    return text.width_mm(_ROOM_FOR_RANK, look)


def _key_look(rank_look: Look) -> Look:
    return Look(min(rank_look.points, 8), True, NOTE.colour)
