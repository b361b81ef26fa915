"""Whether calls arrive independently of one another, as a Poisson stream does.

Time is stretched by the usual rate of each hour. Within a day, the gaps of a Poisson stream then
give independent exponential values whatever that day's level (Brown and others, 2005).
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import stats

from ...arrays import Floats, ratio
from ...demand.log import CallLog, hour_of_week
from ...text import percent, tr
from ...week.period import Period
from ..durations import resolution
from .verdict import FAILS, SIGNIFICANCE, UNKNOWN, Check, Evidence, judged

_TOLERANCE = 0.05  # Kolmogorov's distance
_COARSEST_MINUTES = 5
_CHART_GAPS = np.linspace(0, 4, 81)


def arrival_check(log: CallLog, periods: Sequence[Period]) -> Check:
    assumption = tr("Calls arrive at random (Poisson)")
    step = resolution(log.minute)
    if not log.has_clock or step > _COARSEST_MINUTES:
        return Check("poisson", assumption, UNKNOWN)
    gaps, week_hour = _gaps(log, step), log.week_hours()
    by_period = {p.name: _distance(gaps[np.isin(week_hour, p.hours)]) for p in periods}
    evidence, where = _distance(gaps), tr("All hours")
    # One period may fail alone; with several looks, each must be that much surer.
    for name, own in by_period.items():
        is_sure = own.verdict == FAILS and own.p_value < SIGNIFICANCE / (10 * len(periods))
        if is_sure and evidence.verdict != FAILS:
            evidence, where = own, name
    below = np.searchsorted(np.sort(gaps), _CHART_GAPS) / len(gaps)
    finding = tr(
        "The shares of short and long gaps between calls are up to {share} off ({period}).",
        share=percent(evidence.departure),
        period=where,
    )
    advice = tr("Check that the log is complete, and replay it in the simulation.")
    if np.mean(gaps < 0.25) > -math.expm1(-0.25):
        advice = tr(
            "Calls come in bunches, so real waits are longer than modelled. If one incident has "
            "several rows, build the study with the call id. Else replay the log in the simulation."
        )
    return judged(
        "poisson",
        assumption,
        evidence,
        finding,
        advice,
        x=_CHART_GAPS,
        observed=below,
        assumed=-np.expm1(-_CHART_GAPS),
        by_period=by_period,
    )


def _gaps(log: CallLog, step: float) -> Floats:
    """One for each dated call; exponential with a mean of 1 if arrivals are Poisson."""
    minutes, hours = log.minute[log.is_dated], log.observed_hours
    # A rounded time is put anywhere in its interval, which leaves a Poisson stream as it was.
    minutes = minutes + step * np.random.default_rng(0).random(len(minutes))
    minutes = np.sort(np.minimum(minutes, 60 * (log.minute[log.is_dated] // 60) + 60 - 1e-6))
    hour = np.searchsorted(hours, minutes // 60)
    kind = hours % 24 + 24 * (hour_of_week(hours) >= 5 * 24)
    rate = ratio(np.bincount(kind[hour], minlength=48), np.bincount(kind, minlength=48), 0.0)[kind]
    clock = np.append(0, rate.cumsum())
    day = hours[hour] // 24
    start, end = (clock[np.searchsorted(hours, 24 * edge)] for edge in (day, day + 1))
    left = np.maximum(end - clock[hour] - rate[hour] * (minutes / 60 % 1), 1e-12)
    before = np.where(np.diff(day, prepend=-1) != 0, end - start, np.roll(left, 1))
    to_come = np.searchsorted(day, day, side="right") - np.arange(len(day))
    return to_come * np.log(before / left)


def _distance(gaps: Floats) -> Evidence:
    if len(gaps) == 0:
        return Evidence()
    above = np.arange(1, len(gaps) + 1) / len(gaps) + np.expm1(-np.sort(gaps))
    distance = float(max(above.max(), 1 / len(gaps) - above.min()))
    root = math.sqrt(len(gaps))
    is_enough = stats.kstwobign.isf(SIGNIFICANCE) / root <= _TOLERANCE
    return Evidence(len(gaps), distance, _TOLERANCE, is_enough, stats.kstwobign.sf(distance * root))
