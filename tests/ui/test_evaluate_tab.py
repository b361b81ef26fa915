"""The figures that the dock ends on, and the folds beneath them."""

import json
from dataclasses import replace

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from support.dock import choose
from support.events import pause, wait_until
from support.qgis_app import run_algorithm

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.hypercube import steady_state
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.core.weekly import stand_in

NIGHT = Period("Small hours", tuple(hour for hour in range(168) if hour % 24 < 6))


def by_algorithm(rig, folder, scenario):
    rig.saved()
    files = {"OUTPUT": folder / "out.gpkg", "SUMMARY": folder / "out.json"}
    given = {"STUDY": rig.session.store.path, **rig.session.conditions.as_parameters()}
    run_algorithm("evaluate", **given, SCENARIO=scenario, **files)
    return json.loads(files["SUMMARY"].read_text("utf-8"))


def test_a_scenario_and_its_baseline_each_end_on_their_own_method(rig, tmp_path):
    today = rig.session.scenario
    many = tuple(
        replace(today.units[at % 3], id=f"U{at}", service_rate=1 + at / 30) for at in range(30)
    )
    events = []
    rig.evaluator.updated.connect(lambda: events.append("figures"))
    rig.evaluator.mapped.connect(lambda: events.append("map"))
    rig.session.add(replace(today, name="Many", units=many), "")
    rig.settle()
    assert (events[0], events[-1]) == ("figures", "map")
    result, own, before = (
        rig.evaluator.result,
        *(by_algorithm(rig, tmp_path, name) for name in ("Many", "Today")),
    )
    assert (own["method"], before["method"]) == ("approximate", "exact")
    assert result.figures[0].value == pytest.approx(own["coverage"], abs=1e-9)
    assert result.baseline_figures[0].value == pytest.approx(before["coverage"], abs=1e-9)


def test_a_scenario_that_no_model_suits_ends_on_the_simulation(rig, tmp_path, monkeypatch):
    monkeypatch.setattr(stand_in, "_USUAL_CALLS", (40_000, 40_000))
    today = rig.session.scenario
    rate = rig.evaluator.result.performance.system.calls_per_hour / 4
    many = tuple(replace(today.units[1 + at % 2], id=f"U{at}") for at in range(4))
    slow = tuple(replace(unit, service_rate=2 * rate + at / 30) for at, unit in enumerate(many))
    nearest = tuple(replace(kind, rule=DispatchRule(k_nearest=1)) for kind in today.call_types)
    monkeypatch.setattr(steady_state, "_AUTO_BYTES", 0)
    own = replace(today, name="Own", units=slow, call_types=nearest, queue_capacity=5)
    rig.session.add(own, "")
    rig.settle()
    result, own = rig.evaluator.result, by_algorithm(rig, tmp_path, "Own")
    assert result.performance.method == own["method"] == "simulation"
    assert result.figures[0].value == pytest.approx(own["coverage"], abs=1e-9)
    assert "fine_coverage" in rig.layers()


def test_the_ways_of_modelling_reach_the_figures_and_the_questions(rig, tmp_path):
    page = rig.page("evaluate")
    choose(page.conditions.hours, "One steady state at the mean rate")
    choose(page.dispatch_by, "Once for each district")
    assert rig.figure("coverage") == pytest.approx(by_algorithm(rig, tmp_path, "")["coverage"])
    performance = rig.evaluator.result.performance
    assert (performance.hourly, performance.by_cell) == (None, None)
    assert not page.week_fold.isVisible()
    assert "fine_coverage" not in rig.layers()
    assert not {"HOURS", "DISPATCH_BY"} & set(rig.page("review").form.editors)


def test_with_shifts_the_week_is_drawn_once_unfolded_and_a_move_keeps_the_hours(rig):
    page, today = rig.page("evaluate"), rig.session.scenario
    together = today.moved({unit.id: "Home" for unit in today.units})
    rig.session.add(replace(together, name="Plan", plan=(Shift(NIGHT, {"USB 1": None}),)), "")
    before = rig.figure("coverage")
    pause(0.4)
    assert not page.week.is_drawn
    page.week_fold.setCollapsed(False)
    wait_until(lambda: page.week.is_drawn, 30)
    page.suggest.click()
    rig.settle()
    page.suggestion.accept.click()
    assert rig.figure("coverage") > before
    assert rig.evaluator.result.performance.hourly.units_on_duty[[0, 12]].tolist() == [2, 3]


def test_zones_follow_the_figures_until_their_layer_is_removed(rig, street_inputs):
    page, project = rig.page("evaluate"), QgsProject.instance()
    layer = project.addMapLayer(QgsVectorLayer(str(street_inputs["DISTRICTS"]), "Wards"))
    page.zones_fold.setCollapsed(False)
    page.zones.layer.set(layer)
    wait_until(lambda: "zones" in rig.layers(), 30)
    page.conditions.standard.setValue(2)
    rig.settle()
    zones, atoms = (
        [feature["coverage"] for feature in rig.layers()[name].getFeatures()]
        for name in ("zones", "coverage")
    )
    assert zones == pytest.approx(atoms)
    assert [row[0] for row in page.zones.table.model().rows] == ["West", "East"]
    project.removeMapLayer(layer)
    wait_until(lambda: "zones" not in rig.layers(), 30)


def test_the_right_type_is_shown_for_the_calls_that_can_get_another(rig):
    share, minutes = rig.page("evaluate").figures.tiles[-2:]
    assert (share.isVisible(), minutes.isVisible(), share.detail.text()) == (True, True, "USA")
    rig.session.set_conditions(replace(rig.session.conditions, call_type="Básica"))
    rig.settle()
    assert (share.isVisible(), minutes.isVisible()) == (False, False)
