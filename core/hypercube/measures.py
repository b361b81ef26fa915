"""From a steady state to the figures that planners read."""

from __future__ import annotations

from functools import partial

import numpy as np

from ..arrays import Floats, ratio
from ..crews import CrewSource, going_alone, joined, weighed
from ..dispatch.right_type import has_right_type, is_right_type
from ..performance import CallMeasures, MultipleDispatch, Performance
from ..system import System
from .notes import cautions
from .response import Response
from .solution import Solution
from .trips import Trips


def measure(system: System, solution: Solution) -> Performance:
    trips = Trips(system)
    return measure_with(trips, solution, response_of(trips, solution))


def response_of(trips: Trips, solution: Solution) -> Response | None:
    travel = trips.system.travel
    return None if travel is None else Response(trips, travel, solution)


def measure_with(trips: Trips, solution: Solution, response: Response | None) -> Performance:
    system = trips.system
    sent = solution.arrivals.sum(axis=0)
    driven, count = trips.driven_by_type(sent, solution.from_queue)
    return Performance(
        method=solution.method,
        system=system,
        calls=_call_measures(trips, solution, response),
        dispatch=sent + solution.from_queue,
        workload=solution.workload,
        at_base_workload=solution.at_base_workload,
        unit_travel=ratio(driven.sum(axis=0), count.sum(axis=0)),
        unit_travel_by_type=ratio(driven, count),
        service_minutes=60 / solution.service_rates,
        busy_distribution=solution.busy_distribution,
        p_all_busy_no_queue=solution.p_all_busy_no_queue,
        reached_by_type=None if response is None else response.reached_by_type,
        response_moments=None if response is None else response.moments,
        multiple=_multiple_dispatch(trips, solution) if system.takes_several.any() else None,
        crews=_crews(system, solution),
        states=solution.states,
        state_chances=solution.state_chances,
        notes=(*solution.notes, *cautions(trips, solution)),
    )


def _first_travel(trips: Trips, solution: Solution) -> Floats:
    """Call types × atoms: minutes driven by the first unit to arrive, zero for a lost call."""
    at_once = np.einsum("tau,au->ta", solution.arrivals[0], trips.base_minutes)
    later = np.einsum("tau,au->ta", solution.from_queue, trips.scene_minutes)
    return (at_once + later) * trips.travel_factors


def _call_measures(trips: Trips, solution: Solution, response: Response | None) -> CallMeasures:
    p_wait = solution.from_queue.sum(axis=2)
    served = solution.arrivals[0].sum(axis=2) + p_wait
    waits = solution.waits
    waited = np.where(p_wait > 0, 0.0 if waits is None else waits.mean_minutes[waits.classes], 0.0)
    mean_wait = ratio(p_wait * waited, served)
    mean_travel = ratio(_first_travel(trips, solution), served)
    mean_travel[~trips.driven_to] = np.nan
    setup = np.array([kind.setup_minutes for kind in trips.system.call_types])[:, None]
    first_choice = solution.p_first_choice + (solution.from_queue * (trips.ranks == 0)).sum(axis=2)
    right_share, right_minutes = _right_type(trips, solution, waited)
    return CallMeasures(
        p_wait=p_wait,
        p_loss=solution.p_loss,
        mean_wait=mean_wait,
        mean_travel=mean_travel,
        mean_response=setup + mean_wait + mean_travel,
        coverage=np.full(served.shape, np.nan) if response is None else response.coverage(),
        backup_share=np.clip(1 - ratio(first_choice, served), 0.0, 1.0),
        right_type_share=right_share,
        right_type_response=setup + right_minutes,
    )


def _right_type(trips: Trips, solution: Solution, waited: Floats) -> tuple[Floats, Floats]:
    """The share of calls that get the right type of unit, and its wait and travel."""
    system = trips.system
    shares, minutes = np.full((2, *system.rates.shape), np.nan)
    is_right = is_right_type(system) * 1.0
    for at in np.flatnonzero(has_right_type(system)):
        at_once, later, right = solution.arrivals[0, at], solution.from_queue[at], is_right[at]
        if system.call_types[at].units_needed > 1:
            first = solution.first_of_right_type
            at_once = at_once.sum(axis=1, keepdims=True) * (np.nan if first is None else first[at])
        shares[at] = np.minimum((at_once + later) @ right, 1.0)
        driven = (at_once * trips.base_minutes + later * trips.scene_minutes) @ right
        total = driven * trips.travel_factors[at] + later @ right * waited[at]
        minutes[at] = ratio(total, shares[at])
    return shares, minutes


def _crews(system: System, solution: Solution) -> CrewSource | None:
    if solution.crews is None:
        return None
    at_once = partial(weighed, solution.crews, solution.arrivals[0].sum(axis=2))
    later = partial(going_alone, solution.from_queue * system.takes_several[:, None, None])
    return partial(joined, [at_once, later])


def _multiple_dispatch(trips: Trips, solution: Solution) -> MultipleDispatch:
    rates = trips.system.rates
    most = max(kind.units_needed for kind in trips.system.call_types)
    arrivals = solution.arrivals[:most]
    # Calls per hour that get at least one, two… units, and the minutes which that unit drives.
    at_least, minutes = np.zeros((2, len(rates), most))
    at_least[:, : len(arrivals)] = np.einsum("ta,mtau->tm", rates, arrivals)
    at_least[:, 0] += np.einsum("ta,tau->t", rates, solution.from_queue)
    minutes[:, : len(arrivals)] = np.einsum("ta,mtau,au->tm", rates, arrivals, trips.base_minutes)
    minutes *= trips.travel_factors
    minutes[:, 0] = (rates * _first_travel(trips, solution)).sum(axis=1)
    minutes[~trips.driven_to] = np.nan
    exactly = np.maximum(-np.diff(at_least, axis=1, append=0.0), 0.0)
    return MultipleDispatch(ratio(exactly, at_least[:, :1]), ratio(minutes, at_least))
