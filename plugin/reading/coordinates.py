"""Brings the coordinates of many calls into the study's CRS at once."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsLineString,
    QgsRectangle,
)

from ...core.arrays import Floats
from ...core.demand.placing import Positions
from ...core.demand.shapes import Shape, boxes_of
from ...core.demand.written_positions import Box

MAX_OUTSIDE_METRES = 50_000
_BATCH_POINTS = 100_000


def project_positions(
    xy: Floats, transform: QgsCoordinateTransform, districts: Sequence[Shape]
) -> Positions:
    window = _window(transform, boxes_of(districts), MAX_OUTSIDE_METRES)
    projected = _projected(xy, transform, window)
    # The margin can hold a point and its mirror image alike, so all of them are tried.
    swapped = _projected(xy[:, ::-1], transform, window)
    return Positions(projected, swapped, (xy == 0).all(1))


def region_box(bounds: QgsRectangle, crs: QgsCoordinateReferenceSystem) -> Box:
    """With a margin of a kilometre or so."""
    margin = 0.01 if crs.isGeographic() else 1000
    return Box(
        (bounds.xMinimum() - margin, bounds.yMinimum() - margin),
        (bounds.xMaximum() + margin, bounds.yMaximum() + margin),
    )


def districts_box(transform: QgsCoordinateTransform, districts: Sequence[Shape]) -> Box:
    """In the CRS that `transform` starts from."""
    return region_box(_window(transform, boxes_of(districts), 0), transform.sourceCrs())


def _window(transform: QgsCoordinateTransform, boxes: Floats, metres: float) -> QgsRectangle:
    """The districts' surroundings in the calls' own CRS: what is beyond may not project."""
    window = QgsRectangle(*boxes[:, :2].min(0).tolist(), *boxes[:, 2:].max(0).tolist())
    window.grow(metres)
    back = QgsCoordinateTransform(
        transform.destinationCrs(), transform.sourceCrs(), transform.context()
    )
    try:
        return back.transformBoundingBox(window)
    except QgsCsException:
        return QgsRectangle()


def _projected(xy: Floats, transform: QgsCoordinateTransform, window: QgsRectangle) -> Floats:
    x, y = xy.T
    west, east = window.xMinimum(), window.xMaximum()
    across = (x > west) & (x < east) if west <= east else (x > west) | (x < east)
    near = np.flatnonzero(across & (y > window.yMinimum()) & (y < window.yMaximum()))
    projected = np.where(np.isnan(xy), np.nan, np.inf)
    for start in range(0, len(near), _BATCH_POINTS):
        rows = near[start : start + _BATCH_POINTS]
        line = QgsLineString(x[rows].tolist(), y[rows].tolist())
        line.transform(transform)
        projected[rows] = np.frombuffer(bytes(line.asWkb()), float, offset=9).reshape(-1, 2)
    return projected
