"""The shapes of routes."""

import numpy as np
import pytest
from support.road_lines import built, random_streets, road, trip

from hypercube_ems.core.roads.segments import lengths
from hypercube_ems.core.roads.ways import part_of, way_between


def test_a_way_goes_round_the_block_rather_than_against_a_one_way_street():
    one_way = road((0, 0), (500, 0), (1000, 0), direction=1)
    network = built(one_way, road((0, 0), (0, 1000), (1000, 1000), (1000, 0))).network
    xy, minutes = way_between(network, (800, 0), (200, 0))
    assert (lengths(np.diff(xy, axis=0)).sum(), minutes) == pytest.approx((3400, 3.4))
    assert part_of(xy, 0, 0.5)[-1] == pytest.approx([500, 1000])
    assert way_between(network, (200, 0), (800, 0))[1] == pytest.approx(0.6)


def test_a_way_is_as_long_as_the_routers_trip():
    network = built(*((xy, 60.0, *rest) for xy, _, *rest in random_streets(3))).network
    places = network.snap(np.random.default_rng(0).uniform(0, 1400, (40, 2))).road_xy
    for start, end in places.reshape(-1, 2, 2):
        xy, minutes = way_between(network, start, end)
        km = lengths(np.diff(xy, axis=0)).sum() / 1000
        assert (km, minutes) == pytest.approx([trip(network, start, end)] * 2, abs=1e-3)
