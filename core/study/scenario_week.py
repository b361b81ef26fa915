"""A scenario as a system with its week, and a system's fleet as a scenario again."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Bools, Floats, ratio, weighted_mean
from ..demand.demand import Demand
from ..demand.stage_times import ServiceShape, service_shape
from ..dispatch.edits import listing_only
from ..system import System, Unit
from ..week.period import HOURS_PER_WEEK
from ..week.rates import covered_hours, week_pattern
from ..week.shifts import Shift, stands_by_hour
from ..week.week import Week, staffed_by
from .scenario import Scenario

if TYPE_CHECKING:
    from .study import Study


def with_week(study: Study, scenario: Scenario) -> System:
    shifts, period = study.shifts(scenario), study.period_of(scenario)
    is_steady = study.modelling.hours == "mean"
    if is_steady and not scenario.plan:
        return study.system_during(scenario, period)
    counted = np.isin(np.arange(HOURS_PER_WEEK), [h for s in shifts for h in s.period.hours])
    covered = covered_hours(study.demand) | is_steady
    counted &= covered if (counted & covered).any() else counted
    main = _main_sites(scenario.units, shifts, counted)
    whole = study.system_during(scenario.moved(main), period and replace(period, travel_factor=1))
    week = _steady_week(study.demand, shifts, counted) if is_steady else _week(study, counted)
    # The system's rates are the mean of the week's.
    mean = week.rates_during(np.ones(whole.rates.shape), np.flatnonzero(counted))
    week = replace(week, patterns=ratio(week.patterns, mean, 0.0))
    whole = replace(whole, rates=whole.rates * mean) if is_steady else whole
    calls = week.type_rates(whole.rates).sum(axis=1) * counted
    usual = float(weighted_mean(week.road_factors, calls + 1e-100 * counted))
    all_week = study.shifts(replace(scenario, period=None))
    # Where the log is silent and units go home, the service is closed. Otherwise it may go on.
    thinned = [h for s in all_week if None in s.sites.values() for h in s.period.hours]
    is_closed = np.isin(np.arange(HOURS_PER_WEEK), thinned) & ~covered & ~counted
    changes = (_against(whole.units, shift, scenario.units) for shift in all_week)
    week = replace(
        week,
        level=week.level * ~is_closed,
        road_factors=week.road_factors / usual,
        shifts=tuple(shift for shift in changes if shift.sites),
        other_units=tuple(unit for unit in whole.units if unit.id not in main),
    )
    system = staffed_by(whole, tuple(unit for unit in whole.units if unit.id in main), usual)
    return system if _is_flat(week) else replace(system, week=week)


def as_standing(study: Study, scenario: Scenario) -> Scenario:
    """Only the units that are on duty in its hours, each where it stands the longest."""
    main = _main_sites(scenario.units, study.shifts(scenario), np.ones(HOURS_PER_WEEK, bool))
    units = tuple(unit for unit in scenario.moved(main).units if unit.id in main)
    return replace(scenario, units=units or scenario.units, plan=())


def _main_sites(
    units: Sequence[Unit], shifts: Sequence[Shift], counted: Bools
) -> dict[str, str | None]:
    """Where each unit that is on duty in the hours that count stands the longest."""
    hours: dict[str, Counter[str | None]] = {}
    for shift in shifts:
        length = int(counted[list(shift.period.hours)].sum())
        for unit in shift.on_duty(units) if length else ():
            hours.setdefault(unit.id, Counter())[unit.site] += length
    return {unit: at.most_common(1)[0][0] for unit, at in hours.items()}


def _against(usual: Sequence[Unit], shift: Shift, own: Sequence[Unit]) -> Shift:
    """The shift, naming only the units that are not at their usual sites."""
    stands = {unit.id: unit.site for unit in shift.on_duty(own)}
    changed = (unit.id for unit in usual if stands.get(unit.id, "") != unit.site)
    return replace(shift, sites={unit: stands.get(unit) for unit in changed})


def _week(study: Study, counted: Bools) -> Week:
    demand, roads = study.demand, study.road_factors
    pattern, shape = week_pattern(demand), (-1, *demand.mean_rates.shape)
    if pattern is None or demand.log is None:
        same = np.ones(demand.mean_rates.size).reshape(shape)
        return Week(counted, np.ones(HOURS_PER_WEEK), same, np.zeros(HOURS_PER_WEEK, int), roads)
    mixes, block, levels = pattern
    # Where the log has no calls of some kind, a scenario has none either.
    patterns = np.where(mixes.any(axis=0), mixes, 1.0).reshape(shape)
    return Week(counted, levels, patterns, block, roads, service=service_shape(demand.log))


def _steady_week(demand: Demand, shifts: Sequence[Shift], counted: Bools) -> Week:
    of_hour, roads = np.zeros(HOURS_PER_WEEK, int), np.ones(HOURS_PER_WEEK)
    for at, shift in enumerate(shifts):
        of_hour[list(shift.period.hours)] = at
        roads[list(shift.period.hours)] = shift.period.travel_factor
    whole = replace(shifts[0].period, hours=tuple(np.flatnonzero(counted).tolist()))
    usual = demand.rates(None if counted.all() else whole)
    patterns = ratio(np.array([demand.rates(shift.period) for shift in shifts]), usual, 1.0)
    return Week(counted, np.ones(HOURS_PER_WEEK), patterns, of_hour, roads, is_steady=True)


def _is_flat(week: Week) -> bool:
    def is_one(values: Floats) -> bool:
        return bool(np.abs(values - 1).max() < 1e-6)

    rates = (week.level.max() * week.patterns, week.level.min() * week.patterns)
    is_usual = all(map(is_one, (*rates, week.road_factors))) and week.service == ServiceShape()
    return is_usual and not week.shifts


def with_fleet_of(scenario: Scenario, system: System) -> Scenario:
    """With the units, rules and hours on duty of a system that was made from the scenario."""
    week, units, call_types = system.week, system.units, system.call_types
    others, shifts = (week.other_units, week.shifts) if week else ((), ())
    ids = {unit.id: unit.id for unit in units + others}
    if others:
        order = {unit.id: at for at, unit in enumerate(scenario.units)}
        units = tuple(sorted(units + others, key=lambda unit: order.get(unit.id, len(order))))
        # Lists that are given outright were cut down to the units on duty.
        call_types = tuple(
            replace(new, rule=listing_only(old, ids).rule) if new.rule.is_listed else new
            for old, new in zip(scenario.call_types, call_types)
        )
    plan = tuple(shift.naming(ids) for shift in scenario.plan)
    if stands_by_hour(plan, units) != stands_by_hour(shifts, units):
        # The old periods stay, so that they are still known by their names.
        names = {shift.period.name for shift in shifts}
        plan = (*shifts, *(Shift(s.period, {}) for s in plan if s.period.name not in names))
    return replace(scenario, units=units, call_types=call_types, plan=plan)
