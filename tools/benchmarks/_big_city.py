"""Writes a seeded city of any size: a street grid in which every segment ends at a junction."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr, osr

BLOCK_METRES = 100.0
CORNER = np.array([320_000.0, 7_370_000.0])
EPSG = 31983
DAYS = 364


def write_city(
    folder: Path, *, calls: int, segments: int, atoms: int, sites: int, days: int = DAYS
) -> dict[str, Any]:
    """Returns the parameters of hypercube:buildstudy."""
    rng = np.random.default_rng(0)
    side = round(math.sqrt(segments / 2) + 0.5)
    width = (side - 1) * BLOCK_METRES
    path = folder / "city.gpkg"
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    package.StartTransaction()
    _layer(package, "roads", ogr.wkbLineString, ("speed", "oneway"), streets(side, rng))
    _layer(package, "districts", ogr.wkbPolygon, ("name",), _districts(atoms, width))
    stations = max(sites // 10, 1)
    for name, count in (("stations", stations), ("candidates", sites - stations)):
        places = CORNER + rng.uniform(0, width, (count, 2))
        rows = ((struct.pack("<BIdd", 1, 1, *xy), f"{name} {n}") for n, xy in enumerate(places))
        _layer(package, name, ogr.wkbPoint, ("name",), rows)
    package.CommitTransaction()
    package.Release()
    _write_calls(folder / "calls.csv", calls, days, width, rng)
    layers = ("roads", "districts", "stations", "candidates")
    return {
        **{name.upper(): f"{path}|layername={name}" for name in layers},
        "CALLS": str(folder / "calls.csv"),
        "TIME_FIELD": "received",
        "X_FIELD": "longitude",
        "Y_FIELD": "latitude",
        "SPEED_FIELD": "speed",
        "ONEWAY_FIELD": "oneway",
        "SERVICE_MINUTES": 45,
    }


def streets(side: int, rng: np.random.Generator) -> Iterator[tuple[bytes, str, str]]:
    """Every tenth street is an avenue, and two in ten are one-way."""
    grid = np.stack(np.meshgrid(*[np.arange(side)] * 2, indexing="ij"), axis=-1)
    xy = CORNER + BLOCK_METRES * (grid + rng.uniform(-0.2, 0.2, grid.shape))
    for rows in (xy, xy.transpose(1, 0, 2)):
        for number, street in enumerate(rows.tolist()):
            speed = "60" if number % 10 == 0 else "30"
            oneway = {3: "yes", 6: "-1"}.get(number % 10, "no")
            for start, stop in zip(street, street[1:]):
                yield struct.pack("<BII4d", 1, 2, 2, *start, *stop), speed, oneway


def _districts(count: int, width: float) -> Iterator[tuple[bytes, str]]:
    columns = max(n for n in range(1, math.isqrt(count) + 1) if count % n == 0)
    size = np.array([width / columns, width * columns / count])
    square = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])
    for number in range(count):
        ring = CORNER + size * (square + np.array([number % columns, number // columns]))
        yield struct.pack("<BIII10d", 1, 3, 1, 5, *ring.ravel()), f"district {number}"


def _crs(epsg: int) -> osr.SpatialReference:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def _layer(
    package: Any, name: str, geometry_type: int, fields: Iterable[str], rows: Iterable[tuple]
) -> None:
    layer = package.CreateLayer(name, _crs(EPSG), geometry_type, ["SPATIAL_INDEX=NO"])
    for field in fields:
        layer.CreateField(ogr.FieldDefn(field, ogr.OFTString))
    definition = layer.GetLayerDefn()
    for wkb, *values in rows:
        feature = ogr.Feature(definition)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb))
        for index, value in enumerate(values):
            feature.SetFieldString(index, value)
        layer.CreateFeature(feature)


def _write_calls(path: Path, count: int, days: int, width: float, rng: np.random.Generator) -> None:
    """Denser towards the centre, and over twice as many in the afternoon as before dawn."""
    xy = CORNER + width * rng.beta(1.5, 1.5, (count, 2))
    degrees = osr.CoordinateTransformation(_crs(EPSG), _crs(4326)).TransformPoints(xy.tolist())
    busy = np.tile(1 + 0.4 * np.cos((np.arange(24) - 16) * np.pi / 12), days)
    hours = rng.choice(len(busy), count, p=busy / busy.sum())
    seconds = np.sort(3600 * hours + rng.integers(0, 3600, count)).astype("timedelta64[s]")
    times = (np.datetime64("2024-01-01T00:00:00") + seconds).astype(str).tolist()
    with path.open("w", encoding="utf-8") as file:
        file.write("received,longitude,latitude\n")
        file.writelines(f"{time},{x:.6f},{y:.6f}\n" for time, (x, y, _) in zip(times, degrees))
