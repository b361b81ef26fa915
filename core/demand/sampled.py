"""What some runs of a log's rows tell of the whole log."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from .log import MINUTES_PER_DAY, CallLog

_MOST_RUNS = 25
_FEWEST_RUNS = 10  # that show as gaps in a log that is in order of time
_BETWEEN_RUNS = 30  # times the usual gap between calls
_NO_GAP = 0.85  # the estimate of the days is about this good


def gaps_within_runs(log: CallLog) -> tuple[Floats, Floats]:
    """The minute at which each gap between calls starts, and its length."""
    minutes = log.minute[log.is_dated]
    gaps = np.diff(minutes)
    shorter = np.sort(gaps)[: max(len(gaps) - _MOST_RUNS, len(gaps) // 2)]
    within = gaps <= _BETWEEN_RUNS * max(shorter.sum() / max(len(shorter), 1), 1.0)
    return minutes[:-1][within], gaps[within]


def days_covered(log: CallLog, rows_for_each: float, is_filtered: bool) -> float:
    """Each row of the sample stands for `rows_for_each` of the log.

    In a log that is in order of time, each minute within a run stands for as many. In another,
    the sample covers the same hours as the log.
    """
    span = (log.days[-1] - log.days[0]).days + 1
    gaps = gaps_within_runs(log)[1]
    scaled = float(gaps.sum()) * rows_for_each / MINUTES_PER_DAY
    runs = np.count_nonzero(log.is_dated) - len(gaps)
    if runs < _FEWEST_RUNS and not (is_filtered and scaled <= 2 * span):
        return len(log.observed_hours) / 24
    is_whole = _NO_GAP * span <= scaled and (runs >= _FEWEST_RUNS or scaled <= span)
    return span if is_whole else max(round(scaled), 1)
