"""A study's calls and traffic through the week."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, ratio, sums_by
from ..demand.demand import Demand
from ..demand.log import CallLog, hour_of_week
from ..errors import InputError
from ..study.scenario import Scenario
from ..study.study import Study
from ..text import tr
from ..week.period import HOURS_PER_WEEK, Period
from .arrivals import ANY_POINT, Arrived, Poisson, Replay

_HOURS = np.arange(HOURS_PER_WEEK)
# The mix of places and call types changes every four hours, and at the weekend.
_BLOCK_OF_HOUR = _HOURS % 24 // 4 + 6 * (_HOURS >= 120)
_ANY_MONDAY = datetime(2024, 1, 1)
_FAR_METRES = 1e8


def hourly_rates(demand: Demand) -> Poisson:
    """Constant without a log."""
    log = demand.log
    if log is None or not log.is_dated.any():
        return Poisson.constant(demand.mean_rates)
    patterns = np.tile(demand.mean_rates.ravel(), (_BLOCK_OF_HOUR.max() + 1, 1))
    for block, pattern in enumerate(patterns):
        # The log may have no clock, or none of these hours.
        with suppress(InputError):
            rates = demand.rates(Period("", tuple(_HOURS[block == _BLOCK_OF_HOUR].tolist())))
            pattern[:] = rates.ravel() if rates.any() else pattern
    return Poisson(patterns / patterns.sum(axis=1, keepdims=True), _BLOCK_OF_HOUR, _levels(log))


def _levels(log: CallLog) -> Floats:
    """Calls in each hour of the week, without the noise that would pass for rush hours."""
    calls, observed = log.week_counts()
    levels = np.full(HOURS_PER_WEEK, calls.sum() / observed.sum())
    for group in (_HOURS % 24, _HOURS // 24, _HOURS) if log.has_clock else (_HOURS // 24,):
        seen, expected = sums_by(group, calls), sums_by(group, levels * observed)
        levels *= _shrunk_ratios(seen, expected)[group]
    return levels


def _shrunk_ratios(seen: Floats, expected: Floats) -> Floats:
    """seen ÷ expected, drawn towards one as far as chance explains it (gamma–Poisson)."""
    excess = ratio((seen - expected) ** 2, expected, 0.0).sum() - np.count_nonzero(expected)
    variance = max(excess / expected.sum(), 0.0)
    return (1 + variance * seen) / (1 + variance * expected)


def road_factors(study: Study, scenario: Scenario) -> Floats:
    """By hour: that of the plan's shift, the scenario's period, or the study's shortest period."""
    factors = np.ones(HOURS_PER_WEEK)
    own = study.period_of(scenario)
    for period in (
        *sorted(study.periods, key=lambda period: -len(period.hours)),
        *([own] if own else []),
        *(shift.period for shift in study.shifts(replace(scenario, period=None))),
    ):
        if period.travel_factor != 1:
            factors[list(period.hours)] = period.travel_factor
    return factors * (1.0 if study.travel is None else study.travel.factor)


def time_zero(study: Study) -> datetime:
    """The Monday on which the simulation's clock starts."""
    log = study.demand.log
    if log is None:
        return _ANY_MONDAY
    return _ANY_MONDAY.replace(year=1970) + timedelta(hours=_first_hour(log))


def _first_hour(log: CallLog) -> int:
    return int(log.observed_hours[0] - hour_of_week(log.observed_hours[0]))


def replay(study: Study, usual: Poisson, cell_factors: Floats) -> Replay:
    log = study.demand.log
    if log is None or not log.has_clock:
        raise InputError(
            tr(
                "Only a call log with times of day can be replayed, and this study has none. "
                "Choose other arrivals."
            )
        )
    log.check_real()
    first, dated = _first_hour(log), log.is_dated
    weeks = (log.observed_hours[-1] - first) // HOURS_PER_WEEK + 1
    observed = np.zeros(weeks * HOURS_PER_WEEK)
    observed[log.observed_hours - first] = 1.0
    cell = log.call_type.astype(np.intp) * len(study.atoms) + log.atom
    calls = Arrived(log.minute[dated] - 60 * first, cell[dated], _nearest_points(study, log)[dated])
    # Calls whose time is unknown come back as random ones.
    undated = len(dated) / dated.sum()
    return Replay(calls, cell_factors * undated, usual.scaled(np.array(1 / undated)), observed)


def _nearest_points(study: Study, log: CallLog) -> Ints:
    """For each call, the nearest demand point of its own atom."""
    found = np.full(len(log.atom), ANY_POINT)
    points = study.travel and study.travel.points
    placed = ~np.isnan(log.xy).any(axis=1)
    if points and study.router is not None and placed.any():
        tree = cKDTree(np.column_stack([study.router.points_xy, points.atom * _FAR_METRES]))
        found[placed] = tree.query(np.column_stack([log.xy, log.atom * _FAR_METRES])[placed])[1]
    return found
