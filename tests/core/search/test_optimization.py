import itertools
import json
from dataclasses import replace

import numpy as np
import pytest
from support.search import UNGUARDED, every_placement, street, two_tiers
from support.small_services import published_case

from hypercube_ems import core
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.hypercube import steady_state
from hypercube_ems.core.planning.budget import Budget, Effort
from hypercube_ems.core.search.optimization import best_placement

TOWN = two_tiers(1)


@pytest.fixture(scope="module")
def placements():
    return every_placement(TOWN)


def seven_units():
    """Large enough for the approximation to search and the exact model to confirm."""
    rng = np.random.default_rng(4)
    return street(rng.uniform(0, 30, 10), rng.uniform(0.1, 0.4, 10), "AAABBCC")


@pytest.mark.parametrize("factor", [1, 1.2, 1.3, 1.4])
def test_ouro_pretos_published_best_placement(factor):
    system = published_case("ouro-preto-nearest").with_demand_factor(factor)
    figures = core.optimize(system, iterations=3).to_dict()
    assert figures["sites"] == {"1": "1", "2": "4", "3": "2", "4": "1"}
    if factor == 1:
        assert figures["mean_travel"] == pytest.approx(13.5533, abs=5e-5)


def test_ouro_pretos_best_placement_from_the_worst_corner():
    system = published_case("ouro-preto-nearest").placed([5, 5, 5, 5])
    assert list(core.optimize(system, iterations=5).sites.values()) == ["1", "4", "2", "1"]


def outside_trips(performance):
    return np.average(performance.outside_share, weights=performance.calls_per_day)


@pytest.mark.parametrize(
    ("objective", "cost"),
    [
        ("mean_travel", lambda p: p.mean_travel),
        ("mean_response", lambda p: p.mean_response),
        ("coverage", lambda p: 1 - p.coverage),
        ("worst_atom", lambda p: p.by_atom.mean_response.max()),
        ("workload_balance", lambda p: p.to_dict()["workload_sd"]),
        ("outside_share", outside_trips),
        (core.Objective({"mean_travel": 1}, {"routine": 0}), lambda p: p.by_type.mean_travel[0]),
    ],
)
def test_each_objective_reaches_the_enumerated_optimum(placements, objective, cost):
    found = core.optimize(TOWN, objective, iterations=15, constraints=UNGUARDED)
    assert cost(found.performance) == pytest.approx(min(map(cost, placements.values())))
    assert found.cost == pytest.approx(cost(found.performance))


def test_a_mix_weighs_each_measure_relative_to_today(placements):
    today = core.evaluate(TOWN)

    def mix(p):
        return (3 * p.mean_travel / today.mean_travel + p.workload.std() / today.workload.std()) / 4

    found = core.optimize(TOWN, {"mean_travel": 3, "workload_balance": 1}, iterations=15)
    assert found.cost == pytest.approx(min(map(mix, placements.values())))
    assert found.cost_before == pytest.approx(1)


@pytest.mark.parametrize(
    "options", [{"variant": "reduced", "iterations": 400}, {"improvement": "best", "iterations": 5}]
)
def test_the_variants_reach_the_enumerated_optimum(placements, options):
    best = min(p.mean_travel for p in placements.values())
    assert core.optimize(TOWN, **options).performance.mean_travel == pytest.approx(best)


@pytest.mark.parametrize("seed", [2, 3, 4])
def test_other_seeded_towns_reach_the_enumerated_optimum(seed):
    town = two_tiers(seed)
    best = min(p.mean_travel for p in every_placement(town).values())
    found = core.optimize(town, iterations=8, seed=seed, constraints=UNGUARDED)
    assert found.cost == pytest.approx(best)


def test_a_seed_and_an_iteration_budget_repeat_exactly_with_evaluates_figures():
    system = seven_units()
    first, second = (core.optimize(system, seconds=s, seed=7, iterations=2) for s in (0, 99))
    figures = first.to_dict()
    assert json.dumps(figures) == json.dumps(second.to_dict())
    assert (first.search_method, figures["method"]) == ("approximate", "exact")
    assert core.evaluate(system.moved(figures["sites"])).to_dict().items() <= figures.items()
    assert figures["before"] == core.evaluate(system).to_dict()
    values = [point["value"] for point in figures["history"]]
    assert values == sorted(values, reverse=True)
    assert figures["value"] < figures["value_before"]


def test_the_time_limit_holds_on_a_clock_that_counts_its_readings():
    ticks = itertools.count()
    effort = Effort(seconds=60, clock=lambda: next(ticks))
    found = best_placement(seven_units(), "mean_travel", core.Constraints(), Budget(effort))
    assert found.cost < found.cost_before
    assert 40 < next(ticks) < 75


def test_with_no_time_or_nothing_to_gain_nothing_moves():
    assert core.optimize(TOWN, seconds=0).moves == []
    best = core.optimize(TOWN, iterations=5).system
    assert core.optimize(best, iterations=5, seed=3).moves == []


def test_stopping_keeps_the_best_so_far():
    texts = set()
    progress = core.Progress(lambda _, text: texts.add(text), lambda: len(texts) > 2)
    found = core.optimize(seven_units(), seconds=1e6, progress=progress)
    assert found.stopped
    assert found.performance.mean_travel < found.before.mean_travel
    assert "stopped" in found.notes[0]


def test_like_units_move_as_few_and_as_short_a_way_as_possible():
    system = street([0, 1, 20, 40, 41], [0, 0.1, 0.1, 0.1, 0], "ECA")
    assert core.optimize(system, iterations=5).moves == [("U1", "E", "D"), ("U3", "A", "B")]


def test_leaving_calls_with_no_listed_unit_does_not_win():
    # At A the unit would serve A alone, in one minute.
    system = street([0, 5, 10], [0.3, 0.01, 0.01], "B", rule=DispatchRule(max_travel_minutes=6))
    assert core.evaluate(system.moved({"U1": "A"})).mean_travel < core.evaluate(system).mean_travel
    assert core.optimize(system, iterations=5).moves == []


def calibrated(system):
    return replace(system, units=tuple(replace(u, travel_in_service=1.0) for u in system.units))


def test_a_placement_that_overloads_the_queue_does_not_win_and_is_escaped():
    # From B a call takes 60 - 1 + 31 minutes, and 0.8 such calls an hour are too many.
    system = calibrated(street([0, 30], [0.8, 0], "A", queue_capacity=None))
    assert core.optimize(system, "workload_balance", iterations=5).sites == {"U1": "A"}
    found = core.optimize(system.moved({"U1": "B"}), iterations=5)
    assert (found.sites, found.to_dict()["before"]) == ({"U1": "A"}, None)


def test_a_fleet_that_no_placement_relieves_is_placed_as_if_calls_were_lost():
    system = calibrated(street([0, 30], [1.6, 0], "B", queue_capacity=None))
    figures = core.optimize(system, iterations=5).to_dict()
    assert (figures["sites"], figures["units_short"]) == ({"U1": "A"}, {"": 1})
    assert figures["p_loss"] == pytest.approx(1.6 / 2.6)
    assert "1 unit short" in figures["notes"][-1]


def test_lists_given_outright_stay_and_a_note_says_so():
    system = published_case("bage").moved({"2": "3", "3": "1"})
    found = core.optimize(system, iterations=5)
    assert found.cost == pytest.approx(min(p.mean_travel for p in every_placement(system).values()))
    assert "do not follow a unit that moves" in found.to_dict()["notes"][-1]


@pytest.mark.parametrize(
    ("system", "options", "cause"),
    [
        (TOWN, {"objective": "speed"}, "“speed”, which is unknown"),
        (TOWN, {"objective": {"coverage": 0}}, "Nothing counts"),
        (TOWN, {"objective": {"coverage": -1}}, "0 or more"),
        (TOWN, {"seconds": float("nan")}, "0 or more"),
        (TOWN, {"seed": None}, "whole number"),
        (TOWN, {"threshold": 0}, "above zero"),
        (TOWN, {"variant": "deep"}, "variant"),
        (replace(TOWN, travel=None), {}, "no travel times"),
        (
            street([0], [1], "A", standard=None),
            {"objective": "coverage"},
            "Without a response standard",
        ),
    ],
)
def test_bad_input_is_named(system, options, cause):
    with pytest.raises(InputError, match=cause):
        core.optimize(system, **options)


def test_a_threshold_gives_coverage_its_standard():
    system = street([0, 10], [0.1, 0.4], "A", standard=None)
    found = core.optimize(system, "coverage", threshold=2, iterations=1)
    assert found.sites == {"U1": "B"}
    assert found.performance.coverage == pytest.approx(0.8 / 1.5)  # near, and the unit is free


def test_a_fleet_that_leaves_one_station_is_judged_as_evaluate_would_judge_it(monkeypatch):
    """Together the units have 11 states, and spread out 1,024: here, too many for “auto”."""
    size = steady_state.exact_size
    monkeypatch.setattr(
        steady_state, "exact_size", lambda s: replace(size(s), seconds=size(s).states / 100)
    )
    system = street(np.arange(10) * 5, [0.1] * 10, "A" * 10)
    found = core.optimize(system, iterations=1)
    assert (found.before.method, found.performance.method) == ("exact", "approximate")
    assert found.performance.to_dict() == core.evaluate(found.system).to_dict()
