"""Where a formula gives the answer, the approximation gives the same, whatever the geography."""

import math
from dataclasses import replace

import numpy as np
import pytest
from benchmarks._systems import random_city
from scipy.linalg import null_space
from support.small_services import one_atom

from hypercube_ems import core
from hypercube_ems.core.errors import OverloadError


def like_units(count, erlangs, queue_capacity):
    city = random_city(count, 80, stations=2 * count // 3, queue_capacity=queue_capacity)
    units = tuple(replace(unit, service_rate=1.0) for unit in city.units)
    return replace(city, units=units).with_demand_factor(erlangs / city.calls_per_hour)


def calls_present(count, erlangs, queue_capacity):
    """The M/M/c/K distribution."""
    room = 2000 if queue_capacity is None else queue_capacity
    weights = np.cumprod([1] + [erlangs / min(n, count) for n in range(1, count + room + 1)])
    return weights / weights.sum()


@pytest.mark.parametrize(
    ("count", "erlangs", "capacity"),
    [(6, 3, 0), (40, 45, 0), (9, 6, 3), (9, 14, 5), (12, 12, 8), (5, 3.5, None), (60, 52, None)],
)
def test_one_pool_follows_erlang(count, erlangs, capacity):
    result = core.evaluate(like_units(count, erlangs, capacity), "approximate")
    present = calls_present(count, erlangs, capacity)
    lost, all_busy = present[-1], present[count:].sum()
    waiting = present[count:] @ np.arange(len(present) - count)
    assert result.overall.p_loss == pytest.approx(lost, abs=1e-4)
    assert result.overall.p_wait == pytest.approx(all_busy - lost, abs=1e-4)
    assert result.overall.mean_wait == pytest.approx(60 * waiting / erlangs / (1 - lost), rel=1e-3)
    assert result.workload.sum() == pytest.approx(erlangs * (1 - lost), rel=1e-4)
    assert result.busy_distribution == pytest.approx([*present[:count], all_busy], abs=1e-4)
    assert result.p_all_busy_no_queue == pytest.approx(present[count], abs=1e-4)


def test_priorities_follow_cobham():
    system = one_atom("x" * 5, [(1.0, 1, ["x"]), (1.5, 2, ["x"]), (1.0, 3, ["x"])], None)
    first_free = 60 * calls_present(5, 3.5, None)[5:].sum() / 5
    expected = [first_free / ((1 - a) * (1 - b)) for a, b in [(0, 0.2), (0.2, 0.5), (0.5, 0.7)]]
    assert core.evaluate(system, "approximate").by_type.mean_wait == pytest.approx(expected, 1e-3)


def test_the_wait_for_one_pool_is_exponential():
    result = core.evaluate(one_atom("xxx", [(2.0, 1, ["x"])], None), "approximate")
    assert result.response_percentile() == pytest.approx(60 * math.log(4 / 9 / 0.1), rel=1e-3)


def test_separate_fleets_do_not_disturb_each_other():
    system = one_atom("xxxyy", [(2.0, 1, ["x"]), (0.5, 2, ["y"])], None)
    expected = [calls_present(3, 2, None)[3:].sum(), calls_present(2, 0.5, None)[2:].sum()]
    assert core.evaluate(system, "approximate").by_type.p_wait == pytest.approx(expected, abs=1e-4)


def test_overflow_that_swamps_the_second_tier_is_an_overload():
    # The fleet could keep up, but the first calls spill on to the two y units and go first.
    system = one_atom("xyy", [(0.8, 1, ["x", "y"]), (1.9, 2, ["y"])], None)
    with pytest.raises(OverloadError, match="U1, U2"):
        core.evaluate(system, "approximate")


@pytest.mark.parametrize("needed", [2, 3])
def test_one_pool_counts_its_busy_units_as_with_batch_arrivals(needed):
    system = one_atom("x" * 30, [(8.0, 1, []), (6.0, 1, [])], 0)
    single, several = system.call_types
    system = replace(system, call_types=(single, replace(several, units_needed=needed)))
    busy, flows = np.arange(31), np.diag(np.arange(1.0, 31), -1)
    for size, rate in ((1, 8.0), (needed, 6.0)):
        flows[busy[:-1], np.minimum(busy[:-1] + size, 30)] += rate
    chances = null_space((flows - np.diag(flows.sum(axis=1))).T)[:, 0]
    chances /= chances.sum()
    found = core.evaluate(system, "approximate")
    assert found.busy_distribution == pytest.approx(chances, abs=1e-4)
    assert found.multiple.sent_share[1, 0] == pytest.approx(chances[-2] / (1 - chances[-1]), 1e-2)


def test_work_at_the_base_blocks_a_lone_unit_as_erlang_says():
    system = one_atom("x", [(0.5, 1, []), (2.0, 1, [])], 0)
    trips, walk_ins = system.call_types
    system = replace(
        system,
        units=(replace(system.units[0], at_base_service_rate=8.0),),
        call_types=(trips, replace(walk_ins, at_base=True)),
    )
    found = core.evaluate(system, "approximate")
    assert (*found.workload, *found.at_base_workload) == pytest.approx([3 / 7, 1 / 7], abs=1e-4)
