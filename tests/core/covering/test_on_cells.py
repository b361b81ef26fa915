"""A straight street of 12 km, where a kilometre takes a minute, cut into few atoms or many."""

from dataclasses import replace
from itertools import combinations_with_replacement

import numpy as np
import pytest
from shapely.geometry import box
from support.marks import needs_solver

from hypercube_ems import core
from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.places import Atom, CallLocations, Site
from hypercube_ems.core.roads.network import StraightLines
from hypercube_ems.core.roads.travel_times import build_travel
from hypercube_ems.core.study.modelling import Modelling
from hypercube_ems.core.study.scenario import Scenario
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.system import CallType, Unit
from hypercube_ems.core.week.period import Period, week_hours
from hypercube_ems.core.week.shifts import Shift

pytestmark = needs_solver
KM = np.arange(12) + 0.5
RATES = np.array([9, 7, 1, 1, 2, 1, 1, 3, 1, 5, 8, 4]) / 100
NIGHT = Period("Night", week_hours(range(7), 0, 6))


def street(atoms, units=2, sites=(1, 3, 5, 7, 9, 11), plan=(), **changes):
    atom, width = (KM * atoms // 12).astype(int), 12_000 / atoms
    places = CallLocations(np.column_stack([1000 * KM, 0 * KM]), atom, RATES)
    xy = np.array([(1000.0 * km, 0) for km in sites])
    travel, router = build_travel(StraightLines(60, 1), xy, places)
    fleet = tuple(Unit(f"u{n}", 1.0, str(sites[0])) for n in range(units))
    return Study(
        "Street",
        tuple(Atom(f"a{n}", box(n * width, -9, (n + 1) * width, 9).wkb) for n in range(atoms)),
        tuple(Site(str(km), *at) for km, at in zip(sites, xy)),
        Demand(("all",), np.bincount(atom, RATES)[None, :]),
        travel,
        (Scenario("Today", fleet, (CallType("all"),), plan=plan),),
        "Today",
        router=router,
        **changes,
    )


def minutes(sites):
    return abs(np.array(sites, dtype=float)[:, None] - KM)


def covered(sites, standard=2):
    return RATES @ (minutes(sites) <= standard).any(axis=0)


PAIRS = list(combinations_with_replacement(range(1, 12, 2), 2))
BY_HAND = {
    "mclp": max(map(covered, PAIRS)),
    "mexclp": max(RATES @ (1 - (RATES.sum() / 2) ** (minutes(p) <= 2).sum(axis=0)) for p in PAIRS),
    "p_median": min(RATES @ minutes(pair).min(axis=0) for pair in PAIRS),
    "p_centre": 2.5,
    "lscp": 4,  # three would need sites at km 2, 6 and 10
}


@pytest.mark.parametrize("atoms", [1, 3, 12])
@pytest.mark.parametrize("model", BY_HAND)
def test_the_best_plan_does_not_depend_on_the_atoms(model, atoms):
    plan = core.locate(street(atoms).system(), model, threshold=2)
    assert plan.objective == pytest.approx(BY_HAND[model])
    assert len(plan.covered) == len(plan.calls) == len(plan.system.atoms) == atoms


def test_coverage_is_summed_to_the_atoms():
    plan = core.locate(street(3).system(), "mclp", threshold=2)
    assert sorted(plan.sites.values()) == ["1", "9"]
    assert plan.covered == pytest.approx([0.17, 0.03, 0.14])
    assert plan.unreachable == ()


def test_whole_atoms_stay_as_a_choice():
    study = street(1, modelling=Modelling(dispatch_by="atoms"))
    plan = core.locate(study.system(), "p_median")
    assert plan.objective == pytest.approx((minutes(range(1, 12, 2)) @ RATES).min())


def test_a_remote_part_of_an_atom_is_left_out_and_named():
    plan = core.locate(street(2, sites=(1, 3, 5, 7)).system(), "lscp", threshold=2)
    assert (plan.objective, plan.unreachable) == (3, ())
    assert plan.coverage == pytest.approx(1 - RATES[9:].sum() / RATES.sum())
    assert "a1" in plan.notes[0]
    assert "39.5%" in plan.notes[0]


def test_an_atom_with_no_part_in_reach_leaves_no_plan():
    with pytest.raises(core.Infeasible) as caught:
        core.locate(street(4, sites=(1, 3, 5, 7)).system(), "lscp", threshold=2)
    mean = np.average(KM[9:] - 7, weights=RATES[9:])
    assert caught.value.unreachable == ("a3",)
    assert mean <= caught.value.least_standard < mean + 0.1


@pytest.mark.parametrize(("model", "limit"), [("relocation", {}), ("lscp", {"max_bases": 2})])
def test_where_not_every_part_can_be_reached_the_mean_trip_to_each_atom_will_do(model, limit):
    plan = core.locate(street(2).system(), model, threshold=2, **limit)
    trips = minutes([int(site) for site in plan.bases])
    for half in (slice(6), slice(6, 12)):
        assert np.average(trips[:, half], axis=1, weights=RATES[half]).min() <= 2
    assert "mean trip" in plan.notes[0]


def test_where_every_part_can_be_reached_it_is():
    plan = core.locate(street(2, units=3).system(), "relocation", threshold=2.5)
    assert covered([int(site) for site in plan.bases], 2.5) == pytest.approx(RATES.sum())
    assert plan.notes == ()


@pytest.mark.parametrize(("hours", "factor"), [("week", 1.25), ("mean", 1)])
def test_a_plan_for_all_hours_has_the_weeks_typical_roads(hours, factor):
    study = street(1, periods=(replace(NIGHT, travel_factor=2),), modelling=Modelling(hours))
    plan = core.locate(study.system(), "p_median")
    assert plan.objective == pytest.approx(factor * BY_HAND["p_median"])


def test_units_keep_their_hours_and_each_shift_has_its_own_roads():
    slow_night = replace(NIGHT, travel_factor=2)
    study = street(1, plan=(Shift(NIGHT, {"u0": "5", "u1": None}),), periods=(slow_night,))
    plan = core.locate(study.system(), "mclp", threshold=2)
    values = {
        pair: 0.25 * covered(pair[:1], 1) + 0.75 * covered(pair)
        for pair in (*PAIRS, *(pair[::-1] for pair in PAIRS))
    }
    assert plan.objective == pytest.approx(max(values.values()))
    assert values[tuple(map(int, plan.sites.values()))] == pytest.approx(plan.objective)
    assert [shift.sites for shift in plan.system.week.shifts] == [{"u1": None}]


def test_the_fewest_units_work_all_hours():
    study = street(1, plan=(Shift(NIGHT, {"u1": None}),))
    plan = core.locate(study.system(), "lscp", threshold=2)
    assert len(plan.system.week.on_duty(plan.system.units, 3)) == BY_HAND["lscp"]
    assert "shifts" in plan.notes[0]


def test_a_smaller_fleet_keeps_a_unit_on_duty_at_every_hour():
    day = Period("Day", week_hours(range(7), 6, 18))
    off_at_night = Shift(NIGHT, {"u0": None})
    assert list(
        core.locate(street(1, plan=(off_at_night,)).system(), "p_median", units=1).sites
    ) == ["u1"]
    with pytest.raises(InputError, match="on duty"):
        core.locate(street(1, plan=(off_at_night, Shift(day, {"u1": None}))).system(), units=1)
