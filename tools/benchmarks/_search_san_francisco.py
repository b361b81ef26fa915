"""San Francisco's ambulance calls, as a service of 28 units that may stand at any fire station."""

from __future__ import annotations

import tempfile
from dataclasses import replace
from pathlib import Path

from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.system import System

from .build import build

# An assumption: the data do not say how many ambulances there are, or where they wait.
UNITS = 28
_KMH_BY_CLASS = {"1": 80, "2": 50, "3": 45, "4": 40, "5": 30, "6": 45, "0": 20}


def san_francisco(data: Path) -> System:
    """The units start at the first stations of the file."""
    city = data / "san-francisco"
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder) / "study.gpkg")
        build(
            {
                "DISTRICTS": str(city / "tracts.zip"),
                "CALLS": str(city / "calls.csv"),
                "TIME_FIELD": "received_timestamp",
                "X_FIELD": "longitude",
                "Y_FIELD": "latitude",
                "CALL_FILTER": "unit_type IN ('MEDIC', 'PRIVATE')",
                "CALL_ID_FIELD": "call_number",
                "ROADS": str(city / "roads.geojson"),
                "ROAD_CLASS_FIELD": "CLASSCODE",
                "CLASS_SPEEDS": [cell for row in _KMH_BY_CLASS.items() for cell in row],
                "STATIONS": str(city / "stations.geojson"),
                "SERVICE_MINUTES": 60.3,
                "SETUP_MINUTES": 0,
                "THRESHOLD": 5,
                "OUTPUT": path,
            }
        )
        system = read_study(path).system()
    return replace(system, units=system.units[:UNITS])
