import json
import math
import sqlite3
from contextlib import closing
from datetime import timedelta

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from support import one_street
from support.demand import START, write_csv, write_geojson
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems.core.study.duty import hours_on_duty
from hypercube_ems.core.study.file import read_study

pytestmark = pytest.mark.usefixtures("qgis_app")


def build(folder, stations=((0, {"name": "Home"}),), **changes):
    run_algorithm("buildstudy", **{**one_street.inputs(folder, stations), **changes})
    return read_study(folder / "study.gpkg")


def evaluate(folder, **parameters):
    outputs = {"OUTPUT": folder / "maps.gpkg", "SUMMARY": folder / "maps.json"}
    run_algorithm("evaluate", STUDY=folder / "study.gpkg", **outputs, **parameters)
    return json.loads(outputs["SUMMARY"].read_text())


def test_times_are_means_over_the_calls_and_rates_are_over_the_hours_observed(tmp_path):
    study = build(tmp_path)
    summary = json.loads((tmp_path / "study.json").read_text())
    assert (summary["rows_read"], summary["calls_used"], summary["atoms"]) == (56, 56, 2)
    assert summary["calls_per_hour"] == pytest.approx(1 / 6)
    assert study.travel.minutes[0] == pytest.approx([2, 7.5], abs=0.01)
    assert (study.travel.scene_minutes.diagonal() > 0).all()


def test_typed_shifts_give_today_its_hours(tmp_path):
    stations = [(0, {"name": "Home"}), (10, {"name": "End"})]
    study = build(tmp_path, stations, SHIFTS=["Unit 2", "", 19, 7, ""])
    days = tuple(hour for hour in range(168) if 7 <= hour % 24 < 19)
    assert study.scenario_names == ("Today",)
    assert hours_on_duty(study.scenario()) == {"Unit 1": tuple(range(168)), "Unit 2": days}
    assert all(unit.travel_in_service for unit in study.scenario().units)
    with pytest.raises(AlgorithmFailed, match="Unit 2 would never be on duty"):
        build(tmp_path, stations, SHIFTS=["Unit 2", "", "", "", ""])


def test_one_unit_with_no_queue_is_erlangs_loss_system(tmp_path):
    build(tmp_path, QUEUE_CAPACITY=0)
    figures = evaluate(tmp_path, THRESHOLD=7)
    assert figures["method"] == "exact"
    assert figures["workload"] == {"Unit 1": pytest.approx(1 / 7, abs=1e-6)}
    assert figures["mean_travel"] == pytest.approx(4.75, abs=0.01)
    assert figures["coverage"] == pytest.approx(6 / 7 * 3 / 4)
    atoms = QgsVectorLayer(f"{tmp_path / 'maps.gpkg'}|layername=coverage")
    shares = {atom["atom"]: atom["coverage"] for atom in atoms.getFeatures()}
    assert shares == pytest.approx({"West": 6 / 7, "East": 6 / 7 / 2})


def test_another_standard_needs_none_of_the_layers(tmp_path):
    build(tmp_path, QUEUE_CAPACITY=0, SETUP_MINUTES=2)
    for layer in tmp_path.glob("*.geojson"):
        layer.unlink()
    assert evaluate(tmp_path, THRESHOLD=4)["coverage"] == pytest.approx(6 / 7 / 4)


def test_the_demand_factor_scales_the_load(tmp_path):
    build(tmp_path, QUEUE_CAPACITY=0)
    assert evaluate(tmp_path, DEMAND_FACTOR=3)["p_loss"] == pytest.approx(0.5 / 1.5)


def test_a_move_changes_the_service_time_by_the_change_in_travel(tmp_path):
    candidates = write_geojson(
        tmp_path / "c.geojson", [(one_street.point(4, 4326), {"nome": "Mid"})]
    )
    build(tmp_path, QUEUE_CAPACITY=0, CANDIDATES=candidates)
    outputs = {"OUTPUT": tmp_path / "best.gpkg", "SUMMARY": tmp_path / "best.json"}
    run_algorithm("optimize", STUDY=tmp_path / "study.gpkg", SECONDS=1, **outputs)
    best = json.loads(outputs["SUMMARY"].read_text())
    assert best["sites"] == {"Unit 1": "Mid"}
    assert best["service_minutes"]["Unit 1"] == pytest.approx(60 - 4.75 + 2.75, abs=0.01)


def test_the_fleet_and_its_limits_come_from_the_stations_fields(tmp_path):
    stations = [
        (0, {"name": "Base", "fleet": "USA, 2 usb", "room": 3, "only": None}),
        (5, {"name": "Base", "fleet": "USB", "room": None, "only": "Usb"}),
        (9, {"name": None, "fleet": None, "room": 1, "only": None}),
    ]
    fields = {"UNITS_FIELD": "fleet", "CAPACITY_FIELD": "room", "ALLOWED_TYPES_FIELD": "only"}
    study = build(tmp_path, stations, TYPE_FIELD="kind", **fields)
    assert [(site.id, site.capacity, site.unit_types) for site in study.sites] == [
        ("Base", 3, ()),
        ("Base (2)", None, ("usb",)),
        ("Site 3", 1, ()),
    ]
    today = study.scenario()
    assert [unit.site for unit in today.units] == ["Base", "Base", "Base", "Base (2)"]
    assert [kind.rule.tiers for kind in today.call_types] == [(("USA",), ("usb",)), (("usb",),)]
    assert any("usual rule was assumed" in text for text in study.summary["warnings"])


def test_rules_are_read_from_their_table(tmp_path):
    stations = [(0, {"fleet": "A, B, C"})]
    rules = ["basica ", "c; a + b", "2", "7,5"]
    study = build(tmp_path, stations, UNITS_FIELD="fleet", TYPE_FIELD="kind", CALL_RULES=rules)
    advanced, basic = study.scenario().call_types
    assert (basic.rule.tiers, basic.priority) == ((("C",), ("A", "B")), 2)
    assert (basic.standard_minutes, advanced.standard_minutes) == (7.5, 10)


def test_an_ampersand_in_a_rule_sends_one_of_each(tmp_path):
    stations, rules = [(0, {"fleet": "A, B, C"})], ["basica", "c & a + b", "", ""]
    study = build(tmp_path, stations, UNITS_FIELD="fleet", TYPE_FIELD="kind", CALL_RULES=rules)
    assert study.scenario().call_types[1].rule.in_words() == ["one of each: C & A/B"]


def test_stations_may_be_a_table_with_a_title_and_decimal_commas(tmp_path):
    x, y = (f"{value:.7f}".replace(".", ",") for value in one_street.point(4, 4326)["coordinates"])
    rows = [["Bases do SAMU"], [], ["Nome", "Longitude", "Latitude"], ["São Luís", x, y]]
    study = build(tmp_path, STATIONS=write_csv(tmp_path / "bases.csv", rows, ";", "cp1252"))
    assert study.sites[0].id == "São Luís"
    assert study.travel.minutes[0] == pytest.approx([2, 3.5], abs=0.01)


def test_a_table_of_stations_that_would_be_misread_is_refused(tmp_path):
    rows = [["x", "y", "units"], [*one_street.point(4, 4326)["coordinates"], "USA, USB"]]
    with pytest.raises(AlgorithmFailed, match=r"Row 2 .* more cells"):
        build(tmp_path, STATIONS=write_csv(tmp_path / "s.csv", rows), UNITS_FIELD="units")
    rows = [["x", "y"], one_street.point(4, 3857)["coordinates"]]
    with pytest.raises(AlgorithmFailed, match="Add Delimited Text Layer"):
        build(tmp_path, STATIONS=write_csv(tmp_path / "mercator.csv", rows))


def test_coverage_follows_the_set_up_times_of_the_log(tmp_path):
    """Trips of 1 minute, after a set-up of 1 minute for three calls in four, and else of 9."""
    rows = [["time", "sent", "x", "y"]]
    for at in range(128):
        when = START + timedelta(hours=6 * at + at // 4 % 6)
        sent = when + timedelta(minutes=1 if at % 4 else 9)
        rows.append([when, sent, *one_street.point(1, 4326)["coordinates"]])
    calls = write_csv(tmp_path / "log.csv", rows)
    build(tmp_path, CALLS=calls, DISPATCHED_FIELD="sent", QUEUE_CAPACITY=0)
    assert evaluate(tmp_path, THRESHOLD=5)["coverage"] == pytest.approx(6 / 7 * 3 / 4)


def test_file_names_need_no_ending_and_may_be_in_capitals(tmp_path):
    matrix = write_csv(tmp_path / "TIMES.CSV", [["site", "West", "East"], ["Home", 2, 7]])
    study = build(tmp_path, OUTPUT=tmp_path / "study", TRAVEL_MATRIX=matrix)
    assert study.travel.minutes.tolist() == [[2, 7]]


@pytest.mark.parametrize(("station_km", "warnings"), [(0, 0), (4, 1)])
def test_modelled_travel_that_is_far_from_the_logs_is_warned_of(tmp_path, station_km, warnings):
    stamps = {"DISPATCHED_FIELD": "time", "ON_SCENE_FIELD": "arrived"}
    study = build(tmp_path, [(station_km, {})], MATCH_LOG=False, **stamps)
    found = [text for text in study.summary["warnings"] if "Match the log" in text]
    assert len(found) == warnings


@pytest.mark.parametrize(("subset", "warnings"), [("", 0), ("kind = 'Avançada'", 1)])
def test_a_layer_filtered_to_a_few_calls_is_warned_of(tmp_path, subset, warnings):
    calls = QgsVectorLayer(str(one_street.inputs(tmp_path)["CALLS"]), "calls")
    assert calls.setSubsetString(subset)
    study = build(tmp_path, CALLS=calls)
    assert sum("too few calls to tell" in text for text in study.summary["warnings"]) == warnings


def test_the_study_holds_no_addresses_or_paths(tmp_path):
    build(tmp_path)
    with closing(sqlite3.connect(tmp_path / "study.gpkg")) as database:
        content = "".join(database.iterdump())
    assert "West" in content
    assert "Secret" not in content
    assert str(tmp_path) not in content


@pytest.mark.parametrize(
    ("stations", "changes", "message"),
    [
        ([], {}, "“stations” is empty"),
        ([(300, {})], {}, "“stations” does not overlap the districts"),
        ([(0, {"name": "A"}), (300, {"name": "B"})], {}, "“stations”.*districts: B"),
        ([(0, {"n": "1.5"})], {"UNITS_FIELD": "n"}, "“stations” are given as “1.5”"),
        ([(0, {"n": 0})], {"UNITS_FIELD": "n"}, "No station in the layer “stations” has a unit"),
        ([(0, {"n": "few"})], {"CAPACITY_FIELD": "n"}, "capacity of “Site 1”.*“few”"),
        ([(0, {})], {"SERVICE_MINUTES": None}, "service time is not known"),
        ([(0, {})], {"CALL_RULES": ["all", "USA", "", ""]}, "there is no “USA”"),
        ([(0, {})], {"CALL_RULES": ["all", "A & B, C", "", ""]}, "both commas and “&”"),
    ],
)
def test_bad_input_is_named_and_leaves_the_earlier_study_whole(
    tmp_path, stations, changes, message
):
    (tmp_path / "study.gpkg").write_bytes(b"earlier")
    with pytest.raises(AlgorithmFailed, match=message):
        build(tmp_path, stations, **changes)
    assert (tmp_path / "study.gpkg").read_bytes() == b"earlier"


@pytest.mark.parametrize("parameter", ["DISTRICTS", "CALLS", "ROADS", "STATIONS"])
def test_a_layer_with_no_crs_is_named(tmp_path, parameter):
    inputs = one_street.inputs(tmp_path)
    layer = QgsVectorLayer(str(inputs[parameter]), "Mine")
    layer.setCrs(type(layer.crs())())
    with pytest.raises(AlgorithmFailed, match="“Mine” has no coordinate reference system"):
        run_algorithm("buildstudy", **{**inputs, parameter: layer})
    QgsProject.instance().clear()


def test_too_many_calls_for_an_unlimited_queue(tmp_path):
    study = build(tmp_path, SERVICE_MINUTES=400)
    assert any(
        "cannot be evaluated" in text and "Add units" in text for text in study.summary["warnings"]
    )
    with pytest.raises(AlgorithmFailed, match=r"(?s)grow without end.*Add units"):
        evaluate(tmp_path)
    assert not (tmp_path / "maps.gpkg").exists()


@pytest.mark.parametrize("percent", [0, 30, 60, 94])
def test_a_cancelled_build_leaves_the_earlier_study_whole(tmp_path, percent):
    inputs = one_street.inputs(tmp_path)
    inputs["OUTPUT"].write_bytes(b"earlier")
    before = sorted(tmp_path.iterdir())
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    assert not run_algorithm("buildstudy", feedback, **inputs)
    assert inputs["OUTPUT"].read_bytes() == b"earlier"
    assert sorted(tmp_path.iterdir()) == before


def test_an_output_never_replaces_an_input(tmp_path):
    build(tmp_path)
    with pytest.raises(AlgorithmFailed, match="already an input"):
        run_algorithm("evaluate", STUDY=tmp_path / "study.gpkg", OUTPUT=tmp_path / "study.gpkg")
    assert math.isclose(read_study(tmp_path / "study.gpkg").system().calls_per_hour, 1 / 6)


def test_speeds_by_call_type_need_no_stamps(tmp_path):
    study = build(tmp_path, TYPE_FIELD="kind", TYPE_SPEEDS=["avancada", "0,7"])
    assert {kind.id: kind.travel_factor for kind in study.scenario().call_types}["Avançada"] == 0.7
    with pytest.raises(AlgorithmFailed, match="a number above zero"):
        build(tmp_path, TYPE_FIELD="kind", TYPE_SPEEDS=["avancada", "fast"])


@pytest.mark.parametrize(("order", "days"), [(1, 2), (2, 32)])
def test_the_order_of_dates_settles_how_long_the_log_is(tmp_path, order, days):
    x, y = one_street.point(1, 4326)["coordinates"]
    rows = [("time", "x", "y"), *((f"0{day}/01/2024 10:00", x, y) for day in (1, 2))]
    calls = write_csv(tmp_path / "dated.csv", rows)
    study = build(tmp_path, CALLS=calls, X_FIELD="x", Y_FIELD="y", DATE_ORDER=order)
    minutes = study.demand.log.minute
    assert minutes.max() - minutes.min() == (days - 1) * 24 * 60
