"""The many ways in which road layers spell speeds, directions, bridges and classes."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

from ...core.text import folded

KMH_PER_MPH = 1.609344
MOST_KMH = 200.0  # beyond this a number is a code for "unknown", such as 999

# Assumed speeds for OpenStreetMap's roads.
OSM_SPEEDS_KMH = {
    "motorway": 90.0,
    "motorway_link": 50.0,
    "trunk": 70.0,
    "trunk_link": 45.0,
    "primary": 50.0,
    "primary_link": 40.0,
    "secondary": 45.0,
    "secondary_link": 35.0,
    "tertiary": 40.0,
    "tertiary_link": 30.0,
    "busway": 40.0,
    "unclassified": 30.0,
    "residential": 30.0,
    "service": 15.0,
    "living_street": 15.0,
    "track": 15.0,
    **{f"track_grade{grade}": 15.0 for grade in range(1, 6)},
}
OSM_PATHS = frozenset(
    ("footway", "path", "steps", "cycleway", "bridleway", "pedestrian", "corridor", "platform")
) | {
    "elevator",
    "construction",
    "proposed",
    "abandoned",
    "raceway",
    "bus_guideway",
    "planned",
    "razed",
}

_NO = frozenset({"", "no", "n", "nao", "false", "falso", "0", "none", "null"})
_YES = frozenset({"yes", "y", "sim", "s", "si", "true", "verdadeiro", "1"})
_DIRECTIONS = {
    **dict.fromkeys(_NO, 0),
    **dict.fromkeys(("b", "both", "2", "two-way", "two way", "twoway", "ambos"), 0),
    **dict.fromkeys(("reversible", "alternating", "duplo", "dupla", "mao dupla"), 0),
    **dict.fromkeys(_YES, 1),
    **dict.fromkeys(("f", "ft", "forward", "one-way", "one way", "oneway"), 1),
    **dict.fromkeys(("unico", "unica", "mao unica", "sentido unico"), 1),
    **dict.fromkeys(("-1", "t", "tf", "reverse", "backward"), -1),
}
_SPEED = re.compile(r"(\d+(?:[.,]\d+)?) ?(mph|mi/h|km/h|km/hr|kmh|kph|km)?")
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')


def key_of(value: Any) -> str:
    """One spelling for a cell, whether it came as text, a number or a truth value."""
    if value is None or value != value:
        return ""
    text = folded(str(value))
    return text[:-2] if re.fullmatch(r"-?\d+\.0", text) else text


def speed_kmh(key: str, *, in_mph: bool = False) -> float | None:
    """None where no speed is stated. Of several, as in "50;80", the lowest counts."""
    found = [_SPEED.fullmatch(part.strip()) for part in re.split(r"[;|]", key)]
    stated = [(float(match[1].replace(",", ".")), match[2]) for match in found if match]
    shared_unit = next((unit for _, unit in stated if unit), "mph" if in_mph else "km/h")
    speeds = [
        value * (KMH_PER_MPH if (unit or shared_unit).startswith("m") else 1)
        for value, unit in stated
    ]
    return min((speed for speed in speeds if 0 < speed <= MOST_KMH), default=None)


def direction(key: str) -> int | None:
    """1 as drawn, -1 against that, 0 both ways; None for an unknown spelling."""
    return _DIRECTIONS.get(key)


def closed_key(keys: Collection[str]) -> str | None:
    """Beside FT and TF, as ArcGIS writes them, N means that neither way is open."""
    return "n" if "ft" in keys or "tf" in keys else None


def is_marked(key: str) -> bool:
    """Whether a bridge or tunnel field says yes. Shapefiles of OpenStreetMap write T and F."""
    return key not in _NO and key not in ("f", "building_passage")


def osm_tags(text: str | None) -> dict[str, str]:
    """The tags that GDAL packs into `other_tags`."""
    return dict(_TAG.findall(text)) if text else {}
