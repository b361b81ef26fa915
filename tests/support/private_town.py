"""A town whose log must not get out, and a search of any file for what it holds.

Centre (0–2 km) has a grid of streets and nearly all the calls. Farms (2–8 km) has three homes far
apart, one of which calls every day, and Hamlet (8–10 km) has a single call. Places are metres.
"""

import csv
import re
import sqlite3
import subprocess
import zipfile
from contextlib import closing
from datetime import timedelta

import numpy as np
from osgeo import ogr, osr
from scipy.spatial import cKDTree

from support.demand import START, polygon, write_geojson
from support.one_street import UTM, X0, Y0

FREQUENT, OFF_ROAD, HAMLET, OUTSIDE = (3137, 1012), (6871, 1763), (9293, 988), (14_321, 4567)
LONE = (FREQUENT, (5419, 988), OFF_ROAD, HAMLET, OUTSIDE)
NAME, ADDRESS = "Maria Segredo", "Secret Street"
DAYS = 21
NEAR_METRES = 30
STAMPS = ("received", "dispatched", "arrived", "free")


def _calls():
    """Places and rows. Those in the centre are 12 m from a street, and busier by day."""
    rng, count = np.random.default_rng(1), 700
    along, street = rng.uniform(20, 1980, count), 200 * rng.integers(1, 10, count) + 12
    xy = np.vstack([np.column_stack([along, street]), LONE, [FREQUENT] * (DAYS - 1)])
    hours = rng.choice(24, len(xy), p=np.repeat([1, 3, 3, 1], 6) / 48)
    seconds = 3600 * (24 * rng.integers(0, DAYS, len(xy)) + hours) + rng.integers(1, 3600, len(xy))
    rows = []
    for (x, y), second in zip(xy.round(1).tolist(), seconds.tolist()):
        unit = int(x > 1000)
        drive = 60 + 0.12 * (abs(x - 400 - 1200 * unit) + abs(y - 1000)) * rng.lognormal(0, 0.1)
        steps = np.cumsum([second, rng.integers(30, 150), drive, rng.integers(400, 1200)])
        times = [str(START + timedelta(seconds=int(step))) for step in steps]
        kind = "urgent" if rng.random() < 0.4 else "routine"
        rows.append([X0 + x, Y0 + y, *times, kind, ("West", "East")[unit], f"1 {ADDRESS}", "Ana"])
    return xy, rows


CALLS_XY, ROWS = _calls()


def inputs(folder):
    """The parameters of hypercube:buildstudy."""
    with open(folder / "calls.csv", "w", newline="", encoding="utf-8") as file:
        header = ["x", "y", *STAMPS, "kind", "unit", "address", "patient"]
        csv.writer(file).writerows([header, *ROWS])
    spans = {"Centre": (0, 2000), "Farms": (2000, 8000), "Hamlet": (8000, 10_000)}
    districts = [
        (polygon(X0 + west, Y0, X0 + east, Y0 + 2000), {"name": name})
        for name, (west, east) in spans.items()
    ]
    steps = range(0, 2001, 200)
    lines = [[(at, y) for y in steps] for at in steps] + [[(x, at) for x in steps] for at in steps]
    roads = [
        ({"type": "LineString", "coordinates": [[X0 + x, Y0 + y] for x, y in line]}, {})
        for line in (*lines, [(2000, 1000), (10_000, 1000)])
    ]
    stations = [
        ({"type": "Point", "coordinates": [X0 + x, Y0 + 1000]}, {"name": name})
        for name, x in (("West", 400), ("East", 1600))
    ]
    return {
        "DISTRICTS": write_geojson(folder / "districts.geojson", districts, UTM),
        "ROADS": write_geojson(folder / "roads.geojson", roads, UTM),
        "STATIONS": write_geojson(folder / "stations.geojson", stations, UTM),
        "CALLS": folder / "calls.csv",
        "CALLS_CRS": f"EPSG:{UTM}",
        "CALL_FILTER": f"patient <> '{NAME}'",
        "X_FIELD": "x",
        "Y_FIELD": "y",
        "TYPE_FIELD": "kind",
        "UNIT_FIELD": "unit",
        **dict(zip(("TIME_FIELD", "DISPATCHED_FIELD", "ON_SCENE_FIELD", "FREE_FIELD"), STAMPS)),
        "THRESHOLD": 5,
    }


def leaks(folder):
    """What the files in this folder give away, as (file name, what) pairs."""
    found = set()
    for path in sorted(path for path in folder.rglob("*") if path.is_file()):
        kinds = {*_in_text(_text(path)), *leaks_in_places(_vertices(path))}
        found.update((path.name, kind) for kind in kinds)
    return found


def leaks_in_places(xy):
    """Any point in the centre is near some call, so there only many on calls count.

    The corners and middles of tiles lie all over the town, on a lattice that no lone call is on.
    """
    xy = np.unique(np.reshape(xy, (-1, 2)), axis=0) - (X0, Y0)
    xy = xy[(np.abs(xy - 50 * np.round(xy / 50)) > 0.5).any(axis=1)]
    if (cKDTree(LONE).query(xy)[0] < NEAR_METRES).any():
        yield "a lone call's place"
    if np.count_nonzero(cKDTree(CALLS_XY).query(xy)[0] < 0.2) > 0.1 * len(xy):
        yield "calls' places"


def _in_text(text):
    yield from (secret for secret in (NAME, ADDRESS) if secret in text)
    moments = {m.replace("T", " ") for m in re.findall(r"\d{4}-\d\d-\d\d[ T][\d:]{8}", text)}
    real = moments.intersection(stamp for row in ROWS for stamp in row[2:6])
    if len(real) > 0.1 * len(moments):
        yield "calls' times"
    numbers = np.array(re.findall(r"-?\d+(?:\.\d+)?", text), dtype=float)
    metres = np.add(LONE, (X0, Y0))
    degrees = np.array(_transform(_crs(UTM), _crs(4326)).TransformPoints(metres.tolist()))[:, :2]
    for places, near in ((metres, NEAR_METRES), (degrees, NEAR_METRES / 111_000)):
        if any(all((abs(numbers - value) < near).any() for value in place) for place in places):
            yield "a lone call's coordinates"


def _text(path):
    if path.suffix == ".pdf":
        words = subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True).stdout
        return re.sub(r"\s+", " ", words.decode())
    if path.suffix in (".xlsx", ".qgz"):
        with zipfile.ZipFile(path) as archive:
            return " ".join(archive.read(name).decode("latin-1") for name in archive.namelist())
    if path.suffix in (".png", ".shp", ".shx", ".geojson"):  # drawn from layers, or read as such
        return ""
    text = path.read_bytes().decode("latin-1")  # with whatever a database has deleted
    if path.suffix != ".gpkg":
        return text
    with closing(sqlite3.connect(path)) as database:
        tables = database.execute("SELECT table_name FROM gpkg_contents").fetchall()
        rows = [row for (name,) in tables for row in database.execute(f'SELECT * FROM "{name}"')]
    return " ".join([text, *(str(cell) for row in rows for cell in row if type(cell) is not bytes)])


def _vertices(path):
    source = ogr.Open(str(path)) if path.suffix in (".gpkg", ".shp", ".geojson") else ()
    vertices = []
    for layer in source:
        shapes = [f.GetGeometryRef().Clone() for f in layer if f.GetGeometryRef() is not None]
        to_town = _transform(layer.GetSpatialRef(), _crs(UTM)) if shapes else None
        for shape in shapes:
            shape.Transform(to_town)
            vertices += re.findall(r"(-?[\d.]+) (-?[\d.]+)", shape.ExportToWkt())
            vertices.append(shape.Centroid().GetPoint_2D())  # where a label stands
    return np.array(vertices, dtype=float)


def _crs(epsg):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


_transform = osr.CoordinateTransformation
