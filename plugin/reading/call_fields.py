"""Which fields of a call log and of a district layer hold what, for the dock and the build."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.demand.estimation import MAX_CALL_TYPES
from ...core.errors import InputError
from ...core.parsing.names import spelled
from .guessing.clocks import find_clocks
from .guessing.district_names import guess_district_names
from .guessing.guesses import Guesses, first_match
from .guessing.ids import ID, guess_id
from .guessing.population import guess_population
from .guessing.positions import AXES, coordinate_fields, guess_positions
from .guessing.samples import (
    CallSample,
    DistrictSample,
    sample_attributes,
    sample_calls,
    sample_districts,
)
from .guessing.stages import MOMENTS
from .guessing.times import guess_times, received_minutes
from .layer import layer_input

__all__ = [
    "CallSample",
    "DistrictSample",
    "Guesses",
    "call_field_names",
    "coordinate_fields",
    "guess_call_parameters",
    "guess_district_parameters",
    "guess_fields",
    "sample_calls",
    "sample_districts",
]

DISTRICT_PARAMETERS = ("DISTRICT_NAME_FIELD", "POPULATION_FIELD")
_UNIT = "(unit|vehicle|ambulance|viatura|unidade?|ambulancia|veiculo|vehiculo|vtr)"
_CLASS_NAMES = {
    "UNIT_TYPE_FIELD": (f"^{_UNIT}(type|tipo)$|^tipo(d[aeo])?{_UNIT}$",),
    "UNIT_FIELD": (f"^{_UNIT}({ID}|name)?$|^{ID}{_UNIT}$", "^(callsign|prefixo)$"),
    "TYPE_FIELD": (
        "^finalpriority$",
        "^(priority|prioridade?|gravidade|gravedad|risco)$",
        "^(calltype|type|tipo|tipo(d[aeo])?(chamad[ao]|ocorrencia|atendimento))$",
    ),
}


def guess_fields(
    calls: CallSample | None,
    districts: DistrictSample | None,
    chosen: Mapping[str, str],
    *,
    keeps_ids: bool = False,
) -> Guesses:
    """`chosen` has the user's fields by parameter name, with "" where none is wanted.

    A chosen field that its sample lacks is taken on trust. Scripts name atoms by their ids, so
    `keeps_ids` takes a district's code before its name if that comes first and the log allows.
    """
    known, trusted = _respelled(calls, districts, chosen)
    found = Guesses({key: name for key, name in known.items() if name})
    taken: set[str] = set()
    if calls is not None:
        timed = {known[key] for key in ("DATE_FIELD", *MOMENTS) if key in known}
        clocks = find_clocks(calls, timed)
        guess_times(calls, clocks, known, found)
        guess_positions(calls, districts.regions if districts else {}, clocks, known, found)
        taken = {*clocks, *(found.used.get(axis, "") for axis in AXES)}
        _guess_classes(calls, taken, known, found)
        taken |= {found.used.get(key, "") for key in _CLASS_NAMES}
        guess_id(calls, received_minutes(clocks, found.used), taken, known, found)
        taken.add(found.used.get("CALL_ID_FIELD", ""))
    guess_district_names(calls, districts, taken, known, found, keeps_ids)
    if districts is not None:
        guess_population(districts, known, found)
    found.fields.update(trusted)
    return found


def call_field_names(layer: Any) -> list[str]:
    """The true headers of a QgsVectorLayer's file, where QGIS takes a title for them."""
    log = layer_input(layer)
    try:
        table = log.table(is_log=True)
    except InputError:
        table = None  # the build will name the cause
    return list(table.headers if table else log.field_names)


def guess_call_parameters(layer: Any, districts: Any = None) -> dict[str, str]:
    """Parameter name → field of this QgsVectorLayer. Of rival stamps it takes the likeliest."""
    region = None if districts is None else sample_districts(layer_input(districts))
    found = guess_fields(_calls_of(layer), region, {})
    stamps = {key: names[0] for key, names in found.rivals.items() if key in MOMENTS}
    return {k: v for k, v in {**found.fields, **stamps}.items() if k not in DISTRICT_PARAMETERS}


def guess_district_parameters(layer: Any, calls: Any = None) -> dict[str, str]:
    """Parameter name → field of this QgsVectorLayer or feature source."""
    if isinstance(layer, QgsVectorLayer):
        sample = sample_districts(layer_input(layer))
    else:
        sample = sample_attributes(layer)
    found = guess_fields(None if calls is None else _calls_of(calls), sample, {})
    return {key: name for key, name in found.fields.items() if key in DISTRICT_PARAMETERS}


def _calls_of(layer: Any) -> CallSample | None:
    try:
        return sample_calls(layer_input(layer))
    except InputError:
        return None


def _respelled(
    calls: CallSample | None, districts: DistrictSample | None, chosen: Mapping[str, str]
) -> tuple[dict[str, str], dict[str, str]]:
    """The choices as the samples spell them, with "" for those they lack; and these as given."""
    known, trusted = {}, {}
    for key, name in chosen.items():
        sample = districts if key in DISTRICT_PARAMETERS else calls
        own = spelled(name, sample.columns) if sample and name else None
        known[key] = own or (calls.aliases.get(name, "") if calls and sample is calls else "")
        if name and not known[key]:
            trusted[key] = name
    return known, trusted


def _guess_classes(
    calls: CallSample, taken: set[str], chosen: Mapping[str, str], found: Guesses
) -> None:
    for parameter, patterns in _CLASS_NAMES.items():
        free = [name for name in calls.columns if name not in {*taken, *found.used.values()}]
        free = [name for name in free if calls.variety(name)]
        if parameter == "TYPE_FIELD":
            free = [name for name in free if _has_few_classes(calls, name)]
        if parameter not in chosen and (name := first_match(free, patterns)):
            found.fields[parameter] = name


def _has_few_classes(calls: CallSample, name: str) -> bool:
    """Leaving aside rare ones, which a large sample has more of."""
    counts = Counter(calls.keys[name]).values()
    common = sum(count > calls.rows / 300 for count in counts)
    return common <= MAX_CALL_TYPES / 4 and len(counts) <= MAX_CALL_TYPES / 2
