"""The checks, the calibration and the back-test in QGIS, on the sample town."""

import json
import shutil
from dataclasses import asdict, replace

import pytest
from qgis.core import QgsVectorLayer
from support import one_street
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.notes import Rank, rank_of
from hypercube_ems.core.study.file import read_study, save_parts, save_scenarios
from hypercube_ems.core.study.notes import NoteRecord
from hypercube_ems.plugin.answers.data_notes import study_notes
from hypercube_ems.plugin.answers.trust.backtest import kept_backtest
from hypercube_ems.plugin.charts import ChartLook, draw_chart
from hypercube_ems.plugin.sample import sample_parameters


@pytest.fixture(scope="module")
def built(qgis_app, tmp_path_factory):
    path = tmp_path_factory.mktemp("trust") / "study.gpkg"
    run_algorithm("buildstudy", **sample_parameters(), MATCH_LOG=False, OUTPUT=path)
    return path


@pytest.fixture
def study(built, tmp_path):
    return shutil.copy(built, tmp_path / "study.gpkg")


def run(name, study, feedback=None, **parameters):
    output, summary = study.with_name(f"{name}.gpkg"), study.with_name(f"{name}.json")
    run_algorithm(name, feedback, STUDY=study, OUTPUT=output, SUMMARY=summary, **parameters)
    return json.loads(summary.read_text(encoding="utf-8"))


def test_the_checks_find_how_the_sample_was_made(study):
    said = Feedback()
    checks = run("checkassumptions", study, said)
    verdicts = {key: found["verdict"] for key, found in checks.items()}
    assert not said.warnings  # the model of the week follows all three
    assert {key for key, verdict in verdicts.items() if verdict != "holds"} == {
        "hour",
        "weekday",
        "shape",
    }


@pytest.mark.parametrize("fit", [0, 1], ids=["match", "line"])
def test_calibration_is_stored_and_undone(study, fit):
    before = read_study(study)
    found = run("calibratetravel", study, FIT=fit)
    # The sample's units drive the roads' own times, with a spread of 0.18.
    expected = pytest.approx([0, 1, 0.18], abs=0.02)
    assert [found[key] for key in ("fixed_minutes", "factor", "spread")] == expected
    after = read_study(study)
    assert after.system().travel.spread == found["spread"]
    assert after.scenario().units == before.scenario().units  # their travel was measured
    run("calibratetravel", study, UNDO=True)
    undone = read_study(study)
    assert (undone.scenarios, undone.calibration) == (before.scenarios, None)
    assert (undone.travel.factor, undone.travel.spread) == (1, 0)
    with pytest.raises(AlgorithmFailed, match="nothing to undo"):
        run("calibratetravel", study, UNDO=True)


def test_the_build_finds_the_samples_fleet_in_its_log_alone(built, tmp_path):
    given, path = sample_parameters(), tmp_path / "study.gpkg"
    del given["UNITS_FIELD"], given["UNIT_TYPE_FIELD"]
    feedback = Feedback()
    run_algorithm("buildstudy", feedback, **given, OUTPUT=path)
    found, true = read_study(path).scenario(), read_study(built).scenario()
    assert {(u.id, u.type, u.site) for u in found.units} == {
        (u.id, u.type, u.site) for u in true.units
    }
    assert not any("One unit was put" in warning for warning in feedback.warnings)
    assert run("evaluate", path)["observed"]["verdict"] == "agrees"
    # A script may still name a unit as it was called when each station got one.
    assert run("optimize", path, PINNED="Unit 1", ITERATIONS=0)["sites"]["USA 1"] == "Base Central"
    run("calibratetravel", path, UNDO=True)
    assert [unit.id for unit in read_study(path).scenario().units][:2] == ["Unit 1", "Unit 2"]
    assert any("One unit was put" in note for note in study_notes(read_study(path)))


def test_a_wrong_fleet_shows_as_a_gap_and_the_remedy_closes_it(study):
    today = read_study(study).scenario()
    save_scenarios(study, add=[today.moved({unit.id: "Base Oeste" for unit in today.units})])
    run("calibratetravel", study)
    assert run("evaluate", study)["observed"]["verdict"] == "misses"
    run("calibratetravel", study, FLEET_FROM_LOG=True)
    assert run("evaluate", study)["observed"]["verdict"] == "agrees"


def test_a_scenario_saved_during_a_run_is_not_lost(study):
    read = read_study(study)
    save_scenarios(study, add=[replace(read.scenario(), name="New")])
    with pytest.raises(InputError, match="changed while"):
        save_parts(study, read, travel=replace(read.travel, factor=2.0), scenarios=read.scenarios)
    assert (len(read_study(study).scenarios), read_study(study).travel.factor) == (2, 1)


@pytest.mark.parametrize(("encoding", "separator"), [("cp1252", ";"), ("utf-16", "\t")])
def test_stations_come_from_a_file_and_a_table(study, encoding, separator):
    fleet = {unit.id: unit.site for unit in read_study(study).scenario().units}
    rows = [("Viatura", "Estação"), *((u.lower(), f" {s.upper()}") for u, s in fleet.items())]
    rows[1] = (rows[1][0], fleet["USB 6"])
    file = study.with_name("units.csv")
    file.write_text("\r\n".join(map(separator.join, rows)), encoding=encoding)
    given = {"UNITS": file, "UNIT_FIELD": "Viatura", "STATION_FIELD": "Estação"}
    ties = run("calibratetravel", study, UNIT_STATIONS=["usa 1", fleet["USA 1"]], **given)["ties"]
    assert {tie["unit"]: tie["site"] for tie in ties if tie["tied_by"] == "given"} == fleet


def test_a_wrong_station_is_pointed_out(study):
    fleet = {unit.id: unit.site for unit in read_study(study).scenario().units}
    feedback = Feedback()
    run("calibratetravel", study, feedback, UNIT_STATIONS=["USB 6", fleet["USB 1"]])
    assert any(f"USB 6 ({fleet['USB 6']}?)" in warning for warning in feedback.warnings)


def test_the_back_test_is_mapped_and_kept(study):
    assert kept_backtest(read_study(study)) is None
    found = run("backtest", study, TEST_DAYS=28, WITHIN="7,5; 10", METHOD=3)
    measures = {(m["measure"], m.get("minutes")): m for m in found["measures"]}
    for key in (("coverage", None), ("within", 7.5), ("within", 10)):
        assert measures[key]["predicted"] == pytest.approx(measures[key]["observed"], abs=0.04)
    assert found["workload_error"] < 0.03
    errors = QgsVectorLayer(f"{study.with_name('backtest.gpkg')}|layername=response_error")
    assert sum(feature["calls"] for feature in errors.getFeatures()) == found["calls_reached"]
    assert errors.renderer().ranges()[-1].label() == "Fewer than 5 calls"

    kept = read_study(study)
    assert kept.travel.spread == 0
    answer = kept_backtest(kept)
    assert json.loads(json.dumps(answer.summary)) == found
    note = NoteRecord("Fact.", "Remedy.", Rank.ROUTINE, "")
    noted = {**kept.backtest, "notes": ["Fact. Remedy."], "ranked_notes": [asdict(note)]}
    assert rank_of(kept_backtest(replace(kept, backtest=noted)).warnings[-1]) == Rank.ROUTINE
    assert [draw_chart(c, ChartLook(dpi=40)).png[1:4] for c in answer.charts] == [b"PNG"] * 3


def test_a_log_without_stamps_is_explained(qgis_app, tmp_path):
    run_algorithm("buildstudy", **one_street.inputs(tmp_path))
    study = tmp_path / "study.gpkg"
    assert run("checkassumptions", study)["shape"]["verdict"] == "unknown"
    for name in ("calibratetravel", "backtest"):
        with pytest.raises(AlgorithmFailed, match="Build the study again"):
            run(name, study)
    with pytest.raises(AlgorithmFailed, match="not a list of minutes"):
        run("backtest", study, WITHIN="soon")
