"""Which fields of a road layer hold what."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from ...core.text import folded

# Whole names, without case, accents or separators; the likeliest first.
_USUAL_NAMES = {
    "SPEED_FIELD": "speedkmh speedkph speedmph speed velocidade velocidadekmh velkmh kmh kph mph "
    "maxspeed speedlimit speedlimitmph velmax velocidademaxima velocidad",
    "ROAD_CLASS_FIELD": "highway fclass roadclass classcode class classe hierarquia roadtype "
    "tipovia funcclass",
    "ONEWAY_FIELD": "oneway maounica sentidounico sentido",
    "BRIDGE_FIELD": "bridge isbridge ponte viaduto",
    "TUNNEL_FIELD": "tunnel istunnel tunel",
}


def guess_road_parameters(layer: Any) -> dict[str, str]:
    """Parameter name → field of this QgsVectorLayer, for those that have a usual name."""
    return usual_fields(layer.fields().names())


def usual_fields(field_names: Sequence[str]) -> dict[str, str]:
    by_key = {re.sub(r"[\W_]", "", folded(name)): name for name in field_names}
    found = {
        parameter: [by_key[key] for key in keys.split() if key in by_key]
        for parameter, keys in _USUAL_NAMES.items()
    }
    return {parameter: names[0] for parameter, names in found.items() if names}
