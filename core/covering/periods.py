"""Cuts a study's week into the periods of a plan, and turns a plan back into a scenario."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..study.scenario import Scenario
from ..study.study import Study
from ..travel import Travel
from ..week.period import HOURS_PER_WEEK, Period, day_names
from ..week.shifts import Shift, Staffing, by_hour, staffed
from .request import PlanPeriod
from .result import Location


class Cut(NamedTuple):
    hours: int  # in each period; it divides 24
    by_weekday: bool = False  # if not, every day has the same periods


def cut_week(
    study: Study, scenario: Scenario, cut: Cut | None, staffing: Sequence[Staffing] = ()
) -> tuple[Shift, ...]:
    """The scenario's hours, in the order of the cycle, with its units where they stand today.

    A period is cut again wherever units move, or come on or off duty.
    """
    if cut is None and not scenario.plan and not staffing:
        return ()
    own = by_hour(study.shifts(scenario))
    parts: dict[tuple[int, tuple[str | None, ...]], list[int]] = {}
    for hour in sorted(own, key=lambda hour: hour if cut and cut.by_weekday else (hour % 24, hour)):
        block = 0 if cut is None else (hour if cut.by_weekday else hour % 24) // cut.hours
        stands = tuple(staffed(own[hour], scenario.units, hour, staffing).sites.values())
        parts.setdefault((block, stands), []).append(hour)
    factors = study.road_factors
    shifts: dict[str, Shift] = {}
    for (_, stands), hours in parts.items():
        factor = float(factors[hours].mean())
        name = first = _name(hours, cut, own[hours[0]])
        while name in shifts:
            name = f"{first} ({sum(other.startswith(first) for other in shifts) + 1})"
        sites = dict(zip((unit.id for unit in scenario.units), stands))
        shifts[name] = Shift(Period(name, tuple(sorted(hours)), factor), sites)
    return tuple(shifts.values())


def shifts_of_today(study: Study, scenario: Scenario, cut: Sequence[Shift]) -> list[Shift]:
    """The same periods, with the scenario's own units in them."""
    own = by_hour(study.shifts(scenario))
    return [Shift(shift.period, own[shift.period.hours[0]].sites) for shift in cut]


def is_daily(shifts: Sequence[Shift]) -> bool:
    """Whether every day follows the same periods."""
    return all(
        {(hour + 24) % HOURS_PER_WEEK for hour in shift.period.hours} == set(shift.period.hours)
        for shift in shifts
    )


def plan_periods_of(
    study: Study, scenario: Scenario, shifts: Sequence[Shift]
) -> tuple[PlanPeriod, ...]:
    if not shifts:
        return (PlanPeriod("", 1.0, study.system(scenario)),)
    plan_periods = []
    travels: dict[float, Travel | None] = {}
    for shift in shifts:
        system = study.shift_system(scenario, shift)
        shared = travels.setdefault(shift.period.travel_factor, system.travel)
        # Crews relocate on every day that has the period, so a cycle holds one day's share of it.
        hours = len(shift.period.hours) / _cycles_a_week(shifts)
        plan_periods.append(PlanPeriod(shift.period.name, hours, replace(system, travel=shared)))
    return tuple(plan_periods)


def planned_scenario(
    scenario: Scenario, shifts: Sequence[Shift], location: Location, name: str
) -> Scenario:
    """With the plan's periods even if no unit moves in them, so that plans are scored alike."""
    system, by_period, usual = location.system, location.sites_by_period, location.sites
    plan = tuple(
        Shift(
            shift.period,
            {u: at for u, at in by_period[shift.period.name].items() if at != usual[u]},
        )
        for shift in shifts
    )
    period = scenario.period
    if period and any(shift.period.name == period for shift in scenario.plan):
        # The scenario is about one period of its old plan, which must stay known by its name.
        plan = (*plan, *(Shift(s.period, {}) for s in scenario.plan if s.period.name == period))
    return replace(
        scenario,
        name=name,
        units=system.units,
        call_types=system.call_types,
        period=period,
        plan=plan,
    )


def _cycles_a_week(shifts: Sequence[Shift]) -> int:
    return max(len({hour // 24 for hour in shift.period.hours}) for shift in shifts)


def _name(hours: list[int], cut: Cut | None, shift: Shift) -> str:
    of_day = {hour % 24 for hour in hours}
    starts = sorted(hour for hour in of_day if (hour - 1) % 24 not in of_day) or [0]
    ends = sorted(hour + 1 for hour in of_day if (hour + 1) % 24 not in of_day) or [24]
    if len(starts) > 1 or (cut is None and len(of_day) == 24):
        return shift.period.name
    clock = f"{starts[0]:02}:00–{ends[0]:02}:00"
    return f"{day_names()[hours[0] // 24]} {clock}" if cut and cut.by_weekday else clock
