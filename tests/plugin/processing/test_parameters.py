"""Parameters do what their titles say, on towns small enough to work out by hand."""

import json
import math
import re
import shutil
from pathlib import Path

import pytest
from public_surface.parameters import algorithms
from qgis.core import QgsProcessingContext, QgsProcessingFeedback
from support import one_street
from support.demand import write_csv, write_geojson
from support.qgis_app import AlgorithmFailed, run_algorithm
from support.road_files import od_matrix, write_layer

from hypercube_ems.core.study.file import read_study
from hypercube_ems.plugin.processing import search_inputs
from hypercube_ems.plugin.processing.algorithms import evaluate
from hypercube_ems.plugin.processing.run import Run

pytestmark = pytest.mark.usefixtures("qgis_app")
TESTS = Path(__file__).parents[2]
MIX = 6


def algorithm_named(name):
    return next(algorithm for algorithm in algorithms() if algorithm.name() == name)


def ask(name, study, **parameters):
    output, summary = study.with_name(f"{name}.gpkg"), study.with_name("answer.json")
    run_algorithm(name, STUDY=study, OUTPUT=output, SUMMARY=summary, **parameters)
    return json.loads(summary.read_text("utf-8"))


def points(path, kms, **names):
    features = [
        (one_street.point(km), {key: values[at] for key, values in names.items()})
        for at, km in enumerate(kms)
    ]
    return write_geojson(path, features, one_street.UTM)


def build(folder, stations=((0, {"name": "Home"}),), **parameters):
    given = {**one_street.inputs(folder, stations), "SETUP_MINUTES": 0, **parameters}
    run_algorithm("buildstudy", **given)
    return given["OUTPUT"]


@pytest.fixture(scope="module")
def pair(qgis_app, tmp_path_factory):
    """Two units that are hardly ever busy stand at km 0, and could stand at km 2 or 7.5."""
    folder = tmp_path_factory.mktemp("pair")
    return build(
        folder,
        [(0, {"name": "Home", "units": 2})],
        UNITS_FIELD="units",
        CANDIDATES=points(folder / "sites.geojson", [2, 7.5], name=["a", "b"], label=["W", "E"]),
        CANDIDATE_NAME_FIELD="label",
        DEFAULT_SPEED=60,
        SERVICE_MINUTES=10,
        THRESHOLD=2,
    )


def test_every_parameter_is_in_some_test():
    words = set(re.findall(r"\w+", " ".join(p.read_text("utf-8") for p in TESTS.rglob("*.py"))))
    names = {each.name() for a in algorithms() for each in a.parameterDefinitions()}
    assert sorted(names - words) == []


@pytest.mark.parametrize(
    "reader",
    ["text", "number", "integer", "flag", "choice", "table", "layer", "crs", "destination"],
)
def test_reading_a_parameter_that_the_algorithm_lacks_raises(reader):
    call = Run(algorithm_named("evaluate"), {"THRESHOLDS": 8}, QgsProcessingContext(), None)
    with pytest.raises(LookupError, match="THRESHOLDS"):
        getattr(call, reader)("THRESHOLDS")


@pytest.mark.parametrize("value", [math.nan, "nan", math.inf])
def test_no_number_parameter_takes_what_is_not_a_number(value):
    for algorithm in algorithms():
        for name in (d.name() for d in algorithm.parameterDefinitions() if d.type() == "number"):
            feedback = QgsProcessingFeedback()
            assert not algorithm.create().prepare({name: value}, QgsProcessingContext(), feedback)
            assert f"({name}) is not a number" in feedback.textLog()


def test_running_out_of_memory_gives_a_message(pair, monkeypatch):
    monkeypatch.setattr(evaluate, "evaluate_scenario", lambda *_: bytearray(1 << 60))
    with pytest.raises(AlgorithmFailed, match=r"^The computer ran out of memory"):
        ask("evaluate", pair)


def test_the_mix_keeps_its_number_when_an_objective_is_added(monkeypatch):
    known = search_inputs.measure_names()
    monkeypatch.setattr(search_inputs, "measure_names", lambda: {**known, "equity": "Equity"})
    algorithm = algorithm_named("optimize")
    calls = [Run(algorithm, {"OBJECTIVE": at}, QgsProcessingContext(), None) for at in (MIX, 7)]
    assert [call.choice("OBJECTIVE") for call in calls] == ["mix", "equity"]


@pytest.mark.parametrize(
    ("parameters", "minutes"),
    [
        ({"CROSSINGS": 1}, 2),
        ({"CROSSINGS": 2}, 6),
        ({"CROSSINGS": 1, "BRIDGE_FIELD": "apart"}, 6),
        ({"CROSSINGS": 1, "TUNNEL_FIELD": "apart"}, 6),
    ],
)
def test_a_crossing_is_a_junction_or_not(tmp_path, parameters, minutes):
    lines = ["0 0, 2000 0", "2000 0, 2000 -1000, 1000 -1000", "1000 -1000, 1000 900"]
    wkts = [f"LINESTRING ({line})" for line in (*lines, "1000 900, 1000 1000")]
    roads = write_layer(tmp_path / "roads.gpkg", wkts, apart=["no", "no", "yes", "no"])
    found = od_matrix(tmp_path, [(0, 0), (1000, 1000)], ROADS=roads, **parameters)
    assert found.there == pytest.approx(minutes, abs=0.01)


def test_gaps_far_points_and_the_speed_off_road(tmp_path):
    wkts = ["LINESTRING (0 0, 3000 0)", "LINESTRING (3020 0, 4000 0)"]
    given = {"places": [(0, 0), (4000, 0)], "ROADS": write_layer(tmp_path / "roads.gpkg", wkts)}
    assert od_matrix(tmp_path, **given, GAP_METRES=25).there == pytest.approx(4, abs=0.01)
    left_open = od_matrix(tmp_path, **given, OFF_ROAD_SPEED=6, FAR_METRES=1200)
    assert left_open.there == pytest.approx(3 + 10, abs=0.01)
    assert left_open.summary["points_far_from_roads"] == 0
    assert od_matrix(tmp_path, **given, FAR_METRES=800).summary["points_far_from_roads"] == 1


def test_the_time_of_leaving_the_scene_is_read(tmp_path):
    calls = json.loads(one_street.inputs(tmp_path)["CALLS"].read_text())
    for call in calls["features"]:
        call["properties"]["away"] = call["properties"]["time"].replace(":00:00", ":25:00")
    (tmp_path / "log.geojson").write_text(json.dumps(calls))
    study = build(tmp_path, CALLS=tmp_path / "log.geojson", LEFT_SCENE_FIELD="away")
    log = read_study(study).demand.log
    assert set(log.dispatches.stamp("left_scene") - log.minute) == {25}


def test_tables_of_travel_and_call_types_are_imported(tmp_path):
    tables = {
        "INPUT": [("atom", "urgent"), ("A", 0.25), ("B", 0.75)],
        "UNITS": [("id", "site", "service_minutes"), ("1", "A", 60)],
        "TRAVEL": [("from", "A", "B"), ("A", 2, 10), ("B", 9, 3)],
        "CALL_TYPES": [("id", "setup_minutes"), ("urgent", 1.5)],
    }
    files = {name: write_csv(tmp_path / f"{name}.csv", rows) for name, rows in tables.items()}
    run_algorithm("importsystem", **files, QUEUE_CAPACITY=0, OUTPUT=tmp_path / "study.gpkg")
    found = ask("evaluate", tmp_path / "study.gpkg")
    assert found["mean_response"] == pytest.approx(1.5 + 0.25 * 2 + 0.75 * 10)


@pytest.fixture(scope="module")
def lone(qgis_app, tmp_path_factory):
    """One unit at km 0, no queue, and a hospital at km 10."""
    folder = tmp_path_factory.mktemp("lone")
    hospitals = points(folder / "hospital.geojson", [10])
    return build(folder, HOSPITALS=hospitals, QUEUE_CAPACITY=0, SETUP_MINUTES=4)


@pytest.mark.parametrize(
    ("parameters", "more_minutes"),
    [
        ({}, 0),
        ({"TURNOUT_MINUTES": 3}, 3),
        ({"RESTOCKING_MINUTES": 15}, 15),
        ({"RETURN_TRIP": 1}, 4.75),
        ({"TRANSPORT_SHARE": 0.5, "HANDOVER_MINUTES": 10}, 0.5 * (5.25 + 10)),
    ],
)
def test_each_stage_adds_to_the_service_time(lone, parameters, more_minutes):
    plain = {"STAGE_TIMES": 3, "VARIATION": 0, "TRANSPORT_SHARE": 0, "RETURN_TRIP": 2}
    given = {**plain, "ON_SCENE_MINUTES": 20, "CALL_COUNT": 4000, "REPLICATIONS": 10, **parameters}
    found = ask("simulate", lone, **given)
    assert found["replications"] == 10
    assert found["service_minutes"]["Unit 1"] == pytest.approx(24.75 + more_minutes, abs=0.5)


@pytest.mark.parametrize("variation", [0, 1])
def test_waits_grow_with_the_variation_as_pollaczek_and_khinchine_say(tmp_path, variation):
    given = {"ARRIVALS": 1, "STAGE_TIMES": 3, "ON_SCENE_MINUTES": 120, "CALL_COUNT": 40_000}
    found = ask("simulate", build(tmp_path), VARIATION=variation, **given)
    service = 124.4  # a waiting call's trip, from the last scene, is a little shorter than 4.75
    expected = (service**2 + (120 * variation) ** 2) / (2 * (360 - service))
    assert found["mean_wait"] == pytest.approx(expected, rel=0.08)


@pytest.mark.parametrize(
    ("parameters", "sites"),
    [
        ({}, ["E", "W"]),
        ({"VARIANT": 1, "ITERATIONS": 60}, ["E", "W"]),
        ({"IMPROVEMENT": 1}, ["E", "W"]),
        ({"MAX_NEW_STATIONS": 1}, ["E", "Home"]),
        ({"OBJECTIVE": MIX, "WEIGHT_MEAN_RESPONSE": 1}, ["E", "W"]),
        ({"OBJECTIVE": MIX, "WEIGHT_WORST_ATOM": 1}, ["E", "W"]),
        # Two units at one site share the calls evenly, and both head every list.
        ({"OBJECTIVE": MIX, "WEIGHT_MEAN_TRAVEL": 1, "WEIGHT_OUTSIDE_SHARE": 9}, ["W", "W"]),
        ({"OBJECTIVE": MIX, "WEIGHT_MEAN_TRAVEL": 1, "WEIGHT_WORKLOAD_BALANCE": 900}, ["W", "W"]),
    ],
)
def test_the_search_follows_its_settings(pair, parameters, sites):
    found = ask("optimize", pair, **{"ITERATIONS": 10, **parameters})
    assert sorted(found["sites"].values()) == sites


def test_the_variant_and_the_step_reach_the_search(pair):
    given = {"STUDY": str(pair), "VARIANT": 1, "IMPROVEMENT": 1}
    call = Run(algorithm_named("optimize"), given, QgsProcessingContext(), QgsProcessingFeedback())
    effort = search_inputs.read_question(call).budget.effort
    assert (effort.variant, effort.improvement) == ("reduced", "best")


def test_each_call_type_may_have_to_meet_the_target(tmp_path):
    """A quarter of the calls, the advanced ones at km 9, are beyond the only station's reach."""
    study = build(tmp_path, TYPE_FIELD="kind", THRESHOLD=7, SERVICE_MINUTES=10)
    asked = {"TARGET": 60, "ITERATIONS": 1}
    assert ask("fleetsize", study, EACH_TYPE=False, **asked)["reachable"]
    assert not ask("fleetsize", study, EACH_TYPE=True, **asked)["reachable"]


def test_bases_points_and_proofs_of_covering_plans(pair):
    mclp = {"MODEL": 0, "SECONDS": 60}
    assert ask("locate", pair, **mclp)["paper_coverage"] == 1
    assert ask("locate", pair, **mclp, MAX_BASES=1)["paper_coverage"] == 0.5
    statuses = [ask("locate", pair, MODEL=1, SECONDS=0.3, PROVE=False)["status"]]
    statuses += [ask("locate", pair, MODEL=1, SECONDS=60, PROVE=True)["status"]]
    assert statuses[0] != statuses[1] == "optimal"


def test_a_front_has_as_many_points_as_asked(tmp_path):
    stations = [(km, {"name": f"km {km}"}) for km in one_street.CALL_KM]
    study = build(tmp_path, stations, THRESHOLD=0.5, ATOM_METHOD=3, HEXAGON_METRES=1000)
    fronts = [ask("basesfront", study, MODEL=0, SECONDS=60, POINTS=n)["points"] for n in (2, 4)]
    assert [[p["paper_coverage"] for p in front] for front in fronts] == [
        [0.25, 1],
        [0.25, 0.5, 0.75, 1],
    ]


@pytest.fixture
def calibrated(tmp_path):
    """Driven in 1.5 min + 1.3 × road time, with a spread of 0.2."""
    return shutil.copy(TESTS / "released" / "format-1-in-use.gpkg", tmp_path / "study.gpkg")


def test_certainty_shortens_the_reach(calibrated):

    given = {"MODEL": 0, "SECONDS": 0, "THRESHOLD": 8, "BY_TYPE": False}
    on_average, surely = (ask("locate", calibrated, **given, CERTAINTY=c) for c in (50, 99.9))
    assert on_average["paper_coverage"] > surely["paper_coverage"] + 0.1


def test_a_back_test_calibrates_only_if_asked(calibrated):
    fits = [ask("backtest", calibrated, CALIBRATE=c)["travel_calibration"] for c in (True, False)]
    assert fits[0]["factor"] == pytest.approx(1.3, abs=0.05)
    assert not fits[1]


def test_a_move_up_keeps_its_limits_and_is_saved_for_the_simulator(pair, tmp_path):
    study = Path(shutil.copy(pair, tmp_path))
    limits = {"MOST_MOVES": 1, "LONGEST_MOVE": 7, "SHIFT_HOURS": 8, "DIVERT": True}
    card = tmp_path / "card.pdf"
    found = ask("moveup", study, POLICY=3, ITERATIONS=0, SAVE_AS="Moving", CARD=card, **limits)
    rules = read_study(study).scenario("Moving").move_up
    assert (rules.policy, rules.most_moves_a_shift, rules.longest_move_minutes) == ("list", 1, 7)
    assert (rules.shift_hours, rules.diverts) == (8, True)
    # Units that are hardly ever busy reach every call from km 2 and 7.5, and need not move.
    assert set(found["fixed"]["sites"].values()) == set(rules.lists[0].posts) == {"W", "E"}
    assert found["best"]["moves_a_shift"] <= 1
    assert found["fixed_gain"]["change"] == pytest.approx(0.75, abs=0.07)
    assert card.read_bytes().startswith(b"%PDF")
