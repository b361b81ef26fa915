"""Draws calls in bulk, each with every random number that it will need.

Nothing here depends on where the units are, so two placements meet the very same calls.
"""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats, Ints, ratio
from ..dispatch.second_choices import second_choice_shares
from .arrivals import ANY_POINT, Arrived, joined
from .clock import week_hour
from .inputs import Inputs
from .stages import lognormal

# A call has one row for each unit that it needs. A probe is an imaginary call that occupies no
# unit; it measures what a call would get in a cell that has too few of its own.
CALL, PARTNER, PROBE, PROBE_PARTNER = range(4)
NO_HOSPITAL = -1

# What the event loop reads, in this order, and then what only the figures need.
LOOP_FIELDS = [
    ("ready", float),  # when handling ends and a unit is asked
    ("row", np.int64),  # numbered through the whole replication
    ("list", np.intp),  # call type × areas + area
    ("point", np.intp),
    ("role", np.int8),
    ("tie", float),  # uniform, to choose among tied units; less 1 if the first free may not do
    ("fixed", float),  # a trip takes fixed + factor × road minutes
    ("factor", float),
    ("steady", float),  # the minutes of the stages that are the same for any unit
    ("stretch", float),  # those that the unit's pace multiplies
    ("hospital", np.intp),
    ("deviate", float),  # of the trip, if trips have a `Scatter`
]
Row = tuple[Any, ...]  # the LOOP_FIELDS of a call
NUMBER, LIST, POINT, ROLE, TIE, HOSPITAL = 1, 2, 3, 4, 5, 10
ROW = np.dtype(
    [
        *LOOP_FIELDS,
        ("cell", np.intp),
        ("call", np.int64),  # the first row of its call
        ("received", float),
        ("handling", float),
        ("turnout", float),
        ("transported", bool),
        ("to_hospital", np.float32),  # minutes, where the trip is routed
        ("scene_share", np.float32),  # of the rest of its work from arrival on
    ]
)


def numbered(rows: np.ndarray, numbers: Any) -> np.ndarray:
    """The rows that have these numbers."""
    return rows.take(np.searchsorted(rows["row"], np.asarray(numbers, dtype=np.int64)))


class CallSource:
    def __init__(self, inputs: Inputs, probe_rates: Floats) -> None:
        self._inputs = inputs
        self._arrivals = inputs.replay or inputs.rates
        level = inputs.rates.calls.hourly * inputs.counted_hours
        level = level / level[inputs.counted_hours > 0].mean()
        steady = inputs.rates.constant(probe_rates)
        self._probes = replace(steady, level=level)
        points = inputs.points
        totals = np.cumsum(points.share)
        before = np.append(0.0, totals)[points.starts]
        self._point_totals = totals
        self._atom_spans = before, np.diff(before, append=totals[-1])
        self._last_points = np.append(points.starts[1:], len(totals)) - 1
        needed = [kind.units_needed for kind in inputs.system.call_types]
        self._needed = np.minimum(needed, len(inputs.system.units))
        self._one_of_each = np.array([kind.rule.one_of_each for kind in inputs.system.call_types])
        hospitals = inputs.minutes_to_hospitals
        self._nearest = None if hospitals is None else (hospitals.argmin(0), hospitals.min(0))

    def draw(self, start: float, end: float, first_row: int, seed: list[int]) -> np.ndarray:
        """The rows of the calls received in this stretch, in the order that units are asked."""
        rng, probe_rng = np.random.default_rng([*seed, 0]), np.random.default_rng([*seed, 1])
        real, probes = (
            self._arrivals.draw(start, end, rng),
            self._probes.draw(start, end, probe_rng),
        )
        arrived = joined(real, probes)
        kind = arrived.cell // len(self._inputs.system.atoms)
        handling = self._stage("handling", kind, rng)
        # A call still being handled at the end of the stretch is put through then.
        ready = np.minimum(arrived.minute + handling, end)
        order = np.argsort(ready)
        copies = self._needed[kind[order]]
        of = np.repeat(order, copies)
        rows = np.zeros(len(of), ROW)
        rows["row"] = first_row + np.arange(len(of))
        rows["call"] = first_row + np.repeat(copies.cumsum() - copies, copies)
        rows["role"] = np.where(of < len(real.cell), CALL, PROBE) + (rows["row"] != rows["call"])
        rows["ready"], rows["received"] = ready[of], arrived.minute[of]
        rows["cell"], rows["point"] = arrived.cell[of], self._points(arrived, rng)[of]
        rows["list"] = kind[of] * self._inputs.areas + self._inputs.area_of_point[rows["point"]]
        rows["handling"], rows["turnout"] = handling[of], self._turnouts(kind, handling, rng)[of]
        rows["tie"] = rng.random(len(of))
        travel = self._inputs.travel
        if (shares := second_choice_shares(self._inputs.system)).any():
            rows["tie"] = rows["tie"] - 1.0 * (rng.random(len(of)) < shares[kind[of]])
        is_later_tier = self._one_of_each[kind[of]] & (rows["row"] != rows["call"])
        rows["tie"] = rows["tie"] - is_later_tier
        traffic, deviates = self._traffic(kind, rng)
        rows["deviate"] = deviates[of]
        rows["fixed"] = travel.fixed_minutes * traffic[of]
        rows["factor"] = (self._inputs.hourly_road_factors[week_hour(ready)] * traffic)[of]
        self._add_work(rows, kind[of], rng)
        return rows

    def _turnouts(self, kind: Ints, handling: Floats, rng: np.random.Generator) -> Floats:
        minutes = self._stage("turnout", kind, rng)
        for at, stages in enumerate(self._inputs.stages):
            if stages.is_one_setup:
                own = kind == at
                minutes[own] = handling[own] * stages.turnout.minutes / stages.handling.minutes
        return minutes

    def _traffic(self, kind: Ints, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """A lognormal factor on each trip, or for a type that has a scatter, its deviate."""
        traffic, deviates = (
            lognormal(self._inputs.travel.spread, len(kind), rng),
            np.zeros(len(kind)),
        )
        for at, own in enumerate(self._inputs.system.call_types):
            if own.scatter is not None:
                calls = kind == at
                deviates[calls] = own.scatter.deviate_at(rng.standard_normal(calls.sum()))
                traffic[calls] = 1.0
        return traffic * ~self._inputs.at_base[kind], deviates

    def _points(self, arrived: Arrived, rng: np.random.Generator) -> Ints:
        atom = arrived.cell % len(self._last_points)
        if len(self._point_totals) == len(self._last_points):
            return atom
        before, span = self._atom_spans
        at = before[atom] + span[atom] * rng.random(len(atom))
        drawn = np.minimum(
            np.searchsorted(self._point_totals, at, "right"), self._last_points[atom]
        )
        return np.where(arrived.point == ANY_POINT, drawn, arrived.point)

    def _add_work(self, rows: np.ndarray, kind: Ints, rng: np.random.Generator) -> None:
        stages = self._inputs.stages
        shares = np.array([each.transport_share for each in stages])
        carried = (rng.random(len(rows)) < shares[kind]) & (rows["role"] != PARTNER)
        rows["transported"], rows["steady"], rows["hospital"] = (
            carried,
            rows["turnout"],
            NO_HOSPITAL,
        )
        applies = {"on_scene": 1.0, "restocking": 1.0, "handover": carried}
        if self._nearest is None:
            applies["to_hospital"] = carried
        else:
            hospital, road = (column[rows["point"]] for column in self._nearest)
            rows["hospital"] = np.where(carried, hospital, NO_HOSPITAL)
            rows["to_hospital"] = driving = carried * (rows["fixed"] + rows["factor"] * road)
            rows["steady"] += driving
        work = {}
        for name, where in applies.items():
            if any(getattr(each, name).minutes for each in stages):
                minutes = work[name] = self._stage(name, kind, rng) * where
                stretches = np.array([getattr(each, name).stretches for each in stages])[kind]
                rows["stretch"] += minutes * stretches
                rows["steady"] += minutes * ~stretches
        if self._nearest is not None:
            rows["scene_share"] = ratio(work.get("on_scene", 0.0), sum(work.values()), 0.0)

    def _stage(self, name: str, kind: Ints, rng: np.random.Generator) -> Floats:
        minutes = np.empty(len(kind))
        for index, stages in enumerate(self._inputs.stages):
            own = kind == index
            minutes[own] = getattr(stages, name).draw(int(own.sum()), rng)
        return minutes
