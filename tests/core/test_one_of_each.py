import numpy as np
import pytest

from hypercube_ems import core
from hypercube_ems.core.dispatch.edits import for_fleet, with_one_tier
from hypercube_ems.core.errors import InputError


def service(**changes):
    kind = {"id": "arrest", "rates": [1], "tiers": [["A"], ["B"]], "one_of_each": True, **changes}
    units = [
        {"id": f"U{at}", "type": name, "site": site, "service_rate": 1}
        for at, (name, site) in enumerate([("A", "far"), ("A", "far"), ("B", "near")])
    ]
    travel = {"travel_minutes": [[0]], "sites": ["near", "far"], "site_travel_minutes": [[1], [7]]}
    return core.load_system({"atoms": ["X"], "units": units, "call_types": [kind], **travel})


@pytest.mark.parametrize(("find", "error"), [(core.evaluate, 1e-9), (core.simulate, 0.01)])
def test_each_tier_is_an_erlang_loss_system_of_its_own(find, error):
    """Offered one erlang, two units lose 1/5 of the calls and one unit half of them."""
    found = find(service())
    assert found.workload == pytest.approx([0.4, 0.4, 0.5], abs=error)
    assert found.overall.right_type_share == pytest.approx(0.8, abs=error)
    assert found.overall.right_type_response == pytest.approx(7)
    served = 1 - found.overall.p_loss
    assert found.mean_travel == pytest.approx((0.5 + 7 * (served - 0.5)) / served, abs=6 * error)


def test_the_rule_in_words():
    assert service().call_types[0].rule.in_words() == ["one of each: A & B"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"tiers": [["A", "B"]]}, "two or more tiers"),
        ({"tiers": [["A"], ["A", "B"]]}, "no type in two"),
        ({"tiers": None, "preferences": [["U0", "U2"]]}, "no lists by district"),
        ({"units_needed": 3}, "each of 2 tiers, but “units_needed” is 3"),
        ({"at_base": True}, "only one unit"),
    ],
)
def test_a_rule_that_cannot_be_meant_is_refused(changes, message):
    with pytest.raises(InputError, match=message):
        service(**changes)


def test_arrays_and_changes_of_fleet_keep_the_rule():
    system = service()
    kind = core.CallType("arrest", core.DispatchRule([["A"], ["B"]], one_of_each=True))
    made = core.make_system([1], [[1], [7]], system.units, call_types=[kind], sites=system.sites)
    assert made.call_types == with_one_tier(system).call_types == system.call_types
    assert for_fleet(system.call_types[0], np.ones(1), system.units[2:]) == system.call_types[0]
