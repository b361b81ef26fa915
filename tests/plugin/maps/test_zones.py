"""Figures summed to other polygons than the atoms."""

import json
from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsVectorLayer
from shapely.geometry import box
from support import private_town
from support.demand import polygon, write_geojson
from support.one_street import UTM, X0, Y0
from support.private_town import CALLS_XY, DAYS
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems.core.demand.areas import Area
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.core.zones import zoning

HALVES = {"South": (0, 0, 2000, 1100), "North": (0, 1100, 2000, 2000)}


@pytest.fixture(scope="module")
def town(qgis_app, tmp_path_factory):
    folder = tmp_path_factory.mktemp("town")
    given = {**private_town.inputs(folder), "OUTPUT": folder / "study.gpkg"}
    run_algorithm("buildstudy", **given)
    return given


def layer_of(folder, boxes):
    shapes = [
        (polygon(*np.add(bounds, (X0, Y0, X0, Y0)).tolist()), {"name": name})
        for name, bounds in boxes.items()
    ]
    return write_geojson(folder / "zones.geojson", shapes, UTM)


def summed(study, zones, folder, feedback=None, algorithm="evaluate", **more):
    files = {"OUTPUT": folder / "out.gpkg", "SUMMARY": folder / "out.json"}
    run_algorithm(algorithm, feedback, STUDY=study, ZONES=zones, THRESHOLD=3.5, **files, **more)
    return json.loads(files["SUMMARY"].read_text("utf-8"))["zones"]


def rows_of(folder, name):
    layer = QgsVectorLayer(f"{folder / 'out.gpkg'}|layername={name}")
    return [dict(zip(layer.fields().names(), f.attributes())) for f in layer.getFeatures()]


def test_the_studys_own_atoms_in_another_crs_give_its_coverage_layer(town, tmp_path):
    degrees = tmp_path / "degrees.gpkg"
    gdal.VectorTranslate(str(degrees), str(town["DISTRICTS"]), dstSRS="EPSG:4326")
    feedback = Feedback()
    in_summary = summed(town["OUTPUT"], degrees, tmp_path, feedback)
    for zone, atom, row in zip(*(rows_of(tmp_path, n) for n in ("zones", "coverage")), in_summary):
        assert zone.pop("zone") == atom.pop("atom") == row["zone"]
        assert zone == pytest.approx(atom)
        assert row["coverage"] == pytest.approx(atom["coverage"])
    assert len(in_summary) == 3
    assert not [warning for warning in feedback.warnings if "zone" in warning]


def test_zones_across_an_atom_get_the_figures_of_a_study_built_on_them(town, tmp_path):
    zones = layer_of(tmp_path, {**HALVES, "Rest": (2000, 0, 10_000, 2000)})
    rows = summed(town["OUTPUT"], zones, tmp_path)
    south = np.count_nonzero((CALLS_XY < (2000, 1100)).all(axis=1))
    assert rows[0]["calls_per_day"] == pytest.approx(south / DAYS, rel=0.02)
    run_algorithm("buildstudy", **{**town, "DISTRICTS": zones, "OUTPUT": tmp_path / "own.gpkg"})
    own = read_study(tmp_path / "own.gpkg")
    expected = evaluate_scenario(own, own.scenario().with_standard(3.5)).by_atom
    assert [row["coverage"] for row in rows] == pytest.approx(expected.coverage, abs=0.015)


def test_overlaps_strays_and_calls_in_no_zone_are_noted(town, tmp_path):
    boxes = {"South": HALVES["South"], "Corner": (0, 0, 900, 900), "Sea": (0, -900, 900, -100)}
    feedback = Feedback()
    rows = summed(town["OUTPUT"], layer_of(tmp_path, boxes), tmp_path, feedback)
    inside = CALLS_XY[CALLS_XY[:, 0] < 10_000]
    south = (inside < (2000, 1100)).all(axis=1)
    assert sum(row["calls_per_day"] for row in rows) == pytest.approx(south.sum() / DAYS, rel=0.02)
    assert (rows[2]["calls_per_day"], rows[2]["coverage"]) == (0, None)
    said = " ".join(feedback.warnings)
    assert "overlap them: South." in said
    assert "outside the study's region: Sea." in said
    assert f"{1 - south.mean():.1%} of the calls are in no zone." in said
    with pytest.raises(AlgorithmFailed, match="has no field “ward”"):
        summed(town["OUTPUT"], town["DISTRICTS"], tmp_path, ZONE_NAME_FIELD="ward")
    with pytest.raises(AlgorithmFailed, match="None of the zones"):
        summed(town["OUTPUT"], layer_of(tmp_path, {"Sea": boxes["Sea"]}), tmp_path)


def test_without_places_of_calls_an_atom_is_shared_by_area(town):
    study = replace(read_study(town["OUTPUT"]), router=None)
    performance = evaluate_scenario(study, study.scenario())
    area = Area("Both", box(X0 + 1500, Y0, X0 + 5000, Y0 + 2000))
    rates, figures = zoning(study, [area]).summed(performance)
    calls = performance.system.rates.sum(axis=0) * (1 / 4, 1 / 2, 0)
    assert rates == pytest.approx([calls.sum()])
    assert figures.coverage == pytest.approx([calls @ performance.by_atom.coverage / calls.sum()])


def test_a_comparison_gives_the_change_by_zone(town, tmp_path):
    today = read_study(town["OUTPUT"]).scenario()
    moved = today.moved({today.units[1].id: today.units[0].site})
    save_scenarios(town["OUTPUT"], add=[replace(moved, name="Together")])
    zones = layer_of(tmp_path, {"West": (0, 0, 1000, 2000), "East": (1000, 0, 2000, 2000)})
    by_name = summed(town["OUTPUT"], zones, tmp_path, algorithm="compare")
    changes = [b["coverage"] - a["coverage"] for a, b in zip(by_name["Today"], by_name["Together"])]
    assert [row["coverage_change"] for row in rows_of(tmp_path, "zones")] == pytest.approx(changes)
    assert changes[0] * changes[1] < 0
