"""The fields of a log that hold dates or times, and how they lie to each other in time."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from ....core.arrays import Floats
from ....core.demand.log import MINUTES_PER_DAY
from ....core.errors import InputError
from ....core.parsing.clock_numbers import has_only_hours, with_numbers_as_times
from ....core.parsing.dates import day_numbers, decide_order
from ....core.parsing.stamps import StampParts, split_stamps
from .guesses import is_named
from .samples import CallSample

_HALF_DAY = MINUTES_PER_DAY / 2
_NEAR_MINUTES = 4 * 60  # of most stamps to the others of their row
_TIME_WORDS = (
    "dat|time|hora|fecha|^d[th]|^hr|receiv|receb|hour|dispatch|despach|chegada|saida|libera"
)
_HOUR_WORDS = "hour|hora|^hr"
_DURATION_WORDS = (
    "second|segundo|minutes|minutos|(sec|min)s?$|dura|elapsed|tempo|(response|travel)time"
)


@dataclass(frozen=True, eq=False)
class Clock:
    """A field's values. Either part is NaN throughout if the field lacks it."""

    name: str
    days: Floats
    minutes: Floats  # since midnight

    @property
    def has_dates(self) -> bool:
        return not np.isnan(self.days).all()

    @property
    def times(self) -> int:
        return int(np.count_nonzero(~np.isnan(self.minutes)))

    def minutes_until(self, other: Clock) -> Floats:
        """For the rows that have both."""
        apart = other.minutes - self.minutes
        dated = apart + (other.days - self.days) * MINUTES_PER_DAY
        apart = np.where(np.isnan(dated), (apart + _HALF_DAY) % MINUTES_PER_DAY - _HALF_DAY, dated)
        return apart[~np.isnan(apart)]

    def goes_with(self, other: Clock) -> bool:
        """As two stamps of a call do, unlike a duration or the time of the export."""
        apart = self.minutes_until(other)
        return len(apart) > 0 and bool(np.mean(np.abs(apart) <= _NEAR_MINUTES) > 0.6)

    def share_after(self, other: Clock) -> float:
        apart = self.minutes_until(other)
        return float(np.mean(apart < 0)) if len(apart) else 0.0

    def usual_gap(self, other: Clock) -> float:
        apart = self.minutes_until(other)
        return float(np.median(apart)) if len(apart) else np.nan


def find_clocks(sample: CallSample, chosen: set[str]) -> dict[str, Clock]:
    """The fields in `chosen` may hold plain numbers, whatever their names."""
    columns = [
        parts
        for name in sample.columns
        if (parts := _as_stamps(sample, name, name in chosen)) is not None
    ]
    # The hour alone is often given beside the time from which it was taken.
    if any((parts.clock_minutes % 60 > 0).any() for parts in columns):
        columns = [parts for parts in columns if parts.name in chosen or not has_only_hours(parts)]
    order = "day_first"
    with suppress(InputError):  # any order will do for stamps that are minutes apart
        order = decide_order([parts for parts in columns if parts.name in chosen] or columns)
    clocks = [_clock(parts, order) for parts in columns]
    most_days = max(map(_day_count, clocks), default=0)
    for clock in clocks:
        # Programs put the date of the export, which may pass midnight, before bare times.
        if _day_count(clock) <= min(most_days / 2, 2) and clock.times > 5:
            clock.days[:] = np.nan
    return {clock.name: clock for clock in clocks}


def _as_stamps(sample: CallSample, name: str, is_chosen: bool) -> StampParts | None:
    cells = sample.glimpse(name)
    is_number = all(not cell.strip(b"0123456789.,") and cell.count(b".") < 2 for cell in cells)
    may_be = is_chosen or (is_named(name, _TIME_WORDS) and not is_named(name, _DURATION_WORDS))
    if not len(cells) or (is_number and not may_be):
        return None
    if not may_be and not _is_readable(split_stamps(name, cells)):
        return None
    parts = split_stamps(name, sample.columns[name])
    numbers = with_numbers_as_times(parts, hours=is_chosen or is_named(name, _HOUR_WORDS))
    # Other numbers can pass for times, but do not reach into the evening.
    if is_chosen or not is_number or np.any(numbers.clock_minutes > _HALF_DAY):
        parts = numbers
    return parts if _is_readable(parts) else None


def _is_readable(parts: StampParts) -> bool:
    readable = (parts.year > 0) | ~np.isnan(parts.clock_minutes)
    return bool(readable.sum() > np.count_nonzero(~parts.is_blank) / 2)


def _clock(parts: StampParts, order: str) -> Clock:
    """Databases write a bare date as its midnight, and an unknown time as 00:00."""
    days, minutes = day_numbers(parts, order), parts.clock_minutes.copy()
    is_midnight = minutes == 0
    if is_midnight.sum() > 0.2 * np.count_nonzero(~np.isnan(minutes)):
        minutes[is_midnight] = np.nan
    if np.count_nonzero(minutes > 0) <= np.count_nonzero(~np.isnan(days)) / 2:
        minutes[:] = np.nan
    return Clock(parts.name, days, minutes)


def _day_count(clock: Clock) -> int:
    return len(np.unique(clock.days[~np.isnan(clock.days)]))
