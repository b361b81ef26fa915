"""Which fields of a road layer hold what."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from typing import Any

from ..compat import none_if_null
from .layer import LayerInput
from .road_columns import OSM_FIELDS, RoadColumn
from .road_directions import USUAL_NAMES, cost_fields, is_understood, may_hold_directions
from .road_levels import may_hold_levels
from .road_tags import PACKED_FIELDS
from .road_values import name_key

# Whole names, without case, accents or separators; the likeliest first.
_USUAL_NAMES = {
    "SPEED_FIELD": "speedkmh speedkph speedmph speed velocidade velocidadekmh velkmh kmh kph mph "
    "maxspeed speedlimit speedlimitmph velmax velocidademaxima velocidad",
    "ROAD_CLASS_FIELD": "highway fclass roadclass classcode class classe hierarquia roadtype "
    "tipovia funcclass",
    "BRIDGE_FIELD": "bridge isbridge ponte viaduto",
    "TUNNEL_FIELD": "tunnel istunnel tunel",
}
_SAMPLE_ROADS = 1000


def guess_road_parameters(layer: Any) -> dict[str, str]:
    """Parameter name → field of this QgsVectorLayer, for those that have a usual name."""
    names = layer.fields().names()
    guessed = _usual_fields(names)
    oneway = [name for name in names if name_key(name) in USUAL_NAMES.split()]
    # Between several, the run decides from all their values.
    if len(oneway) == 1 and not cost_fields(names):
        column = _sample(layer.getFeatures(), oneway)[oneway[0]]
        if is_understood(oneway[0], column):
            guessed["ONEWAY_FIELD"] = oneway[0]
    return guessed


def fields_by_part(layer: LayerInput, chosen: Mapping[str, str]) -> dict[str, str]:
    """The chosen fields, and otherwise those with the usual names, by parameter or `name_key`."""
    known = (*OSM_FIELDS, *PACKED_FIELDS)
    return {
        **{name_key(name): name for name in layer.field_names if name_key(name) in known},
        **_usual_fields(layer.field_names),
        **{parameter: layer.field(name) for parameter, name in chosen.items()},
    }


def possible_fields(layer: LayerInput) -> list[str]:
    """Those that may tell of directions or levels, by their names or their first values."""
    names = layer.field_names
    # An OpenStreetMap file would be parsed twice over, to no purpose.
    sample = _sample(() if "other_tags" in names else layer.features(), names)
    return [
        name
        for name, column in sample.items()
        if may_hold_directions(name, column.keys) or may_hold_levels(name, column.keys)
    ] + list(cost_fields(names))


def _sample(features: Iterable[Any], names: Sequence[str]) -> dict[str, RoadColumn]:
    first = list(islice(features, _SAMPLE_ROADS))
    return {name: RoadColumn.of([none_if_null(road[name]) for road in first]) for name in names}


def _usual_fields(field_names: Sequence[str]) -> dict[str, str]:
    by_key = {name_key(name): name for name in field_names}
    found = {
        parameter: [by_key[key] for key in keys.split() if key in by_key]
        for parameter, keys in _USUAL_NAMES.items()
    }
    return {parameter: names[0] for parameter, names in found.items() if names}
