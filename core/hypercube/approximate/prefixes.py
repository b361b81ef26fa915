"""Which units stand ahead of which in the lists, as a sparse matrix."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, Ints, sums_by
from ...dispatch.ranks import unit_tiers
from ...errors import ModelError
from ...text import tr
from .lists import Lists

# Further down than this, a list borrows its correlations from a similar list.
_OWN_PLACES = 10
_MOST_PAIRS = 500_000_000  # they take over 12 GB, and their 32-bit numbers end at four times that


class Prefixes:
    """The distinct prefixes of the lists: for one unit, the units that are asked before it.

    Counting every pair on every list would take lists × units² operations. So deep places,
    which few calls reach, share the prefix of the same unit in the busiest list of their district.
    """

    def __init__(self, lists: Lists) -> None:
        model = _model_lists(lists)
        borrowed = lists.by_place(lists.listed[model]) & (lists.place_ranks >= _OWN_PLACES)
        borrowed[model == np.arange(len(model))] = False
        own = np.flatnonzero(lists.asked & ~borrowed)
        self.count = len(own)
        # Places past the end of a list get one more prefix, which is always busy.
        prefixes = np.full(lists.order.shape, self.count)
        prefixes.ravel()[own] = np.arange(self.count)
        by_unit = lists.by_unit(prefixes).astype(np.intp)
        self.of_place = np.where(borrowed & lists.asked, lists.by_place(by_unit[model]), prefixes)
        self.unit = lists.order.take(own)
        self._pairs = _pair_matrix(lists, own, own % lists.order.shape[1])
        self._pairs_transposed = self._pairs.T
        self._lists, self._own = lists, own

    def sum_ahead(self, by_pair: Floats) -> Floats:
        """By prefix: the sum of by_pair[its unit, j] over the units j ahead."""
        return self._pairs @ by_pair.ravel()

    def sum_preferred(self, by_pair: Floats) -> Floats:
        """The same without the units that are tied with it."""
        return self._strict_pairs @ by_pair.ravel()

    @cached_property
    def _strict_pairs(self) -> csr_matrix:
        return _pair_matrix(self._lists, self._own, self._lists.place_ranks.take(self._own))

    def totals(self, table: Floats) -> Floats:
        return sums_by(self.of_place.ravel(), table.ravel(), self.count + 1)[:-1]

    def pair_totals(self, by_prefix: Floats) -> Floats:
        """units × units: the sum over the prefixes of unit i that have unit j ahead."""
        return (self._pairs_transposed @ by_prefix).reshape(self._lists.units, -1)


def _model_lists(lists: Lists) -> Ints:
    """For each list, the busiest of its call type that starts its last tier with the same unit."""
    system = lists.trips.system
    tiers = np.array([unit_tiers(kind.rule, system) for kind in system.call_types])
    tier_by_place = np.where(lists.asked, lists.by_place(tiers[lists.call_type]), -1)
    leader = lists.order[np.arange(len(lists.order)), tier_by_place.argmax(axis=1)]
    district = leader + lists.units * lists.kind.astype(np.intp)
    busiest = np.zeros(district.max() + 1, dtype=np.intp)
    by_rate = np.argsort(-lists.rates, kind="stable")
    districts, firsts = np.unique(district[by_rate], return_index=True)
    busiest[districts] = by_rate[firsts]
    return busiest[district]


def _pair_matrix(lists: Lists, own: Ints, ahead: Ints) -> csr_matrix:
    """Prefixes × pairs of units, flattened: one for (its unit, each of the first `ahead`)."""
    if ahead.sum(dtype=np.int64) > _MOST_PAIRS:
        raise ModelError(
            tr(
                "The fleet is too large for the approximation. Let each call ask only its nearest "
                "units, or use the simulation."
            )
        )
    heads = own - own % lists.order.shape[1]
    starts = np.append(0, ahead.cumsum()).astype(np.int32)
    order = lists.order.astype(np.int32)
    places = np.arange(starts[-1]) + np.repeat(heads - starts[:-1], ahead)
    pairs = order.take(places) + np.repeat(order.take(own) * np.int32(lists.units), ahead)
    return csr_matrix((np.ones(len(pairs)), pairs, starts), shape=(len(own), lists.units**2))
