import math
from dataclasses import replace

import numpy as np
import pytest
from benchmarks._systems import random_city
from numpy.testing import assert_allclose
from support.small_services import mixed_service, one_atom

from hypercube_ems import core
from hypercube_ems.core.errors import OverloadError
from hypercube_ems.core.hypercube.exact.model import ExactModel


def erlang_states(units, load):
    terms = np.array([load**busy / math.factorial(busy) for busy in range(units + 1)])
    return terms / terms.sum()


def erlang_c(units, load):
    loss = erlang_states(units, load)[-1]
    return loss / (1 - load / units * (1 - loss))


def equally_fast(system, load):
    units = tuple(replace(unit, service_rate=1.0) for unit in system.units)
    return replace(system, units=units).with_demand_factor(load / system.calls_per_hour)


def solved(system):
    return ExactModel(system).solve(system.service_rates)


@pytest.mark.parametrize(
    ("units", "stations", "load"), [(1, 1, 0.5), (6, 6, 30), (13, 13, 5), (12, 12, 40), (30, 4, 21)]
)
def test_erlang_b(units, stations, load):
    system = equally_fast(random_city(units, 30, stations=stations), load)
    found = core.evaluate(system, "exact")
    assert_allclose(found.busy_distribution, erlang_states(units, load), atol=1e-8)
    assert_allclose(found.calls.p_loss, erlang_states(units, load)[-1], atol=1e-8)


@pytest.mark.parametrize(
    ("units", "stations", "load"), [(1, 1, 0.99), (5, 5, 1), (11, 11, 10), (40, 3, 35)]
)
def test_erlang_c_with_its_exponential_wait(units, stations, load):
    system = equally_fast(random_city(units, 20, stations=stations, queue_capacity=None), load)
    found, minutes = solved(system), np.array([0, 1, 10, 60, 600, 1e5])
    assert_allclose(found.from_queue.sum(axis=2), erlang_c(units, load), atol=1e-8)
    assert found.waits.mean_minutes == pytest.approx([60 / (units - load)], rel=1e-6)
    expected = 1 - np.exp(-(units - load) * minutes / 60)
    assert_allclose(found.waits.over_within(minutes)[0], expected, atol=1e-7)


@pytest.mark.parametrize("rates", [(1.0, 1.6), (0.3, 0.5, 0.7), (0.4, 0.0, 0.9, 0.5, 0.6, 0.4)])
def test_cobhams_waits_by_priority(rates):
    system = one_atom("aaa", [(rate, at, []) for at, rate in enumerate(rates)], None)
    spare = 1 - np.cumsum([0, *rates]) / 3
    expected = 60 * erlang_c(3, sum(rates)) / 3 / (spare[:-1] * spare[1:])
    assert_allclose(core.evaluate(system, "exact").calls.mean_wait[:, 0], expected, rtol=1e-6)


def test_pooled_priorities_equal_the_chain_that_tells_them_apart():
    calls = [(0.3, 2, ["a"]), (0.2, 1, ["a"]), (0.0, 3, ["a"]), (0.4, 5, ["a"])]
    system = one_atom("aab", calls, None, [1.5, 2.0, 1.0])
    pooled, apart = (core.evaluate(replace(system, queue_capacity=n), "exact") for n in (None, 16))
    assert pooled.states < apart.states / 10
    assert_allclose(pooled.dispatch, apart.dispatch, atol=1e-8)
    assert_allclose(pooled.calls.mean_wait, apart.calls.mean_wait, rtol=1e-6)
    minutes = np.array([1.0, 10, 30, 120])
    for kind in pooled.system.call_type_ids:
        curves = [result.reached_within(minutes, kind) for result in (pooled, apart)]
        assert_allclose(*curves, atol=1e-7)


@pytest.mark.parametrize(("load", "capacity"), [(2, 30), (3, 400), (7, 400), (7, 3000)])
def test_a_limited_queue_at_any_load(load, capacity):
    logs = np.cumsum(np.log(load / np.minimum(np.arange(1, capacity + 4), 3)))
    chances = np.exp(np.append(0, logs) - logs.max())
    chances /= chances.sum()
    found = core.evaluate(one_atom("aaa", [(load, 1, [])], capacity), "exact").overall
    assert found.p_loss == pytest.approx(chances[-1], abs=1e-8)
    queued = chances[3:] @ np.arange(capacity + 1)
    assert found.mean_wait == pytest.approx(60 * queued / load / (1 - chances[-1]), rel=1e-7)


def test_identical_units_are_counted():
    assert core.evaluate(random_city(12, 10, stations=3), "exact").states == 5**3


def test_a_tie_of_many_unlike_units_has_a_product_form():
    # With a random choice among the free units, the loss system is reversible (Cooper 1976).
    rates = np.linspace(0.5, 2, 11)
    found = solved(one_atom("a" * 11, [(7.0, 1, [])], 0, rates.tolist()))
    weights = np.poly(-7 / rates) * [math.factorial(11 - busy) for busy in range(12)]
    assert_allclose(found.busy_distribution, weights / weights.sum(), atol=1e-8)


def test_service_rates_far_apart():
    rates = np.geomspace(0.01, 30, 10)
    found = solved(one_atom("a" * 10, [(5.0, 1, [])], 0, rates.tolist()))
    weights = np.poly(-5 / rates) * [math.factorial(10 - busy) for busy in range(11)]
    assert_allclose(found.busy_distribution, weights / weights.sum(), atol=1e-8)


LARGER = [
    *(mixed_service(seed, most_units=8, capacities=(0, 1, 2)) for seed in range(300, 315)),
    random_city(12, 40, tiers=True, queue_capacity=None, load=0.7),
    random_city(14, 40, stations=6, tiers=True, queue_capacity=5, load=0.9),
]


@pytest.mark.parametrize("system", LARGER)
def test_work_is_conserved_and_chances_sum_to_one(system):
    found = solved(system)
    fates = (found.arrivals[0] + found.from_queue).sum(axis=2) + found.p_loss
    assert_allclose(fates, 1, atol=1e-12)
    assert found.busy_distribution.sum() == pytest.approx(1, abs=1e-12)
    mean_busy = found.busy_distribution @ np.arange(len(system.units) + 1)
    assert found.workload.sum() == pytest.approx(mean_busy, abs=1e-12)
    taken = np.einsum("ta,tau->tu", system.rates, found.arrivals.sum(axis=0) + found.from_queue)
    at_base = np.array([kind.at_base for kind in system.call_types])
    trips = (found.workload - found.at_base_workload) * system.service_rates
    assert_allclose(taken[~at_base].sum(axis=0), trips, atol=3e-8)
    at_base_rates = [unit.at_base_service_rate or 0 for unit in system.units]
    assert_allclose(taken[at_base].sum(axis=0), found.at_base_workload * at_base_rates, atol=3e-8)


def test_the_tagged_call_agrees_with_littles_law():
    waits = solved(random_city(8, 20, tiers=True, queue_capacity=None, load=0.7)).waits
    step = 0.5
    waiting = 1 - waits.over_within(np.arange(step / 2, 4000, step))
    assert_allclose(waiting.sum(axis=1) * step, waits.mean_minutes, rtol=1e-3)


def two_tiers(basic_rate):
    return one_atom("ab", [(1.0, 1, ["a", "b"]), (basic_rate, 2, ["b"])], None)


# With basic calls always waiting, the advanced ones form a birth and death chain whose queue is
# not empty a third of the time: the basic unit then has 2/3 of a call an hour left for them.
@pytest.mark.parametrize("basic_rate", [0.68, 0.95])
def test_overload_that_only_the_priorities_cause(basic_rate):
    with pytest.raises(OverloadError, match="more urgent calls"):
        core.evaluate(two_tiers(basic_rate), "exact")


def test_the_cut_of_the_queue_moves_out_until_it_does_not_show():
    found = core.evaluate(two_tiers(0.65), "exact")
    assert found.workload.sum() == pytest.approx(1.65, abs=1e-8)
