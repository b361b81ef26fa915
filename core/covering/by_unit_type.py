"""A plan's figures for each unit type, and for the calls that ask that type first."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..performance import Performance
from ..planning.fleet import unit_types
from .fleets import fleets
from .paper import covered_by_fleet
from .result import Location


class TypeFigures(NamedTuple):
    unit_type: str
    units: int
    bases: int
    relocations: int
    paper_coverage: float  # NaN unless the model keeps the types apart
    coverage: float  # by whichever unit goes
    mean_response: float
    workload: float  # the mean of its units'


def by_unit_type(location: Location, performance: Performance | None) -> list[TypeFigures]:
    request = location.request
    system, covered = request.system, covered_by_fleet(request, location.placement)
    fleet_of = {name: fleet for fleet in fleets(system, True) for name in fleet.unit_types}
    rows = []
    for name in unit_types(system):
        own, fleet = [unit.type == name for unit in system.units], fleet_of.get(name)
        sites, ids = location.placement[:, own], set(np.array(system.unit_ids)[own])
        kinds = list(fleet.call_types) if fleet else []
        calls = sum(p.hours * p.system.rates[kinds].sum() for p in request.plan_periods)
        on_paper = (
            covered[fleet] * request.hours / calls if calls and fleet in covered else math.nan
        )
        counts = (
            int((sites >= 0).any(axis=0).sum()),
            len(np.unique(sites[sites >= 0])),
            sum(move.unit in ids for move in location.relocations),
        )
        rows.append(TypeFigures(name, *counts, on_paper, *_in_service(performance, name, kinds)))
    return rows


def _in_service(
    performance: Performance | None, unit_type: str, kinds: list[int]
) -> tuple[float, float, float]:
    if performance is None:
        return math.nan, math.nan, math.nan
    system = performance.system
    is_own = np.isin(np.arange(len(system.rates)), kinds)[:, None]
    calls = performance.calls.averaged(system.rates * is_own, None)
    workloads = performance.workload[[unit.type == unit_type for unit in system.units]]
    workload = float(workloads.mean()) if len(workloads) else math.nan
    return float(calls.coverage), float(calls.mean_response), workload
