"""The same service with one unit more or less."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import count

import numpy as np

from ..arrays import Floats
from ..dispatch.edits import for_fleet, has_fixed_lists
from ..system import CallType, System, Unit
from ..text import number, tr, trn
from ..week.week import Rosters
from .constraints import least_moving, traits_of


def unit_types(system: System) -> list[str]:
    return list(dict.fromkeys(unit.type for unit in system.units))


def count_of(system: System, unit_type: str) -> int:
    return sum(unit.type == unit_type for unit in system.units)


def type_counts(units: Sequence[Unit]) -> dict[str, int]:
    return dict(sorted(Counter(unit.type for unit in units).items()))


def fleet_text(counts: Mapping[str, int]) -> str:
    """Such as “2 USA + 6 USB”."""
    return " + ".join(
        f"{number(count)} {name}" if name else trn("{count} unit", "{count} units", count)
        for name, count in counts.items()
    )


def duty_shares(system: System) -> Floats:
    """By unit: the share of the hours that count in which it works."""
    week = system.week
    if week is None:
        return np.ones(len(system.units))
    return Rosters.of(system, week).is_on_duty[week.counted, : len(system.units)].mean(axis=0)


def with_unit(system: System, unit_type: str, site: int) -> System:
    """The new unit comes last, works all hours, and is as quick as the middle one of its type."""
    alike = sorted((u for u in system.units if u.type == unit_type), key=lambda u: u.service_rate)
    name = _new_name(unit_type, _taken_names(system))
    at = system.sites[site] if site >= 0 else None
    unit = replace(alike[len(alike) // 2], id=name, site=at, pinned=False)
    return replace(system, units=(*system.units, unit))


def without_unit(system: System, unit: Unit) -> System | None:
    """None if that would leave some calls with no unit at all, at any hour."""
    units = tuple(other for other in system.units if other.id != unit.id)
    call_types = _call_types_for(system, units)
    if call_types is None:
        return None
    week = system.week and system.week.naming({other.id: other.id for other in units})
    smaller = replace(system, units=units, call_types=call_types, week=week)
    if week is None:
        return smaller
    rosters = Rosters.of(smaller, week)
    fleets = (rosters.on_duty[at] for at in np.unique(rosters.of_hour[week.counted]))
    return smaller if all(_call_types_for(smaller, on_duty) for on_duty in fleets) else None


def _call_types_for(system: System, units: Sequence[Unit]) -> tuple[CallType, ...] | None:
    kinds = [for_fleet(kind, rates, units) for kind, rates in zip(system.call_types, system.rates)]
    return tuple(filter(None, kinds)) if units and all(kinds) else None


def named_after(system: System, today: System, pinned: Collection[str]) -> System:
    """With like units renamed, so that as few of today's as possible have to move."""
    if has_fixed_lists(system):
        return system

    def kinds(fleet: System) -> list[object]:
        return [u if u.pinned or u.id in pinned else traits_of(u, fleet) for u in fleet.units]

    names: dict[int, str] = {}
    both = kinds(today), kinds(system)
    for alike in dict.fromkeys(both[1]):
        old, new = (np.flatnonzero([kind == alike for kind in own]) for own in both)
        if len(old):
            was, now = least_moving(system, today.unit_sites[old], system.unit_sites[new])
            names.update((at, today.units[index].id) for index, at in zip(old[was], new[now]))
    for at, unit in enumerate(system.units):
        if at not in names:
            names[at] = _new_name(unit.type, [*_taken_names(today), *names.values()])
    units = tuple(replace(unit, id=names[at]) for at, unit in enumerate(system.units))
    renamed = {old.id: new.id for old, new in zip(system.units, units)}
    return replace(system, units=units, week=system.week and system.week.naming(renamed))


def _taken_names(system: System) -> list[str]:
    return [unit.id for unit in system.units + (system.week.other_units if system.week else ())]


def _new_name(unit_type: str, taken: Collection[str]) -> str:
    names = (
        tr("New {type} {n}", type=unit_type, n=n) if unit_type else tr("New unit {n}", n=n)
        for n in count(1)
    )
    return next(name for name in names if name not in taken)
