"""What are the best one, two, three moves?"""

from __future__ import annotations

from dataclasses import replace

from ..errors import InputError
from ..planning.budget import Budget, Effort
from ..planning.constraints import Constraints
from ..progress import SILENT, Progress
from ..system import System
from ..weekly.evaluation import choose_method
from .objective import Aim
from .optimization import best_placement
from .result import Optimization


def best_moves(
    system: System, aim: Aim, constraints: Constraints, budget: Budget
) -> list[Optimization]:
    """The best plan of at most 1, 2, … `constraints.max_moves` moves (by default, three)."""
    plans: list[Optimization] = []
    most = min(constraints.max_moves or 3, len(system.units))
    for count in range(1, most + 1):
        share = count / sum(range(count, most + 1))
        limits = replace(constraints, max_moves=count)
        earlier = plans[-1] if plans else None
        try:
            plans.append(best_placement(system, aim, limits, budget.part(share), earlier=earlier))
        except InputError:
            # More moves may reach what the constraints demand.
            if count == most:
                raise
        if plans and budget.spent:
            break
    return plans


def suggest_move(
    system: System,
    objective: Aim = "mean_travel",
    constraints: Constraints | None = None,
    *,
    seconds: float = 1.0,
    progress: Progress = SILENT,
) -> Optimization:
    """The best single move found in about a second. Its `moves` are empty if none helps."""
    limits = replace(constraints or Constraints(), max_moves=1)
    budget = Budget(Effort(seconds), progress)
    return best_placement(system, objective, limits, budget, choose_method(system, seconds / 5))
