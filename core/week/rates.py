"""How many calls come at each hour, and of what type and from where."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio, sums_by
from ..demand.demand import Demand
from ..demand.log import CallLog, hour_of_week
from ..errors import InputError
from .period import HOURS_PER_WEEK, Period

_HOURS = np.arange(HOURS_PER_WEEK)
# The mix of places and call types changes every four hours, and at the weekend.
_BLOCK_OF_HOUR = _HOURS % 24 // 4 + 6 * (_HOURS >= 120)
_LONG_LOG_HOURS = 3 * HOURS_PER_WEEK


class WeekPattern(NamedTuple):
    mixes: Floats  # blocks of hours × (call types × atoms, flattened): shares of the block's calls
    block_of_hour: Ints
    levels: Floats  # by hour of the week: logged calls an hour


_known: WeakKeyDictionary[Demand, WeekPattern | None] = WeakKeyDictionary()


def week_pattern(demand: Demand) -> WeekPattern | None:
    """None without a log."""
    if demand not in _known:
        _known[demand] = _week_pattern(demand)
    return _known[demand]


def _week_pattern(demand: Demand) -> WeekPattern | None:
    log = demand.log
    if log is None or not log.is_dated.any():
        return None
    mixes = np.tile(demand.mean_rates.ravel(), (_BLOCK_OF_HOUR.max() + 1, 1))
    for block, mix in enumerate(mixes):
        # The log may have no clock, or none of these hours.
        with suppress(InputError):
            rates = demand.rates(Period("", tuple(_HOURS[block == _BLOCK_OF_HOUR].tolist())))
            mix[:] = rates.ravel() if rates.any() else mix
    return WeekPattern(mixes / mixes.sum(axis=1, keepdims=True), _BLOCK_OF_HOUR, _levels(log))


def covered_hours(demand: Demand) -> Bools:
    """By hour of the week: whether the log tells of it. A short one speaks for all weekdays."""
    log = demand.log
    if log is None:
        return np.ones(HOURS_PER_WEEK, dtype=bool)
    cycle = HOURS_PER_WEEK if np.ptp(log.observed_hours) >= _LONG_LOG_HOURS else 24
    return np.isin(_HOURS % cycle, hour_of_week(log.observed_hours) % cycle)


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
