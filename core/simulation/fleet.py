"""Where each unit is and which post it holds, and the limits that every policy must keep."""

from __future__ import annotations

import math
from bisect import insort
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from ..move_up import MoveUp
from .driving import mean_drive
from .inputs import OFF_DUTY, Inputs
from .terrain import Terrain

NOWHERE = -1

# Told of each unit that has come free, which it must send somewhere, or that is free no longer.
Policy = Callable[[int, float], None]


class Errand(NamedTuple):
    """What a unit set out to do, which its next errand may cut short."""

    unit: int
    start: float
    origin: int  # a place
    end: int  # NOWHERE if it went off duty
    minutes: float  # of driving
    is_move: bool = False
    row: int = -1  # of its call, if it has one
    free: float = math.inf


class Fleet:
    """Posts and homes are places of the terrain. A busy unit keeps the post that it last had."""

    def __init__(self, inputs: Inputs, terrain: Terrain, move_up: MoveUp) -> None:
        self.inputs, self.terrain, self.move_up = inputs, terrain, move_up
        self.units = units = inputs.system.units
        self.free: list[int] = []  # in order
        self.is_free = [False] * len(units)
        self.place, self.post, self.home = ([NOWHERE] * len(units) for _ in range(3))
        self.drives: list[float] = []  # see `Trace.drives`
        self.journal: list[Errand] | None = None
        # By unit: start, end, road minutes a minute, its `Ways`, and whether it is a move.
        self.driving: dict[int, tuple[float, float, float, memoryview, memoryview, bool]] = {}
        self._is_due_home, self._keeps_room = [False] * len(units), [False] * len(units)
        self._moves_made = [0] * len(units)
        self._shift_ends, self._shift_minutes = [math.inf] * len(units), [math.inf] * len(units)
        self._most_moves = _or_any(move_up.most_moves_a_shift)
        self._longest_move = _or_any(move_up.longest_move_minutes)
        self._drive_minutes = mean_drive(inputs.travel, inputs.hourly_road_factors)
        self._room, self._types = _site_limits(inputs, terrain)
        self._holders: dict[int, set[int]] = {place: set() for place in self._room}
        self._between, self._towards = terrain.between, terrain.routes.towards
        is_limited = min(self._most_moves, self._longest_move) < math.inf
        self._has_limits = bool(is_limited or self._room or self._types)

    def locate(self, now: float) -> None:
        """Brings `place` up to date for the free units."""
        place, driving = self.place, self.driving
        for unit in [*driving]:
            _, end, speed, following, passed_at, _ = driving[unit]
            if now >= end:
                place[unit] = self.post[unit]
                del driving[unit]
                continue
            at, left = place[unit], (end - now) * speed
            while left < passed_at[at]:  # as `Ways.place`, without the cost of a call
                at = following[at]
            place[unit] = at

    def minutes_to(self, unit: int, post: int, now: float) -> float:
        road = self._between[self.place[unit]][post]
        return self._drive_minutes(road, now) if road else 0.0

    def can_move(self, unit: int, now: float) -> bool:
        while now >= self._shift_ends[unit]:
            self._shift_ends[unit] += self._shift_minutes[unit]
            self._moves_made[unit] = 0
        return self._moves_made[unit] < self._most_moves

    def may_take(self, unit: int, post: int, now: float) -> bool:
        if not self._has_limits:
            return True
        if post != self.post[unit] and not (
            self.can_move(unit, now)
            and self._admits(post, unit)
            and (
                self._longest_move == math.inf
                or self.minutes_to(unit, post, now) <= self._longest_move
            )
        ):
            return False
        return self._has_room(post, unit, now)

    def drive(self, unit: int, post: int, now: float, is_planned: bool = False) -> None:
        """Sends a free unit to a post. What the scenario's plan orders is not a move."""
        is_other = post != self.post[unit]
        if unit in self.driving:
            if not is_other:
                return
            self._stop(unit, now)
        is_move = is_other and not is_planned
        if self._has_limits:
            self._hold(unit, post)
            self._moves_made[unit] += is_move
        self.post[unit] = post
        self._is_due_home[unit] = self._keeps_room[unit] = False
        origin = self.place[unit]
        road, minutes = self._between[origin][post], 0.0
        if road:
            minutes = self._drive_minutes(road, now)
            ways = self._towards(post)
            self.driving[unit] = now, now + minutes, road / minutes, ways[0], ways[1], is_move
        else:
            self.place[unit] = post
        self.drives += (unit, now, 1, minutes, minutes) if is_move else (unit, now, 0, 0, minutes)
        if self.journal is not None:
            self.journal.append(Errand(unit, now, origin, post, minutes, is_move))

    def go_home(self, unit: int, now: float) -> None:
        """For a unit that waits at its own site, where its room is then kept for it."""
        home, is_due = self.home[unit], self._is_due_home[unit]
        if is_due or self.may_take(unit, home, now):
            self.drive(unit, home, now, is_due)
            self._keeps_room[unit] = True
        else:
            self.go_back(unit, now)

    def go_back(self, unit: int, now: float) -> None:
        """To its last post. If that has filled up, to the nearest with room, however far."""
        post = self.post[unit]
        if not self._has_room(post, unit, now):
            ids = self.move_up.site_ids
            sites = {*self.home, *(self.terrain.of_site[name] for name in ids)} - {NOWHERE}
            usable = (s for s in sites if self._admits(s, unit) and self._has_room(s, unit, now))
            post = min(usable, key=self._between[self.place[unit]].__getitem__, default=post)
        self.drive(unit, post, now)

    def release(self, unit: int) -> None:
        self.is_free[unit] = True
        insort(self.free, unit)

    def take(self, unit: int, now: float) -> None:
        self.is_free[unit] = False
        self.free.remove(unit)
        if unit in self.driving:
            self._stop(unit, now)

    def begin_duty(self, unit: int, home: int, shift_ends: float, shift_minutes: float) -> None:
        self.home[unit] = home
        self._hold(unit, home)
        self._moves_made[unit] = 0
        self._shift_ends[unit], self._shift_minutes[unit] = shift_ends, shift_minutes

    def change_home(self, unit: int, home: int) -> None:
        self.home[unit], self._is_due_home[unit] = home, True

    def end_duty(self, unit: int) -> None:
        self.home[unit] = NOWHERE
        self._hold(unit, NOWHERE)

    def _hold(self, unit: int, post: int) -> None:
        if self.post[unit] in self._holders:
            self._holders[self.post[unit]].remove(unit)
        if post in self._holders:
            self._holders[post].add(unit)
        self.post[unit] = post

    def _stop(self, unit: int, now: float) -> None:
        start, end, _, _, _, is_move = self.driving.pop(unit)
        if now < end:
            self.drives += (unit, start, 0, is_move * (now - end), now - end)

    def _admits(self, post: int, unit: int) -> bool:
        types = self._types.get(post)
        return not types or self.units[unit].type in types or post == self.home[unit]

    def _has_room(self, post: int, unit: int, now: float) -> bool:
        """A busy unit gives up its room, unless limits might leave it nowhere else to go."""
        if post not in self._room:
            return True
        room, holders = self._room[post], self._holders[post]
        is_kept = self._longest_move < math.inf
        return len(holders) < room or room > sum(
            is_kept
            or self.is_free[other]
            or self._keeps_room[other]
            or not self.can_move(other, now)
            for other in holders
            if other != unit and not self._is_due_home[other]
        )


def _or_any(limit: float | None) -> float:
    return math.inf if limit is None else limit


def _site_limits(
    inputs: Inputs, terrain: Terrain
) -> tuple[dict[int, int], dict[int, tuple[str, ...]]]:
    """By place: its room and its types. There is always room for the units whose site it is."""
    system, sites = inputs.system, inputs.ground.site_by_id
    known = {place: sites[name] for name, place in terrain.of_site.items() if name in sites}
    room = {place: site.capacity for place, site in known.items() if site.capacity is not None}
    for roster in inputs.rosters if room else ():
        homes = (terrain.of_site[system.sites[at]] for at in roster.sites if at != OFF_DUTY)
        room.update({p: max(room[p], n) for p, n in Counter(homes).items() if p in room})
    return room, {place: site.unit_types for place, site in known.items() if site.unit_types}
