"""Checks that a service makes sense before any model is given it."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from numbers import Real

import numpy as np

from .arguments import real
from .arrays import Floats
from .dispatch.ranks import NEVER, preference_ranks
from .errors import InputError
from .naming import call_type_name
from .overload import check_load
from .system import CallType, System, Unit
from .text import listing, number, tr, trn

__all__ = ["check_fleet_size", "check_load", "check_system", "refuse", "with_threshold"]

MOST_UNITS = 5_000  # the work of the approximation grows with the cube of their number
_MOST_PROBLEMS = 10
_MOST_SPREAD = 10
_MOST_PRIORITY = 10**15
_LARGEST = 1e30  # of a rate or a time: the models square them, and hold some in single precision


def check_system(system: System) -> None:
    """Raises an InputError that names the bad entries."""
    check_fleet_size(len(system.units))
    # Each stage relies on those before it having passed.
    for stage in (_name_problems, _value_problems, _size_problems, _service_problems):
        refuse(list(stage(system)))


def check_fleet_size(units: int) -> None:
    if units > MOST_UNITS:
        raise InputError(
            tr(
                "The fleet has {count} units, and the limit is {limit}. Check the numbers of "
                "units, or study a part of the region.",
                count=number(units),
                limit=number(MOST_UNITS),
            )
        )


def with_threshold(system: System, minutes: float | None) -> System:
    """With the response standard that a caller gives for every call type, if any."""
    check_threshold(minutes)
    return system.with_standard(minutes)


def check_threshold(minutes: float | None) -> None:
    if minutes is not None and not 0 < real(minutes) < math.inf:
        raise InputError(tr("The response standard must be a number of minutes above zero."))


def refuse(problems: Sequence[str]) -> None:
    """Raises an InputError with one problem a line, if there are any."""
    lines = list(dict.fromkeys(problems))
    if len(lines) > _MOST_PROBLEMS:
        more = trn(
            "There is {count} further problem.",
            "There are {count} further problems.",
            len(lines) - _MOST_PROBLEMS,
        )
        lines = [*lines[:_MOST_PROBLEMS], more]
    if lines:
        raise InputError("\n".join(lines))


def _name_problems(system: System) -> Iterator[str]:
    if not system.atoms:
        yield tr("There are no districts. Add at least one.")
    if not system.units:
        yield tr("There are no units. Add at least one to the fleet.")
    if not system.call_types:
        yield tr("There are no call types. Add at least one.")
    for name in _repeated(system.atoms):
        yield tr("Two districts have the id “{id}”. Give each its own.", id=name)
    for name in _repeated(system.sites if system.sites != system.atoms else ()):
        yield tr("Two sites have the id “{id}”. Give each its own.", id=name)
    for name in _repeated(system.unit_ids):
        yield tr("Two units have the id “{id}”. Give each its own.", id=name)
    for name in _repeated([kind.id for kind in system.call_types]):
        yield tr("Two call types have the id “{id}”. Give each its own.", id=name)
    if system.rates.shape != (len(system.call_types), len(system.atoms)):
        yield tr("The rates need one row for each call type and one column for each district.")
    if system.travel is not None and (
        system.travel.road_minutes.shape != (len(system.sites), len(system.atoms))
        or system.travel.road_scene_minutes.shape != (len(system.atoms), len(system.atoms))
    ):
        yield tr("The travel times need one row for each site and one column for each district.")


def _repeated(names: Sequence[str]) -> list[str]:
    if len(set(names)) == len(names):
        return []
    return [name for name, count in Counter(names).items() if count > 1]


def _value_problems(system: System) -> Iterator[str]:
    capacity = system.queue_capacity
    if capacity is not None and not (isinstance(capacity, Real) and capacity % 1 == 0):
        yield tr("The queue capacity must be a whole number, or None for no limit.")
    elif capacity is not None and capacity < 0:
        yield tr("The queue capacity is negative. Use 0 for no queue, a number, or no limit.")
    for row, atom in _bad_entries(system.rates):
        yield tr(
            "The rate of the call type “{kind}” in district “{atom}” is {value}. It must "
            "be zero or more.",
            kind=call_type_name(system.call_types[row].id),
            atom=system.atoms[atom],
            value=system.rates[row, atom],
        )
    if not system.rates.any():
        yield tr("There are no calls: every rate is zero. Check the rates and the period.")
    yield from _travel_problems(system)
    for unit in system.units:
        yield from _unit_problems(unit, system)
    for kind in system.call_types:
        yield from _call_type_problems(kind, system)
        yield from kind.rule.problems(call_type_name(kind.id), system)


def _bad_entries(values: Floats) -> list[list[int]]:
    if values.min() >= 0 and values.max() < math.inf:
        return []
    return np.argwhere(~np.isfinite(values) | (values < 0))[: 10 * _MOST_PROBLEMS].tolist()


def _travel_problems(system: System) -> Iterator[str]:
    travel = system.travel
    if travel is None:
        return
    if not 0 <= travel.spread < math.inf:
        yield tr("The spread of travel times must be zero or more.")
    for origins, minutes in ((system.sites, travel.minutes), (system.atoms, travel.scene_minutes)):
        for origin, atom in _bad_entries(minutes):
            yield tr(
                "The travel time from “{origin}” to “{atom}” is {value}. It must be zero or more.",
                origin=origins[origin],
                atom=system.atoms[atom],
                value=minutes[origin, atom],
            )


def _unit_problems(unit: Unit, system: System) -> Iterator[str]:
    if unit.site is None and system.travel is not None:
        yield tr("Unit “{unit}” has no site. Say where it stands.", unit=unit.id)
    if unit.site is not None and unit.site not in system.sites:
        yield tr(
            "Unit “{unit}” stands at “{site}”, which is not a site. Use one of: {sites}.",
            unit=unit.id,
            site=unit.site,
            sites=listing(system.sites),
        )
    if unit.at_base_service_rate is not None and not 0 < unit.at_base_service_rate < math.inf:
        yield tr("The at-base service rate of unit “{unit}” must be above zero.", unit=unit.id)
    if not 0 < unit.service_rate < math.inf:
        yield tr("The service rate of unit “{unit}” must be above zero.", unit=unit.id)
    elif not 0 <= (unit.travel_in_service or 0) < unit.service_minutes:
        yield tr(
            "The travel in the service time of unit “{unit}” must be zero or more, "
            "and less than that service time.",
            unit=unit.id,
        )
    if unit.travel_in_service is not None and system.travel is None:
        yield tr(
            "The service time of unit “{unit}” cannot follow travel without travel times. "
            "Add them, or remove its travel in service.",
            unit=unit.id,
        )


def _call_type_problems(kind: CallType, system: System) -> Iterator[str]:
    if kind.units_needed < 1:
        yield tr(
            "The call type “{kind}” must need at least one unit.", kind=call_type_name(kind.id)
        )
    if kind.at_base and kind.units_needed > 1:
        yield tr(
            "Calls of the type “{kind}” come to the base, so they can take only one unit.",
            kind=call_type_name(kind.id),
        )
    if kind.standard_minutes is not None and not 0 < real(kind.standard_minutes) < math.inf:
        yield tr(
            "The standard of the call type “{kind}” must be above zero.",
            kind=call_type_name(kind.id),
        )
    if not 0 <= kind.setup_minutes < math.inf:
        yield tr(
            "The set-up time of the call type “{kind}” must be zero or more.",
            kind=call_type_name(kind.id),
        )
    if not all(0.01 <= real(factor) <= 100 for factor in (kind.travel_factor, kind.service_factor)):
        yield tr(
            "The factors on the trips and the service time of the call type “{kind}” must "
            "be from 0.01 to 100.",
            kind=call_type_name(kind.id),
        )


def _size_problems(system: System) -> Iterator[str]:
    """Numbers that the models cannot compute with, which can only be slips."""
    sizes = [(tr("The rate of calls"), system.rates.max(), _LARGEST)]
    if system.travel is not None:
        longest = max(system.travel.minutes.max(), system.travel.scene_minutes.max())
        sizes.append((tr("The longest travel time"), longest, _LARGEST))
        sizes.append((tr("The spread of travel times"), system.travel.spread, _MOST_SPREAD))
    fastest = max(system.units, key=_highest_rate)
    what = tr("The service rate of unit “{unit}”", unit=fastest.id)
    sizes.append((what, _highest_rate(fastest), _LARGEST))
    for kind in system.call_types:
        what = tr(
            "The number of units that the call type “{kind}” needs", kind=call_type_name(kind.id)
        )
        sizes.append((what, kind.units_needed, MOST_UNITS))
        what = tr("The priority of the call type “{kind}”", kind=call_type_name(kind.id))
        sizes.append((what, kind.priority, _MOST_PRIORITY))
    for what, value, limit in sizes:
        if value > limit:
            yield tr(
                "{what} is {value}, and the limit is {limit}. Correct it.",
                what=what,
                value=_size_text(value),
                limit=_size_text(limit),
            )


def _highest_rate(unit: Unit) -> float:
    return max(unit.service_rate, unit.at_base_service_rate or 0)


def _size_text(value: float) -> str:
    return number(value, 1 if value % 1 else 0) if value < 1e12 else f"{value:.0e}"


def _service_problems(system: System) -> Iterator[str]:
    # A travel limit may leave an atom out on purpose; its calls then count as lost.
    uncut = tuple(replace(kind, rule=kind.rule.at_any_distance()) for kind in system.call_types)
    has_cuts = uncut != system.call_types
    listed = preference_ranks(replace(system, call_types=uncut) if has_cuts else system) != NEVER
    for row, kind in enumerate(system.call_types):
        has_calls = system.rates[row] > 0
        unserved = np.flatnonzero(has_calls & ~listed[row].any(axis=1))
        if len(unserved):
            yield tr(
                "No unit may serve the call type “{kind}” in these districts: {atoms}. Add a "
                "unit that may, or change who is sent to these calls.",
                kind=call_type_name(kind.id),
                atoms=listing(f"“{system.atoms[atom]}”" for atom in unserved),
            )
        if kind.at_base:
            asked = (preference_ranks(system)[row, has_calls] != NEVER).any(axis=0)
            for unit, is_asked in zip(system.units, asked):
                if is_asked and unit.at_base_service_rate is None:
                    yield tr(
                        "Unit “{unit}” takes the call type “{kind}” at its base. Give it an "
                        "at-base service rate.",
                        unit=unit.id,
                        kind=call_type_name(kind.id),
                    )
