"""The one problem that every model becomes. A plan is the units of each group at each site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from .aims import Aim

PENALTY = 10.0  # times the problem's scale: what the search pays for each limit that it breaks
_BASE_PRICE = 1e-9  # times the scale: enough to break a tie and no more


@dataclass(frozen=True, eq=False)
class Group:
    """Interchangeable units, during the periods in which they keep one placement."""

    units: tuple[int, ...]  # their places in the fleet
    periods: tuple[int, ...]
    size: int
    allowed: Bools  # by site
    after: int | None = None  # the group of the same units in the next period
    move_costs: Floats | None = None  # sites × sites, of relocating into that period


@dataclass(frozen=True, eq=False)
class Room:
    """A limit on how many units of some groups each site holds."""

    groups: tuple[int, ...]
    most: Ints


@dataclass(frozen=True, eq=False)
class Problem:
    groups: tuple[Group, ...]
    aims: tuple[Aim, ...]
    rooms: tuple[Room, ...]
    fixed: Bools  # by site: counts as a base even if it is empty
    is_new: Bools
    scale: float  # no single move changes the value by more
    max_bases: int | None = None
    has_reserve: bool = False  # if so, the last site is no place: units there are left out
    unit_cost: float = 0.0  # of each unit that is placed

    @property
    def sites(self) -> int:
        return len(self.fixed)

    @cached_property
    def ceiling(self) -> float:
        return sum(aim.ceiling for aim in self.aims)

    @cached_property
    def is_place(self) -> Bools:
        return np.arange(self.sites) < self.sites - self.has_reserve

    @cached_property
    def units(self) -> int:
        return sum(group.size for group in self.groups)

    @cached_property
    def pays_to_relocate(self) -> bool:
        return any(group.move_costs is not None for group in self.groups)

    @cached_property
    def before(self) -> dict[int, int]:
        return {g.after: at for at, g in enumerate(self.groups) if g.after is not None}

    @cached_property
    def aims_of(self) -> list[list[int]]:
        return self._by_group([aim.groups for aim in self.aims])

    @cached_property
    def rooms_of(self) -> list[list[int]]:
        return self._by_group([room.groups for room in self.rooms])

    @cached_property
    def room_limits(self) -> Ints:
        return np.array([room.most for room in self.rooms], dtype=int).reshape(-1, self.sites)

    @property
    def move_price(self) -> float:
        """All the relocations together weigh less than one base."""
        return _BASE_PRICE * self.scale / (self.units + 2)

    @property
    def idle_price(self) -> float:
        """Of a unit that is left out though it costs nothing: more than a base to hold it."""
        return 3 * _BASE_PRICE * self.scale if self.has_reserve and not self.unit_cost else 0.0

    @cached_property
    def base_prices(self) -> Floats:
        """Last of all, a station of today is preferred to a new one."""
        newness = self.is_new * self.move_price / min(self.sites, self.units + 1)
        return (_BASE_PRICE * self.scale + newness) * self.is_place

    def most_at(self, group: int) -> Ints:
        """By site: the most of the group's units that it can hold."""
        rooms = self.room_limits[self.rooms_of[group]]
        return rooms.min(axis=0, initial=self.groups[group].size)

    def most_placed(self, group: int) -> int:
        """The most of its units that the limit on bases leaves room for."""
        spec = self.groups[group]
        rooms = np.sort(self.most_at(group)[spec.allowed & self.is_place])[::-1]
        return min(int(rooms[: self.max_bases].sum()), spec.size)

    @property
    def least_bases(self) -> int:
        """No plan has fewer, and one with so many usually exists."""
        needed = [at for at, g in enumerate(self.groups) if self.is_place[g.allowed].all()]
        held = [self.groups[at].allowed for at in needed if self.groups[at].allowed.sum() == 1]
        least = max(int(np.any([self.fixed, *held], axis=0).sum()), 1)
        for room in self.rooms:
            if groups := [self.groups[at] for at in room.groups if at in needed]:
                most = np.sort(room.most[np.any([g.allowed for g in groups], axis=0)])[::-1]
                units = sum(group.size for group in groups)
                least = max(least, 1 + int((np.cumsum(most, dtype=np.int64) < units).sum()))
        return least

    def relocating(self, group: int, origins: Ints, ends: Ints) -> Floats:
        """What it costs the group's units to go between these sites, with the price of a tie."""
        costs = self.groups[group].move_costs
        ties = self.move_price * (origins != ends)
        return ties if costs is None else ties + costs[origins, ends]

    def _by_group(self, members: Sequence[Sequence[int]]) -> list[list[int]]:
        found: list[list[int]] = [[] for _ in self.groups]
        for index, groups in enumerate(members):
            for group in groups:
                found[group].append(index)
        return found
