"""How many calls of each type arise in each atom."""

from __future__ import annotations

from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio
from ..errors import InputError
from ..stored import stored
from ..text import date_text, tr
from ..week.period import HOURS_PER_WEEK, Period
from .log import CallLog, hour_of_week

ONLY_TYPE = "all"  # the id of the call type of a study that tells none apart


@stored("demand")
@dataclass(frozen=True, eq=False)
class Demand:
    type_ids: tuple[str, ...]
    mean_rates: Floats  # call types × atoms, per hour, over all hours
    log: CallLog | None = None

    @property
    def has_real_calls(self) -> bool:
        return self.log is not None and not self.log.is_made_up

    def rates(self, period: Period | None = None) -> Floats:
        """Call types × atoms, per hour. Without a log, every period has the mean rates."""
        log = self.log
        if period is None or log is None:
            return self.mean_rates
        inside = np.isin(log.week_hours(), period.hours)
        total = self._calls_per_dated_call(log) * inside.sum() / _hours_in(period, log)
        types, atoms = self.mean_rates.shape
        rates = self.mean_rates * _shares_inside(log.atom[log.is_dated], inside, atoms)
        by_type = self.mean_rates.sum(1) * _shares_inside(
            log.call_type[log.is_dated], inside, types
        )
        by_type = total * ratio(by_type, by_type.sum(), 0.0)
        return rates * ratio(by_type, rates.sum(1), 0.0)[:, None]

    def week_rates(self) -> Floats:
        """All calls per hour, for each hour of the week; NaN for one that was never observed."""
        if self.log is None or not self.log.has_clock:
            return np.full(HOURS_PER_WEEK, self.mean_rates.sum())
        return self._calls_per_dated_call(self.log) * ratio(*self.log.week_counts())

    def between(self, first: date, last: date) -> Demand:
        """The demand that these days of the log show, both included."""
        if self.log is None:
            raise InputError(tr("This study has no call log. Build it again with one."))
        log = self.log.between(first, last)
        if len(log.minute) == 0:
            raise InputError(
                tr(
                    "The log has no calls from {first} to {last}. Choose days from {start} to "
                    "{end}.",
                    first=date_text(first),
                    last=date_text(last),
                    start=date_text(self.log.days[0]),
                    end=date_text(self.log.days[-1]),
                )
            )
        calls = log.counts(*self.mean_rates.shape) * self._calls_per_dated_call(self.log)
        return replace(self, mean_rates=calls / len(log.observed_hours), log=log)

    def _calls_per_dated_call(self, log: CallLog) -> float:
        """Calls whose time is unknown are shared out in proportion to the others."""
        return float(self.mean_rates.sum() * len(log.observed_hours) / log.is_dated.sum())


def _hours_in(period: Period, log: CallLog) -> int:
    hours_by_day = np.bincount(np.array(period.hours, dtype=int) // 24)
    if not log.has_clock and np.any(hours_by_day % 24):
        raise InputError(
            tr(
                "The calls have dates but no times, so the period “{name}” must be made of "
                "whole days.",
                name=period.name,
            )
        )
    hours = int(np.isin(hour_of_week(log.observed_hours), period.hours).sum())
    if hours == 0:
        raise InputError(
            tr(
                "The call log covers no hour of the period “{name}”. Change the period, or use "
                "a longer log.",
                name=period.name,
            )
        )
    return hours


def _shares_inside(group: Ints, inside: Bools, groups: int) -> Floats:
    """The share of each group's calls that falls in a period, with the noise taken out.

    A beta-binomial empirical Bayes estimate: a group is drawn to the overall share the more,
    the fewer calls it has and the less the groups differ beyond what chance would give.
    """
    calls = np.bincount(group, minlength=groups).astype(float)
    hits = np.bincount(group[inside], minlength=groups)
    total, used, overall = calls.sum(), np.count_nonzero(calls), inside.mean()
    room = total - (calls**2).sum() / total - (used - 1)
    if not 0 < overall < 1 or room <= 0:
        return np.full(groups, overall)
    chi_square = ratio((hits - calls * overall) ** 2, calls * overall * (1 - overall), 0.0).sum()
    correlation = np.clip((chi_square - (used - 1)) / room, 1e-12, 0.99)
    prior_calls = 1 / correlation - 1
    return (hits + prior_calls * overall) / (calls + prior_calls)
