"""The synthetic town that ships with the plugin."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..core.text import tr
from .resources import RESOURCES

SAMPLE_PATH = RESOURCES / "sample" / "town.gpkg"
_LAYERS = ("districts", "calls", "roads", "stations", "candidates", "hospitals")
_STANDARD_MINUTES = 12


def sample_parameters(path: str | Path = SAMPLE_PATH) -> dict[str, Any]:
    """The inputs of hypercube:buildstudy for the sample, or for a copy of it at `path`."""
    return {
        "NAME": tr("{town} (synthetic sample)", town="Vila Sintética"),
        **{name.upper(): f"{path}|layername={name}" for name in _LAYERS},
        "DISTRICT_NAME_FIELD": "name",
        "POPULATION_FIELD": "population",
        "CALL_ID_FIELD": "call_id",
        "TYPE_FIELD": "call_type",
        "UNIT_FIELD": "unit_id",
        "UNIT_TYPE_FIELD": "unit_type",
        "TIME_FIELD": "received",
        "DISPATCHED_FIELD": "dispatched",
        "EN_ROUTE_FIELD": "en_route",
        "ON_SCENE_FIELD": "on_scene",
        "LEFT_SCENE_FIELD": "left_scene",
        "AT_HOSPITAL_FIELD": "at_hospital",
        "FREE_FIELD": "free",
        "SPEED_FIELD": "speed_kmh",
        "ROAD_CLASS_FIELD": "class",
        "ONEWAY_FIELD": "oneway",
        "STATION_NAME_FIELD": "name",
        "UNITS_FIELD": "units",
        "CAPACITY_FIELD": "capacity",
        "CANDIDATE_NAME_FIELD": "name",
        "THRESHOLD": _STANDARD_MINUTES,
        "CALL_RULES": [
            *("advanced", "USA, USB", 1, _STANDARD_MINUTES),
            *("basic", "USB", 2, _STANDARD_MINUTES),
        ],
    }
