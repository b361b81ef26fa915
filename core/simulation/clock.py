"""Time in a simulation: minutes from a Monday at 00:00, negative during the warm-up."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..week.period import HOURS_PER_WEEK

MINUTES_PER_WEEK = 60 * HOURS_PER_WEEK


@dataclass(frozen=True, eq=False)
class Cycle:
    """An amount for each hour, accruing evenly within it and repeating for ever."""

    hourly: Floats

    @cached_property
    def _totals(self) -> Floats:
        return np.append(0.0, np.cumsum(self.hourly))

    @cached_property
    def is_even(self) -> bool:
        return bool(np.all(self.hourly == self.hourly[0]))

    def hour(self, minutes: Any) -> Ints:
        return np.floor(np.divide(minutes, 60)).astype(np.intp) % len(self.hourly)

    def total(self, minutes: Any) -> Floats:
        """What has accrued since time zero."""
        hours = np.divide(minutes, 60)
        if self.is_even:
            return hours * self.hourly[0]
        rounds, hours = np.divmod(hours, len(self.hourly))
        within = np.interp(hours, np.arange(len(self._totals)), self._totals)
        return rounds * self._totals[-1] + within

    def minutes(self, totals: Floats) -> Floats:
        """The inverse of `total`."""
        if self.is_even:
            return 60 * totals / self.hourly[0]
        rounds, rest = np.divmod(totals, self._totals[-1])
        hour = np.searchsorted(self._totals[:-1], rest, side="right") - 1
        within = (rest - self._totals[hour]) / self.hourly[hour]
        return 60 * (rounds * len(self.hourly) + hour + within)


def week_hour(minutes: Any) -> Ints:
    return np.floor(np.divide(minutes, 60)).astype(np.intp) % HOURS_PER_WEEK
