"""The number of calls in the hands of some units, followed through the week.

It is a birth–death chain whose rates and servers change by the hour. Less variable service
times make it run faster than the clock, as they do in a queue's diffusion limit.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dgttrf, dgttrs

from ..arrays import Floats, Ints, ratio
from ..week.period import HOURS_PER_WEEK

_STEPS_AN_HOUR = 4
_FIRST_ROOM, _MOST_ROOM = 64, 4096
_NEGLIGIBLE = 1e-7
_SETTLED = 1e-6
_MOST_WEEKS = 40


@dataclass(frozen=True, eq=False)
class Load:
    """By hour of the week."""

    units: Ints
    leaving: Ints  # go off duty as the hour begins, and take the calls that they have with them
    calls: Floats
    # Further starts of a service that need a unit free: second units, and calls at the base.
    further: Floats
    service_hours: Floats
    # A unit that takes a waiting call comes from its last scene, which takes this much longer.
    queued_hours: Floats
    usual_wait: Floats  # the share of such calls that `service_hours` includes already
    capacity: int | None
    variation: float
    way_back_hours: Floats  # the end of a service, which a unit skips when a call is waiting


@dataclass(frozen=True, eq=False)
class Congestion:
    """By hour, or for one steady state."""

    number_busy: Floats  # the last axis; it stops at all but one of the units
    blocked: Floats  # the chance that no unit is free
    full_no_queue: Floats
    lost: Floats
    wait_hours: Floats  # of the calls that wait
    busy_share: Floats


def steady(
    units: int, calls: float, service_hours: float, capacity: int | None, further: float = 0.0
) -> Congestion:
    """Erlang's queue. With no limit to the queue, the load must be below the units."""
    load = max(calls * service_hours, 1e-300)
    room = 0 if capacity is None else min(capacity, _MOST_ROOM)
    count = np.arange(1, units + room + 1)
    loads = load + further * service_hours * (count <= units)
    logs = np.append(0, np.log(loads / np.minimum(count, units)).cumsum())
    chances = np.exp(logs - logs.max())
    full, lost = chances[units], chances[-1]
    if capacity is None:
        turns, lost = 1 / (1 - load / units), 0.0
        chances[units] *= turns
    else:
        waiting = chances[units:-1]
        turns = float(ratio(waiting @ np.arange(1, room + 1), waiting.sum(), 1.0))
    total = chances.sum()
    return Congestion(
        chances[:units] / total,
        chances[units:].sum() / total,
        full / total,
        np.asarray(lost / total),
        np.asarray(turns * service_hours / units),
        chances @ np.minimum(np.arange(len(chances)), units) / total / units,
    )


def through_the_week(load: Load) -> Congestion | None:
    """None if the queue does not clear from one week to the next."""
    # A chain that runs faster than the clock counts each call as more than one.
    capacity = load.capacity and max(round(min(load.capacity, _MOST_ROOM) * _pace(load)), 1)
    if (
        capacity is None
        and load.calls @ load.service_hours >= load.units.sum() + load.leaving.sum()
    ):
        return None
    room = _FIRST_ROOM if capacity is None else min(capacity, _FIRST_ROOM)
    while True:
        is_cut = capacity is None or room < capacity
        found = _chances(load, room, is_cut and room < _MOST_ROOM)
        if found is not None or not is_cut or room >= _MOST_ROOM:
            break
        room = min(4 * room, capacity or _MOST_ROOM, _MOST_ROOM)
    if found is None or (capacity is None and found[0][:, -1].max() > 1e3 * _NEGLIGIBLE):
        return None
    return _congestion(load, *found, room)


def _pace(load: Load) -> float:
    return 2 / (1 + load.variation**2)


def _chances(load: Load, room: int, may_grow: bool) -> tuple[Floats, Floats] | None:
    """Hours × calls in hand, and each hour's service time. None if it needs more room or time."""
    size = max(int(load.units.max()) + room + 1, 3)
    count, pace = np.arange(size), _pace(load) / _STEPS_AN_HOUR
    limits = np.full(HOURS_PER_WEEK, size - 1) if load.capacity is None else load.units + room
    births = pace * load.calls[:, None] * (count < limits[:, None])
    births += pace * load.further[:, None] * (count < load.units[:, None])
    working = pace * np.minimum(count, load.units[:, None])
    chances, hours = np.zeros((HOURS_PER_WEEK, size)), load.service_hours.copy()
    now, waited = (count == 0) * 1.0, 0.0
    first = int(np.argmin(load.calls / np.maximum(load.units, 1e-9)))
    for step in range(_MOST_WEEKS * HOURS_PER_WEEK):
        hour = (first + step) % HOURS_PER_WEEK
        for gone in range(load.leaving[hour]):
            now = _without_one(now, load.units[hour - 1] - gone)
        change = load.queued_hours[hour] * (waited - load.usual_wait[hour])
        hours[hour] = max(load.service_hours[hour] + change, load.service_hours[hour] / 2)
        up, down = births[hour], working[hour] / hours[hour]
        down[load.units[hour] + 1 :] *= hours[hour] / (hours[hour] - load.way_back_hours[hour])
        # As near to the trapezoid rule as keeps the chances positive.
        leaving = up + down
        weight = max(0.5, 1 - 1 / (leaving.max() + 1e-300))
        factors = dgttrf(-weight * up[:-1], 1 + weight * leaving, -weight * down[1:])[:5]
        mean = np.zeros(size)
        for _ in range(_STEPS_AN_HOUR):
            during = dgttrs(*factors, now)[0]
            now += (during - now) / weight
            mean += during
        mean = np.maximum(mean / _STEPS_AN_HOUR, 0.0)
        if may_grow and mean[limits[hour]] > _NEGLIGIBLE:
            return None
        if step >= HOURS_PER_WEEK and np.abs(mean - chances[hour]).sum() < _SETTLED:
            return chances, hours
        chances[hour], waited = mean, mean[load.units[hour] : limits[hour]].sum()
    return None if load.capacity is None else (chances, hours)


def _without_one(chances: Floats, units: int) -> Floats:
    taken = chances * np.minimum(np.arange(len(chances)) / units, 1.0)
    return chances - taken + np.append(taken[1:], 0.0)


def _congestion(load: Load, chances: Floats, service_hours: Floats, room: int) -> Congestion:
    units = load.units
    ahead = np.arange(chances.shape[1]) - units[:, None]
    is_lost = (ahead >= room) & (load.capacity is not None)
    waiting = chances * ((ahead >= 0) & ~is_lost)
    squared = load.variation**2
    # The first of the busy units to finish (Tijms, van Hoorn and Federgruen), then one for each.
    first = squared + (1 - squared) * units / (units + 1) if squared < 1 else 1.0
    # For as long as the way back takes, units come free both at their sites and at their scenes.
    none_back = np.exp(-2 * units * load.way_back_hours / service_hours)
    first = first * (1 + none_back) / 2
    p_wait, slowness = waiting.sum(axis=1), (1 + squared) / 2
    queue = ratio((waiting * ahead).sum(axis=1), p_wait, 0.0)
    finish_rates = units / (service_hours - load.way_back_hours)
    waits, in_chain = (
        _hours_until(turns, finish_rates, units - np.roll(units, 1) + load.leaving)
        for turns in (first + slowness * queue, slowness * (1 + queue))
    )
    # A mean place in the queue says too little where units come and go, so Little's law sets
    # the week's total.
    total = slowness * (chances * np.maximum(ahead, 0)).sum()
    waits *= ratio(total + 1e-12, (load.calls * p_wait) @ in_chain + 1e-12)
    return Congestion(
        (chances * (ahead < 0))[:, : units.max()],
        (chances * (ahead >= 0)).sum(axis=1),
        (chances * (ahead == 0)).sum(axis=1),
        (chances * is_lost).sum(axis=1),
        waits,
        ratio((chances * np.minimum(ahead, 0)).sum(axis=1), units, 0.0) + 1,
    )


def _hours_until(turns: Floats, finish_rates: Floats, starting: Ints) -> Floats:
    """For a call in each hour: until so many calls are taken, by the units then on duty."""
    weeks = 2 + int(turns.max() / finish_rates.sum())
    steps = np.column_stack([np.maximum(starting, 0), finish_rates]).ravel() + 1e-9
    taken = np.append(0, np.tile(steps, weeks).cumsum())
    clock = np.arange(len(taken)) // 2 + 1e-9 * (np.arange(len(taken)) % 2)
    starts = np.arange(HOURS_PER_WEEK) + (np.arange(4)[:, None] + 0.5) / 4
    ends = np.interp(np.interp(starts, clock, taken) + turns, taken, clock)
    return (ends - starts).mean(axis=0)
