"""The units that a call type may ask, and how the week's congestion differs from the states'."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio, row_kinds
from ..dispatch.ranks import NEVER
from ..errors import OverloadError
from ..hypercube.approximate.model import SuspectedOverload
from ..hypercube.service_times import Calibration
from ..hypercube.solution import Solution
from ..hypercube.trips import Trips
from ..overload import overload_text
from ..text import number, tr
from ..week.period import HOURS_PER_WEEK
from .backlog import Congestion, Load, steady, through_the_week
from .groups import Group, Hours

_FULLEST = 0.999
# Calls whose lists are cut form pools by how busy their units are: up to these shares of them.
_BANDS = (0.5, 0.8, 0.95)


@dataclass(frozen=True, eq=False)
class Solved:
    group: Group
    trips: Trips  # of the system that was solved, which may have fewer calls than the group's
    solution: Solution
    units: Ints  # in the week's fleet

    @cached_property
    def listed(self) -> Bools:
        """Call types × cells × units."""
        return self.trips.ranks != NEVER

    @cached_property
    def measured_hours(self) -> Floats:
        """By unit: the service time for its mix of calls, with the travel that was measured."""
        taken = self.solution.arrivals.sum(axis=0) + self.solution.from_queue
        return Calibration(self.trips).as_measured(self.trips.unit_service_factors(taken)) / 60

    @cached_property
    def further_workload(self) -> Floats:
        """By unit: from the work that never waits, at the base and as a call's further unit."""
        solution = self.solution
        calls = np.einsum("ta,mtau->u", self.trips.rates, solution.arrivals[1:])
        return np.minimum(
            calls / solution.service_rates + solution.at_base_workload, solution.workload
        )

    @cached_property
    def queued_hours(self) -> Floats:
        """By unit: what a trip to a waiting call adds to its service time."""
        trips, sent = self.trips, self.solution.arrivals.sum(axis=0)
        follows = ~np.isnan(Calibration(trips).other_minutes)
        if not follows.any():
            return 0.0 * follows
        at_once = trips.unit_travel(sent, 0 * sent)
        queued = trips.unit_travel(0 * sent, self.solution.from_queue)
        return np.nan_to_num(queued - at_once) * follows / 60


class _State(NamedTuple):
    """A pool in one steady state, as Erlang's queue."""

    units: int
    calls: float
    further: float  # as in a `Load`
    service_hours: float
    queued_hours: float
    added_hours: float  # by travel, to the measured service time


@dataclass(frozen=True, eq=False)
class Pool:
    members: Bools  # of the week's fleet
    calls: Bools  # call types × cells: those that ask these units, or with cut lists some of them
    hourly: Congestion
    steady: Sequence[Congestion]  # by group


def find_pools(hours: Hours, solved: Sequence[Solved]) -> list[Pool]:
    """Raises OverloadError for one whose queue never clears."""
    system = hours.system
    asked = np.zeros((len(system.call_types), len(hours.rosters.fleet)), dtype=bool)
    for each in solved:
        asked[:, each.units] |= each.listed.any(axis=1)
    queues = solved[0].trips.driven_to & system.rates.any(axis=1) & asked.any(axis=1)
    firsts, kind = row_kinds(np.column_stack([asked, queues]))
    return [
        _pool(hours, solved, asked[first], calls, queues & ~asked[:, ~asked[first]].any(axis=1))
        for at, first in enumerate(firsts)
        if queues[first]
        for calls in _bands(solved, kind == at, system.rates)
    ]


def _bands(solved: Sequence[Solved], call_types: Bools, rates: Floats) -> list[Bools]:
    lists = [each.listed[call_types] for each in solved]
    band = np.full(rates.shape, -1)
    band[call_types] = 0
    if any((own != own[0, 0]).any() for own in lists):
        busy = sum(
            each.group.rates.sum()
            * len(each.group.hours)
            * ratio(own @ each.solution.workload, own.sum(axis=2), 0.0)
            for each, own in zip(solved, lists)
        )
        order = np.argsort(busy, axis=None, kind="stable")
        calls = rates[call_types].ravel()[order].cumsum()
        edges = np.ravel(busy)[order[np.searchsorted(calls, calls[-1] * np.array(_BANDS))]]
        band[call_types] = np.searchsorted(edges, busy)
    return [band == at for at in np.unique(band[call_types])]


def _pool(
    hours: Hours, solved: Sequence[Solved], members: Bools, calls: Bools, confined: Bools
) -> Pool:
    capacity = hours.system.queue_capacity
    states = [_state(each, calls) for each in solved]
    references = [steady(s.units, s.calls, s.service_hours, capacity, s.further) for s in states]
    group = np.zeros(HOURS_PER_WEEK, dtype=int)  # any will do for the hours without calls
    for at, each in enumerate(solved):
        group[each.group.hours] = at

    def by_hour(values: Sequence[object]) -> Floats:
        return np.array(values, dtype=float)[group]

    own, duty = _State(*by_hour(states).T), hours.is_on_duty[:, members]
    # Lists that are cut ask only a part of the units on duty.
    part = ratio(own.units, by_hour([members[each.units].sum() for each in solved]), 1.0)
    units = np.ceil(part * duty.sum(axis=1) - 1e-9).astype(int)
    leaving = np.round(part * (np.roll(duty, 1, axis=0) & ~duty).sum(axis=1)).astype(int)
    solved_calls = by_hour([each.trips.system.rates[confined].sum() for each in solved])
    way_back = hours.week.service.way_back_minutes / 60
    # Where the way back is part of a service, it grows as the way out does.
    longer_way = np.maximum(own.added_hours, -way_back) * (way_back > 0)
    service_hours = np.maximum(own.service_hours + longer_way, own.service_hours / 2)
    level = ratio(hours.type_rates[:, confined].sum(axis=1), solved_calls, 0.0)
    load = Load(
        units=units,
        leaving=np.minimum(leaving, np.roll(units, 1)),
        calls=own.calls * level,
        further=own.further * level,
        service_hours=service_hours,
        queued_hours=np.asarray(own.queued_hours),
        usual_wait=by_hour([each.blocked - each.lost for each in references]),
        capacity=capacity,
        variation=hours.week.service.variation,
        way_back_hours=np.minimum(way_back + longer_way, service_hours / 3),
    )
    hourly = through_the_week(load)
    if hourly is None:
        is_band = (calls.any(axis=1) != calls.all(axis=1)).any()
        kind = SuspectedOverload if is_band else OverloadError
        raise kind(_overload(hours, load, members, confined))
    return Pool(members, calls, hourly, references)


def _state(solved: Solved, calls: Bools) -> _State:
    solution, system, listed = solved.solution, solved.trips.system, solved.listed[calls]
    rates = (system.rates[calls] + 1e-100) * listed.any(axis=1)
    asked = ratio(rates @ listed, rates.sum(), 0.0)  # by unit: the share of the calls that ask it
    units = max(round(float(asked.sum())), 1)
    busy = min(float(ratio(asked @ solution.workload, asked.sum(), 0.0)), _FULLEST) * units
    finished = asked * solution.workload * solution.service_rates + 1e-100
    service, queued, measured = (
        float(np.average(by_unit, weights=finished))
        for by_unit in (1 / solution.service_rates, solved.queued_hours, solved.measured_hours)
    )
    served = max(1 - float(ratio(rates @ solution.p_loss[calls], rates.sum(), 0.0)), 1e-9)
    further = busy * float(ratio(asked @ solved.further_workload, asked @ solution.workload, 0.0))
    free = float(ratio(rates @ solution.arrivals[0][calls].sum(axis=1), rates.sum(), 0.0))
    starts = (busy - further) / service / served, further / service / max(free, 1e-9)
    return _State(units, *starts, service, queued, service - measured)


def _overload(hours: Hours, load: Load, members: Bools, confined: Bools) -> str:
    saturated = load.service_hours + load.queued_hours * (1 - load.usual_wait)
    finding = tr(
        "The queue would grow without end, or hardly ever clear: over the week, {demand} calls an "
        "hour come to units that can finish {capacity} an hour.",
        demand=number(float(load.calls.mean()), 2),
        capacity=number(float((load.units / saturated).sum()) / HOURS_PER_WEEK, 2),
    )
    kinds = np.array(hours.system.call_type_ids)[confined]
    return overload_text(finding, hours.rosters.fleet, members, kinds)
