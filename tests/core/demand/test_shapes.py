import sys

import numpy as np
import pytest
import shapely
from shapely import wkb
from shapely.geometry import MultiPolygon, Point, Polygon, box

from hypercube_ems.core.demand import shapes
from hypercube_ems.core.demand.areas import Area, without_overlaps
from hypercube_ems.core.demand.atoms import ATOM_METHODS, AtomPlan
from hypercube_ems.core.demand.estimation import estimate_from_population
from hypercube_ems.core.progress import SILENT

ORIGIN = np.array([500_000, 7_000_000])


@pytest.fixture(autouse=True)
def bare_shapely(monkeypatch):
    """As in QGIS's older macOS package."""
    monkeypatch.setattr(shapes, "shapely", None)
    monkeypatch.setitem(sys.modules, "shapely.vectorized", None)
    monkeypatch.delattr(shapely, "vectorized", raising=False)


@pytest.mark.parametrize("batch", [50, 500_000])
def test_points_are_inside_where_geos_says_so(monkeypatch, batch):
    """Whole metres put many of the points on corners and edges, or level with them."""
    monkeypatch.setattr(shapes, "_BATCH_CROSSINGS", batch)
    jagged = [(0, 0), (12, 0), (12, 12), (9, 5), (6, 12), (3, 7), (0, 12)]
    hole = [(2, 2), (8, 1), (8, 4), (2, 4)]
    island = box(*ORIGIN + np.array([14, 3]), *ORIGIN + np.array([16, 9]))
    shape = MultiPolygon([Polygon(ORIGIN + jagged, [ORIGIN + hole]), island])
    grid = np.indices((19, 15)).reshape(2, -1).T - 1.0
    xy = ORIGIN + np.vstack([grid, grid + 0.5, np.random.default_rng(0).uniform(-1, 17, (500, 2))])
    assert shapes.contains(shape, *xy.T).tolist() == [shape.contains(Point(*at)) for at in xy]


def test_points_are_spread_evenly_over_a_square():
    points = shapes.spread_points(box(0, 0, 4, 4), 4)
    assert sorted(points.tolist()) == [[1, 1], [1, 3], [3, 1], [3, 3]]


@pytest.mark.parametrize("method", ATOM_METHODS)
def test_every_kind_of_atom_shares_out_all_the_ground_and_all_the_people(method):
    drawn = [Area("Town", box(0, 0, 3000, 2000), 500), Area("Core", box(500, 500, 900, 900), 100)]
    districts, trimmed, _ = without_overlaps(drawn)
    plan = AtomPlan(method, min_calls=200, clusters=5)
    found = estimate_from_population(districts, 1.0, plan, SILENT)
    assert trimmed == ["Town"]
    assert sum(wkb.loads(atom.wkb).area for atom in found.atoms) == pytest.approx(3000 * 2000)
    assert sum(atom.population for atom in found.atoms) == pytest.approx(600)
    for xy, atom in zip(found.locations.xy, found.locations.atom):
        assert wkb.loads(found.atoms[atom].wkb).distance(Point(*xy)) < 1e-6
