"""What a given placement is worth on paper."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Floats, Ints
from ..planning.constraints import Constraints
from .aims import InReach
from .common_problem import Problem
from .fleets import fleets
from .models import MODELS
from .placement import Placement
from .request import Request
from .request_to_problem import allowed_sites, build, counts_of
from .times import Times


def has_standards(request: Request) -> bool:
    kinds = (kind for plan_period in request.plan_periods for kind in plan_period.system.call_types)
    return all(kind.at_base or kind.standard_minutes is not None for kind in kinds)


def covered_calls(request: Request, placement: Ints, times: Times) -> Floats | None:
    """By atom. A model whose aim is not coverage counts an atom that has a unit in reach."""
    if not has_standards(request):
        return None
    model = request.model if request.model.worth else MODELS["mclp"]
    problem, counts = _unlimited(replace(request, model=model, relocation_cost=0), placement, times)
    by_aim = (
        aim.by_atom(counts[list(aim.groups)].sum(axis=0))
        for aim in problem.aims
        if isinstance(aim, InReach)
    )
    return sum(by_aim, np.zeros(len(request.system.atoms)))


def value_of(request: Request, placement: Ints, times: Times) -> float:
    return Placement(*_unlimited(request, placement, times)).score().value


def unreachable_atoms(request: Request, times: Times) -> tuple[str, ...]:
    """Those that, for some call type in some period, have no allowed site in reach."""
    system, allowed = request.system, allowed_sites(request)
    missed = np.zeros(len(system.atoms), dtype=bool)
    for fleet in fleets(system, request.by_type) if has_standards(request) else ():
        sites = allowed[[unit.type in fleet.unit_types for unit in system.units]].any(axis=0)
        for reach in {
            times.reach(s, kind) for s in request.plan_periods for kind in fleet.call_types
        }:
            missed |= ~reach.within[sites].any(axis=0)
    return tuple(system.atoms[at] for at in missed.nonzero()[0])


def _unlimited(request: Request, placement: Ints, times: Times) -> tuple[Problem, Ints]:
    model = replace(request.model, reaches_all=False)
    free = replace(request, model=model, constraints=Constraints(), forbidden=(), relocate=True)
    problem = build(free, times=times)
    anywhere = tuple(replace(g, allowed=np.ones_like(g.allowed)) for g in problem.groups)
    problem = replace(problem, groups=anywhere)
    return problem, counts_of(problem, placement)
