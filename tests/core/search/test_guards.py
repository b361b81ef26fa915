"""No advice that makes the service worse, and no refusal for an overloaded one."""

from dataclasses import replace

import numpy as np
import pytest
from support.search import UNGUARDED, budget, every_placement, street, two_tiers

from hypercube_ems import core
from hypercube_ems.core import Constraints
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.search.fleet_size import fleet_size
from hypercube_ems.core.search.maintenance import maintenance
from hypercube_ems.core.search.shortage import shortage_of
from hypercube_ems.core.search.target import Target
from hypercube_ems.core.system import CallType, Unit


def no_worse(plan, today):
    """The tolerances as the manual states them."""
    new, old = plan.by_type, today.by_type
    return (
        plan.overall.p_loss <= today.overall.p_loss + 0.001
        and plan.mean_response <= today.mean_response * 1.01
        and plan.coverage >= today.coverage - 0.005
        and (new.coverage >= old.coverage - 0.005).all()
        and not (new.right_type_share < old.right_type_share - 0.005).any()
        and not (new.right_type_response > old.right_type_response * 1.01).any()
    )


@pytest.mark.parametrize(("seed", "aim"), [(1, "coverage"), (2, "mean_travel"), (4, "mean_travel")])
def test_the_plan_is_the_best_of_those_that_are_no_worse_than_today(seed, aim):
    town = two_tiers(seed)
    today, plans = core.evaluate(town), list(every_placement(town).values())

    def cost(plan):
        return 1 - plan.coverage if aim == "coverage" else plan.mean_travel

    found = core.optimize(town, aim, iterations=10)
    assert found.cost == pytest.approx(min(cost(p) for p in plans if no_worse(p, today)))
    assert found.cost > min(map(cost, plans)) + 1e-3
    assert found.to_dict()["worse"] == []


def test_shorter_trips_are_not_bought_with_lost_calls_unless_that_is_allowed():
    # Each call asks only its nearest units, so the losses are Erlang's.
    system = street([0, 3], [0.6, 0.4], "AA", rule=DispatchRule(k_nearest=1))
    assert core.optimize(system, iterations=3).moves == []
    (lost, *_) = core.optimize(system, iterations=3, constraints=UNGUARDED).to_dict()["worse"]
    assert (lost["measure"], lost["before"]) == ("p_loss", pytest.approx(0.2))
    assert lost["after"] == pytest.approx(0.6 * 0.6 / 1.6 + 0.4 * 0.4 / 1.4)


TOWN = street([0, 2, 4, 9, 12], [0.3, 0.25, 0.2, 0.03, 0.02], "EEE")


@pytest.mark.parametrize(
    ("floor", "keeps_to"),
    [
        ({"min_atom_coverage": 0.4}, lambda p: p.by_atom.coverage.min() >= 0.4),
        ({"max_atom_minutes": 7}, lambda p: p.by_atom.mean_response.max() <= 7),
    ],
)
def test_a_floor_for_the_districts_holds_and_its_price_is_known(floor, keeps_to):
    plans = list(every_placement(TOWN).values())
    found = core.optimize(TOWN, iterations=10, constraints=Constraints(**floor))
    assert found.cost == pytest.approx(min(p.mean_travel for p in plans if keeps_to(p)))
    assert found.unfloored.mean_travel == pytest.approx(min(p.mean_travel for p in plans))
    assert found.unfloored.mean_travel < found.cost
    assert found.to_dict()["floors"][0]["met"]


def test_a_floor_out_of_reach_gives_the_closest_plan_and_says_so():
    found = core.optimize(TOWN, iterations=3, constraints=Constraints(min_atom_coverage=0.99))
    assert not found.to_dict()["floors"][0]["met"]
    assert no_worse(found.performance, found.before)


@pytest.mark.parametrize(
    ("floor", "message"),
    [
        ({"min_atom_coverage": 60}, "from 0 to 1"),
        ({"max_atom_minutes": -1}, "above 0"),
        ({"min_right_type_share": 0.5}, "no “right type”"),
    ],
)
def test_a_floor_that_makes_no_sense_is_refused(floor, message):
    with pytest.raises(InputError, match=message):
        core.optimize(TOWN, iterations=0, constraints=Constraints(**floor))


def far_advanced_units(advanced, basic):
    """They may stand only at B, too far to be in time, and all calls come from A."""
    plain = street([0, 20], [1, 0], "A")
    units = [Unit(f"A{n}", 1.0, "B", "advanced") for n in range(advanced)]
    units += [Unit(f"B{n}", 1.0, "A", "basic") for n in range(basic)]
    kinds = (
        CallType("urgent", DispatchRule((("advanced",), ("basic",))), standard_minutes=4),
        CallType("routine", DispatchRule((("basic",),)), standard_minutes=4),
    )
    system = replace(
        plain, units=tuple(units), call_types=kinds, rates=np.array([[0.5, 0], [1, 0]])
    )
    return system, Constraints(unit_types={"A": ["basic"], "B": ["advanced"]})


def test_an_advanced_unit_is_not_the_one_missed_least_although_coverage_rises_without_it():
    system, limits = far_advanced_units(2, 3)
    found = maintenance(system, "coverage", limits, budget(0))
    assert found.absent.unit.type == "basic"
    assert found.absences[-1].loss < 0
    lifted = maintenance(system, "coverage", replace(limits, allow_worse=True), budget(0))
    assert lifted.absent.unit.type == "advanced"


def test_fleet_size_gives_advanced_units_away_only_under_a_lower_floor():
    # One advanced unit takes 2/3 of the urgent calls, and two 12/13: Erlang's loss at 0.5.
    system, limits = far_advanced_units(2, 6)
    target = Target(0.57, each_type=False)
    kept = fleet_size(system, target, limits, budget(0))
    assert kept.units == {"advanced": 2, "basic": 3}
    assert kept.smallest.overall.right_type_share == pytest.approx(12 / 13)
    lower = fleet_size(system, target, replace(limits, min_right_type_share=0.6), budget(0))
    assert lower.units == {"advanced": 1, "basic": 2}
    assert "right_type_share" in [setback.key for setback in lower.setbacks]


@pytest.mark.parametrize(("dear", "cheap"), ["xy", "yx"])
def test_types_that_do_the_same_are_exchanged_for_the_cheaper(dear, cheap):
    # Erlang's loss at 2 erlangs is 9.5% with four units.
    plain = street([0], [2.0], "AAAA")
    system = replace(plain, units=tuple(replace(u, type=t) for u, t in zip(plain.units, "xxyy")))
    found = core.fleet_size(system, 0.89, iterations=0, costs={dear: 3, cheap: 2})
    assert found.units == {dear: 1, cheap: 3}
    assert found.cost_of(found.smallest) == 9


def test_costs_are_for_every_type_or_none():
    with pytest.raises(InputError, match="cost for “basic”"):
        core.fleet_size(two_tiers(1), costs={"advanced": 900_000})


def test_a_fleet_that_the_simulator_finds_short_is_not_the_answer():
    def busier(system, _):
        return core.simulate(system.with_demand_factor(1.2), 20_000)

    # Four units lose 9.5% at 2 erlangs. At 2.4 they lose 13.9%, and five 6.2%.
    system = street([0], [2.0], "AAA")
    found = fleet_size(system, Target(0.9), Constraints(), budget(0), simulator=busier)
    assert found.units == {"": 5}
    assert found.simulated.coverage == pytest.approx(0.938, abs=0.01)
    assert dict(zip(found.size_table()["units"], found.meets))[4] is False


def test_fleet_size_shows_what_a_floor_for_the_districts_takes():
    system = street([0, 30], [0.1, 0.002], "A")
    limits = Constraints(min_atom_coverage=0.5)
    found = core.fleet_size(system, 0.85, iterations=1, constraints=limits)
    assert [unit.site for unit in found.smallest.system.units] == ["A", "B"]
    assert len(found.unfloored.workload) == 1


def overloaded():
    """7.5 erlangs of routine calls for two basic units. The urgent calls have units enough."""
    system, _ = far_advanced_units(2, 2)
    kinds = (
        replace(system.call_types[0], rule=DispatchRule((("advanced",),))),
        system.call_types[1],
    )
    rates = np.array([[0.5, 0], [7.5, 0]])
    return replace(system, call_types=kinds, rates=rates, queue_capacity=None)


def test_the_shortage_is_the_load_less_the_units_of_the_type_that_bears_it():
    assert shortage_of(overloaded()).units == {"basic": 6}
    assert shortage_of(overloaded().with_demand_factor(1000)).units == {}


def test_the_next_unit_of_an_overloaded_fleet_is_of_the_type_that_it_lacks():
    found = core.next_unit(overloaded(), iterations=2)
    assert next(iter(found.best_sites.items())) == ("basic", "A")
    assert found.shortage.units == {"basic": 6}


def test_maintenance_has_an_answer_where_no_unit_can_be_spared():
    system = street([0, 30], [1.5, 0], "AB", queue_capacity=None)
    found = maintenance(system, "coverage", Constraints(), budget(0))
    assert found.before.overall.p_loss == 0
    assert (found.absent.unit.id, found.rest.shortage.units) == ("U2", {"": 1})


def test_a_stop_before_the_floor_is_reached_still_delivers_the_best_so_far():
    reports = []
    progress = core.Progress(lambda *_: reports.append(1), lambda: len(reports) > 1)
    town = street(np.arange(8) * 3, [0.2] * 8, "AAAAAA")
    limits = Constraints(min_atom_coverage=0.3)
    found = core.optimize(town, iterations=50, constraints=limits, progress=progress)
    assert (found.stopped, found.cost < found.cost_before) == (True, True)


def test_a_fleet_that_misses_the_floor_for_the_districts_is_no_answer():
    system = street([0, 30], [0.1, 0.002], "A")
    limits = Constraints(sites=["A"], max_atom_minutes=5)
    found = core.fleet_size(system, 0.85, iterations=0, constraints=limits)
    assert (found.units, len(found.unfloored.workload)) == (None, 1)
