"""Dispatch is decided where the calls are, whatever the atoms."""

from dataclasses import replace

import numpy as np
import pytest
from support.simulated import near

from hypercube_ems import core
from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.places import Atom, CallLocations, Site
from hypercube_ems.core.roads.network import StraightLines
from hypercube_ems.core.roads.travel_times import build_travel
from hypercube_ems.core.study.modelling import Modelling
from hypercube_ems.core.study.scenario import Scenario
from hypercube_ems.core.study.study import Study

PLACES = np.random.default_rng(0).beta(2, 2, (1200, 2)) * 12_000
SITES = 12_000 * (np.indices((3, 3)).reshape(2, -1).T + 0.5) / 3


def town(xy, atom, sites_xy, stands, calls, standard=3.0, **settings):
    """A kilometre takes a minute, and a call an hour."""
    places = CallLocations(np.array(xy, dtype=float), np.array(atom), np.ones(len(xy)))
    travel, router = build_travel(StraightLines(60.0, 1.0), np.array(sites_xy, float), places)
    units = tuple(core.Unit(f"U{n}", 1.0, f"S{at}") for n, at in enumerate(stands))
    today = Scenario("Today", units, (core.CallType("all", standard_minutes=standard),), **settings)
    return Study(
        "Town",
        tuple(Atom(f"A{at}") for at in range(max(atom) + 1)),
        tuple(Site(f"S{at}", *place) for at, place in enumerate(sites_xy)),
        Demand(("all",), np.bincount(atom)[None] * calls / len(atom)),
        travel,
        (today,),
        today.name,
        router=router,
    )


def city(atom, stands=(0, 2, 4, 6, 8)):
    return town(PLACES, atom, SITES, stands, calls=2.5)


@pytest.fixture
def street():
    """One atom, with calls at 1 and 9 km and units at 0 and 11 km."""
    return town([(1000, 0), (9000, 0)], [0, 0], [(0, 0), (11_000, 0)], (0, 1), 1, queue_capacity=0)


def test_each_call_asks_its_own_nearest_unit(street):
    """Erlang: none, one or both are busy 2/5, 2/5 and 1/5 of the time, and the two are alike."""
    found = core.evaluate(street)
    assert found.workload == pytest.approx([0.4, 0.4])
    assert found.coverage == pytest.approx(0.6)
    assert found.mean_travel == pytest.approx((0.6 * 1.5 + 0.2 * 9.5) / 0.8)
    assert found.outside_share == pytest.approx([0.25, 0.25])
    assert found.dispatch.shape == (1, 1, 2)
    assert found.atom_table()["coverage"] == pytest.approx([0.6])
    assert near(core.simulate(street, 20_000, stage_times="one_stage"), "coverage", 0.6)


def test_one_list_for_each_atom_is_a_choice_and_lists_given_outright_stay(street):
    """The first on the one list is busy half of the time, and the second takes the rest."""
    today = street.scenario()
    rule = core.DispatchRule(preferences=((("U0",), ("U1",)),))
    listed = replace(today, call_types=(replace(today.call_types[0], rule=rule),))
    for study in (
        replace(street, modelling=Modelling(dispatch_by="atoms")),
        street.with_scenario(listed),
    ):
        assert core.evaluate(study).workload == pytest.approx([0.5, 0.3])
    gain = core.next_unit(street.with_scenario(listed), iterations=2)
    assert gain.before.coverage == pytest.approx(0.6)


@pytest.mark.parametrize("atom", [[0] * len(PLACES), (PLACES[:, 0] // 4000).astype(int)])
def test_large_atoms_give_the_figures_of_an_atom_for_every_place(atom):
    each, found = (core.evaluate(city(own)) for own in (np.arange(len(PLACES)), atom))
    assert found.overall.p_wait > 0.1
    assert found.coverage == pytest.approx(each.coverage, abs=0.005)
    assert found.mean_travel == pytest.approx(each.mean_travel, rel=0.01)
    assert found.response_percentile() == pytest.approx(each.response_percentile(), rel=0.02)
    assert found.workload == pytest.approx(each.workload, abs=0.005)
    by_atom = np.bincount(atom, each.by_atom.coverage) / np.bincount(atom)
    assert found.by_atom.coverage == pytest.approx(by_atom, abs=0.01)


def test_a_search_from_the_outline_finds_the_best_pair_of_sites():
    judge = town(PLACES[:200], np.arange(200), SITES, (0, 0), 0.5, queue_capacity=0).system()
    pairs = [(one, other) for one in range(9) for other in range(one + 1)]
    best = min(core.evaluate(judge.placed(pair)).mean_travel for pair in pairs)
    outline = town(PLACES[:200], [0] * 200, SITES, (0, 0), 0.5, queue_capacity=0)
    found = core.optimize(outline, iterations=5)
    assert core.evaluate(judge.moved(found.sites)).mean_travel == pytest.approx(best)
