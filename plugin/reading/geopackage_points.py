"""Reads a GeoPackage's points through GDAL, at four times QGIS's speed where there are dates."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import QgsProviderRegistry

from .layer import LayerInput

# The row's number, its cells, whether it has cells beyond the header, and its point.
Row = tuple[int, Sequence[Any], bool, tuple[float, float]]
NOWHERE = (math.nan, math.nan)
_DATES = (ogr.OFTDate, ogr.OFTDateTime)


def geopackage_rows(
    layer: LayerInput, as_text: Sequence[str], as_values: Sequence[str]
) -> Iterator[Row] | None:
    """The cells are those fields as text, then these as they are. None if QGIS must do it."""
    if layer.provider != "ogr" or not layer.is_whole:
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.uri)
    path = Path(parts.get("path") or "")
    package = ogr.Open(str(path)) if path.suffix.lower() == ".gpkg" and path.is_file() else None
    if package is None or not (parts.get("layerName") or package.GetLayerCount() == 1):
        return None
    table = package.GetLayer(parts.get("layerName") or 0)
    if table is None or ogr.GT_Flatten(table.GetGeomType()) not in (ogr.wkbPoint, ogr.wkbNone):
        return None
    places = [table.GetLayerDefn().GetFieldIndex(name) for name in (*as_text, *as_values)]
    if -1 in places:
        return None
    ids = layer.sampled_ids()
    features = table if ids is None else list(filter(None, map(table.GetFeature, ids)))
    if ids is not None and len(features) <= len(ids) / 2:
        return None
    texts, values = places[: len(as_text)], places[len(as_text) :]
    kinds = [table.GetLayerDefn().GetFieldDefn(place).GetType() for place in values]
    dated = [at for at, kind in enumerate(kinds, len(texts)) if kind in _DATES]
    return _rows(package, features, texts, values, dated)


def _rows(
    package: Any, features: Any, texts: list[int], values: list[int], dated: list[int]
) -> Iterator[Row]:
    """Takes `package` to keep it open."""
    for feature in features:
        cells = [*map(feature.GetFieldAsString, texts), *map(feature.GetField, values)]
        for at in dated:  # as QGIS shows them to an expression
            cells[at] = cells[at] and cells[at].replace("/", "-").replace(" ", "T")
        point = feature.GetGeometryRef()
        has_point = point is not None and not point.IsEmpty()
        yield feature.GetFID(), cells, False, point.GetPoint_2D() if has_point else NOWHERE
