"""hypercube:sharestudy: what the copy lacks, what it keeps, and what refuses to run on it."""

import json
import sqlite3
from contextlib import closing
from dataclasses import fields

import numpy as np
import pytest
from benchmarks.sharing import ambulances
from qgis.core import QgsProject
from support.one_street import X0, Y0
from support.private_town import leaks_in_places
from support.qgis_app import AlgorithmFailed, run_algorithm
from support.reports import pdf_pages
from support.small_services import CASES

from hypercube_ems.core.demand.demand import Demand
from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.travel import Travel


@pytest.fixture(scope="module")
def copy(town, tmp_path_factory):
    path = tmp_path_factory.mktemp("shared") / "copy.gpkg"
    run_algorithm("sharestudy", STUDY=town["OUTPUT"], OUTPUT=path)
    return path


@pytest.fixture
def ask(tmp_path):
    def run(name, study, **parameters):
        files = {"OUTPUT": tmp_path / f"{name}.gpkg", "SUMMARY": tmp_path / "answer.json"}
        run_algorithm(name, STUDY=study, **files, **parameters)
        return json.loads(files["SUMMARY"].read_text("utf-8"))

    return run


def test_each_part_of_a_study_has_been_thought_about():
    """A new one goes into the copy as it is, unless core/privacy/sharing.py says otherwise."""
    assert {kind: " ".join(f.name for f in fields(kind)) for kind in (Study, Demand, Travel)} == {
        Study: "name atoms sites demand travel scenarios baseline crs_wkt router periods "
        "hospitals source settings recipe summary today calibration backtest build modelling notes",
        Demand: "type_ids mean_rates log",
        Travel: "road_minutes road_scene_minutes points factor fixed_minutes spread "
        "ramp_minutes scene_origin",
    }


def test_it_holds_no_place_time_or_stamp_of_a_call(town, copy):
    old, new = read_study(town["OUTPUT"]), read_study(copy)
    assert list(leaks_in_places(old.router.points_xy))
    assert not list(leaks_in_places(new.router.points_xy))
    log = new.demand.log
    assert np.isnan(log.xy).all()
    assert log.dispatches is None
    assert set(log.minute % 60) == {30}
    assert new.backtest["atoms"]["predicted"][1:] == (None, None)
    with closing(sqlite3.connect(copy)) as database:
        tables = {name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")}
    assert tables == {"atoms", "sites", "likeness", "layer_styles"}


def test_its_travel_times_lead_to_the_stand_ins_only(copy):
    study = read_study(copy)
    routed = study.router.minutes_between([(site.x, site.y) for site in study.sites])
    assert study.travel.points.road_minutes == pytest.approx(routed)
    assert study.travel.road_minutes == pytest.approx(study.travel.points.atom_means(routed))
    hamlet_km = (study.router.points_xy[study.travel.points.atom == 2, 0] - X0) / 1000
    assert np.diff([8, *sorted(hamlet_km), 10]).max() < 0.35


@pytest.mark.parametrize("period", ["", "Night", "Afternoon", "Weekend"])
def test_the_figures_are_close(town, copy, ask, period):
    old, new = (ask("evaluate", study, PERIOD=period) for study in (town["OUTPUT"], copy))
    assert 0.3 < old["coverage"] < 0.95
    assert new["calls_per_hour"] == pytest.approx(old["calls_per_hour"])
    # A hard town: its 700 calls keep to one side of every other street, and one home has 3%.
    assert new["coverage"] == pytest.approx(old["coverage"], abs=0.015)
    for name, figures in old["call_types"].items():
        assert new["call_types"][name]["coverage"] == pytest.approx(figures["coverage"], abs=0.015)


def test_the_summary_says_how_close_they_are(town, ask, tmp_path):
    overall = ask("sharestudy", town["OUTPUT"])["figures"][0]
    both = (town["OUTPUT"], tmp_path / "sharestudy.gpkg")
    assert overall["coverage"] == [ask("evaluate", each, METHOD=2)["coverage"] for each in both]


def test_searches_the_simulator_and_the_report_work_on_it(town, copy, ask, tmp_path):
    for name, given in (
        ("optimize", {"SITES": 2, "ITERATIONS": 1}),
        ("simulate", {"CALL_COUNT": 30_000, "REPLICATIONS": 5, "RECORD_DAYS": 1}),
    ):
        old, new = (ask(name, study, **given) for study in (town["OUTPUT"], copy))
        assert new["coverage"] == pytest.approx(old["coverage"], abs=0.015)
    run_algorithm("report", STUDY=copy, MAX_MOVES=0, OUTPUT=tmp_path / "report.pdf")
    QgsProject.instance().clear()
    text = " ".join(pdf_pages(tmp_path / "report.pdf"))
    assert "This is a copy for sharing" in text
    assert "was tested against the call log" in text


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("backtest", {}),
        ("calibratetravel", {}),
        ("calibratetravel", {"UNDO": True}),
        ("checkassumptions", {}),
        ("simulate", {"ARRIVALS": 2}),
    ],
)
def test_what_needs_the_real_calls_refuses(copy, ask, name, given):
    with pytest.raises(AlgorithmFailed, match="Run it on the original study"):
        ask(name, copy, **given)


def test_a_copy_of_a_copy_or_of_a_study_with_no_log_has_the_same_figures(copy, ask, tmp_path):
    imported = tmp_path / "imported.gpkg"
    run_algorithm("importsystem", INPUT=CASES / "bage.json", OUTPUT=imported)
    for study in (copy, imported):
        ask("sharestudy", study)
        assert ask("evaluate", tmp_path / "sharestudy.gpkg") == ask("evaluate", study)


def test_with_a_table_of_times_those_between_atoms_forget_the_calls(town, ask, tmp_path):
    table = tmp_path / "times.csv"
    table.write_text("site,Centre,Farms,Hamlet\nWest,2,8,17\nEast,2,6,15\n", "utf-8")
    scenes = []
    for x in (9293, 8100):
        calls, study = tmp_path / f"{x}.csv", tmp_path / f"{x}.gpkg"
        text = town["CALLS"].read_text("utf-8")
        calls.write_text(text.replace(f"{X0 + 9293}.0,{Y0 + 988}", f"{X0 + x},{Y0 + 988}"), "utf-8")
        given = {**town, "CALLS": calls, "OUTPUT": study, "TRAVEL_MATRIX": table, "MATRIX_UNIT": 1}
        run_algorithm("buildstudy", **given)
        assert ask("sharestudy", study)["coverage_gap"] < 0.01
        pair = (read_study(each).travel for each in (study, tmp_path / "sharestudy.gpkg"))
        scenes.append([each.road_scene_minutes / each.road_scene_minutes[0, 1] for each in pair])
    assert scenes[0][0] != pytest.approx(scenes[1][0])
    assert scenes[0][1] == pytest.approx(scenes[1][1])


def test_san_francisco_is_within_a_point(qgis_app, real_data, ask, tmp_path):
    study, districts = tmp_path / "city.gpkg", "neighbourhoods.geojson"
    run_algorithm("buildstudy", **ambulances(real_data / "san-francisco", districts), OUTPUT=study)
    found = ask("sharestudy", study)
    assert len(found["figures"]) == 10
    assert found["coverage_gap"] < 0.01
