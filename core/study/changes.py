"""How the fleet of one scenario differs from that of another."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..system import Unit
from ..week.shifts import stands_by_hour
from .move_up import posts_of
from .scenario import Scenario
from .study import Study


class Change(NamedTuple):
    unit: Unit
    old: str | None  # the site; None if it is not on duty
    new: str | None
    hours: tuple[int, ...]  # of the week
    is_partial: bool  # the unit has other hours too

    @property
    def is_move(self) -> bool:
        return bool(self.old and self.new)


def fleet_changes(study: Study, before: Scenario, after: Scenario) -> list[Change]:
    """In the hours of `after`. Like units that only take each other's places are left out."""
    hours = hours_of(study, after)
    old, new = (_sites_by_hour(each) for each in (before, after))
    changes: list[Change] = []
    for unit in {unit.id: unit for unit in before.units + after.units}.values():
        stands = {hour: (old[hour].get(unit.id), new[hour].get(unit.id)) for hour in hours}
        for change in _changes_of(unit, stands):
            if undone := next((other for other in changes if _undoes(change, other)), None):
                changes.remove(undone)
            else:
                changes.append(change)
    return changes


def are_alike(one: Scenario, other: Scenario) -> bool:
    """In all that bears on their figures."""

    def essence(scenario: Scenario) -> tuple[object, ...]:
        posts = posts_of(scenario.move_up)  # to which a pinned unit is not sent
        units = [replace(unit, pinned=unit.pinned and bool(posts)) for unit in scenario.units]
        stands = stands_by_hour(scenario.plan, units)
        used = {unit.site for on_duty in stands.values() for unit in on_duty} | posts
        sites = {site for site in scenario.extra_sites if site.id in used}
        roads = {shift.period for shift in scenario.plan if shift.period.changes_roads}
        return replace(scenario, name="", units=(), plan=(), extra_sites=()), stands, sites, roads

    return essence(one) == essence(other)


def hours_of(study: Study, scenario: Scenario) -> list[int]:
    return sorted(hour for shift in study.shifts(scenario) for hour in shift.period.hours)


def _sites_by_hour(scenario: Scenario) -> dict[int, dict[str, str | None]]:
    stands = stands_by_hour(scenario.plan, scenario.units)
    return {hour: {unit.id: unit.site for unit in units} for hour, units in stands.items()}


def _changes_of(unit: Unit, stands: dict[int, tuple[str | None, str | None]]) -> Iterator[Change]:
    pairs = dict.fromkeys(pair for pair in stands.values() if any(pair))
    for old, new in pairs:
        if old != new:
            hours = tuple(hour for hour, pair in stands.items() if pair == (old, new))
            yield Change(unit, old, new, hours, len(pairs) > 1)


def _undoes(one: Change, other: Change) -> bool:
    alike = (one.unit.type, one.unit.service_rate) == (other.unit.type, other.unit.service_rate)
    return alike and (one.old, one.new, one.hours) == (other.new, other.old, other.hours)
