"""Adds figures up: of steady states, of the fleets on duty at different hours, and of cells."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, ratio, row_kinds, sums_by, weighted_mean
from ..cells import Cells
from ..crews import CrewSource, joined, weighed
from ..hypercube.solution import Solution, Waits
from ..performance import CallMeasures, MultipleDispatch, Performance
from ..states import mixed_states
from ..system import System


def mixed(parts: Sequence[Solution], rates: Floats, hours: Floats) -> Solution:
    """Of the same units and lists. `rates` is parts × call types × atoms."""
    if len(parts) == 1:
        return parts[0]
    time = hours / hours.sum()
    shares = _call_shares(rates * time[:, None, None], time)

    def by_call(name: str) -> Floats:
        values = [getattr(part, name) for part in parts]
        by_cell = values[0].ndim == 2
        return np.sum([v * (s if by_cell else s[..., None]) for v, s in zip(values, shares)], 0)

    def by_time(name: str) -> Floats:
        return time @ np.array([getattr(part, name) for part in parts])

    finished = time[:, None] * [part.workload * part.service_rates + 1e-100 for part in parts]
    return Solution(
        method=parts[0].method,
        service_rates=1
        / weighted_mean(1 / np.array([p.service_rates for p in parts]), finished, 0),
        workload=by_time("workload"),
        at_base_workload=by_time("at_base_workload"),
        arrivals=by_call("arrivals"),
        from_queue=by_call("from_queue"),
        p_loss=by_call("p_loss"),
        p_first_choice=by_call("p_first_choice"),
        **_of_several_units(parts, shares),
        waits=_mixed_waits(parts, shares, (time[:, None, None] * rates).sum(axis=0) + 1e-100),
        busy_distribution=by_time("busy_distribution"),
        p_all_busy_no_queue=float(by_time("p_all_busy_no_queue")),
        states=max(part.states or 0 for part in parts) or None,
        state_chances=mixed_states([part.state_chances for part in parts], time),
        notes=tuple(dict.fromkeys(note for part in parts for note in part.notes)),
    )


def _call_shares(calls: Floats, time: Floats) -> Floats:
    """Each part's share of a cell's calls, or of the hours where it has none."""
    weights = np.where(calls.any(axis=0), calls, time[:, None, None])
    return weights / weights.sum(axis=0)


def _of_several_units(parts: Sequence[Solution], shares: Floats) -> dict[str, Any]:
    """The fields that are about the calls served at once, if every part has them."""
    if parts[0].first_of_right_type is None and parts[0].crews is None:
        return {}
    at_once = shares * [part.arrivals[0].sum(axis=2) for part in parts]
    weights = ratio(at_once, at_once.sum(axis=0), 0.0)
    right = [p.first_of_right_type for p in parts if p.first_of_right_type is not None]
    crews = [partial(weighed, p.crews, own) for p, own in zip(parts, weights) if p.crews]
    found: dict[str, Any] = {}
    if len(right) == len(parts):
        found["first_of_right_type"] = (weights[..., None] * right).sum(axis=0)
    if len(crews) == len(parts):
        found["crews"] = partial(joined, crews)
    return found


def _mixed_waits(parts: Sequence[Solution], shares: Floats, rates: Floats) -> Waits | None:
    queued = [(p.waits, s * p.from_queue.sum(axis=2)) for p, s in zip(parts, shares) if p.waits]
    if not queued:
        return None
    waits = [each for each, _ in queued]
    own = np.column_stack([each.classes.ravel() for each in waits])
    firsts, classes = row_kinds(own)
    weights = np.array([sums_by(classes, (waited * rates).ravel()) for _, waited in queued])
    weights = ratio(weights, weights.sum(axis=0), 0.0)
    means = np.array([each.mean_minutes[at] for each, at in zip(waits, own[firsts].T)])
    return Waits(
        classes.reshape(rates.shape),
        (weights * np.where(weights > 0, means, 0.0)).sum(axis=0),
        partial(_over_within, waits, own[firsts].T, weights),
    )


def _over_within(waits: Sequence[Waits], classes: Ints, weights: Floats, minutes: Floats) -> Floats:
    parts = zip(waits, classes, weights)
    return np.sum([w[:, None] * each.over_within(minutes)[own] for each, own, w in parts], axis=0)


def combined(system: System, parts: Sequence[Performance], hours: Floats) -> Performance:
    """Of the units on duty at different hours, for the whole fleet."""
    if len(parts) == 1:
        return replace(parts[0], system=system)
    time = hours / hours.sum()
    rates = np.array([part.system.rates for part in parts]) * time[:, None, None]
    shares, type_rates = _call_shares(rates, time), rates.sum(axis=2, keepdims=True)
    # Each part's units × the whole fleet.
    places = [(np.array(p.system.unit_ids)[:, None] == system.unit_ids) * 1.0 for p in parts]
    duty = np.array([share * place.sum(axis=0) for share, place in zip(time, places)])
    trips_by_type = np.array(
        [
            np.einsum("ta,tau->tu", own * part.travels[:, None], part.dispatch) @ place
            for own, part, place in zip(rates, parts, places)
        ]
    )
    trips = trips_by_type.sum(axis=1)

    def by_unit(name: str, unit_weights: Floats) -> Floats:
        values = np.full(unit_weights.shape, np.nan)
        for row, part, place in zip(values, parts, places):
            row[..., place.argmax(axis=1)] = getattr(part, name)
        return weighted_mean(values, unit_weights, axis=0)

    curves = [part.reached_by_type for part in parts if part.reached_by_type]
    moments = [part.response_moments for part in parts if part.response_moments]
    crews = [
        partial(weighed, part.crews, share, units=place.argmax(axis=1))
        for part, share, place in zip(parts, shares, places)
        if part.crews is not None
    ]
    measures = [part.calls.as_mapping() for part in parts]
    stacked = CallMeasures(**{name: np.array([m[name] for m in measures]) for name in measures[0]})
    dispatches = (s[..., None] * p.dispatch @ at for s, p, at in zip(shares, parts, places))
    is_one_fleet = len({part.system.units for part in parts}) == 1
    return Performance(
        method=parts[0].method,
        system=system,
        calls=stacked.averaged(shares, 0),
        dispatch=sum(dispatches, np.zeros(1)),
        workload=np.nan_to_num(by_unit("workload", duty)),
        at_base_workload=np.nan_to_num(by_unit("at_base_workload", duty)),
        unit_travel=by_unit("unit_travel", trips),
        unit_travel_by_type=by_unit("unit_travel_by_type", trips_by_type),
        service_minutes=by_unit("service_minutes", trips + 1e-12 * duty),
        busy_distribution=time @ [_number_busy(part, len(system.units)) for part in parts],
        p_all_busy_no_queue=float(time @ [part.p_all_busy_no_queue for part in parts]),
        reached_by_type=partial(_over_parts, curves, type_rates) if curves else None,
        response_moments=partial(_over_parts, moments, type_rates) if moments else None,
        crews=partial(joined, crews) if len(crews) == len(parts) else None,
        multiple=_multiple_dispatch(parts, type_rates),
        states=max(part.states or 0 for part in parts) or None,
        state_chances=mixed_states([p.state_chances for p in parts], time)
        if is_one_fleet
        else None,
        outside_by_period=by_unit("outside_share", trips),
        notes=tuple(dict.fromkeys(note for part in parts for note in part.notes)),
    )


def by_atom(system: System, fine: Performance) -> Performance:
    """The figures of the system, given those by its cells."""
    cells = system.cells_in_use
    if cells is None or system.travel is None:
        return replace(fine, system=system)
    return replace(
        fine,
        system=system,
        calls=fine.calls.pooled(lambda values: cells.summed(values * cells.share)),
        dispatch=cells.summed(fine.dispatch * cells.share[:, None], axis=1),
        crews=fine.crews and _crews_by_atom(system, cells, fine.crews),
        by_cell=fine,
    )


def _crews_by_atom(system: System, cells: Cells, by_cell: CrewSource) -> CrewSource:
    kinds, atoms = system.rates.shape
    places = atoms * np.arange(kinds)[:, None] + cells.atom
    return partial(joined, [partial(weighed, by_cell, np.tile(cells.share, (kinds, 1)), places)])


def _over_parts(
    figures: Sequence[Callable[..., Floats]], rates: Floats, call_type: int, *minutes: Floats
) -> Floats:
    """Of figures that are means over all of a type's calls."""
    values = np.array([figure(call_type, *minutes) for figure in figures])
    return weighted_mean(values, rates[:, call_type], axis=0)


def _number_busy(part: Performance, fleet: int) -> Floats:
    """The last entry is the chance that no unit on duty is free."""
    chances = np.zeros(fleet + 1)
    chances[: len(part.workload)] = part.busy_distribution[:-1]
    chances[-1] = part.busy_distribution[-1]
    return chances


def _multiple_dispatch(parts: Sequence[Performance], type_rates: Floats) -> MultipleDispatch | None:
    several = [part.multiple for part in parts if part.multiple is not None]
    if not several:
        return None
    served = type_rates * (1 - np.array([part.by_type.p_loss for part in parts]))[..., None]
    exactly = np.nan_to_num(served * np.array([each.sent_share for each in several]))
    at_least = exactly[..., ::-1].cumsum(axis=2)[..., ::-1]
    minutes = np.array([each.arrival_minutes for each in several])
    return MultipleDispatch(
        ratio(exactly.sum(axis=0), at_least.sum(axis=0)[:, :1]), weighted_mean(minutes, at_least, 0)
    )
