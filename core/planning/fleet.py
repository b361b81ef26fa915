"""The same service with one unit more or less."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from itertools import count

import numpy as np

from ..dispatch.edits import for_fleet, has_fixed_lists
from ..system import System, Unit
from ..text import tr
from .constraints import least_moving


def unit_types(system: System) -> list[str]:
    return list(dict.fromkeys(unit.type for unit in system.units))


def count_of(system: System, unit_type: str) -> int:
    return sum(unit.type == unit_type for unit in system.units)


def with_unit(system: System, unit_type: str, site: int) -> System:
    """The new unit comes last, and is as quick as the middle one of its type."""
    alike = sorted((u for u in system.units if u.type == unit_type), key=lambda u: u.service_rate)
    name = _new_name(unit_type, system.unit_ids)
    unit = replace(alike[len(alike) // 2], id=name, site=system.sites[site], pinned=False)
    return replace(system, units=(*system.units, unit))


def without_unit(system: System, unit: Unit) -> System | None:
    """None if that would leave some calls with no unit at all."""
    units = tuple(other for other in system.units if other.id != unit.id)
    call_types = []
    for kind, rates in zip(system.call_types, system.rates):
        trimmed = for_fleet(kind, rates, units)
        if trimmed is None:
            return None
        call_types.append(trimmed)
    return replace(system, units=units, call_types=tuple(call_types)) if units else None


def named_after(system: System, today: System, pinned: Collection[str]) -> System:
    """With like units renamed, so that as few of today's as possible have to move."""
    if has_fixed_lists(system):
        return system

    def kind(unit: Unit) -> Unit:
        return unit if unit.pinned or unit.id in pinned else replace(unit, id="", site=None)

    names: dict[int, str] = {}
    for alike in dict.fromkeys(map(kind, system.units)):
        old, new = (np.flatnonzero([kind(u) == alike for u in s.units]) for s in (today, system))
        if len(old):
            was, now = least_moving(system, today.unit_sites[old], system.unit_sites[new])
            names.update((at, today.units[index].id) for index, at in zip(old[was], new[now]))
    for at, unit in enumerate(system.units):
        if at not in names:
            names[at] = _new_name(unit.type, [*today.unit_ids, *names.values()])
    units = tuple(replace(unit, id=names[at]) for at, unit in enumerate(system.units))
    return replace(system, units=units)


def _new_name(unit_type: str, taken: Collection[str]) -> str:
    names = (
        tr("New {type} {n}", type=unit_type, n=n) if unit_type else tr("New unit {n}", n=n)
        for n in count(1)
    )
    return next(name for name in names if name not in taken)
