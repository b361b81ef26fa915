"""The least standard, fleet or number of bases that will do: p-centre, LSCP and their kin."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Ints
from ..planning.budget import Budget
from .crews import fewest_units, named_placement
from .fleets import fleets
from .milp.process import Solver
from .models import MODELS
from .placement import Placement
from .request import Request
from .request_to_problem import allowed_sites, build, counts_of
from .search_and_prove import Timing, solve
from .times import Times


class Least(NamedTuple):
    request: Request
    placement: Ints
    amount: float
    bound: float  # NaN if unknown
    timing: Timing


def least_bases(request: Request, budget: Budget, solver: Solver) -> int | None:
    """That hold the units that must be placed. None if no plan with room for them is found."""
    if request.may_leave_out:
        return build(request, budget.progress).least_bases
    anywhere = _reaching(replace(request, max_bases=None, relocate=False), math.inf)
    problem = build(anywhere, budget.progress)
    outcome = solve(problem, budget, solver, [counts_of(problem, request.today)])
    return int(Placement(problem, outcome.counts).bases.sum()) if outcome.feasible else None


def reaching_placement(request: Request, budget: Budget, solver: Solver) -> Ints | None:
    """Any that reaches everywhere, whatever else it is worth."""
    asked, times = _reaching(request, None), Times(request)
    problem = build(asked, budget.progress, times)
    outcome = solve(problem, budget, solver, [counts_of(problem, request.today)], ties=False)
    return named_placement(asked, problem, outcome.counts, times) if outcome.feasible else None


def least_units(request: Request, budget: Budget, solver: Solver) -> Least | None:
    """That reach everywhere, all on duty at all times."""
    whole = request.with_systems(
        lambda own: replace(own, units=request.system.units, week=own.week and own.week.naming({}))
    )
    whole = replace(whole, model=MODELS["lscp"], relocate=False)
    times = Times(whole)
    problem = build(whole, budget.progress, times)
    outcome = solve(problem, budget, solver)
    if not outcome.feasible:
        return None
    needed = fewest_units(whole, problem, outcome.counts, times)
    rules = [kind.rule for kind in needed.call_types]
    whole = whole.with_systems(
        lambda system: replace(
            system,
            units=needed.units,
            call_types=tuple(replace(k, rule=r) for k, r in zip(system.call_types, rules)),
        )
    )
    pinned = [unit for unit in request.constraints.pinned if unit in needed.unit_ids]
    whole = replace(whole, constraints=replace(request.constraints, pinned=pinned))
    bound = -outcome.bound if math.isfinite(outcome.bound) else math.nan
    return Least(whole, whole.today, -outcome.score.value, bound, outcome.timing)


def least_standard(request: Request, budget: Budget, solver: Solver) -> Least | None:
    """At which the fleet reaches every cell: a bisection, each step of it a covering problem."""
    times = Times(request)
    floor = reachable_standard(request, times)
    kinds = {(kind.setup_minutes, kind.travel_factor) for kind in request.system.call_types}
    matrices = {
        id(times.minutes(plan_period)): times.minutes(plan_period)
        for plan_period in request.plan_periods
    }
    radii = np.unique([m * factor + setup for m in matrices.values() for setup, factor in kinds])
    radii = radii[radii >= floor]

    def attempt(radius: float, start: Ints, share: float, ties: bool) -> tuple[Ints | None, bool]:
        """A placement that reaches every cell, or else whether there is surely none."""
        asked, own = _reaching(request, radius), Times(request)
        problem = build(asked, times=own)
        outcome = solve(problem, budget.part(share), solver, [counts_of(problem, start)], ties=ties)
        if not outcome.feasible:
            return None, outcome.bound == -math.inf
        return named_placement(asked, problem, outcome.counts, own), False

    def rank(placement: Ints) -> int:
        return int(np.searchsorted(radii, worst_response(request, placement, times)))

    best, _ = attempt(math.inf, request.today, 0.3, False)
    if best is None:
        return None
    proven, low, high, found_at = 0, 0, rank(best), budget.effort.clock()
    while proven < high and not budget.spent:
        last_try = low >= high
        middle = high - 1 if last_try else (low + high) // 2
        share = 0.9 if last_try else 2 / (3 + math.log2(high - low))
        found, impossible = attempt(radii[middle], best, share, False)
        if found is not None and rank(found) < high:
            best, high, found_at = found, rank(found), budget.effort.clock()
            continue
        low, proven = middle + 1, middle + 1 if impossible else proven
        if last_try and not impossible:
            break
    timing = Timing(found_at, budget.effort.clock())
    tidy, _ = attempt(radii[high], best, 1.0, True)
    best = tidy if tidy is not None and rank(tidy) <= high else best
    high = rank(best)
    known = proven >= high or solver.available
    bound = radii[min(proven, high)] if known else math.nan
    return Least(request, best, radii[high], bound, timing)


def reachable_standard(request: Request, times: Times) -> float:
    """The least at which every cell has an allowed site in reach."""
    allowed = allowed_sites(request)
    return _worst(request, [allowed] * len(request.plan_periods), times)


def worst_response(request: Request, placement: Ints, times: Times) -> float:
    sites = np.arange(len(request.system.sites))
    return _worst(request, [row[:, None] == sites for row in placement], times)


def _worst(request: Request, stands: list[Bools], times: Times) -> float:
    """`stands` has, for each period, units × sites: where a unit is or may be."""
    system, worst = request.system, 0.0
    for fleet in fleets(system, request.by_type):
        own = [unit.type in fleet.unit_types for unit in system.units]
        kinds = [system.call_types[kind] for kind in fleet.call_types]
        for plan_period, at in zip(request.plan_periods, stands):
            longest = float(times.minutes(plan_period)[at[own].any(axis=0)].min(axis=0).max())
            worst = max(worst, *(longest * k.travel_factor + k.setup_minutes for k in kinds))
    return worst


def _reaching(request: Request, minutes: float | None) -> Request:
    """The same limits, with no aim but to reach everywhere in this time, or in the standard."""
    model = replace(MODELS["p_centre"], one_a_base=request.model.one_a_base)
    return replace(request.with_systems(lambda s: s.with_standard(minutes)), model=model)
