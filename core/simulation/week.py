"""A study's week as the simulator's arrivals: at random, or replayed."""

from __future__ import annotations

from datetime import datetime, timedelta

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..demand.demand import Demand
from ..demand.log import CallLog, hour_of_week
from ..errors import InputError
from ..study.study import Study
from ..text import tr
from ..week.period import HOURS_PER_WEEK
from ..week.rates import week_pattern
from .arrivals import ANY_POINT, Arrived, Poisson, Replay

_ANY_MONDAY = datetime(2024, 1, 1)
_FAR_METRES = 1e8


def usual_arrivals(demand: Demand) -> Poisson:
    pattern = week_pattern(demand)
    return Poisson.constant(demand.mean_rates) if pattern is None else Poisson(*pattern)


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
    calls = Arrived(log.minute[dated] - 60 * first, cell[dated], nearest_points(study, log)[dated])
    # Calls whose time is unknown come back as random ones.
    undated = len(dated) / dated.sum()
    return Replay(calls, cell_factors * undated, usual.scaled(np.array(1 / undated)), observed)


def nearest_points(study: Study, log: CallLog) -> Ints:
    """For each call, the nearest demand point of its own atom."""
    found = np.full(len(log.atom), ANY_POINT)
    points = study.travel and study.travel.points
    placed = ~np.isnan(log.xy).any(axis=1)
    if points and study.router is not None and placed.any():
        tree = cKDTree(np.column_stack([study.router.points_xy, points.atom * _FAR_METRES]))
        found[placed] = tree.query(np.column_stack([log.xy, log.atom * _FAR_METRES])[placed])[1]
    return found
