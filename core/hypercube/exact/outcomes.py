"""Which units an arriving call takes, in every state at once.

An *outcome* is a preference list with a set of units that it may send. Its chance in a state is a
product with one factor for each group: groups ahead of the last one used have exactly the units
free that are sent, and that last one has at least so many.

A tie between groups is a lottery in which each free unit draws a number and the lowest go. Given
the last winning number the chance is again a product, and a polynomial in that number, so
Gauss-Legendre quadrature turns it into an exact short sum of products: the outcome's *terms*.

A call that takes one of each tier has a *part* for each, which is a list of its own. The parts
share no group, so the outcome's terms are all the products of one term from each.

With the groups split into two halves, sums over terms or over states become matrix products.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import combinations_with_replacement

import numpy as np
from scipy.special import comb

from ...arrays import Bools, Floats, Ints, distinct_rows, ratio, sums_by
from ...crews import CrewSource
from ...dispatch.ranks import NEVER, unit_tiers
from ...dispatch.right_type import is_right_type
from ...system import System
from .crews import named_crews
from .cube import Cube
from .groups import Groups
from .moves import Moves, matches

_ANY, _EXACTLY, _AT_LEAST, _LOTTERY = range(4)
_BATCH_ENTRIES = 1 << 16


def distinct_lists(system: System, groups: Groups) -> tuple[Ints, Ints, Ints, Ints]:
    """By list its ranks, the units it needs and whether it is at base; and each cell's list."""
    rows = np.empty((*system.rates.shape, len(groups) + 3), np.int16)
    rows[..., :-3] = groups.ranks
    for at, (row, kind) in enumerate(zip(rows, system.call_types), 1):
        own = at * kind.rule.one_of_each  # equal ranks may hide different tiers
        row[:, -3:] = own, min(kind.units_needed, len(system.units)), kind.at_base
    lists, of_cell = distinct_rows(rows.reshape(-1, rows.shape[2]))
    return lists[:, :-3], lists[:, -2], lists[:, -1], of_cell


def _parts(system: System, groups: Groups) -> tuple[Bools, Ints]:
    """Call types × parts: the groups in each, and the units that it sends at most."""
    kinds = system.call_types
    count = max(kind.units_needed if kind.rule.one_of_each else 1 for kind in kinds)
    members = np.zeros((len(kinds), count, len(groups)), bool)
    needed = np.ones((len(kinds), count), int)
    for own, most, kind in zip(members, needed, kinds):
        if kind.rule.one_of_each:
            own[:] = unit_tiers(kind.rule, system)[groups.leaders] == np.arange(count)[:, None]
        else:
            own[0], most[0] = True, min(kind.units_needed, len(system.units))
    return members, needed


class Outcomes:
    def __init__(self, system: System, cube: Cube) -> None:
        self._cube = cube
        groups = cube.groups
        ranks, needed, at_base, list_of_cell = distinct_lists(system, groups)
        self._members, counts = _crews(tuple(groups.sizes.tolist()), int(needed.max()))
        kind = np.zeros(len(ranks), int)
        kind[list_of_cell] = np.arange(len(list_of_cell)) // len(system.atoms)
        in_part, most = _parts(system, groups)
        fits = (in_part @ counts.T <= most[..., None]).all(axis=1)
        self._list, self._crew = np.nonzero(fits[kind] & ~((ranks == NEVER) @ (counts.T > 0)))
        in_part, most = in_part[kind[self._list]], most[kind[self._list]]
        self._build_terms(
            np.where(in_part, ranks[self._list, None], NEVER),
            in_part * counts[self._crew, None],
            most,
        )
        self._rate = np.bincount(list_of_cell, system.rates.ravel())[self._list]
        self._at_base = at_base[self._list]
        self._sends_first = ((ranks[self._list] == 0) & (counts[self._crew] > 0)).any(axis=1)
        self._list_of_cell = list_of_cell.reshape(system.rates.shape)
        self._place_arrivals(system)

    def _build_terms(self, ranks: Ints, sent: Ints, needed: Ints) -> None:
        """The arguments are by outcome and part."""
        sizes, parts = self._cube.groups.sizes, needed.shape[1]
        row, weights, kinds, factors = self._part_terms(
            ranks.reshape(-1, len(sizes)), sent.reshape(-1, len(sizes)), needed.ravel()
        )
        first = slice(None) if parts == 1 else row % parts == 0
        self._outcome, self._weight, joint = row[first] // parts, weights[first], kinds[first]
        for part in range(1, parts):
            so_far, term = matches(self._outcome * parts + part, row)
            self._outcome, joint = self._outcome[so_far], joint[so_far] + kinds[term]
            self._weight = self._weight[so_far] * weights[term]
        split = int(np.searchsorted(self._cube.strides, self._cube.size**0.5))
        self._low, self._low_row = self._half(joint, factors, range(split))
        self._high, self._high_row = self._half(joint, factors, range(split, len(sizes)))

    def _part_terms(
        self, ranks: Ints, sent: Ints, needed: Ints
    ) -> tuple[Ints, Floats, Ints, Floats]:
        """By term: its row of the arguments, its weight, and each group's row of the factors.

        Row 0 of the factors, which follow, is for a group that plays no role.
        """
        sizes = self._cube.groups.sizes
        complete = sent.sum(axis=1) == needed
        last = np.where(complete, (ranks * (sent > 0)).max(axis=1), NEVER)[:, None]
        tied = (ranks == last) & complete[:, None]
        lottery = tied.sum(axis=1) > 1
        roles = (ranks < last) * _EXACTLY + tied * (_AT_LEAST + lottery[:, None])
        points = np.where(lottery, (tied @ sizes + 1) // 2, 1)
        rule_of_node, draws, weights, factors = _factor_table(
            int(points.max()), int(sent.max()), int(sizes.max())
        )
        row, node = matches(points, rule_of_node)
        winners = np.where(lottery, (sent * tied).sum(axis=1), 1)[row]
        weights = weights[node] * winners * draws[node] ** (winners - 1)
        roles = roles[row]
        kinds = np.ravel_multi_index(
            (roles, sent[row], node[:, None] * (roles == _LOTTERY)), factors.shape[:3]
        )
        return row, weights, kinds, factors.reshape(-1, factors.shape[3])

    def _half(self, kinds: Ints, factors: Floats, groups: range) -> tuple[Floats, Ints]:
        """The distinct products over these groups, for all their states; and each term's row."""
        if not groups:
            return np.ones((1, 1)), np.zeros(len(kinds), int)
        distinct, row_of_term = distinct_rows(kinds[:, groups.start : groups.stop])
        products = np.ones((len(distinct), 1))
        for kind, group in zip(distinct.T, groups):
            factor = factors[kind[:, None], self._cube.free[group, : self._cube.radices[group]]]
            products = (factor[:, :, None] * products[:, None, :]).reshape(len(distinct), -1)
        return products, row_of_term

    def _place_arrivals(self, system: System) -> None:
        """Works out where in the table of arrivals each outcome of each cell counts."""
        groups = self._cube.groups
        cell, outcome = matches(self._list_of_cell.ravel(), self._list)
        is_crew = system.takes_several[cell // len(system.atoms)] & (self._crew[outcome] > 0)
        self._crew_cell, self._crew_outcome = cell[is_crew], outcome[is_crew]
        members = self._members[self._crew[outcome]]
        if members.shape[1] > 1:
            minutes = 0 if system.unit_minutes is None else system.unit_minutes[groups.leaders].T
            order = np.lexsort(np.broadcast_arrays(groups.ranks, minutes))
            places = np.argsort(order).reshape(-1, len(groups))
            places = np.pad(places, ((0, 0), (0, 1)), constant_values=len(groups))
            members = np.take_along_axis(members, places[cell[:, None], members].argsort(), 1)
        entry, place = np.nonzero(members < len(groups))
        self._shape = (max(kind.units_needed for kind in system.call_types), *groups.ranks.shape)
        self._arrival_outcome = outcome[entry]
        cells = system.rates.size
        self._arrival_slot = (place * cells + cell[entry]) * len(groups) + members[entry, place]
        is_right = is_right_type(system)[:, groups.leaders]
        right = np.flatnonzero(is_right[cell[entry] // len(system.atoms), members[entry, place]])
        self._first_right = right[np.diff(entry[right], prepend=-1) > 0]

    def moves(self) -> Iterator[Moves]:
        """For each set of units that calls may take, the moves that take it."""
        outcome, group_count = self._outcome, len(self._cube.groups)
        terms = np.flatnonzero(((self._rate > 0) & (self._crew > 0))[outcome])
        move = (2 * self._crew + self._at_base)[outcome[terms]]
        order = np.lexsort((self._high_row[terms], move))
        terms, move = terms[order], move[order]
        high, low = self._high_row[terms], self._low_row[terms]
        rates = (self._rate[outcome] * self._weight)[terms, None]
        opens_run = np.ones(len(terms), bool)
        opens_run[1:] = (high[1:] != high[:-1]) | (move[1:] != move[:-1])
        keys, firsts = np.unique(move, return_index=True)
        for key, start, end in zip(keys.tolist(), firsts, [*firsts[1:], len(terms)]):
            runs = opens_run[start:end].nonzero()[0]
            lows = np.add.reduceat(self._low[low[start:end]] * rates[start:end], runs)
            by_code = self._high[high[start + runs]].T @ lows
            members = self._members[key // 2].tolist()
            clocks = [group + key % 2 * group_count for group in members if group < group_count]
            yield self._cube.starts(clocks, by_code.ravel())

    def chances(self, by_code: Floats) -> Floats:
        """By outcome, given the states' chances."""
        by_high = self._high @ by_code.reshape(self._high.shape[1], -1)
        step = max(1, _BATCH_ENTRIES // by_high.shape[1])
        terms = [
            np.einsum(
                "ts,ts->t",
                by_high[self._high_row[at : at + step]],
                self._low[self._low_row[at : at + step]],
            )
            for at in range(0, len(self._outcome), step)
        ]
        return sums_by(self._outcome, np.concatenate(terms) * self._weight)

    def met_by_calls(self, chances: Floats) -> tuple[Floats, Floats, Floats]:
        """Given the outcomes' chances: arrivals by group, a first choice going, and nobody."""
        arrivals = np.zeros(self._shape)
        arrivals.ravel()[:] = np.bincount(
            self._arrival_slot, chances[self._arrival_outcome], arrivals.size
        )
        first_choice = np.bincount(self._list, chances * self._sends_first)
        nobody = chances[self._crew == 0]
        return arrivals, first_choice[self._list_of_cell], nobody[self._list_of_cell]

    def crews(self, chances: Floats) -> CrewSource | None:
        if self._shape[0] == 1:
            return None
        own, of_unit = self._crew_outcome, self._cube.groups.of_unit
        crews = (self._crew_cell, self._crew[own], chances[own])
        return partial(named_crews, *crews, self._members, of_unit)

    def first_of_right_type(self, chances: Floats, arrivals: Floats) -> Floats | None:
        if self._shape[0] == 1:
            return None
        size, first = arrivals[0].size, self._first_right
        found = sums_by(
            self._arrival_slot[first] % size, chances[self._arrival_outcome[first]], size
        )
        by_unit = self._cube.groups.by_unit(found.reshape(self._shape[1:]))
        return ratio(by_unit, arrivals[0].sum(axis=2, keepdims=True), 0.0)


@lru_cache(maxsize=8)
def _crews(sizes: tuple[int, ...], most: int) -> tuple[Ints, Ints]:
    """Every set of up to `most` units, from the empty one: as padded groups, and as counts."""
    members = np.array(list(combinations_with_replacement(range(len(sizes), -1, -1), most)))
    counts = (members[:, :, None] == np.arange(len(sizes))).sum(axis=1, dtype=np.int16)
    possible = (counts <= sizes).all(axis=1)
    return np.sort(members[possible]), counts[possible]


@lru_cache(maxsize=8)
def _factor_table(points: int, sent: int, size: int) -> tuple[Ints, Floats, Floats, Floats]:
    """The nodes of all quadrature rules up to so many points: their rule, place and weight.

    Then a group's factor by role × units sent × node × units free.
    """
    rules = [np.polynomial.legendre.leggauss(count) for count in range(1, points + 1)]
    draws = (np.concatenate([nodes for nodes, _ in rules]) + 1) / 2
    weights = np.concatenate([weight for _, weight in rules]) / 2
    taken, free = np.arange(sent + 1)[:, None, None], np.arange(size + 1)
    factors = np.ones((4, sent + 1, len(draws), size + 1))
    factors[_EXACTLY] = free == taken
    factors[_AT_LEAST] = free >= taken
    factors[_LOTTERY] = comb(free, taken) * (1 - draws[:, None]) ** np.maximum(free - taken, 0)
    counts = np.arange(1, points + 1)
    return counts.repeat(counts), draws, weights, factors
