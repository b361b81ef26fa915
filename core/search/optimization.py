"""Where should the fleet stand?"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..arrays import Ints
from ..errors import Cancelled, InputError
from ..naming import unit_mentions
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..progress import SILENT
from ..system import System
from ..text import percent, tr
from ..weekly.evaluation import choose_method, evaluate
from ..weekly.groups import FULL
from .feasibility import permitted_start
from .guards import Guards
from .judge import UNSOLVABLE, Judge, Trial, quick_detail, quick_method
from .objective import Aim, Objective, checked_objective
from .result import Optimization
from .shortage import evaluate_if_stable, shortage_of, todays_figures, without_queue
from .vns import Search

_CONFIRMING_SHARE = 0.25  # of the time, where the exact model has the last word
_CONFIRMING_WEEK_SHARE = 0.15  # and where only the finer groups of hours have
_LEAST_SEARCH_SHARE = 0.4
_RELIEVING_SHARE = 0.3
_UNFLOORED_SHARE = 0.4
_FEW_FINALISTS = 3
_CORRECTIONS = 2
_CHEAP_SECONDS = 0.1  # an exact model this quick confirms many finalists under an iteration budget


def best_placement(
    system: System,
    aim: Aim,
    constraints: Constraints,
    budget: Budget,
    method: str = "auto",
    earlier: Optimization | None = None,
    start: Ints | None = None,
    baseline: Performance | None = None,
) -> Optimization:
    """`earlier` is a result for the same system, under limits no looser, to improve on.

    `start` is a permitted placement to search from. Moves still count from today's.
    `baseline` has the figures that a plan must keep, if they are not those of the system itself.
    """
    objective = checked_objective(aim, system)
    rules = Rules(system, constraints)
    if earlier is None or earlier.shortage:
        earlier = replace(_unmoved(rules, objective, budget, method), baseline=baseline)
        if earlier.shortage:
            return _from_overload(system, earlier, constraints, budget, method, start)
    return _floored(earlier, rules, budget, method, start)


def _unmoved(rules: Rules, objective: Objective, budget: Budget, method: str) -> Optimization:
    """What there is before any search."""
    system, began = rules.system, budget.elapsed
    today, shortage = todays_figures(system, budget.progress, _allowance(budget, method), method)
    return Optimization(
        performance=today,
        before=today,
        start=system,
        objective=objective,
        shortage=shortage,
        evaluation_seconds=budget.elapsed - began,
        constraints=rules.constraints,
    )


def _allowance(budget: Budget, method: str) -> float | None:
    """A method that was asked for by name takes its time."""
    return budget.for_one_evaluation if method == "auto" else None


def _from_overload(
    system: System,
    unmoved: Optimization,
    constraints: Constraints,
    budget: Budget,
    method: str,
    start: Ints | None,
) -> Optimization:
    """Shorter trips may end an overload. If they do not, plans are compared without the queue."""
    lossy = without_queue(system)
    loose = replace(constraints.without_atom_floors(), max_workload=None, allow_worse=True)
    nearest = _searched(
        replace(unmoved, objective=Objective({"mean_travel": 1})),
        Rules(lossy, loose),
        budget.part(_RELIEVING_SHARE),
        method,
        start,
    )
    relieved = system.moved(nearest.sites)
    if stable := evaluate_if_stable(relieved, method, SILENT, _allowance(budget, method)):
        earlier = replace(unmoved, performance=stable, before=None, shortage=None)
        return _floored(earlier, Rules(system, constraints), budget, method, None)
    if nearest.moves:
        unmoved = replace(unmoved, shortage=shortage_of(relieved))
    return _floored(unmoved, Rules(lossy, constraints), budget, method, relieved.unit_sites)


def _floored(
    earlier: Optimization, rules: Rules, budget: Budget, method: str, start: Ints | None
) -> Optimization:
    """Searches without the floors for atoms first, to show what they cost."""
    constraints = rules.constraints
    if not constraints.has_atom_floors:
        return _searched(earlier, rules, budget, method, start)
    Guards.of(earlier.performance, constraints)  # refuses a floor that cannot apply
    loose = Rules(rules.system, constraints.without_atom_floors())
    free = _searched(earlier, loose, budget.part(_UNFLOORED_SHARE), method, start)
    found = _searched(free, rules, budget, method, None)
    is_better = found.cost < free.cost
    return replace(
        found,
        unfloored=found.performance if is_better else free.performance,
        placements=free.placements + found.placements,
    )


def _searched(
    earlier: Optimization, rules: Rules, budget: Budget, method: str, start: Ints | None
) -> Optimization:
    system, kept = rules.system, earlier.performance
    anchor, seconds = earlier.before or kept, _allowance(budget, method)
    if start is None:
        start = kept.system.unit_sites if earlier.moves else permitted_start(rules)
    final = Judge(
        rules, earlier.objective, "auto" if anchor.method == "simulation" else anchor.method
    )
    final.anchor(anchor)
    final.guards, final.seconds = Guards.of(earlier.held_to or anchor, rules.constraints), seconds
    if earlier.held_to is None:
        final.guards = replace(final.guards, kept=())
    rough = quick_method(system, final.method), quick_detail(rules, final.objective)
    quick = final.using(rough[0], budget.progress, rough[1])
    reserve = 1.2 * earlier.evaluation_seconds / max(budget.left, 1e-9)
    if not quick.agrees_with(final):
        share = _CONFIRMING_SHARE if quick.method != final.method else _CONFIRMING_WEEK_SHARE
        reserve = max(reserve, share)
        with suppress(Cancelled):
            quick = quick.corrected(final.guards, kept)
    search = Search(quick, budget.part(max(1 - reserve, _LEAST_SEARCH_SHARE)))
    search.run(start)

    finalists = search.finalists or [start]
    if method == "auto" and quick.method != final.method == "exact":
        # Like units at one site keep the exact model small; spread out, they may not.
        methods = [choose_method(system.placed(placement)) for placement in finalists]
        finalists = [placement for placement, own in zip(finalists, methods) if own == methods[0]]
        final = final.using(methods[0], SILENT)
    if method == "auto" and final.method != "exact" and not quick.agrees_with(final):
        final = final.using("auto", SILENT)  # whose figures need not be worked out again
    performance: Performance | None = kept
    if not (budget.spent and rules.key(finalists[0]) == rules.key(kept.system.unit_sites)):
        finalist = _confirmed(finalists, final, quick, budget)
        performance = _final_figures(finalist, rules, method, seconds)
    for known in dict.fromkeys([kept, anchor]):
        if rules.permits(known.system.unit_sites) and (
            performance is None or not final.score(performance).beats(final.score(known))
        ):
            performance = known
    return replace(
        earlier,
        performance=_checked(performance, final, method),
        objective=final.objective,
        constraints=rules.constraints,
        history=tuple(search.history),
        placements=quick.count + final.count,
        iterations=search.iterations,
        search_method=quick.method if quick.detail == FULL else "rough",
        stopped=budget.progress.cancelled,
        is_hurried=budget.timed and search.is_descending,
    )


def _confirmed(finalists: list[Ints], final: Judge, quick: Judge, budget: Budget) -> Trial:
    """The finalist that the final method likes best, improved further if there is time."""
    rules = final.rules
    if final.agrees_with(quick):
        return Trial(finalists[0], quick.recall(finalists[0]) or UNSOLVABLE)
    # Finer groups of hours alone seldom change the order of the placements.
    is_exact = final.method == "exact" != quick.method
    first = rules.system.placed(finalists[0])
    cheap = is_exact and not rules.system.week and choose_method(first, _CHEAP_SECONDS) == "exact"
    most = None if is_exact and (budget.timed or cheap) else _FEW_FINALISTS
    began = budget.elapsed
    best = final.trial(rules.matched(finalists[0]))
    evaluation_seconds = budget.elapsed - began

    def has_time() -> bool:
        return not budget.spent and (not budget.timed or budget.left > 1.2 * evaluation_seconds)

    # The quick method's error changes with the placement, which may then lie beyond a guard.
    latest = best
    for _ in range(_CORRECTIONS):
        if best.score.setback + best.score.shortfall > 0 and latest.performance and has_time():
            corrected = quick.corrected(final.guards.tightened(), latest.performance)
            search = Search(corrected, budget.part(0.3))
            mended = search.polished(corrected.trial(latest.placement)).placement
            if final.recall(mended) is None:
                latest = final.trial(rules.matched(mended))
                best = latest if latest.score.beats(best.score) else best
    confirming = budget.part(0.5)
    for placement in finalists[1:most]:
        if confirming.spent or not has_time():
            break
        trial = final.trial(rules.matched(placement))
        best = trial if trial.score.beats(best.score) else best
    spare = 1 - 2.5 * evaluation_seconds / max(budget.left, 1e-9)
    worthwhile = spare > 0.3 if budget.timed else cheap
    if (worthwhile or best.score.breach > 0) and not budget.progress.cancelled:
        polished = Search(final, budget.part(max(spare, 0.0))).polished(best)
        return best if polished is best else Trial(polished.placement, polished.score)
    return best


def _final_figures(
    trial: Trial, rules: Rules, method: str, seconds: float | None
) -> Performance | None:
    """As `evaluate` gives them, with its notes and its own choice of method."""
    found = trial.performance
    if found is not None and (found.method == "exact" or not trial.solutions):
        return found
    placed = rules.system.placed(rules.matched(trial.placement))
    return evaluate_if_stable(placed, method, SILENT, seconds)


def _checked(performance: Performance | None, judge: Judge, method: str) -> Performance:
    """Raises the error that explains why no placement keeps to the constraints."""
    rules = judge.rules
    if performance is None:
        performance = evaluate(rules.system.placed(permitted_start(rules)), method)
    cap = rules.constraints.max_workload
    if cap is not None and performance.workload.max() > cap:
        busiest = int(np.argmax(performance.workload))
        types = np.array([unit.type for unit in rules.system.units])
        raise InputError(
            tr(
                "No plan was found that keeps every workload within the cap of {cap}. In "
                "the closest, {unit} is busy {most} of the time, and units of its type {mean} on "
                "average. Raise the cap, add a unit, loosen the other limits, or allow more time.",
                cap=percent(cap),
                unit=unit_mentions(performance.system.units)[rules.system.units[busiest].id],
                most=percent(float(performance.workload[busiest])),
                mean=percent(float(performance.workload[types == types[busiest]].mean())),
            )
        )
    return performance
