from dataclasses import replace

import numpy as np
import pytest
from support.small_services import one_atom, published_case

from hypercube_ems import core
from hypercube_ems.core.dispatch.right_type import right_types
from hypercube_ems.core.performance import CallMeasures
from hypercube_ems.core.travel import Travel
from hypercube_ems.core.week.week import staffed_by


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ([(1, ["a", "b"]), (2, ["b"])], ["a", None]),
        ([(1, ["a", "b"]), (2, ["b", "a"])], ["a", None]),
        ([(1, ["a", "b"]), (1, ["b", "a"])], ["a", "b"]),
        ([(1, []), (2, ["a", "b"])], [None, "a"]),
        ([(1, ["ab"]), (1, ["ab", "c"])], [None, "ab"]),
        ([(1, ["a"]), (2, ["b", "a", "c"])], [None, "ab"]),
        ([(1, ["z", "b"])], ["z"]),
    ],
)
def test_the_question_arises_where_a_lesser_type_may_stand_in(rules, expected):
    system = one_atom("abc", [(0.1, priority, tiers) for priority, tiers in rules], 0)
    assert right_types(system) == tuple(own and frozenset(own) for own in expected)


def listed(*ids):
    system = one_atom("aab", [(1.0, 1, [])], 0)
    rule = core.DispatchRule(preferences=(tuple((unit,) for unit in ids),))
    return replace(system, call_types=(replace(system.call_types[0], rule=rule),))


def test_lists_count_by_their_heads():
    assert right_types(listed("U0", "U2", "U1")) == ({"a"},)
    assert right_types(listed("U0", "U1")) == (None,)
    assert right_types(published_case("highway-double-dispatch")) == (None, None)


def test_a_shift_without_the_type_scores_nil():
    system = listed("U0", "U1", "U2")
    night = core.evaluate(staffed_by(system, system.units[2:]))
    assert night.overall.right_type_share == 0
    assert np.isnan(night.overall.right_type_response)


def two_tiers(units_needed=1):
    """Two far advanced units, offered one erlang: Erlang's B is 1/5. The basic one is near."""
    system = one_atom("aab", [(1.0, 1, ["a", "b"]), (0.5, 2, ["b"])], 0)
    first = replace(system.call_types[0], setup_minutes=2.0, units_needed=units_needed)
    return replace(
        system,
        sites=("A", "far"),
        travel=Travel(np.array([[1.0], [7.0]]), np.zeros((1, 1))),
        call_types=(first, system.call_types[1]),
    ).moved({"U0": "far", "U1": "far"})


@pytest.mark.parametrize(("method", "error"), [("exact", 1e-9), ("approximate", 0.01)])
def test_the_first_tier_is_an_erlang_loss_system(method, error):
    figures = core.evaluate(two_tiers(), method).to_dict()
    assert figures["right_type_share"] == pytest.approx(0.8, abs=error)
    assert figures["right_type_response"] == pytest.approx(9)
    assert figures["call_types"]["T1"]["right_type_share"] is None


@pytest.mark.parametrize("units_needed", [1, 2])
def test_the_simulator_agrees_within_its_interval(units_needed):
    system = two_tiers(units_needed)
    figures, exact = core.simulate(system, calls=20_000).to_dict(), core.evaluate(system, "exact")
    width = figures["half_widths"]["right_type_share"]
    assert 0 < width < 0.02
    assert abs(figures["right_type_share"] - exact.overall.right_type_share) < 2 * width
    assert figures["right_type_response"] == pytest.approx(9)


def test_the_response_is_averaged_over_the_calls_that_get_one():
    zeros = dict.fromkeys(CallMeasures.__dataclass_fields__, np.zeros(3))
    calls = replace(
        CallMeasures(**zeros),
        right_type_share=np.array([0.9, 0.1, np.nan]),
        right_type_response=np.array([5.0, 15.0, np.nan]),
    )
    whole = calls.averaged(np.ones(3), None)
    assert (whole.right_type_share, whole.right_type_response) == pytest.approx((0.5, 6))
