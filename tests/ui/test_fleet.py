"""The fleet table, the dispatch rules, and fleets from layers."""

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QLineEdit
from support.demand import write_geojson
from support.dock import choose
from support.events import pause
from support.one_street import X0, point

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.errors import InputError
from hypercube_ems.core.parsing.preference_lists import list_text, parse_list
from hypercube_ems.core.system import CallType
from hypercube_ems.ui.fleet.from_layer import FleetFields, with_fleet_of
from hypercube_ems.ui.fleet.layer_dialog import FleetLayerDialog
from hypercube_ems.ui.fleet.lists_dialog import ListsDialog


def type_into(table, row, column, text):
    index = table.model().index(row, column)
    table.setCurrentIndex(index)
    QTest.keyClick(table, Qt.Key.Key_F2)
    editor = table.indexWidget(index)
    (editor.findChild(QLineEdit) or editor).selectAll()
    QTest.keyClicks(editor, text)
    QTest.keyClick(editor, Qt.Key.Key_Return)
    pause(0)


def test_the_table_is_edited_by_keyboard_and_stored(rig):
    page = rig.page("fleet")
    type_into(page.table, 0, 0, "Alpha")
    type_into(page.table, 0, 5, "45")
    type_into(page.table, 1, 1, "Moto")
    type_into(page.table, 2, 0, "Alpha")
    assert "name of its own" in rig.refusals.pop()
    page.table.setCurrentIndex(page.table.model().index(0, 4))
    QTest.keyClick(page.table, Qt.Key.Key_Space)
    page.add.click()
    page.table.selectRow(2)
    page.remove.click()
    units = [
        (u.id, u.type, u.site, u.service_minutes, u.pinned) for u in rig.saved().scenario().units
    ]
    assert units == [
        ("Alpha", "USA", "Home", 45, True),
        ("USB 1", "Moto", "Home", 60, False),
        ("USA 1", "USA", "Far <b>end", 45, False),
    ]


def test_every_dispatch_setting_is_stored(rig):
    page = rig.page("fleet")
    rules = page.rules
    choose(rules.call_type, "Básica")
    choose(rules.tiers["USA"], "As choice 2")
    values = {"standard_minutes": 9, "setup_minutes": 1.5, "priority": 3, "units_needed": 2}
    for field, value in {**values, "k_nearest": 2, "max_travel_minutes": 12}.items():
        rules.boxes[field].setValue(value)
    page.settings.queue.setValue(4)
    page.settings.spread.setValue(0.25)
    saved = rig.saved().scenario()
    assert (
        CallType("Básica", DispatchRule((("USB",), ("USA",)), None, 2, 12), **values)
        in saved.call_types
    )
    assert (saved.queue_capacity, saved.travel_spread) == (4, 0.25)
    rig.settle()
    assert rig.evaluator.result.performance.multiple is not None
    rules.boxes["k_nearest"].clear()
    page.settings.queue.clear()
    rules.at_base.click()
    saved = rig.saved().scenario()
    kind = saved.call_types[rules.call_type.currentIndex()]
    assert (kind.rule.k_nearest, saved.queue_capacity, kind.at_base) == (None, None, True)


def test_a_call_type_can_take_one_unit_of_each_choice(rig):
    rules = rig.page("fleet").rules

    def saved():
        kind = rig.saved().scenario().call_types[rules.call_type.currentIndex()]
        return kind.rule.one_of_each, kind.units_needed

    choose(rules.call_type, "Básica")
    assert not rules.one_of_each.isEnabled()
    choose(rules.tiers["USA"], "As choice 2")
    rules.one_of_each.click()
    assert saved() == (True, 2)
    assert not rules.boxes["units_needed"].isEnabled()
    choose(rules.tiers["USA"], "Never")
    assert saved() == (False, 1)


def test_lists_given_outright_are_checked_and_follow_the_fleet(rig, monkeypatch):
    def fill_in(dialog):
        assert [dialog.table.item(row, 1).text() for row in (0, 1)] == [
            "USB 1, USB 2",
            "USB 2, USB 1",
        ]
        dialog.table.item(0, 1).setText("USB 9")
        dialog.accept()
        assert dialog.problem.text().startswith("West: There is no “USB 9”")
        dialog.table.item(0, 1).setText("usb 2 = USA 1; USB 1")
        dialog.accept()
        return dialog.result()

    monkeypatch.setattr(ListsDialog, "exec", fill_in)
    page = rig.page("fleet")
    choose(page.rules.call_type, "Básica")
    page.rules.lists.click()
    type_into(page.table, 0, 0, "Alpha")
    page.table.selectRow(1)
    page.remove.click()
    rule = rig.saved().scenario().call_types[page.rules.call_type.currentIndex()].rule
    assert rule.preferences == ((("USB 2", "Alpha"),), (("USB 2",),))
    assert rig.figure("coverage") > 0


def test_a_list_reads_back_whatever_its_units_are_called():
    groups = (("1",), ("1, spare", "a=b"), ("10",))
    assert parse_list(list_text(groups), ["10", "1", "a=b", "1, spare"]) == groups
    with pytest.raises(InputError, match="twice"):
        parse_list("1, 1", ["1"])


def test_a_layer_with_thousands_of_units_is_refused(rig, tmp_path):
    rows = [(point(0, 4326), {"units": "99 USB"})] * 200
    layer = QgsVectorLayer(str(write_geojson(tmp_path / "units.geojson", rows)), "Units", "ogr")
    with pytest.raises(InputError, match="19,800 units, and the limit is 5,000"):
        with_fleet_of(rig.session.study, layer, FleetFields(units="units"), rig.session.scenario)


def test_a_fleet_comes_from_the_stations_or_from_a_layer_of_units(rig, street_inputs, tmp_path):
    study, today = rig.session.study, rig.session.scenario
    stations = QgsVectorLayer(str(street_inputs["STATIONS"]), "Stations", "ogr")
    QgsProject.instance().addMapLayer(stations)
    dialog = FleetLayerDialog(rig.dock)
    assert with_fleet_of(study, dialog.layer.get(), dialog.fields(), today) == today

    rows = [
        (point(0.05, 4326), {"unit": "A", "type": "usa", "minutes": "52,5"}),
        (point(5, 4326), {"unit": "B", "type": "USB", "minutes": None}),
    ]
    layer = QgsVectorLayer(str(write_geojson(tmp_path / "units.geojson", rows)), "Units", "ogr")
    loaded = with_fleet_of(study, layer, FleetFields("", "type", "unit", "minutes"), today)
    assert [(u.id, u.type, u.site, u.service_minutes) for u in loaded.units] == [
        ("A", "USA", "Home", pytest.approx(52.5)),
        ("B", "USB", "Point 1", 60),
    ]
    assert loaded.extra_sites[0].x == pytest.approx(X0 + 5000)
    with pytest.raises(InputError, match=r"Row 1 of “Units”: “usa” is not a number"):
        with_fleet_of(study, layer, FleetFields("", "type", "unit", "type"), today)


def test_a_number_of_units_is_one_step_that_fills_the_sites_and_comes_undone(rig):
    session, page = rig.session, rig.page("fleet")
    today, box = session.scenario, page.counts.boxes["USB"]
    box.setValue(3)
    assert [(u.id, u.site) for u in session.scenario.units[3:]] == [("USB 3", "Far <b>end")]
    box.setValue(4)  # each of the two sites has room for two
    assert "no room" in rig.dock.refusal.text()
    assert rig.dock.refusal.isVisible()
    assert rig.bar.currentItem() is None
    assert box.value() == 3
    box.setValue(2)
    assert session.scenario == today
    assert not rig.dock.refusal.isVisible()
    page.counts.boxes["USA"].setValue(0)
    assert [unit.id for unit in rig.saved().scenario().units] == ["USB 1", "USB 2"]
    session.undo()
    assert page.counts.boxes["USA"].value() == 1
