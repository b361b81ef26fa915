"""Which units cover which calls, and fleets of another size than today's."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Integral

from ..arguments import real
from ..dispatch.edits import for_fleet, with_nearest_first
from ..dispatch.ranks import types_asked_first
from ..errors import InputError
from ..planning.fleet import count_of, type_counts, unit_types, with_unit, without_unit
from ..system import CallType, System, Unit
from ..text import listing, tr


@dataclass(frozen=True)
class Fleet:
    unit_types: tuple[str, ...]
    call_types: tuple[int, ...]  # those that it covers


def fleets(system: System, by_type: bool) -> list[Fleet]:
    """By type, a call is covered by the unit types that it asks first, and never by a backup.

    A unit type that several call types ask first goes to the one with the narrowest choice.
    """
    types = unit_types(system)

    def asked_first(kind: CallType) -> tuple[str, ...]:
        first = types_asked_first(kind.rule, system) if by_type else ()
        return tuple(name for name in types if name in first or not first)

    asks = {at: asked_first(kind) for at, kind in enumerate(system.call_types) if not kind.at_base}
    owners: dict[tuple[str, ...], tuple[str, ...]] = {}
    for asked in sorted(dict.fromkeys(asks.values()), key=len):
        free = tuple(name for name in asked if all(name not in own for own in owners.values()))
        largest = max(asked, key=lambda name: count_of(system, name))
        owners[asked] = free or next(own for own in owners.values() if largest in own)
    return [
        Fleet(own, tuple(at for at, asked in asks.items() if owners[asked] == own))
        for own in dict.fromkeys(owners.values())
    ]


def in_proportion(system: System, units: int) -> dict[str, int]:
    """So many in all, in today's mix by Webster's method, with at least one of each type."""
    today = type_counts(system.units)
    counts = dict.fromkeys(today, 1)
    for _ in range(units - len(counts)):
        counts[max(counts, key=lambda name: today[name] / (counts[name] + 0.5))] += 1
    return counts


def resized(system: System, units: int | Mapping[str, int], kept: Collection[str] = ()) -> System:
    """A total changes the commonest type. New units start beside others; the last ones leave.

    Pinned units, and those `kept`, leave last of all.
    """
    if isinstance(units, Mapping):
        wanted = {str(name): count for name, count in units.items()}
    else:
        commonest = max(unit_types(system), key=lambda name: count_of(system, name))
        wanted = {commonest: real(units) - len(system.units) + count_of(system, commonest)}
    for name, count in wanted.items():
        if name not in unit_types(system):
            raise InputError(
                tr(
                    "The fleet has no unit of type “{name}”. Choose from: {names}.",
                    name=name,
                    names=listing(unit_types(system)),
                )
            )
        if not isinstance(count, Integral) or not 1 <= count <= 1000:
            raise InputError(tr("Each unit type needs a whole number of units, from 1 to 1,000."))
        while count_of(system, name) < count:
            beside = [unit.type for unit in system.units].index(name)
            system = with_unit(with_nearest_first(system), name, system.unit_sites[beside])
        while count_of(system, name) > count:
            system = with_nearest_first(system)
            own = [unit for unit in reversed(system.units) if unit.type == name]
            system = _without_one(system, sorted(own, key=lambda u: u.pinned or u.id in kept))
    return system


def without_units(system: System, leaving: Sequence[Unit]) -> System:
    """Even if some calls are left with no unit, which the models then refuse or count as lost."""
    if not leaving:
        return system
    gone = {unit.id for unit in leaving}
    units = tuple(unit for unit in system.units if unit.id not in gone)
    kinds = tuple(for_fleet(k, r, units) or k for k, r in zip(system.call_types, system.rates))
    week = system.week and system.week.naming({unit.id: unit.id for unit in units})
    return replace(system, units=units, call_types=kinds, week=week)


def _without_one(system: System, units: Sequence[Unit]) -> System:
    """The first that can be spared."""
    for unit in units:
        if smaller := without_unit(system, unit):
            return smaller
    raise InputError(
        tr("With so few units, none would be on duty for some calls. Change the shifts first.")
    )
