import pytest
from qgis.core import QgsVectorLayer
from support.qgis_app import AlgorithmFailed
from support.road_files import od_matrix, write_layer, write_points

from hypercube_ems.plugin.processing.algorithms import odmatrix

pytestmark = pytest.mark.usefixtures("qgis_app")


def rows(output, name, *fields):
    """Of a layer that must open with a style of its own."""
    layer = QgsVectorLayer(f"{output}|layername={name}")
    assert layer.renderer().type() != "singleSymbol"
    return [tuple(feature[field] for field in fields) for feature in layer.getFeatures()]


def test_named_origins_and_destinations(tmp_path):
    bases = ["POINT (0 0)", None, "MULTIPOINT (5000 0)"]
    found = od_matrix(
        tmp_path,
        ORIGINS=write_layer(tmp_path / "a.gpkg", bases, "EPSG:4326", name=["W", "lost", "É'"]),
        ORIGIN_NAME_FIELD="name",
        DESTINATIONS=write_points(tmp_path / "b.gpkg", [(1000, 0), (3000, 0)], name=["H", "H"]),
        DESTINATION_NAME_FIELD="name",
        ROADS=write_layer(tmp_path / "roads.gpkg", ["LINESTRING (0 0, 5000 0)"]),
    )
    expected = {("W", "H (1)"): 1, ("W", "H (2)"): 3, ("É'", "H (1)"): 4, ("É'", "H (2)"): 2}
    assert found.minutes == expected
    assert rows(found.output, "nearest", "origin", "minutes") == [("W", 1), ("É'", 2)]
    assert "were left out: lost" in found.warnings


def test_a_table_of_coordinates_serves_as_points(tmp_path):
    (tmp_path / "a.csv").write_text("id;lon;lat\nA;-45,0;0,001\nB;-44,973;0,001\n")
    found = od_matrix(tmp_path, ORIGINS=tmp_path / "a.csv", ORIGIN_NAME_FIELD="id", DETOUR_FACTOR=1)
    assert found.minutes["A", "B"] == pytest.approx(0.027 * 111.32, abs=0.01)


def test_with_no_roads_trips_are_straight_and_that_is_said(tmp_path):
    found = od_matrix(tmp_path, [(0, 0), (3000, 4000)], DETOUR_FACTOR=1.4)
    assert found.there == 7
    assert "1.40 times the straight line" in found.warnings


def test_diagnostics_show_cut_off_pieces_repairs_and_long_snaps(tmp_path):
    wkts = ["0 0, 5000 0", "900 700, 1100 700", "5000 0, 5000 400", "2000 1, 2000 -900"]
    roads = write_layer(
        tmp_path / "roads.gpkg",
        [f"LINESTRING ({wkt})" for wkt in wkts],
        oneway=["no", "no", "yes", "no"],
    )
    found = od_matrix(tmp_path, [(0, 0), (1000, 750)], ROADS=roads)
    assert (found.there, found.minutes["2", "2"]) == (1 + 3, 0)
    assert rows(found.output, "cut_off_roads", "problem", "metres") == [
        ("trap", 400),
        ("island", 200),
    ]
    assert rows(found.output, "road_repairs", "repair") == [("crossing",)]
    assert rows(found.output, "long_snaps", "kind", "name", "metres") == [
        ("site", "2", 750),
        ("demand", "2", 750),
    ]
    assert found.summary["points_far_from_roads"] == 1
    assert "1 of 2 points to be reached is over 500 m" in found.warnings


def test_too_many_pairs_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(odmatrix, "MOST_PAIRS", 3)
    with pytest.raises(AlgorithmFailed, match="limit of 3 pairs"):
        od_matrix(tmp_path, [(0, 0), (1, 1)])
