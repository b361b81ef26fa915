"""What users stored with a release opens whole. Never make these files again."""

import json
import shutil
import sqlite3
import subprocess
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
from support.qgis_app import run_algorithm

from hypercube_ems import core
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.core.study.tables import FORMAT_VERSION
from hypercube_ems.core.system import CallType, Unit
from hypercube_ems.plugin.output.study_file import write_study

HERE = Path(__file__).parent
AS_RELEASED = {"HOURS": 1, "DISPATCH_BY": 1}


@pytest.fixture(params=["as released", "saved again"])
def copy_of(request, qgis_app, tmp_path):
    def copy(name):
        path = shutil.copy(HERE / name, tmp_path / "study.gpkg")
        if request.param == "saved again":
            path = tmp_path / "again.gpkg"
            write_study(path, read_study(HERE / name))
        return path

    return copy


@pytest.fixture
def first_format(copy_of):
    """support.one_street with no queue, as format 1 stored it, by the methods of that release."""
    return core.open_study(copy_of("format-1.gpkg"), hours="mean", dispatch_by="atoms")


def test_a_study_of_format_1_gives_the_same_figures(first_format):
    result = core.evaluate(first_format.system(), threshold=7)
    assert result.workload == pytest.approx([1 / 7])
    assert result.mean_travel == pytest.approx(4.75, abs=0.01)
    assert result.coverage == pytest.approx(6 / 7 * 3 / 4)


def test_a_study_of_format_1_keeps_its_log_roads_and_scenarios(first_format):
    assert len(first_format.demand.log.minute) == 56
    assert [atom.id for atom in first_format.atoms] == ["West", "East"]
    # At km 4, which is routed on the stored roads, the four calls are 3, 1, 2 and 5 minutes away.
    for name in ("Dragged", "Moved by a plan"):
        result = evaluate_scenario(first_format, first_format.scenario(name))
        assert result.mean_travel == pytest.approx(2.75, abs=0.01)


@pytest.fixture
def in_use(copy_of):
    """A made-up street of 12 km with two call types, after a calibration and a back-test.

    Its 516 logged calls were driven to in 1.5 min + 1.3 × road time, with a spread of 0.2.
    """
    return copy_of("format-1-in-use.gpkg")


def summary_of(name, study, **parameters):
    output, summary = study.with_name("output.gpkg"), study.with_name("summary.json")
    run_algorithm(name, STUDY=study, OUTPUT=output, SUMMARY=summary, **parameters)
    return json.loads(summary.read_text("utf-8"))


def test_a_study_in_use_gives_the_figures_of_its_release(in_use):
    released = {
        ("Today", ""): (0.88309, 7.56281),
        ("Today", "Rush"): (0.76933, 9.11789),
        ("Today", "Peak"): (0.85826, 7.94321),
        ("Picked", ""): (0.91581, 6.82878),
        ("Shifts", ""): (0.87274, 7.73471),
        ("By period", ""): (0.73786, 9.28743),
    }
    for (scenario, period), expected in released.items():
        found = summary_of("evaluate", in_use, SCENARIO=scenario, PERIOD=period, **AS_RELEASED)
        assert (found["coverage"], found["mean_response"]) == pytest.approx(expected, abs=1e-4)


def test_a_study_in_use_keeps_its_rules_picked_site_and_shifts(in_use):
    study = read_study(in_use)
    assert [(kind.id, kind.priority, kind.rule.tiers) for kind in study.scenario().call_types] == [
        ("advanced", 1, (("USA",), ("USB",))),
        ("basic", 2, (("USB",),)),
    ]
    assert (len(study.demand.log.minute), len(study.hospitals)) == (516, 1)
    picked = study.scenario("Picked")
    assert [(s.id, s.x, s.y) for s in picked.extra_sites] == [("Point 1", 506_500, 7_000_000)]
    assert [unit.id for unit in picked.units if unit.site == "Point 1"] == ["USB 2"]
    shifts = study.shifts(study.scenario("Shifts"))
    off_duty = {h for s in shifts if s.sites.get("USB 1", "") is None for h in s.period.hours}
    assert off_duty == {hour for hour in range(168) if not 6 <= hour % 24 < 22}


def test_a_stored_calibration_holds_and_can_be_undone(in_use):
    travel = read_study(in_use).travel
    assert (travel.factor, travel.spread) == pytest.approx((1.3, 0.2), abs=0.02)
    summary_of("calibratetravel", in_use, UNDO=True)
    undone = read_study(in_use)
    assert (undone.travel.factor, undone.travel.spread) == (1, 0)
    assert undone.period("Rush").travel_factor == 1.4


def test_a_stored_back_test_is_reported(in_use):
    pdf = in_use.with_name("report.pdf")
    run_algorithm("report", STUDY=in_use, MAX_MOVES=0, OUTPUT=pdf)
    text = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True).stdout
    assert "Back-test" in text
    assert "Calls reached within 15" in text


def test_every_key_of_system_file_1_is_read():
    system = core.load_system(HERE / "system-1.json")
    assert (system.name, system.source, system.queue_capacity) == ("Every key", "Made up", 2)
    assert (system.atoms, system.sites) == (("Centre", "North"), ("Depot", "Clinic", "Hill"))
    assert system.rates.tolist() == [[0.06, 0.03], [0.3, 0.2], [0.05, 0.05], [0, 0.04]]
    assert system.travel.minutes.tolist() == [[3, 11], [8, 4], [6, 7]]
    assert (system.travel.scene_minutes.tolist(), system.travel.spread) == ([[4, 10], [9, 5]], 0.2)
    assert system.units == (
        Unit("USA 1", 0.9, "Depot", "USA", pinned=True),
        Unit("USB 1", 1.2, "Clinic", "USB", at_base_service_rate=2),
        Unit("USB 2", 1.1, "Hill", "USB", travel_in_service=6),
    )
    tiers = DispatchRule((("USA",), ("USB",)))
    cut = DispatchRule(k_nearest=2, max_travel_minutes=20)
    listed = DispatchRule(preferences=((("USB 2",), ("USB 1",)), (("USB 1", "USB 2"),)))
    assert system.call_types == (
        CallType("advanced", tiers, units_needed=2, standard_minutes=10, setup_minutes=1.5),
        CallType("basic", cut, priority=2, standard_minutes=15),
        CallType("transfer", listed, priority=2, standard_minutes=30),
        CallType("walk-in", DispatchRule(preferences=((("USB 1",),),) * 2), at_base=True),
    )


def test_saving_in_an_older_study_raises_its_format(qgis_app, tmp_path):
    """Or its release would call it damaged, on meeting a field that it does not know."""
    path = shutil.copy(HERE / "format-1.gpkg", tmp_path)

    def version():
        with closing(sqlite3.connect(path)) as file:
            query = "SELECT json FROM hypercube_values WHERE name = 'format'"
            return int(file.execute(query).fetchone()[0])

    study = read_study(path)
    assert version() == 1
    save_scenarios(path, add=[replace(study.scenario(), name="New")])
    assert version() == FORMAT_VERSION > 1


def test_what_format_1_kept_in_its_summary_survives_a_save(in_use):
    save_scenarios(in_use, remove=["Picked"])
    study = read_study(in_use)
    assert study.calibration.factor == study.travel.factor
    assert study.backtest["fit_calls"] + study.backtest["test_calls"] == 516
    assert study.summary["calls_used"] == 516
    assert [period.id for period in study.periods][::7] == ["peak", "Rush"]


def test_what_was_made_up_in_portuguese_is_found_by_its_key():
    """With no translation at hand, as in a notebook."""
    study = read_study(HERE / "format-1-portuguese.gpkg")
    assert study.scenario("today").name == "Atual"
    assert [study.period(key).name for key in ("Peak", "night", "weekend")] == [
        "Pico",
        "Madrugada",
        "Fim de semana",
    ]
    assert all(period.key for period in study.periods)


def test_a_copy_for_sharing_of_format_2_opens_whole(copy_of):
    """Made from the study in use, so it gives that study's figures to within a point."""
    study = read_study(copy_of("format-2-shared.gpkg"))
    assert study.scenario_names == ("Today", "Picked", "Shifts", "By period")
    assert (study.demand.log.is_made_up, study.period("peak").key) == (True, "peak")
    assert study.calibration.factor == pytest.approx(1.3, abs=0.02)
    assert study.backtest["fit_calls"] + study.backtest["test_calls"] == 516
    assert core.evaluate(study, scenario="Shifts").coverage == pytest.approx(0.87274, abs=0.01)
