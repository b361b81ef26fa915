"""Tables whose rows have their places in columns, read as layers of points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer, QgsWkbTypes

from ...core.arrays import Floats
from ...core.errors import InputError
from ...core.parsing.cells import cell_text, parse_coordinates
from ...core.progress import SILENT
from ...core.text import tr
from ..compat import make_field
from ..crs import WGS_84, crs_from
from .call_fields import coordinate_fields
from .layer import LayerInput
from .records import Records, RecordSource, read_records


def is_table(layer: LayerInput) -> bool:
    return layer.source.wkbType() == QgsWkbTypes.Type.NoGeometry


def table_source(layer: LayerInput) -> RecordSource:
    """Of a list of places or units, which is read from one sheet."""
    return RecordSource(layer, layer.table() if is_table(layer) else None)


def read_with_positions(source: RecordSource, names: Sequence[str]) -> tuple[Records, list[str]]:
    """With `xy` from the columns of a table, whose names come second."""
    if not is_table(source.layer):
        return read_records(source, names, None, SILENT, with_points=True), []
    found = coordinate_fields(source.field_names)
    if not found:
        raise InputError(
            tr(
                "The layer “{layer}” has no points. Choose a point layer, or a table with "
                "columns named longitude and latitude.",
                layer=source.layer.name,
            )
        )
    axes = [found["X_FIELD"], found["Y_FIELD"]]
    records = read_records(source, [*names, *axes], None, SILENT)
    xy = np.column_stack([parse_coordinates(records.columns[axis]) for axis in axes])
    return replace(records, xy=xy), axes


def as_points(layer: LayerInput) -> LayerInput:
    """A table of longitudes and latitudes as a layer in memory; any other layer as it is."""
    if not is_table(layer):
        return layer
    source = table_source(layer)
    records, axes = read_with_positions(source, source.field_names)
    is_placed = np.isfinite(records.xy).all(1) & records.xy.any(1) & ~records.has_extra_cells
    if not is_placed.any() or (np.abs(records.xy[is_placed]) > (180, 90)).any():
        raise not_degrees(layer, axes)
    points = _memory_layer(records, np.where(is_placed[:, None], records.xy, np.nan))
    shown = layer.shown_names or layer.field_names
    return replace(
        layer,
        source=points,
        crs=crs_from(WGS_84),
        field_names=tuple(records.columns),
        shown_names=shown if len(shown) == len(records.columns) else (),
        provider="memory",
        uri="",
    )


def _memory_layer(records: Records, xy: Floats) -> QgsVectorLayer:
    points = QgsVectorLayer("Point", "", "memory")
    points.dataProvider().addAttributes([make_field(name, str) for name in records.columns])
    points.updateFields()
    features = [QgsFeature(points.fields()) for _ in xy]
    for feature, place, *cells in zip(features, xy, *records.columns.values()):
        feature.setAttributes(list(map(cell_text, cells)))
        if np.isfinite(place).all():
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place.tolist())))
    points.dataProvider().addFeatures(features)
    return points


def not_degrees(layer: LayerInput, axes: Sequence[str]) -> InputError:
    return InputError(
        tr(
            "“{x}” and “{y}” of “{layer}” are not longitudes and latitudes. If they are in "
            "another CRS, add the file with Layer › Add Layer › Add Delimited Text Layer, and "
            "choose that layer.",
            x=axes[0],
            y=axes[-1],
            layer=layer.name,
        )
    )
