"""Each is refused at once, or else simply works."""

import math

import pytest

from hypercube_ems import core
from hypercube_ems.core.hypercube.approximate import prefixes
from hypercube_ems.core.parsing.system_file import system_from_json


def service(units=2, call=(), unit=(), **top):
    return system_from_json(
        {
            "atoms": ["A"],
            "travel_minutes": [[4]],
            "units": [
                {"id": at, "site": "A", "service_rate": 1, **dict(unit)} for at in range(units)
            ],
            "call_types": [{"id": "call", "rates": [1], "standard_minutes": 8, **dict(call)}],
            **top,
        }
    )


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"units": 19_800}, "19,800 units, and the limit is 5,000"),
        ({"call": {"units_needed": 10**9}}, "“call” needs is 1,000,000,000, and the limit"),
        ({"call": {"rates": [1e290]}}, r"rate of calls is 1e\+290"),
        ({"unit": {"service_rate": 1e290}}, "service rate of unit “0” is"),
        ({"travel_minutes": [[1e290]]}, "longest travel time"),
        ({"travel_spread": 30}, "spread of travel times is 30, and the limit is 10"),
        ({"travel_spread": math.nan}, "travel_spread must be a number"),
        ({"queue_capacity": math.inf}, "queue_capacity must be a whole number"),
    ],
)
def test_a_system_file_names_the_number(changes, message):
    with pytest.raises(core.HypercubeError, match=message):
        service(**changes)


@pytest.mark.parametrize("method", ["exact", "approximate"])
def test_huge_limits_are_as_good_as_none(method):
    huge = {"priority": 10**14, "k_nearest": 10**14, "standard_minutes": 1e200}
    found = core.evaluate(service(call=huge, queue_capacity=10**14), method)
    assert found.overall.p_wait == pytest.approx(1 / 3, abs=1e-4)  # Erlang's C


def test_a_call_that_needs_more_units_than_there_are_takes_all_that_are_free():
    found = core.evaluate(service(units=1, call={"units_needed": 1000}))
    assert found.overall.p_loss == pytest.approx(1 / 2)


def test_a_huge_time_for_no_road_keeps_a_later_tier_in_order():
    stands = [("first", "Cut off"), ("second", "Far"), ("second", "Near")]
    system = system_from_json(
        {
            "atoms": ["A"],
            "sites": [site for _, site in stands],
            "travel_minutes": [[1]],
            "site_travel_minutes": [[1e20], [9], [2]],
            "units": [{"id": s, "site": s, "type": kind, "service_rate": 1} for kind, s in stands],
            "call_types": [
                {"id": 1, "rates": [1], "tiers": ["first", "second"], "max_travel_minutes": 60}
            ],
        }
    )
    # The first on a list carries Erlang's 1/2, the second the 1/2 − 1/5 that overflows to it.
    assert core.evaluate(system).workload == pytest.approx([0, 0.3, 0.5])


@pytest.mark.parametrize(
    ("function", "arguments", "message"),
    [
        ("simulate", {"calls": 10**30}, "at most 10,000,000,000 calls"),
        ("simulate", {"replications": 10**9}, "at most 10,000 runs"),
        ("simulate", {"seconds": 1e30}, "at most 1,000,000 seconds"),
        ("simulate", {"threshold": math.nan}, "response standard"),
        ("optimize", {"iterations": math.nan}, "iterations must be"),
        ("optimize", {"objective": {"coverage": 1e308, "mean_travel": 1e308}}, "weight of"),
        ("locate", {"max_bases": math.inf}, "whole numbers of 1 or more"),
        ("locate", {"most_counted": math.nan}, "whole numbers of 1 or more"),
    ],
)
def test_arguments(function, arguments, message):
    with pytest.raises(core.HypercubeError, match=message):
        getattr(core, function)(service(), **arguments)


def test_huge_limits_on_a_plan_do_not_bind():
    roomy = core.Constraints(capacity={"A": 10**30}, pinned=["0", "1"])
    limits = {"constraints": roomy, "most_counted": 10**30}
    plan = core.locate(service(), "lr_mexclp_ict", iterations=1, prove=False, **limits)
    assert plan.coverage == pytest.approx(1 - (1 / 2) ** 2)


@pytest.mark.parametrize(
    ("factor", "message"),
    [(1e9, "too long to settle"), (1e-300, "too rare"), (10**40, "limit"), ("many", "one for")],
)
def test_demand_factors_in_a_simulation(factor, message):
    with pytest.raises(core.HypercubeError, match=message):
        core.simulate(service().with_demand_factor(factor))


def test_waits_that_cannot_converge_are_not_tried():
    kinds = [{"id": at, "priority": at, "rates": [1e9], "standard_minutes": 8} for at in (1, 2)]
    checks = iter(range(1000))
    progress = core.Progress(is_cancelled=lambda: next(checks, None) is None)
    with pytest.raises(core.HypercubeError, match="did not converge"):
        core.evaluate(service(call_types=kinds, queue_capacity=2), "exact", progress=progress)


def test_the_approximation_refuses_what_it_cannot_hold(monkeypatch):
    monkeypatch.setattr(prefixes, "_MOST_PAIRS", 40)
    with pytest.raises(core.HypercubeError, match="too large for the approximation"):
        core.evaluate(service(units=10), "approximate")
