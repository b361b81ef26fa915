"""San Francisco's files as the parameters of a build, and its ambulances as a service."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.system import System

from .build import build

# An assumption: the data do not say how many ambulances there are, or where they wait.
UNITS = 28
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


def built(parameters: dict) -> Study:
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "study.gpkg")
        build({**parameters, "OUTPUT": path})
        return read_study(path)


def san_francisco(data: Path) -> System:
    """The units start at the first stations of the file, and may stand at any."""
    times = {"SERVICE_MINUTES": 60.3, "SETUP_MINUTES": 0, "THRESHOLD": 5}
    system = built({**inputs(data / "san-francisco", AMBULANCES), **times}).system()
    return replace(system, units=system.units[:UNITS])
