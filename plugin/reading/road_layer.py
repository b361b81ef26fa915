"""Reads the lines of a road layer and the raw values that go with them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCsException, QgsGeometry, QgsWkbTypes

from ...core.arrays import Floats, Ints
from ...core.errors import InputError
from ...core.progress import Progress
from ...core.text import number, tr
from ..compat import none_if_null
from .layer import LayerInput

MOST_ROAD_FEATURES = 2_000_000
MOST_ROAD_VERTICES = 6_000_000
_WKB_HEADER_BYTES = 9
_VERTEX_BYTES = 16


@dataclass(frozen=True, eq=False)
class RawRoads:
    xy: Floats  # the vertices of all features that have a line, in the study's CRS
    part: Ints  # of each vertex
    feature: Ints  # of each part
    values: Mapping[str, list[Any]]  # by field name, for each feature that has a line
    features: int  # that have a line
    without_line: int


def read_raw_roads(layer: LayerInput, crs: Any, fields: list[str], progress: Progress) -> RawRoads:
    total, transform = layer.source.featureCount(), layer.transform_to(crs)
    _check_size(layer, total, 0)
    values: dict[str, list[Any]] = {name: [] for name in fields}
    columns = [(layer.field_names.index(name), column) for name, column in values.items()]
    coordinates, sizes, owners, kept, read = bytearray(), [], [], 0, 0
    for read, feature in enumerate(layer.features(fields), 1):
        if read % 5000 == 0:
            progress.update(read / max(total, read))
            _check_size(layer, read, len(coordinates) // _VERTEX_BYTES)
        parts = _parts(feature.geometry(), transform)
        if not parts:
            continue
        for part in parts:
            coordinates += part
            sizes.append(len(part) // _VERTEX_BYTES)
            owners.append(kept)
        kept += 1
        for index, column in columns:
            column.append(none_if_null(feature.attribute(index)))
    _check_size(layer, read, len(coordinates) // _VERTEX_BYTES)
    xy = np.frombuffer(coordinates, dtype=float).reshape(-1, 2)
    part_of_vertex = np.repeat(np.arange(len(sizes)), np.array(sizes, dtype=int))
    return RawRoads(xy, part_of_vertex, np.array(owners, dtype=int), values, kept, read - kept)


def _parts(geometry: QgsGeometry, transform: Any) -> list[bytes]:
    """The x and y of each part's vertices, as WKB holds them; nothing if there is no line."""
    is_plain = geometry.wkbType() == QgsWkbTypes.Type.LineString
    if not is_plain:
        if geometry.isNull():
            return []
        geometry.convertToStraightSegment()
        geometry.get().dropZValue()
        geometry.get().dropMValue()
    try:
        geometry.transform(transform)
    except QgsCsException:
        return []
    lines = [geometry] if is_plain else geometry.asGeometryCollection()
    parts = [
        line.asWkb().data()[_WKB_HEADER_BYTES:]
        for line in lines
        if is_plain or line.wkbType() == QgsWkbTypes.Type.LineString
    ]
    return [part for part in parts if len(part) > _VERTEX_BYTES]


def _check_size(layer: LayerInput, features: int, vertices: int) -> None:
    if features > MOST_ROAD_FEATURES or vertices > MOST_ROAD_VERTICES:
        raise InputError(
            tr(
                "The layer “{layer}” is too large: the limits are {features} roads and "
                "{vertices} vertices. Clip it to the region, with a margin.",
                layer=layer.name,
                features=number(MOST_ROAD_FEATURES),
                vertices=number(MOST_ROAD_VERTICES),
            )
        )
