"""Tables whose rows have their places in columns, read as layers of points."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
    QgsWkbTypes,
)
from shapely.geometry import box

from ...core.arrays import Floats
from ...core.demand.shapes import Shape
from ...core.demand.written_positions import Box, is_within, read_positions
from ...core.errors import InputError
from ...core.notes import Rank
from ...core.parsing.cells import cell_text
from ...core.progress import SILENT
from ...core.study.notes import Topic
from ...core.text import tr
from ..compat import make_field
from ..crs import WGS_84, crs_from
from .coordinates import districts_box
from .guessing.guesses import Guesses, quoted
from .guessing.positions import coordinate_fields, guess_positions
from .guessing.samples import CallSample
from .layer import LayerInput
from .records import Records, RecordSource, read_records

_NAMED_AXIS = re.compile("(?i)^(?!.*(lon.*lat|lat.*l[on])).*(lon|lng|lat)")  # one, not both


class Region(NamedTuple):
    """Where the points are expected, by which their columns and their CRS are recognised."""

    shapes: Sequence[Shape]
    crs: QgsCoordinateReferenceSystem
    other_crs: QgsCoordinateReferenceSystem | None = None  # that the user works in


class PlacedRows(NamedTuple):
    records: Records
    crs: QgsCoordinateReferenceSystem  # of `records.xy`
    axes: tuple[str, ...] = ()  # the columns of X and Y, in a table


def region_of(layer: LayerInput | None) -> Region | None:
    if layer is None or not layer.crs.isValid() or is_table(layer):
        return None
    extent = layer.source.sourceExtent()
    bounds = extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum()
    return None if extent.isNull() else Region([box(*bounds)], layer.crs)


def is_table(layer: LayerInput) -> bool:
    return layer.source.wkbType() == QgsWkbTypes.Type.NoGeometry


def table_source(layer: LayerInput) -> RecordSource:
    return RecordSource(layer, layer.table() if is_table(layer) else None)


def read_placed_rows(
    source: RecordSource, names: Sequence[str], region: Region | None
) -> PlacedRows:
    layer = source.layer
    if not is_table(layer):
        return PlacedRows(read_records(source, names, None, SILENT, with_points=True), layer.crs)
    records = read_records(source, source.field_names, None, SILENT)
    systems = [crs_from(WGS_84), *((region.other_crs, region.crs) if region else ())]
    usable = {crs.toWkt(): crs for crs in systems if crs is not None and crs.isValid()}
    boxes = {key: _box(layer, crs, region) for key, crs in usable.items()} if region else {}
    x, y = axes = _axes(layer, records, boxes)
    columns = records.columns[x], None if x == y else records.columns[y]
    for key, bounds in boxes.items():
        xy = read_positions(*columns, bounds).xy
        straight, turned = (is_within(one, bounds).sum() for one in (xy, xy[:, ::-1]))
        if straight or turned:
            crs, xy = usable[key], xy if straight >= turned else xy[:, ::-1]
            break
    else:
        crs, xy = systems[0], read_positions(*columns, None).xy
    if not crs.isGeographic():
        text = tr(
            "“{x}” and “{y}” of “{layer}” are not degrees, and were read in {crs}, in which they "
            "fall in the region.",
            x=x,
            y=y,
            layer=layer.name,
            crs=crs.authid() or crs.description(),
        )
        layer.notes.append(Topic.ANALYST.note(text, rank=Rank.ASIDE))
    return PlacedRows(replace(records, xy=xy), crs, axes)


def _box(layer: LayerInput, crs: QgsCoordinateReferenceSystem, region: Region) -> Box:
    return districts_box(replace(layer, crs=crs).transform_to(region.crs), region.shapes)


def _axes(layer: LayerInput, records: Records, boxes: Mapping[str, Box]) -> tuple[str, str]:
    """By their usual names, or else by their values."""
    found = Guesses(coordinate_fields(list(records.columns)))
    if not found.fields:
        # With no region to tell them apart, bare numbers would not show which is the longitude.
        shown = {
            name: cells
            for name, cells in records.columns.items()
            if boxes or _NAMED_AXIS.search(name) or b"POINT" in cells[0].upper()
        }
        guess_positions(CallSample(shown), boxes, (), {}, found)
    if found.rivals:
        raise InputError(
            tr(
                "In “{layer}”, several columns may hold the places: {fields}. Name the right "
                "ones longitude and latitude.",
                layer=layer.name,
                fields=quoted(dict.fromkeys(sum(found.rivals.values(), ()))),
            )
        )
    if not found.fields:
        raise InputError(
            tr(
                "The layer “{layer}” has no points. Choose a point layer, or a table with "
                "columns named longitude and latitude.",
                layer=layer.name,
            )
        )
    return found.fields["X_FIELD"], found.fields["Y_FIELD"]


def as_points(layer: LayerInput, region: Region | None = None) -> LayerInput:
    """A table with coordinates as a layer in memory; any other layer as it is."""
    if not is_table(layer):
        return layer
    records, crs, axes = read_placed_rows(table_source(layer), (), region)
    is_placed = np.isfinite(records.xy).all(1) & records.xy.any(1) & ~records.has_extra_cells
    is_beyond = crs.isGeographic() and (np.abs(records.xy[is_placed]) > (180, 90)).any()
    if is_beyond or not is_placed.any():
        raise _not_degrees(layer, axes)
    points = _memory_layer(records, np.where(is_placed[:, None], records.xy, np.nan))
    shown = layer.shown_names or layer.field_names
    return replace(
        layer,
        source=points,
        crs=crs,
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


def _not_degrees(layer: LayerInput, axes: Sequence[str]) -> InputError:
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
