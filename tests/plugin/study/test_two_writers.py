"""Runs that overlap on one study lose no plan, and put none where it does not belong."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from threading import Barrier

import pytest
from support import one_street
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.study.file import add_scenarios, read_study, save_parts, save_scenarios


@pytest.fixture
def street(qgis_app, tmp_path):
    given = one_street.inputs(tmp_path)
    run_algorithm("buildstudy", **given)
    return given


def build_elsewhere(street):
    inputs = one_street.inputs(street["OUTPUT"].parent, ((9, {"name": "Elsewhere"}),))
    run_algorithm("buildstudy", **inputs)


def test_plans_saved_at_once_under_one_name_all_stay(street):
    path, together = street["OUTPUT"], Barrier(4)
    today = read_study(path).scenario()

    def save(capacity):
        together.wait()
        add_scenarios(path, [replace(today, name="Plan", queue_capacity=capacity)])

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(save, range(12)))
    assert sorted(plan.queue_capacity for plan in read_study(path).scenarios[1:]) == [*range(12)]


@pytest.mark.parametrize("is_released_study", [False, True])
def test_a_search_that_outlasts_its_study_keeps_its_plan_in_a_copy(street, is_released_study):
    path, feedback, rebuilt = street["OUTPUT"], Feedback(), []
    path.chmod(0o600)
    if is_released_study:
        with closing(sqlite3.connect(path)) as connection, connection:
            connection.execute("DELETE FROM hypercube_values WHERE name = 'build'")
    feedback.progressChanged.connect(lambda _: rebuilt or rebuilt.append(build_elsewhere(street)))
    given = {"ITERATIONS": 1, "SAVE_AS": "Plan", "OUTPUT": path.with_name("out.gpkg")}
    with pytest.raises(AlgorithmFailed, match=r"built again.*study\.unsaved-1\.gpkg"):
        run_algorithm("optimize", feedback, STUDY=path, **given)
    copy = path.with_name("study.unsaved-1.gpkg")
    assert read_study(copy).scenario("Plan").units[0].site == "Home"
    assert copy.stat().st_mode & 0o777 == 0o600
    assert len(read_study(path).scenarios) == 1


@pytest.mark.parametrize("blocked", ["OUTPUT", "SUMMARY"])
def test_a_run_that_fails_between_its_files_keeps_its_plan_and_says_so(street, tmp_path, blocked):
    path, feedback = street["OUTPUT"], Feedback()
    files = {"OUTPUT": tmp_path / "out.gpkg", "SUMMARY": tmp_path / "out.json"}
    feedback.progressChanged.connect(lambda _: files[blocked].mkdir(exist_ok=True))
    with pytest.raises(AlgorithmFailed, match="it is a folder") as failure:
        run_algorithm("optimize", feedback, STUDY=path, ITERATIONS=1, SAVE_AS="Plan", **files)
    assert read_study(path).scenario("Plan")
    problem, written = str(failure.value).split("These files were written")
    assert "Nothing was changed" not in problem
    assert path.name in written
    assert ("out.gpkg" in written) == (blocked == "SUMMARY")


def test_a_calibration_of_an_earlier_build_is_refused(street):
    old = read_study(street["OUTPUT"])
    build_elsewhere(street)
    with pytest.raises(InputError, match="built again"):
        save_parts(street["OUTPUT"], old, travel=replace(old.travel, factor=2.0))


@pytest.mark.parametrize("algorithm", ["compare", "evaluate", "report", "simulate", "optimize"])
def test_a_stray_scenario_is_explained(street, tmp_path, algorithm):
    path = street["OUTPUT"]
    today = read_study(path).scenario()
    elsewhere = replace(today.moved({today.units[0].id: "Gone"}), name="Stray")
    retyped = replace(today, name="Stray", call_types=(replace(today.call_types[0], id="Gone"),))
    for stray, words in ((elsewhere, "study lacks: Gone"), (retyped, "other call types")):
        save_scenarios(path, add=[stray])
        with pytest.raises(AlgorithmFailed, match=f"“Stray”.*{words}"):
            run_algorithm(algorithm, STUDY=path, SCENARIO="Stray", OUTPUT=tmp_path / "out")
