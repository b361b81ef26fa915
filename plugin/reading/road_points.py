"""Reads the points between which trips are timed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.notes import Note
from ...core.text import listing, tr
from ..compat import none_if_null
from ..crs import WGS_84, crs_from
from ..findings import Findings
from .districts import utm_zone_at
from .layer import LayerInput


class NamedPoints(NamedTuple):
    names: Sequence[str]
    xy: Floats


def utm_zone_of(layer: LayerInput) -> QgsCoordinateReferenceSystem:
    degrees = read_points(layer, None, crs_from(WGS_84), Findings()).xy
    if (np.abs(degrees) > (180, 84)).any():
        raise _misplaced(layer)
    return utm_zone_at(*np.sort(degrees, axis=0)[len(degrees) // 2])


def read_points(
    layer: LayerInput, name_field: str | None, crs: Any, findings: Findings
) -> NamedPoints:
    """A point with no name is known by its row, and a repeated name gets its row added."""
    transform = layer.transform_to(crs)
    fields = [layer.field(name_field)] if name_field else []
    rows, shapeless = [], []
    for row, feature in enumerate(layer.features(fields), 1):
        value = none_if_null(feature[fields[0]]) if fields else None
        name = str(row) if value is None else str(value).strip() or str(row)
        if feature.geometry().isEmpty():
            shapeless.append(name)
            continue
        try:
            point = transform.transform(feature.geometry().centroid().asPoint())
        except QgsCsException:
            raise _misplaced(layer) from None
        rows.append((row, name, (point.x(), point.y())))
    xy = np.array([place for *_, place in rows])
    if not rows or not np.isfinite(xy).all():
        raise _misplaced(layer)
    if shapeless:
        findings.warnings.append(
            Note(
                tr(
                    "These points of “{layer}” have no place and were left out: {names}.",
                    layer=layer.name,
                    names=listing(shapeless),
                )
            )
        )
    uses = Counter(name for _, name, _ in rows)
    return NamedPoints(
        [name if uses[name] == 1 else f"{name} ({row})" for row, name, _ in rows], xy
    )


def _misplaced(layer: LayerInput) -> InputError:
    return InputError(
        tr(
            "The points of “{layer}” cannot be placed on the map. Check their coordinates and "
            "the layer's coordinate reference system.",
            layer=layer.name,
        )
    )
