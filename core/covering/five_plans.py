"""Today's plan against today's bases and free bases, each placed once and by period."""

from __future__ import annotations

from dataclasses import replace

from ..search.budget import Budget
from .planning import found_location, todays_location
from .request import Request
from .result import Location
from .solver import Solver

# Key → whether new bases may open, whether units relocate, and the plans that it must not trail.
_PLANS = {
    "stations_once": (False, False, ("today",)),
    "stations_by_period": (False, True, ("today", "stations_once")),
    "free_once": (True, False, ("stations_once", "today")),
    "free_by_period": (True, True, ("free_once", "stations_by_period")),
}


def five_plans(request: Request, budget: Budget, solver: Solver) -> dict[str, Location | None]:
    """None where the model has no plan."""
    plans: dict[str, Location | None] = {"today": todays_location(request)}
    limits = request.constraints.with_stations_of(request.system)
    stations = replace(limits, sites=(*(limits.stations or ()), *request.fixed))
    for done, (key, (free, relocate, earlier)) in enumerate(_PLANS.items()):
        asked = replace(request, relocate=relocate, constraints=limits if free else stations)
        starts = [plan.placement for plan in map(plans.get, earlier) if plan is not None]
        plans[key] = found_location(asked, budget.part(1 / (len(_PLANS) - done)), solver, starts)
    return plans
