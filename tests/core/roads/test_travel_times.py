"""Times to atoms, from where their calls are."""

import numpy as np
import pytest
from support.road_lines import built, road

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.places import CallLocations
from hypercube_ems.core.roads.network import StraightLines
from hypercube_ems.core.roads.representatives import (
    distinct_places,
    most_per_atom,
    representatives,
)
from hypercube_ems.core.roads.travel_times import build_travel, check_size, rerouted

SITE = np.zeros((1, 2))


def along_a_road(km, atoms):
    xy = np.array([(1000.0 * at, 0) for at in km])
    locations = CallLocations(xy, np.array(atoms), np.ones(len(km)))
    return build_travel(built(road((0, 0), (30_000, 0))).network, SITE, locations)


def test_an_atom_is_as_far_as_its_calls_and_may_be_partly_covered():
    travel, _ = along_a_road([20, 1, 1, 1, 9, 22], [1, 0, 0, 0, 0, 1])
    assert travel.road_minutes[0] == pytest.approx([3, 21])
    assert travel.reach(np.array([0]), 8)[0] == pytest.approx([0.75, 0])
    assert travel.reach(np.array([0]), 20)[0] == pytest.approx([1, 0.5])
    np.testing.assert_allclose(travel.road_scene_minutes, [[8, 18], [18, 2]])


def test_travel_inside_an_atom_with_one_place_is_not_zero():
    assert along_a_road([1, 7], [0, 1])[0].road_scene_minutes.diagonal() == pytest.approx([3, 3])
    assert along_a_road([1], [0])[0].road_scene_minutes[0, 0] > 0


def test_a_new_site_gets_the_times_of_a_built_one():
    travel, router = along_a_road([1, 2, 9], [0, 0, 1])
    both = travel.with_more_sites(router.minutes_to_points(SITE)).road_minutes
    assert (both[0] == both[1]).all()


def test_routing_again_at_other_speeds():
    travel, router = along_a_road([1, 3, 9], [0, 0, 1])
    assert rerouted(travel, router.with_class_factors([2, 1]), SITE).road_minutes[
        0
    ] == pytest.approx([4, 18])


def test_many_calls_in_a_square_match_its_known_mean_distances():
    xy = np.random.default_rng(0).uniform(-500, 500, (100_000, 2))
    calls = CallLocations(xy, np.zeros(len(xy), dtype=int), np.ones(len(xy)))
    travel, router = build_travel(StraightLines(60, 1), SITE, calls)
    assert len(router.points_xy) <= 30_000
    assert travel.road_minutes[0, 0] == pytest.approx(0.3826, rel=0.005)
    assert travel.road_scene_minutes[0, 0] == pytest.approx(0.5214, rel=0.05)
    assert travel.reach(np.array([0]), 0.5)[0, 0] == pytest.approx(np.pi / 4, abs=0.005)


def test_representatives_are_unbiased():
    rng = np.random.default_rng(0)
    calls = CallLocations(
        rng.random((43, 2)) * 900, np.repeat([1, 0], [40, 3]), rng.random(43) ** 3
    )
    places, total = distinct_places(calls), np.zeros(43)
    for seed in range(600):
        kept, share = representatives(places, 5, seed)
        assert np.bincount(places.atom[kept], share) == pytest.approx([1, 1])
        assert len(kept) <= 8
        total[kept] += share
    assert total / 600 == pytest.approx(places.weight, abs=0.012)


@pytest.mark.parametrize(("budget", "cap"), [(2, 1), (9, 3), (30, 18), (31, 19)])
def test_small_atoms_leave_their_part_of_the_budget_to_large_ones(budget, cap):
    atom = np.repeat([0, 1, 2], [100, 2, 10])
    assert most_per_atom(CallLocations(np.zeros((112, 2)), atom, np.ones(112)), budget) == cap


def test_too_large_a_study_is_refused():
    check_size(2000, 1500)
    with pytest.raises(InputError, match="5,001 sites"):
        check_size(10, 5001)
