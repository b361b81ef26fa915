"""Carries a change of the baseline over to a scenario, except where the user chose otherwise."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, TypeVar

from ..system import CallType, Unit
from ..week.shifts import stands_by_hour
from .scenario import Scenario

T = TypeVar("T", Unit, CallType)
_CALL_FIELDS = (
    ("setup_minutes", "setup_multiples"),
    ("travel_factor",),
    ("scatter",),
    ("service_factor",),
)
_UNIT_FIELDS = ("service_rate", "travel_in_service")


def carried(scenario: Scenario, old: Scenario, new: Scenario) -> Scenario:
    kinds = list(map(_call_type, scenario.call_types, old.call_types, new.call_types))
    if _fleet(new) != _fleet(old) and has_fleet_of(scenario, old):
        pinned = {unit.id for unit in scenario.units if unit.pinned}
        units = tuple(replace(unit, pinned=unit.id in pinned) for unit in new.units)
        kinds = [
            replace(kind, rule=own.rule, priority=own.priority)
            for kind, own in zip(kinds, new.call_types)
        ]
        return replace(scenario, units=units, call_types=tuple(kinds), plan=new.plan)
    units = tuple(_unit(unit, old, new) for unit in scenario.units)
    plan = scenario.plan
    if _fleet(new) == _fleet(old) and new.plan != old.plan == plan:
        plan = tuple(shift.naming({unit.id: unit.id for unit in units}) for shift in new.plan)
    return replace(scenario, units=units, call_types=tuple(kinds), plan=plan)


def with_times_of(scenario: Scenario, old: Scenario, new: Scenario) -> Scenario:
    """Its own fleet, with the times that other data give. `old` may have other call types."""
    before = {kind.id: kind for kind in old.call_types}
    kinds = (
        _call_type(kind, before.get(kind.id, kind), after)
        for kind, after in zip(scenario.call_types, new.call_types)
    )
    units = []
    for unit in scenario.units:
        was, now = _like(unit, old), _like(unit, new)
        if was and was.travel_in_service is None:  # then it came from the model, if from anywhere
            was = replace(was, travel_in_service=unit.travel_in_service)
        timed = _following(unit, was, now, _UNIT_FIELDS) if was and now else unit
        is_constant = unit.travel_in_service is None
        units.append(replace(timed, travel_in_service=None) if is_constant else timed)
    return replace(scenario, units=tuple(units), call_types=tuple(kinds))


def has_fleet_of(scenario: Scenario, other: Scenario) -> bool:
    """The same units at the same sites at the same hours."""
    if _fleet(scenario) != _fleet(other):
        return False
    return scenario.plan == other.plan or (
        stands_by_hour(scenario.plan, other.units) == stands_by_hour(other.plan, other.units)
    )


def _fleet(scenario: Scenario) -> list[tuple[str, str, str | None]]:
    return [(unit.id, unit.type, unit.site) for unit in scenario.units]


def _call_type(kind: CallType, old: CallType, new: CallType) -> CallType:
    for names in _CALL_FIELDS:
        kind = _following(kind, old, new, names)
    if kind.rule.second_choice_share != old.rule.second_choice_share:
        return kind
    return replace(kind, rule=replace(kind.rule, second_choice_share=new.rule.second_choice_share))


def _unit(unit: Unit, old: Scenario, new: Scenario) -> Unit:
    before, after = _like(unit, old), _like(unit, new)
    return _following(unit, before, after, _UNIT_FIELDS) if before and after else unit


def _like(unit: Unit, scenario: Scenario) -> Unit | None:
    alike = [other for other in scenario.units if other.type == unit.type]
    return min(alike, key=lambda other: other.id != unit.id, default=None)


def _following(value: T, old: T, new: T, names: tuple[str, ...]) -> T:
    if any(getattr(value, name) != getattr(old, name) for name in names):
        return value
    changes: dict[str, Any] = {name: getattr(new, name) for name in names}
    return replace(value, **changes)
