"""Writes small road layers and times trips on them. Places are metres from a corner."""

import json
import sqlite3
from contextlib import closing
from types import SimpleNamespace

from osgeo import ogr, osr

from hypercube_ems.plugin.compat import close_dataset
from support.qgis_app import Feedback, run_algorithm

# UTM zone 10 north, moved so that 0, 0 is near San Francisco.
_LOCAL = "+proj=tmerc +lon_0=-123 +k=0.9996 +x_0=0 +y_0=-4180000 +datum=WGS84"
_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal, bool: ogr.OFTInteger}


def _crs(definition):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(definition)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def placed(wkt, crs="EPSG:32610"):
    geometry = ogr.CreateGeometryFromWkt(wkt)
    geometry.Transform(osr.CoordinateTransformation(_crs(_LOCAL), _crs(crs)))
    return geometry


def write_layer(path, wkts, crs="EPSG:32610", **fields):
    """A GeoPackage, or a shapefile if the path says so; with `crs=None` it names no CRS."""
    driver = ogr.GetDriverByName("ESRI Shapefile" if path.suffix == ".shp" else "GPKG")
    package = driver.CreateDataSource(str(path))
    shape = ogr.wkbUnknown if any(wkts) else ogr.wkbLineString
    layer = package.CreateLayer(path.stem, crs and _crs(crs), shape)
    for name, values in fields.items():
        kind = next((type(value) for value in values if value is not None), str)
        definition = ogr.FieldDefn(name, _TYPES[kind])
        definition.SetSubType(ogr.OFSTBoolean if kind is bool else ogr.OFSTNone)
        layer.CreateField(definition)
    for wkt, *values in zip(wkts, *fields.values()):
        feature = ogr.Feature(layer.GetLayerDefn())
        if wkt:
            feature.SetGeometry(placed(wkt, crs or "EPSG:32610"))
        for index, value in enumerate(values):
            if value is not None:
                feature.SetField(index, value)
        layer.CreateFeature(feature)
    close_dataset(package)
    return str(path)


def write_points(path, places, **fields):
    return write_layer(path, [f"POINT ({x} {y})" for x, y in places], **fields)


def od_matrix(folder, places=None, **parameters):
    """Runs hypercube:odmatrix, at a kilometre a minute unless the roads say otherwise."""
    if places:
        parameters["ORIGINS"] = write_points(folder / "places.gpkg", places)
    output, summary, feedback = folder / "matrix.gpkg", folder / "summary.json", Feedback()
    given = {"DEFAULT_SPEED": 60, "OUTPUT": output, "SUMMARY": summary, **parameters}
    run_algorithm("odmatrix", feedback, **given)
    with closing(sqlite3.connect(output)) as database:
        rows = database.execute("SELECT origin, destination, minutes FROM matrix").fetchall()
    minutes = {(origin, destination): value for origin, destination, value in rows}
    return SimpleNamespace(
        minutes=minutes,
        there=minutes.get(("1", "2")),
        back=minutes.get(("2", "1")),
        summary=json.loads(summary.read_text(encoding="utf-8")),
        warnings="\n".join(feedback.warnings),
        output=output,
    )
