"""A plan that the search changes, with its score and the gain of every move."""

from __future__ import annotations

import copy
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..arrays import Bools, Floats, Ints
from .problem import PENALTY, Problem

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
            if np.any(self._room(room, fresh=True)[0][sites] >= problem.room_limits[room, sites]):
                self.unsettled.update(problem.rooms[room].groups)
        for key in (*stale, ("one", group), ("all", group)):
            self._known.pop(key, None)
        self.unsettled.add(group)
        if problem.pays_to_relocate:
            self.unsettled.update(self.neighbours(group))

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
        if problem.has_reserve:
            value -= int(self.use[:-1].sum())
        ties = float(problem.base_prices @ self.bases)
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
                gains += sizes[:, None] * (1.0 * problem.is_place[origins, None] - problem.is_place)
            gains[np.arange(len(origins)), origins] = -np.inf
            self._known[key] = origins, sizes, gains
        return self._known[key]

    def move_gains(self, group: int, whole: bool) -> tuple[Ints, Ints, Floats]:
        """As `aim_gains`, with the limits, bases and relocations. Never above the true gain."""
        problem = self.problem
        origins, sizes, gains = self.aim_gains(group, whole)
        if not len(origins):
            return origins, sizes, gains
        opens = ~self.bases & problem.is_place
        closes = (self.use[origins] == sizes) & (problem.is_place & ~problem.fixed)[origins]
        gains = gains + (problem.base_prices[origins] * closes)[:, None]
        gains -= problem.base_prices * opens
        penalty, spare = PENALTY * problem.scale, self.spare_bases
        if spare <= 0:
            excess = np.maximum(1 * opens - closes[:, None] - spare, 0)
            gains -= penalty * (excess + spare)
        if problem.rooms_of[group]:
            eased = sum(
                np.clip((self._room(room)[0] - problem.room_limits[room])[origins], 0, sizes)
                for room in problem.rooms_of[group]
            )
            breaches = self.overflow(group, sizes[:, None] if whole else 1)
            gains -= penalty * (breaches - np.reshape(eased, (-1, 1)))
        if self.neighbours(group):
            gains -= self.relocation_rise(group, origins, whole)
        return origins, sizes, gains

    def overflow(self, group: int, units: Any) -> Any:
        """By site: how many of these further units would find no room."""
        return sum(
            np.clip(self._room(room)[0] - self.problem.room_limits[room] + units, 0, units)
            for room in self.problem.rooms_of[group]
        )

    def relocation_rise(self, group: int, origins: Ints, whole: bool) -> Floats:
        """Origins × sites, if each unit keeps its sites of the periods before and after."""
        problem, stands = self.problem, self.stands(group)
        sites = np.arange(problem.sites)
        costs = np.zeros((len(stands), problem.sites))
        if problem.groups[group].after is not None:
            costs += problem.relocating(group, sites, self.link(group).ends[:, None])
        if group in problem.before:
            link = self.link(problem.before[group])
            came_from = link.origins[np.argsort(link.order)]
            costs += problem.relocating(problem.before[group], came_from[:, None], sites)
        costs -= costs[np.arange(len(stands)), stands][:, None]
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

    def _room(self, index: int, fresh: bool = False) -> tuple[Ints, int]:
        """The units at each site, and how many are too many."""
        if fresh or ("room", index) not in self._known:
            held = self._held(self.problem.rooms[index].groups).copy()
            over = int(np.maximum(held - self.problem.room_limits[index], 0).sum())
            self._known["room", index] = held, over
        return self._known["room", index]


class Link(NamedTuple):
    origins: Ints
    ends: Ints
    order: Ints  # each unit's place among the `stands` of the next period
    cost: float
    moves: int
