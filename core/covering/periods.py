"""Cuts a study's week into the periods of a plan, and turns a plan back into a scenario."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np

from ..study.scenario import Scenario
from ..study.study import Study
from ..system import System, Unit
from ..travel import Travel
from ..week.period import HOURS_PER_WEEK, Period, day_names, describe_hours
from ..week.shifts import Shift, Staffing, by_hour, staffed, stands_by_hour
from ..week.traffic import shift_factor
from ..week.week import Rosters, staffed_by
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
    factors, lasting = study.road_factors.copy(), _lasting_periods(study, scenario)
    if study.modelling.hours == "mean":  # a steady state goes by its own period's roads
        for hour, shift in own.items():
            factors[hour] = shift_factor(shift.period, Period("", (hour,), factors[hour]))
    shifts: dict[str, Shift] = {}
    for (_, stands), hours in parts.items():
        factor = float(factors[hours].mean())
        first = _name(hours, cut, own[hours[0]])
        taken = {*shifts, *(name for name, held in lasting.items() if held != set(hours))}
        names = (first if n == 1 else f"{first} ({n})" for n in count(1))
        name = next(name for name in names if name not in taken)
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
    if study.modelling.hours == "mean":
        systems = _at_mean_rates(study, scenario, shifts)
    else:
        whole = replace(study.system(scenario), call_types=scenario.call_types)
        systems = [_during(whole, s.on_duty(scenario.units), s.period.hours) for s in shifts]
    # Crews relocate on every day that has the period, so a cycle holds one day's share of it.
    cycles = _cycles_a_week(shifts)
    return tuple(
        PlanPeriod(shift.period.name, len(shift.period.hours) / cycles, system)
        for shift, system in zip(shifts, systems)
    )


def _at_mean_rates(study: Study, scenario: Scenario, shifts: Sequence[Shift]) -> list[System]:
    systems = []
    travels: dict[float, Travel | None] = {}
    for shift in shifts:
        system = study.shift_system(scenario, shift)
        shared = travels.setdefault(shift.period.travel_factor, system.travel)
        systems.append(replace(system, travel=shared))
    return systems


def periods_on_duty(system: System) -> tuple[PlanPeriod, ...]:
    """One for each set of units that the system's week has on duty."""
    week = system.week
    if week is None or not week.shifts:
        return (PlanPeriod("", 1.0, system),)
    rosters, found = Rosters.of(system, week), []
    for at, units in enumerate(rosters.on_duty):
        if hours := np.flatnonzero(week.counted & (rosters.of_hour == at)).tolist():
            own = _during(system, units, hours)
            found.append(PlanPeriod(describe_hours(hours), len(hours) / 7, own))
    return tuple(found)


def without_relocations(system: System) -> System:
    """In the hours that count, so that the units stand where a plan puts them."""
    week = system.week
    if week is None:
        return system
    shifts = (
        _hours_only(s) if week.counted[list(s.period.hours)].any() else s for s in week.shifts
    )
    return replace(system, week=replace(week, shifts=tuple(s for s in shifts if s.sites)))


def planned_scenario(
    study: Study, scenario: Scenario, shifts: Sequence[Shift], location: Location, name: str
) -> Scenario:
    """With the scenario's own shifts, or none, wherever these say the same as the plan's."""
    system, by_period, usual = location.system, location.sites_by_period, location.sites
    new = tuple(
        Shift(
            shift.period,
            {u: at for u, at in by_period[shift.period.name].items() if at != usual.get(u)},
        )
        for shift in shifts
    )
    old = tuple(shift.naming({unit: unit for unit in usual}) for shift in scenario.plan)
    lasting = _lasting_periods(study, scenario).keys() - by_period.keys()
    both = (*new, *(shift for shift in old if shift.period.name in lasting))
    wanted = stands_by_hour(both, system.units)
    simpler = (tuple(map(_hours_only, old)), old)
    plan = next((own for own in simpler if stands_by_hour(own, system.units) == wanted), both)
    return replace(scenario, name=name, units=system.units, call_types=system.call_types, plan=plan)


def _during(system: System, units: tuple[Unit, ...], hours: Sequence[int]) -> System:
    """With the mean rates of these hours, and the road speeds that their calls meet."""
    week, at = system.week, np.array(hours)
    if week is None:
        return staffed_by(system, units)
    calls = week.type_rates(system.rates).sum(axis=1)[at] + 1e-100
    # Rounded, so that periods with the same roads share their arrays.
    factor = round(float(np.average(week.road_factors[at], weights=calls)), 9)
    return replace(staffed_by(system, units, factor), rates=week.rates_during(system.rates, at))


def _lasting_periods(study: Study, scenario: Scenario) -> dict[str, set[int]]:
    """By name, the hours of those that outlive a new plan.

    They are the one that the scenario is about, and the shifts that have hours beyond it.
    """
    whole = study.period_of(scenario)
    if whole is None:
        return {}
    beyond = (s.period for s in scenario.plan if not set(s.period.hours) <= set(whole.hours))
    return {period.name: set(period.hours) for period in (*beyond, whole)}


def _hours_only(shift: Shift) -> Shift:
    return replace(shift, sites={unit: None for unit, at in shift.sites.items() if at is None})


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
