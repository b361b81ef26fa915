"""A call type's own speed, work, spread and second choices, in every engine."""

from dataclasses import replace

import numpy as np
import pytest
from benchmarks._systems import random_city
from scipy.stats import norm

from hypercube_ems import core
from hypercube_ems.core.scatter import SCORES, Scatter

ENGINES = {
    "exact": lambda system: core.evaluate(system, "exact"),
    "approximate": lambda system: core.evaluate(system, "approximate"),
    "simulation": lambda system: core.simulate(system, 60_000),
}
engines = pytest.mark.parametrize("engine", ENGINES.values(), ids=ENGINES)


def service(kinds, sites=("Near",), rate=0.25, queue=0, **travel):
    """One atom, 4 road minutes from Near and 9 from Far. A call takes an hour."""
    system = core.load_system(
        {
            "format": 1,
            "atoms": ["A"],
            "sites": ["Near", "Far"],
            "travel_minutes": [[2]],
            "site_travel_minutes": [[4], [9]],
            "queue_capacity": queue,
            "units": [{"id": f"U{n}", "site": at, "service_rate": 1} for n, at in enumerate(sites)],
            "call_types": [{"id": kind.id, "rates": [rate]} for kind in kinds],
        }
    )
    return replace(system, call_types=tuple(kinds), travel=replace(system.travel, **travel))


FAST = core.CallType("fast", standard_minutes=5, travel_factor=0.5)
SLOW = core.CallType("slow", standard_minutes=5, travel_factor=1.5, service_factor=3)


@engines
def test_speed_and_work_follow_erlangs_loss_formula(engine):
    found = engine(service([FAST, SLOW]))
    assert found.workload == pytest.approx([1 / 2], abs=0.01)  # a load of 0.25 + 0.75
    assert found.by_type.mean_travel == pytest.approx([2, 6])
    assert found.by_type.coverage == pytest.approx([1 / 2, 0], abs=0.01)
    assert found.reached_within([5.9, 6.1], "slow") == pytest.approx([0, 1 / 2], abs=0.01)


@engines
def test_a_waiting_call_is_driven_to_at_its_own_speed(engine):
    found = engine(service([FAST], rate=0.5, queue=None))
    assert found.mean_travel == pytest.approx((2 + 1) / 2, rel=0.01)
    # Half wait, for an exponential time of two hours, and then have four minutes left.
    assert found.coverage == pytest.approx(1 / 2 - np.expm1(-4 / 120) / 2, abs=0.01)


@engines
def test_short_trips_accelerate_and_vary_more(engine):
    scatter = Scatter(1.0, 3.0, 0.5, tuple(SCORES))
    kind = core.CallType("all", standard_minutes=15, scatter=scatter)
    found = engine(service([kind], rate=1e-3, ramp_minutes=9.0, spread=0.4))
    mean, spread = 2 * np.sqrt(9 * 4), 0.4 * 0.6  # the narrowest that it gets
    assert found.mean_travel == pytest.approx(mean, rel=0.005)
    assert found.coverage == pytest.approx(
        norm.cdf(np.log(15 / mean) / spread + spread / 2), abs=0.006
    )


@engines
def test_second_choices_follow_the_chain_of_two_units(engine):
    kind = core.CallType("all", core.DispatchRule(second_choice_share=0.3))
    found = engine(service([kind], ("Near", "Far"), rate=0.5))
    # From idle, and from one busy, to: idle, Near, Far and both.
    flows = np.array([[0, 0.35, 0.15, 0], [1, 0, 0, 0.5], [1, 0, 0, 0.5], [0, 1, 1, 0]])
    balance = np.vstack([(flows - np.diag(flows.sum(axis=1))).T, np.ones(4)])
    idle, near, far, both = np.linalg.lstsq(balance, [0, 0, 0, 0, 1], rcond=None)[0]
    assert found.workload == pytest.approx([near + both, far + both], abs=0.015)
    travel = (idle * (0.7 * 4 + 0.3 * 9) + near * 9 + far * 4) / (1 - both)
    assert found.mean_travel == pytest.approx(travel, rel=0.03)


def test_the_approximation_with_second_choices_agrees_with_the_simulator():
    system = random_city(12, 60, sites=20)
    kinds = (replace(k, rule=replace(k.rule, second_choice_share=0.3)) for k in system.call_types)
    system = replace(system, call_types=tuple(kinds))
    found, simulated = core.evaluate(system), core.simulate(system, 80_000)
    assert found.mean_travel == pytest.approx(simulated.mean_travel, rel=0.015)
    assert np.abs(found.workload - simulated.workload).mean() < 0.01


def test_searches_and_covering_models_go_by_each_types_reach():
    """Fast calls in the east can be reached from the west too, where the slow ones are."""
    given = {
        "format": 1,
        "atoms": ["West", "East"],
        "travel_minutes": [[0, 8], [8, 0]],
        "queue_capacity": 0,
        "units": [{"id": "U", "site": "East", "service_rate": 100}],
        "call_types": [{"id": "fast", "rates": [0, 2]}, {"id": "slow", "rates": [1, 0]}],
    }
    for kinds, site in (((FAST, SLOW), "West"), ((replace(FAST, travel_factor=1), SLOW), "East")):
        system = replace(core.load_system(given), call_types=kinds)
        assert core.optimize(system, "coverage", iterations=2).sites == {"U": site}
        assert list(core.locate(system, "mclp").bases) == [site]


def test_arrays_keep_them():
    kind = replace(SLOW, rule=core.DispatchRule(second_choice_share=0.2))
    made = core.make_system([[1.0]], [[4.0]], ["A"], 60, call_types=[kind], atoms=["A"])
    assert made.call_types == (kind,)
