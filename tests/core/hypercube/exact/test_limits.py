import math
import tracemalloc
from dataclasses import replace

import pytest
from benchmarks._systems import random_city

from hypercube_ems import core
from hypercube_ems.core.errors import ModelError
from hypercube_ems.core.hypercube.exact import balance
from hypercube_ems.core.hypercube.exact.size import exact_size


def with_rule(system, **rule):
    kinds = tuple(replace(kind, rule=replace(kind.rule, **rule)) for kind in system.call_types)
    return replace(system, call_types=kinds)


@pytest.mark.parametrize(
    ("system", "count"),
    [
        (random_city(27, 50), "134,217,728 states"),
        (random_city(40, 50), "1,099,511,627,776 states"),
        (random_city(150, 200, tiers=True, queue_capacity=None), r"1.4 × 10\^45 states"),
        (with_rule(random_city(14, 99, queue_capacity=None), k_nearest=3), "states or more"),
        (with_rule(random_city(9, 99, queue_capacity=20), k_nearest=1), "states or more"),
    ],
)
def test_too_large_a_service_is_refused_before_memory_is_taken(system, count):
    tracemalloc.start()
    try:
        with pytest.raises(ModelError, match=f"{count}.*approximation"):
            core.evaluate(system, "exact")
        assert tracemalloc.get_traced_memory()[1] < 5e7
    finally:
        tracemalloc.stop()
    assert exact_size(system).seconds == math.inf


def test_thirty_units_at_eight_stations_fit():
    size = exact_size(random_city(30, 200, stations=8))
    assert size.states == 5**6 * 4**2
    assert size.bytes < 1e9


def test_a_huge_capacity_is_no_harder_than_no_limit():
    system = random_city(6, 20, tiers=True, queue_capacity=None)
    unlimited = core.evaluate(system, "exact")
    roomy = core.evaluate(replace(system, queue_capacity=10**6), "exact")
    assert roomy.states == unlimited.states
    assert roomy.overall.mean_wait == pytest.approx(unlimited.overall.mean_wait)


def test_no_convergence_is_an_error(monkeypatch):
    monkeypatch.setattr(balance, "_ATTEMPTS", ((1.4, 3), (1.0, 3)))
    with pytest.raises(ModelError, match="did not converge"):
        core.evaluate(random_city(10, 20), "exact")


def test_progress_rises_to_the_end():
    shares = []
    progress = core.Progress(lambda done, _: shares.append(done))
    core.evaluate(random_city(10, 20, calibrated=True), "exact", progress=progress)
    assert len(set(shares)) > 10
    assert shares == sorted(shares)
    assert shares[-1] == 1


@pytest.mark.parametrize("checks_allowed", [0, 5, 25])
def test_cancelling(checks_allowed):
    answers = iter([False] * checks_allowed)
    progress = core.Progress(is_cancelled=lambda: next(answers, True))
    with pytest.raises(core.Cancelled):
        core.evaluate(random_city(10, 20), "exact", progress=progress)
