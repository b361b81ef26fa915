"""What happens with more calls, everywhere or in chosen atoms?"""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import Cancelled
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints
from ..study.scenario import Scenario
from ..system import System
from .objective import Aim
from .optimization import best_placement
from .result import Optimization


@dataclass(frozen=True, eq=False)
class Growth:
    factor: float
    found: Optimization
    atoms: tuple[str, ...] = ()  # where the calls grow; empty: everywhere

    @property
    def unmoved(self) -> Performance | None:
        """None if the fleet cannot keep up where it stands."""
        return None if self.found.shortage else self.found.before

    @property
    def moved(self) -> Performance | None:
        """None if it cannot wherever it stands."""
        return None if self.found.shortage else self.found.performance

    def applied_to(self, scenario: Scenario) -> Scenario:
        if not self.atoms:
            return replace(scenario, demand_factor=scenario.demand_factor * self.factor)
        factors = {atom: scenario.atom_factors.get(atom, 1.0) * self.factor for atom in self.atoms}
        return replace(scenario, atom_factors={**scenario.atom_factors, **factors})


def demand_growth(
    system: System,
    factors: Sequence[float],
    aim: Aim,
    constraints: Constraints,
    budget: Budget,
    atoms: Collection[str] = (),
) -> list[Growth]:
    """Today's calls first, then each factor, applied to `atoms` or else to all."""
    grows = np.array([not atoms or atom in atoms for atom in system.atoms])
    levels = [1.0, *sorted(set(factors) - {1.0})]
    results: list[Growth] = []
    start = None
    for at, factor in enumerate(levels):
        grown = system.with_demand_factor(np.where(grows, factor, 1.0))
        part = budget.part(1 / (len(levels) - at))
        try:
            found = best_placement(grown, aim, constraints, part, start=start)
        except Cancelled:
            if at == 0:
                raise
            break
        start = found.system.unit_sites
        results.append(Growth(factor, found, tuple(atoms)))
        if budget.progress.cancelled:
            break
    return results
