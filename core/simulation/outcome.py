"""From the sums of the replications to figures, with their 95% confidence intervals.

Intervals come from the jackknife: every figure is worked out again without each replication
in turn. That treats means, ratios, percentiles and differences between scenarios alike.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.special import stdtrit

from ..arrays import Floats, ratio
from ..by_period import plan_note
from ..hypercube.notes import rule_cautions
from ..hypercube.trips import Trips
from ..performance import CallMeasures, MultipleDispatch, Performance
from ..text import listing, tr
from .replication import Length
from .service import Service
from .tally import RESOLUTION_MINUTES, RESPONSE_EDGES, Sums

_BY_UNIT = ("workload", "at_base_workload", "unit_travel", "service_minutes")


@dataclass(frozen=True, eq=False)
class Outcome:
    service: Service
    length: Length
    replications: Sequence[Sums]
    dispatch: Floats  # cells × units, over all replications
    records: np.ndarray | None = None

    @cached_property
    def sums(self) -> Sums:
        return {key: sum(each[key] for each in self.replications) for key in self.replications[0]}

    @property
    def calls(self) -> int:
        return int(self.sums["calls"].sum())

    @cached_property
    def performance(self) -> Performance:
        whole = _performance(self.service, self.sums, self._dispatch_shares)
        return replace(whole, half_widths=self._half_widths(), notes=tuple(self._notes()))

    @cached_property
    def without_each(self) -> list[Performance]:
        rests = ({key: self.sums[key] - each[key] for key in each} for each in self.replications)
        return [_performance(self.service, rest, self._dispatch_shares) for rest in rests]

    @cached_property
    def _dispatch_shares(self) -> Floats:
        calls = self.sums["served"] + self.sums["lost"]
        return ratio(self.dispatch, calls[:, None]).reshape(*self.service.system.rates.shape, -1)

    def _half_widths(self) -> dict[str, Any]:
        """With the keys and the nesting of `Performance.to_dict()`."""
        parts, system = self.without_each, self.service.system
        overall = half_widths([overall_figures(part) for part in parts])
        by_type = half_widths([_type_figures(part) for part in parts])
        by_unit = half_widths([{key: getattr(p, key) for key in _BY_UNIT} for p in parts])
        call_types = {
            kind.id: {
                key: values[at][: kind.units_needed] if values.ndim > 1 else values[at]
                for key, values in by_type.items()
                if values.ndim == 1 or kind.units_needed > 1
            }
            for at, kind in enumerate(system.call_types)
        }
        units = {key: dict(zip(system.unit_ids, values)) for key, values in by_unit.items()}
        return {**overall, **units, "call_types": call_types}

    def _notes(self) -> Iterator[str]:
        shifts = self.service.shifts
        if len(shifts) > 1:
            yield plan_note()
        yield from dict.fromkeys(note for shift in shifts for note in rule_cautions(Trips(shift)))
        system = self.service.system
        calls = (self.sums["served"] + self.sums["lost"]).reshape(system.rates.shape)
        empty = np.flatnonzero(((calls == 0) & (system.rates > 0)).any(axis=0) | ~calls.any(axis=0))
        if len(empty):
            yield tr(
                "The run was too short for some calls to occur in these atoms: {atoms}. They are "
                "left out of the maps and the overall figures. Simulate more calls.",
                atoms=listing(system.atoms[at] for at in empty),
            )


def half_width(without_each: Any) -> Floats:
    """Of a figure, given its values (the first axis) without each replication."""
    values = np.asarray(without_each, dtype=float)
    count = len(values)
    return stdtrit(count - 1, 0.975) * np.sqrt(count - 1) * values.std(axis=0)


def overall_figures(performance: Performance) -> dict[str, Any]:
    busy = performance.busy_distribution
    return {
        **performance.overall.as_mapping(),
        "late_share": 1 - performance.coverage,
        "p90_response": performance.response_percentile(),
        "p_idle": busy[0],
        "p_all_busy": busy[-1],
        "p_all_busy_no_queue": performance.p_all_busy_no_queue,
        "busy_distribution": busy,
    }


def _type_figures(performance: Performance) -> dict[str, Any]:
    types = range(len(performance.system.call_types))
    figures = {
        **performance.by_type.as_mapping(),
        "p90_response": [performance.response_percentile(call_type=at) for at in types],
    }
    if performance.multiple is not None:
        figures["sent_share"] = performance.multiple.sent_share
        figures["arrival_minutes"] = performance.multiple.arrival_minutes
    return figures


def half_widths(figures: Sequence[dict[str, Any]]) -> dict[str, Any]:
    widths = {key: half_width([each[key] for each in figures]) for key in figures[0]}
    if "p90_response" in widths:
        widths["p90_response"] = np.maximum(widths["p90_response"], RESOLUTION_MINUTES)
    return widths


def _performance(service: Service, sums: Sums, dispatch: Floats) -> Performance:
    system = service.system
    hours = sums["number_busy"].sum()
    on_duty = hours * service.duty_share
    calls = _call_measures(service, sums)
    served = 1 - calls.averaged(system.rates, 1).p_loss
    responses = sums["responses"].reshape(len(served), -1).cumsum(axis=1)
    curves = ratio(responses, responses[:, -1:], 0.0) * served[:, None]
    curves[service.at_base] = np.nan

    def reached_by_type(minutes: Floats) -> Floats:
        return np.array([np.interp(minutes, RESPONSE_EDGES, curve) for curve in curves])

    known = np.nan if system.travel is None else 1.0
    return Performance(
        method="simulation",
        system=system,
        calls=calls,
        dispatch=dispatch,
        workload=np.minimum(ratio(sums["busy"], on_duty, 0.0), 1.0),
        at_base_workload=np.minimum(ratio(sums["busy_at_base"], on_duty, 0.0), 1.0),
        unit_travel=known * ratio(sums["unit_travel"], sums["trips"]),
        service_minutes=ratio(sums["service"], sums["trips"]),
        busy_distribution=sums["number_busy"] / hours,
        p_all_busy_no_queue=float(sums["full_no_queue"][0] / hours),
        reached_by_type=None if system.travel is None else reached_by_type,
        multiple=_multiple_dispatch(sums, len(served), known) if "nth" in sums else None,
        outside_by_period=ratio(sums["outside"], sums["trips"]) if service.shifts[1:] else None,
    )


def _call_measures(service: Service, sums: Sums) -> CallMeasures:
    system = service.system
    served = sums["served"].reshape(system.rates.shape)
    calls = served + sums["lost"].reshape(served.shape)
    driven = np.where(service.at_base | (system.travel is None), np.nan, 1.0)[:, None]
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
    )


def _multiple_dispatch(sums: Sums, types: int, known: float) -> MultipleDispatch:
    at_least = sums["nth"].reshape(types, -1)
    exactly = -np.diff(at_least, axis=1, append=0.0)
    minutes = known * ratio(sums["nth_travel"].reshape(types, -1), at_least)
    return MultipleDispatch(ratio(exactly, at_least[:, :1]), minutes)
