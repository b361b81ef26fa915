"""Makes today's fleet and its dispatch rules from what a user says about them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from .arrays import weighted_mean
from .demand.measured_times import StageMinutes
from .hypercube.evaluation import solve
from .hypercube.measures import measure
from .performance import Performance
from .system import CallType, DispatchRule, System, Unit
from .text import folded, tr

_MOST_UNITS_IN_AN_ENTRY = 99
# A type with fewer trips in the log takes the times of the whole fleet.
_FEWEST_DISPATCHES = 30
_COUNT_FIRST = re.compile(r"(\d+)\s*[x×*]?\s*(\D.*)?")
_COUNT_LAST = re.compile(r"(.+?)\s*(?:[:=×*]|\sx)\s*(\d+)")
# "USB 02" and "USB-2" name one unit. "USB 2" may as well mean two, and is refused.
_CALL_SIGN = re.compile(r"(\D+?)(?:\s*-\s*|\s*0)\d+")
_NO_UNITS = re.compile(r"|[-–]|(none|no|nil|zero|nao|nenhuma?|sem|empty|vazi[ao])( \D*)?")
_NUMBER_WORDS = ("one uma", "two dois duas", "three tres", "four quatro", "five cinco", "six seis")
_COUNTS = {word: count for count, words in enumerate(_NUMBER_WORDS, 1) for word in words.split()}
_ADVANCED = ("usa", "als", "sav", "advanced", "avancad", "suporte avancado")
_BASIC = ("usb", "bls", "sbv", "basic", "suporte basico")


def parse_units(text: str) -> list[str] | None:
    """The type of each unit in "USA, USB, USB", "1 USA + 2 USB" or "3"; None if unclear."""
    text = re.sub(r"^(\d+)[.,]0+$", r"\1", text.strip())
    if re.search(r"(?:^|[,;+]\s*)\d+[.,]\d|^[-−]\s*\d", text):  # a fraction, or negative
        return None
    types: list[str] = []
    for entry in re.split(r"[,;+/\n]|\s(?:and|e)\s", text):
        count, name = _count_and_type(" ".join(entry.split()))
        if count > _MOST_UNITS_IN_AN_ENTRY or re.search(r"\d", name):
            return None
        types += [name] * count
    return types


def _count_and_type(entry: str) -> tuple[int, str]:
    if _NO_UNITS.fullmatch(folded(entry)):
        return 0, ""
    first, _, rest = entry.partition(" ")
    if folded(first) in _COUNTS:
        return _COUNTS[folded(first)], rest
    if match := _COUNT_FIRST.fullmatch(entry):
        return int(match[1]), match[2] or ""
    if match := _COUNT_LAST.fullmatch(entry):
        return int(match[2]), match[1]
    match = _CALL_SIGN.fullmatch(entry)
    return 1, match[1] if match else entry


def numbered_units(stands: Iterable[tuple[str, str]], service_rate: float) -> tuple[Unit, ...]:
    """One unit for each (site id, unit type), numbered within its type."""
    counts: Counter[str] = Counter()
    spellings: dict[str, str] = {}
    units = []
    for site, name in stands:
        name = spellings.setdefault(folded(name), name)
        counts[name] += 1
        unit_id = f"{name} {counts[name]}" if name else tr("Unit {n}", n=counts[name])
        units.append(Unit(unit_id, service_rate, site, name))
    return tuple(units)


def with_samu_rule(
    call_types: Sequence[CallType], unit_types: Sequence[str]
) -> tuple[CallType, ...] | None:
    """The usual two-tier rule, if the names of both calls and units are plainly two-tier."""
    units, calls = _levels(unit_types), _levels([kind.id for kind in call_types])
    if units is None or calls is None:
        return None
    advanced, basic = units
    return tuple(
        replace(kind, rule=DispatchRule((advanced, basic)), priority=1)
        if kind.id in calls[0]
        else replace(kind, rule=DispatchRule((basic,)), priority=2)
        for kind in call_types
    )


def _levels(names: Sequence[str]) -> tuple[tuple[str, ...], tuple[str, ...]] | None:
    advanced = tuple(name for name in names if folded(name).startswith(_ADVANCED))
    basic = tuple(name for name in names if folded(name).startswith(_BASIC))
    return (advanced, basic) if advanced and basic and len(advanced + basic) == len(names) else None


def logged_times(
    name: str, by_name: Mapping[str, StageMinutes], overall: StageMinutes
) -> list[StageMinutes]:
    """The times to go by for a type of unit or call, the best first."""
    own = [times for key, times in by_name.items() if folded(key) == folded(name)]
    return [*(times for times in own if times.dispatches >= _FEWEST_DISPATCHES), overall]


def with_modelled_travel(system: System) -> tuple[Unit, ...]:
    """The units, with today's modelled travel taken as the travel in their service time.

    Today's placement then keeps the service time that was given, on average over each unit
    type, and calibration changes it only as trips get longer or shorter.
    """
    if all(unit.travel_in_service is not None for unit in system.units):
        return system.units
    performance = uncalibrated(system)
    types = np.array([unit.type for unit in system.units])
    units = []
    for unit in system.units:
        trips = performance.calls_per_day * (types == unit.type)
        minutes = float(weighted_mean(performance.unit_travel, trips))
        usable = unit.travel_in_service is None and minutes < unit.service_minutes
        units.append(replace(unit, travel_in_service=minutes) if usable else unit)
    return tuple(units)


def uncalibrated(system: System) -> Performance:
    """With service times as given and no queue, which has an answer even for too small a fleet."""
    fixed = tuple(replace(unit, travel_in_service=None) for unit in system.units)
    today = replace(system, units=fixed, queue_capacity=0)
    return measure(today, solve(today, "approximate"))
