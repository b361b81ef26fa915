"""Districts as they come, and the atoms made of them. The layers are in the study's own CRS."""

import math

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from shapely import wkb
from shapely.geometry import Point
from support.demand import START, polygon, read, ring, write_csv, write_geojson

from hypercube_ems.core.errors import InputError

pytestmark = pytest.mark.usefixtures("qgis_app")

UTM, X, Y = 32721, 500_000, 6_500_000
MERGED, CLUSTERS, HEXAGONS = 1, 2, 3


def km(west, south, east, north):
    return X + 1000 * west, Y + 1000 * south, X + 1000 * east, Y + 1000 * north


def run(folder, districts, calls=None, **parameters):
    """Districts are (name, geometry or bounds in km, people); calls are places in km."""
    features = [
        (polygon(*km(*shape)) if isinstance(shape, tuple) else shape, {"name": name, "pop": people})
        for name, shape, people in districts
    ]
    if calls is not None:
        rows = [("time", "x", "y"), *((START, *km(x, y, 0, 0)[:2]) for x, y in calls)]
        path = write_csv(folder / "calls.csv", rows)
        parameters.update(CALLS=path, TIME_FIELD="time", CALLS_CRS=f"EPSG:{UTM}")
    return read(DISTRICTS=write_geojson(folder / "districts.geojson", features, UTM), **parameters)


def square_km(build):
    return {atom.id: round(wkb.loads(atom.wkb).area / 1e6, 4) for atom in build.atoms}


def counts(build):
    return np.bincount(build.demand.log.atom, minlength=len(build.atoms)).tolist()


def test_invalid_overlapping_and_multi_part_polygons(tmp_path):
    a, b, c, d, _ = ring(*km(0, 0, 2, 2))
    parts = [[ring(*km(3, 0, 5, 1))], [ring(*km(4, 0, 6, 1))], [ring(*km(9, 0, 10, 1))]]
    districts = [
        ("Bow", {"type": "Polygon", "coordinates": [[a, c, b, d, a]]}, 1),
        ("Parts", {"type": "MultiPolygon", "coordinates": parts}, 1),
        ("Outer", (0, 3, 3, 6), 1),
        ("Inner", (1, 4, 2, 5), 1),
        ("Copy", (1, 4, 2, 5), 1),
        ("Nowhere", None, 1),
    ]
    calls = [(0.2, 1), (1.8, 1), (4.5, 0.5), (9.5, 0.5), (1.5, 4.5)]
    build, findings = run(tmp_path, districts, calls)
    assert square_km(build) == {"Bow": 2, "Parts": 4, "Outer": 8, "Inner": 1}
    assert counts(build) == [2, 2, 0, 1]
    assert set(build.locations.atom) == {0, 1, 2, 3}
    said = " ".join(findings.warnings)
    assert "repaired: Bow." in said
    assert "overlap them: Outer." in said
    assert "left out: Nowhere, Copy." in said


def test_ids_are_unique(tmp_path):
    names = ["Centro", "centro", "Centro (2)", None, "Centro"]
    districts = [(name, (at, 0, at + 1, 1), 1) for at, name in enumerate(names)]
    build, _ = run(tmp_path, districts, DISTRICT_NAME_FIELD="NAME")
    ids = ["Centro", "centro (3)", "Centro (2)", "District 4", "Centro (4)"]
    assert [atom.id for atom in build.atoms] == ids


def test_districts_merge_with_neighbours_until_they_have_enough_calls(tmp_path):
    sizes = {"A": 9, "B": 2, "C": 3, "D": 7}
    districts = [(name, (at, 0, at + 1, 1), 10) for at, name in enumerate(sizes)]
    calls = [(at + 0.5, 0.5) for at, count in enumerate(sizes.values()) for _ in range(count)]
    districts.append(("Island", (6, 0, 7, 1), 5))
    build, _ = run(tmp_path, districts, calls, ATOM_METHOD=MERGED, MIN_CALLS=5)
    assert square_km(build) == {"A": 1, "C +1": 2, "D +1": 2}
    assert counts(build) == [9, 5, 7]
    assert [atom.population for atom in build.atoms] == [10, 20, 15]


def test_clusters_are_voronoi_cells_clipped_to_the_region(tmp_path):
    # Each crowd fills a square of 200 m, in which stand-ins take its place.
    crowd = [(x, y) for x in (0.02, 0.1, 0.18) for y in (1.02, 1.18)]
    calls = [(x + east, y) for east in (1, 1, 4.8) for x, y in crowd]
    build, _ = run(tmp_path, [("Town", (0, 0, 8, 2), 800)], calls, ATOM_METHOD=CLUSTERS, CLUSTERS=2)
    assert square_km(build) == pytest.approx({"Cluster 1": 6, "Cluster 2": 10}, abs=0.1)
    assert counts(build) == [12, 6]
    assert [atom.population for atom in build.atoms] == pytest.approx([300, 500], abs=5)


def test_there_are_no_more_clusters_than_places(tmp_path):
    build, _ = run(tmp_path, [("Town", (0, 0, 8, 2), 1)], [(1, 1)] * 3, ATOM_METHOD=CLUSTERS)
    assert square_km(build) == {"Cluster 1": 16}


def test_hexagons_tile_the_region_and_hold_their_calls(tmp_path):
    calls = np.random.default_rng(1).uniform(0, 4, (200, 2)).tolist()
    districts = [("West", (0, 0, 2, 4), 600), ("East", (2, 0, 4, 4), 200)]
    build, _ = run(tmp_path, districts, calls, ATOM_METHOD=HEXAGONS, HEXAGON_METRES=800)
    shapes = [wkb.loads(atom.wkb) for atom in build.atoms]
    assert sum(shape.area for shape in shapes) == pytest.approx(16e6)
    assert max(shape.area for shape in shapes) == pytest.approx(math.sqrt(3) / 2 * 800**2)
    assert sum(atom.population for atom in build.atoms) == pytest.approx(800)
    points = [Point(km(x, y, 0, 0)[:2]) for x, y in calls]
    assert counts(build) == [sum(map(shape.contains, points)) for shape in shapes]


@pytest.mark.parametrize("method", range(4))
def test_demand_from_population(tmp_path, method):
    districts = [("A", (0, 0, 2, 2), "87.660"), ("B", (2, 0, 4, 2), "0")]
    build, findings = run(tmp_path, districts, CALLS_PER_1000=100, ATOM_METHOD=method, CLUSTERS=4)
    assert findings.summary["calls_per_hour"] == pytest.approx(1)
    assert set(build.locations.atom) == set(range(len(build.atoms)))
    for atom, rate in zip(build.atoms, build.demand.rates()[0]):
        assert (rate == 0) == (wkb.loads(atom.wkb).bounds[0] >= X + 2000)


@pytest.mark.parametrize(
    ("people", "parameters", "message"),
    [
        (0, {}, "no calls and no people"),
        ("many", {"POPULATION_FIELD": "pop"}, "population of “A” is “many”"),
        (1, {"ATOM_METHOD": HEXAGONS, "HEXAGON_METRES": 10}, "limit is 5,000"),
        (1, {"ATOM_METHOD": CLUSTERS, "CLUSTERS": 5001}, "limit is 5,000"),
    ],
)
def test_bad_settings_name_the_cause(tmp_path, people, parameters, message):
    with pytest.raises(InputError, match=message):
        run(tmp_path, [("A", (0, 0, 2, 2), people)], **parameters)


def test_bad_layers_are_named(tmp_path):
    with pytest.raises(InputError, match="“blank” is empty"):
        read(DISTRICTS=QgsVectorLayer("Polygon?crs=EPSG:4326", "blank", "memory"))
    path = write_geojson(tmp_path / "metres.geojson", [(polygon(*km(0, 0, 1, 1)), {"pop": 1})])
    with pytest.raises(InputError, match=r"EPSG:4326, the layer “metres”.*Set the CRS"):
        read(DISTRICTS=path)
    layer = QgsVectorLayer(str(path), "unset")
    layer.setCrs(QgsCoordinateReferenceSystem())
    with pytest.raises(InputError, match="“unset” has no coordinate reference system"):
        read(DISTRICTS=layer)
    with pytest.raises(InputError, match="No call of “calls” lies in the districts"):
        run(tmp_path, [("A", (0, 0, 2, 2), 1)], [(300, 300)])
