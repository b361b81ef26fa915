"""Where should the fleet stand?"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Ints
from ..errors import InputError, OverloadError
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..progress import SILENT, Progress
from ..system import System
from ..text import percent, tr
from ..weekly.evaluation import choose_method, evaluate
from ..weekly.groups import FULL
from .feasibility import permitted_start
from .judge import UNSOLVABLE, Judge, Trial, quick_detail, quick_method
from .objective import Aim, Objective, checked_objective
from .result import Optimization
from .vns import Search

_CONFIRMING_SHARE = 0.25  # of the time, where the exact model has the last word
_CONFIRMING_WEEK_SHARE = 0.15  # and where only the finer groups of hours have
_LEAST_SEARCH_SHARE = 0.5
_FEW_FINALISTS = 3
_CHEAP_SECONDS = 0.1  # an exact model this quick confirms many finalists under an iteration budget


def best_placement(
    system: System,
    aim: Aim,
    constraints: Constraints,
    budget: Budget,
    method: str = "auto",
    earlier: Optimization | None = None,
    start: Ints | None = None,
) -> Optimization:
    """`earlier` is a result for the same system, under limits no looser, to improve on.

    `start` is a permitted placement to search from. Moves still count from today's.
    """
    objective = checked_objective(aim, system)
    began = budget.elapsed
    before = earlier.before if earlier else evaluate_if_stable(system, method, budget.progress)
    evaluation_seconds = earlier.evaluation_seconds if earlier else budget.elapsed - began
    rules = Rules(system, constraints)
    if start is None:
        start = earlier.system.unit_sites if earlier else permitted_start(rules)
    anchor = before
    if anchor is None:
        anchor = (earlier or _relieved(system, constraints, budget, method)).performance
        start = anchor.system.unit_sites

    final = Judge(rules, objective, anchor.method)
    final.anchor(anchor)
    quick = final.using(
        quick_method(system, final.method), budget.progress, quick_detail(rules, objective)
    )
    reserve = 1.2 * evaluation_seconds / max(budget.left, 1e-9)
    if not quick.agrees_with(final):
        share = _CONFIRMING_SHARE if quick.method != final.method else _CONFIRMING_WEEK_SHARE
        reserve = max(reserve, share)
    search = Search(quick, budget.part(max(1 - reserve, _LEAST_SEARCH_SHARE)))
    search.run(start)

    finalists = search.finalists or [start]
    if method == "auto" and quick.method != final.method:
        # Like units at one site keep the exact model small; spread out, they may not.
        methods = [choose_method(system.placed(placement)) for placement in finalists]
        finalists = [placement for placement, own in zip(finalists, methods) if own == methods[0]]
        final = final.using(methods[0], SILENT)
    finalist = _confirmed(finalists, final, quick, budget)
    performance = _final_figures(finalist, rules, method)
    kept = earlier.performance if earlier else anchor
    if rules.permits(kept.system.unit_sites) and (
        performance is None or not final.score(performance).beats(final.score(kept))
    ):
        performance = kept
    return Optimization(
        performance=_checked(performance, final, method),
        before=before,
        start=system,
        objective=final.objective,
        history=tuple(search.history),
        placements=quick.count + final.count,
        iterations=search.iterations,
        search_method=quick.method if quick.detail == FULL else "rough",
        stopped=budget.progress.cancelled,
        evaluation_seconds=evaluation_seconds,
    )


def evaluate_if_stable(system: System, method: str, progress: Progress) -> Performance | None:
    """None if the fleet cannot keep up with an unlimited queue."""
    try:
        return evaluate(system, method, progress=progress.quiet())
    except OverloadError:
        return None


def _relieved(
    system: System, constraints: Constraints, budget: Budget, method: str
) -> Optimization:
    """Shorter trips may end an overload. Raises OverloadError if they do not."""
    without_queue = replace(system, queue_capacity=0)
    limits = replace(constraints, max_workload=None)
    found = best_placement(
        without_queue, Objective({"mean_travel": 1}), limits, budget.part(0.25), method
    )
    return replace(found, performance=evaluate(system.moved(found.sites), method))


def _confirmed(finalists: list[Ints], final: Judge, quick: Judge, budget: Budget) -> Trial:
    """The finalist that the final method likes best, improved further if there is time."""
    rules = final.rules
    if final.agrees_with(quick):
        return Trial(finalists[0], quick.recall(finalists[0]) or UNSOLVABLE)
    # Finer groups of hours alone seldom change the order of the placements.
    is_other_method = final.method != quick.method
    may_be_cheap = is_other_method and rules.system.week is None
    first = rules.system.placed(finalists[0])
    cheap = may_be_cheap and choose_method(first, _CHEAP_SECONDS) == final.method
    most = None if is_other_method and (budget.timed or cheap) else _FEW_FINALISTS
    began = budget.elapsed
    best = final.trial(rules.matched(finalists[0]))
    evaluation_seconds = budget.elapsed - began
    confirming = budget.part(0.5)
    for placement in finalists[1:most]:
        if confirming.spent or (budget.timed and budget.left < 1.2 * evaluation_seconds):
            break
        trial = final.trial(rules.matched(placement))
        best = trial if trial.score.beats(best.score) else best
    spare = 1 - 2.5 * evaluation_seconds / max(budget.left, 1e-9)
    worthwhile = spare > 0.3 if budget.timed else cheap
    # A placement that the approximation holds just within the cap may lie just beyond it.
    if (worthwhile or best.score.breach > 0) and not budget.progress.cancelled:
        polished = Search(final, budget.part(max(spare, 0.0))).polished(best)
        return best if polished is best else Trial(polished.placement, polished.score)
    return best


def _final_figures(trial: Trial, rules: Rules, method: str) -> Performance | None:
    """As `evaluate` gives them, with its notes and its own choice of method."""
    if trial.performance is not None and trial.performance.method == "exact":
        return trial.performance
    return evaluate_if_stable(rules.system.placed(rules.matched(trial.placement)), method, SILENT)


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
                "No placement was found that keeps every workload within the cap of {cap}. In "
                "the closest, {unit} is busy {most} of the time, and units of its type {mean} on "
                "average. Raise the cap, add a unit, loosen the other limits, or allow more time.",
                cap=percent(cap),
                unit=rules.system.units[busiest].id,
                most=percent(float(performance.workload[busiest])),
                mean=percent(float(performance.workload[types == types[busiest]].mean())),
            )
        )
    return performance
