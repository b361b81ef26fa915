"""The many ways in which road layers spell names, lists, speeds and classes."""

from __future__ import annotations

import re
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

NO = frozenset({"", "no", "n", "nao", "false", "falso", "0", "none"})
YES = frozenset({"yes", "y", "sim", "s", "si", "true", "verdadeiro", "1"})
_BLANKS = ("nan", "null", "<na>")
# As Python and JSON, PostgreSQL, and GDAL print a list.
_LIST = re.compile(r"\[(.*)\]|\{(.*)\}|\(\d+:(.*)\)")
_SPEED = re.compile(r"(\d+(?:[.,]\d+)?) ?(mph|mi/h|km/h|km/hr|kmh|kph|km)?")


def name_key(name: str) -> str:
    """A field's name without case, accents or separators."""
    return re.sub(r"[\W_]", "", folded(name))


def name_words(name: str) -> set[str]:
    return set(re.findall(r"[a-z]+", folded(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))))


def key_of(value: Any) -> str:
    """One spelling for a cell, be it text, a number or a truth value. A list is "a;b"."""
    text = "" if value is None else folded(str(value))
    if listed := _LIST.fullmatch(text):
        items = (key_of(item.strip(" '\"")) for item in "".join(listed.groups("")).split(","))
        return ";".join(filter(None, items))
    if text in _BLANKS:
        return ""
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
