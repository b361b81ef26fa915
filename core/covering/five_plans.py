"""The rivals of today's plan: today's bases and free bases, each placed once and by period."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

from ..errors import Cancelled
from ..planning.budget import Budget
from .best_location import found_location, is_late, why_no_plan
from .milp.process import Solver
from .request import Request
from .result import Location

# Key → whether new bases may open, whether units relocate, and the plans that it must not trail.
_PLANS = {
    "stations_once": (False, False, ()),
    "stations_by_period": (False, True, ("stations_once",)),
    "free_once": (True, False, ("stations_once",)),
    "free_by_period": (True, True, ("free_once", "stations_by_period")),
}


def better_plans(request: Request, budget: Budget, solver: Solver) -> dict[str, Location]:
    """Without those that the model cannot give, or has no time for. Raises Infeasible if all."""
    plans: dict[str, Location] = {}
    limits = request.constraints.with_stations_of(request.system)
    stations = replace(limits, sites=(*request.bases_today, *request.fixed))
    for done, (key, (free, relocate, earlier)) in enumerate(_PLANS.items()):
        if plans and is_late(budget):
            break
        asked = replace(request, relocate=relocate, constraints=limits if free else stations)
        starts = [plans[other].placement for other in earlier if other in plans]
        if not free:
            starts.append(request.today)
        with suppress(Cancelled):
            found = found_location(asked, budget.part(1 / (len(_PLANS) - done)), solver, starts)
            if found is not None:
                plans[key] = found
    if not plans:
        raise why_no_plan(request, budget, solver)
    return plans
