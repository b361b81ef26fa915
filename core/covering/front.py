"""How much coverage does each further base buy?"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..planning.budget import Budget
from .best_location import best_location, found_location
from .least import least_bases
from .milp.process import Solver
from .request import Request
from .result import Location

_FIRST_SHARE = 0.2  # of the time, for the plan with the most bases, which bounds all the others
_COUNTING_SECONDS = 2.0


def front(request: Request, points: int, budget: Budget, solver: Solver) -> list[Location]:
    """The best plans for up to so many limits on the bases, from few to many.

    Each covers more than the one before. The limits lie closer together where bases are few.
    """
    plans = [best_location(request, budget.part(max(_FIRST_SHARE, 1 / points)), solver)]
    most = len(plans[0].bases)
    counting = budget.part(min(0.05, _COUNTING_SECONDS / max(budget.left, 1e-9)))
    limits = _limits(least_bases(request, counting, solver) or most, most, points)[-2::-1]
    for done, limit in enumerate(limits):
        last = plans[-1]
        bound = math.inf if math.isnan(last.bound) else last.bound
        step = budget.part(1 / (len(limits) - done))
        limited = replace(last.request, max_bases=limit)
        plan = found_location(limited, step, solver, [last.placement], bound)
        if plan is None:
            break
        plans.append(plan)
    kept: list[Location] = []
    for plan in sorted(plans, key=lambda plan: (len(plan.bases), -plan.objective)):
        if not kept or plan.objective > kept[-1].objective + 1e-9 * abs(plan.objective):
            kept.append(plan)
    return kept


def _limits(least: int, most: int, points: int) -> list[int]:
    if most - least < points:
        return list(range(min(least, most), most + 1))
    limits = np.geomspace(least, most, points).round().astype(int)
    steps = np.arange(points)
    return (np.maximum.accumulate(limits - steps) + steps).tolist()
