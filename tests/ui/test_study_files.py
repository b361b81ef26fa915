"""Building and opening studies, and files that cannot be read or written."""

import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from support.events import pause, wait_until

from hypercube_ems.core.study.file import read_study
from hypercube_ems.plugin.resources import RESOURCES
from hypercube_ems.ui.map import layer_tree
from hypercube_ems.ui.sample import load_sample


def test_layers_and_fields_are_guessed_and_built(empty_rig, street_inputs, tmp_path):
    names = {"DISTRICTS": "x", "CALLS": "Ocorrências", "ROADS": "y", "STATIONS": "Bases"}
    for key, name in names.items():
        QgsProject.instance().addMapLayer(QgsVectorLayer(str(street_inputs[key]), name, "ogr"))
    pause(0.01)
    page = empty_rig.dock.data
    values = page.form.values()
    assert {key: values[key].name() for key in names} == names
    assert (values["TIME_FIELD"], values["UNITS_FIELD"]) == ("time", "units")

    page.make_study("buildstudy", values, tmp_path / "new.gpkg")
    empty_rig.settle()
    assert "service" in empty_rig.refusals.pop().lower()
    page.make_study("buildstudy", {**values, "SERVICE_MINUTES": 60}, tmp_path / "new.gpkg")
    empty_rig.settle()
    assert "56 calls in 14 days, or 4.0 a day. The region has 2 districts" in page.card.facts.text()
    # Trips that are matched to the log's arrivals count from the call, so they hold the set-up.
    assert values["ON_SCENE_FIELD"]
    assert "turn-out" not in page.card.warnings.text()
    unmatched = {**values, "SERVICE_MINUTES": 60, "MATCH_LOG": False}
    page.make_study("buildstudy", unmatched, tmp_path / "unmatched.gpkg")
    empty_rig.settle()
    assert "turn-out" in page.card.warnings.text()
    page.card.layers.click()
    shown = layer_tree.view_layers(layer_tree.DATA).values()
    assert all(layer.isValid() for layer in shown)
    assert "Districts: calls a day" in [layer.name() for layer in shown]


def test_nothing_of_the_sample_slips_into_the_users_own_study(empty_rig, street_inputs):
    form, project = empty_rig.dock.data.form, QgsProject.instance()
    form.show_sample(load_sample()[0])
    assert {"HOSPITALS", "CALL_RULES"} <= form.values().keys()
    project.removeMapLayer(form.values()["CANDIDATES"])
    assert "CANDIDATES" not in form.values()
    districts = project.addMapLayer(QgsVectorLayer(str(street_inputs["DISTRICTS"]), "Mine"))
    form.set_values({"DISTRICTS": districts})
    pause(0.01)
    values = form.values()
    assert not {"HOSPITALS", "CALLS", "CALL_RULES", "NAME"} & values.keys()
    assert (values["DISTRICT_NAME_FIELD"], values["THRESHOLD"]) == ("name", 10)


def test_a_study_with_no_map_is_shown_in_tables(rig, tmp_path):
    case = {"INPUT": str(RESOURCES / "cases" / "bage.json")}
    rig.dock.data.make_study("importsystem", case, tmp_path / "bage.gpkg", "evaluate")
    rig.settle()
    page = rig.dock.evaluate
    wait_until(lambda: not page.tables.lane.is_busy)
    assert not page.move_units.isVisible()
    assert rig.layers() == {}
    model = page.tables.table.model()
    column = [c.name for c in model.columns].index("workload")
    # The published states in which the first unit is busy: 4.39 + 0.76 + 0.41 + 0.26 + the queue.
    assert model.rows[0][column] == pytest.approx(0.0584, abs=3e-4)
    assert model.data(model.index(0, column)) in ("5.8%", "5.9%")
    assert rig.page("fleet").table.model().rowCount() == 3


def test_a_file_that_cannot_be_opened_leaves_the_open_study(rig, street, tmp_path):
    damaged = tmp_path / "<b>.gpkg"
    damaged.write_bytes(street.read_bytes()[:5000])
    rig.open(damaged)
    assert "damaged" in rig.refusals.pop()
    assert "<b>" in rig.told()
    assert rig.session.store.path == street


def test_changes_to_a_locked_study_wait_and_are_saved_later(rig, street):
    with closing(sqlite3.connect(street, isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        rig.session.rename("Mine")
        assert not rig.dock.saving.isVisible()  # the window has not waited for the lock
        wait_until(rig.dock.saving.isVisible)
    assert "locked" in rig.dock.saving.text()
    rig.dock.saving.retry.click()
    wait_until(rig.dock.saving.isHidden)
    assert read_study(street).baseline == "Mine"


def test_changes_to_a_read_only_study_go_to_a_copy(rig, street, tmp_path):
    street.chmod(0o444)
    content, copy = street.read_bytes(), tmp_path / "copy.gpkg"
    rig.session.rename("Mine")
    wait_until(rig.dock.saving.isVisible)
    assert "read-only" in rig.dock.saving.text()
    rig.page("optimise").run.click()
    assert not rig.session.runner.is_busy
    rig.dock.saving.save_copy(copy)
    rig.settle()
    assert (rig.session.store.path, rig.saved().baseline, rig.refusals) == (copy, "Mine", [])

    copy.chmod(0o444)
    rig.session.rename("Not lost")
    rig.session.close()
    rescued = Path(rig.refusals.pop().split("“")[1].split("”")[0])
    assert read_study(rescued).baseline == "Not lost"
    assert street.read_bytes() == content


def test_the_layer_boxes_outlive_the_result_layers_that_they_left_out(rig, street):
    box = rig.page("data").form.editors["DISTRICTS"].widget
    assert rig.layers()
    rig.page("fleet")
    QgsProject.instance().clear()
    districts = QgsVectorLayer("Polygon?crs=EPSG:4326", "districts", "memory")
    QgsProject.instance().addMapLayer(districts)
    rig.page("data")
    assert box.currentLayer() is districts
