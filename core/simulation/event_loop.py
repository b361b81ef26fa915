"""The fast event loop, for units that are at their sites whenever they are free.

A unit is free once the clock passes its `free_at`, so the end of a call needs an event of its
own only while some call is waiting for it.
"""

from __future__ import annotations

import math
from bisect import insort
from heapq import heapify, heappop, heappush
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..dispatch.ranks import NEVER
from ..dispatch.second_choices import tiers_by_type
from ..week.period import HOURS_PER_WEEK
from .calls import (
    CALL,
    HOSPITAL,
    LIST,
    LOOP_FIELDS,
    NO_HOSPITAL,
    NUMBER,
    PARTNER,
    POINT,
    PROBE,
    PROBE_PARTNER,
    ROLE,
    TIE,
    Row,
)
from .driving import curved_drive
from .inputs import OFF_DUTY, Inputs

_NOBODY = -1


class Trace(NamedTuple):
    trips: Floats  # columns: row, unit, sent at, travel minutes, free at
    lost: list[int]  # rows
    # Columns: unit, minute, the `free at` that no longer holds. The unit took a waiting call
    # where it finished, and so never drove back. For a trip that was given up, and so is not among
    # the trips: unit, when it was diverted, when it had been sent.
    cuts: Floats
    steps: Floats  # columns: minute, and the change in units busy, units on duty, calls waiting
    # Of free units. Columns: unit, the minute it set out, and what that adds to `moving.SUMS`.
    drives: Floats = np.zeros((0, 5))


class EventLoop:
    def __init__(self, inputs: Inputs, start: float, pace: Floats) -> None:
        system = inputs.system
        count = len(system.units)
        self.pace: list[float] = pace.tolist()
        self.queue: list[tuple[int, int, Row]] = []  # priority, row number, row
        self.waiting = 0  # the queue without its probes
        self._inputs, self._areas = inputs, inputs.areas
        self._room = math.inf if system.queue_capacity is None else system.queue_capacity
        self._priority = [kind.priority for kind in system.call_types for _ in range(inputs.areas)]
        self._at_base = np.repeat(inputs.at_base, self._areas).tolist()
        drives = [curved_drive(inputs.travel, kind) for kind in system.call_types]
        self._drive = [drive for drive in drives for _ in range(inputs.areas)]
        self._tiers = tiers_by_type(system).tolist()
        self._base_pace = [60 / (unit.at_base_service_rate or 1) for unit in system.units]
        self._drives, self._returns = inputs.staged is not None, inputs.returns
        self._free_at, self._done_at = [-math.inf] * count, [-math.inf] * count
        self._last_call: list[Row] = [()] * count
        self._sites = [OFF_DUTY] * count
        self._roads: list[Any] = [None] * count  # from its site to each demand point
        self._moved_by = [-math.inf] * count
        self._move: list[Any] = [None] * count  # the old site's roads, and the minutes it takes
        self._endings: list[tuple[float, int]] = []  # a heap, kept only while there is a queue
        self._probed: list[int] = []  # the units that the latest probe would have taken
        self._trips: list[float] = []
        self._lost: list[int] = []
        self._cuts: list[float] = []
        self._steps: list[float] = []
        self._next_shift = start
        self._change_shift()

    def run(self, rows: np.ndarray, end: float) -> Trace:
        """Takes these calls, and lets the clock run on to `end`."""
        free_at, queue, send = self._free_at, self.queue, self._send
        lists, next_tied = self._roster.lists, self._roster.next_tied
        next_shift = self._next_shift
        for call in zip(*(rows[name].tolist() for name, _ in LOOP_FIELDS)):
            now, own = call[0], call[LIST]
            if queue or now >= next_shift:
                self._advance(now)
                lists, next_tied = self._roster.lists, self._roster.next_tied
                next_shift = self._next_shift
            for unit in lists[own]:
                if free_at[unit] <= now:
                    if call[TIE] < 0:
                        unit = self._other_choice(call, now)
                        if unit == _NOBODY:
                            break
                    elif next_tied[own][unit] >= 0:
                        unit = _among_tied(unit, next_tied[own], free_at, now, call[TIE])
                    send(call, unit, now)
                    break
            else:
                self._hold(call, now)
        self._advance(end)
        trace = Trace(
            table_of(self._trips, 5), self._lost, table_of(self._cuts, 3), table_of(self._steps, 4)
        )
        self._trips, self._lost, self._cuts, self._steps = [], [], [], []
        return trace

    def _send(self, call: Row, unit: int, now: float, road: float | None = None) -> None:
        """`road` is the minutes to the call, if the unit is not coming from its site."""
        _, row, own, point, role, _, fixed, factor, steady, stretch, hospital, deviate = call
        if role >= PROBE:
            unit = self._for_probe(call, unit, now)
            if unit == _NOBODY:
                return
        if road is None:
            road = self._roads[unit][point]
            if now < self._moved_by[unit]:
                old_roads, minutes = self._move[unit]
                road += (old_roads[point] - road) * min((self._moved_by[unit] - now) / minutes, 1)
        drive = self._drive[own]
        travel = drive(fixed, factor, road, deviate) if drive else fixed + factor * road
        pace = self._base_pace if self._at_base[own] else self.pace
        free = done = now + steady + stretch * pace[unit]
        if self._drives:
            free = done = done + travel
            if self._returns:
                if hospital == NO_HOSPITAL:
                    free += fixed + factor * self._inputs.rows_to_sites[self._sites[unit]][point]
                else:
                    back = self._inputs.hospital_to_site[self._sites[unit]][hospital]
                    free += fixed + factor * back
        self._trips += (row, unit, now, travel, free)
        if role >= PROBE:
            return
        self._free_at[unit], self._done_at[unit], self._last_call[unit] = free, done, call
        self._moved_by[unit] = now
        if self.queue:
            heappush(self._endings, (done, unit))

    def _for_probe(self, call: Row, unit: int, now: float) -> int:
        """A probe leaves its units free, so its partners must be kept from taking them again."""
        if call[ROLE] == PROBE or call[TIE] < 0:
            self._probed = [unit]
            return unit
        free_at = [math.inf if at in self._probed else t for at, t in enumerate(self._free_at)]
        self._probed.append(self._first_free(call, free_at, now))
        return self._probed[-1]

    def _first_free(self, call: Row, free_at: list[float], now: float) -> int:
        for unit in self._roster.lists[call[LIST]]:
            if free_at[unit] <= now:
                tied = self._roster.next_tied[call[LIST]]
                return _among_tied(unit, tied, free_at, now, call[TIE] % 1)
        return _NOBODY

    def _other_choice(self, call: Row, now: float) -> int:
        """For a call that takes one of each tier, or a second choice."""
        tiers = self._tiers[call[LIST] // self._areas]
        if call[ROLE] in (CALL, PROBE):
            return self._second_free(call, tiers, now)
        served = tiers[int(self._trips[-4])]  # by the call's latest unit
        free_at = [t if tier > served else math.inf for t, tier in zip(self._free_at, tiers)]
        return self._first_free(call, free_at, now)

    def _second_free(self, call: Row, tiers: list[float], now: float) -> int:
        """Or the first, if no other of its tier is free."""
        free_at = self._free_at
        first = self._first_free(call, free_at, now)
        own, free_at[first] = free_at[first], math.inf
        second = self._first_free(call, free_at, now)
        free_at[first] = own
        return second if second != _NOBODY and tiers[second] == tiers[first] else first

    def _hold(self, call: Row, now: float) -> None:
        """For a call that finds nobody free."""
        own, role = call[LIST], call[ROLE]
        if role in (PARTNER, PROBE_PARTNER):
            return
        if self.waiting >= self._room or self._at_base[own] or not self._roster.lists[own]:
            self._lost.append(call[NUMBER])
            return
        if not self.queue:
            self._endings = [
                (done if done > now else free, unit)
                for unit, (done, free) in enumerate(zip(self._done_at, self._free_at))
                if free > now
            ]
            heapify(self._endings)
        insort(self.queue, (self._priority[own], call[NUMBER], call))
        if role == CALL:
            self.waiting += 1
            self._steps += (now, 0, 0, 1)

    def _advance(self, until: float) -> None:
        while True:
            ending = self._endings[0][0] if self.queue and self._endings else math.inf
            if ending > until and self._next_shift > until:
                return
            if ending < self._next_shift:
                self._finish(*heappop(self._endings))
            else:
                self._change_shift()

    def _finish(self, now: float, unit: int) -> None:
        """The unit has ended a call, or is back at its site, and looks at the queue."""
        done, free = self._done_at[unit], self._free_at[unit]
        if now not in (done, free):
            return
        ranks, at = self._roster.rank_rows, 0
        while at < len(self.queue):
            call = self.queue[at][2]
            if ranks[call[LIST]][unit] == NEVER:
                at += 1
                continue
            self._leave_queue(at, now)
            last = self._last_call[unit]
            road = road_from_last(self._inputs, last, call) if now == done else None
            self._send(call, unit, now, road)
            if call[ROLE] == CALL:
                if free > now:
                    self._cuts += (unit, now, free)
                return
        if free > now:
            heappush(self._endings, (free, unit))

    def _leave_queue(self, at: int, now: float) -> None:
        if self.queue.pop(at)[2][ROLE] == CALL:
            self.waiting -= 1
            self._steps += (now, 0, 0, -1)

    def _change_shift(self) -> None:
        now = self._next_shift
        shift, self._next_shift = self._inputs.shift_at(now)
        self._roster = self._inputs.rosters[shift]
        for unit, site in enumerate(self._roster.sites):
            if site != self._sites[unit]:
                self._post(unit, site, now)
            if site == OFF_DUTY and self._free_at[unit] > now:
                # It finishes its call, but is no longer one of those on duty that are busy.
                self._steps += (now, -1, 0, 0, min(self._free_at[unit], self._next_shift), 1, 0, 0)
        for entry in list(self.queue):
            unit = self._first_free(entry[2], self._free_at, now)
            if unit != _NOBODY:
                self._leave_queue(self.queue.index(entry), now)
                self._send(entry[2], unit, now)

    def _post(self, unit: int, site: int, now: float) -> None:
        """A unit that changes site drives there once it is free, and may be sent on the way."""
        old_site, old_roads = self._sites[unit], self._roads[unit]
        self._sites[unit], self._roads[unit] = site, self._inputs.site_rows.get(site)
        self._moved_by[unit] = -math.inf
        if OFF_DUTY in (site, old_site):
            self._steps += (now, 0, -1 if site == OFF_DUTY else 1, 0)
            return
        factor = float(self._inputs.hourly_road_factors[math.floor(now / 60) % HOURS_PER_WEEK])
        minutes = factor * self._inputs.site_to_site[old_site][site]
        if minutes > 0:
            self._move[unit] = old_roads, minutes
            self._moved_by[unit] = max(now, self._free_at[unit]) + minutes


def road_from_last(inputs: Inputs, last: Row, call: Row) -> float | None:
    """From where a unit ends one call to the next; None if it never left its base."""
    if inputs.at_base[last[LIST] // inputs.areas]:
        return None
    if last[HOSPITAL] != NO_HOSPITAL:
        return inputs.hospital_rows[last[HOSPITAL]][call[POINT]]
    return inputs.scene_rows[last[LIST] % inputs.areas][call[LIST] % inputs.areas]


def _among_tied(
    unit: int, next_tied: memoryview, free_at: list[float], now: float, uniform: float
) -> int:
    """Any of the free units from this one on, equally likely: the nth displaces one time in n."""
    other, rivals = next_tied[unit], 0
    while other >= 0:
        if free_at[other] <= now:
            rivals += 1
            uniform *= rivals + 1
            if uniform < 1:
                unit = other
            else:
                uniform = (uniform - 1) / rivals
        other = next_tied[other]
    return unit


def table_of(numbers: list[float], columns: int) -> Floats:
    return np.fromiter(numbers, float, len(numbers)).reshape(-1, columns)
