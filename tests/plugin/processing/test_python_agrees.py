"""Python gives a study the figures that the algorithms give."""

import json
import shutil
from pathlib import Path

import pytest
from support.qgis_app import AlgorithmFailed, run_algorithm

from hypercube_ems import core

STUDY = Path(__file__).parents[2] / "released" / "format-1-in-use.gpkg"
WHAT_IF = {"period": "Rush", "threshold": 9, "demand_factor": 1.2}


@pytest.fixture
def algorithm(qgis_app, tmp_path):
    def run(name, **parameters):
        given = {key.upper(): value for key, value in parameters.items()}
        files = {"OUTPUT": tmp_path / "output.gpkg", "SUMMARY": tmp_path / "summary.json"}
        run_algorithm(name, STUDY=shutil.copy(STUDY, tmp_path), **files, **given)
        return json.loads(files["SUMMARY"].read_text("utf-8"))

    return run


@pytest.fixture(scope="module")
def study():
    return core.open_study(STUDY)


@pytest.mark.parametrize("asked", [{}, {"scenario": "Shifts"}, {"scenario": "picked", **WHAT_IF}])
def test_evaluate(algorithm, study, asked):
    modelled = {k: v for k, v in algorithm("evaluate", **asked).items() if k != "observed"}
    assert core.evaluate(study, **asked).to_dict() == modelled


def test_simulate(algorithm, study):
    asked = {"scenario": "Shifts", "seed": 3, **WHAT_IF}
    found = core.simulate(study, 5000, stage_times="gamma", **asked).to_dict()
    assert found.items() <= algorithm("simulate", call_count=5000, stage_times=3, **asked).items()


def test_optimize(algorithm, study):
    asked = {"scenario": "Picked", "iterations": 2, "seed": 1, **WHAT_IF}
    found = core.optimize(study, "coverage", sites="atoms", **asked).to_dict()
    summary = algorithm("optimize", objective=2, sites=2, **asked)
    low, high = summary.pop("gain_ranges")["coverage"]
    assert found == summary
    assert low < found["coverage"] - found["before"]["coverage"] < high


def test_the_planners_questions(algorithm, study):
    plans = core.best_moves(study, max_moves=2, iterations=0, period="Night")
    assert (
        plans[-1].sites
        == algorithm("bestmoves", max_moves=2, iterations=0, period="Night")["sites"]
    )
    rows = algorithm("nextunit", iterations=1)["best_sites"]
    best = core.next_unit(study, iterations=1).best_sites
    assert best == {row["unit_type"]: row["site"] for row in rows}
    size, found = (
        core.fleet_size(study, 0.8, iterations=0, period="Night"),
        algorithm("fleetsize", target=80, iterations=0, period="Night"),
    )
    assert (size.units, size.smallest.coverage) == (found["units"], found["coverage"])


def test_a_roster_has_the_figures_and_hours_of_its_saved_scenario(algorithm, study, tmp_path):
    shifts = {"LENGTHS": "12", "STARTS": "9, 21", "DAYS": "Mon-Sun", "START_PRICE": 0}
    limits = {"UNIT_HOURS": 90, "LEAST_ON_DUTY": 1, "MORE_VEHICLES": 0, "MAX_MOVES": 0}
    by_type = ["USA", "336", "", "2"]
    summary = algorithm("roster", **shifts, **limits, by_type=by_type, iterations=0, save_as="New")
    saved = core.evaluate(core.open_study(tmp_path / STUDY.name), scenario="New")
    assert saved.coverage == pytest.approx(summary["coverage"], abs=1e-9)
    hours = sum(row["hours_a_week"] for row in summary["shifts"])
    assert hours == saved.hour_table()["units_on_duty"].sum() <= 336 + 0.9 * 6 * 168
    assert {(row["start"], row["end"]) for row in summary["shifts"]} == {
        ("09:00", "21:00"),
        ("21:00", "09:00"),
    }
    with pytest.raises(AlgorithmFailed, match="either the target"):
        algorithm("roster", target=80, unit_hours=90)
