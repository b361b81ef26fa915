"""Adds up what happens in one replication, in arrays whose size does not depend on its length."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..crews import NO_UNIT, Crews, summed
from ..travel import TIME_TOLERANCE
from ..week.period import HOURS_PER_WEEK
from . import moving
from .calls import PROBE, numbered
from .clock import week_hour
from .event_loop import Trace
from .inputs import Inputs

RESOLUTION_MINUTES = 0.02
RESPONSE_EDGES = np.append(np.arange(3000) * RESOLUTION_MINUTES, np.geomspace(60, 1e5, 400))
Sums = dict[str, Any]  # arrays that add up from one replication to the next


@dataclass(frozen=True, eq=False)
class Trips:
    """One entry for each unit sent; those of one call stand together, the quickest first."""

    rows: np.ndarray
    unit: Ints
    sent: Floats
    travel: Floats
    free: Floats

    @classmethod
    def of(cls, rows: np.ndarray, table: Floats) -> Trips:
        own = numbered(rows, table[:, 0])
        if np.any(own["row"] != own["call"]):
            order = np.lexsort((table[:, 3], own["call"]))
            own, table = own.take(order), table[order]
        return cls(own, table[:, 1].astype(np.intp), *table[:, 2:].T)

    @property
    def is_first(self) -> Bools:
        return np.diff(self.rows["call"], prepend=-1) != 0

    def first_among(self, chosen: Bools) -> Bools:
        """Of each call's chosen trips, the quickest."""
        at, first = np.flatnonzero(chosen), np.zeros(len(chosen), bool)
        first[at] = np.diff(self.rows["call"][at], prepend=-1) != 0
        return first

    @property
    def response(self) -> Floats:
        rows = self.rows
        return rows["handling"] + (self.sent - rows["ready"]) + rows["turnout"] + self.travel


class Tally:
    def __init__(self, inputs: Inputs, minutes: float, dispatch: Floats) -> None:
        """Counts from time zero to `minutes`, and adds to `dispatch` (cells × units)."""
        self.sums: Sums = {}
        self.crews: list[Crews] = []  # with numbers of calls for shares
        self._inputs, self._minutes, self._dispatch = inputs, minutes, dispatch
        system = inputs.system
        self._types, self._atoms = system.rates.shape
        self._units = len(system.units)
        self._standards = np.array([kind.standard_minutes or 0 for kind in system.call_types])
        self._is_judged = (self._standards > 0) & ~inputs.at_base
        self._most_needed = max(kind.units_needed for kind in system.call_types)
        self._levels = np.zeros(3)
        self._later_steps = np.zeros((0, 4))

    def counts(self, received: Floats) -> Bools:
        counted = self._inputs.counted
        inside = (received >= 0) & (received < self._minutes)
        return inside if counted.is_even else inside & (counted.hourly[counted.hour(received)] > 0)

    def add(self, rows: np.ndarray, trips: Trips, trace: Trace, span: Floats) -> None:
        lost = numbered(rows, trace.lost)
        lost = lost[self.counts(lost["received"])]
        counted, real = self.counts(trips.rows["received"]), trips.rows["role"] < PROBE
        self._count("lost", lost["cell"], self._types * self._atoms)
        self._count("calls", lost["cell"] % self._atoms, self._atoms, lost["role"] < PROBE)
        if not self._inputs.is_steady:
            self._add_hours(lost[lost["role"] < PROBE], trips, counted & real & trips.is_first)
        self._add_calls(trips, counted, real)
        self._add_units(trips, counted, real, trace.cuts)
        self._add_levels(trips.sent[real], trips.free[real], trace, span)
        if self._inputs.system.move_up is not None:
            drives = trace.drives[self.counts(trace.drives[:, 1])]
            for name, amounts in zip(moving.SUMS, drives[:, 2:].T):
                self._count(name, drives[:, 0].astype(np.intp), self._units, amounts)

    def _count(self, name: str, index: Ints, size: int, weights: Any = None) -> None:
        self.sums[name] = self.sums.get(name, 0.0) + np.bincount(index, weights, size)

    def _hours(self, minutes: Floats) -> Floats:
        return self._inputs.counted.total(np.clip(minutes, 0, self._minutes))

    def _add_hours(self, lost: np.ndarray, trips: Trips, first: Bools) -> None:
        """The calls by the hour of the week in which they are received."""
        hour, kind = week_hour(trips.rows["received"]), trips.rows["cell"] // self._atoms
        judged = first & self._is_judged[kind]
        for name, weights in {
            "hour_served": first,
            "hour_waited": first & (trips.sent > trips.rows["ready"]),
            "hour_judged": judged,
            "hour_in_time": judged & (trips.response - TIME_TOLERANCE <= self._standards[kind]),
        }.items():
            self._count(name, hour, HOURS_PER_WEEK, weights)
        hour, judged = week_hour(lost["received"]), self._is_judged[lost["cell"] // self._atoms]
        self._count("hour_lost", hour, HOURS_PER_WEEK)
        self._count("hour_judged", hour, HOURS_PER_WEEK, judged)

    def _add_calls(self, trips: Trips, counted: Bools, real: Bools) -> None:
        cell, is_first = np.ascontiguousarray(trips.rows["cell"]), trips.is_first
        kind, first = cell // self._atoms, counted & is_first
        wait, response = trips.sent - trips.rows["ready"], trips.response - TIME_TOLERANCE
        shift = self._inputs.shift_of_hour[week_hour(trips.sent)]
        by_head = self._inputs.heads[shift, trips.rows["list"], trips.unit]
        # Of the units sent to one call, that of its first row stood highest on the list.
        asked_first = counted & (trips.rows["row"] == trips.rows["call"])
        right = counted & trips.first_among(self._inputs.is_right_type[kind, trips.unit])
        for name, weights in {
            "served": first,
            "waited": first & (wait > 0),
            "wait": first * wait,
            "travel": first * trips.travel,
            "response": first * trips.response,
            "response_squared": first * trips.response**2,
            "in_time": first & (response <= self._standards[kind]),
            "backup": asked_first & ~by_head,
            "right": right,
            "right_response": right * trips.response,
        }.items():
            self._count(name, cell, self._types * self._atoms, weights)
        self._count("calls", cell % self._atoms, self._atoms, first & real)
        bins = len(RESPONSE_EDGES)
        reached = np.minimum(np.searchsorted(RESPONSE_EDGES, response), bins - 1)
        self._count("responses", kind * bins + reached, self._types * bins, first & real)
        self._dispatch += np.bincount(
            cell * self._units + trips.unit, counted, self._dispatch.size
        ).reshape(self._dispatch.shape)
        area = trips.rows["list"] % self._inputs.areas
        outside = ~self._inputs.own_areas[shift, area, trips.unit]
        drives = counted & real & ~self._inputs.at_base[kind]
        self._count("outside", trips.unit, self._units, drives & outside)
        if self._most_needed > 1:
            index = np.arange(len(cell))
            place = index - np.maximum.accumulate(index * is_first)
            nth = kind * self._most_needed + place
            size = self._types * self._most_needed
            self._count("nth", nth, size, counted & real)
            self._count("nth_travel", nth, size, (counted & real) * trips.travel)
            units = np.full((is_first.sum(), place.max(initial=0) + 1), NO_UNIT)
            units[is_first.cumsum() - 1, place] = trips.unit
            is_crew = counted & self._inputs.system.takes_several[kind]
            self.crews.append(summed([Crews(cell[is_first], units, 1.0 * is_crew[is_first])]))

    def _add_units(self, trips: Trips, counted: Bools, real: Bools, cuts: Floats) -> None:
        kind = trips.rows["cell"] // self._atoms
        at_base = self._inputs.at_base[kind]
        hours = real * (self._hours(trips.free) - self._hours(trips.sent))
        drives = counted & real & ~at_base
        for name, weights in {
            "busy": hours,
            "busy_at_base": hours * at_base,
            "trips": drives,
            "unit_travel": drives * trips.travel,
            "service": drives * (trips.free - trips.sent),
            "factors": drives * self._inputs.system.service_factors[kind],
            "stretch": drives * trips.rows["stretch"],
        }.items():
            self._count(name, trips.unit, self._units, weights)
        for name, weights in {"type_trips": drives, "type_travel": drives * trips.travel}.items():
            self._count(name, kind * self._units + trips.unit, self._types * self._units, weights)
        unit, now, free = cuts[:, 0].astype(np.intp), cuts[:, 1], cuts[:, 2]
        self._count("busy", unit, self._units, self._hours(now) - self._hours(free))
        self._count("service", unit, self._units, self.counts(now) * (now - free))

    def _add_levels(self, sent: Floats, free: Floats, trace: Trace, span: Floats) -> None:
        """The hours spent with each number of units busy."""
        rises, falls = np.append(sent, trace.cuts[:, 2]), np.append(free, trace.cuts[:, 1])
        others = np.vstack([self._later_steps, trace.steps])
        minute = np.concatenate([rises, falls, others[:, 0]])
        changes = np.zeros((3, len(minute)))
        changes[0, : 2 * len(rises)] = np.repeat([1, -1], len(rises))
        changes[:, 2 * len(rises) :] = others[:, 1:].T
        order = np.argsort(minute, kind="stable")
        minute, changes = minute[order], changes.take(order, axis=1)
        due = np.searchsorted(minute, span[1], side="right")
        self._later_steps = np.column_stack([minute[due:], changes[:, due:].T])
        levels = np.column_stack([self._levels, changes[:, :due]]).cumsum(axis=1)
        self._levels = levels[:, -1]
        busy, on_duty, waiting = levels
        hours = np.diff(self._hours(np.concatenate([span[:1], minute[:due], span[1:]])))
        full = busy >= on_duty
        state = np.where(full, self._units, np.maximum(busy, 0)).astype(np.intp)
        self._count("number_busy", state, self._units + 1, hours)
        self._count("full_no_queue", state * 0, 1, hours * (full & (waiting == 0)))
