"""Hours on duty on the Fleet tab."""

from dataclasses import replace

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from support.demand import write_geojson
from support.dock import choose
from support.one_street import point

from hypercube_ems.core.study.duty import hours_on_duty
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.ui.fleet.from_layer import FleetFields, with_fleet_of

SITE, ON_DUTY = 2, 3
FAR = "Far <b>end"
WEEK = tuple(range(168))
NIGHTS = tuple(hour for hour in WEEK if not 7 <= hour % 24 < 19)


def in_dialog(opener, steps):
    """Takes the steps in the dialog that `opener` shows, and then presses Enter."""

    def work():
        dialog = QApplication.activeModalWidget()
        try:
            steps(dialog)
            QTest.keyClick(dialog, Qt.Key.Key_Return)
        finally:
            if dialog.isVisible():
                dialog.reject()

    QTimer.singleShot(0, work)
    opener()


def shown(page):
    model = page.table.model()
    return [model.index(row, ON_DUTY).data() for row in range(model.rowCount())]


def test_hours_are_edited_stored_undone_copied_and_kept_in_a_move(rig):
    page, table = rig.page("fleet"), rig.page("fleet").table
    assert not page.hours.isEnabled()
    table.setCurrentIndex(table.model().index(1, ON_DUTY))

    def weekdays_and_saturday_night(dialog):
        dialog.quick["Weekdays 07–19"].click()
        dialog.add.click()
        weekend = dialog.rows[1]
        weekend.days[6].click()
        choose(weekend.start, "22:00")
        choose(weekend.end, "02:00")
        assert dialog.total.text() == "Hours a week: 64"
        image = dialog.picture.grab().toImage()
        monday_6, monday_7, sunday_1, sunday_2 = (
            image.pixel(dialog.picture.cell(hour).center()) for hour in (6, 7, 145, 146)
        )
        assert monday_6 == sunday_2 != monday_7 == sunday_1

    in_dialog(lambda: QTest.keyClick(table, Qt.Key.Key_F2), weekdays_and_saturday_night)
    text = "Mon–Fri 07:00–19:00; Sat 22:00–02:00"
    assert shown(page) == ["All hours", text, "All hours"]
    rig.session.undo()
    assert (shown(page), rig.session.scenario.plan) == (["All hours"] * 3, ())
    rig.session.redo()
    assert table.model().setData(table.model().index(1, SITE), FAR)
    page.add.click()
    assert shown(page) == ["All hours", text, "All hours", text]
    hours = (*(hour for hour in range(120) if 7 <= hour % 24 < 19), 142, 143, 144, 145)
    saved = rig.saved().scenario()
    assert (saved.units[1].site, hours_on_duty(saved)["USB 1"]) == (FAR, hours)
    assert rig.page("evaluate").plan.isHidden()

    def every_unit_all_hours(dialog):
        assert "different hours" in dialog.difference.text()
        for day in dialog.rows[0].days:
            day.click()
        assert "never be on duty" in dialog.problem.text()
        assert not dialog.buttons.button(dialog.buttons.StandardButton.Ok).isEnabled()
        dialog.quick["All hours"].click()

    rig.page("fleet").table.selectAll()
    in_dialog(page.hours.click, every_unit_all_hours)
    assert rig.saved().scenario().plan == ()


def test_hours_outlast_keeping_the_places_and_a_fleet_from_a_layer(rig, tmp_path):
    days = Period("Days", tuple(hour for hour in WEEK if hour not in NIGHTS))
    plan = (Shift(days, {"USB 1": FAR, "USB 2": None}),)
    rig.session.add(replace(rig.session.scenario, name="Plan", plan=plan), "")
    planned, page = rig.session.scenario, rig.page("evaluate")
    choose(page.conditions.period, "Days")
    rig.settle()
    assert not page.plan.isHidden()
    page.plan.keep.click()
    kept = rig.session.scenario
    assert [unit.site for unit in kept.units] == ["Home", FAR, FAR]
    assert kept.plan == (Shift(days, {"USB 2": None}),)

    rows = [(point(0, 4326), {"unit": name, "type": "USB"}) for name in ("USB 1", "USB 2")]
    layer = QgsVectorLayer(str(write_geojson(tmp_path / "units.geojson", rows)), "Units", "ogr")
    loaded = with_fleet_of(rig.session.study, layer, FleetFields("", "type", "unit"), planned)
    assert ([unit.site for unit in loaded.units], loaded.plan) == (["Home", "Home"], kept.plan)


def test_a_drag_changes_only_the_period_that_is_shown(rig):
    days = Period("Days", tuple(hour for hour in WEEK if hour not in NIGHTS))
    plan = (Shift(days, {"USB 1": FAR}), Shift(Period("Nights", tuple(sorted(NIGHTS))), {}))
    rig.session.add(replace(rig.session.scenario, name="Plan", plan=plan), "")
    planned, page, places = rig.session.scenario, rig.page("evaluate"), rig.bench.places
    page.plan.periods.on.click()
    rig.settle()
    assert rig.session.conditions.period == "Nights"

    def drag(unit, onto):
        pixels = places.unit_pixels(rig.session.study, rig.bench.drawn)
        page.tool._drop(unit, pixels[onto].toPoint())
        rig.settle()
        return [shift.sites for shift in rig.session.scenario.plan]

    assert drag("USA 1", "USB 2") == [{"USB 1": FAR}, {"USA 1": FAR}]
    assert [unit["site"] for unit in rig.layers()["units"].getFeatures()] == [FAR, "Home", FAR]
    assert not next(sheet for sheet in rig.evaluator.sheets if sheet.name == "moves").visible
    rig.session.undo()
    assert (rig.session.scenario, rig.session.conditions.period) == (planned, "Nights")
    page.plan.periods.on.click()
    rig.settle()
    drag("USA 1", "USB 2")
    assert "is full" in rig.refusals.pop()  # by day only
    assert rig.session.scenario == planned
