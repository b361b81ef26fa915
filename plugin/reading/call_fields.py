"""Which fields of a call log or a district layer hold what."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any

import numpy as np

from ...core.demand.estimation import MAX_CALL_TYPES
from ...core.demand.log import STAGES
from ...core.errors import InputError
from ...core.parsing.cells import text_column
from ...core.parsing.stamps import split_stamps
from ...core.text import folded
from .records import as_text
from .source_file import table_behind

STAGE_PARAMETERS = {stage: f"{stage.upper()}_FIELD" for stage in STAGES}
_SAMPLE_ROWS = 300

# Patterns for names without case, accents or separators. Among time fields the first to match
# takes the field, so “chegada hospital” is gone before “chegada” is looked for.
_STAGE_NAMES = {
    "FREE_FIELD": "free|availab|clear|inservice|libera|livre|disponiv|cheg.*base|retorno|termino",
    "AT_HOSPITAL_FIELD": "^(?!.*(sai|left|leav|depart)).*(hosp|destin)",
    "LEFT_SCENE_FIELD": "(left|leave|depart).*scene|transport|sai.*(local|cena)",
    "ON_SCENE_FIELD": "scene|arriv|chegada|nolocal",
    "EN_ROUTE_FIELD": "enroute|respon|mobile|^(?!.*(hosp|destin)).*saida|deslocamento|partida",
    "DISPATCHED_FIELD": "dispatch|assign|despach|aciona|empenh|envio",
}
_RECEIVED = ("receiv|receb|abertura|solicita", "call|chamad|ocorrencia|incident|creat", "")
_COORDINATES = {
    "X_FIELD": ("longitude", "^(lon|long|lng)$", "^(x|coordx|xcoord|pointx|utmx|utme|easting)$"),
    "Y_FIELD": ("latitude", "^lat$", "^(y|coordy|ycoord|pointy|utmy|utmn|northing)$"),
}
_ID = "(id|n|no|nr|num|number|numero|cod|codigo)(d[aeo])?"
_UNIT = "(unit|vehicle|ambulance|viatura|unidade|ambulancia|veiculo|vtr)"
_OTHER_NAMES = {
    "CALL_ID_FIELD": (
        f"^(call|chamad[ao]){_ID}$|^{_ID}(call|chamad[ao])$",
        f"^(incident|ocorrencia){_ID}$|^{_ID}(incident|ocorrencia)$",
        "^(protocolo|ocorrencia)$",
    ),
    "UNIT_TYPE_FIELD": (f"^{_UNIT}(type|tipo)$|^tipo(d[aeo])?{_UNIT}$",),
    "UNIT_FIELD": (f"^{_UNIT}({_ID}|name)?$|^{_ID}{_UNIT}$", "^(callsign|prefixo)$"),
    "TYPE_FIELD": (
        "^finalpriority$",
        "^(priority|prioridade|gravidade|risco)$",
        "^(calltype|type|tipo|tipo(d[aeo])?(chamad[ao]|ocorrencia|atendimento))$",
    ),
    "CALL_DISTRICT_FIELD": ("^(nome|nm)?(bairro|district|distrito|neighbou?rhood)(name)?$",),
}
_DISTRICT_NAMES = (
    "^(name|nome|nombre)$",
    "^(nome|nm|name)?(d[aeo])?(bairro|distri[ct]+o?|neighbo|nhood|zona|zone)[a-z]*$",
    "name|nome|^nm",
    "geoid|setor|tract|^cd|cod|^id$",
)
_POPULATION = (
    r"^(t|tot|total)?pop(ulation|ulacao|ulaca|ulatio)?(tot|total)?\d*$|habitantes|^hab$",
)


def call_field_names(layer: Any) -> list[str]:
    """The true headers of a QgsVectorLayer's file, where QGIS takes a title for them."""
    return list(_sample(layer))


def guess_call_parameters(layer: Any) -> dict[str, str]:
    """Parameter name → field of this QgsVectorLayer."""
    columns = _sample(layer)
    guesses = _time_fields(columns)
    if not layer.isSpatial():
        guesses.update(coordinate_fields(list(columns)))
    for parameter, patterns in _OTHER_NAMES.items():
        free = [name for name in columns if name not in guesses.values() and any(columns[name])]
        if parameter == "TYPE_FIELD":
            free = [name for name in free if len(set(columns[name])) <= MAX_CALL_TYPES / 4]
        if found := _first_match(free, patterns):
            guesses[parameter] = found
    return guesses


def guess_district_parameters(layer: Any) -> dict[str, str]:
    """Parameter name → field of this QgsVectorLayer or feature source."""
    columns = _feature_sample(layer)
    telling = [name for name, texts in columns.items() if len(set(texts) - {""}) > len(texts) / 2]
    worded = [name for name in telling if all(re.search(r"[^\W\d]", t) for t in columns[name])]
    counts = [name for name, texts in columns.items() if re.fullmatch(r"[\d.]+", "".join(texts))]
    guesses = {
        "DISTRICT_NAME_FIELD": _first_match(telling, _DISTRICT_NAMES) or _first_match(worded, [""]),
        "POPULATION_FIELD": _first_match(counts, _POPULATION),
    }
    return {parameter: name for parameter, name in guesses.items() if name}


def coordinate_fields(names: Sequence[str]) -> dict[str, str]:
    """X_FIELD and Y_FIELD, or neither."""
    for patterns in zip(*_COORDINATES.values()):
        x, y = (_first_match(names, [pattern]) for pattern in patterns)
        if x and y and x != y:
            return {"X_FIELD": x, "Y_FIELD": y}
    return {}


def _time_fields(columns: dict[str, list[str]]) -> dict[str, str]:
    dated, timed = [], []
    for name, texts in columns.items():
        if any(texts):
            parts = split_stamps(name, text_column(texts))
            given = max(np.count_nonzero(~parts.is_blank), 1)
            is_number = all(re.fullmatch(r"[\d.,]*", text) for text in texts)
            if is_number and not re.search("dat|time|hora|^dt|receiv|receb", _key(name)):
                continue
            dated += [name] if np.count_nonzero(parts.year > 0) > given / 2 else []
            timed += [name] if np.count_nonzero(parts.clock_minutes > 0) > given / 2 else []
    guesses: dict[str, str] = {}
    for parameter, pattern in _STAGE_NAMES.items():
        if found := _first_match(timed, [pattern]):
            guesses[parameter] = found
            timed.remove(found)
    days = [name for name in dated if name not in timed and name not in guesses.values()]
    time = _first_match(timed, _RECEIVED) or guesses.get("DISPATCHED_FIELD")
    day = _first_match(days, _RECEIVED)
    if time and day and time not in dated:
        guesses["DATE_FIELD"] = day
    if time or day:
        guesses["TIME_FIELD"] = time or day or ""
    return guesses


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", folded(name))


def _first_match(names: Sequence[str], patterns: Iterable[str]) -> str | None:
    matches = (name for pattern in patterns for name in names if re.search(pattern, _key(name)))
    return next(matches, None)


def _sample(layer: Any) -> dict[str, list[str]]:
    try:
        table = table_behind(layer.providerType(), layer.source())
        if table is not None:
            rows = [cells for _, cells in islice(table.numbered_rows(), _SAMPLE_ROWS)]
            return {
                name: [row[at].strip() for row in rows] for at, name in enumerate(table.headers)
            }
    except InputError:
        return {name: [] for name in layer.fields().names()}  # the build will name the cause
    return _feature_sample(layer)


def _feature_sample(layer: Any) -> dict[str, list[str]]:
    rows = [feature.attributes() for feature in islice(layer.getFeatures(), _SAMPLE_ROWS)]
    names = layer.fields().names()
    return {name: [as_text(row[at]) for row in rows] for at, name in enumerate(names)}
