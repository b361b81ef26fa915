"""Coordinates as tables have them: in two columns or in one, perhaps without decimal marks."""

from __future__ import annotations

import math
import re
import struct
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats
from ..parsing.cells import cell_text, distinct, parse_coordinates, text_column

_DEGREES = r"""\d+ ?[°º] ?\d+ ?['′’] ?[\d.,]+ ?(?:["″”]|'')?"""
_COORDINATE = re.compile(
    rf"[-−]?(?:{_DEGREES}|\d+(?:(?:\.\d{{3}}){{2,}}(?!\d)|\.\d+|,\d+(?![\d.]))°?)(?: ?[NSEWLO]\b)?"
)
_WHOLE_METRES = re.compile(r"(?:POINT|^)\W*?(-?\d{5,})(?:\s|[,;]\s|;)\s*(-?\d{5,})\W*$", re.I)
_POINT_WKB = re.compile(r"01010000(?:00|20[\dA-F]{8})([\dA-F]{32})$", re.I)


@dataclass(frozen=True)
class Box:
    """The bounds of the districts, with a margin, in the CRS of the coordinates."""

    low: tuple[float, float]
    high: tuple[float, float]

    def settles_marks(self, axis: int) -> bool:
        """Whether digits can stand for only one number within the bounds."""
        low, high = self.low[axis], self.high[axis]
        return low * high > 0 and 0.1 < low / high < 10

    def with_marks(self, values: Floats, axis: int) -> Floats:
        """Each with the decimal mark where that brings it within the bounds, if it is certain."""
        if not self.settles_marks(axis):
            return values
        low, high = self.low[axis], self.high[axis]
        nearest = min(abs(low), abs(high))
        with np.errstate(divide="ignore", invalid="ignore"):
            power = np.floor(np.log10(np.abs(values) / nearest))
            moved = values / 10**power
        # Small whole numbers are something else. In metres, 292.123 may have a thousands mark.
        is_likely = ((np.abs(values) >= 1000) | (values % 1 > 0)) & (power > 0)
        is_likely |= (power == -3) & (nearest > 360)
        return np.where(is_likely & (moved >= low) & (moved <= high), moved, values)


@dataclass(frozen=True, eq=False)
class WrittenPositions:
    xy: Floats  # NaN where unreadable
    is_mended: Bools  # a decimal mark was put back


def read_positions(x: np.ndarray, y: np.ndarray | None, box: Box | None) -> WrittenPositions:
    """Without `y`, each cell of `x` holds both, in the order that suits the districts."""
    xy = parse_pairs(x) if y is None else np.column_stack([*map(parse_coordinates, (x, y))])
    if box is None:
        return WrittenPositions(xy, np.zeros(len(xy), dtype=bool))
    mended = xy.copy()
    outside = np.flatnonzero(~is_within(xy, box) & ~is_within(xy[:, ::-1], box))
    for order in ([1, 0], [0, 1]):
        tried = np.column_stack([box.with_marks(xy[outside, order[at]], at) for at in range(2)])
        fits = is_within(tried, box)
        mended[outside[fits]] = tried[fits][:, order]
    is_mended = is_within(mended, box) | is_within(mended[:, ::-1], box)
    is_mended &= (mended != xy).any(1)
    if y is None and is_within(mended[:, ::-1], box).sum() > is_within(mended, box).sum():
        mended = mended[:, ::-1]
    return WrittenPositions(mended, is_mended)


def is_within(xy: Floats, box: Box) -> Bools:
    return ((xy >= box.low) & (xy <= box.high)).all(1)


def lacks_marks(xy: Floats, box: Box) -> Bools:
    """The rows, in either order, that are no degrees but would be within the box with a mark."""
    if max(map(abs, box.low + box.high)) > 360:
        return np.zeros(len(xy), dtype=bool)
    lacks = np.zeros(len(xy), dtype=bool)
    for pairs in (xy, xy[:, ::-1]):
        fits = np.zeros(xy.shape, dtype=bool)
        for power in range(18):
            fits |= (pairs / 10.0**power >= box.low) & (pairs / 10.0**power <= box.high)
        lacks |= fits.all(1)
    return lacks & (np.abs(xy) > 360).any(1)


def parse_pairs(column: np.ndarray) -> Floats:
    """From cells such as “(-8.04, -34.88)” or “POINT (-34.88 -8.04)”, in the order written."""
    cells, codes = distinct(column)
    texts = [part for cell in cells for part in _pair(cell_text(cell))]
    return parse_coordinates(text_column(texts)).reshape(-1, 2)[codes]


def _pair(text: str) -> tuple[str, ...]:
    parts = _COORDINATE.findall(text)
    if len(parts) >= 2:
        # A height may follow in a point, and an address may come before a pair.
        return tuple(parts[:2] if "POINT" in text.upper() else parts[-2:])
    if whole := _WHOLE_METRES.search(text):
        return whole.groups()
    if binary := _POINT_WKB.match(text):
        return tuple(map(repr, struct.unpack("<dd", bytes.fromhex(binary[1]))))
    return str(math.nan), str(math.nan)
