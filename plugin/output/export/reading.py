"""Reads a GeoPackage that an algorithm wrote back into sheets, with their styles."""

from __future__ import annotations

import re
from collections.abc import Collection
from datetime import datetime
from functools import partial
from typing import Any

from osgeo import gdal, ogr
from qgis.PyQt.QtXml import QDomDocument

from ....core.errors import InputError
from ....core.text import tr
from ...maps.sheet import Column, Sheet

_KINDS = {ogr.OFTInteger: int, ogr.OFTInteger64: int, ogr.OFTReal: float, ogr.OFTDateTime: datetime}
_SHAPES = {
    ogr.wkbPoint: "Point",
    ogr.wkbLineString: "LineString",
    ogr.wkbMultiLineString: "MultiLineString",
    ogr.wkbPolygon: "MultiPolygon",
    ogr.wkbMultiPolygon: "MultiPolygon",
}


def read_results(path: str, skipped: Collection[str]) -> tuple[list[Sheet], str, list[str]]:
    """The sheets, their CRS, and the titles of those that were skipped."""
    try:
        package = gdal.OpenEx(path, gdal.OF_VECTOR, ["GPKG"])
    except RuntimeError:
        package = None
    stored = package and package.GetLayerByName("layer_styles")
    if stored is None:
        raise InputError(
            tr(
                "“{path}” is not a result of Hypercube EMS. Choose a GeoPackage that one of its "
                "algorithms wrote.",
                path=path,
            )
        )
    styles = {row["f_table_name"]: row["styleQML"] for row in stored}
    tables = [table for table in map(package.GetLayerByName, styles) if table is not None]
    kept = [table for table in tables if table.GetName() not in skipped]
    systems = [table.GetSpatialRef() for table in kept if _shape(table) and table.GetSpatialRef()]
    if not all(systems[0].IsSame(other) for other in systems):
        raise InputError(
            tr("The layers of “{path}” differ in their coordinate systems.", path=path)
        )
    sheets = [_sheet(table, styles[table.GetName()]) for table in kept]
    left_out = [_title(table) for table in tables if table.GetName() in skipped]
    return sheets, systems[0].ExportToWkt() if systems else "", left_out


def _shape(table: Any) -> str | None:
    return _SHAPES.get(ogr.GT_Flatten(table.GetGeomType()))


def _title(table: Any) -> str:
    return table.GetMetadataItem("DESCRIPTION") or table.GetName()


def _sheet(table: Any, style: str) -> Sheet:
    features, aliases, columns = list(table), _aliases(style), []
    for at, field in enumerate(table.schema):
        name, kind = field.GetName(), _KINDS.get(field.GetType(), str)
        values = [_value(feature, at, kind) for feature in features]
        columns.append(Column(name, aliases.get(name) or name, kind, values))
    shapes = (feature.GetGeometryRef() for feature in features)
    wkbs = [None if shape is None else bytes(shape.ExportToIsoWkb()) for shape in shapes]
    styled = partial(_apply_style, style)
    file_name = re.sub(r"[^\w-]", "_", table.GetName())
    return Sheet(file_name, _title(table), columns, _shape(table), wkbs, styled)


def _value(feature: Any, at: int, kind: type) -> Any:
    if kind is datetime and feature.IsFieldSetAndNotNull(at):
        year, month, day, hour, minute, second, _ = feature.GetFieldAsDateTime(at)
        return datetime(year, month, day, hour, minute, int(second))
    return feature.GetField(at)


def _document(style: str) -> QDomDocument:
    document = QDomDocument()
    document.setContent(style or "")
    return document


def _aliases(style: str) -> dict[str, str]:
    document = _document(style)
    nodes = document.elementsByTagName("alias")
    elements = (nodes.at(at).toElement() for at in range(nodes.count()))
    return {element.attribute("field"): element.attribute("name") for element in elements}


def _apply_style(style: str, layer: Any) -> None:
    layer.importNamedStyle(_document(style))
