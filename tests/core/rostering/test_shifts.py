"""The choice of shifts against enumeration, with Erlang's formula for the worth."""

from itertools import product
from math import factorial

import numpy as np
import pytest

from hypercube_ems.core.covering.milp.process import Solver
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.progress import SILENT
from hypercube_ems.core.rostering.choice import Choice, searched
from hypercube_ems.core.rostering.program import solved
from hypercube_ems.core.rostering.terms import Limits, Terms, Turn
from hypercube_ems.core.rostering.vehicles import duties_of

MOST, PRICE = 5, 0.003
LOADS = np.tile(1.6 + 1.2 * np.sin((np.arange(24) - 9) * np.pi / 12), 7)


def waits(units, load):
    """Erlang's C formula, which is not concave where the units cannot keep up."""
    if units <= load:
        return 1.0
    queue = load**units / factorial(units) * units / (units - load)
    return queue / (queue + sum(load**k / factorial(k) for k in range(units)))


LATE = np.array([[a * waits(n, a) for n in range(MOST + 1)] for a in LOADS]) / LOADS.sum()


def limits_of(terms):
    return Limits.of(terms, [""], np.full((1, 168), 3), np.array([MOST]), np.ones(168, bool))


def cost_by_hand(turns, crews, budget):
    day = [sum(n for t, n in zip(turns, crews) if (h - t.start) % 24 < t.length) for h in range(24)]
    if min(day) < 1 or max(day) > MOST or 7 * sum(day) > budget:
        return np.inf
    starts = {turn.start for turn, count in zip(turns, crews) if count}
    return LATE[np.arange(168), day * 7].sum() + PRICE * len(starts)


@pytest.mark.parametrize("budget", [336, 504])
def test_the_solver_matches_enumeration_and_the_fallback_comes_near(budget):
    terms = Terms([8, 12], [7, 11, 19], ["Mon-Sun"], unit_hours=budget)
    turns = terms.turns
    best = min(cost_by_hand(turns, crews, budget) for crews in product(range(5), repeat=6))
    choice = Choice(turns, limits_of(terms), LATE[None, None], np.empty(0), PRICE)
    assert cost_by_hand(turns, searched(choice, 0, SILENT)[0].tolist(), budget) < 1.1 * best
    with Solver() as solver:
        if solver.available:
            crews = solved(choice, solver, 60, SILENT)[0][0].tolist()
            assert cost_by_hand(turns, crews, budget) == pytest.approx(best, abs=1e-4)


def test_a_sunday_night_shift_keeps_its_vehicle_on_monday_morning():
    night, early, late = Turn(19, 12, (6,)), Turn(6, 8, (0,)), Turn(7, 8, (0,))
    assert len(duties_of({night: 1, early: 1})) == 2
    assert len(duties_of({night: 1, late: 1})) == 1


@pytest.mark.parametrize(
    ("given", "fault"),
    [
        ({"lengths": [30]}, "cannot last “30”"),
        ({"starts": [7.5]}, "cannot start at “7.5”"),
        ({"days": ["Someday"]}, "“Someday”"),
        ({"lengths": [12], "starts": [7]}, "19:00–07:00"),
        ({"least_on_duty": 4}, "takes 672 unit-hours"),
        ({"least_on_duty": 3, "max_vehicles": 2}, "most vehicles is 2"),
        ({"unit_hours": {"Boat": 5}}, "“Boat”"),
        ({"unit_hours": 400, "target": 0.9}, "either the target"),
    ],
)
def test_a_refusal_names_what_is_at_fault(given, fault):
    with pytest.raises(InputError, match=fault):
        limits_of(Terms(**given)).check(Terms(**given).turns)
