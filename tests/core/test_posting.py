"""Where free units should wait, in towns small enough to work out by hand."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from support.simulated import line_study

from hypercube_ems import core
from hypercube_ems.core.posting.estimate import Estimate, Rings

# West has three calls in four, and is out of reach from East.
RATES = (0.3, 0.1)


def loss_by_definition(losses, free, order, q):
    """Every pattern of empty posts; a call that finds them all empty gets the worst post's loss."""
    total = 0.0
    for count, share in enumerate(free, 1):
        for filled in product([True, False], repeat=count):
            chance = np.prod([1 - q if each else q for each in filled])
            posts = [post for post, each in zip(order, filled) if each]
            got = losses[posts].min(axis=0) if posts else losses.max(axis=0)
            total += share * chance * (got - losses.min(axis=0)).sum()
    return total


@pytest.mark.parametrize("seed", range(4))
def test_the_cheap_model_finds_the_list_that_enumeration_does(seed):
    losses = np.random.default_rng(seed).random((4, 6))
    free, room = np.array([0.1, 0.3, 0.6]), np.array([1, 2, 1, 2])
    model = Estimate(Rings.of(losses), free, room, np.array(0.3))
    orders = [o for o in product(range(4), repeat=3) if (np.bincount(o, None, 4) <= room).all()]
    expected = {order: loss_by_definition(losses, free, order, 0.3) for order in orders}
    assert [model.loss(order) for order in orders] == pytest.approx([*expected.values()], rel=1e-5)
    assert model.improved(model.greedy()) == min(expected, key=expected.get)


def test_the_last_free_unit_waits_where_most_calls_are():
    found = core.best_move_up(line_study("EE", RATES), "list", iterations=1)
    assert sorted(unit.site for unit in found.fixed.scenario.units) == ["E", "W"]
    assert [own.posts for own in found.best.rules.lists] == [("W", "E")]
    assert found.best.rules.moves_waiting_units
    assert found.is_worth_it
    # In M/M/2 at a load of 0.4, calls find none busy 2/3 of the time and one 4/15. With moves that
    # took no time, they would then be in time always and three times in four.
    assert 0.8 < found.performance.coverage < 2 / 3 + 0.75 * 4 / 15 + 0.02
    assert found.today.performance.coverage < 0.3
    assert found.fixed.moves_a_shift == 0 < found.best.moves_a_shift


def test_a_lone_unit_gains_nothing_and_the_run_repeats_exactly():
    first, again = (core.best_move_up(line_study("W", RATES), iterations=0) for _ in range(2))
    assert not first.is_worth_it
    assert first.notes == []
    assert first.recommended is first.fixed is first.today
    assert first.to_dict() == again.to_dict()


def test_without_a_standard_the_aim_is_the_mean_response_and_room_is_kept():
    study = line_study("WWE", (0.3, 0.01))
    today = study.scenario()
    kinds = (replace(today.call_types[0], standard_minutes=None),)
    study = study.with_scenario(replace(today, call_types=kinds))
    study = replace(study, sites=(replace(study.sites[0], capacity=2), study.sites[1]))
    limits = core.Constraints(pinned=["U0"])
    found = core.best_move_up(study, iterations=0, constraints=limits)
    assert (found.key, found.dmexclp) == ("mean_response", None)
    assert found.best.rules.lists[0].posts == ("W", "E")
    assert [unit.pinned for unit in found.best.scenario.units] == [True, False, False]


def test_a_stopped_search_keeps_its_best_and_says_how_little_it_was_checked():
    said = []
    progress = core.Progress(lambda _, text: said.append(text), lambda: "Trying DMEXCLP" in said)
    found = core.best_move_up(line_study("WE", RATES), iterations=2, progress=progress)
    assert found.stopped
    assert found.listed.rules.lists[0].posts == ("W", "E")
    assert f"checked on only {found.calls:,} calls" in found.notes[0]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"most_moves_a_shift": 0}, "The most moves a shift"),
        ({"longest_move_minutes": 9}, "The longest move, 9.0 min, .* about 10.0 min"),
        ({"longest_move_minutes": -1}, "The longest move must"),
        ({"shift_hours": 0}, "The length of a shift"),
        ({"constraints": core.Constraints(pinned=["U0", "U1"])}, "Every unit is pinned"),
    ],
)
def test_an_impossible_limit_is_named(arguments, message):
    with pytest.raises(core.HypercubeError, match=message):
        core.best_move_up(line_study("WE", RATES), **arguments)


def test_limits_on_sites_that_moving_units_would_not_keep_are_refused():
    study = line_study("WE", RATES)
    limits = core.Constraints(capacity={study.sites[0].id: 1})
    with pytest.raises(core.HypercubeError, match="sites themselves have"):
        core.best_move_up(study, constraints=limits, iterations=0)
