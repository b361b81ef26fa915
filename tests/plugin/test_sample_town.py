"""The shipped town is what its README says. It is read here with GDAL, not the plugin."""

import json
from collections import Counter, defaultdict
from datetime import datetime

import numpy as np
import pytest
from osgeo import ogr
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from shapely import wkb
from shapely.ops import unary_union
from shapely.prepared import prep
from support.qgis_app import run_algorithm

from hypercube_ems.plugin.sample import SAMPLE_PATH, sample_parameters

STAMPS = ("received", "dispatched", "en_route", "on_scene", "left_scene", "at_hospital", "free")
LAYERS = ("districts", "roads", "stations", "candidates", "hospitals", "river", "calls")


def row_of(feature):
    row = feature.items()
    for stamp in STAMPS:
        if row.get(stamp):
            row[stamp] = datetime.fromisoformat(row[stamp].replace("/", "-"))
    return {**row, "shape": wkb.loads(bytes(feature.GetGeometryRef().ExportToWkb()))}


@pytest.fixture(scope="module")
def town():
    package = ogr.Open(str(SAMPLE_PATH))
    return {name: [row_of(f) for f in package.GetLayerByName(name)] for name in LAYERS}


def test_it_is_small_styled_and_labelled_synthetic():
    package = ogr.Open(str(SAMPLE_PATH))
    styled = {style["f_table_name"] for style in package.GetLayerByName("layer_styles")}
    assert styled == set(LAYERS)
    for name in LAYERS:
        assert "synthetic" in package.GetLayerByName(name).GetMetadataItem("DESCRIPTION")
    assert SAMPLE_PATH.stat().st_size < 3e6


def test_districts_tile_the_municipality(town):
    shapes = [district["shape"] for district in town["districts"]]
    whole = unary_union(shapes)
    assert len({district["name"] for district in town["districts"]}) == 40
    assert all(shape.is_valid and len(shape.geoms) == 1 for shape in shapes)
    assert whole.geom_type == "Polygon"
    assert not whole.interiors
    assert sum(shape.area for shape in shapes) == pytest.approx(whole.area)
    assert sum(d["population"] for d in town["districts"]) == pytest.approx(200_000, rel=0.01)


def test_every_street_can_be_reached_and_left_despite_the_one_way_streets(town):
    nodes = defaultdict(lambda: len(nodes))
    arcs = []
    for road in town["roads"]:
        path = [nodes[xy] for xy in road["shape"].coords]
        arcs += zip(path, path[1:])
        if road["oneway"] == "no":
            arcs += zip(path[1:], path)
    graph = coo_matrix((np.ones(len(arcs)), np.transpose(arcs)), shape=(len(nodes),) * 2)
    assert connected_components(graph, connection="strong")[0] == 1
    assert sum(road["oneway"] == "yes" for road in town["roads"]) > 20


def test_three_bridges_cross_the_river(town):
    roads = unary_union(
        [r["shape"] for r in town["roads"] if r["shape"].intersects(town["river"][0]["shape"])]
    )
    assert len(roads.intersection(town["river"][0]["shape"]).geoms) == 3


def test_stamps_are_in_order_and_no_unit_is_on_two_calls_at_once(town):
    free = defaultdict(lambda: datetime.min)
    for row in sorted(town["calls"], key=lambda row: row["dispatched"]):
        stamps = [row[name] for name in STAMPS if row[name]]
        assert stamps == sorted(stamps)
        assert row["dispatched"] >= free[row["unit_id"]]
        free[row["unit_id"]] = row["free"]
    assert sorted(free) == ["USA 1", "USA 2", *(f"USB {number}" for number in range(1, 7))]


def test_basic_calls_never_get_an_advanced_unit(town):
    pairs = {(row["call_type"], row["unit_type"]) for row in town["calls"]}
    assert pairs == {("advanced", "USA"), ("advanced", "USB"), ("basic", "USB")}


def test_calls_peak_in_the_evening_and_at_weekends(town):
    by_hour = Counter(row["received"].hour for row in town["calls"])
    by_day = Counter(row["received"].weekday() for row in town["calls"])
    assert by_hour[19] > 2.5 * by_hour[4]
    assert by_day[5] > 1.1 * by_day[2]


def test_the_log_has_a_few_blemishes(town):
    region = prep(unary_union([district["shape"] for district in town["districts"]]))
    assert 0 < sum(not region.contains(row["shape"]) for row in town["calls"]) < 30
    assert 0 < sum(row["on_scene"] is None for row in town["calls"]) < 70
    assert len({row["call_id"] for row in town["calls"]}) < len(town["calls"])


def test_the_model_of_the_sample_reproduces_its_log(town, qgis_app, tmp_path):
    study, summary = tmp_path / "study.gpkg", tmp_path / "summary.json"
    run_algorithm("buildstudy", **sample_parameters(), OUTPUT=study)
    run_algorithm("evaluate", STUDY=study, OUTPUT=tmp_path / "result.gpkg", SUMMARY=summary)
    model = json.loads(summary.read_text(encoding="utf-8"))

    arrived = [row for row in town["calls"] if row["on_scene"]]
    travel = np.mean([(row["on_scene"] - row["en_route"]).total_seconds() / 60 for row in arrived])
    in_time = np.mean([(r["on_scene"] - r["received"]).total_seconds() <= 720 for r in arrived])
    workload = Counter()
    for row in town["calls"]:
        workload[row["unit_id"]] += (row["free"] - row["dispatched"]).total_seconds() / 86400 / 119
    assert 0.65 < in_time < 0.8
    assert model["mean_travel"] == pytest.approx(travel, rel=0.03)
    assert model["coverage"] == pytest.approx(in_time, abs=0.05)
    assert model["workload"] == pytest.approx(dict(workload), abs=0.06)
