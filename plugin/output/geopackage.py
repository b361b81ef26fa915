"""Writes sheets, with their styles, into a GeoPackage. Safe to call from a worker thread."""

from __future__ import annotations

import sqlite3
import uuid
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ..compat import close_dataset
from ..layers import styles_xml
from ..maps.sheet import Column, Sheet
from .files import drafting, finish_draft
from .overwriting import STYLE_OWNER, replace_keeping_work
from .seal import seal
from .shown_layers import while_released

_CHUNK_BYTES = 16 << 20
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


def write_geopackage(
    path: str | Path,
    sheets: Sequence[Sheet],
    crs_wkt: str,
    *,
    extend: Callable[[Path], None] | None = None,
    holds_work: bool = False,
    as_private_as: Path | None = None,
) -> list[str]:
    """In place of the file at `path`, which is kept if it may hold work. Returns warnings."""
    target = Path(path)
    with drafting(target) as draft:
        draft_geopackage(draft, sheets, crs_wkt, extend, holds_work=holds_work)
        finish_draft(draft, as_private_as, target)
        return while_released([target], lambda: replace_keeping_work(draft, target))


def draft_geopackage(
    draft: Path,
    sheets: Sequence[Sheet],
    crs_wkt: str,
    extend: Callable[[Path], None] | None = None,
    *,
    holds_work: bool = False,
) -> None:
    """`extend` adds tables. Unless it `holds_work`, a later run may destroy it. Raises OSError."""
    write_tables(draft, [*sheets, _styles_table(sheets, crs_wkt)], crs_wkt)
    try:
        if extend is not None:
            extend(draft)
        if not holds_work:
            seal(draft)
    except sqlite3.OperationalError as error:
        raise OSError(str(error)) from error


def write_tables(
    path: Path,
    sheets: Sequence[Sheet],
    crs_wkt: str,
    driver: str = "GPKG",
    options: Sequence[str] = (),
) -> None:
    """Without styles, in any of GDAL's formats. Raises OSError.

    GDAL writes into memory, since its drivers do not all report a full disk, and Python does.
    """
    folder = f"/vsimem/{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o700)
    try:
        _write_dataset(f"{folder}/{path.name}", sheets, crs_wkt, driver, options)
        for name in gdal.ReadDir(folder):
            _copy_to_disk(f"{folder}/{name}", path.with_name(name))
    except RuntimeError as error:
        raise OSError(str(error)) from error
    finally:
        for name in gdal.ReadDir(folder) or ():
            gdal.Unlink(f"{folder}/{name}")
        gdal.Rmdir(folder)


def _copy_to_disk(source: str, target: Path) -> None:
    handle = gdal.VSIFOpenL(source, "rb")
    try:
        with target.open("wb") as file:
            for _ in range(0, gdal.VSIStatL(source).size, _CHUNK_BYTES):
                file.write(gdal.VSIFReadL(1, _CHUNK_BYTES, handle))
    finally:
        gdal.VSIFCloseL(handle)


def _write_dataset(
    path: str, sheets: Sequence[Sheet], crs_wkt: str, driver: str, options: Sequence[str]
) -> None:
    # GDAL's exception mode is global and other plugins set it either way, so check each result.
    package = ogr.GetDriverByName(driver).CreateDataSource(path)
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
        gdal.ErrorReset()
    finally:
        close_dataset(package)
    _require(gdal.GetLastErrorType() < gdal.CE_Failure)  # some drivers write only as they close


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
