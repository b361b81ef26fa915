"""Writes sheets, with their styles, into a GeoPackage. Safe to call from a worker thread."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from .compat import close_dataset
from .files import cannot_write, replacing
from .layers import styles_xml
from .maps.sheet import Column, Sheet

STYLE_OWNER = "Hypercube EMS"  # tells our tables from those that a user has added
_FIELD_TYPES = {
    str: ogr.OFTString,
    int: ogr.OFTInteger64,
    float: ogr.OFTReal,
    datetime: ogr.OFTDateTime,
}
_GEOMETRY_TYPES = {
    None: ogr.wkbNone,
    "Point": ogr.wkbPoint,
    "LineString": ogr.wkbLineString,
    "MultiLineString": ogr.wkbMultiLineString,
    "MultiPolygon": ogr.wkbMultiPolygon,
}


def write_geopackage(path: str | Path, sheets: Sequence[Sheet], crs_wkt: str) -> None:
    with new_geopackage(path, sheets, crs_wkt):
        pass


@contextmanager
def new_geopackage(path: str | Path, sheets: Sequence[Sheet], crs_wkt: str) -> Iterator[Path]:
    """Yields the finished draft, for the caller to add to, before it replaces `path`."""
    with replacing(path) as draft:
        try:
            write_tables(draft, [*sheets, _styles_table(sheets, crs_wkt)], crs_wkt)
        except RuntimeError as error:
            raise cannot_write(Path(path), str(error)) from error
        yield draft


def write_tables(
    path: Path,
    sheets: Sequence[Sheet],
    crs_wkt: str,
    driver: str = "GPKG",
    options: Sequence[str] = (),
) -> None:
    """Without styles, in any of GDAL's formats. Raises RuntimeError."""
    # GDAL's exception mode is global and other plugins set it either way, so check each result.
    package = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    _require(package is not None)
    try:
        if driver == "GPKG":
            package.StartTransaction()
            for sheet in sheets:
                _write_table(package, sheet, crs_wkt, [f"DESCRIPTION={sheet.title}"])
            _require(package.CommitTransaction() == ogr.OGRERR_NONE)
        else:
            for sheet in sheets:
                _write_table(package, sheet, crs_wkt, options)
    finally:
        close_dataset(package)


def _write_table(package: Any, sheet: Sheet, crs_wkt: str, options: Sequence[str]) -> None:
    geometry_type = _GEOMETRY_TYPES[sheet.geometry_type]
    crs = osr.SpatialReference(crs_wkt) if sheet.geometry_type else None
    if crs is not None:
        crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    table = package.CreateLayer(sheet.name, crs, geometry_type, list(options))
    _require(table is not None)
    for column in sheet.columns:
        table.CreateField(ogr.FieldDefn(column.name, _FIELD_TYPES[column.kind]))
    definition = table.GetLayerDefn()
    for at, row in enumerate(sheet.rows()):
        feature = ogr.Feature(definition)
        for index, value in enumerate(row):
            if value is not None:
                feature.SetField(index, value.isoformat() if isinstance(value, datetime) else value)
        wkb = sheet.wkbs[at] if sheet.geometry_type else None
        if wkb is not None:
            feature.SetGeometry(ogr.ForceTo(ogr.CreateGeometryFromWkb(wkb), geometry_type))
        _require(table.CreateFeature(feature) == ogr.OGRERR_NONE)


def _require(succeeded: bool) -> None:
    if not succeeded:
        raise RuntimeError(gdal.GetLastErrorMsg())


def _styles_table(sheets: Sequence[Sheet], crs_wkt: str) -> Sheet:
    """QGIS's own table of default styles. Its API for saving one may open a dialog."""
    count = len(sheets)
    blank = ("f_table_catalog", "f_table_schema", "styleSLD", "description", "ui")
    geometry_columns = ["geom" if sheet.geometry_type else "" for sheet in sheets]
    return Sheet(
        "layer_styles",
        "",
        [
            Column("f_table_name", "", str, [sheet.name for sheet in sheets]),
            Column("f_geometry_column", "", str, geometry_columns),
            Column("styleName", "", str, [sheet.title for sheet in sheets]),
            Column("styleQML", "", str, styles_xml(sheets, crs_wkt)),
            Column("useAsDefault", "", int, [1] * count),
            Column("owner", "", str, [STYLE_OWNER] * count),
            Column("update_time", "", datetime, [None] * count),
            *(Column(name, "", str, [""] * count) for name in blank),
        ],
    )
