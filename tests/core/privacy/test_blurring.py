"""Stand-ins depend on the calls only through sums over groups of at least five places."""

import numpy as np
import pytest
from shapely.geometry import box
from support.road_lines import built, road

from hypercube_ems.core.places import CallLocations
from hypercube_ems.core.privacy.blurring import blurred
from hypercube_ems.core.privacy.squares import Squares

SHAPES = [box(0, -400, 3200, 400), box(3200, -400, 6400, 400)]
BLOCK = [(x, 20) for x in (10, 60, 110, 160)] + [(10, 70)]  # five places in one square of 200 m


@pytest.fixture(params=["roads", "no roads"])
def network(request):
    return built(road((0, 0), (6400, 0))).network if request.param == "roads" else None


def calls(*places):
    xy = np.array(places, dtype=float)
    return CallLocations(xy, (xy[:, 0] > 3200).astype(int), np.ones(len(xy)))


def test_lone_calls_may_be_anywhere_in_their_atom(network):
    one = blurred(SHAPES, calls(*BLOCK, (900, 20), *[(3300, 20)] * 40), network)
    other = blurred(SHAPES, calls(*BLOCK, (3100, -20), *[(6000, -20)] * 40), network)
    assert np.array_equal(one.places.xy, other.places.xy)
    assert np.array_equal(one.places.weight, other.places.weight)
    assert one.middles()[1] == pytest.approx((4800, 0), abs=300)


def test_a_square_keeps_its_calls(network):
    places = blurred(SHAPES, calls(*BLOCK, *BLOCK, (900, 20), (5000, 20)), network).places
    in_square = places.xy[:, 0] < 200
    assert places.weight[in_square].sum() == pytest.approx(10, abs=0.1)
    assert np.bincount(places.atom, places.weight) == pytest.approx([11, 1])


def test_every_square_has_five_places_of_its_own():
    xy = np.random.default_rng(0).normal((3200, 0), (900, 150), (400, 2))
    found = calls(*xy)
    squares = Squares.around(found, 2)
    group = squares.group_at(found.xy, found.atom)
    for at in range(squares.count):
        own = xy[group == at]
        assert len(np.unique(own // 50, axis=0)) >= 5
        assert (own // squares.side[at] * squares.side[at] == squares.corner[at]).all()
    assert len(set(squares.side)) > 3


def test_one_address_with_scattered_fixes_is_no_crowd():
    fixes = np.random.default_rng(0).uniform(-20, 20, (200, 2)) + np.array((1100, 100))
    assert Squares.around(calls(*fixes), 2).count == 0


def test_a_call_in_the_corner_that_the_squares_leave_is_not_pinned_there():
    shape, crowd = box(0, 0, 220, 200), [(x, y) for x in (10, 70, 130) for y in (10, 70)]
    places = blurred([shape], calls(*crowd, (210, 100))).places
    assert places.xy[:, 0].max() < 200
    assert places.weight.sum() == pytest.approx(7)
