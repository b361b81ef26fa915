"""When and where calls arise. A cell is a call type in an atom: type × atoms + atom."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio
from ..week.period import HOURS_PER_WEEK
from .clock import Cycle, week_hour

ANY_POINT = -1


class Arrived(NamedTuple):
    minute: Floats
    cell: Ints
    point: Ints  # the demand point, or ANY_POINT

    def only(self, rows: Bools | slice) -> Arrived:
        return Arrived(self.minute[rows], self.cell[rows], self.point[rows])


def joined(*parts: Arrived) -> Arrived:
    return Arrived(*(np.concatenate(column) for column in zip(*parts)))


@dataclass(frozen=True, eq=False)
class Poisson:
    """In hour h of the week, the cells' rates are level[h] × patterns[pattern_of_hour[h]]."""

    patterns: Floats  # patterns × cells
    pattern_of_hour: Ints
    level: Floats

    @classmethod
    def constant(cls, rates: Floats) -> Poisson:
        return cls(rates.reshape(1, -1), np.zeros(HOURS_PER_WEEK, int), np.ones(HOURS_PER_WEEK))

    @cached_property
    def calls(self) -> Cycle:
        return Cycle(self.level * self.patterns.sum(axis=1)[self.pattern_of_hour])

    def mean_rates(self, hour_weights: Floats) -> Floats:
        weights = np.bincount(self.pattern_of_hour, self.level * hour_weights, len(self.patterns))
        return weights @ self.patterns / hour_weights.sum()

    def scaled(self, cell_factors: Floats) -> Poisson:
        return Poisson(self.patterns * cell_factors, self.pattern_of_hour, self.level)

    def draw(self, start: float, end: float, rng: np.random.Generator) -> Arrived:
        first, last = self.calls.total(start), self.calls.total(end)
        count = rng.poisson(max(float(last - first), 0.0))
        if count == 0:
            return Arrived(np.empty(0), np.empty(0, int), np.empty(0, int))
        minute = np.clip(self.calls.minutes(rng.uniform(first, last, count)), start, end)
        pattern = self.pattern_of_hour[week_hour(minute)]
        found = np.searchsorted(self._ladder, pattern + rng.random(count), side="right")
        return Arrived(minute, found % self.patterns.shape[1], np.full(count, ANY_POINT))

    @cached_property
    def _ladder(self) -> Floats:
        """Every pattern's cumulative shares, the nth running from n to n + 1."""
        totals = self.patterns.cumsum(axis=1)
        return (ratio(totals, totals[:, -1:], 1.0) + np.arange(len(totals))[:, None]).ravel()


@dataclass(frozen=True, eq=False)
class Replay:
    """The calls of a log. A cell with less demand drops some; one with more gains random ones."""

    logged: Arrived  # in order of time
    factors: Floats  # by cell: the demand, relative to the log's
    usual: Poisson  # the log's rates
    observed: Floats  # by hour from time zero, in whole weeks: 1 if the log covers it

    def draw(self, start: float, end: float, rng: np.random.Generator) -> Arrived:
        """Hours that the log lacks are filled with random calls, so that none starts empty."""
        rows = slice(*np.searchsorted(self.logged.minute, [start, end]))
        logged = self.logged.only(rows)
        kept = rng.random(len(logged.cell)) < self.factors[logged.cell]
        made = self._scaled.draw(start, end, rng)
        hour = np.floor(made.minute / 60).astype(np.intp)
        in_log = (hour >= 0) & (hour < len(self.observed))
        in_log &= self.observed[np.where(in_log, hour, 0)] > 0
        added = ~in_log | (rng.random(len(hour)) * self.factors[made.cell] > 1)
        return joined(logged.only(kept), made.only(added))

    @cached_property
    def _scaled(self) -> Poisson:
        return self.usual.scaled(self.factors)
