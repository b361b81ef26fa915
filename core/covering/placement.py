"""A plan that the search changes, with its score and the gain of every move."""

from __future__ import annotations

import copy
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..arrays import Bools, Floats, Ints
from .common_problem import PENALTY, Problem

NOISE = 1e-13  # times the scale: a smaller gain is rounding


class Score(NamedTuple):
    breaches: int
    value: float  # the model's objective, to be maximised
    merit: float  # the value, less the prices that break ties

    def beats(self, other: Score, margin: float) -> bool:
        return (-self.breaches, self.merit) > (-other.breaches, other.merit + margin)


class Placement:
    """Limits are soft here, so that any plan can be a start and be repaired."""

    def __init__(self, problem: Problem, counts: Ints) -> None:
        self.problem = problem
        self.counts = np.array(counts, dtype=int)
        self.use = self.counts.sum(axis=0)
        self.unsettled = set(range(len(counts)))  # groups that may have a move that helps
        self._known: dict[tuple[str, int], Any] = {}

    def copy(self) -> Placement:
        twin = copy.copy(self)
        twin.counts, twin.use = self.counts.copy(), self.use.copy()
        twin.unsettled, twin._known = set(self.unsettled), dict(self._known)
        return twin

    @property
    def bases(self) -> Bools:
        return ((self.use > 0) | self.problem.fixed) & self.problem.is_place

    @property
    def spare_bases(self) -> int:
        limit = self.problem.max_bases
        return self.problem.sites if limit is None else limit - int(self.bases.sum())

    def add(self, group: int, sites: Any, units: Any = 1) -> None:
        problem = self.problem
        self.counts[group, sites] += units
        self.use[sites] += units
        stale = [("link", group), ("link", problem.before.get(group, group))]
        for aim in problem.aims_of[group]:
            stale.append(("aim", aim))
            for other in problem.aims[aim].groups:
                stale += [("one", other), ("all", other)]
                self.unsettled.add(other)
        for room in problem.rooms_of[group]:
            self._known.pop(("room", room), None)
            space = self._space(room)[sites]
            if np.any((space < 0) | (space + units <= 0)):  # too full now, or full before
                self.unsettled.update(problem.rooms[room].groups)
        for key in (*stale, ("one", group), ("all", group)):
            self._known.pop(key, None)
        self.unsettled.add(group)
        if problem.pays_to_relocate:
            self.unsettled.update(self.neighbours(group))

    def put(self, group: int, row: Ints) -> None:
        sites = (row != self.counts[group]).nonzero()[0]
        self.add(group, sites, row[sites] - self.counts[group, sites])

    def move(self, group: int, origin: int, end: int, units: int = 1) -> None:
        if origin != end:
            self.add(group, [origin, end], np.array([-units, units]))

    def neighbours(self, group: int) -> list[int]:
        """The same units in the periods before and after."""
        both = (self.problem.before.get(group), self.problem.groups[group].after)
        return [other for other in both if other is not None]

    def score(self) -> Score:
        problem = self.problem
        aims = [self._aim(aim) for aim in range(len(problem.aims))]
        links = [self.link(group) for group in problem.before.values()]
        breaches = sum(missed for _, missed in aims) + max(-self.spare_bases, 0)
        breaches += sum(self._room(room)[1] for room in range(len(problem.rooms)))
        value = sum(worth for worth, _ in aims)
        value -= problem.unit_cost * int(self.use[:-1].sum())
        ties = float(problem.base_prices @ self.bases) + problem.idle_price * int(self.use[-1])
        moves = sum(link.moves for link in links) * problem.move_price
        value -= sum(link.cost for link in links)
        return Score(breaches, value, value - ties - moves)

    def link(self, group: int) -> Link:
        """The cheapest way for a group's units to reach their sites of the next period."""
        if ("link", group) not in self._known:
            problem, spec = self.problem, self.problem.groups[group]
            origins, ends = self.stands(group), self.stands(spec.after or 0)
            order = linear_sum_assignment(problem.relocating(group, origins[:, None], ends))[1]
            ends = ends[order]
            cost = 0.0 if spec.move_costs is None else float(spec.move_costs[origins, ends].sum())
            moves = int((origins != ends).sum())
            self._known["link", group] = Link(origins, ends, order, cost, moves)
        return self._known["link", group]

    def stands(self, group: int) -> Ints:
        """The site of each of the group's units, in rising order."""
        sites = self.counts[group].nonzero()[0]
        return np.repeat(sites, self.counts[group, sites])

    def add_gains(self, group: int) -> Floats:
        """By site, for one more unit. Relocation is left out."""
        problem = self.problem
        gains = np.where(problem.groups[group].allowed, 0.0, -np.inf)
        for aim in problem.aims_of[group]:
            gains += problem.aims[aim].add_gains(self._held(problem.aims[aim].groups))
        opens = ~self.bases & problem.is_place
        breaches = self.overflow(group, 1) + opens * (self.spare_bases <= 0)
        gains[-1] -= problem.idle_price
        return gains - PENALTY * problem.scale * breaches - problem.base_prices * opens

    def aim_gains(self, group: int, whole: bool) -> tuple[Ints, Ints, Floats]:
        """Origins, sizes, and origins × sites: for one unit, or for all that share a site."""
        key = ("all" if whole else "one", group)
        if key not in self._known:
            problem, row = self.problem, self.counts[group]
            origins = ((row > 1) & problem.is_place if whole else row).nonzero()[0]
            sizes = row[origins] if whole else np.ones(len(origins), dtype=int)
            gains = np.zeros((len(origins), 1)) + np.where(
                problem.groups[group].allowed, 0.0, -np.inf
            )
            for aim in problem.aims_of[group] if len(origins) else ():
                held = self._held(problem.aims[aim].groups)
                gains += problem.aims[aim].move_gains(held, origins, sizes)
            if problem.has_reserve:
                leaving: Floats = 1.0 * problem.is_place[origins, None] - problem.is_place
                gains += (problem.unit_cost - problem.idle_price) * sizes[:, None] * leaving
            gains[np.arange(len(origins)), origins] = -np.inf
            self._known[key] = origins, sizes, gains
        return self._known[key]

    def best_move(self, group: int, whole: bool) -> tuple[float, int, int, int] | None:
        """Its gain, which is never above the true one, its origin, end and units."""
        problem, spare = self.problem, self.spare_bases
        origins, sizes, gains = self.aim_gains(group, whole)
        opens = ~self.bases & problem.is_place
        closes = (self.use[origins] == sizes) & (problem.is_place & ~problem.fixed)[origins]
        over = sum(
            np.minimum(np.maximum(-self._space(r)[origins], 0), sizes)
            for r in problem.rooms_of[group]
        )
        eased = over + closes * (spare < 0)
        worth_a_look = problem.groups[group].allowed
        if not (problem.pays_to_relocate or eased.any()):
            worth_a_look = (gains > -2 * problem.base_prices[0]).any(axis=0)
        if spare <= 0 and not (closes.any() or eased.any()):
            worth_a_look = worth_a_look & ~opens
        ends = worth_a_look.nonzero()[0]
        if not (len(origins) and len(ends)):
            return None
        breaches = self.overflow(group, sizes[:, None], ends) - eased[:, None]
        if spare <= 0:
            breaches = breaches + (opens[ends] & ~(closes & (spare == 0))[:, None])
        gains = gains[:, ends] - PENALTY * problem.scale * breaches
        gains += (problem.base_prices[origins] * closes)[:, None] - (problem.base_prices * opens)[
            ends
        ]
        if self.neighbours(group):
            gains -= self.relocation_rise(group, origins, ends, whole)
        row, column = divmod(int(gains.argmax()), len(ends))
        return gains[row, column], int(origins[row]), int(ends[column]), int(sizes[row])

    def overflow(self, group: int, units: Any, sites: Any = slice(None)) -> Any:
        """By site: how many of these further units would find no room."""
        return sum(
            np.minimum(np.maximum(units - self._space(room)[sites], 0), units)
            for room in self.problem.rooms_of[group]
        )

    def relocation_rise(self, group: int, origins: Ints, ends: Ints, whole: bool) -> Floats:
        """Origins × ends, if each unit keeps its sites of the periods before and after."""
        problem, stands = self.problem, self.stands(group)
        sites = np.column_stack([stands, np.tile(ends, (len(stands), 1))])
        costs = np.zeros(sites.shape)
        if problem.groups[group].after is not None:
            costs += problem.relocating(group, sites, self.link(group).ends[:, None])
        if group in problem.before:
            link = self.link(problem.before[group])
            came_from = link.origins[np.argsort(link.order)]
            costs += problem.relocating(problem.before[group], came_from[:, None], sites)
        costs = costs[:, 1:] - costs[:, :1]
        used, starts = np.unique(stands, return_index=True)
        if len(used) < len(stands):
            costs = (np.add if whole else np.minimum).reduceat(costs, starts)
        return costs[np.searchsorted(used, origins)]

    def _held(self, groups: tuple[int, ...]) -> Ints:
        return self.counts[groups[0]] if len(groups) == 1 else self.counts[list(groups)].sum(axis=0)

    def _aim(self, index: int) -> tuple[float, int]:
        if ("aim", index) not in self._known:
            aim = self.problem.aims[index]
            held = self._held(aim.groups)
            self._known["aim", index] = aim.value(held), aim.missed(held)
        return self._known["aim", index]

    def _space(self, room: int) -> Ints:
        """By site: for how many more units there is room; below 0 if it holds too many."""
        return self._room(room)[0]

    def _room(self, index: int) -> tuple[Ints, int]:
        if ("room", index) not in self._known:
            room = self.problem.rooms[index]
            space = room.most - self._held(room.groups)
            self._known["room", index] = space, -int(space[space < 0].sum())
        return self._known["room", index]


class Link(NamedTuple):
    origins: Ints
    ends: Ints
    order: Ints  # each unit's place among the `stands` of the next period
    cost: float
    moves: int
