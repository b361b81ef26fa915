"""The periods that a study gets unasked: parts of the day and the week, and the peak."""

from __future__ import annotations

import math

from ..demand.log import CallLog
from ..text import tr
from .period import Period, week_hours

PEAK_HOURS = 4
_WEEK, _WEEKDAYS, _WEEKEND = range(7), range(5), range(5, 7)


def usual_periods(log: CallLog) -> list[Period]:
    """The peak first; only those of which the log has calls."""
    periods = [
        Period(tr("Weekdays"), week_hours(_WEEKDAYS), key="weekdays"),
        Period(tr("Weekend"), week_hours(_WEEKEND), key="weekend"),
    ]
    if log.has_clock:
        periods[:0] = [
            Period(tr("Peak"), peak_hours(log), key="peak"),
            Period(tr("Night"), week_hours(_WEEK, 0, 6), key="night"),
            Period(tr("Morning"), week_hours(_WEEK, 6, 6), key="morning"),
            Period(tr("Afternoon"), week_hours(_WEEK, 12, 6), key="afternoon"),
            Period(tr("Evening"), week_hours(_WEEK, 18, 6), key="evening"),
        ]
    calls, _ = log.week_counts()
    return [period for period in periods if calls[list(period.hours)].any()]


def peak_hours(log: CallLog) -> tuple[int, ...]:
    """The busiest hours in a row, of every day or, if clearly busier, of weekdays or weekends."""
    calls, observed = log.week_counts()

    def assured_rate(hours: tuple[int, ...]) -> float:
        count, seen = calls[list(hours)].sum(), observed[list(hours)].sum()
        return (count - 3 * math.sqrt(count)) / seen if count >= 9 else count - 9.0

    windows = [
        week_hours(days, start, PEAK_HOURS)
        for days in (_WEEK, _WEEKDAYS, _WEEKEND)
        for start in range(24)
    ]
    return max(windows, key=assured_rate)
