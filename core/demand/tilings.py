"""Cells that cover a region: hexagons, and the Voronoi cells of clusters of calls."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.spatial import Voronoi, cKDTree
from shapely.geometry import MultiPoint, Polygon

from ..arrays import Floats
from ..errors import InputError
from ..progress import Progress
from ..text import tr
from .shapes import Shape, boxes_of, polygons_of

_MOST_CLUSTERED = 60_000
_MOST_ROUNDS = 50
_MOST_HEXAGONS_TRIED = 200_000


def hexagons(shapes: Sequence[Shape], metres: float) -> list[Shape]:
    """Those that may meet the shapes, from north-west to south-east, `metres` between centres."""
    radius = metres / math.sqrt(3)
    boxes = boxes_of([polygon for shape in shapes for polygon in polygons_of(shape)])
    steps = np.array([metres, 1.5 * radius])
    places: set[tuple[int, int]] = set()
    for low, high in zip(np.floor(boxes[:, :2] / steps), np.ceil(boxes[:, 2:] / steps)):
        if len(places) + np.prod(high - low + 1) > _MOST_HEXAGONS_TRIED:
            raise InputError(tr("The hexagons are too small for this region. Make them larger."))
        columns, rows = (range(int(start), int(end) + 1) for start, end in zip(low, high))
        places.update((-row, column) for row in rows for column in columns)
    # In half widths and half radii every corner is a whole number, so neighbours meet exactly.
    corners = np.array([(1, 1), (0, 2), (-1, 1), (-1, -1), (0, -2), (1, -1)])
    unit = np.array([metres, radius]) / 2
    return [
        Polygon((corners + np.array([2 * column + row % 2, -3 * row])) * unit)
        for row, column in sorted(places)
    ]


def cluster_centres(xy: Floats, weights: Floats, count: int, progress: Progress) -> Floats:
    """Weighted k-means from a seeded k-means++ start; fewer if there are fewer places."""
    xy, weights = _gathered(xy, weights)
    centres = _spread_start(xy, weights, min(count, len(xy)))
    for _ in range(_MOST_ROUNDS):
        progress.check()
        nearest = cKDTree(centres).query(xy)[1]
        totals = np.bincount(nearest, weights, len(centres))
        sums = np.column_stack([np.bincount(nearest, weights * v, len(centres)) for v in xy.T])
        moved = sums[totals > 0] / totals[totals > 0, None]
        settled = moved.shape == centres.shape and np.abs(moved - centres).max() < 1
        centres = moved
        if settled:
            break
    return centres[np.lexsort((centres[:, 0], -centres[:, 1]))]


def _gathered(xy: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """The points pooled on a grid just coarse enough to leave a manageable number."""
    metres = 10.0
    while True:
        cells = np.floor(xy / metres)
        cell = np.unique(cells[:, 0] * 2**24 + cells[:, 1], return_inverse=True)[1]
        totals = np.bincount(cell, weights).astype(float)
        xy = np.column_stack([np.bincount(cell, weights * values) / totals for values in xy.T])
        weights, metres = totals, 2 * metres
        if len(xy) <= _MOST_CLUSTERED:
            return xy, weights


def _spread_start(xy: Floats, weights: Floats, count: int) -> Floats:
    generator = np.random.default_rng(0)
    x, y = np.ascontiguousarray(xy.T)
    squares = np.full(len(xy), 1e18)
    chosen = []
    for _ in range(count):
        running = np.cumsum(weights * squares)
        at = int(np.searchsorted(running, generator.random() * running[-1], side="right"))
        chosen.append(at)
        squares = np.minimum(squares, (x - x[at]) ** 2 + (y - y[at]) ** 2)
    return xy[chosen]


def voronoi_cells(centres: Floats, boxes: Floats) -> list[Shape]:
    """One for each centre; together they cover the boxes."""
    origin = centres.mean(0)
    reach = 10 * np.abs(np.vstack([boxes.reshape(-1, 2), centres]) - origin).max()
    far = reach * np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])  # they close the outer cells
    diagram = Voronoi(np.vstack([centres - origin, far]))
    return [
        MultiPoint((diagram.vertices[diagram.regions[region]] + origin).tolist()).convex_hull
        for region in diagram.point_region[: len(centres)]
    ]
