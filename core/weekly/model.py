"""Solves a steady state for each group of like hours, and makes one week of them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import ratio, weighted_mean
from ..dispatch.ranks import with_rates
from ..errors import OverloadError, UnsettledError
from ..hypercube.measures import measure_with, response_of
from ..hypercube.response import Response
from ..hypercube.service_times import Calibration
from ..hypercube.solution import Solution
from ..hypercube.steady_state import solve
from ..hypercube.trips import Trips
from ..notes import Note, aside, routine
from ..performance import Hourly, Performance
from ..progress import Progress
from ..system import System, Unit
from ..text import tr
from ..week.period import HOURS_PER_WEEK, describe_hours
from ..week.week import Week, staffed_by
from .corrections import Corrected, corrected
from .groups import Group, Hours, naming_hours
from .joining import combined, mixed
from .pools import Pool, Solved, find_pools

_EASINGS = (1.0, 0.9, 0.75, 0.55, 0.3)
_LARGE_EASING = 0.8
_OVERLOADED = 0.8  # the chance that a call waits


def solved_groups(
    hours: Hours,
    method: str,
    start: Sequence[Solution],
    progress: Progress,
    seconds: float = math.inf,
) -> list[Solved]:
    _check_whole_week(hours)
    place = {unit.id: at for at, unit in enumerate(hours.rosters.fleet)}
    solved: list[Solved] = []
    for at, group in enumerate(hours.all_groups):
        near = [*start[at : at + 1], *(each.solution for each in solved[-1:])]
        alike = next((s for s in near if len(s.workload) == len(group.system.units)), None)
        step = progress.part(at / len(hours.all_groups), (at + 1) / len(hours.all_groups))
        solver = partial(solve, method=method, start=alike, seconds=seconds, progress=step)
        with naming_hours(hours.week, group.hours) if hours.week.is_steady else nullcontext():
            system, solution = _eased(group, solver, hours.week)
        units = np.array([place[unit.id] for unit in system.units])
        solved.append(Solved(group, Trips(system), solution, units))
    return solved


def _check_whole_week(hours: Hours) -> None:
    """With the lists themselves, which may overload a few units that their pool hides."""
    system, week = hours.system, hours.week
    if len(hours.rosters.on_duty) == 1 and hours.follows_backlog and system.queue_capacity is None:
        rates = week.rates_during(system.rates, np.arange(HOURS_PER_WEEK))
        mean = hours.settings[0] if len(hours.settings) == 1 else staffed_by(system, system.units)
        calibration = Calibration(Trips(with_rates(mean, rates)))
        calibration.check_load(calibration.first_minutes())


def _eased(
    group: Group, solver: Callable[[System], Solution], week: Week
) -> tuple[System, Solution]:
    """With fewer calls if it must: the backlog then makes up for them."""
    for easing in () if week.is_steady else _EASINGS:
        system = with_rates(group.system, group.system.rates * easing)
        with suppress(OverloadError, UnsettledError):
            return system, solver(system)
    return group.system, solver(group.system)


def over_the_week(hours: Hours, solved: Sequence[Solved]) -> Performance:
    pools = find_pools(hours, solved) if hours.follows_backlog else []
    solved = solved[: len(hours.groups)]
    moved = [corrected(hours, each, at, pools) for at, each in enumerate(solved)]
    has_hours = hours.follows_backlog or hours.week.is_steady
    hourly = Hourly(*np.full((5, HOURS_PER_WEEK), np.nan))
    parts, lengths = [], np.zeros(len(hours.settings))
    for at, setting in enumerate(hours.settings):
        own = [each for each in moved if each.solved.group.setting is setting]
        length = np.array([len(each.solved.group.hours) for each in own], dtype=float)
        rates = np.array([each.solved.group.rates for each in own])
        solution = mixed([each.solution for each in own], rates, length)
        trips = Trips(with_rates(setting, np.average(rates, axis=0, weights=length)))
        trips = trips if trips.system.rates.any() else own[0].solved.trips
        response = response_of(trips, solution)
        parts.append(measure_with(trips, solution, response))
        lengths[at] = length.sum()
        if has_hours:
            _fill_in(hourly, hours, own, parts[-1], response)
    whole = combined(hours.system, parts, lengths)
    notes = (*_notes(hours, solved, pools), *whole.notes)
    return replace(whole, hourly=hourly if has_hours else None, notes=notes)


def _fill_in(
    hourly: Hourly,
    hours: Hours,
    groups: Sequence[Corrected],
    together: Performance,
    response: Response | None,
) -> None:
    """For the hours of one setting. Their coverage follows the load, and averages to the whole."""
    own = np.concatenate([each.solved.group.hours for each in groups])
    rates = hours.type_rates[own] + 1e-100 * together.system.rates.sum(axis=1)
    blocked, lost = (np.vstack([getattr(g, name) for g in groups]) for name in ("blocked", "lost"))
    hourly.calls_per_hour[own], hourly.units_on_duty[own] = hours.calls[own], hours.on_duty[own]
    hourly.p_wait[own] = weighted_mean(np.maximum(blocked - lost, 0), rates, axis=1)
    hourly.p_loss[own] = weighted_mean(lost, rates, axis=1)
    if response is None or np.isnan(together.coverage):
        return
    calls = rates[:, ~np.isnan(together.by_type.coverage)].sum(axis=1)
    free = weighted_mean(1 - blocked, rates * ~np.isnan(together.by_type.coverage), axis=1)
    loads = [hours.load[each.solved.group.hours].mean() for each in groups]
    in_time = [_in_time_if_free(each.solved, response) for each in groups]
    coverage = free * np.interp(hours.load[own], loads, in_time)
    # What is left are the calls that are in time although they wait.
    rest = together.coverage - np.average(coverage, weights=calls)
    room = 1 - coverage if rest > 0 else coverage
    hourly.coverage[own] = coverage + rest * ratio(room, np.average(room, weights=calls), 0.0)


def _in_time_if_free(solved: Solved, response: Response) -> float:
    in_time = response.in_time_at_once(solved.solution)
    rates = solved.trips.system.rates * ~np.isnan(in_time)
    at_once = solved.solution.arrivals[0].sum(axis=2)
    return float(ratio(np.nansum(in_time * rates), (at_once * rates).sum(), 0.0))


def _notes(hours: Hours, solved: Sequence[Solved], pools: Sequence[Pool]) -> Iterator[str]:
    week = hours.week
    yield from duty_notes([setting.units for setting in hours.settings])
    if week.is_steady and len(solved) > 1:
        yield aside(
            tr("Each period is solved as if it lasted for ever."),
            tr(
                "Use the simulation to see queues that carry over and the time that "
                "relocation takes."
            ),
        )
    waiting = sum((pool.hourly.blocked - pool.hourly.lost > _OVERLOADED for pool in pools), 0)
    if (is_overloaded := week.counted & np.greater(waiting, 0)).any():
        yield tr(
            "Most calls wait in these hours, until the backlog clears: {hours}.",
            hours=describe_hours(np.flatnonzero(is_overloaded).tolist()),
        )
    if any(
        each.trips.system.calls_per_hour < _LARGE_EASING * each.group.system.calls_per_hour
        for each in solved
    ):
        yield swamped_note()


def swamped_note() -> str:
    return Note(
        tr(
            "In the busiest hours some units get more calls than they can finish, while "
            "others may not take them. Waits can be far longer than these."
        ),
        tr("Use the simulation."),
    )


def duty_notes(fleets: Sequence[Sequence[Unit]]) -> Iterator[str]:
    """Given the units on duty at different hours."""
    stands = {(unit.id, unit.site) for units in fleets for unit in units}
    if len(stands) > len(dict(stands)):
        yield routine(
            tr("The units follow a plan by period. Workloads are shares of their hours on duty.")
        )
    elif any(len(units) < len(stands) for units in fleets):
        yield routine(
            tr("Not all units work all hours. Workloads are shares of their hours on duty.")
        )
