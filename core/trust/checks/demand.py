"""Whether calls come at one rate: by hour, by weekday, by month, and from day to day."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import stats

from ...arrays import Floats, Ints, ratio, sums_by
from ...demand.log import CallLog, hour_of_week
from ...text import number, percent, tr
from ...week.period import day_names
from .verdict import SIGNIFICANCE, UNKNOWN, Check, Evidence, judged

# Departures are the standard deviation of the rate ÷ its mean, beyond what chance gives.
_TOLERANCE = 0.05
_DAILY_TOLERANCE = _MUST_DETECT = 0.1
_FEWEST_DAYS_IN_A_MONTH = 14
_FEWEST_SPARE_DAYS = 7  # beyond those that estimate the rates


@dataclass(frozen=True, eq=False)
class _Days:
    calls: Floats
    share: Floats  # of a usual day's calls that falls in the hours observed
    weekday: Ints
    month: Ints  # since 1970


def demand_checks(log: CallLog) -> list[Check]:
    hours = log.observed_hours
    calls = np.bincount(
        np.searchsorted(hours, log.minute[log.is_dated] // 60), minlength=len(hours)
    )
    by_hour, seen = sums_by(hours % 24, calls, 24), sums_by(hours % 24, np.ones(len(hours)), 24)
    profile = ratio(by_hour, seen, 0.0) if log.has_clock else np.ones(24)
    day, of_day = np.unique(hours // 24, return_inverse=True)
    share = np.bincount(of_day, profile[hours % 24]) / profile.sum()
    kept = share >= 0.5
    days = _Days(
        np.bincount(of_day, calls)[kept],
        share[kept],
        hour_of_week(24 * day[kept]) // 24,
        day[kept].astype("M8[D]").astype("M8[M]").astype(int),
    )
    return [_by_hour(log, by_hour, seen), _by_weekday(days), _by_month(days), _day_to_day(days)]


def _unevenness(calls: Floats, exposure: Floats, noise: float = 1, spare: float = 1e9) -> Evidence:
    """Pearson's test of equal rates. `noise` is its scale, estimated on `spare` degrees."""
    calls, exposure = calls[exposure > 0], exposure[exposure > 0]
    total, degrees = calls.sum(), len(calls) - 1
    if degrees < 1 or total < 5 * len(calls) or spare < _FEWEST_SPARE_DAYS:
        return Evidence(int(total))
    expected = exposure * total / exposure.sum()
    return _excess(((calls - expected) ** 2 / expected).sum(), degrees, total, noise, spare)


def _excess(
    chi_square: float, degrees: float, total: float, noise: float = 1, spare: float = 1e9
) -> Evidence:
    def variation(statistic: float) -> float:
        return math.sqrt(max(statistic - degrees * noise, 0.0) / total)

    law = stats.f(degrees, spare, scale=degrees * noise)
    is_enough = variation(law.isf(SIGNIFICANCE)) <= _MUST_DETECT
    return Evidence(int(total), variation(chi_square), _TOLERANCE, is_enough, law.sf(chi_square))


def _scatter(calls: Floats, exposure: Floats, group: Ints) -> tuple[float, int]:
    """Pearson's statistic of days around the rate of their group, and its degrees of freedom."""
    expected = exposure * _rates(calls, exposure, group)[group]
    return float(ratio((calls - expected) ** 2, expected, 0.0).sum()), len(calls) - len(set(group))


def _rates(calls: Floats, exposure: Floats, group: Ints) -> Floats:
    return ratio(np.bincount(group, calls), np.bincount(group, exposure), 0.0)


def _between_groups(
    calls: Floats, exposure: Floats, group: Ints
) -> tuple[Evidence, dict[str, Floats]]:
    """A few odd days must not pass for a difference between the groups."""
    chi_square, spare = _scatter(calls, exposure, group)
    noise = max(1.0, chi_square / max(spare, 1))
    totals, exposures = sums_by(group, calls), sums_by(group, exposure)
    return _unevenness(totals, exposures, noise, spare), _bars(totals, exposures, noise)


def _bars(calls: Floats, exposure: Floats, noise: float = 1) -> dict[str, Floats]:
    margins = 1.96 * ratio(np.sqrt(noise * calls), exposure)
    return {"rates": ratio(calls, exposure), "margins": margins}


def _extremes(names: list[str], rates: Floats, decimals: int = 1) -> dict[str, str]:
    if np.isnan(rates).all():
        return dict.fromkeys(("low", "quiet", "high", "busy"), "")
    low, high = np.nanargmin(rates), np.nanargmax(rates)
    return {
        "low": number(rates[low], decimals),
        "quiet": names[low],
        "high": number(rates[high], decimals),
        "busy": names[high],
    }


def _by_hour(log: CallLog, calls: Floats, seen: Floats) -> Check:
    assumption = tr("Demand is the same at all hours")
    if not log.has_clock:
        return Check("hour", assumption, UNKNOWN)
    names, bars = [f"{hour:02}:00" for hour in range(24)], _bars(calls, seen)
    finding = tr(
        "Calls an hour range from {low} at {quiet} to {high} at {busy}.",
        **_extremes(names, bars["rates"], 2),
    )
    advice = tr(
        "The figures allow for this, unless you choose the mean rate. Look at the peak too."
    )
    return judged(
        "hour", assumption, _unevenness(calls, seen), finding, advice, names=range(24), **bars
    )


def _by_weekday(days: _Days) -> Check:
    evidence, bars = _between_groups(days.calls, days.share, days.weekday)
    names = list(day_names()[: len(bars["rates"])])
    finding = _daily_range(names, bars["rates"])
    advice = tr("The figures allow for this, unless you choose the mean rate.")
    assumption = tr("Demand is the same on all days of the week")
    return judged("weekday", assumption, evidence, finding, advice, names=names, **bars)


def _by_month(days: _Days) -> Check:
    months, month, counts = np.unique(days.month, return_inverse=True, return_counts=True)
    is_long = counts >= _FEWEST_DAYS_IN_A_MONTH
    kept, group = is_long[month], (np.cumsum(is_long) - 1)[month]
    evidence, bars = _between_groups(days.calls[kept], _weekday_exposure(days)[kept], group[kept])
    names = [str(name) for name in months[is_long].astype("M8[M]")]
    advice = tr(
        "Try the busiest month with a demand factor of {factor}. If demand is growing, build "
        "the study from the latest months.",
        factor=number(
            float(ratio(bars["rates"].max(initial=0) * days.share.sum(), days.calls.sum())), 2
        ),
    )
    assumption = tr("Demand is the same in all months of the log")
    finding = _daily_range(names, bars["rates"])
    return judged("month", assumption, evidence, finding, advice, names=names, **bars)


def _daily_range(names: list[str], rates: Floats) -> str:
    return tr(
        "Calls a day range from {low} ({quiet}) to {high} ({busy}).", **_extremes(names, rates)
    )


def _weekday_exposure(days: _Days) -> Floats:
    """By day: the calls that its weekday brings, in usual days."""
    expected = days.share * _rates(days.calls, days.share, days.weekday)[days.weekday]
    return expected * ratio(days.share.sum(), expected.sum(), 0.0)


def _day_to_day(days: _Days) -> Check:
    month = np.unique(days.month, return_inverse=True)[1]
    chi_square, spare = _scatter(days.calls, _weekday_exposure(days), month)
    spare -= len(set(days.weekday)) - 1
    total = days.calls.sum()
    evidence = Evidence(int(total))
    if spare >= _FEWEST_SPARE_DAYS and total >= len(days.calls):
        excess = _excess(chi_square, spare, total * spare / len(days.calls))
        evidence = replace(excess, count=int(total), tolerance=_DAILY_TOLERANCE)
    finding = tr(
        "Beyond weekday, month and chance, a day's demand varies by about {share}.",
        share=percent(evidence.departure, 0),
    )
    advice = tr(
        "Look for events or for days that are partly missing. Try a busy day with a demand "
        "factor of {factor}, or replay the log in the simulation.",
        factor=number(1 + 2 * evidence.departure, 2),
    )
    return judged("days", tr("Days differ only by chance"), evidence, finding, advice)
