"""Works out which hours a log covers, so that a gap in it is not taken for a quiet time."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import brentq

from ..arrays import Bools, Floats, Ints

# Where n calls are expected, chance brings none with probability exp(−n).
_GAP_CALLS = 12.0  # plus the logarithm of the number of silences that are tested
_EDGE_CALLS = 7.0
_CLOSED_CALLS = 60.0  # at the mean rate, of which even a night has a third


@dataclass(frozen=True, eq=False)
class Observation:
    hours: Ints  # since 1970, ascending
    closed_hours: tuple[int, ...] = ()  # of the day: those that the log never covers
    silent_hours: tuple[int, ...] = ()  # of the day: without calls beyond chance, closed or not

    @property
    def gaps(self) -> list[tuple[int, int]]:
        """The first hour of each and the first after it, leaving aside `closed_hours`."""
        breaks = np.flatnonzero(np.diff(self.hours) > 1 + len(self.closed_hours))
        return [(int(self.hours[at]) + 1, int(self.hours[at + 1])) for at in breaks]


def observe(minutes: Floats, has_clock: bool = True) -> Observation:
    """From the times of the calls, of which at least one is known."""
    minutes = minutes[~np.isnan(minutes)]
    minutes = np.unique(minutes) if has_clock else np.sort(minutes)
    hours = (minutes // 60).astype(np.int64)
    per_day = _calls_per_day(hours // 24)
    silent = _silent_hours(hours) & has_clock
    closed = silent & _is_closing_time(silent, hours)
    profile = _hourly_profile(hours, closed) if has_clock else np.full(24, 1 / 24)
    by_midnight = per_day * np.concatenate([[0], np.cumsum(profile)])

    def expected(start: Ints, end: Ints) -> Floats:
        whole_days = end // 24 - start // 24
        return whole_days * per_day + by_midnight[end % 24] - by_midnight[start % 24]

    # Each call vouches for its hour, or with no clock for its day.
    starts, counts = np.unique(hours, return_counts=True)
    ends = starts + (1 if has_clock else 24)
    is_gap = expected(ends[:-1], starts[1:]) > _GAP_CALLS + math.log(len(hours))
    is_gap |= _skipped_days(starts // 24, is_gap, per_day)
    first = np.flatnonzero(np.concatenate([[True], is_gap]))
    starts, ends = starts[first], ends[np.append(first[1:], len(ends)) - 1]
    # A log is cut at midnight, unless the silence up to it is too long for that.
    day_starts, day_ends = starts // 24 * 24, -(-ends // 24) * 24
    if not _is_one_shift(len(hours), int(ends[-1] - starts[0]), int(day_ends[-1] - day_starts[0])):
        starts = np.where(expected(day_starts, starts) < _EDGE_CALLS, day_starts, starts)
        ends = np.where(expected(ends, day_ends) < _EDGE_CALLS, day_ends, ends)
    real = ~_strays(np.add.reduceat(counts, first), per_day)
    covered = np.unique(
        np.concatenate([np.arange(*span) for span in zip(starts[real], ends[real])])
    )
    return Observation(
        covered[~closed[covered % 24]].astype(np.int32),
        tuple(np.flatnonzero(closed).tolist()),
        tuple(np.flatnonzero(silent).tolist()),
    )


def without_unpicked_hours(seen: Observation, picked: Floats, minutes: Floats) -> Observation:
    """Closes the hours of the day in which a filter on time picks none of many calls."""

    def by_hour(times: Floats) -> Ints:
        hours = times[np.isin(times // 60, seen.hours)] // 60
        return np.bincount((hours % 24).astype(int), minlength=24)

    chosen, calls = by_hour(picked), by_hour(minutes)
    is_unpicked = chosen == 0
    picks_whole_hours = 2 * chosen.sum() > calls[~is_unpicked].sum()
    if not picks_whole_hours or calls[is_unpicked].sum() < _GAP_CALLS:
        return seen
    closed = tuple(np.flatnonzero(is_unpicked).tolist())
    return replace(seen, hours=seen.hours[~is_unpicked[seen.hours % 24]], closed_hours=closed)


def _is_one_shift(calls: int, span_hours: int, day_hours: int) -> bool:
    """True of a log too short to show a day's calls, whose own pace rules out whole days."""
    at_night_pace = (calls - 1) / span_hours / 3
    return span_hours <= 24 and at_night_pace * (day_hours - span_hours) >= _EDGE_CALLS


def _calls_per_day(days: Ints) -> float:
    """The rate on the days that are covered, which may be few of those spanned."""
    active, counts = np.unique(days, return_counts=True)
    usual = np.median(np.repeat(counts, counts))
    mean = counts[counts >= 0.1 * usual].mean()
    if mean > 20:
        return float(mean)
    # Days with no calls are not seen, so the counts are Poisson without its zeros.
    rate = brentq(lambda r: r / -math.expm1(-r) - mean, 1e-9, mean + 1) if mean > 1 else 0.0
    days_apart = np.median(np.diff(active)) if len(active) > 1 else 1.0
    return max(rate, math.log(2) / days_apart)


def _silent_hours(hours: Ints) -> Bools:
    """The hours of the day that never have a call, where chance cannot explain it."""
    empty = np.bincount(hours % 24, minlength=24) == 0
    if len(np.unique(hours // 24)) < 3:
        return np.zeros(24, dtype=bool)
    turned = np.roll(np.arange(24), -int(np.argmin(empty)))
    run = np.cumsum(~empty[turned])
    run_hours = np.bincount(run, weights=empty[turned])[run]
    silent = np.zeros(24, dtype=bool)
    silent[turned] = empty[turned] & (run_hours * len(hours) / (~empty).sum() >= _CLOSED_CALLS)
    return silent


def _is_closing_time(silent: Bools, hours: Ints) -> bool:
    """True of a daytime service or extract; not of a thinned log, or one on a 12-hour clock."""
    seen = np.unique(hours % 24).tolist()
    is_one_stretch = np.count_nonzero(silent & ~np.roll(silent, 1)) == 1
    is_half_clock = seen in (list(range(12)), list(range(1, 13)))
    return bool(is_one_stretch and len(seen) >= max(3, 23 - silent.sum()) and not is_half_clock)


def _hourly_profile(hours: Ints, closed: Bools) -> Floats:
    """The share of a day's calls in each hour, drawn towards an even one in a short log."""
    prior = 2 + len(hours) / 24 / len(np.unique(hours // 24)) ** 2
    weights = np.where(closed, 0.0, np.bincount(hours % 24, minlength=24) + prior)
    return weights / weights.sum()


def _skipped_days(days: Ints, is_gap: Bools, per_day: float) -> Bools:
    """Empty days that could each be chance, but not all of them: the log is a sample."""
    empty = np.where(is_gap, 0, np.maximum(np.diff(days) - 1, 0))
    by_chance = len(np.unique(days)) / math.expm1(min(per_day, 50))
    return (empty > 0) & (per_day >= 3 and empty.sum() > 3 * by_chance + 3)


def _strays(calls: Ints, per_day: float) -> Bools:
    """Stretches of a call or two far from the rest, which come from mistyped dates."""
    is_small = calls <= max(2, 0.02 * per_day)
    return is_small & (calls[is_small].sum() <= max(1, 0.05 * calls.sum()) and not is_small.all())
