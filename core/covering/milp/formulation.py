"""The covering problem as integer programs: in loose pieces, whole, and for breaking ties."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ..aims import InReach
from ..common_problem import Problem
from .branching import Cover
from .program import Program, each, summing

_MOST_DOMINANCE_WORK = 2e10


class Formulation:
    """Of some groups. Relaxed, it drops all that ties them to the others, and so gives a bound."""

    def __init__(
        self, problem: Problem, groups: Sequence[int], dominance: dict[Any, Bools] | None = None
    ) -> None:
        """It is relaxed if given `dominance`, a cache that the pieces share."""
        self.problem, self.groups, self.program = problem, list(groups), Program()
        relaxed, program, inside = dominance is not None, self.program, set(groups)
        self.aims = [aim for aim in problem.aims if inside.issuperset(aim.groups)]
        self._rooms = [room for room in problem.rooms if inside.issuperset(room.groups)]
        self._sites: dict[int, Ints] = {}
        self._units: dict[int, Ints] = {}
        for group in groups:
            spec = problem.groups[group]
            useful = spec.allowed
            if dominance is not None and len(groups) == 1:
                useful = self._undominated(group, dominance)
            sites = self._sites[group] = useful.nonzero()[0]
            costs = problem.unit_cost * problem.is_place[sites]
            units = program.variables(len(sites), -costs, problem.most_at(group)[sites], True)
            self._units[group] = units
            least = 0 if useful is not spec.allowed else spec.size
            program.require([(np.ones((1, len(sites))), units)], least, spec.size)
            if (placed := problem.most_placed(group)) < spec.size and problem.idle_price:
                program.require([(problem.is_place[None, sites], units)], most=placed)
        for aim in self.aims:
            aim.write(program, *self._joined(aim.groups), relaxed=relaxed)
        for room in self._rooms:
            if len(room.groups) > 1:
                places, held = self._joined(room.groups)
                program.require([(summing(places, problem.sites), held)], most=room.most)
        if not relaxed:
            self._write_relocations()
            if problem.max_bases is not None:
                bases = self._bases(0.0)
                program.require([(problem.is_place[None, :], bases)], most=problem.max_bases)

    def counts(self, values: Floats | Ints) -> dict[int, Ints]:
        """By group. Of fractions of units, the largest are rounded up and the others down.

        The units' variables come first, so `values` need have no others.
        """
        rows = {}
        for group, units in self._units.items():
            whole = np.floor(values[units] + 1e-4)
            parts = values[units] - whole
            whole[np.argsort(-parts)[: max(round(parts.sum()), 0)]] += 1
            rows[group] = np.zeros(self.problem.sites, dtype=int)
            rows[group][self._sites[group]] = whole
        return rows

    @property
    def cover(self) -> Cover | None:
        """If it is one group, of which a second unit in reach of an atom adds nothing."""
        aims = [aim for aim in self.aims if isinstance(aim, InReach)]
        if len(self.groups) > 1 or not aims or any(a.penalty or a.most_useful > 1 for a in aims):
            return None
        problem, (group,) = self.problem, self.groups
        return Cover(
            np.hstack([aim.reach.within[self._sites[group]] for aim in aims]),
            np.concatenate([aim.worth[:, 1] for aim in aims]),
            min(problem.groups[group].size, problem.max_bases or problem.sites),
        )

    def value(self, counts: Ints) -> float:
        """Of a relaxed piece in a whole plan; minus infinity if that misses an atom."""
        held = [counts[list(aim.groups)].sum(axis=0) for aim in self.aims]
        if any(aim.missed(units) for aim, units in zip(self.aims, held)):
            return -np.inf
        cost = self.problem.unit_cost * counts[self.groups, :-1].sum()
        return sum(aim.value(units) for aim, units in zip(self.aims, held)) - float(cost)

    def break_ties(self, value: float) -> None:
        """From now on, at no less than this value: the most units, fewest bases, fewest moves."""
        problem, program = self.problem, self.program
        factor = 1e3 / problem.scale
        least = factor * (value - program.constant) - 1e-7
        program.require([(factor * program.gains[None, :], np.arange(program.width))], least)
        program.forget_gains()
        self._bases(-problem.base_prices / problem.move_price)
        if problem.idle_price:
            sites, units = self._joined(self.groups)
            idle = program.variables(1, -problem.idle_price / problem.move_price, np.inf)
            program.require([(~problem.is_place[None, sites], units), (-each(1), idle)], 0, 0)
        for after, group in problem.before.items():
            same = each(len(self._sites[group]))
            arrivals = program.variables(len(self._sites[group]), -1.0, np.inf)
            terms = [(same, arrivals), (same, self._units[group]), (-same, self._units[after])]
            program.require(terms, least=0)

    def _joined(self, groups: Sequence[int]) -> tuple[Ints, Ints]:
        sites = np.concatenate([self._sites[group] for group in groups])
        return sites, np.concatenate([self._units[group] for group in groups])

    def _bases(self, gains: Any) -> Ints:
        problem, program = self.problem, self.program
        bases = program.variables(problem.sites, gains, whole=True)
        program.require([(each(problem.sites), bases)], least=problem.fixed)
        for group, sites in self._sites.items():
            room = each(len(sites), problem.most_at(group)[sites])
            program.require([(room, bases[sites]), (-each(len(sites)), self._units[group])], 0)
        return bases

    def _write_relocations(self) -> None:
        for after, group in self.problem.before.items():
            costs, sites = self.problem.groups[group].move_costs, self._sites[group]
            if costs is not None:
                count = len(sites)
                gains = -costs[np.ix_(sites, sites)].ravel()
                flows = self.program.variables(count**2, gains, np.inf)
                for ends, other in zip(np.divmod(np.arange(count**2), count), (group, after)):
                    terms = [(summing(ends, count), flows), (-each(count), self._units[other])]
                    self.program.require(terms, 0, 0)

    def _undominated(self, group: int, cache: dict[Any, Bools]) -> Bools:
        """Leaves out a site if others that reach all its atoms have room for every useful unit."""
        allowed = self.problem.groups[group].allowed
        aims = [aim for aim in self.aims if isinstance(aim, InReach)]
        work = float(allowed.sum()) ** 2 * sum(len(aim.worth) for aim in aims)
        if not aims or work > _MOST_DOMINANCE_WORK:
            return allowed
        room, needed = self.problem.most_at(group), max(aim.most_useful for aim in aims)
        key = (*(aim.reach for aim in aims), allowed.tobytes(), room.tobytes(), needed)
        if key not in cache:
            within = np.hstack([aim.reach.within for aim in aims]).astype(np.float32)
            sites = allowed.nonzero()[0]
            sites = sites[np.argsort(-within[sites].sum(axis=1), kind="stable")]
            within = within[sites]
            inside_earlier = np.tril(within @ within.T == within.sum(axis=1)[:, None], -1)
            cache[key] = np.zeros(len(allowed), dtype=bool)
            cache[key][sites] = inside_earlier @ room[sites].astype(np.float32) < needed
        return cache[key]


def pieces(problem: Problem) -> list[list[int]]:
    """The sets of groups that share no aim."""
    label = np.arange(len(problem.groups))
    for aim in problem.aims:
        label[np.isin(label, label[list(aim.groups)])] = label[aim.groups[0]]
    return [np.flatnonzero(label == kept).tolist() for kept in np.unique(label)]


def entries(problem: Problem) -> int:
    """Roughly how many coefficients the whole program has."""
    total = 0
    for aim in problem.aims:
        for group in aim.groups:
            allowed = problem.groups[group].allowed
            if isinstance(aim, InReach):
                total += np.count_nonzero(aim.reach.within[allowed])
            else:
                total += 3 * len(aim.calls) * int(allowed.sum())
    flows = (int(g.allowed.sum()) ** 2 for g in problem.groups if g.move_costs is not None)
    return total + 2 * sum(flows)
