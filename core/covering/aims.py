"""What a placement is worth to the calls of one period: by units in reach, or by the nearest.

An atom here is a cell, where the request has cells.
`held` is always the number of units at each site. Each aim values a placement, values all moves
at once for the search, and writes itself into an integer program.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Union

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints
from .milp.program import Program, each, summing

_SPARSE_BELOW = 0.1
_SPARSE_FROM_ENTRIES = 20_000
_SINGLE_PRECISION_FROM_ENTRIES = 700_000


@dataclass(frozen=True, eq=False)
class Reach:
    within: Bools  # sites × atoms

    @cached_property
    def _matrix(self) -> Any:
        within = self.within
        if within.size > _SPARSE_FROM_ENTRIES and within.mean() < _SPARSE_BELOW:
            return sparse.csr_matrix(within, dtype=float)
        is_large = within.size > _SINGLE_PRECISION_FROM_ENTRIES
        return np.ascontiguousarray(within.T, dtype=np.float32 if is_large else float)

    def units(self, held: Ints) -> Ints:
        """In reach of each atom."""
        sites = held.nonzero()[0]
        return held[sites] @ self.within[sites]

    def totals(self, by_atom: Floats) -> Floats:
        """Each row summed over the atoms that each site reaches."""
        if not isinstance(self._matrix, np.ndarray):
            return (self._matrix @ by_atom.T).T
        matter = by_atom.any(axis=0).nonzero()[0]
        rows = matter if 3 * len(matter) < by_atom.shape[1] else slice(None)
        totals = by_atom[:, rows].astype(self._matrix.dtype) @ self._matrix[rows]
        # Rounded down, so that no move seems better than it is.
        return totals if totals.dtype == float else totals.astype(float) * (1 - 4e-6)


@dataclass(frozen=True, eq=False)
class InReach:
    groups: tuple[int, ...]  # whose units count
    reach: Reach
    worth: Floats  # atoms × units in reach, from 0 to all of them; never falling
    penalty: float = 0.0  # above 0 if every atom must be reached: the search's price for one missed

    @property
    def ceiling(self) -> float:
        return float(self.worth[:, -1].sum())

    @property
    def span(self) -> float:
        return self.ceiling

    @cached_property
    def most_useful(self) -> int:
        """No atom gains from more units in reach than this."""
        return int(np.flatnonzero(np.diff(self.worth).any(axis=0)).max(initial=0)) + 1

    @cached_property
    def lumpy(self) -> Bools:
        """By atom: whether a further unit may add more than the one before it."""
        return (np.diff(self.worth, 2) > 1e-12 * self.worth[:, -1:]).any(axis=1)

    def by_atom(self, held: Ints) -> Floats:
        units = np.minimum(self.reach.units(held), self.worth.shape[1] - 1)
        return self.worth[np.arange(len(units)), units]

    def value(self, held: Ints) -> float:
        return float(self.by_atom(held).sum())

    def missed(self, held: Ints) -> int:
        return int((self.reach.units(held) == 0).sum()) if self.penalty else 0

    def add_gains(self, held: Ints) -> Floats:
        units = self.reach.units(held)[None, :]
        return self.reach.totals(self._priced(units + 1) - self._priced(units))[0]

    def move_gains(self, held: Ints, origins: Ints, sizes: Ints) -> Floats:
        """Origins × sites: the gain from taking so many units from the one to the other."""
        units = self.reach.units(held)
        left = units - sizes[:, None] * self.reach.within[origins]
        without = self._priced(left)
        lost = (self._priced(units) - without).sum(axis=1, keepdims=True)
        return self.reach.totals(self._priced(left + sizes[:, None]) - without) - lost

    def write(self, program: Program, sites: Ints, units: Ints, *, relaxed: bool) -> None:
        """One variable for each rise in an atom's worth, which uses up the units that it needs."""
        rises = np.diff(self.worth)
        atoms, before = np.nonzero(rises > 1e-13 * self.worth[:, -1:])
        follows = np.flatnonzero(np.diff(atoms) == 0) + 1
        needs = before + 1.0
        needs[follows] = before[follows] - before[follows - 1]
        steps = program.variables(len(atoms), rises[atoms, before], whole=self.lumpy[atoms])
        in_reach = sparse.csr_matrix(self.reach.within[sites].T)
        program.require([(in_reach, units), (summing(atoms, len(rises), -needs), steps)], least=0)
        follows = follows[self.lumpy[atoms[follows]]]
        order = each(len(follows))
        program.require([(order, steps[follows - 1]), (-order, steps[follows])], least=0)
        if self.penalty:
            program.require([(in_reach, units)], least=1)

    @cached_property
    def _table(self) -> tuple[Floats, Ints]:
        table = self.worth[:, : self.most_useful + 1].copy()
        table[:, 0] -= self.penalty
        return table.ravel(), np.arange(len(table)) * table.shape[1]

    def _priced(self, units: Ints) -> Floats:
        table, starts = self._table
        return table.take(starts + np.minimum(units, self.most_useful))


@dataclass(frozen=True, eq=False)
class Nearest:
    """Less the calls times the minutes from their nearest unit."""

    groups: tuple[int, ...]
    minutes: Floats  # atoms × sites
    calls: Floats
    units: int

    @cached_property
    def ceiling(self) -> float:
        return -float(self.calls @ self.minutes.min(axis=1))

    @cached_property
    def span(self) -> float:
        return float(self.calls @ self._farthest)

    def value(self, held: Ints) -> float:
        return -float(self.calls @ self._nearest(held))

    def missed(self, held: Ints) -> int:
        return 0

    def add_gains(self, held: Ints) -> Floats:
        nearest = self._nearest(held)
        return self.calls @ nearest - self.calls @ np.minimum(self.minutes, nearest[:, None])

    def move_gains(self, held: Ints, origins: Ints, sizes: Ints) -> Floats:
        """Whitaker's interchange: an atom whose nearest site empties falls back on its second."""
        sites, atoms = held.nonzero()[0], np.arange(len(self.calls))
        times = self.minutes[:, sites]
        which = times.argmin(axis=1)
        first = times[atoms, which]
        times[atoms, which] = self._farthest
        second = times.min(axis=1)
        with_new = np.minimum(self.minutes, first[:, None])
        gains = self.calls @ first - self.calls @ with_new
        fallback = np.minimum(self.minutes, second[:, None])
        fallback -= with_new
        served = (self.calls, which, np.arange(len(atoms) + 1))
        losses = sparse.csc_matrix(served, shape=(len(sites), len(atoms))) @ fallback
        empties = held[origins] == sizes
        return gains - losses[np.searchsorted(sites, origins)] * empties[:, None]

    def write(self, program: Program, sites: Ints, units: Ints, *, relaxed: bool) -> None:
        """Covering at every radius: a variable says that no unit is that near to an atom.

        Relaxed, it counts no trip as longer than that to the farthest of the atom's near sites.
        """
        width = min(len(sites), 10 + 4 * len(sites) // self.units) if relaxed else len(sites)
        minutes = self.minutes[:, sites]
        order = np.argsort(minutes, axis=1)[:, :width]
        radii = np.take_along_axis(minutes, order, axis=1)
        program.constant -= float(self.calls @ radii[:, 0])
        widens = np.diff(radii) > 0
        atoms, at = np.nonzero(widens)
        count = len(atoms)
        beyond = program.variables(count, -self.calls[atoms] * np.diff(radii)[atoms, at])
        inside = radii[:, :-1] < radii[:, -1:]
        ring = (np.cumsum(widens).reshape(widens.shape) - widens)[inside]
        follows = np.flatnonzero(np.diff(atoms) == 0) + 1
        terms = [
            (each(count), beyond),
            (summing(follows, count, -1.0), beyond[follows - 1]),
            (summing(ring, count), units[order[:, :-1][inside]]),
        ]
        program.require(terms, least=1.0 - np.isin(np.arange(count), follows))

    @cached_property
    def _farthest(self) -> Floats:
        return self.minutes.max(axis=1)

    def _nearest(self, held: Ints) -> Floats:
        return self.minutes[:, held > 0].min(axis=1) if held.any() else self._farthest


Aim = Union[InReach, Nearest]
