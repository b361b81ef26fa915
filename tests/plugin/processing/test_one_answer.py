"""A scenario has one figure, whichever button is pressed and whichever districts were given."""

import json
import shutil
import subprocess
from dataclasses import replace

import pytest
from benchmarks import _san_francisco
from benchmarks.one_answer import at_each_place, week_cases
from qgis.core import QgsProject, QgsVectorLayer
from support.dock import DockRig
from support.qgis_app import run_algorithm

from hypercube_ems import core
from hypercube_ems.core.study.duty import hours_on_duty
from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.plugin.sample import sample_parameters

QUICK = {"SECONDS": 0, "SITES": 1}
COVERING = {"SECONDS": 0.1, "PROVE": False, "SITES": 1}


@pytest.fixture(scope="module")
def sample(qgis_app, tmp_path_factory):
    """With slow roads on weekdays, and a unit that is off at night."""
    path = tmp_path_factory.mktemp("week") / "study.gpkg"
    week = {"PERIODS": ["Rush", "Mon-Fri", 7, 19, 1.5], "SHIFTS": ["USB 6", "", 22, 6, ""]}
    run_algorithm("buildstudy", **sample_parameters(), **week, OUTPUT=path)
    return path


@pytest.fixture(scope="module")
def today(sample):
    found = core.evaluate(core.open_study(sample))
    return found.coverage, found.mean_response


@pytest.fixture
def ask(sample, tmp_path):
    def run(name, **parameters):
        files = {"OUTPUT": tmp_path / "answer.gpkg", "SUMMARY": tmp_path / "answer.json"}
        run_algorithm(name, **{"STUDY": run.study, **files, **parameters})
        return json.loads(files["SUMMARY"].read_text("utf-8"))

    run.study = shutil.copy(sample, tmp_path)
    return run


def figures(summary, *path):
    for key in path:
        summary = summary[key]
    return pytest.approx((summary["coverage"], summary["mean_response"]), rel=1e-9)


@pytest.mark.parametrize(
    ("name", "parameters", "path"),
    [
        ("evaluate", {}, ()),
        ("simulate", {"CALL_COUNT": 5000, "REPLICATIONS": 5}, ("model",)),
        ("bestmoves", {**QUICK, "MAX_MOVES": 1}, ("before",)),
        ("nextunit", QUICK, ("before",)),
        ("fleetsize", {**QUICK, "TARGET": 99.9}, ("today",)),
        ("demandgrowth", {**QUICK, "INCREASES": "10"}, ("levels", 0)),
        ("nearestdispatch", {}, ("rules", 0)),
        ("locate", COVERING, ("today",)),
        ("basesfront", COVERING, ("today",)),
        ("fiveplans", {**COVERING, "SIMULATE": False}, ("plans", "today", "hypercube")),
    ],
)
def test_every_question_starts_from_it(ask, today, name, parameters, path):
    assert today == figures(ask(name, **parameters), *path)


@pytest.mark.parametrize("name", ["optimize", "maintenance"])
def test_a_saved_plan_keeps_its_figures_and_its_units_hours(ask, today, name):
    found = ask(name, SECONDS=1, MAX_MOVES=2, SAVE_AS="Plan")
    study = read_study(ask.study)
    before, after = (hours_on_duty(study.scenario(each)) for each in ("Today", "Plan"))
    assert after.items() <= before.items()
    assert len(before["USB 6"]) == 7 * 16
    compared = ask("compare")["scenarios"]
    assert today == figures(compared, "Today")
    assert (found["coverage"], found["mean_response"]) == figures(compared, "Plan")


def test_compare_gives_it_beside_a_plan_by_period_and_a_large_fleet(ask, today):
    ask("locate", **COVERING, PERIODS=1, SAVE_AS="By period")
    own = read_study(ask.study).scenario()
    more = [
        replace(unit, id=f"{unit.id}/{n}", service_rate=n) for unit in own.units for n in (1, 2)
    ]
    save_scenarios(ask.study, add=[replace(own, name="Large", units=(*own.units, *more))])
    compared = ask("compare")["scenarios"]
    assert (compared["Today"]["method"], compared["Large"]["method"]) == ("exact", "approximate")
    assert today == figures(compared, "Today")


def test_the_report_the_export_and_the_dock_show_it(ask, today, tmp_path):
    run_algorithm("report", STUDY=ask.study, MAX_MOVES=0, OUTPUT=tmp_path / "report.pdf")
    text = subprocess.run(["pdftotext", tmp_path / "report.pdf", "-"], capture_output=True).stdout
    assert f"{today[0]:.1%} of calls are reached in time" in text.decode()
    run_algorithm("export", STUDY=ask.study, OUTPUT=tmp_path / "export")
    (package,) = (tmp_path / "export").glob("*.gpkg")
    assert today == figures(next(QgsVectorLayer(f"{package}|layername=overall").getFeatures()))
    rig = DockRig()
    try:
        rig.open(ask.study)
        assert (rig.figure("coverage"), rig.figure("mean_response")) == pytest.approx(today)
    finally:
        rig.close()
        QgsProject.instance().clear()


def test_the_simulator_agrees_and_the_mean_rate_does_not(ask, sample, today):
    simulated = core.simulate(core.open_study(sample), 60_000)
    assert today[0] == pytest.approx(simulated.coverage, abs=0.015)
    assert today[1] == pytest.approx(simulated.mean_response, rel=0.03)
    assert ask("evaluate", HOURS=1)["coverage"] > today[0] + 0.1


def test_san_francisco_from_its_outline(qgis_app, real_data, tmp_path):
    city, path = real_data / "san-francisco", tmp_path / "study.gpkg"
    outline = _san_francisco.outline(city, tmp_path)
    run_algorithm("buildstudy", **_san_francisco.service(city, tmp_path, outline, 24), OUTPUT=path)
    study = core.open_study(path)
    found, each = core.evaluate(study), core.evaluate(at_each_place(study))
    assert found.coverage == pytest.approx(each.coverage, abs=0.01)
    assert found.mean_travel == pytest.approx(each.mean_travel, rel=0.02)
    cases = dict(week_cases(study, off_duty=6, overload=1.3))
    for name, points in (("Both", 0.015), ("1.3 times the calls", 0.03)):
        simulated = core.simulate(cases[name], 60_000)
        assert core.evaluate(cases[name]).coverage == pytest.approx(simulated.coverage, abs=points)
