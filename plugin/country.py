"""Which country a study lies in, by the map of the world that comes with QGIS."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)

from ..core.study.study import Study
from .crs import WGS_84, crs_from

_COAST_DEGREES = 0.5  # the map is coarse, so a town may seem to lie in the sea


def country_of(study: Study) -> str:
    """Its ISO code of three letters; empty if it is unknown."""
    world = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    places = [(site.x, site.y) for site in study.sites if site.x is not None]
    if not (study.has_map and places and world.is_file()):
        return ""
    context = QgsCoordinateTransformContext()
    to_degrees = QgsCoordinateTransform(crs_from(study.crs_wkt), crs_from(WGS_84), context)
    try:
        middle = to_degrees.transform(*np.median(np.array(places), axis=0).tolist())
    except QgsCsException:
        return ""
    point, source = ogr.CreateGeometryFromWkt(middle.asWkt()), ogr.Open(str(world))
    countries = source.GetLayerByName("countries")
    countries.SetSpatialFilter(point.Buffer(_COAST_DEGREES))
    near = [(each.GetGeometryRef().Distance(point), each.GetField("ISO_A3")) for each in countries]
    return str(min(near)[1]) if near else ""
