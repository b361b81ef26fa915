"""What a call costs apart from the trip: its set-up, its work, and who is sent."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints, ratio, sums_by
from ...demand.measured_times import measure_times, multiples_of, under_way
from ...study.scenario import Scenario
from ...study.todays_fleet import with_logged_service
from ...system import CallType, Unit
from ..unit_stations import ROVES
from .hours import Duty
from .logbook import FEWEST_TRIPS, Logbook

_PRIOR_CALLS = 20
_PRIOR_CHOICES = 200
_MOST_CHOICES = 5000
_SECOND_CHOICE_LIMITS = (0.05, 0.6)
_FEWEST_SETUPS = 30


def with_work(book: Logbook, scenario: Scenario, keeps_service: bool) -> Scenario:
    """Units get their type's time for one dispatch. A call type's factor adds all other work."""
    demand = book.study.demand
    sent = replace(book.sent, **_types_of_units(book))
    times = measure_times(replace(demand, log=replace(book.log, dispatches=sent)))
    logged = [with_logged_service(unit, times) for unit in scenario.units]
    units = list(map(_with_logged_travel, scenario.units, logged)) if keeps_service else logged
    if not (times.overall.service and np.any(book.is_first_sent)):
        return replace(scenario, units=tuple(map(_with_logged_travel, scenario.units, logged)))
    of_type = [
        with_logged_service(Unit("", 1.0, type=name), times) for name in (*sent.unit_type_ids, "")
    ]
    other = np.array([unit.service_minutes - (unit.travel_in_service or 0) for unit in of_type])
    first = np.flatnonzero(book.is_first_sent)
    usual, calls = book.mean_by_type(other[sent.unit_type], first)
    work = book.mean_by_type(sums_by(sent.call, book.busy)[sent.call], first)[0]
    if times.overall.travel:
        work -= np.nan_to_num(book.mean_by_type(book.trip, book.first)[0], nan=times.overall.travel)
    work, usual = np.nan_to_num(work * calls), np.nan_to_num(usual * calls)
    overall, prior = work.sum() / usual.sum(), _PRIOR_CALLS * usual.sum() / calls.sum()
    factors = (work + prior * overall) / (usual + prior) / (overall if keeps_service else 1)
    factors = np.clip(factors / [kind.units_needed for kind in scenario.call_types], 0.1, 10)
    kinds = (
        kind if kind.at_base else replace(kind, service_factor=round(factor, 2))
        for kind, factor in zip(scenario.call_types, factors.tolist())
    )
    return replace(scenario, units=tuple(units), call_types=tuple(kinds))


def _types_of_units(book: Logbook) -> dict[str, Any]:
    """For a log that has no field of them."""
    if book.sent.unit_type_ids or not any(book.unit_types):
        return {}
    names, kind = np.unique(book.unit_types, return_inverse=True)
    return {
        "unit_type_ids": tuple(names.tolist()),
        "unit_type": np.append(kind, -1)[book.sent.unit],
    }


def _with_logged_travel(unit: Unit, logged: Unit) -> Unit:
    travel = logged.travel_in_service
    return (
        replace(unit, travel_in_service=travel)
        if travel and travel < unit.service_minutes
        else unit
    )


def with_setups(book: Logbook, scenario: Scenario, waits: Floats) -> Scenario:
    """From the call until the unit that arrived first set off, less what the model adds as a wait.

    `waits` are the model's means by call type. The calls that came at the busiest moments are
    left out, up to half of all, until the rest and those waits add up to the log's mean.
    """
    rows = book.first if len(book.first) >= FEWEST_TRIPS else np.flatnonzero(book.is_first_sent)
    rows = rows[~np.isnan(book.setup[rows])]
    if not book.has_setups or len(rows) < _FEWEST_SETUPS:
        return scenario
    rows = rows[np.argsort(_pressure(book, rows), kind="stable")]
    kind_of = book.kind[rows]
    overall = _unhindered(book.setup[rows], float(np.nan_to_num(waits)[kind_of].mean()))

    def timed(at: int, kind: CallType) -> CallType:
        own = book.setup[rows[kind_of == at]]
        own = _unhindered(own, np.nan_to_num(waits[at])) if len(own) >= _FEWEST_SETUPS else overall
        multiples = multiples_of(own) or multiples_of(overall) or (1.0,)
        return replace(kind, setup_minutes=float(own.mean()), setup_multiples=multiples)

    return replace(
        scenario, call_types=tuple(timed(*each) for each in enumerate(scenario.call_types))
    )


def _unhindered(setups: Floats, wait: float) -> Floats:
    means = setups.cumsum() / np.arange(1, len(setups) + 1)
    least = len(setups) // 2
    enough = np.flatnonzero(means[least:] <= max(means[-1] - wait, means[least:].min()))
    return setups[: least + enough[-1] + 1]


def _pressure(book: Logbook, rows: Ints) -> Floats:
    """How many calls had a claim on units of the type sent, against the most busy at that hour."""
    unit_type, pressure = book.sent.unit_type, np.zeros(len(rows))
    for own in np.unique(unit_type[rows]):
        spans, calls = (unit_type == own) & (book.end > book.start), unit_type[rows] == own
        received, hour = book.received[rows[calls]], book.week_hour[rows[calls]] % 24
        busy, most = under_way(book.start[spans], book.end[spans], received), np.ones(24)
        np.maximum.at(most, hour, busy)
        claims = np.fmin(book.received, book.start)[spans]
        pressure[calls] = under_way(claims, book.end[spans], received) / most[hour]
    return pressure


def with_second_choices(book: Logbook, scenario: Scenario, site: Ints, duty: Duty) -> Scenario:
    """The share that gives as much further road time as the log's own choices cost.

    `site` is by unit of the log. Breaks that the log does not show count as such choices too.
    """
    sent, rows = book.sent, book.sample
    rows = rows[book.is_first_sent[rows] & (np.append(site, ROVES)[sent.unit[rows]] != ROVES)]
    rows = rows[~book.is_from_the_queue[rows]]
    rows = rows[:: 1 + len(rows) // _MOST_CHOICES]
    tells_who_is_free = np.isnan(sent.stamp("free")).mean() < 0.5
    if len(rows) < FEWEST_TRIPS or len(site) < 2 or not tells_who_is_free:
        return scenario
    # Among units of one type, since a preference for a type is the rules' business.
    unit_type, trips, unit = np.array(book.unit_types), np.arange(len(rows)), sent.unit[rows]
    may_go = (
        _is_free(book, duty, rows)
        & (unit_type[:, None] == unit_type[unit])
        & (site != ROVES)[:, None]
    )
    may_go[unit, trips] = True
    road = np.where(may_go, book.road_minutes(site[:, None], rows), np.nan)
    nearest, second = np.sort(road, axis=0)[:2]
    has_choice = ~np.isnan(second)
    if has_choice.sum() < FEWEST_TRIPS:
        return scenario
    kind, types = book.kind[rows[has_choice]], len(scenario.call_types)
    cost, step = (
        sums_by(kind, (minutes - nearest)[has_choice], types)
        for minutes in (road[unit, trips], second)
    )
    prior = _PRIOR_CHOICES / len(kind)
    shares = ratio(cost + prior * cost.sum(), step + prior * step.sum(), 0.0)
    least, most = _SECOND_CHOICE_LIMITS
    shares = np.minimum(shares, most).round(2) * (ratio(cost.sum(), step.sum(), 0.0) >= least)
    kinds = (
        kind
        if kind.rule.is_listed
        else replace(kind, rule=replace(kind.rule, second_choice_share=share))
        for kind, share in zip(scenario.call_types, shares.tolist())
    )
    return replace(scenario, call_types=tuple(kinds))


def _is_free(book: Logbook, duty: Duty, rows: Ints) -> Bools:
    """Units × rows."""
    moments = book.start[rows] + 1e-6
    busy = [under_way(book.start[own], book.end[own], moments) > 0 for own in duty.rows]
    return (duty.shares[:, duty.hour_of(moments)] > 0.99) & ~np.array(busy)
