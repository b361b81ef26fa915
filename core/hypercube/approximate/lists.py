"""The distinct preference lists of a system, laid out as one table."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix

from ...arrays import Floats, Ints, row_kinds, sums_by
from ...dispatch.ranks import NEVER
from ..trips import Trips


class Lists:
    """Tables here are lists × places. Every list holds every unit, those never asked last."""

    def __init__(self, trips: Trips) -> None:
        self.trips = trips
        kinds, atoms, self.units = trips.ranks.shape
        ranks = trips.ranks.reshape(-1, self.units)
        cell_types = np.repeat(np.arange(kinds, dtype=np.int16), atoms)
        cells, self.of_cell = row_kinds(np.column_stack([cell_types, ranks]))
        self.call_type, self.ranks = cell_types[cells], ranks[cells]
        self.rates = np.bincount(self.of_cell, trips.system.rates.ravel())
        self.listed = self.ranks != NEVER
        self.lengths = self.listed.sum(axis=1)
        depth = max(1, self.lengths.max())
        self.order = np.argsort(self.ranks, axis=1, kind="stable")[:, :depth].copy()
        self.asked = np.arange(depth) < self.lengths[:, None]
        # Each place's index in a table of lists × units.
        self._by_unit = self.order + self.units * np.arange(len(cells))[:, None]
        self.place_ranks = self.by_place(self.ranks)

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

    def summed_over_calls(self, by_atom: Floats, group_of_cell: Ints) -> Floats:
        """Groups × units: Σ rate × trip over the cells of each group, from atoms × units."""
        rates = self.trips.rates * self.trips.travel_factors
        atoms = np.tile(np.arange(rates.shape[1]), len(rates))
        return csr_matrix((rates.ravel(), (group_of_cell, atoms))) @ by_atom
