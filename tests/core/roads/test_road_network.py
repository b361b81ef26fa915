"""How lines become a network."""

import numpy as np
import pytest
from support.road_lines import built, road, trip

WEST, EAST, SOUTH, NORTH = (-1000, 0), (1000, 0), (0, -1000), (0, 1000)
# Joins the two roads of a cross the long way round.
BYPASS = road(EAST, (1000, 1000), NORTH)


def test_bends_are_contracted_also_across_features_drawn_either_way():
    result = built(
        road((0, 0), (300, 0), (300, 400)),
        road((900, 400), (300, 400)),
        road((900, 400), (900, 900)),
    )
    assert result.network.metres == pytest.approx([1800])


def test_a_change_of_speed_is_kept():
    network = built(road((0, 0), (1000, 0)), road((1000, 0), (2000, 0), kmh=30)).network
    assert trip(network, (500, 0), (1500, 0)) == pytest.approx(1.5)


@pytest.mark.parametrize(("direction", "minutes"), [(0, 0.6), (1, 3.4), (-1, 0.6)])
def test_a_lone_ring(direction, minutes):
    ring = road((0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0), direction=direction)
    assert trip(built(ring).network, (800, 0), (200, 0)) == pytest.approx(minutes)


def test_a_loop_is_left_by_its_nearer_end():
    network = built(road(WEST, (0, 0)), road((0, 0), EAST, (1000, 1000), NORTH, (0, 0))).network
    assert trip(network, (0, 300), WEST) == pytest.approx(1.3)
    assert trip(network, WEST, (300, 0)) == pytest.approx(1.3)


def test_a_junction_may_be_left_by_any_of_its_roads():
    inward = road((0, 1000), (0, 0), direction=1)
    network = built(inward, road((0, 0), (1000, 0), (0, 1000), direction=1, kmh=30)).network
    assert trip(network, (0, 1000), (0, 0)) == pytest.approx(1)
    assert trip(network, (0, 0), (1000, 0)) == pytest.approx(2)


def test_duplicates_and_repeated_vertices_add_nothing():
    result = built(road(WEST, WEST, EAST), road(EAST, WEST), road(WEST, EAST, kmh=20))
    assert result.network.metres.sum() == pytest.approx(2000)
    assert trip(result.network, WEST, EAST) == pytest.approx(2)


def test_of_parallel_roads_the_faster_is_taken():
    network = built(
        road(WEST, EAST, kmh=10),
        road(WEST, (-1000, 500), (1000, 500), EAST),
        road(WEST, (-2000, 0)),
        road(EAST, (2000, 0)),
    ).network
    assert trip(network, (-2000, 0), (2000, 0)) == pytest.approx(5)


def test_lines_join_at_a_shared_inner_vertex():
    network = built(road(WEST, (0, 0), EAST), road(SOUTH, (0, 0), NORTH), crossings="never").network
    assert trip(network, WEST, SOUTH) == pytest.approx(2)


def test_crossings_are_split_where_the_network_would_fall_apart():
    result = built(road(WEST, EAST), road(SOUTH, NORTH))
    assert trip(result.network, WEST, SOUTH) == pytest.approx(2)
    assert result.crossings_xy.tolist() == [[0, 0]]


def test_finely_drawn_roads_cross_too():
    fine = np.column_stack([np.linspace(-1000.3, 1000, 2000), np.zeros(2000)])
    network = built(road(*fine), road(SOUTH, NORTH)).network
    assert trip(network, EAST, SOUTH) == pytest.approx(2)


def test_three_roads_may_cross_in_one_place():
    network = built(road(WEST, EAST), road(SOUTH, NORTH), road((-600, -800), (600, 800))).network
    assert trip(network, WEST, (600, 800)) == pytest.approx(2)


@pytest.mark.parametrize(("rule", "minutes"), [("auto", 6), ("never", 6), ("always", 2)])
def test_a_crossing_in_a_whole_network_is_an_overpass(rule, minutes):
    network = built(road(WEST, EAST), road(SOUTH, NORTH), BYPASS, crossings=rule).network
    assert trip(network, WEST, SOUTH) == pytest.approx(minutes)


def test_a_grid_joined_only_at_its_rim_is_split_too():
    steps = range(0, 7000, 1000)
    rim = [road(*((x, y) for x in steps)) for y in (0, 6000)]
    rim += [road(*((x, y) for y in steps)) for x in (0, 6000)]
    inner = [road((0, at), (6000, at)) for at in steps[1:-1]]
    inner += [road((at, 0), (at, 6000)) for at in steps[1:-1]]
    assert trip(built(*rim, *inner).network, (2500, 3000), (3000, 3500)) == pytest.approx(1)


@pytest.mark.parametrize("level", [1, -1])
@pytest.mark.parametrize("middle", [[], [(0, 0)]])
def test_bridges_and_tunnels_are_spared(level, middle):
    roads = road(WEST, *middle, EAST, level=level), road(SOUTH, *middle, NORTH), BYPASS
    assert trip(built(*roads, crossings="always").network, EAST, SOUTH) == pytest.approx(4)


@pytest.mark.parametrize("end", [(0, -1.5), (0, 0), (0, 1.5)], ids=["short", "touching", "over"])
@pytest.mark.parametrize("rule", ["auto", "never"])
def test_a_side_road_that_misses_by_a_little_is_joined(end, rule):
    result = built(road(WEST, EAST), road(SOUTH, end), crossings=rule)
    assert trip(result.network, SOUTH, EAST) == pytest.approx(2, abs=0.002)


def test_four_ends_around_a_junction_become_one():
    result = built(*(road(end, np.array(end) * 0.0009) for end in (WEST, EAST, SOUTH, NORTH)))
    assert result.lost == ()
    assert trip(result.network, WEST, EAST) == pytest.approx(2, abs=0.003)


def test_ends_that_are_short_of_a_junction_by_chance_still_meet():
    rng = np.random.default_rng(0)
    for _ in range(30):
        ends = (WEST, EAST, SOUTH, NORTH)
        assert built(*(road(end, rng.uniform(-0.6, 0.6, 2)) for end in ends)).lost == ()


def test_a_piece_whose_corner_misses_the_network_is_joined():
    corner = road(SOUTH, (0, -1)), road((0, -1), (500, -500))
    assert built(road(WEST, (-10, 0), (10, 0), EAST), *corner).lost == ()


def test_a_wide_gap_stays_open_unless_asked():
    roads = road(WEST, EAST), road(SOUTH, (0, -10))
    assert [(piece.metres, piece.is_trap) for piece in built(*roads).lost] == [(990, False)]
    assert built(*roads, gap_metres=12).gaps_xy.tolist() == [[0, 0]]


def test_a_dead_end_under_a_bridge_is_not_joined_but_one_at_its_mouth_is():
    bridge = road(WEST, EAST, level=1)
    assert len(built(bridge, road(SOUTH, (0, -1))).lost) == 1
    assert built(bridge, road((1001, 0), (1500, 0))).lost == ()


def test_points_snap_past_islands_and_one_way_traps():
    island, trap = road((-100, 300), (100, 300)), road(EAST, (1000, 500), direction=1)
    result = built(road(WEST, EAST), island, trap, off_road_kmh=6)
    assert [(piece.metres, piece.is_trap) for piece in result.lost] == [(500, True), (200, False)]
    assert trip(result.network, WEST, (0, 300)) == pytest.approx(1 + 3)
    assert trip(result.network, (1000, 500), WEST) == pytest.approx(5 + 2)


def test_points_do_not_snap_into_a_tunnel():
    surface = road(WEST, (-1000, 200), (1000, 200), EAST)
    places = built(road(WEST, EAST, level=-1), surface).network.snap([(0, 10)])
    assert places.road_xy.tolist() == [[0, 200]]


def test_lines_with_no_round_trip_give_no_network():
    assert built(road(WEST, EAST, direction=1)) is None
    assert built(road(WEST, WEST)) is None
