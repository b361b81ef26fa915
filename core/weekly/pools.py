"""The units that a call type may ask, and how the week's congestion differs from the states'."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio, row_kinds, weighted_mean
from ..dispatch.ranks import NEVER
from ..errors import OverloadError
from ..hypercube.service_times import Calibration
from ..hypercube.solution import Solution
from ..hypercube.trips import Trips
from ..text import listing, number, tr
from ..week.period import HOURS_PER_WEEK
from .backlog import Congestion, Load, steady, through_the_week
from .groups import Group, Hours

_FULLEST = 0.999


@dataclass(frozen=True, eq=False)
class Solved:
    group: Group
    trips: Trips  # of the system that was solved, which may have fewer calls than the group's
    solution: Solution
    units: Ints  # in the week's fleet

    @cached_property
    def asked(self) -> Floats:
        """Call types × units: the share of the calls that have the unit on their list."""
        listed, rates = self.trips.ranks != NEVER, self.trips.system.rates + 1e-100
        weights = rates * listed.any(axis=2)
        return ratio(np.einsum("ta,tau->tu", weights, listed), weights.sum(1)[:, None], 0.0)

    @cached_property
    def travel_hours(self) -> tuple[Floats, Floats]:
        """By unit, as far as its service time follows: at once, and the extra from the queue."""
        trips, sent = self.trips, self.solution.arrivals.sum(axis=0)
        follows = ~np.isnan(Calibration(trips).other_minutes)
        if not follows.any():
            return 0.0 * follows, 0.0 * follows
        at_once = trips.unit_travel(sent, 0 * sent)
        queued = trips.unit_travel(0 * sent, self.solution.from_queue)
        return np.nan_to_num(at_once) * follows / 60, np.nan_to_num(queued - at_once) * follows / 60


class _State(NamedTuple):
    """A pool in one steady state, as Erlang's queue."""

    units: int
    calls: float
    service_hours: float
    travel_hours: float
    queued_hours: float
    added_hours: float  # by travel, to the measured service time


@dataclass(frozen=True, eq=False)
class Pool:
    members: Bools  # of the week's fleet
    call_types: Bools  # those that ask exactly these units
    hourly: Congestion
    steady: Sequence[Congestion]  # by group


def find_pools(hours: Hours, solved: Sequence[Solved]) -> list[Pool]:
    """Raises OverloadError for one whose queue never clears."""
    fleet, system = hours.rosters.fleet, hours.system
    asked = np.zeros((len(system.call_types), len(fleet)), dtype=bool)
    for each in solved:
        asked[:, each.units] |= each.asked > 0
    for row in asked:
        # Units of the other hours are on no solved list, and are taken to work as their type does.
        types = {unit.type for unit, is_asked in zip(fleet, row) if is_asked}
        row[len(system.units) :] = [unit.type in types for unit in hours.week.other_units]
    queues = solved[0].trips.driven_to & system.rates.any(axis=1) & asked.any(axis=1)
    firsts, kind = row_kinds(np.column_stack([asked, queues]))
    return [
        _pool(
            hours, solved, asked[first], kind == at, queues & ~asked[:, ~asked[first]].any(axis=1)
        )
        for at, first in enumerate(firsts)
        if queues[first]
    ]


def _pool(
    hours: Hours, solved: Sequence[Solved], members: Bools, call_types: Bools, confined: Bools
) -> Pool:
    capacity = hours.system.queue_capacity
    states = [_state(each, call_types) for each in solved]
    references = [steady(s.units, s.calls, s.service_hours, capacity) for s in states]
    nearest = _nearest_groups(hours, solved)
    own = _State(*np.array(states)[nearest].T)

    def of_groups(values: Sequence[object]) -> Floats:
        return np.array(values, dtype=float)[nearest]

    duty = hours.rosters.is_on_duty[:, members]
    # Lists that are cut ask only a part of the units on duty.
    part = ratio(own.units, of_groups([members[each.units].sum() for each in solved]), 1.0)
    units = np.round(part * duty.sum(axis=1)).astype(int)
    leaving = np.round(part * (np.roll(duty, 1, axis=0) & ~duty).sum(axis=1)).astype(int)
    solved_calls = of_groups([each.trips.system.rates[confined].sum() for each in solved])
    roads = hours.week.road_factors
    solved_roads = of_groups([roads[each.group.hours].mean() for each in solved])
    slower = own.travel_hours * (roads / solved_roads - 1)
    way_back = hours.week.service.way_back_minutes / 60
    # Where the way back is part of a service, it grows as the way out does.
    longer_way = np.maximum(own.added_hours + slower, -way_back) * (way_back > 0)
    service_hours = own.service_hours + slower + longer_way
    load = Load(
        units=units,
        leaving=np.minimum(leaving, np.roll(units, 1)),
        calls=own.calls * ratio(hours.type_rates[:, confined].sum(axis=1), solved_calls, 0.0),
        service_hours=service_hours,
        queued_hours=np.asarray(own.queued_hours),
        usual_wait=of_groups([each.blocked - each.lost for each in references]),
        capacity=capacity,
        variation=hours.week.service.variation,
        way_back_hours=np.minimum(way_back + longer_way, service_hours / 3),
    )
    hourly = through_the_week(load)
    if hourly is None:
        raise _overload(hours, load, members, confined)
    return Pool(members, call_types, hourly, references)


def _state(solved: Solved, call_types: Bools) -> _State:
    solution, rates = solved.solution, solved.trips.system.rates[call_types] + 1e-100
    asked = weighted_mean(solved.asked[call_types], rates.sum(axis=1)[:, None], axis=0)
    units = max(round(float(asked.sum())), 1)
    busy = min(float(ratio(asked @ solution.workload, asked.sum(), 0.0)), _FULLEST) * units
    finished = asked * solution.workload * solution.service_rates + 1e-100
    service, travel, queued, measured = (
        float(np.average(by_unit, weights=finished))
        for by_unit in (
            1 / solution.service_rates,
            *solved.travel_hours,
            1 / solved.trips.system.service_rates,
        )
    )
    listed = (solved.trips.ranks[call_types] != NEVER).any(axis=2)
    lost = float(ratio((solution.p_loss[call_types] * rates)[listed].sum(), rates[listed].sum(), 0))
    return _State(
        units, busy / service / max(1 - lost, 1e-9), service, travel, queued, service - measured
    )


def _nearest_groups(hours: Hours, solved: Sequence[Solved]) -> Ints:
    """By hour: its group, or for an hour that does not count the one most like it in load."""
    loads = np.array([hours.load[each.group.hours].mean() for each in solved])
    nearest = np.abs(hours.load[:, None] - loads).argmin(axis=1)
    for at, each in enumerate(solved):
        nearest[each.group.hours] = at
    return nearest


def _overload(hours: Hours, load: Load, members: Bools, confined: Bools) -> OverloadError:
    saturated = load.service_hours + load.queued_hours * (1 - load.usual_wait)
    return OverloadError(
        tr(
            "The queue would grow without end, or hardly ever clear: over the week, {demand} calls "
            "an hour ({kinds}) come to units that can finish {capacity} an hour ({units}). Add "
            "units, shorten the service time or limit the queue.",
            demand=number(float(load.calls.mean()), 2),
            kinds=listing(np.array(hours.system.call_type_ids)[confined]),
            capacity=number(float((load.units / saturated).sum()) / HOURS_PER_WEEK, 2),
            units=listing(unit.id for unit, is_in in zip(hours.rosters.fleet, members) if is_in),
        )
    )
