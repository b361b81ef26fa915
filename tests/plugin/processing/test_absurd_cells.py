"""Absurd numbers in layers, in tables of parameters and in typed lists."""

import json

import pytest
from support import one_street
from support.demand import write_csv
from support.qgis_app import AlgorithmFailed, run_algorithm

pytestmark = pytest.mark.usefixtures("qgis_app")
STATIONS = [(0, {"units": "2 USB", "room": 1e300}), (7, {"units": "0", "room": 1})]


def build(folder, stations=STATIONS, **more):
    inputs = one_street.inputs(folder, stations)
    run_algorithm("buildstudy", **inputs, UNITS_FIELD="units", **more)
    return inputs["OUTPUT"]


@pytest.fixture(scope="module")
def study(qgis_app, tmp_path_factory):
    return build(tmp_path_factory.mktemp("street"), CAPACITY_FIELD="room")


def test_a_station_with_thousands_of_units(tmp_path):
    with pytest.raises(AlgorithmFailed, match="19,800 units, and the limit is 5,000"):
        build(tmp_path, [(0, {"units": "99 + 99"})] * 100)


@pytest.mark.parametrize(
    ("priority", "message"), [("1e300", "priority of .* the limit"), ("nan", "above zero")]
)
def test_a_priority_in_the_rules(tmp_path, priority, message):
    with pytest.raises(AlgorithmFailed, match=message):
        build(tmp_path, TYPE_FIELD="kind", CALL_RULES=["Básica", "", priority, ""])


def test_a_table_of_thousands_of_units(tmp_path):
    rates = write_csv(tmp_path / "rates.csv", [["atom", "calls"], ["A", 1]])
    rows = [["id", "service_rate"], *([f"U{at}", 1] for at in range(19_800))]
    units = write_csv(tmp_path / "units.csv", rows)
    with pytest.raises(AlgorithmFailed, match="19,800 units"):
        run_algorithm("importsystem", INPUT=rates, UNITS=units, OUTPUT=tmp_path / "study.gpkg")


@pytest.mark.parametrize(
    ("name", "parameters", "message"),
    [
        ("locate", {"FLEET": ["USB", 19_800, ""]}, "from 1 to 1,000"),
        ("locate", {"FLEET": ["USB", "inf", ""]}, "not a number"),
        ("demandgrowth", {"INCREASES": "20; nan"}, "as percentages"),
        ("demandgrowth", {"INCREASES": "1e300", "ITERATIONS": 1}, "rate of calls is"),
        ("fleetsize", {"PER_HEAD_RULE": ["USB", "1e-320", 1], "POPULATION": 1e9}, "1 or more"),
    ],
)
def test_questions(study, tmp_path, name, parameters, message):
    with pytest.raises(AlgorithmFailed, match=message):
        run_algorithm(name, STUDY=study, OUTPUT=tmp_path / "answer.gpkg", **parameters)


def test_a_per_head_rule_of_a_billion_units_is_stated_but_not_tried(study, tmp_path):
    files = {"OUTPUT": tmp_path / "answer.gpkg", "SUMMARY": tmp_path / "answer.json"}
    rule = {"PER_HEAD_RULE": ["USB", 1, 1], "POPULATION": 1e9}
    run_algorithm("fleetsize", STUDY=study, ITERATIONS=1, **rule, **files)
    per_head = json.loads(files["SUMMARY"].read_text())["per_head"]
    assert (per_head["units"], per_head["coverage"]) == ({"USB": [10**9, 10**9]}, None)
