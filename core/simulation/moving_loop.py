"""The event loop that knows where units are.

Its events are that a call comes, a unit comes free, and the shift changes. Who is sent, and where
free units go, are functions that it is given.
"""

from __future__ import annotations

import math
from bisect import insort
from collections.abc import Callable
from heapq import heappop, heappush
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..dispatch.cuts import NOT_ASKED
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
from .dispatch import NOBODY, Dispatch, Precedence
from .driving import curved_drive
from .event_loop import Trace, road_from_last, table_of
from .fleet import NOWHERE, Errand, Fleet, Policy
from .inputs import OFF_DUTY
from .moving import shift_hours_by_hour

_FIELDS = [*(name for name, _ in LOOP_FIELDS), "turnout"]
_PARTNERS = PARTNER, PROBE_PARTNER


class _OnTheWay(NamedTuple):
    """A unit that is driving to a call from which it may be diverted."""

    call: Row
    sent: float
    leaves: float
    arrives: float
    origin: int
    trip: int  # where it begins in the list of trips


class MovingLoop:
    def __init__(
        self,
        fleet: Fleet,
        dispatch: Callable[[Fleet], Dispatch],
        policy: Callable[[Fleet], Policy],
        start: float,
        pace: Floats,
    ) -> None:
        inputs, system = fleet.inputs, fleet.inputs.system
        self.pace: list[float] = pace.tolist()
        self.queue: list[tuple[int, int, Row]] = []  # priority, row number, row
        self.waiting = 0  # the queue without its probes
        self._fleet, self._dispatch, self._policy = fleet, dispatch(fleet), policy(fleet)
        self._inputs, self._terrain, self._areas = inputs, fleet.terrain, inputs.areas
        self._precedence = Precedence(fleet)
        self._room = math.inf if system.queue_capacity is None else system.queue_capacity
        kinds = [(kind, curved_drive(inputs.travel, kind)) for kind in system.call_types]
        by_list = [each for each in kinds for _ in range(inputs.areas)]
        self._priority = [kind.priority for kind, _ in by_list]
        self._at_base = [kind.at_base for kind, _ in by_list]
        self._drive = [drive for _, drive in by_list]
        most_urgent = min(self._priority) if fleet.move_up.diverts else math.inf
        self._may_be_left = [
            kind.priority > most_urgent and kind.units_needed == 1 and not kind.at_base
            for kind, _ in by_list
        ]
        self._tiers = tiers_by_type(system).tolist()
        self._base_pace = [60 / (unit.at_base_service_rate or 1) for unit in system.units]
        self._drives = inputs.staged is not None
        self._shift_hours = shift_hours_by_hour(inputs, fleet.move_up.shift_hours)
        self._free_at = [-math.inf] * len(system.units)
        self._last_call: list[Row] = [()] * len(system.units)
        self._endings: list[tuple[float, int]] = []  # a heap
        self._on_the_way: dict[int, _OnTheWay] = {}
        self._crew: list[int] = []  # the units of the latest call
        self._trips: list[float] = []
        self._lost: list[int] = []
        self._cuts: list[float] = []
        self._steps: list[float] = []
        self._start = self._next_shift = start
        self._shift_changes()

    def run(self, rows: np.ndarray, end: float) -> Trace:
        """Takes these calls, and lets the clock run on to `end`."""
        fleet, endings = self._fleet, self._endings
        call_comes, unit_comes_free = self._call_comes, self._unit_comes_free
        for call in zip(*(rows[name].tolist() for name in _FIELDS)):
            now = call[0]
            if self._next_shift <= now:
                self._advance(now)
            while endings and endings[0][0] <= now:
                ending, unit = heappop(endings)
                unit_comes_free(ending, unit)
            call_comes(call, now)
        self._advance(end)
        # A trip that is handed over stands. That bars a few diversions in thousands of calls.
        self._on_the_way.clear()
        trips = table_of(self._trips, 5)
        trace = Trace(
            trips[trips[:, 1] != NOBODY],
            self._lost,
            table_of(self._cuts, 3),
            table_of(self._steps, 4),
            table_of(fleet.drives, 5),
        )
        self._trips, self._lost, self._cuts, self._steps, fleet.drives = [], [], [], [], []
        return trace

    def _advance(self, until: float) -> None:
        endings = self._endings
        while True:
            ending = endings[0][0] if endings else math.inf
            if ending <= until and ending < self._next_shift:
                self._unit_comes_free(*heappop(endings))
            elif self._next_shift <= until:
                self._shift_changes()
            else:
                return

    def _call_comes(self, call: Row, now: float, was_left: bool = False) -> None:
        fleet, own, role = self._fleet, call[LIST], call[ROLE]
        if fleet.driving:
            fleet.locate(now)
        units, precedence = fleet.free, self._precedence.settled[own] or self._precedence.of(own)
        if self._at_base[own]:
            units = [unit for unit in units if unit not in fleet.driving]
        elif self._on_the_way:
            units = units + self._divertible(self._priority[own], now)
        crew = self._crew if role in _PARTNERS else []
        if role in _PARTNERS:
            units = self._for_partner(call, units)
        unit = self._dispatch(call, units, precedence)
        if unit == NOBODY:
            if role not in _PARTNERS:
                self._hold(call, now, precedence, was_left)
        else:
            crew.append(unit)
            if role >= PROBE:
                self._send(call, unit, now)
            elif fleet.is_free[unit]:
                self._send_free(call, unit, now)
            else:
                self._divert(unit, call, now)
        self._crew = crew

    def _for_partner(self, call: Row, units: list[int]) -> list[int]:
        if not self._crew:
            return []
        if call[TIE] >= 0:
            return [unit for unit in units if unit not in self._crew]
        tiers = self._tiers[call[LIST] // self._areas]  # one of each
        return [unit for unit in units if tiers[unit] > tiers[self._crew[-1]]]

    def _hold(self, call: Row, now: float, precedence: list[int], was_left: bool) -> None:
        """For a call that finds nobody free. One that a unit has left is never turned away."""
        own = call[LIST]
        if not was_left and (
            self.waiting >= self._room or self._at_base[own] or min(precedence) == NOT_ASKED
        ):
            self._lost.append(call[NUMBER])
            return
        insort(self.queue, (self._priority[own], call[NUMBER], call))
        if call[ROLE] == CALL:
            self.waiting += 1
            self._steps += (now, 0, 0, 1)

    def _send_free(self, call: Row, unit: int, now: float) -> None:
        self._fleet.take(unit, now)
        self._send(call, unit, now)
        self._policy(unit, now)

    def _send(self, call: Row, unit: int, now: float, road: float | None = None) -> None:
        """`road` is the minutes to the call, if the unit comes straight from another."""
        _, row, own, point, role, _, fixed, factor, steady, stretch, _, deviate, turnout = call
        fleet, terrain = self._fleet, self._terrain
        origin = fleet.place[unit]
        if road is None:
            road = terrain.to_points[origin][point]
        drive, at_base = self._drive[own], self._at_base[own]
        travel = drive(fixed, factor, road, deviate) if drive else fixed + factor * road
        free = now + steady + stretch * (self._base_pace if at_base else self.pace)[unit]
        if self._drives:
            free += travel
        self._trips += (row, unit, now, travel, free)
        if role >= PROBE:
            return
        self._free_at[unit], self._last_call[unit] = free, call
        heappush(self._endings, (free, unit))
        if self._may_be_left[own]:
            leaves, trip = now + turnout, len(self._trips) - 5
            self._on_the_way[unit] = _OnTheWay(call, now, leaves, leaves + travel, origin, trip)
        if fleet.journal is not None:
            scene = origin if at_base else terrain.of_point[point]
            fleet.journal.append(Errand(unit, now, origin, scene, travel, False, row, free))

    def _divertible(self, priority: int, now: float) -> list[int]:
        """The units on their way to less urgent calls, with their places brought up to date."""
        units, fleet = [], self._fleet
        for unit, (call, _, leaves, arrives, origin, _) in list(self._on_the_way.items()):
            if now >= arrives:
                del self._on_the_way[unit]
            elif self._priority[call[LIST]] > priority:
                units.append(unit)
                if now > leaves:
                    scene = self._terrain.of_point[call[POINT]]
                    left = (
                        (arrives - now) / (arrives - leaves) * self._terrain.between[origin][scene]
                    )
                    fleet.place[unit] = self._terrain.routes.towards(scene).place(origin, left)
        return units

    def _divert(self, unit: int, call: Row, now: float) -> None:
        """The call that it leaves asks again, with its own clock and its place in the queue."""
        left = self._on_the_way.pop(unit)
        self._trips[left.trip + 1] = NOBODY
        self._cuts += (unit, now, left.sent)
        self._send(call, unit, now)
        self._call_comes(left.call, now, was_left=True)

    def _unit_comes_free(self, now: float, unit: int) -> None:
        if now != self._free_at[unit]:  # it was diverted
            return
        fleet, last = self._fleet, self._last_call[unit]
        if self._on_the_way:
            self._on_the_way.pop(unit, None)
        if fleet.home[unit] == NOWHERE:
            self._note_off_duty(unit, now)
            return
        if last[HOSPITAL] != NO_HOSPITAL:
            fleet.place[unit] = self._terrain.first_hospital + last[HOSPITAL]
        elif not self._at_base[last[LIST]]:
            fleet.place[unit] = self._terrain.of_point[last[POINT]]
        if self.queue and self._takes_a_waiting_call(unit, last, now):
            return
        fleet.release(unit)
        self._policy(unit, now)
        if self.queue and self._precedence.has_cuts:
            self._serve_queue(now)

    def _takes_a_waiting_call(self, unit: int, last: Row, now: float) -> bool:
        at = 0
        while at < len(self.queue):
            call = self.queue[at][2]
            if self._precedence.of(call[LIST])[unit] == NOT_ASKED:
                at += 1
                continue
            self._leave_queue(at, now)
            self._send(call, unit, now, road_from_last(self._inputs, last, call))
            if call[ROLE] == CALL:
                return True
        return False

    def _serve_queue(self, now: float) -> None:
        """After a change in who may be asked."""
        for entry in list(self.queue):
            self._fleet.locate(now)
            call = entry[2]
            first_choice = (*call[:TIE], call[TIE] % 1, *call[TIE + 1 :])
            unit = self._dispatch(first_choice, self._fleet.free, self._precedence.of(call[LIST]))
            if unit != NOBODY:
                self._leave_queue(self.queue.index(entry), now)
                (self._send_free if call[ROLE] == CALL else self._send)(call, unit, now)

    def _leave_queue(self, at: int, now: float) -> None:
        if self.queue.pop(at)[2][ROLE] == CALL:
            self.waiting -= 1
            self._steps += (now, 0, 0, -1)

    def _shift_changes(self) -> None:
        now, fleet, system = self._next_shift, self._fleet, self._inputs.system
        shift, self._next_shift = self._inputs.shift_at(now)
        fleet.locate(now)
        changed = []
        for unit, at in enumerate(self._inputs.rosters[shift].sites):
            home = NOWHERE if at == OFF_DUTY else self._terrain.of_site[system.sites[at]]
            if home != fleet.home[unit]:
                changed.append(unit)
                self._change_duty(unit, home, now)
            if home == NOWHERE and self._free_at[unit] > now:
                # It finishes its call, but is no longer one of those on duty that are busy.
                self._steps += (now, -1, 0, 0, min(self._free_at[unit], self._next_shift), 1, 0, 0)
        self._precedence.change_shift(shift)
        # Those who leave are known to the policy before it places those who come.
        for unit in sorted(changed, key=lambda unit: fleet.home[unit] != NOWHERE):
            if fleet.home[unit] != NOWHERE and not fleet.is_free[unit]:
                if self._free_at[unit] >= now:
                    continue
                fleet.release(unit)
            self._policy(unit, now)
        self._serve_queue(now)

    def _change_duty(self, unit: int, home: int, now: float) -> None:
        fleet = self._fleet
        if home == NOWHERE:
            self._steps += (now, 0, -1, 0)
            self._on_the_way.pop(unit, None)
            if fleet.is_free[unit]:
                fleet.take(unit, now)
                self._note_off_duty(unit, now)
            fleet.end_duty(unit)
        elif fleet.home[unit] == NOWHERE:
            self._steps += (now, 0, 1, 0)
            minutes = 60 * float(self._shift_hours[math.floor(now / 60) % HOURS_PER_WEEK, unit])
            began = now - now % minutes if now == self._start else now
            fleet.begin_duty(unit, home, began + minutes, minutes)
            if self._free_at[unit] < now:
                fleet.place[unit] = home
        else:
            fleet.change_home(unit, home)

    def _note_off_duty(self, unit: int, now: float) -> None:
        if self._fleet.journal is not None:
            self._fleet.journal.append(Errand(unit, now, NOWHERE, NOWHERE, 0.0))
