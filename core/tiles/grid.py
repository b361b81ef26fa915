"""Equal squares over a region, cut to its border."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry import box
from shapely.ops import unary_union

from ..arrays import Bools, Floats, Ints
from ..demand.shapes import Shape, contains, polygonal, polygons_of

_SIDE_STEP_METRES = 10
_LEAST_SIDE_METRES = 100
_LEAST_PIECE = 1e-4  # of a tile
_MOST_REMEMBERED = 2000
_RING = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
# Thousands of shapely objects would take a third of a second.
_WKB_OF_ONE_RING = struct.pack("<BIIBIII", 1, 6, 1, 1, 3, 1, len(_RING))


@dataclass(frozen=True, eq=False)
class Grid:
    """Its tiles are sorted by row, and within a row by column."""

    side: float
    steps: Ints  # tiles × 2: the south-western corners, in sides
    cut: dict[int, Shape]  # what is left of the tiles on the border

    def __len__(self) -> int:
        return len(self.steps)

    @property
    def centres(self) -> Floats:
        return (self.steps + 0.5) * self.side

    @cached_property
    def wkbs(self) -> list[bytes]:
        """Multi-polygons."""
        rings = ((self.steps[:, None] + _RING) * self.side).astype("<f8")
        return [
            self.cut[at].wkb if at in self.cut else _WKB_OF_ONE_RING + ring.tobytes()
            for at, ring in enumerate(rings)
        ]

    def merged(self, chosen: Bools) -> bytes | None:
        """These tiles as one multi-polygon. Remembered, since a move leaves most areas alone."""
        key, known = np.packbits(chosen).tobytes(), self._merged
        wkb = known.get(key)
        if wkb is None and chosen.any():
            if len(known) > _MOST_REMEMBERED:
                known.clear()
            wkb = known[key] = polygonal(unary_union(self._pieces(chosen))).wkb
        return wkb

    def _pieces(self, chosen: Bools) -> list[Shape]:
        """Whole tiles that follow on each other come as one rectangle."""
        whole = np.setdiff1d(np.flatnonzero(chosen), list(self.cut))
        breaks = np.flatnonzero((np.diff(self.steps[whole], axis=0) != (1, 0)).any(axis=1)) + 1
        runs = [self._run(run[0], run[-1]) for run in np.split(whole, breaks) if len(run)]
        return runs + [shape for at, shape in self.cut.items() if chosen[at]]

    def _run(self, first: int, last: int) -> Shape:
        return box(*(self.steps[first] * self.side), *((self.steps[last] + 1) * self.side))

    @cached_property
    def _merged(self) -> dict[bytes, bytes]:
        return {}


def grid_over(shapes: Sequence[Shape], tiles: int) -> Grid:
    """Of about so many tiles, or fewer in a small region."""
    region = unary_union(shapes)
    # A long, thin region has most of its tiles on the border.
    rim = sum(part.exterior.length for part in polygons_of(region)) / 4
    side = (rim + math.sqrt(rim**2 + 4 * tiles * region.area)) / (2 * tiles)
    side = max(_SIDE_STEP_METRES * math.ceil(side / _SIDE_STEP_METRES), _LEAST_SIDE_METRES)
    west, south, east, north = region.bounds
    steps: list[tuple[int, int]] = []
    cut = {}
    for row in range(math.floor(south / side), math.ceil(north / side)):
        strip = box(west - side, row * side, east + side, (row + 1) * side)
        for column, piece in _pieces_of_row(polygonal(region.intersection(strip)), row, side):
            if piece is not None:
                cut[len(steps)] = piece
            steps.append((column, row))
    return Grid(float(side), np.array(steps, dtype=np.int64), cut)


def _pieces_of_row(land: Shape, row: int, side: float) -> list[tuple[int, Shape | None]]:
    """Each column that has some of the land, with its part unless that is all of the tile."""
    if land.is_empty:
        return []
    west, _, east, _ = land.bounds
    columns = np.arange(math.floor(west / side), math.ceil(east / side))
    # Only the tiles that a border passes through need cutting.
    is_crossed = np.zeros(len(columns), dtype=bool)
    for part in polygons_of(land):
        for ring in (part.exterior, *part.interiors):
            x, y = (np.asarray(ring.coords)[:, :2] / side - (columns[0], row)).T
            is_rim = (np.abs(np.diff(y)) < 1e-9) & (np.abs(y[1:] - 0.5) > 0.5 - 1e-9)
            spans = np.sort(np.column_stack([x[:-1], x[1:]])[~is_rim].astype(int), axis=1)
            for first, last in np.unique(spans, axis=0):
                is_crossed[first : last + 1] = True
    is_inside = contains(land, (columns + 0.5) * side, np.full(len(columns), (row + 0.5) * side))
    found: list[tuple[int, Shape | None]] = []
    for at in np.flatnonzero(is_crossed | is_inside):
        column, piece = int(columns[at]), None
        if is_crossed[at]:
            tile = box(column * side, row * side, (column + 1) * side, (row + 1) * side)
            piece = polygonal(land.intersection(tile))
        if piece is None or piece.area > _LEAST_PIECE * side**2:
            found.append((column, piece))
    return found
