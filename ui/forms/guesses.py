"""Guesses which of the project's layers and fields a study is built from."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from ...core.errors import InputError
from ...core.text import folded
from ...plugin.reading import call_fields
from ...plugin.reading.guessing.samples import sample_calls, sample_districts
from ...plugin.reading.layer import layer_input
from ...plugin.reading.road_fields import guess_road_parameters
from ...plugin.reading.sites import guess_station_parameters

# Parts of layer names, in English, Portuguese and Spanish.
_USUAL_NAMES = {
    "DISTRICTS": "district neighbo zone tract bairro distrito setor barrio zona",
    "CALLS": "call incident chamad ocorrencia atendimento llamada",
    "ROADS": "road street highway rua vias viari logradouro calle",
    "STATIONS": "station base posto estacion",
    "CANDIDATES": "candidat",
    "HOSPITALS": "hospita",
}
_ANY_SOLE_LAYER_WILL_DO = ("DISTRICTS", "ROADS")
_FIELD_GUESSERS: dict[str, Callable[[Any], dict[str, Any]]] = {
    "ROADS": guess_road_parameters,
    "STATIONS": guess_station_parameters,
}
LAYER_PARAMETERS = tuple(_USUAL_NAMES)


def layers_of(box: Any) -> list[Any]:
    """Those that a QgsMapLayerComboBox offers."""
    return [layer for layer in map(box.layer, range(box.count())) if layer is not None]


def guess_layer(parameter: str, layers: Sequence[Any]) -> Any:
    """Among layers of the right geometry; None if nothing speaks for one."""
    words = _USUAL_NAMES[parameter].split()
    named = [layer for layer in layers if any(word in folded(layer.name()) for word in words)]
    if parameter == "STATIONS":
        named = [layer for layer in named if "candidat" not in folded(layer.name())]
    if not named and len(layers) == 1 and parameter in _ANY_SOLE_LAYER_WILL_DO:
        return layers[0]
    return named[0] if named else None


def guess_fields(parameter: str, layer: Any) -> dict[str, Any]:
    guesser = _FIELD_GUESSERS.get(parameter)
    return guesser(layer) if guesser and layer is not None and layer.isValid() else {}


def guess_demand_fields(districts: Any, calls: Any) -> dict[str, Any]:
    """Each of the two layers tells of the other. Fields with a rival are left to the user."""
    areas, log = (
        layer_input(x) if x is not None and x.isValid() else None for x in (districts, calls)
    )
    try:
        samples = sample_calls(log) if log else None, sample_districts(areas) if areas else None
        return call_fields.guess_fields(*samples, {}).fields
    except InputError:  # the preview names the cause
        return {}
