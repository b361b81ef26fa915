"""The distinct preference lists of a system, laid out as one table."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, Ints
from ...dispatch import NEVER, unit_tiers
from ..trips import Trips, distinct_rows

# Further down than this, a list borrows its correlations from a similar list.
_OWN_PLACES = 10


class Lists:
    """Tables here are lists × places. Every list holds every unit, those never asked last."""

    def __init__(self, trips: Trips) -> None:
        self.trips = trips
        kinds, atoms, self.units = trips.ranks.shape
        ranks = trips.ranks.reshape(-1, self.units)
        cell_types = np.repeat(np.arange(kinds, dtype=np.int16), atoms)
        cells, self.of_cell = distinct_rows(np.column_stack([ranks, cell_types]))
        self.call_type, self.ranks = cell_types[cells], ranks[cells]
        self.rates = np.bincount(self.of_cell, trips.system.rates.ravel())
        self.listed = self.ranks != NEVER
        self.lengths = self.listed.sum(axis=1)
        depth = max(1, self.lengths.max())
        self.order = np.argsort(self.ranks, axis=1, kind="stable")[:, :depth].copy()
        self.asked = np.arange(depth) < self.lengths[:, None]
        # Each place's index in a table of lists × units.
        self._by_unit = self.order + self.units * np.arange(len(cells))[:, None]
        self._find_ties()

    def _find_ties(self) -> None:
        opens_group = self.ranks.take(self._by_unit) >= np.arange(self.order.shape[1])
        tied = ~opens_group
        tied[:, :-1] |= ~opens_group[:, 1:]
        self._tied = np.flatnonzero(tied)
        self._tied_units = self.order.take(self._tied)
        self._tie_groups = opens_group.take(self._tied).cumsum() - 1

    def shared_among_ties(self, sent: Floats, workload: Floats) -> Floats:
        """Splits what each group of tied units takes among them, more to those more often free."""
        if not len(self._tied):
            return sent
        groups = self._tie_groups
        free = 1 - workload
        mean_size = len(groups) / (groups[-1] + 1)
        weights = (free / (1 - free / mean_size)).take(self._tied_units)
        per_weight = np.bincount(groups, sent.take(self._tied)) / np.bincount(groups, weights)
        shared = sent.copy()
        shared.ravel()[self._tied] = weights * per_weight.take(groups)
        return shared

    def unit_totals(self, table: Floats) -> Floats:
        return np.bincount(self.order.ravel(), table.ravel(), self.units)

    def by_unit(self, table: Floats) -> Floats:
        """The table as lists × units."""
        spread = np.zeros(self.ranks.shape)
        spread.ravel()[self._by_unit] = table
        return spread

    def by_place(self, table: Floats) -> Floats:
        """A table of lists × units as lists × places."""
        return table.take(self._by_unit)

    def by_cell(self, values: np.ndarray) -> np.ndarray:
        """Values by list (the first axis), as call types × atoms."""
        return values[self.of_cell.reshape(self.trips.rates.shape)]

    def summed_over_calls(self, by_atom: Floats, group_of_cell: Ints) -> Floats:
        """Groups × units: Σ rate × value over the cells of each group, from atoms × units."""
        rates = self.trips.rates
        atoms = np.tile(np.arange(rates.shape[1]), len(rates))
        return csr_matrix((rates.ravel(), (group_of_cell, atoms))) @ by_atom


class Steps:
    """The distinct steps down the lists: a unit, with the units that are asked before it.

    Counting every pair on every list would take lists × units² operations. So deep places,
    which few calls reach, share the step of the same unit in the busiest list of their district.
    """

    def __init__(self, lists: Lists) -> None:
        model = _model_lists(lists)
        places = np.arange(lists.order.shape[1])
        borrowed = lists.by_place(lists.listed[model]) & (places >= _OWN_PLACES)
        borrowed[model == np.arange(len(model))] = False
        own = np.flatnonzero(lists.asked & ~borrowed)
        self.count = len(own)
        # Places past the end of a list get one more step, which is always busy.
        steps = np.full(lists.order.shape, self.count)
        steps.ravel()[own] = np.arange(self.count)
        by_unit = lists.by_unit(steps).astype(np.intp)
        self.of_place = np.where(borrowed & lists.asked, lists.by_place(by_unit[model]), steps)
        self.unit = lists.order.take(own)
        self._pairs = _pair_matrix(lists, own)
        self._pairs_transposed = self._pairs.T
        self._units = lists.units

    def sum_ahead(self, by_pair: Floats) -> Floats:
        """By step: the sum of by_pair[its unit, j] over the units j ahead."""
        return self._pairs @ by_pair.ravel()

    def totals(self, table: Floats) -> Floats:
        return np.bincount(self.of_place.ravel(), table.ravel(), self.count + 1)[:-1]

    def pair_totals(self, by_step: Floats) -> Floats:
        """units × units: the sum over the steps of unit i that have unit j ahead."""
        return (self._pairs_transposed @ by_step).reshape(self._units, self._units)


def _model_lists(lists: Lists) -> Ints:
    """For each list, the busiest of its call type that starts its last tier with the same unit."""
    system = lists.trips.system
    tiers = np.array([unit_tiers(kind.rule, system) for kind in system.call_types])
    tier_by_place = np.where(lists.asked, lists.by_place(tiers[lists.call_type]), -1)
    leader = lists.order[np.arange(len(lists.order)), tier_by_place.argmax(axis=1)]
    district = leader + lists.units * lists.call_type.astype(np.intp)
    busiest = np.zeros(district.max() + 1, dtype=np.intp)
    by_rate = np.argsort(-lists.rates, kind="stable")
    districts, firsts = np.unique(district[by_rate], return_index=True)
    busiest[districts] = by_rate[firsts]
    return busiest[district]


def _pair_matrix(lists: Lists, own: Ints) -> csr_matrix:
    """Steps × pairs of units, flattened: one for (the step's unit, each unit ahead of it)."""
    ahead = own % lists.order.shape[1]
    starts = np.append(0, ahead.cumsum()).astype(np.int32)
    order = lists.order.astype(np.int32)
    places = np.arange(starts[-1]) + np.repeat(own - ahead - starts[:-1], ahead)
    pairs = order.take(places) + np.repeat(order.take(own) * np.int32(lists.units), ahead)
    return csr_matrix((np.ones(len(pairs)), pairs, starts), shape=(len(own), lists.units**2))
