"""San Francisco's files as the parameters of a build, and its ambulances as a service."""

from __future__ import annotations

import json
from pathlib import Path

import numpy as np
from shapely.geometry import mapping, shape
from shapely.ops import unary_union

# An assumption: the data do not say how many ambulances there are, or where they wait.
UNITS = 28
STANDARD_MINUTES = 8
_KMH_BY_CLASS = {"1": 80, "2": 50, "3": 45, "4": 40, "5": 30, "6": 45, "0": 20}
AMBULANCES = "unit_type IN ('MEDIC', 'PRIVATE')"
STAMPS = {
    "DISPATCHED_FIELD": "dispatch_timestamp",
    "EN_ROUTE_FIELD": "response_timestamp",
    "ON_SCENE_FIELD": "on_scene_timestamp",
    "FREE_FIELD": "available_timestamp",
}


def inputs(city: Path, rows: str, districts: str = "tracts.zip") -> dict:
    """`rows` is the filter on the log."""
    return {
        "DISTRICTS": str(city / districts),
        "CALLS": str(city / "calls.csv"),
        "TIME_FIELD": "received_timestamp",
        "X_FIELD": "longitude",
        "Y_FIELD": "latitude",
        "CALL_FILTER": rows,
        "CALL_ID_FIELD": "call_number",
        "ROADS": str(city / "roads.geojson"),
        "ROAD_CLASS_FIELD": "CLASSCODE",
        "CLASS_SPEEDS": [cell for row in _KMH_BY_CLASS.items() for cell in row],
        "STATIONS": str(city / "stations.geojson"),
    }


def service(city: Path, folder: Path, districts: str = "tracts.zip", units: int = UNITS) -> dict:
    """A build of the ambulances' calls, with a unit at each of the first stations of the file."""
    stations = json.loads((city / "stations.geojson").read_text("utf-8"))
    for at, station in enumerate(stations["features"]):
        station["properties"]["units"] = int(at < units)
    path = folder / f"stations-{units}.geojson"
    path.write_text(json.dumps(stations), "utf-8")
    fleet = {"STATIONS": str(path), "UNITS_FIELD": "units"}
    return {**inputs(city, AMBULANCES, districts), **STAMPS, **fleet, "THRESHOLD": STANDARD_MINUTES}


def road_sites(city: Path, folder: Path, count: int) -> str:
    """A layer of seeded candidate sites on the roads."""
    roads = json.loads((city / "roads.geojson").read_text("utf-8"))["features"]
    lines = [shape(road["geometry"]) for road in roads if road["geometry"]]
    chosen = np.random.default_rng(0).choice(len(lines), count, replace=False)
    return _layer(folder / "sites.geojson", [lines[at].representative_point() for at in chosen])


def outline(city: Path, folder: Path) -> str:
    areas = json.loads((city / "neighbourhoods.geojson").read_text("utf-8"))["features"]
    whole = unary_union([shape(area["geometry"]).buffer(1e-6) for area in areas])
    return _layer(folder / "outline.geojson", [whole])


def _layer(path: Path, shapes: list) -> str:
    features = [
        {"type": "Feature", "properties": {"name": f"{path.stem} {at}"}, "geometry": mapping(each)}
        for at, each in enumerate(shapes, 1)
    ]
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), "utf-8")
    return str(path)
