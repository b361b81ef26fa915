"""What the log says happened: response times, and how busy the units were."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.sparse.csgraph import connected_components

from ..arrays import Floats, Ints, ratio
from ..demand.late_arrivals import arrivals, is_late
from ..demand.log import MINUTES_PER_DAY, CallLog, Dispatches, hour_of_week
from ..study.study import Study
from .durations import durations, known
from .unit_stations import Matches

MARGIN_ERRORS = 1.96  # standard errors within which chance stays 19 times in 20


@dataclass(frozen=True, eq=False)
class Responses:
    """Of the calls that a unit reached: from the call's time until the first unit arrived."""

    minutes: Floats
    travel_minutes: Floats  # of that unit; NaN where unknown
    atom: Ints
    call_type: Ints
    day: Ints  # from 0
    resolution: float
    week_hour: Ints

    def of(self, rows: Any) -> Responses:
        by_call: dict[str, Any] = {k: v for k, v in vars(self).items() if isinstance(v, np.ndarray)}
        return replace(self, **{name: values[rows] for name, values in by_call.items()})

    @property
    def hour(self) -> Ints:
        return self.week_hour % 24

    def within(self, limit_minutes: float | Floats) -> Floats:
        """By call, 1 or 0; a rounded time that equals the limit may be either, and is a half."""
        return np.clip((limit_minutes - self.minutes) / self.resolution + 0.5, 0, 1)

    def margin(self, values: Floats) -> float:
        """Of their mean. The calls of a day share its queues, so whole days count as samples."""
        misses = np.nan_to_num(values - np.nanmean(values))
        by_day = np.bincount(self.day, misses)
        error = max(np.linalg.norm(misses), np.linalg.norm(by_day)) / len(known(values))
        return MARGIN_ERRORS * float(error)

    def p90(self) -> tuple[float, float]:
        """And its margin."""
        p90 = self.percentile(0.9)
        step = self.margin(self.within(p90))
        return p90, (self.percentile(0.9 + step) - self.percentile(0.9 - step)) / 2

    def percentile(self, share: float) -> float:
        """With each rounded time spread evenly over what it may have been."""
        rounded = np.sort(np.round(self.minutes / self.resolution)) * self.resolution
        place = np.clip(share, 0, 1) * len(rounded)
        value = rounded[min(int(place), len(rounded) - 1)]
        first, after = (np.searchsorted(rounded, value, side) for side in ("left", "right"))
        return float(value + ((place - first) / (after - first) - 0.5) * self.resolution)


def first_arrivals(log: CallLog, sent: Dispatches) -> Ints:
    """A dispatch for each call that was reached, unless the first unit sent stamped that late."""
    arrival, is_unknown = arrivals(sent), np.zeros(len(log.minute), dtype=bool)
    is_unknown[sent.call[is_late(sent) & (np.diff(sent.call, prepend=-1) != 0)]] = True
    rows = np.flatnonzero(
        (arrival >= log.minute[sent.call]) & ~is_unknown[sent.call] & log.has_clock
    )
    rows = rows[np.lexsort((arrival[rows], sent.call[rows]))]
    return rows[np.diff(sent.call[rows], prepend=-1) != 0]


def observed_responses(log: CallLog, sent: Dispatches) -> Responses:
    arrival, logged, rows = arrivals(sent), durations(log, sent), first_arrivals(log, sent)
    call = sent.call[rows]
    return Responses(
        arrival[rows] - log.minute[call],
        logged.travel[rows],
        log.atom[call],
        log.call_type[call],
        np.unique(log.minute[call] // MINUTES_PER_DAY, return_inverse=True)[1],
        logged.resolution,
        hour_of_week((log.minute[call] // 60).astype(np.int64)),
    )


@dataclass(frozen=True, eq=False)
class Crew:
    """Units of the fleet that the log does not tell apart, and their mean workload in it."""

    fleet: Ints
    logged_as: tuple[str, ...]
    workload: float
    margin: float
    imputed: float  # the share of its dispatches that were given the mean length


def observed_workloads(
    study: Study, log: CallLog, sent: Dispatches, matches: Matches
) -> list[Crew]:
    """Leaves out the fleet's units to which no unit in the log is matched."""
    service = durations(log, sent).service
    if np.isnan(service).all():
        return []
    is_imputed, service = np.isnan(service), np.nan_to_num(service, nan=known(service).mean())
    duty_minutes = _duty_minutes(study, log)
    may_be = np.zeros((len(sent.unit_ids), len(duty_minutes)))
    for unit, match in matches.by_unit.items():
        may_be[unit, list(match.fleet)] = 1
    count, crew_of = connected_components(may_be.T @ may_be)
    crews = []
    for fleet in (np.flatnonzero(crew_of == crew) for crew in range(count)):
        logged = np.flatnonzero(may_be[:, fleet].any(axis=1))
        rows = np.isin(sent.unit, logged)
        shares = ratio(service[rows], duty_minutes[fleet].sum())
        if len(logged) and duty_minutes[fleet].any():
            names = tuple(sent.unit_ids[unit] for unit in logged)
            margin = MARGIN_ERRORS * float(np.linalg.norm(shares))
            imputed = float(ratio(is_imputed[rows].sum(), rows.sum(), 0.0))
            crews.append(Crew(fleet, names, float(shares.sum()), margin, imputed))
    return crews


def _duty_minutes(study: Study, log: CallLog) -> Floats:
    today, hours = study.scenario(), hour_of_week(log.observed_hours)
    minutes = np.zeros(len(today.units))
    for shift in study.shifts(today):
        on_duty = np.array([shift.sites.get(unit.id, "") is not None for unit in today.units])
        minutes += on_duty * 60 * np.isin(hours, shift.period.hours).sum()
    return minutes
