"""Updating the town of one street, where a kilometre takes a minute."""

import json
import shutil
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from support import one_street
from support.demand import write_geojson
from support.qgis_app import AlgorithmFailed, run_algorithm

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.move_up import PRIORITY_LIST, MoveUp, PostList
from hypercube_ems.core.notes import Rank
from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.plugin.answers.data_notes import reader_facts, study_notes

STATIONS = [(0, {"name": "Home", "units": "2"}), (7, {"name": "Far", "units": "0"})]


@pytest.fixture(scope="module")
def original(qgis_app, tmp_path_factory):
    """Without the advanced calls, and with a fleet, a rule and a scenario of the user's."""
    folder = tmp_path_factory.mktemp("original")
    inputs = one_street.inputs(folder, STATIONS)
    more = {"UNITS_FIELD": "units", "TYPE_FIELD": "kind", "CALL_FILTER": "kind = 'Básica'"}
    run_algorithm("buildstudy", **inputs, **more)
    today = read_study(inputs["OUTPUT"]).scenario()
    kinds = tuple(replace(k, rule=DispatchRule(k_nearest=1)) for k in today.call_types)
    units = (today.units[0], replace(today.units[1], service_rate=2.0))
    today = replace(today, units=units, call_types=kinds, queue_capacity=3)
    other = replace(today.moved({"Unit 2": "Far"}), name="Spread", atom_factors={"East": 2})
    save_scenarios(inputs["OUTPUT"], add=[today, other])
    return folder


@pytest.fixture
def folder(original, tmp_path):
    """The project has moved as a whole."""
    return Path(shutil.copytree(original, tmp_path / "moved"))


def update(folder, output="new.gpkg", **parameters):
    files = {"STUDY": folder / "study.gpkg", "OUTPUT": folder / output}
    run_algorithm("updatestudy", **files, SUMMARY=folder / "new.json", **parameters)
    return read_study(files["OUTPUT"]), json.loads((folder / "new.json").read_text())["update"]


def doubled_log(folder):
    log = json.loads((folder / "calls.geojson").read_text("utf-8"))
    for call in json.loads(json.dumps(log["features"])):
        call["properties"]["time"] = call["properties"]["time"].replace(":00:00", ":30:00")
        log["features"].append(call)
    (folder / "next.geojson").write_text(json.dumps(log), "utf-8")
    return folder / "next.geojson"


def stations(folder, *rows):
    features = [(one_street.point(km), {"name": name, "units": units}) for km, name, units in rows]
    return write_geojson(folder / "others.geojson", features, one_street.UTM)


def test_a_new_log_keeps_the_filter_the_fleet_the_rules_and_the_scenarios(folder):
    old = read_study(folder / "study.gpkg")
    new, said = update(folder, CALLS=doubled_log(folder))
    assert 24 * new.demand.mean_rates.sum() == pytest.approx(6, rel=0.02)
    assert "Calls a day: from 3.0 to 6.0." in said["changes"]
    assert (said["sites_routed"], said["not_carried_over"]) == (0, [])
    for was, now in zip(old.scenarios, new.scenarios):
        assert now == replace(was, units=now.units)
        for before, after in zip(was.units, now.units):
            assert after == replace(before, travel_in_service=after.travel_in_service)
    assert new.recipe.sources["CALLS"].path == "next.geojson"


def test_corrected_roads_are_routed_again_and_the_study_may_replace_itself(folder):
    roads = folder / "roads.geojson"
    roads.write_text(roads.read_text().replace('"speed": 60', '"speed": 30'))
    new, said = update(folder, output="study.gpkg")
    assert new.travel.road_minutes[0] == pytest.approx([4, 12], abs=0.01)
    assert (said["sites_routed"], new.scenario_names) == (2, ("Today", "Spread"))


def test_only_a_new_station_is_routed_and_units_follow_a_renamed_one(folder):
    layer = stations(folder, (0, "Central", "2"), (7, "Far", "0"), (3, "Middle", "1"))
    new, said = update(folder, STATIONS=layer)
    assert said["sites_routed"] == 1
    assert new.travel.road_minutes[2] == pytest.approx([1, 3], abs=0.01)
    sites = {each.name: [unit.site for unit in each.units] for each in new.scenarios}
    assert sites == {
        "Today": ["Central", "Central"],
        "Spread": ["Central", "Far"],
        "As the stations' layer has it": ["Central", "Central", "Middle"],
    }
    taken, _ = update(folder, STATIONS=layer, NEW_FLEET=True)
    assert (len(taken.scenario().units), taken.scenario().queue_capacity) == (3, 3)
    assert len(taken.scenario("Today, before the update").units) == 2


def test_a_unit_at_a_station_that_is_gone_stays_in_its_place_with_a_word(folder):
    new, said = update(folder, STATIONS=stations(folder, (0, "Home", "2")))
    assert new.system("Spread").unit_minutes[1] == pytest.approx([5, 1], abs=0.01)
    (loss,) = said["not_carried_over"]
    assert "Far" in loss
    assert loss.endswith("Scenarios: Spread.")


def test_settings_can_be_changed_or_cleared_but_the_users_own_values_last(folder):
    new, said = update(folder, CLEAR="CALL_FILTER", SERVICE_MINUTES=40, THRESHOLD=4)
    assert 24 * new.demand.mean_rates.sum() == pytest.approx(4, rel=0.02)
    spread = new.scenario("Spread")
    assert [unit.service_minutes for unit in spread.units] == pytest.approx([40, 30])
    rules = {kind.id: (kind.rule.k_nearest, kind.standard_minutes) for kind in spread.call_types}
    assert rules == {"Básica": (1, 4), "Avançada": (None, 4)}
    assert "“Avançada” is new" in said["not_carried_over"][0]


def test_inputs_that_are_not_found_are_taken_from_the_study_unless_they_must_be_read(folder):
    log = doubled_log(folder)
    for name in ("districts", "calls", "roads", "stations"):
        (folder / f"{name}.geojson").unlink()
    new, said = update(folder, CALLS=log)
    assert said["not_found"] == ["DISTRICTS", "ROADS", "STATIONS"]
    assert 24 * new.demand.mean_rates.sum(axis=0) == pytest.approx([4, 2], rel=0.02)
    assert new.travel.road_minutes[0] == pytest.approx([2, 6], abs=0.01)
    assert any("were not found" in note for note in study_notes(new))
    assert not any("were not found" in f for f in reader_facts(new, new.scenarios, Rank.DECISIVE))
    with pytest.raises(AlgorithmFailed, match=r"needs “roads”.*as “Roads”"):
        update(folder, DEFAULT_SPEED=50)


def test_a_layer_of_the_project_is_found_again_after_the_project_is_closed(folder):
    roads = QgsVectorLayer(f"{folder / 'roads.geojson'}|subset=speed > 0", "Streets")
    QgsProject.instance().addMapLayer(roads)
    update(folder, output="study.gpkg", ROADS=roads)
    QgsProject.instance().removeMapLayer(roads)
    new, said = update(folder)
    source = new.recipe.sources["ROADS"]
    assert (source.path, source.options, said["not_found"]) == (
        "roads.geojson",
        "|subset=speed > 0",
        [],
    )


def test_a_study_of_the_first_release_is_updated_from_what_it_holds(qgis_app, tmp_path):
    shutil.copy(
        Path(__file__).parents[2] / "released" / "format-1-in-use.gpkg", tmp_path / "study.gpkg"
    )
    old = read_study(tmp_path / "study.gpkg")
    new, _ = update(tmp_path, THRESHOLD=7)
    assert new.scenario_names == old.scenario_names
    for was, now in zip(old.scenarios, new.scenarios):
        assert [(u.id, u.site) for u in now.units] == [(u.id, u.site) for u in was.units]
    assert new.demand.mean_rates == pytest.approx(old.demand.mean_rates)
    assert {kind.standard_minutes for kind in new.scenario().call_types} == {7}


def test_a_copy_for_sharing_knows_no_paths_and_is_not_updated(folder):
    run_algorithm("sharestudy", STUDY=folder / "study.gpkg", OUTPUT=folder / "copy.gpkg")
    assert b"calls.geojson" in (folder / "study.gpkg").read_bytes()
    assert b"geojson" not in (folder / "copy.gpkg").read_bytes()
    with pytest.raises(AlgorithmFailed, match="copy for sharing"):
        run_algorithm("updatestudy", STUDY=folder / "copy.gpkg", OUTPUT=folder / "new.gpkg")


def test_hours_stated_for_one_log_are_not_applied_to_a_longer_one(folder):
    update(folder, output="study.gpkg", HOURS_OBSERVED=336)
    log = json.loads((folder / "calls.geojson").read_text("utf-8"))
    for call in json.loads(json.dumps(log["features"])):
        later = datetime.fromisoformat(call["properties"]["time"]) + timedelta(days=14)
        log["features"].append({**call, "properties": {**call["properties"], "time": str(later)}})
    (folder / "calls.geojson").write_text(json.dumps(log), "utf-8")
    new, _ = update(folder)
    assert 24 * new.demand.mean_rates.sum() == pytest.approx(3, rel=0.02)
    assert any("was emptied" in text for text in new.summary["warnings"])


def test_growth_follows_a_districts_shape_and_not_its_name(folder):
    path = folder / "districts.geojson"
    path.write_text(
        path.read_text().replace("West", "X").replace("East", "West").replace('"X"', '"East"')
    )
    assert update(folder)[0].scenario("Spread").atom_factors == {"West": 2}


def test_only_the_changed_cells_of_the_rules_spread_and_flags_are_given_as_to_a_build(folder):
    today = read_study(folder / "study.gpkg").scenario()
    save_scenarios(folder / "study.gpkg", add=[replace(today.with_standard(4), demand_factor=2)])
    rules = ["Básica", "", 2, ""]
    new, _ = update(folder, CALL_RULES=rules, SPEEDS_IN_MPH=True, NEW_FLEET=True)
    (kind,) = new.scenario().call_types
    assert (kind.priority, kind.standard_minutes, kind.rule.k_nearest) == (2, 4, 1)
    assert new.scenario().demand_factor == 2
    assert new.scenario("Today, before the update").units[1].service_minutes == 30
    assert new.travel.road_minutes[0, 0] == pytest.approx(2 / 1.609, abs=0.01)


def test_with_a_table_of_times_a_closed_station_takes_its_units_but_not_the_rules(folder):
    table = folder / "times.csv"
    table.write_text("site,atom,minutes\nHome,West,2\nHome,East,6\n")
    new, said = update(folder, STATIONS=stations(folder, (0, "Home", "2")), TRAVEL_MATRIX=table)
    spread = new.scenario("Spread")
    assert ([unit.id for unit in spread.units], spread.queue_capacity) == (["Unit 1"], 3)
    assert "units that stood there are gone" in said["not_carried_over"][0]


def test_posts_follow_their_sites_and_one_that_is_gone_is_dropped(folder):
    today = read_study(folder / "study.gpkg").scenario()
    listed = MoveUp(PRIORITY_LIST, (PostList(("Far", "Home")),))
    save_scenarios(folder / "study.gpkg", add=[replace(today, name="Spread", move_up=listed)])
    new, said = update(folder, STATIONS=stations(folder, (0, "Renamed", "2")))
    assert new.scenario("Spread").move_up.lists == (PostList(("Renamed",)),)
    assert any("move-up goes on without them: Far" in loss for loss in said["not_carried_over"])
