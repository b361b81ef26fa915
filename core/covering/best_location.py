"""Answers one request with its model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ..arrays import Ints
from ..planning.budget import Budget
from ..system import System
from ..text import number, tr
from .crews import named_placement
from .infeasible import Infeasible, explain, overload_notes, unreachable_sentence
from .least import Least, least_standard, least_units
from .milp.process import Solver
from .paper import covered_calls, unreachable_atoms, value_of
from .request import Request
from .request_to_problem import build, counts_of
from .result import Location
from .search_and_prove import solve
from .times import Times

_STANDING_STILL_SHARE = 0.1  # of the time, to find the plan that one by period starts from
_STANDING_STILL_SHAKES = 200
_EXPLAINING_SECONDS = 5.0


def best_location(request: Request, budget: Budget, solver: Solver) -> Location:
    """Raises Infeasible if it finds no plan."""
    location = found_location(request, budget, solver)
    if location is None:
        raise why_no_plan(request, budget, solver)
    return location


def why_no_plan(request: Request, budget: Budget, solver: Solver) -> Infeasible:
    """May take a few seconds beyond the budget."""
    effort = replace(budget.effort, seconds=_EXPLAINING_SECONDS)
    return explain(request, Budget(effort, budget.progress.quiet()), solver)


def found_location(
    request: Request,
    budget: Budget,
    solver: Solver,
    starts: Sequence[Ints] = (),
    bound: float = math.inf,
) -> Location | None:
    """`starts` are placements to go on from, and `bound` a limit known on the calls covered."""
    times, key = Times(request), request.model.key
    if request.model.reaches_all and key != "p_centre" and unreachable_atoms(request, times):
        return None
    notes = overload_notes(request, times)
    if key == "lscp":
        found = least_units(request, budget, solver)
    elif key == "p_centre":
        found = least_standard(request.with_systems(_travel_only), budget, solver)
        found = found and found._replace(request=request)
    else:
        found = _best_value(request, times, budget, solver, starts, bound)
    if found is None:
        return None
    location = _described(found, times, notes)
    unproven = solver.notes if location.status != "optimal" else []
    return replace(location, notes=(*location.notes, *unproven))


def todays_location(request: Request) -> Location:
    """Today's plan on paper. It has an objective only where that is coverage."""
    times, placement = Times(request), request.today
    value = value_of(request, placement, times) if request.model.worth else math.nan
    return Location(request, placement, value, covered=covered_calls(request, placement, times))


def _best_value(
    request: Request,
    times: Times,
    budget: Budget,
    solver: Solver,
    starts: Sequence[Ints],
    bound: float,
) -> Least | None:
    problem = build(request, budget.progress, times)
    if not starts:
        relocates = request.relocate and len(request.plan_periods) > 1
        starts = [_standing_still(request, times, budget) if relocates else request.today]
    outcome = solve(problem, budget, solver, [counts_of(problem, s) for s in starts], bound=bound)
    if not outcome.feasible:
        return None
    sign = -1 if request.model.key == "p_median" else 1
    placement = named_placement(request, problem, outcome.counts, times)
    limit = sign * outcome.bound if math.isfinite(outcome.bound) else math.nan
    return Least(request, placement, sign * outcome.score.value + 0.0, limit)


def _standing_still(request: Request, times: Times, budget: Budget) -> Ints:
    still = replace(request, relocate=False)
    problem = build(still, budget.progress, times)
    short = budget.part(_STANDING_STILL_SHARE)
    today = [counts_of(problem, request.today)]
    outcome = solve(problem, short, None, today, patience=_STANDING_STILL_SHAKES)
    return named_placement(still, problem, outcome.counts, times)


def _described(found: Least, times: Times, notes: list[str]) -> Location:
    request, placement, objective, bound = found
    missed = unreachable_atoms(request, times)
    location = Location(
        request,
        placement,
        float(objective),
        # That no trip takes less than no time bounds nothing.
        math.nan if bound == 0 < objective else float(bound) + 0.0,
        covered_calls(request, placement, times),
        missed,
    )
    notes = [*notes, *([unreachable_sentence(missed)] if missed else []), *_rota_notes(location)]
    return replace(location, notes=tuple(notes))


def _rota_notes(location: Location) -> list[str]:
    request = location.request
    if not (request.model.pays_to_relocate and request.relocation_cost and location.relocations):
        return []
    paid = location.coverage * location.calls.sum() - location.objective
    extra = sum(move.minutes for move in location.relocations)
    extra -= paid * request.hours / request.relocation_cost
    text = tr(
        "For each crew to end the cycle where it began, the moves take {minutes} min more than "
        "the model counts.",
        minutes=number(extra),
    )
    return [text] if extra >= 0.5 else []


def _travel_only(system: System) -> System:
    kinds = tuple(replace(kind, setup_minutes=0.0) for kind in system.call_types)
    return replace(system, call_types=kinds)
