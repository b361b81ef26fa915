"""Seeing what will be read, and bringing a study up to date, on the Data tab."""

import json
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsFeature, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from support import one_street
from support.dock import choose
from support.qgis_app import run_algorithm

from hypercube_ems.plugin.processing import previewing
from hypercube_ems.ui.forms.value_ticks import ticks_condition
from hypercube_ems.ui.pages import data


def added(path, name):
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(path), name))


@pytest.fixture
def page(empty_rig, street_inputs):
    page = empty_rig.page("data")
    names = ("DISTRICTS", "CALLS", "STATIONS")
    page.form.set_values({name: added(street_inputs[name], name.lower()) for name in names})
    return page


def test_the_preview_has_the_totals_the_fields_and_the_hours_and_asks_before_saving(
    page, monkeypatch
):
    asked = []
    monkeypatch.setattr(data, "ask_study_path", lambda *_: asked.append(True))
    panel = page.form.preview
    page.build.click()
    assert (asked, "service time" in panel.problems.text()) == ([], True)
    assert panel.totals.text() == (
        "The log's 56 rows give 56 calls in 14 days, or 4.0 a day. The region has 2 districts, "
        "and 2 stations. "
        "Fleet: 1 USA + 2 USB."
    )
    assert sum(panel.hours.rates) == pytest.approx(4)
    page.form.set_values({"SERVICE_MINUTES": 60, "TYPE_FIELD": "address"})
    panel.finished()
    choose(panel.boxes["TYPE_FIELD"], "kind")
    understood = {part.parameter: part.understood for part in panel.finished().parts}
    assert understood["TYPE_FIELD"] == "“Básica” 75%, “Avançada” 25%"
    assert understood["TIME_FIELD"].startswith(f"{one_street.START:%Y-%m-%d} 03:00 to ")
    page.build.click()
    assert asked == [True]


def test_ticked_values_make_the_filter_together_with_what_was_typed(page):
    panel = page.form.preview
    page.form.set_values({"CALL_FILTER": "address LIKE '12%'"})
    panel.finished()
    choose(panel.ticks.field, "kind")
    panel.ticks.list.item(1).setCheckState(Qt.CheckState.Unchecked)
    assert page.form.values()["CALL_FILTER"] == "(address LIKE '12%') AND \"kind\" IN ('Básica')"
    assert "42 calls in 14 days, or 3.0 a day" in panel.finished().sentences[0]
    panel.ticks.list.item(1).setCheckState(Qt.CheckState.Checked)
    assert page.form.values()["CALL_FILTER"] == "address LIKE '12%'"


def test_every_set_of_ticks_keeps_just_those_rows_in_qgis_itself(qgis_app):
    values, name = ["a", "it's", "c\\d", ""], 'the "kind"'
    layer = QgsVectorLayer("None?field=x:string", "", "memory")
    layer.dataProvider().renameAttributes({0: name})
    layer.updateFields()
    for bits in range(15):
        ticked = [value for at, value in enumerate(values) if bits >> at & 1]
        rule = QgsExpression(ticks_condition(name, ticked, [v for v in values if v not in ticked]))
        for value in values:
            context, row = QgsExpressionContext(), QgsFeature(layer.fields())
            row.setAttributes([value or None])
            context.setFeature(row)
            assert bool(rule.evaluate(context)) == (value in ticked), rule.expression()


def test_a_long_log_is_estimated_from_a_sample_that_is_marked(page, tmp_path, monkeypatch):
    monkeypatch.setattr(previewing, "_SAMPLE_ROWS", 1000)
    lon, lat = one_street.point(3, 4326)["coordinates"]
    times = (datetime(2024, 3, 4) + timedelta(minutes=6 * at) for at in range(24_000))
    log = tmp_path / "long.csv"
    log.write_text("time,lon,lat\n" + "".join(f"{time},{lon},{lat}\n" for time in times))
    page.form.set_values({"CALLS": added(log, "long")})
    preview = page.form.preview.finished()
    assert "in 100 days" in preview.sentences[0]
    assert preview.calls_by_hour == pytest.approx([10] * 24, rel=0.02)
    assert preview.calls_by_hour.sum() == pytest.approx(240, rel=0.02)
    assert "sample" in preview.sentences[-1]


def test_an_update_starts_from_the_form_as_it_was_and_keeps_the_scenarios(empty_rig, tmp_path):
    rig, inputs = empty_rig, one_street.inputs(tmp_path)
    run_algorithm("buildstudy", **inputs, CALL_FILTER="kind = 'Básica'", THRESHOLD=5)
    rig.open(inputs["OUTPUT"])
    rig.session.add(replace(rig.session.scenario, name="Mine", queue_capacity=2), "")
    page = rig.page("data")
    page.card.update_study.click()
    shown = page.form.values()
    assert (shown["CALL_FILTER"], shown["THRESHOLD"]) == ("kind = 'Básica'", 5)
    assert page.form.changes() == {"CLEAR": ""}
    log = json.loads(Path(inputs["CALLS"]).read_text("utf-8"))
    log["features"] = [call for at, call in enumerate(log["features"]) if at % 4 != 1]
    (tmp_path / "next.geojson").write_text(json.dumps(log))
    page.form.set_values({"CALLS": added(tmp_path / "next.geojson", "next")})
    assert page.form.changes().keys() == {"CALLS", "CLEAR"}
    page.update_study(inputs["OUTPUT"])
    rig.settle()
    assert rig.session.study.scenario("Mine").queue_capacity == 2
    assert "Calls a day: from 3.0 to 2.0." in page.card.facts.text()
    assert not page.form.is_updating


def test_calls_that_are_left_out_do_not_count_as_placed(page, tmp_path):
    lon, lat = one_street.point(3, 4326)["coordinates"]
    times = [datetime(2024, 3, 4) + timedelta(hours=at) for at in range(200)]
    rows = (f"{time},{lon},{lat + (at % 4 == 0)}\n" for at, time in enumerate(times))
    log = tmp_path / "astray.csv"
    log.write_text("time,lon,lat\n" + "".join(rows))
    page.form.set_values({"CALLS": added(log, "astray")})
    understood = {part.parameter: part.understood for part in page.form.preview.finished().parts}
    assert understood["X_FIELD"] == "It places 75% of the calls."
