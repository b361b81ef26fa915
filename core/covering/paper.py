"""What a given placement is worth on paper."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..planning.constraints import Constraints
from .aims import InReach
from .common_problem import Problem
from .fleets import Fleet, fleets
from .models import MODELS
from .placement import Placement
from .request import Request
from .request_to_problem import allowed_sites, build, counts_of, sites_of_fleet
from .times import Times


def has_standards(request: Request) -> bool:
    kinds = (kind for plan_period in request.plan_periods for kind in plan_period.system.call_types)
    return all(kind.at_base or kind.standard_minutes is not None for kind in kinds)


def covered_calls(request: Request, placement: Ints, times: Times) -> Floats | None:
    """By atom. A model whose aim is not coverage counts a cell that has a unit in reach."""
    if not has_standards(request):
        return None
    by_aim = (by_cell for _, by_cell in _covered(request, placement, times))
    return request.by_atom(sum(by_aim, np.zeros(_cell_count(request))))


def covered_by_fleet(request: Request, placement: Ints) -> dict[Fleet, float]:
    """Calls an hour."""
    found = list(_covered(request, placement, Times(request)))
    return {
        fleet: sum(float(by_cell.sum()) for name, by_cell in found if name in fleet.unit_types)
        for fleet in fleets(request.system, request.by_type)
    }


def _covered(request: Request, placement: Ints, times: Times) -> Iterator[tuple[str, Floats]]:
    """For each aim: a unit type of the fleet that covers its calls, and those covered by cell."""
    model = request.model if request.model.worth else MODELS["mclp"]
    problem, counts = _unlimited(replace(request, model=model, relocation_cost=0), placement, times)
    for aim in problem.aims:
        if isinstance(aim, InReach):
            unit = request.system.units[problem.groups[aim.groups[0]].units[0]]
            yield unit.type, aim.by_atom(counts[list(aim.groups)].sum(axis=0))


def value_of(request: Request, placement: Ints, times: Times) -> float:
    return Placement(*_unlimited(request, placement, times)).score().value


def unreachable_atoms(request: Request, times: Times) -> tuple[str, ...]:
    """Those of which no allowed site reaches any cell, for some call type in some period."""
    missed = np.zeros(len(request.system.atoms), dtype=bool)
    for possible in _within_any_reach(request, times):
        missed |= request.by_atom(1.0 * possible) == 0
    return tuple(request.system.atoms[at] for at in missed.nonzero()[0])


def unreachable_cells(request: Request, times: Times) -> Bools:
    missed = np.zeros(_cell_count(request), dtype=bool)
    for possible in _within_any_reach(request, times):
        missed |= ~possible
    return missed


def _within_any_reach(request: Request, times: Times) -> Iterator[Bools]:
    """By cell, for each call type and period."""
    allowed, periods = allowed_sites(request), request.plan_periods
    for fleet in fleets(request.system, request.by_type) if has_standards(request) else ():
        sites = sites_of_fleet(request, fleet, allowed)
        for reach in {times.reach(s, kind) for s in periods for kind in fleet.call_types}:
            yield reach.within[sites].any(axis=0)


def _cell_count(request: Request) -> int:
    return len(request.system.atoms if request.cells is None else request.cells.atom)


def _unlimited(request: Request, placement: Ints, times: Times) -> tuple[Problem, Ints]:
    model = replace(request.model, reaches_all=False, leaves_out=False)
    free = replace(request, model=model, constraints=Constraints(), forbidden=(), relocate=True)
    problem = build(free, times=times, pools=False)
    anywhere = tuple(replace(g, allowed=np.ones_like(g.allowed)) for g in problem.groups)
    problem = replace(problem, groups=anywhere)
    return problem, counts_of(problem, placement)
