"""The distinct preference lists of a system, laid out as one table."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, Ints, row_kinds, sums_by
from ...dispatch.ranks import NEVER, leading_ranks, preference_ranks, unit_tiers
from ...dispatch.rule import DispatchRule
from ...system import System
from ..trips import Trips


class Lists:
    """Tables here are lists × places. Every list holds every unit, those never asked last.

    A list that sends one unit of each tier stands nearest first, and only tells who arrives first
    and whether its calls are blocked. Further lists send its units, one for each tier: its *parts*.
    """

    def __init__(self, trips: Trips) -> None:
        self.trips = trips
        kinds, atoms, self.units = trips.ranks.shape
        ranks = trips.ranks.reshape(-1, self.units)
        cell_types = np.repeat(np.arange(kinds, dtype=np.int16), atoms)
        walked, keys = ranks, [cell_types, ranks]
        if any(kind.rule.one_of_each for kind in trips.system.call_types):
            walked = np.vstack([_walked_ranks(trips.system, at) for at in range(kinds)])
            keys.append(walked)
        cells, self.of_cell = row_kinds(np.column_stack(keys))
        self.call_type, self.ranks = cell_types[cells], ranks[cells]
        self.is_first_choice = self.ranks == 0
        self.whole = np.arange(len(cells))  # the list itself, or the one of which it is a part
        self.kind = self.call_type  # the same, but with a number of its own for each tier's parts
        self.parts: list[Ints] = []  # for each call type that has them: tiers × its lists
        needed = [min(kind.units_needed, max(self.units, 2)) for kind in trips.system.call_types]
        self.needed, self.most_needed = np.array(needed)[self.call_type], max(needed)
        for at, kind in enumerate(trips.system.call_types):
            if kind.rule.one_of_each:
                self._add_parts(np.flatnonzero(self.kind == at), kind.rule)
                self.most_needed = max(self.most_needed, kind.units_needed)
        if self.parts:
            self.ranks[: len(cells)] = walked[cells]
            self.call_type = self.call_type[self.whole]
            self.is_first_choice = self.is_first_choice[self.whole]
        self.rates = np.bincount(self.of_cell, trips.system.rates.ravel())[self.whole]
        self.is_whole = self.whole == np.arange(len(self.whole))
        self.driven_to = trips.driven_to[self.call_type]
        self.listed = self.ranks != NEVER
        self.lengths = self.listed.sum(axis=1)
        depth = max(1, self.lengths.max())
        self.order = np.argsort(self.ranks, axis=1, kind="stable")[:, :depth].copy()
        self.asked = np.arange(depth) < self.lengths[:, None]
        # Each place's index in a table of lists × units.
        self._by_unit = self.order + self.units * np.arange(len(self.whole))[:, None]
        self.place_ranks = self.by_place(self.ranks)

    def _add_parts(self, own: Ints, rule: DispatchRule) -> None:
        tiers, count = unit_tiers(rule, self.trips.system), rule.tier_count
        ranks = np.vstack([np.where(tiers == at, self.ranks[own], NEVER) for at in range(count)])
        ranks = np.where(ranks == NEVER, ranks, ranks - ranks.min(axis=1, keepdims=True))
        self.parts.append(len(self.whole) + np.arange(len(ranks)).reshape(count, -1))
        self.ranks = np.vstack([self.ranks, ranks.astype(self.ranks.dtype)])
        self.whole = np.append(self.whole, np.tile(own, count))
        self.kind = np.append(self.kind, self.kind.max() + 1 + np.arange(count).repeat(len(own)))
        self.needed[own] = 0
        self.needed = np.append(self.needed, np.ones(len(ranks), int))

    def unit_totals(self, table: Floats) -> Floats:
        return sums_by(self.order.ravel(), table.ravel(), self.units)

    def by_unit(self, table: Floats) -> Floats:
        """The table as lists × units."""
        spread = np.zeros(self.ranks.shape)
        spread.ravel()[self._by_unit] = table
        return spread

    def by_place(self, table: np.ndarray) -> np.ndarray:
        """A table of lists × units as lists × places."""
        return table.take(self._by_unit)

    def by_cell(self, values: np.ndarray) -> np.ndarray:
        """Values by list (the first axis), as call types × atoms."""
        return values[self.of_cell.reshape(self.trips.rates.shape)]

    def summed_over_calls(self, by_atom: Floats, group_of_cell: Ints, groups: int) -> Floats:
        """Groups × units: Σ rate × trip over the cells of each group, from atoms × units."""
        rates = self.trips.rates * self.trips.travel_factors
        atoms = np.tile(np.arange(rates.shape[1]), len(rates))
        return csr_matrix((rates.ravel(), (group_of_cell, atoms)), (groups, len(by_atom))) @ by_atom


def _walked_ranks(system: System, call_type: int) -> Ints:
    if system.call_types[call_type].rule.one_of_each:
        return leading_ranks(system, call_type)
    return preference_ranks(system)[call_type]
