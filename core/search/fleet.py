"""The same service with one unit more or less."""

from __future__ import annotations

from dataclasses import replace
from itertools import count

from ..system import CallType, System, Unit
from ..text import tr


def unit_types(system: System) -> list[str]:
    return list(dict.fromkeys(unit.type for unit in system.units))


def count_of(system: System, unit_type: str) -> int:
    return sum(unit.type == unit_type for unit in system.units)


def with_unit(system: System, unit_type: str, site: int) -> System:
    """The new unit comes last, and is as quick as the middle one of its type."""
    alike = sorted((u for u in system.units if u.type == unit_type), key=lambda u: u.service_rate)
    names = (
        tr("New {type} {n}", type=unit_type, n=n) if unit_type else tr("New unit {n}", n=n)
        for n in count(1)
    )
    name = next(name for name in names if name not in system.unit_ids)
    unit = replace(alike[len(alike) // 2], id=name, site=system.sites[site], pinned=False)
    return replace(system, units=(*system.units, unit))


def without_unit(system: System, unit: Unit) -> System | None:
    """None if that would leave a call type with no unit at all."""
    units = tuple(other for other in system.units if other.id != unit.id)
    call_types = []
    for kind in system.call_types:
        trimmed = _for_fleet(kind, units)
        if trimmed is None:
            return None
        call_types.append(trimmed)
    return replace(system, units=units, call_types=tuple(call_types)) if units else None


def _for_fleet(kind: CallType, units: tuple[Unit, ...]) -> CallType | None:
    def kept(groups: tuple[tuple[str, ...], ...], names: set[str]) -> tuple[tuple[str, ...], ...]:
        return tuple(filter(None, (tuple(n for n in group if n in names) for group in groups)))

    rule = kind.rule
    if rule.preferences is not None:
        lists = tuple(kept(groups, {u.id for u in units}) for groups in rule.preferences)
        return replace(kind, rule=replace(rule, preferences=lists)) if any(lists) else None
    tiers = kept(rule.tiers, {unit.type for unit in units})
    return replace(kind, rule=replace(rule, tiers=tiers)) if tiers or not rule.tiers else None
