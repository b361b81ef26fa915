import numpy as np
import pytest
from shapely import wkb
from shapely.geometry import Point, box
from shapely.ops import unary_union

from hypercube_ems.core.tiles.grid import grid_over

LAKE = Point(2000, 0).buffer(900)
REGIONS = {
    "a lake and an islet": [Point(0, 0).buffer(6000).difference(LAKE), box(9000, 10, 9030, 40)],
    "borders on the grid's lines": [box(-1000, 0, 0, 500), box(0, 0, 1000, 1000)],
    "a highway": [box(0, 13, 300_000, 213)],
}


@pytest.mark.parametrize("name", REGIONS)
def test_tiles_fill_the_region_exactly_once(name):
    grid, region = grid_over(REGIONS[name], 600), unary_union(REGIONS[name])
    tiles = [wkb.loads(each) for each in grid.wkbs]
    assert 100 < len(tiles) < 900
    assert sum(tile.area for tile in tiles) == pytest.approx(region.area, rel=1e-5)
    assert unary_union(tiles).symmetric_difference(region).area < 1e-5 * region.area
    chosen = np.random.default_rng(0).random(len(tiles)) < 0.6
    expected = unary_union([tile for tile, is_in in zip(tiles, chosen) if is_in])
    assert wkb.loads(grid.merged(chosen)).symmetric_difference(expected).area < 1
    assert grid.merged(np.zeros(len(tiles), dtype=bool)) is None
