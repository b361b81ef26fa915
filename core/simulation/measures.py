"""From the sums of a simulation to the figures that planners read."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..arrays import Floats, ratio, weighted_mean
from ..dispatch.right_type import has_right_type
from ..performance import CallMeasures, MultipleDispatch, Performance
from ..system import System
from .inputs import Inputs
from .tally import RESPONSE_EDGES, Sums


def performance_of(inputs: Inputs, sums: Sums, dispatch: Floats) -> Performance:
    system = inputs.system
    hours = sums["number_busy"].sum()
    on_duty = hours * inputs.duty_share
    calls = _call_measures(inputs, sums)
    served = 1 - calls.averaged(system.rates, 1).p_loss
    responses = sums["responses"].reshape(len(served), -1).cumsum(axis=1)
    curves = ratio(responses, responses[:, -1:], 0.0) * served[:, None]
    curves[inputs.at_base] = np.nan

    driven, trips = (sums[key].reshape(len(served), -1) for key in ("type_travel", "type_trips"))
    known = np.nan if system.travel is None else 1.0
    outside = ratio(sums["outside"], sums["trips"])
    has_own_areas = len(inputs.shifts) > 1 or system.cells_in_use is not None
    if system.move_up is not None and system.move_up.site_ids:
        # First choices and own areas go by the units' sites, where they no longer wait.
        calls = replace(calls, backup_share=np.nan * calls.backup_share)
        outside, has_own_areas = np.nan * outside, True
    return Performance(
        method="simulation",
        system=system,
        calls=calls,
        dispatch=dispatch,
        workload=np.minimum(ratio(sums["busy"], on_duty, 0.0), 1.0),
        at_base_workload=np.minimum(ratio(sums["busy_at_base"], on_duty, 0.0), 1.0),
        unit_travel=known * ratio(sums["unit_travel"], sums["trips"]),
        unit_travel_by_type=known * ratio(driven, trips),
        service_minutes=ratio(sums["service"], sums["trips"]),
        busy_distribution=sums["number_busy"] / hours,
        p_all_busy_no_queue=float(sums["full_no_queue"][0] / hours),
        reached_by_type=None if system.travel is None else partial(_reached, curves),
        response_moments=None if system.travel is None else _moments(system, sums).__getitem__,
        multiple=_multiple_dispatch(sums, len(served), known) if "nth" in sums else None,
        outside_by_period=outside if has_own_areas else None,
    )


def _reached(curves: Floats, call_type: int, minutes: Floats) -> Floats:
    return np.interp(minutes, RESPONSE_EDGES, curves[call_type])


def _moments(system: System, sums: Sums) -> Floats:
    """Call types × powers."""
    totals = np.array([sums[key] for key in ("served", "response", "response_squared")])
    by_cell = ratio(totals, sums["served"] + sums["lost"]).reshape(3, *system.rates.shape)
    return weighted_mean(by_cell, system.rates, axis=2).T


def _call_measures(inputs: Inputs, sums: Sums) -> CallMeasures:
    system = inputs.system
    served = sums["served"].reshape(system.rates.shape)
    calls = served + sums["lost"].reshape(served.shape)
    driven = np.where(inputs.at_base | (system.travel is None), np.nan, 1.0)[:, None]
    has_standard = np.array([[kind.standard_minutes is not None] for kind in system.call_types])

    def per(name: str, count: Floats) -> Floats:
        return ratio(sums[name].reshape(served.shape), count)

    return CallMeasures(
        p_wait=per("waited", calls),
        p_loss=per("lost", calls),
        mean_wait=per("wait", served),
        mean_travel=driven * per("travel", served),
        mean_response=driven * per("response", served),
        coverage=np.where(has_standard, driven, np.nan) * per("in_time", calls),
        backup_share=per("backup", served),
        right_type_share=np.where(has_right_type(system)[:, None], per("right", calls), np.nan),
        right_type_response=driven * per("right_response", sums["right"].reshape(served.shape)),
    )


def _multiple_dispatch(sums: Sums, types: int, known: float) -> MultipleDispatch:
    at_least = sums["nth"].reshape(types, -1)
    exactly = np.abs(np.diff(at_least, axis=1, append=0.0))
    minutes = known * ratio(sums["nth_travel"].reshape(types, -1), at_least)
    return MultipleDispatch(ratio(exactly, at_least[:, :1]), minutes)
