"""What calls that take several units do to the flows between units."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats
from . import one_of_each
from .lists import Lists
from .prefixes import Prefixes
from .walk import Walk


class Partners:
    """Of the units ahead of one that is sent, each is a partner by its odds of being free."""

    def __init__(self, lists: Lists, prefixes: Prefixes, walk: Walk, workload: Floats) -> None:
        self._lists, self._prefixes, self._walk = lists, prefixes, walk
        self._odds = 1 / workload - 1
        self._odds_ahead = prefixes.sum_ahead(np.tile(self._odds, (lists.units, 1))) + 1e-100
        self._before_last = np.maximum(lists.needed - 1, 0)
        self._last = (self._before_last, np.arange(len(lists.needed)))

    def together(self) -> Floats:
        """units × units: the calls per hour to which both are sent."""
        partners = np.tensordot(np.arange(len(self._walk.sent)), self._walk.sent, 1)
        calls = self._by_partner(self._prefixes.totals(partners * self._lists.rates[:, None]))
        if self._lists.parts:
            return calls + calls.T + one_of_each.together(self._lists, self._walk.sent[0])
        return calls + calls.T

    def passed_on(self, weights: Floats) -> Floats:
        """As in `Flows`: a busy unit passes a call on to the last unit that it gets."""
        prefixes, calls = self._prefixes, self._walk.sent[self._last] * self._lists.rates[:, None]
        ahead = prefixes.pair_totals(prefixes.totals(calls) * weights)
        free = self._by_partner(prefixes.totals(calls * self._before_last[:, None]) * weights)
        return np.maximum(ahead - free, 0.0)

    def short(self) -> Floats:
        """By list: the calls per hour that get some units, but fewer than they need."""
        at_most = self._walk.passed[:, :, -1]
        return (at_most[self._last] - at_most[0]) * self._lists.rates

    def _by_partner(self, by_prefix: Floats) -> Floats:
        return self._prefixes.pair_totals(by_prefix / self._odds_ahead) * self._odds
