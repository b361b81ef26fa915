"""From the sums of the replications to figures, with their 95% confidence intervals.

Intervals come from the jackknife: every figure is worked out again without each replication
in turn. That treats means, ratios and differences between scenarios alike.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from scipy.special import stdtrit

from ..arrays import Floats, ratio
from ..crews import Crews
from ..hypercube.notes import rule_cautions
from ..hypercube.trips import Trips
from ..notes import Note, aside
from ..performance import Performance
from ..text import listing, tr
from ..weekly.model import duty_notes
from .inputs import Inputs
from .legs import Leg
from .measures import performance_of
from .moving import SUMS, Moving, shifts_worked
from .replication import Length
from .tally import RESOLUTION_MINUTES, RESPONSE_EDGES, Sums

_BY_UNIT = ("workload", "at_base_workload", "unit_travel", "service_minutes")
_A_SHIFT = ("moves_a_shift", "move_minutes_a_shift", "drive_minutes_a_shift")
_LONGEST_MEMORY_SHARE = 0.1
_SHARE = 0.9  # of `p90_response`


@dataclass(frozen=True, eq=False)
class Outcome:
    inputs: Inputs
    length: Length
    replications: Sequence[Sums]
    dispatch: Floats  # cells × units, over all replications
    records: np.ndarray | None = None
    crews: Crews | None = None  # with numbers of calls for shares
    legs: tuple[Leg, ...] | None = None  # with the records, where there is move-up and a map

    @cached_property
    def moving(self) -> Moving | None:
        move_up = self.inputs.system.move_up
        if move_up is None:
            return None
        shifts = shifts_worked(self.inputs, move_up.shift_hours, self.length.minutes)
        shifts = shifts * len(self.replications)
        return Moving(**{name: ratio(self.sums[name], shifts, 0.0) for name in SUMS}, shifts=shifts)

    @cached_property
    def sums(self) -> Sums:
        return {key: sum(each[key] for each in self.replications) for key in self.replications[0]}

    @property
    def calls(self) -> int:
        return int(self.sums["calls"].sum())

    @cached_property
    def cell_calls(self) -> Floats:
        """Call types × atoms, probes included."""
        return (self.sums["served"] + self.sums["lost"]).reshape(self.inputs.system.rates.shape)

    @cached_property
    def performance(self) -> Performance:
        crews = None
        if self.crews is not None:
            shares = self.crews.share / self.cell_calls.ravel()[self.crews.cell]
            crews = partial(Crews, self.crews.cell, self.crews.units, shares)
        widths, notes = self._half_widths(), tuple(self._notes())
        moving = {key: getattr(self.moving, key) for key in _A_SHIFT} if self.moving else None
        return replace(self._whole, crews=crews, half_widths=widths, moving=moving, notes=notes)

    @cached_property
    def overall_without_each(self) -> list[dict[str, Any]]:
        return list(map(overall_figures, self.without_each, self._percentiles_without_each(None)))

    def _percentiles_without_each(self, call_type: int | None) -> Floats:
        """From the shares reached within the whole run's percentile (Woodruff's method).

        The percentiles themselves move in steps, so leaving out a replication would often change
        nothing and give far too narrow an interval.
        """
        minutes = self._whole.response_percentile(_SHARE, call_type)
        limits = np.nan_to_num([minutes, RESPONSE_EDGES[-1]])
        reached = np.array([part.reached_within(limits, call_type) for part in self.without_each])
        shares = ratio(*reached.T)  # of the calls that are served
        doubt = half_width(shares)
        ends = np.clip(_SHARE + np.nan_to_num([-doubt, doubt]), 0.01, 1)
        reach = np.abs([self._whole.response_percentile(end, call_type) - minutes for end in ends])
        return minutes - (shares - shares.mean()) * ratio(reach.max(), doubt, 0.0)

    @cached_property
    def _whole(self) -> Performance:
        return performance_of(self.inputs, self.sums, self._dispatch_shares)

    @cached_property
    def without_each(self) -> list[Performance]:
        rests = ({key: self.sums[key] - each[key] for key in each} for each in self.replications)
        return [performance_of(self.inputs, rest, self._dispatch_shares) for rest in rests]

    @cached_property
    def _dispatch_shares(self) -> Floats:
        return ratio(self.dispatch.reshape(*self.cell_calls.shape, -1), self.cell_calls[..., None])

    def _half_widths(self) -> dict[str, Any]:
        """With the keys and the nesting of `Performance.to_dict()`."""
        parts, system = self.without_each, self.inputs.system
        overall = half_widths(self.overall_without_each)
        percentiles = [self._percentiles_without_each(at) for at in range(len(system.call_types))]
        by_type = half_widths(list(map(_type_figures, parts, np.transpose(percentiles))))
        by_unit = half_widths([{key: getattr(p, key) for key in _BY_UNIT} for p in parts])
        shares = {"coverage": True, "backup_share": True, "right_type_share": True}
        shares.update(p_wait=system.queue_capacity != 0, p_loss=system.queue_capacity is not None)
        for widths, calls in ((overall, self.cell_calls.sum()), (by_type, self.cell_calls.sum(1))):
            for key in filter(shares.get, shares):
                widths[key] = at_least_chance(widths[key], calls)
        overall["late_share"] = overall["coverage"]
        call_types = {
            kind.id: {
                key: values[at][: kind.units_needed] if values.ndim > 1 else values[at]
                for key, values in by_type.items()
                if values.ndim == 1 or kind.units_needed > 1
            }
            for at, kind in enumerate(system.call_types)
        }
        travel = half_width([part.unit_travel_by_type for part in parts])
        for own, minutes in zip(call_types.values(), travel):
            own["unit_travel"] = dict(zip(system.unit_ids, minutes))
        units = {key: dict(zip(system.unit_ids, values)) for key, values in by_unit.items()}
        return {**overall, **units, "call_types": call_types}

    @property
    def has_settled(self) -> bool:
        return self._memory_share() <= _LONGEST_MEMORY_SHARE

    def cautions(self) -> Iterator[str]:
        """The notes that name no districts for want of calls."""
        yield from duty_notes([shift.units for shift in self.inputs.shifts])
        trips = (Trips(shift) for shift in self.inputs.fine_shifts if shift.units)
        yield from dict.fromkeys(note for each in trips for note in rule_cautions(each))
        if not self.has_settled:
            yield Note(
                tr(
                    "The queue is so long that it may not have settled in this run. Real waits "
                    "may be much longer than these figures and their intervals say."
                ),
                tr("Simulate more calls."),
            )

    def _notes(self) -> Iterator[str]:
        yield from self.cautions()
        system, calls = self.inputs.system, self.cell_calls
        empty = np.flatnonzero(((calls == 0) & (system.rates > 0)).any(axis=0) | ~calls.any(axis=0))
        if len(empty):
            yield aside(
                tr(
                    "The run was too short for some calls to occur in these districts: {atoms}. "
                    "They are left out of the maps and the overall figures.",
                    atoms=listing(system.atoms[at] for at in empty),
                ),
                tr("Simulate more calls."),
            )

    def _memory_share(self) -> float:
        """The time that the queue takes to forget its empty start, as a share of a replication.

        Near saturation that time is about the mean queue length × the wait of those who wait.
        """
        rates, calls = self.inputs.system.rates, np.maximum(self.cell_calls, 1)
        length, waiting = (
            (rates * self.sums[key].reshape(rates.shape) / calls).sum() / 60
            for key in ("wait", "waited")
        )
        return float(ratio(length**2, waiting * self.length.minutes, 0.0))


def half_width(without_each: Any) -> Floats:
    """Of a figure, given its values (the first axis) without each replication."""
    values = np.asarray(without_each, dtype=float)
    count = len(values)
    return stdtrit(count - 1, 0.975) * np.sqrt(count - 1) * values.std(axis=0)


def at_least_chance(half_widths: Floats, calls: Floats) -> Floats:
    """The rule of three: what so many calls never showed may still happen this often."""
    return np.maximum(half_widths, 3 / np.maximum(calls, 3))


def overall_figures(performance: Performance, percentile: float | None = None) -> dict[str, Any]:
    busy = performance.busy_distribution
    return {
        **performance.overall.as_mapping(),
        "p90_response": performance.response_percentile() if percentile is None else percentile,
        "response_sd": performance.response_sd(),
        "p_idle": busy[0],
        "p_all_busy": busy[-1],
        "p_all_busy_no_queue": performance.p_all_busy_no_queue,
        "busy_distribution": busy,
    }


def _type_figures(performance: Performance, percentiles: Floats) -> dict[str, Any]:
    figures = {**performance.by_type.as_mapping(), "p90_response": percentiles}
    figures["response_sd"] = np.array(list(map(performance.response_sd, range(len(percentiles)))))
    if performance.multiple is not None:
        figures["sent_share"] = performance.multiple.sent_share
        figures["arrival_minutes"] = performance.multiple.arrival_minutes
    return figures


def half_widths(figures: Sequence[dict[str, Any]]) -> dict[str, Any]:
    widths = {key: half_width([each[key] for each in figures]) for key in figures[0]}
    if "p90_response" in widths:
        widths["p90_response"] = np.maximum(widths["p90_response"], RESOLUTION_MINUTES)
    return widths
