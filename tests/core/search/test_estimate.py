import numpy as np
import pytest
from support.search import two_tiers

from hypercube_ems.core.search.estimate import Estimator
from hypercube_ems.core.search.objective import Objective

BUSY = 0.6


def independent_cost(system, placement, cost_of):
    """Walks every list, each unit being free by itself with the same chance."""
    total = 0.0
    for kind, rates in zip(system.call_types, system.rates):
        for atom, rate in enumerate(rates):
            asked = rate / system.rates.sum()
            for tier in kind.rule.tiers:
                sites = [site for site, unit in zip(placement, system.units) if unit.type in tier]
                for minutes in sorted(system.travel.minutes[sites, atom]):
                    total += asked * (1 - BUSY) * cost_of(minutes, kind)
                    asked *= BUSY
    return total


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    ("measure", "cost_of", "tolerance"),
    [
        ("mean_travel", lambda minutes, _: minutes, 1e-5),
        ("coverage", lambda minutes, kind: minutes > kind.standard_minutes, 2e-3),
    ],
)
def test_it_is_exact_for_independent_units(seed, measure, cost_of, tolerance):
    system = two_tiers(seed, "ABBDE")
    today = system.unit_sites
    estimate = Estimator(system, Objective({measure: 1})).estimate(today, None, np.full(5, BUSY))
    for unit, site in np.ndindex(estimate.moves.shape):
        after = independent_cost(system, np.where(np.arange(5) == unit, site, today), cost_of)
        change = after - independent_cost(system, today, cost_of)
        assert estimate.moves[unit, site] == pytest.approx(change, abs=tolerance)
