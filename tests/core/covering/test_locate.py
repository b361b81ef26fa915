"""A street of five places 2 minutes apart, with 1, 2, 3, 4 and 6 calls in a hundred hours."""

import json
import math
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from support.marks import needs_solver

from hypercube_ems import core
from hypercube_ems.core.covering.by_unit_type import by_unit_type
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.planning.budget import Budget, Effort
from hypercube_ems.core.search.optimization import best_placement
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import Travel

PLACES = tuple("abcde")
RATES = np.array([[1, 2, 3, 4, 6]]) / 100
CASES = Path(core.__file__).parents[1] / "resources" / "cases"


def street(count=1, **changes):
    minutes = 2.0 * abs(np.arange(5)[:, None] - np.arange(5))
    fleet = tuple(Unit(f"u{n}", 1.0, "a") for n in range(count))
    system = System(PLACES, PLACES, fleet, (CallType("all"),), RATES, Travel(minutes, minutes))
    return replace(system, **changes)


def two_tiers():
    kinds = (
        CallType("grave", DispatchRule((("A",), ("B",))), standard_minutes=4),
        CallType("mild", DispatchRule((("B",),)), standard_minutes=2),
    )
    units = (Unit("A", 1.0, "a", "A"), Unit("B", 1.0, "a", "B"))
    return street(units=units, call_types=kinds, rates=np.vstack([RATES, RATES[:, ::-1]]))


@needs_solver
def test_the_result_is_plain_json_with_sites_and_objective():
    found = json.loads(json.dumps(core.locate(street(), model="mclp", threshold=2).to_dict()))
    assert (found["sites"], found["status"], found["gap"]) == ({"u0": "d"}, "optimal", 0)
    assert (found["objective"], found["paper_coverage"]) == pytest.approx((0.13, 13 / 16))


def test_the_median_and_the_centre_need_no_standard():
    median, centre = (core.locate(street(), model) for model in ("p-median", "p_center"))
    assert (median.sites, median.objective) == ({"u0": "d"}, pytest.approx(0.32))
    assert (centre.sites, centre.objective) == ({"u0": "c"}, 4)
    assert median.to_dict()["paper_coverage"] is None


def test_set_up_and_unsure_trips_shorten_the_reach():
    slow_start = street(call_types=(CallType("all", setup_minutes=0.5),))
    assert core.locate(slow_start, threshold=2).objective == pytest.approx(0.06)
    unsure = street(travel=replace(street().travel, spread=0.3))
    needed = 2 * (1 + 1.2816 * math.sqrt(math.exp(0.3**2) - 1))
    within = [core.locate(unsure, threshold=needed + d, certainty=0.9) for d in (-0.01, 0.01)]
    assert [found.objective for found in within] == pytest.approx([0.06, 0.13])


def test_each_unit_type_covers_its_own_calls_by_its_own_standard():
    found = core.locate(two_tiers(), "fleet_ict")
    assert (found.sites, found.objective) == ({"A": "c", "B": "b"}, pytest.approx(0.16 + 0.13))


def test_unit_types_keep_to_the_sites_that_take_them():
    limits = core.Constraints(unit_types={"b": ["A"], "c": ["B"]})
    found = core.locate(two_tiers(), "fleet_ict", constraints=limits)
    assert (found.sites, found.objective) == ({"A": "d", "B": "a"}, pytest.approx(0.15 + 0.10))


def test_a_plans_figures_by_unit_type():
    """B serves the mild calls, and the grave ones only when A is busy."""
    found = core.locate(replace(two_tiers(), queue_capacity=0), "fleet_ict")
    performance = core.evaluate(found.system)
    first, second = by_unit_type(found, performance)
    assert (first[:4], second[:4]) == (("A", 1, 1, 0), ("B", 1, 1, 0))
    assert (first.paper_coverage, second.paper_coverage) == pytest.approx((1, 13 / 16))
    assert first.workload == pytest.approx(0.16 / 1.16)
    assert second.coverage == pytest.approx(13 / 16 * (1 - second.workload))


def test_the_search_keeps_to_the_room_for_one_type():
    """Every call is at e, where there is room for one B beside any number of A."""
    units = tuple(Unit(f"{name}{n}", 1.0, "ab"[n], name) for name in "AB" for n in range(2))
    system = street(units=units, rates=np.array([[0, 0, 0, 0, 1.0]]))
    limits = core.Constraints(type_capacity={"B": {"e": 1}})
    found = best_placement(system, "mean_travel", limits, Budget(Effort(iterations=2)))
    assert sorted((u.type, u.site) for u in found.system.units) == list(zip("AABB", "eede"))


def test_a_site_may_have_no_room_for_one_type():
    limits = core.Constraints(type_capacity={"B": {"b": 0}})
    found = core.locate(two_tiers(), by_type=True, constraints=limits)
    assert (found.sites, found.objective) == ({"A": "c", "B": "a"}, pytest.approx(0.16 + 0.10))


def test_a_call_that_takes_one_of_each_type_keeps_one_of_each_busy():
    both = CallType("grave", DispatchRule((("A",), ("B",)), one_of_each=True), 1, 2)
    system = two_tiers()
    system = replace(system, call_types=(both, system.call_types[1])).with_standard(8)
    found = core.locate(system, "mexclp", by_type=True)
    assert found.objective == pytest.approx(0.16 * (1 - 0.16) + 0.16 * (1 - 0.32))


def test_a_pinned_unit_stays_and_a_fixed_base_counts():
    pinned = core.locate(street(2), threshold=1, constraints=core.Constraints(pinned=["u1"]))
    assert pinned.sites == {"u0": "e", "u1": "a"}
    fixed = core.locate(street(2), threshold=1, fixed=["b"], forbidden=["e"], max_bases=2)
    assert fixed.bases == ("b", "d")


def test_a_lone_name_is_one_base():
    names = ("a", "b", "ab", "d", "e")
    assert core.locate(street(atoms=names, sites=names), threshold=1, fixed="ab").bases == (
        "ab",
        "e",
    )


def test_a_bound_of_no_minutes_is_no_bound():
    assert core.locate(street(), "p_centre", seconds=0).status == "no_bound"


def test_the_fleet_may_have_another_size():
    assert core.locate(street(), threshold=1, units=3).bases == ("c", "d", "e")
    assert list(core.locate(street(4), threshold=1, units={"": 1}).sites.values()) == ["e"]
    for today in (1, 4):
        fewest = core.locate(street(today), "lscp", threshold=2)
        assert fewest.objective == len(fewest.sites) == 2
        assert core.evaluate(fewest.system).coverage > 0.8


def test_of_equal_plans_the_one_with_fewer_bases_and_todays_station_wins():
    spread_out = street(3).moved({"u1": "d", "u2": "e"})
    assert core.locate(spread_out, threshold=6).bases == ("d",)


def test_crews_end_the_cycle_where_they_began():
    """Two units that serve a and b, then a and c, then b and c, would change places each day."""
    wanted = ([1, 1, 0, 0, 0], [1, 0, 1, 0, 0], [0, 1, 1, 0, 0])
    apart = 2.0 * (1 - np.eye(5))
    system = street(
        2, travel=Travel(apart, apart), call_types=(CallType("all", standard_minutes=1),)
    )
    periods = {str(n): (8, replace(system, rates=np.array([r]) / 10)) for n, r in enumerate(wanted)}
    found = core.locate(system, periods=periods)
    assert found.coverage == pytest.approx(1)
    assert [sorted(sites.values()) for sites in found.sites_by_period.values()] == [
        ["a", "b"],
        ["a", "c"],
        ["b", "c"],
    ]
    assert len(found.relocations) == 4


def test_unreachable_atoms_are_named_with_the_standard_that_would_do():
    with pytest.raises(core.Infeasible, match="d, e") as caught:
        core.locate(street(), "lscp", threshold=2, forbidden=["c", "d", "e"])
    assert (caught.value.unreachable, caught.value.least_standard) == (("d", "e"), 6)
    assert core.locate(street(), threshold=2, forbidden=["c", "d", "e"]).unreachable == ("d", "e")


def test_a_site_with_no_room_reaches_nothing():
    with pytest.raises(core.Infeasible) as caught:
        core.locate(street(), "lscp", 1, constraints=core.Constraints(capacity={"c": 0}))
    assert (caught.value.unreachable, caught.value.least_standard) == (("c",), 2)


def test_a_fleet_too_small_to_reach_everywhere_learns_the_least_standard_and_fleet():
    with pytest.raises(core.Infeasible) as caught:
        core.locate(street(), "relocation", threshold=2)
    assert (caught.value.least_standard, caught.value.least_units) == (4, 2)


def test_a_fleet_too_busy_to_be_reliable_learns_the_least_fleet():
    # 1.6 erlangs: (1.6 / 3)³ = 0.15 and (1.6 / 4)⁴ = 0.03.
    with pytest.raises(core.Infeasible) as caught:
        core.locate(street(2, rates=10 * RATES), "malp1", threshold=8)
    assert caught.value.least_units == 4


def test_too_few_bases_are_told_from_too_little_room():
    limits = core.Constraints(capacity=dict.fromkeys(PLACES, 2))
    with pytest.raises(core.Infeasible, match="Allow 3") as caught:
        core.locate(street(5), threshold=2, constraints=limits, max_bases=2)
    assert caught.value.least_bases == 3
    with pytest.raises(core.Infeasible, match="one unit of each type"):
        core.locate(street(6), "fleet_ict", threshold=2, place_all=True)


def test_units_for_which_the_bases_have_no_room_are_left_out_and_named():
    fleet = street(3).moved({"u1": "e", "u2": "b"})
    found = core.locate(fleet, "fleet_ict", threshold=1, max_bases=1)
    assert (found.sites, found.to_dict()["left_out"]) == ({"u1": "e"}, ["u0", "u2"])
    assert "u0, u2" in found.notes[0]
    assert found.objective == pytest.approx(0.06)
    assert len(core.evaluate(found.system).workload) == 1
    pinned = core.Constraints(pinned=["u0"])
    assert core.locate(fleet, "fleet_ict", 1, max_bases=1, constraints=pinned).sites == {"u0": "a"}


def test_a_plan_knows_whether_it_leaves_some_calls_with_no_unit():
    """There is room for one unit. Mild calls ask only B, and grave ones fall back on it."""
    limits = {"max_bases": 1, "constraints": core.Constraints(capacity=dict.fromkeys(PLACES, 1))}
    for factor, left_out in ((1, "B"), (2, "A")):
        system = replace(two_tiers(), rates=two_tiers().rates * [[1], [factor]])
        found = core.locate(system, "fleet_ict", **limits)
        assert (found.left_out, found.leaves_calls_unserved) == ((left_out,), left_out == "B")


def test_units_that_add_nothing_are_placed_where_there_is_room():
    found = core.locate(street(3), "fleet_ict", threshold=8)
    assert (len(found.sites), found.left_out, found.notes) == (3, (), ())


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"model": "best"}, "no model"),
        ({"threshold": None}, "needs a response standard"),
        ({"threshold": math.nan}, "above zero"),
        ({"reliability": 90}, "reliability"),
        ({"relocation_cost": -1}, "relocating"),
        ({"fixed": ["z"]}, "do not exist"),
        ({"fixed": ["a"], "forbidden": ["a"]}, "both fixed and forbidden"),
        ({"fixed": ["a", "b"], "max_bases": 1}, "are fixed"),
        ({"forbidden": PLACES}, "No site is left"),
        ({"units": 0}, "whole number"),
        ({"units": {"van": 2}}, "no unit of type"),
        ({"constraints": core.Constraints(max_moves=1)}, "cannot limit"),
        ({"constraints": core.Constraints(min_atom_coverage=0.5)}, "floors"),
        ({"periods": {"night": (0, street())}}, "night"),
    ],
)
def test_bad_settings_are_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        core.locate(street(), **{"threshold": 2, **arguments})


@pytest.mark.parametrize("path", sorted(CASES.glob("*.json")), ids=lambda path: path.stem)
def test_the_published_services_can_be_located_or_say_why_not(path):
    system = core.load_system(path)
    if system.travel is None:
        with pytest.raises(InputError, match="no travel times"):
            core.locate(system, threshold=8)
        return
    found = core.locate(system, "p_median")
    rates = system.rates[[not kind.at_base for kind in system.call_types]].sum(axis=0)
    assert found.objective == pytest.approx(rates @ found.system.unit_minutes.min(axis=0))
    assert found.objective <= rates @ system.unit_minutes.min(axis=0) + 1e-9
