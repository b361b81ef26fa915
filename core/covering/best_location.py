"""Answers one request with its model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ..arrays import Ints
from ..naming import listed_units
from ..notes import aside
from ..planning.budget import Budget
from ..system import System
from ..text import listing, number, percent, tr, trn
from .crews import named_placement
from .infeasible import Infeasible, explain, overload_notes, unreachable_sentence
from .least import Least, least_standard, least_units, reaching_placement, worst_response
from .milp.process import Solver
from .paper import covered_calls, unreachable_atoms, unreachable_cells, value_of
from .request import Request
from .request_to_problem import build, counts_of
from .result import Location
from .search_and_prove import solve
from .times import Times

_STANDING_STILL_SHARE = 0.1  # of the time, to find the plan that one by period starts from
_STANDING_STILL_SHAKES = 200
_EXPLAINING_SECONDS = 1.0, 5.0  # at least, even past the time limit, and at most
_LEAST_SECONDS = 1.0
_REACHING_SHARE = 0.25  # of the time, to learn whether the fleet can reach every cell
_LIMITED_LSCP_SHARE = 0.7  # of the time, where the limits may leave no way to reach every cell


def best_location(request: Request, budget: Budget, solver: Solver) -> Location:
    """Raises Infeasible if it finds no plan, and Cancelled if it is stopped before it has one."""
    location = found_location(request, budget, solver)
    if location is None:
        raise why_no_plan(request, budget, solver)
    return location


def why_no_plan(request: Request, budget: Budget, solver: Solver) -> Infeasible:
    least, most = _EXPLAINING_SECONDS
    effort = replace(budget.effort, seconds=min(max(budget.left, least), most))
    budget.progress.check()
    reason = explain(request, Budget(effort, budget.progress.quiet()), solver)
    budget.progress.check()  # a search that was cut short explains nothing
    return reason


def found_location(
    request: Request,
    budget: Budget,
    solver: Solver,
    starts: Sequence[Ints] = (),
    bound: float = math.inf,
) -> Location | None:
    """`starts` are placements to go on from, and `bound` a limit known on the calls covered."""
    budget.progress.check()
    times, key = Times(request), request.model.key
    if request.model.reaches_all and key != "p_centre" and unreachable_atoms(request, times):
        return None
    notes = overload_notes(request, times)
    if key == "lscp":
        found = _fewest_units(request, budget, solver)
        if (request.today < 0).any():
            notes.append(
                tr("This model knows no shifts: its units are on duty in all the hours planned.")
            )
    elif key == "p_centre":
        found = least_standard(request.with_systems(_travel_only), budget, solver)
        found = found and found._replace(request=request)
    else:
        found = _best_value(request, times, budget, solver, starts, bound)
    if found is None:
        return None
    location = _described(found, times, notes)
    unproven = solver.notes if location.status != "optimal" else []
    stopped = budget.progress.cancelled
    notes = [*([stopped_sentence()] if stopped else []), *location.notes, *unproven]
    location = replace(location, notes=tuple(notes), stopped=stopped)
    if not budget.timed:  # such a run repeats exactly
        return location
    to_best, to_proof = (moment - budget.started for moment in found.timing)
    to_proof = to_proof if location.status == "optimal" else math.nan
    return replace(location, seconds_to_best=to_best, seconds_to_proof=to_proof)


def is_late(budget: Budget) -> bool:
    """Whether to begin no further step. Small problems may finish under any time limit."""
    return budget.spent and (budget.progress.cancelled or budget.elapsed > _LEAST_SECONDS)


def stopped_sentence() -> str:
    return tr("The run was stopped. This is the best that it had found by then.")


def todays_location(request: Request) -> Location:
    """Today's plan on paper. It has an objective only where that is coverage."""
    times, placement = Times(request), request.today
    value = value_of(request, placement, times) if request.model.worth else math.nan
    return Location(request, placement, value, covered=covered_calls(request, placement, times))


def moved_location(location: Location, placement: Ints) -> Location:
    """Another placement of the same units, on paper. The model's demand to reach all may fail."""
    request, times = location.request, Times(location.request)
    covered, key = covered_calls(request, placement, times), request.model.key
    if key == "lscp":
        objective = location.objective
    elif key == "p_centre":
        objective = worst_response(request, placement, times)
    elif covered is not None and request.model.worth and not request.model.pays_to_relocate:
        objective = float(covered.sum())
    else:
        objective = value_of(request, placement, times) * (-1 if key == "p_median" else 1)
    bound = math.nan if request.model.reaches_all else location.bound
    bound = objective if math.isclose(objective, bound) else bound
    moved = Location(request, placement, objective, bound, covered, location.unreachable)
    return replace(moved, notes=tuple(left_out_notes(moved)))


def _fewest_units(request: Request, budget: Budget, solver: Solver) -> Least | None:
    is_limited = request.max_bases is not None or request.constraints.capacity
    if not (is_limited and _may_reach_means(request)):
        return least_units(request, budget, solver)
    found = least_units(request, budget.part(_LIMITED_LSCP_SHARE), solver)
    return found or least_units(replace(request, reaches_means=True), budget, solver)


def _may_reach_means(request: Request) -> bool:
    """Whether there is that to fall back on, if no plan reaches every cell."""
    whole = request.in_whole_atoms
    return request.cells is not None and not unreachable_atoms(whole, Times(whole))


def _best_value(
    request: Request,
    times: Times,
    budget: Budget,
    solver: Solver,
    starts: Sequence[Ints],
    bound: float,
) -> Least | None:
    reaching = None
    if request.model.reaches_all and not request.reaches_means and _may_reach_means(request):
        reaching = reaching_placement(request, budget.part(_REACHING_SHARE), solver)
        if reaching is None:
            request, bound = replace(request, reaches_means=True), math.inf
    problem = build(request, budget.progress, times)
    if not starts:
        relocates = request.relocate and len(request.plan_periods) > 1
        starts = [_standing_still(request, times, budget) if relocates else request.today]
    starts = starts if reaching is None else [*starts, reaching]
    outcome = solve(problem, budget, solver, [counts_of(problem, s) for s in starts], bound=bound)
    if not outcome.feasible:
        return None
    sign = -1 if request.model.key == "p_median" else 1
    placement = named_placement(request, problem, outcome.counts, times)
    limit = sign * outcome.bound if math.isfinite(outcome.bound) else math.nan
    return Least(request, placement, sign * outcome.score.value + 0.0, limit, outcome.timing)


def _standing_still(request: Request, times: Times, budget: Budget) -> Ints:
    still = replace(request, relocate=False)
    problem = build(still, times=times)
    short = budget.part(_STANDING_STILL_SHARE)
    today = [counts_of(problem, request.today)]
    outcome = solve(problem, short, None, today, patience=_STANDING_STILL_SHAKES)
    return named_placement(still, problem, outcome.counts, times)


def _described(found: Least, times: Times, notes: list[str]) -> Location:
    request, placement, objective, bound, _ = found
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
    notes = [*notes, *([aside(unreachable_sentence(missed))] if missed else [])]
    notes = [*left_out_notes(location), *notes, *_reach_notes(location, times)]
    return replace(location, notes=(*notes, *_rota_notes(location)))


def left_out_notes(location: Location) -> list[str]:
    notes, fleet = [], location.request.system.units
    if location.left_out:
        text = tr(
            "The bases have no room for {count} of the {fleet} units, which the plan "
            "leaves out: {names}.",
            count=number(len(location.left_out)),
            fleet=number(len(fleet)),
            names=listed_units(fleet, location.left_out, len(fleet)),
        )
        notes.append(text)
    if at_times := location.left_out_at_times:
        text = trn(
            "For lack of room, this unit is off duty in some periods: {names}.",
            "For lack of room, these units are off duty in some periods: {names}.",
            len(at_times),
            names=listed_units(fleet, at_times, len(fleet)),
        )
        notes.append(text)
    return notes


def _reach_notes(location: Location, times: Times) -> list[str]:
    """Of what a model that must reach everywhere was let off."""
    request = location.request
    if request.cells is None or not request.model.reaches_all or request.model.key == "p_centre":
        return []
    if request.reaches_means:
        text = tr(
            "No plan was found that reaches every part of every district in time. This "
            "one only keeps the mean trip to each district within the standard."
        )
        return [text]
    shares = request.by_atom(unreachable_cells(request, times) * request.cells.share)
    text = aside(
        tr(
            "No allowed site reaches parts of these districts in time, so the plan need "
            "not: {names}. Those parts have {share} of the calls.",
            names=listing([atom for atom, share in zip(request.system.atoms, shares) if share]),
            share=percent(float(shares @ location.calls / location.calls.sum())),
        )
    )
    return [text] if shares.any() else []


def _rota_notes(location: Location) -> list[str]:
    request = location.request
    if not (request.model.pays_to_relocate and request.relocation_cost and location.relocations):
        return []
    paid = location.coverage * location.calls.sum() - location.objective
    extra = sum(move.minutes for move in location.relocations)
    extra -= paid * request.hours / request.relocation_cost
    text = aside(
        tr(
            "For each crew to end the cycle where it began, the moves take {minutes} min "
            "more than the model counts.",
            minutes=number(extra),
        )
    )
    return [text] if extra >= 0.5 else []


def _travel_only(system: System) -> System:
    kinds = tuple(replace(kind, setup_minutes=0.0) for kind in system.call_types)
    return replace(system, call_types=kinds)
