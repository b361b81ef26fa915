"""Hours on duty: a scenario's plan read as one table of shifts, and written back tidily."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from ..errors import InputError
from ..parsing.names import in_any_language, unused_name
from ..text import listing, tr
from ..week.period import ALL_HOURS, Period, brief_hours
from ..week.shifts import Shift, by_hour, divided
from .scenario import Scenario


def hours_on_duty(scenario: Scenario) -> dict[str, tuple[int, ...]]:
    """Unit id → hours of the week."""
    table = shift_table(scenario)
    named = set().union(*table)
    return {
        unit.id: tuple(hour for hour in ALL_HOURS if table[hour].get(unit.id, "") is not None)
        if unit.id in named
        else ALL_HOURS
        for unit in scenario.units
    }


def sites_by_unit(scenario: Scenario) -> dict[str, set[str | None]]:
    """Unit id → everywhere that it stands while on duty."""
    sites: dict[str, set[str | None]] = {unit.id: set() for unit in scenario.units}
    for shift in _shifts(scenario):
        for unit in shift.on_duty(scenario.units):
            sites[unit.id].add(unit.site)
    return sites


def relocates(scenario: Scenario) -> bool:
    """Whether some unit changes site by period. Going off duty is no such change."""
    return any(len(sites) > 1 for sites in sites_by_unit(scenario).values())


def plan_periods(scenario: Scenario, others: Sequence[Period]) -> list[Period]:
    """By the clock: those of the plan, and such others as fill the hours that it leaves."""
    periods, left = [], set(ALL_HOURS)
    for shift in scenario.plan:
        if left.intersection(shift.period.hours):
            periods.append(shift.period)
            left.difference_update(shift.period.hours)
    for period in sorted(others, key=lambda each: -len(each.hours)):
        if left.issuperset(period.hours):
            periods.append(period)
            left.difference_update(period.hours)
    return sorted(periods, key=lambda period: min(period.hours))


def with_site_during(
    scenario: Scenario, unit_id: str, site: str, hours: Collection[int]
) -> Scenario:
    """The unit stands there in these hours. The plan's periods all stay, by their names."""
    taken = [shift.period.name for shift in scenario.plan]
    plan, left = [], set(ALL_HOURS)
    for shift in (*scenario.plan, Shift(Period("", ALL_HOURS), {})):
        own = left.intersection(shift.period.hours)
        left -= own
        moved, part = {**shift.sites, unit_id: site}, tuple(sorted(own.intersection(hours)))
        if part and len(part) == len(own) and shift.period.name:
            plan.append(replace(shift, sites=moved))
            continue
        if part:  # it goes first, and so prevails over the rest of its shift
            taken.append(unused_name(brief_hours(part), taken))
            plan.append(Shift(Period(taken[-1], part, shift.period.travel_factor), moved))
        if shift.period.name:
            plan.append(shift)
    return replace(scenario, plan=tuple(plan))


def with_hours(scenario: Scenario, unit_ids: Collection[str], hours: Collection[int]) -> Scenario:
    """These units work these hours and no others. In hours that are new, from their own sites."""
    wanted = set(hours).intersection(ALL_HOURS)
    if not wanted:
        raise InputError(no_hours_problem(unit_ids))
    table = shift_table(scenario)
    for hour, sites in enumerate(table):
        for unit_id in unit_ids:
            if hour not in wanted:
                sites[unit_id] = None
            elif sites.get(unit_id, "") is None:
                del sites[unit_id]
    return with_shift_table(scenario, table)


def no_hours_problem(unit_ids: Collection[str]) -> str:
    return tr(
        "{units} would never be on duty. Leave each unit some hours, or remove it from the fleet.",
        units=listing(unit_ids),
    )


def without_relocations(scenario: Scenario, unit_ids: Collection[str]) -> Scenario:
    """These units keep their hours, and spend them all at their own sites."""
    table = [
        {unit: site for unit, site in sites.items() if site is None or unit not in unit_ids}
        for sites in shift_table(scenario)
    ]
    return with_shift_table(scenario, table)


def tidied(scenario: Scenario) -> Scenario:
    return with_shift_table(scenario, shift_table(scenario))


def shift_table(scenario: Scenario) -> list[dict[str, str | None]]:
    """For each hour of the week, a copy of the `sites` of the shift that it follows."""
    shifts = by_hour(_shifts(scenario))
    return [dict(shifts[hour].sites) for hour in ALL_HOURS]


def with_shift_table(scenario: Scenario, table: Sequence[Mapping[str, str | None]]) -> Scenario:
    """With the shortest plan that says the same as this `shift_table`.

    A unit that only ever stands at one site gets that as its own. Shifts name only the units
    that are off duty or away from their own sites, and no two shifts say the same.
    """
    stands = sites_by_unit(replace(scenario, plan=_plan(scenario, table)))
    units = tuple(
        replace(unit, site=stands[unit.id].pop()) if len(stands[unit.id]) == 1 else unit
        for unit in scenario.units
    )
    settled = replace(scenario, units=units)
    planned = replace(settled, plan=_plan(settled, table))
    return _with_home_periods(planned, scenario.plan) if relocates(planned) else planned


def _with_home_periods(scenario: Scenario, old_plan: Sequence[Shift]) -> Scenario:
    """Periods in which all are at their own sites stay, so that one can still step to them."""
    hours = {hour for shift in scenario.plan for hour in shift.period.hours}
    names = {shift.period.name for shift in scenario.plan}
    periods = (shift.period for shift in old_plan if shift.period.name not in names)
    at_home = (Shift(period, {}) for period in periods if hours.isdisjoint(period.hours))
    return replace(scenario, plan=(*scenario.plan, *at_home))


def _shifts(scenario: Scenario) -> tuple[Shift, ...]:
    return divided(Period("", ALL_HOURS), scenario.plan)


def _plan(scenario: Scenario, table: Sequence[Mapping[str, str | None]]) -> tuple[Shift, ...]:
    own = {unit.id: unit.site for unit in scenario.units}
    alike: dict[frozenset[tuple[str, str | None]], list[int]] = {}
    for hour, sites in enumerate(table):
        changes = frozenset(
            (unit, site)
            for unit, site in sites.items()
            if unit in own and (site is None or site != own[unit])
        )
        if changes:
            alike.setdefault(changes, []).append(hour)
    periods = _periods(scenario, [tuple(hours) for hours in alike.values()])
    plan = [Shift(period, dict(sorted(changes))) for period, changes in zip(periods, alike)]
    if (subject := _subject(scenario)) and subject not in periods:
        plan.append(Shift(subject, {}))  # last, where it hides no other shift
    return tuple(plan)


def _periods(scenario: Scenario, parts: Sequence[tuple[int, ...]]) -> list[Period]:
    """Hours that were a period of the plan keep its name. Others are named by the clock."""
    known = {tuple(sorted(shift.period.hours)): shift.period for shift in reversed(scenario.plan)}
    taken = [known[hours].name for hours in parts if hours in known] + [scenario.period or ""]
    return [
        known.get(hours) or Period(unused_name(brief_hours(hours), taken), hours) for hours in parts
    ]


def _subject(scenario: Scenario) -> Period | None:
    """The period of its own plan that the scenario is about, which must stay known by name."""
    periods = [shift.period for shift in scenario.plan]
    name = scenario.period and in_any_language(scenario.period, [each.name for each in periods])
    return next((period for period in periods if period.name == name), None)
