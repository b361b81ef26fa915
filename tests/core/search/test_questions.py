import math
from dataclasses import replace

import numpy as np
import pytest
from support.search import budget, every_placement, street, two_tiers
from support.small_services import published_case

from hypercube_ems import core
from hypercube_ems.core import Constraints
from hypercube_ems.core.dispatch.edits import with_nearest_first
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.search.fleet_size import fleet_size
from hypercube_ems.core.search.growth import demand_growth
from hypercube_ems.core.search.maintenance import maintenance
from hypercube_ems.core.search.moves import best_moves, suggest_move
from hypercube_ems.core.search.nearest import nearest_dispatch
from hypercube_ems.core.search.next_unit import next_unit
from hypercube_ems.core.search.per_head import PerHeadRule
from hypercube_ems.core.search.target import Target
from hypercube_ems.core.system import CallType

TOWN = two_tiers(5)
FREE = Constraints()


def erlang_loss(units, load):
    terms = [load**k / math.factorial(k) for k in range(units + 1)]
    return terms[-1] / sum(terms)


def test_the_best_one_two_and_three_moves_are_those_of_enumeration():
    placements = every_placement(TOWN)
    best = [
        min(p.mean_travel for s, p in placements.items() if sum(map(str.__ne__, s, "AAB")) <= most)
        for most in (1, 2, 3)
    ]
    plans = best_moves(TOWN, "mean_travel", FREE, budget(8))
    assert [plan.cost for plan in plans] == pytest.approx(best)
    assert all(len(plan.moves) <= most for most, plan in enumerate(plans, 1))
    # So small a search ends by itself, long before its time is up.
    assert suggest_move(TOWN, seconds=1e4).cost == pytest.approx(best[0])


def test_the_gain_of_a_further_unit_at_each_site_is_what_evaluating_it_gives():
    limits = Constraints(capacity={"A": 2}, unit_types={"E": ["basic"]}, allow_worse=True)
    found = next_unit(TOWN, "coverage", limits, budget(10))
    today = core.evaluate(TOWN).coverage
    assert [option.unit_type for option in found.by_type] == ["basic", "advanced"]
    for option, like, barred in zip(found.by_type, TOWN.units[1::-1], ("A", "AE")):
        fleets = [(*TOWN.units, replace(like, id="new", site=site)) for site in TOWN.sites]
        gains = [core.evaluate(replace(TOWN, units=units)).coverage - today for units in fleets]
        expected = np.where([site in barred for site in TOWN.sites], np.nan, gains)
        np.testing.assert_allclose(option.gains, expected, atol=1e-7)
        assert option.best.coverage == pytest.approx(today + np.nanmax(expected))


def test_sites_that_there_was_no_time_to_solve_are_estimated_and_marked():
    system = street(np.arange(10) * 2, np.linspace(0.02, 0.1, 10), "AB")
    (rough,), (full,) = (next_unit(system, "mean_travel", FREE, budget(n)).by_type for n in (5, 10))
    assert (rough.solved.sum(), full.solved.sum()) == (5, 10)
    np.testing.assert_allclose(rough.gains, full.gains, atol=0.1 * full.gains.max())
    assert rough.best.mean_travel == full.best.mean_travel


def test_no_room_for_a_further_unit_is_an_error():
    with pytest.raises(InputError, match="No site has room"):
        next_unit(street([0], [1], "A"), "coverage", Constraints(capacity={"A": 1}), budget())


def test_the_unit_far_from_all_calls_is_missed_least_and_fills_in_for_another():
    system = street([0, 10, 50], [0.2, 0.1, 0], "ABC")
    found = maintenance(system, "coverage", FREE, budget())
    assert [absence.unit.id for absence in found.absences] == ["U3", "U2", "U1"]
    without = core.evaluate(replace(system, units=system.units[1:])).coverage
    assert found.absences[-1].loss == pytest.approx(core.evaluate(system).coverage - without)
    rest = maintenance(system, "coverage", FREE, budget(), "U1").rest
    assert rest.moves == [("U3", "C", "A")]


def test_the_only_advanced_unit_is_never_the_one_to_spare():
    # Without it, its calls get a nearer basic unit, and mean travel falls.
    system = two_tiers(5).placed([int(two_tiers(5).travel.minutes.sum(axis=1).argmax()), 1, 2])
    last = maintenance(system, "mean_travel", FREE, budget(0)).absences[-1]
    assert (last.unit.type, last.irreplaceable) == ("advanced", True)
    assert last.loss < 0


def test_the_only_unit_on_a_list_cannot_be_spared():
    lists = ((("U1",), ("U2",)), (("U2",),))
    system = street([0, 1], [0.3, 0.01], "AB", rule=DispatchRule(preferences=lists))
    absences = maintenance(system, "coverage", FREE, budget(0)).absences
    assert [(a.unit.id, a.irreplaceable) for a in absences] == [("U1", False), ("U2", True)]
    with pytest.raises(InputError, match="Without U2"):
        maintenance(system, "coverage", FREE, budget(0), "U2")


@pytest.mark.parametrize("today", [1, 8])
def test_the_fleet_for_a_target_at_one_place_is_erlangs(today):
    needed = next(n for n in range(1, 20) if erlang_loss(n, 2.0) <= 0.1)
    found = fleet_size(street([0], [2.0], "A" * today), Target(0.9), FREE, budget(0), {"": 2})
    assert len(found.smallest.system.units) == needed
    sizes = [len(fleet.system.units) for fleet in found.curve]
    assert set(range(needed - 2, needed + 3)) <= set(sizes)
    expected = [1 - erlang_loss(size, 2.0) for size in sizes]
    assert [fleet.coverage for fleet in found.curve] == pytest.approx(expected, abs=1e-4)
    assert found.by_rule.coverage == pytest.approx(1 - erlang_loss(2, 2.0))


def test_each_type_gets_the_units_that_its_own_calls_need():
    plain = street([0], [1], "AA")
    system = replace(
        plain,
        units=tuple(replace(unit, type=name) for unit, name in zip(plain.units, "xy")),
        call_types=tuple(CallType(n, DispatchRule(((n,),)), standard_minutes=5) for n in "xy"),
        rates=np.array([[0.15], [1.0]]),
    )
    # Erlang's losses: 13% and 1% with one and two of x; 20% and 6.25% with two and three of y.
    for each_type, expected in ((True, "xxyyy"), (False, "xyyy")):
        found = fleet_size(system, Target(0.9, each_type), FREE, budget(0))
        assert "".join(sorted(unit.type for unit in found.smallest.system.units)) == expected


@pytest.mark.parametrize(
    ("today", "sites"),
    [("B", {"U1": "B", "New unit 1": "A"}), ("CABCA", {"U2": "A", "U3": "B"})],
)
def test_units_that_need_not_move_keep_their_names(today, sites):
    system = street([0, 10, 50], [0.05, 0.03, 0], today)
    smallest = fleet_size(system, Target(0.9), FREE, budget(1)).smallest.system
    found = {unit.id.replace("U5", "U2"): unit.site for unit in smallest.units}
    assert found == sites


def test_an_overloaded_fleet_is_grown_until_it_meets_the_target():
    # M/M/n at 2.5 erlangs: P(wait > 3 min) is 28% with four units, 11.5% with five, 4% with six.
    found = fleet_size(street([0], [2.5], "A", queue_capacity=None), Target(0.9), FREE, budget(0))
    assert (found.today, len(found.smallest.system.units)) == (None, 6)


def test_a_target_out_of_reach_or_out_of_room_is_told_apart():
    system = street([0, 30], [0.3, 0.1], "A")
    found = fleet_size(system, Target(0.9), Constraints(sites="A"), budget(0))
    assert (found.reachable, found.smallest, found.ceiling.tolist()) == (False, None, [[1, 0]])
    found = fleet_size(system, Target(0.9), Constraints(capacity={"A": 1, "B": 1}), budget(0))
    assert (found.reachable, found.smallest, found.out_of_room) == (True, None, True)


def test_the_per_head_rule_rounds_to_the_nearest_unit_and_gives_at_least_one():
    assert PerHeadRule("USB", 100_000, 150_000).units(2_500_000) == (17, 25)
    assert PerHeadRule("USA", 400_000, 450_000).units(120_000) == (1, 1)
    with pytest.raises(InputError, match="smaller first"):
        PerHeadRule("USB", 2, 1)


def test_growth_in_one_atom_follows_the_single_server_queue_until_it_overloads():
    system = street([0, 1], [0.5, 0.2], "A", queue_capacity=None)
    levels = demand_growth(system, [3, 1.5], "mean_response", FREE, budget(), atoms=["B"])
    assert [level.factor for level in levels] == [1, 1.5, 3]
    waits = [level.unmoved.overall.mean_wait for level in levels[:2]]
    assert waits == pytest.approx([60 * 0.7 / 0.3, 60 * 0.8 / 0.2], rel=1e-5)
    assert (levels[2].moved, levels[2].found.shortage.units) == (None, {"": 1})


def test_ouro_pretos_lists_become_the_published_nearest_unit_rule():
    current, nearest = (published_case(f"ouro-preto-{name}") for name in ("current", "nearest"))
    assert with_nearest_first(current).call_types == nearest.call_types
    found = nearest_dispatch(current)
    expected = core.evaluate(replace(current, call_types=nearest.call_types)).mean_travel
    within, across = found.alternatives.values()
    assert across.mean_travel < within.mean_travel == expected < found.today.mean_travel
    assert list(nearest_dispatch(nearest).alternatives) == ["across_tiers"]


def test_nearest_unit_dispatch_keeps_a_partial_backup():
    lists = ((("U2",), ("U1",)), (("U3",), ("U2",)), (("U2",), ("U3",)))
    system = street([0, 5, 12], [0.1] * 3, "ABC", rule=DispatchRule(preferences=lists))
    assert with_nearest_first(system).call_types[0].rule.k_nearest == 2
