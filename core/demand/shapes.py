"""Polygons and the points in them, many at a time. Coordinates are metres."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from shapely.geometry import MultiPolygon, Point
from shapely.prepared import prep

from ..arrays import Bools, Floats, Ints, ratio
from ..roads.segment_index import SegmentIndex
from ..roads.segments import ranges

Shape = Any  # a valid shapely Polygon or MultiPolygon
_EDGE_ENDS = (slice(None, -1), slice(1, None))
_BATCH_CROSSINGS = 500_000
_DOUBTFUL_METRES = 1e-6


def polygons_of(shape: Shape) -> list[Shape]:
    """Leaves out the lines and points that cutting a polygon can leave behind."""
    if shape.geom_type == "Polygon":
        return [shape] if shape.area > 0 else []
    return [polygon for part in getattr(shape, "geoms", ()) for polygon in polygons_of(part)]


def polygonal(shape: Shape) -> Shape:
    return MultiPolygon(polygons_of(shape))


def boxes_of(shapes: Sequence[Shape]) -> Floats:
    return np.array([shape.bounds for shape in shapes]).reshape(-1, 4)


def boxes_near(boxes: Floats, box: Sequence[float], metres: float = 0.0) -> Ints:
    near = (boxes[:, :2] <= np.add(box[2:], metres)) & (
        boxes[:, 2:] >= np.subtract(box[:2], metres)
    )
    return np.flatnonzero(near[:, 0] & near[:, 1])


def contains(shape: Shape, x: Floats, y: Floats) -> Bools:
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(shape)
        return shapely.contains_xy(shape, x, y)
    # Not shapely.vectorized: it is a compiled extra, which QGIS's older macOS package lacks.
    inside, doubtful = _ray_casts(shape, x, y)
    if doubtful.any():
        prepared = prep(shape)
        inside[doubtful] = [prepared.contains(Point(*xy)) for xy in zip(x[doubtful], y[doubtful])]
    return inside


def _ray_casts(shape: Shape, x: Floats, y: Floats) -> tuple[Bools, Bools]:
    """Whether a ray to the east crosses an odd number of edges, and where that may mislead."""
    rings = _rings(shape)
    x0, y0 = np.vstack([ring[:-1] for ring in rings]).T
    x1, y1 = np.vstack([ring[1:] for ring in rings]).T
    order = np.argsort(y)
    firsts = np.searchsorted(y[order], np.minimum(y0, y1))
    counts = np.searchsorted(y[order], np.maximum(y0, y1), side="right") - firsts
    crossings, doubtful = np.zeros(len(x), np.intp), np.zeros(len(x), bool)
    for edges in np.array_split(np.arange(len(x0)), 1 + counts.sum() // _BATCH_CROSSINGS):
        edge, point = np.repeat(edges, counts[edges]), order[ranges(firsts[edges], counts[edges])]
        share = ratio(y[point] - y0[edge], (y1 - y0)[edge], 0.0)
        ahead = x0[edge] + share * (x1 - x0)[edge] - x[point]
        crossings += np.bincount(point[ahead > 0], minlength=len(x))
        # The point is level with a corner, or on the border itself.
        doubtful[point[(share == 0) | (share == 1) | (np.abs(ahead) < _DOUBTFUL_METRES)]] = True
    return crossings % 2 == 1, doubtful


def _rings(shape: Shape) -> list[Floats]:
    return [
        np.asarray(ring.coords)[:, :2]
        for polygon in polygons_of(shape)
        for ring in (polygon.exterior, *polygon.interiors)
    ]


def locate(shapes: Sequence[Shape], xy: Floats, reach_metres: float) -> tuple[Ints, Floats]:
    """The one shape that holds each point, or else the nearest, and the distance to it.

    −1 and infinity for a point that is NaN or further than `reach_metres` from all of them.
    """
    owner = np.full(len(xy), -1, dtype=np.int32)
    order = np.argsort(xy[:, 0])
    x, y = xy[order, 0], xy[order, 1]
    for index, (west, south, east, north) in enumerate(boxes_of(shapes)):
        start, end = np.searchsorted(x, [west, east])
        rows = start + np.flatnonzero((y[start:end] > south) & (y[start:end] < north))
        if len(rows):
            owner[order[rows[contains(shapes[index], x[rows], y[rows])]]] = index
    metres = np.where(owner >= 0, 0.0, np.inf)
    outside = np.flatnonzero((owner < 0) & np.isfinite(xy).all(1))
    if len(outside):
        nearest, distances = _nearest_edges(shapes, xy[outside], reach_metres)
        close = np.isfinite(distances) & (distances <= reach_metres)
        owner[outside[close]], metres[outside[close]] = nearest[close], distances[close]
    return owner, metres


def _nearest_edges(shapes: Sequence[Shape], xy: Floats, reach: float) -> tuple[Ints, Floats]:
    rings = [(index, ring) for index, shape in enumerate(shapes) for ring in _rings(shape)]
    edges = SegmentIndex(*(np.vstack([ring[part] for _, ring in rings]) for part in _EDGE_ENDS))
    owners = np.concatenate([np.full(len(ring) - 1, index) for index, ring in rings])
    nearest = edges.nearest(xy, reach)
    return owners[nearest], edges.project(xy, nearest)[1]


def spread_points(shape: Shape, count: int) -> Floats:
    """About so many points on a regular grid inside the shape; at least one."""
    spacing = math.sqrt(shape.area / count)
    found = [np.empty((0, 2))]
    for polygon in polygons_of(shape):
        if polygon.area < spacing**2 / 4:
            continue
        west, south, east, north = polygon.bounds
        axes = []
        for low, high in ((west, east), (south, north)):
            steps = min(max(round((high - low) / spacing), 1), 300)
            axes.append(low + (np.arange(steps) + 0.5) * (high - low) / steps)
        x, y = (values.ravel() for values in np.meshgrid(*axes))
        found.append(np.column_stack([x, y])[contains(polygon, x, y)])
    points = np.vstack(found)
    return points if len(points) else np.array(shape.representative_point().coords)[:, :2]
