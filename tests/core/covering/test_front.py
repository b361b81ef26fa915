from dataclasses import replace

import pytest
from support import covering_by_hand as by_hand
from support.marks import needs_solver

from hypercube_ems.core.covering.best_location import todays_location
from hypercube_ems.core.covering.five_plans import better_plans
from hypercube_ems.core.covering.front import front
from hypercube_ems.core.covering.milp.process import Solver
from hypercube_ems.core.covering.models import MODELS
from hypercube_ems.core.covering.request import PlanPeriod, Request
from hypercube_ems.core.planning.budget import Budget, Effort
from hypercube_ems.core.planning.constraints import Constraints


def asked(case):
    return Request(
        case.system,
        MODELS[case.model],
        tuple(PlanPeriod(name, *rest) for name, rest in case.periods.items()),
        relocate=True,
        by_type=True,
        reliability=by_hand.RELIABILITY,
        most_counted=by_hand.MOST_COUNTED,
        relocation_cost=by_hand.RELOCATION_COST,
    )


def best(case, **options):
    found = by_hand.brute_force(replace(case, options={"relocate": True, **options}))
    return found and found[0]


@pytest.mark.parametrize("model", ["mclp", "lr_mexclp_ict", "relocation"])
@needs_solver
def test_the_front_has_every_number_of_bases_that_adds_coverage(model):
    case, expected = by_hand.instance(model, 0), {}
    for bases in range(1, 5):
        value = best(case, max_bases=bases)
        if value is not None and value > max(expected.values(), default=0) + 1e-9:
            expected[bases] = value
    with Solver() as solver:
        plans = front(asked(case), 15, Budget(Effort(60)), solver)
    assert {len(plan.bases): plan.objective for plan in plans} == pytest.approx(expected)
    assert {plan.status for plan in plans} == {"optimal"}


def test_the_front_goes_from_below_the_fleets_size_up_to_the_whole_fleet():
    """One unit reaches everywhere, so the second base adds only room."""
    case = by_hand.instance("fleet_ict", 0)
    request = asked(case).with_systems(lambda system: system.with_standard(99))
    plans = front(request, 15, Budget(Effort(iterations=20)), Solver(False))
    assert [(len(plan.bases), len(plan.sites)) for plan in plans] == [(1, 2), (2, 3)]


def test_the_same_bases_are_those_that_hold_a_unit_today():
    request = asked(by_hand.instance("lr_mexclp_ict", 0))
    system = request.system.moved({"u0": "s0", "u1": "s0", "u2": "s1"})
    request = replace(
        request.with_systems(lambda own: replace(own, units=system.units)),
        constraints=Constraints(stations=system.sites),
    )
    plans = better_plans(request, Budget(Effort(iterations=20)), Solver(False))
    assert plans["stations_once"].bases == plans["stations_by_period"].bases == ("s0", "s1")
    assert plans["free_once"].objective > plans["stations_once"].objective


@pytest.mark.parametrize("seed", [0, 4])
def test_each_of_the_five_plans_is_the_best_of_its_kind(seed):
    case = by_hand.instance("lr_mexclp_ict", seed)
    with Solver() as solver:
        plans = better_plans(asked(case), Budget(Effort(60)), solver)
    assert {key: plan.objective for key, plan in plans.items()} == pytest.approx(
        {
            "stations_once": best(case, forbidden=["s3"], relocate=False),
            "stations_by_period": best(case, forbidden=["s3"]),
            "free_once": best(case, relocate=False),
            "free_by_period": best(case),
        }
    )
    today = by_hand.objective(case, [{"A": (0,), "B": (1, 2)}] * 2)
    assert todays_location(asked(case)).objective == pytest.approx(today)
