"""Routes, against a plain search that contracts nothing."""

import numpy as np
import pytest
from scipy.sparse.csgraph import floyd_warshall
from shapely.geometry import MultiLineString, Point
from support.road_lines import built, random_streets, road, trip

from hypercube_ems.core.errors import Cancelled
from hypercube_ems.core.progress import Progress
from hypercube_ems.core.roads.network import StraightLines
from hypercube_ems.core.roads.router import Router
from hypercube_ems.core.stored import decode, encode


def plain_times(roads):
    """Between the vertices of the largest part in which all reach each other."""
    vertices = sorted({tuple(xy) for shape, *_ in roads for xy in shape})
    number = {xy: at for at, xy in enumerate(vertices)}
    graph = np.zeros((len(vertices),) * 2)
    for shape, kmh, direction, *_ in roads:
        for start, end in zip(shape, shape[1:]):
            a, b = number[tuple(start)], number[tuple(end)]
            minutes = np.linalg.norm(end - start) / 1000 / kmh * 60
            graph[a, b], graph[b, a] = minutes * (direction >= 0), minutes * (direction <= 0)
    times = floyd_warshall(graph)
    mutual = np.isfinite(times + times.T)
    kept = mutual[mutual.sum(axis=1).argmax()]
    return np.array(vertices)[kept], times[kept][:, kept]


def random_router(seed, side=8):
    xy = np.random.default_rng(seed).uniform(-100, 200 * side, (250, 2))
    return Router(built(*random_streets(seed, side)).network, xy)


@pytest.mark.parametrize("seed", range(5))
def test_times_are_those_of_a_plain_search(seed):
    roads = random_streets(seed)
    xy, expected = plain_times(roads)
    found = Router(built(*roads).network, xy).minutes_to_points(xy)
    np.testing.assert_allclose(found, expected, atol=1e-5)


def test_points_snap_to_the_nearest_place_on_an_edge():
    roads = [road((0, 0), (9000, 0)), road((0, 0), *((10 * n, 70) for n in range(200)))]
    xy = np.random.default_rng(0).normal((1000, 40), [[30], [3000]] * 100, (200, 2))
    shape = MultiLineString([shape for shape, *_ in roads])
    expected = [shape.distance(Point(*place)) for place in xy]
    assert Router(built(*roads).network, xy).metres_to_road(xy) == pytest.approx(expected)


def test_the_stretch_to_the_road_costs_time():
    network = built(road((0, 0), (5000, 0)), off_road_kmh=12).network
    assert trip(network, (1000, 200), (4000, -400)) == pytest.approx(1 + 3 + 2)


def test_neighbours_far_from_any_road_do_not_go_out_to_it():
    network = built(road((0, 0), (5000, 0)), off_road_kmh=12).network
    assert trip(network, (1000, 3000), (1200, 3000)) == pytest.approx(1)


@pytest.mark.parametrize("seed", range(3))
def test_many_origins_with_shortcuts_equal_one_at_a_time(seed):
    router = random_router(seed, side=35)
    origins = np.random.default_rng(seed).uniform(0, 3000, (200, 2))
    together = router.minutes_between(origins)
    assert (together[:40] == [router.minutes_to_points(xy)[0] for xy in origins[:40]]).all()


def test_a_stored_router_gives_the_same_times():
    router, arrays = random_router(0), {}
    again = decode(encode(router, arrays, "router"), arrays.__getitem__)
    places = [(10, 20), (700, 900), (10, 20)]
    assert (again.minutes_to_points(places) == router.minutes_between(places)).all()


def test_changing_a_result_does_not_change_the_next():
    router = random_router(0)
    router.minutes_to_points([(10, 20)])[:] = -1
    assert router.minutes_to_points([(10, 20)]).min() > 0


def test_a_route_is_split_by_class():
    roads = road((0, 0), (2000, 0)), road((2000, 0), (2000, 3000), kmh=30, road_class=1)
    router = Router(built(*roads, off_road_kmh=6).network, np.array([(2100, 1000.0)]))
    assert router.trip_minutes_by_class([(500, 0)], [(2100, 1000)])[0] == pytest.approx([1.5, 2, 1])
    slower = router.with_class_factors([2, 1, 3])
    assert slower.minutes_to_points([(500, 0)])[0] == pytest.approx([3 + 2 + 3])


def test_the_classes_of_a_route_add_up_to_its_time():
    router = random_router(1)
    origins = router.points_xy[:20]
    split = router.trip_minutes_by_class(
        np.repeat(origins, 250, axis=0), np.tile(router.points_xy, (20, 1))
    )
    expected = router.minutes_to_points(origins).ravel()
    np.testing.assert_allclose(split.sum(axis=1), expected, atol=1e-5)


def test_straight_lines_with_a_detour():
    router = Router(StraightLines(30, 1.2), np.array([(3000, 4000.0)]))
    assert router.minutes_to_points([(0, 0)])[0] == pytest.approx([12])
    assert router.with_class_factors([0.5]).trip_minutes_by_class([(0, 0)], [(0, 5000)])[0] == 6


def test_routing_can_be_cancelled():
    with pytest.raises(Cancelled):
        random_router(0).minutes_between([(0, 0)], progress=Progress(None, lambda: True))
