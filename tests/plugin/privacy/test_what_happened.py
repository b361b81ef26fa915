"""The log's figures as users get them, against the rows of the town's CSV file."""

import json
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest
from qgis.core import QgsProject
from support.dock import DockRig, choose
from support.private_town import CALLS_XY, ROWS
from support.qgis_app import run_algorithm
from support.reports import pdf_pages

from hypercube_ems.core.study.file import read_study, save_scenarios

STAMPS = np.array([[datetime.fromisoformat(row[at]) for at in (2, 4)] for row in ROWS])
SECONDS = np.array([(arrived - received).total_seconds() for received, arrived in STAMPS])
INSIDE = CALLS_XY[:, 0] < 10_000
URGENT = INSIDE & np.array([row[6] == "urgent" for row in ROWS])
CENTRE = CALLS_XY[:, 0] < 2000


def in_time(calls, minutes):
    return (np.mean(SECONDS[calls] < 60 * minutes) + np.mean(SECONDS[calls] <= 60 * minutes)) / 2


@pytest.fixture
def slow(study):
    """Its baseline takes three minutes longer to set out than the log's units did."""
    today = read_study(study).scenario()
    kinds = tuple(replace(k, setup_minutes=k.setup_minutes + 3) for k in today.call_types)
    today = replace(today, call_types=kinds)
    moved = replace(today.moved({today.units[1].id: "West"}), name="Moved")
    save_scenarios(study, add=[today, moved])
    yield study
    QgsProject.instance().clear()


def evaluated(study, folder, **more):
    files = {"OUTPUT": folder / "out.gpkg", "SUMMARY": folder / "out.json"}
    run_algorithm("evaluate", STUDY=study, **files, **more)
    with closing(sqlite3.connect(files["OUTPUT"])) as database:
        database.row_factory = sqlite3.Row
        names = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
        tables = {name: database.execute(f"SELECT * FROM {name}").fetchall() for name in names}
    return json.loads(files["SUMMARY"].read_text("utf-8")), tables


def test_the_summary_and_the_layers_have_the_logs_figures(slow, tmp_path):
    summary, tables = evaluated(slow, tmp_path, THRESHOLD=4)
    observed = summary["observed"]
    for figures, calls in ((observed, INSIDE), (observed["call_types"]["urgent"], URGENT)):
        assert figures["calls"] == calls.sum()
        assert figures["coverage"] == pytest.approx(in_time(calls, 4), abs=1e-6)
        assert figures["mean_response"] == pytest.approx(SECONDS[calls].mean() / 60)
        slowest = np.percentile(SECONDS[calls], 90) / 60
        assert figures["p90_response"] == pytest.approx(slowest, abs=0.05)
    assert observed["verdict"] == "misses"
    assert tables["observed"][0]["model_coverage"] == pytest.approx(summary["coverage"])
    centre, _, hamlet = tables["coverage_gap"]
    modelled = tables["coverage"][0]["coverage"]
    assert centre["gap"] == pytest.approx(modelled - in_time(CENTRE, 4), abs=1e-3)
    assert (centre["differs"], hamlet["differs"]) == (1, 0)
    assert {hamlet[key] for key in ("calls", "model", "observed", "gap", "margin")} == {None}
    assert set(tables["observed_coverage"][2][3:]) == {None}


def test_another_scenario_has_the_logs_figures_but_no_gap(slow, tmp_path):
    summary, tables = evaluated(slow, tmp_path, SCENARIO="Moved")
    assert summary["observed"]["coverage"] == pytest.approx(in_time(INSIDE, 5), abs=1e-6)
    assert summary["observed"]["verdict"] is None
    assert {"observed_coverage", "coverage_gap"} & set(tables) == {"observed_coverage"}


def test_a_report_on_another_scenario_starts_with_todays_gap(slow, tmp_path):
    today = evaluated(slow, tmp_path)[0]["coverage"]
    given = {"SCENARIOS": "Moved", "MAX_MOVES": 0, "DEMAND_FACTOR": 2}
    run_algorithm("report", STUDY=slow, OUTPUT=tmp_path / "report.pdf", **given)
    front, *others = pdf_pages(tmp_path / "report.pdf")
    assert "does not match the log" in front.split("How sure this is")[1]
    assert "Match the log”" not in front
    assert f"All calls {INSIDE.sum()} {today:.1%} {in_time(INSIDE, 5):.1%}" in " ".join(others)
    assert "No clear difference" in " ".join(others).split("What happened")[1]


@pytest.fixture
def rig(slow):
    rig = DockRig()
    rig.open(slow)
    yield rig
    rig.close()


def test_the_dock_says_the_gap_first_and_a_move_leaves_the_logs_layer_alone(rig):
    page, root = rig.page("evaluate"), QgsProject.instance().layerTreeRoot()
    assert page.gap.text().startswith("The model does not match the log")
    assert page.figures.tiles[0].logged.text() == f"Log: {in_time(INSIDE, 5):.1%}"
    page.log_fold.setCollapsed(False)
    choose(page.log.map, "What happened, from the log")
    rig.settle()
    layer, model = (rig.layers()[name] for name in ("observed_coverage", "fine_coverage"))
    assert [root.findLayer(each).isVisible() for each in (layer, model)] == [True, False]
    features = layer.allFeatureIds()
    rig.session.select("Moved")
    rig.settle()
    assert [root.findLayer(each).isVisible() for each in (layer, model)] == [False, True]
    assert layer.allFeatureIds() == features
    assert "coverage_gap" not in rig.layers()
    assert not page.gap.isVisible()
    urgent = rig.session.study.demand.type_ids.index("urgent")
    rig.session.set_conditions(replace(rig.session.conditions, call_type=urgent))
    rig.settle()
    assert page.figures.tiles[0].logged.text() == f"Log, today: {in_time(URGENT, 5):.1%}"
    assert next(layer.getFeatures())["calls"] == (URGENT & CENTRE).sum()
    page.match.click()
    assert rig.dock.tabs.currentWidget().choice.question == "calibratetravel"
    assert not rig.session.runner.is_busy
