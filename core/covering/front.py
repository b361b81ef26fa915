"""How much coverage does each further base buy?"""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..errors import Cancelled
from ..planning.budget import Budget
from .best_location import best_location, found_location, is_late
from .milp.process import Solver
from .request import Request
from .request_to_problem import build
from .result import Location

_FIRST_SHARE = 0.2  # of the time, for the plan with the most bases, which bounds all the others


def front(request: Request, points: int, budget: Budget, solver: Solver) -> list[Location]:
    """The best plans for up to so many limits on the bases, from few to many.

    Each is better than the one before. The limits lie closer together where bases are few.
    """
    widest = best_location(request, budget.part(max(_FIRST_SHARE, 1 / points)), solver)
    plans, most = [widest], len(widest.bases)
    with suppress(Cancelled):
        limits = _limits(build(request, budget.progress).least_bases, most, points)[-2::-1]
        plans += narrowing(widest.request, limits, budget, solver, widest)
    return improving(plans)


def improving(plans: Sequence[Location]) -> list[Location]:
    """From few bases to many, those that beat every plan with no more bases."""
    kept: list[Location] = []
    for plan in sorted(plans, key=lambda plan: len(plan.bases)):
        if not kept or _is_better(plan, kept[-1]):
            kept = [*(own for own in kept if len(own.bases) < len(plan.bases)), plan]
    return kept


def _is_better(plan: Location, other: Location) -> bool:
    """Whether it covers more on paper, or as much with fewer units left out."""
    if math.isclose(plan.objective, other.objective):
        return (plan.placement >= 0).sum() > (other.placement >= 0).sum()
    return plan.objective > other.objective


def narrowing(
    request: Request,
    limits: Sequence[int],
    budget: Budget,
    solver: Solver,
    last: Location | None = None,
) -> list[Location]:
    """Plans for falling limits on the bases, each from the last, while there are plans and time."""
    plans = []
    for done, limit in enumerate(limits):
        if last is not None and len(last.bases) <= limit:
            continue
        if last is not None and is_late(budget):
            break
        step = budget.part(1 / (len(limits) - done))
        limited = replace(last.request if last else request, max_bases=limit)
        bound = math.inf if last is None or math.isnan(last.bound) else last.bound
        try:
            last = found_location(limited, step, solver, [last.placement] if last else [], bound)
        except Cancelled:
            break
        if last is None:
            break
        plans.append(last)
    return plans


def _limits(least: int, most: int, points: int) -> list[int]:
    if most - least < points:
        return list(range(min(least, most), most + 1))
    limits = np.geomspace(least, most, points).round().astype(int)
    steps = np.arange(points)
    return (np.maximum.accumulate(limits - steps) + steps).tolist()
