from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from support.search import every_placement, street, two_tiers

from hypercube_ems import core
from hypercube_ems.core import Constraints
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.planning.constraints import Rules

TOWN = two_tiers(5)
TODAY = "AAB"


@pytest.fixture(scope="module")
def placements():
    return every_placement(TOWN)


def moved(sites):
    return sum(old != new for old, new in zip(TODAY, sites))


@pytest.mark.parametrize(
    ("constraints", "keeps_to"),
    [
        (Constraints(sites=["C"]), lambda s: all(new in (old, "C") for old, new in zip(TODAY, s))),
        (Constraints(capacity=dict.fromkeys("ABCDE", 1)), lambda s: len(set(s)) == 3),
        (Constraints(capacity={"A": 0, "C": 0}), lambda s: not set(s) & set("AC")),
        (Constraints(unit_types=dict.fromkeys("ABCD", ("basic",))), lambda s: s[0] == "E"),
        (Constraints(pinned=["U1", "U2"]), lambda s: s[:2] == ("A", "A")),
        (Constraints(max_moves=0), lambda s: moved(s) == 0),
        (Constraints(max_moves=1), lambda s: moved(s) <= 1),
        (Constraints(max_moves=2), lambda s: moved(s) <= 2),
        (Constraints(max_new_stations=0), lambda s: set(s) <= set("AB")),
        (Constraints(max_new_stations=1), lambda s: len(set(s) - set("AB")) <= 1),
    ],
)
def test_the_result_is_the_best_enumerated_placement_within_them(placements, constraints, keeps_to):
    found = core.optimize(TOWN, iterations=10, constraints=replace(constraints, allow_worse=True))
    assert keeps_to(tuple(found.sites.values()))
    best = min(p.mean_travel for sites, p in placements.items() if keeps_to(sites))
    assert found.performance.mean_travel == pytest.approx(best)


def test_a_site_that_is_not_offered_keeps_its_unit_and_takes_no_other():
    system = street([0, 10, 20], [0.5, 0, 0], "AC")
    assert core.optimize(system, iterations=3).sites == {"U1": "A", "U2": "A"}
    found = core.optimize(system, iterations=3, constraints=Constraints(sites=["B"]))
    assert found.sites == {"U1": "A", "U2": "B"}


def test_a_new_station_that_units_share_moves_as_a_whole():
    system = street([0, 10, 20, 30], [0, 0, 0, 0.5], "AA")
    limits = Constraints(capacity={"A": 0}, max_new_stations=1)
    assert core.optimize(system, iterations=20, constraints=limits).sites == {"U1": "D", "U2": "D"}


def test_a_lone_id_or_a_number_names_one_site():
    names = ("1", "2", "12")
    system = replace(street([0, 10, 20], [0, 0, 0.5], "A"), atoms=names, sites=names)
    system = system.moved({"U1": "1"})
    for sites in ("12", 12, [12]):
        limits = Constraints(sites=sites, capacity={12: 1.0})
        assert core.optimize(system, iterations=1, constraints=limits).sites == {"U1": "12"}


def test_a_cap_on_workload_binds(placements):
    free = min(placements.values(), key=lambda p: p.mean_travel)
    cap = (free.workload.max() + min(p.workload.max() for p in placements.values())) / 2
    found = core.optimize(
        TOWN, iterations=15, constraints=Constraints(max_workload=cap, allow_worse=True)
    )
    best = min(p.mean_travel for p in placements.values() if p.workload.max() <= cap)
    assert found.performance.workload.max() <= cap
    assert free.mean_travel < found.cost == pytest.approx(best)


def test_a_unit_that_the_fleet_pins_stays():
    system = street([0, 20], [0, 0.5], "AA")
    system = replace(system, units=(replace(system.units[0], pinned=True), system.units[1]))
    assert core.optimize(system, iterations=3).sites == {"U1": "A", "U2": "B"}


@pytest.mark.parametrize(
    ("constraints", "cause"),
    [
        (
            Constraints(sites="", capacity={"A": 1, "B": 1}),
            "capacity of 2 for 1 advanced . 2 basic",
        ),
        (Constraints(unit_types=dict.fromkeys("ABCDE", ("basic",))), "of 0 for 1 advanced"),
        (Constraints(pinned=["U1", "U2"], capacity={"A": 1}), "2 units are pinned at A"),
        (Constraints(pinned=["U1"], unit_types={"A": ["basic"]}), "“U1” is pinned at A"),
        (Constraints(capacity={"A": 0}, max_moves=1), "2 units must leave .* only 1 may"),
        (
            Constraints(capacity={"A": 0, **dict.fromkeys("BCDE", 1)}, max_new_stations=1),
            "new stations limited to 1",
        ),
        (Constraints(max_workload=0.05), "cap of 5.0%"),
        (Constraints(max_workload=40), "share above 0"),
        (Constraints(capacity={"C": -1}), "whole numbers"),
        (Constraints(max_moves=1.5), "whole numbers"),
        (Constraints(sites=["Z"]), "do not exist: Z"),
        (Constraints(pinned=["U9"]), "no unit “U9”"),
    ],
)
def test_impossible_constraints_say_which_and_why(constraints, cause):
    with pytest.raises(InputError, match=cause):
        core.optimize(TOWN, iterations=1, constraints=constraints)


@pytest.mark.parametrize("seed", range(10))
def test_the_open_moves_are_exactly_those_that_lead_to_a_permitted_placement(seed):
    rng = np.random.default_rng(seed)
    system = two_tiers(seed, "AABCC")
    limits = Constraints(
        sites=["B", "D", "E"] if seed % 2 else None,
        capacity={"B": 2, "D": 1},
        max_moves=int(rng.integers(1, 4)),
        max_new_stations=1,
    )
    rules = Rules(system, limits)
    placement = rules.today.copy()
    for _ in range(8):
        moves = rules.open_moves(placement)
        for unit, site in np.ndindex(moves.shape):
            after = np.where(np.arange(5) == unit, site, placement)
            assert moves[unit, site] == (site != placement[unit] and rules.permits(after))
        unit, site = rng.choice(np.argwhere(moves))
        placement[unit] = site
        matched = rules.matched(placement)
        assert Counter(matched[1:]) == Counter(placement[1:])
        assert (matched != rules.today).sum() <= limits.max_moves
