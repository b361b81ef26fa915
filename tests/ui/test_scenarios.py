"""Edits, undo, named scenarios and the live result."""

import threading
from dataclasses import replace
from functools import partial

import pytest
from qgis.core import QgsProject
from support.dock import choose
from support.events import wait_until
from support.one_street import X0, Y0

from hypercube_ems.core.study import edits
from hypercube_ems.core.study.file import save_scenarios
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.ui.map.menu import map_menu
from hypercube_ems.ui.state.results import Request


def move(rig, unit, km):
    place = (X0 + 1000 * km, Y0)
    change = partial(edits.move_unit, rig.session.study, unit_id=unit, place=place)
    return rig.session.edit("Move", change, what_if=True)


def from_menu(rig, unit, place, words):
    menu = map_menu(rig.bench, place, unit, rig.dock)
    next(action for action in menu.actions() if words in action.text()).trigger()


def test_a_what_if_leaves_the_baseline_and_every_step_is_saved_and_undone(rig):
    session, today = rig.session, rig.session.scenario
    move(rig, "USB 2", 7)
    move(rig, "USB 2", 8)
    assert [site.x for site in rig.saved().scenario("What if").extra_sites] == [X0 + 8000]
    session.rename("Plan B")
    session.make_baseline()
    session.select("Today")
    session.delete()
    assert [(s.name, rig.saved().baseline) for s in rig.saved().scenarios] == [("Plan B",) * 2]
    for _ in range(5):
        session.undo()
    assert (rig.saved().scenarios, rig.saved().baseline) == ((today,), "Today")
    for _ in range(3):
        session.redo()
    assert [s.name for s in rig.saved().scenarios] == ["Today", "Plan B"]
    session.rename("today")
    assert "already" in rig.refusals.pop()


def test_a_suggested_move_says_what_it_gains(rig):
    page = rig.page("evaluate")
    page.conditions.standard.setValue(3)
    for unit in ("USA 1", "USB 1", "USB 2"):
        move(rig, unit, 10)
    before = rig.figure("coverage")
    page.suggest.click()
    rig.settle()
    [(unit, site)] = page.suggestion.moves.items()
    said = page.suggestion.notice.text()
    assert said.startswith(f"Moving {unit} from ")
    assert f" to {site} would raise the share" in said
    assert f" within 3 min from {100 * before:.1f}% to " in said
    page.suggestion.accept.click()
    assert rig.figure("coverage") > before


def test_one_unit_at_a_new_point_gives_the_figures_of_theory(rig):
    alone = partial(edits.remove_units, unit_ids=["USA 1", "USB 1"])
    rig.session.edit("", lambda scenario: replace(alone(scenario), queue_capacity=0))
    rig.page("fleet").settings.calibrate.click()
    choose(rig.page("evaluate").conditions.hours, "One steady state at the mean rate")
    move(rig, "USB 2", 5)
    # Erlang's loss formula with a load of 1/6; the calls are 4, 2, 1 and 4 minutes away.
    assert rig.figure("max_workload") == pytest.approx(1 / 7, rel=1e-6)
    assert rig.figure("mean_response") == pytest.approx(11 / 4, rel=0.01)
    assert rig.figure("coverage") == pytest.approx(6 / 7, rel=1e-6)
    page = rig.page("evaluate")
    # From the end of the street, 9, 7, 4 and 1 minutes: half as many are in time.
    assert page.figures.tiles[0].change.text() == "+42.8 points, better"
    page.conditions.standard.setValue(3)
    page.conditions.demand.setValue(200)
    assert rig.figure("coverage") == pytest.approx(0.5 * 3 / 4, rel=1e-6)
    choose(page.conditions.call_type, "Básica")
    # Two such calls in West for one in East, whose calls are 3 and 2.5 minutes away on average.
    assert rig.figure("mean_response") == pytest.approx((2 * 3 + 2.5) / 3, rel=0.005)
    assert rig.saved().scenario("What if").demand_factor == 1
    page.inspector.inspect("atom:0")
    assert page.inspector.table.model().rows == [
        ("USB 2", pytest.approx(3 / 4), pytest.approx(3, rel=0.01))
    ]


def test_the_map_menu_adds_retypes_and_removes_within_the_sites_room(rig):
    home, far = rig.session.study.sites
    from_menu(rig, None, home, "Add a unit of type USB")
    assert "full" in rig.refusals.pop()
    from_menu(rig, None, far, "Add a unit of type USB")
    from_menu(rig, "USB 3", far, "to type USA")
    from_menu(rig, "USB 1", home, "Remove")
    units = [(unit.id, unit.type, unit.site) for unit in rig.saved().scenario("What if").units]
    assert units == [("USA 1", "USA", "Home"), ("USB 2", "USB", far.id), ("USB 3", "USA", far.id)]


def test_a_slow_exact_answer_never_replaces_a_newer_one(rig, monkeypatch):
    started, go_on, result = threading.Event(), threading.Event(), Request.result

    def held_back(request, method, *_):
        if method != "approximate" and not started.is_set():
            started.set()
            go_on.wait(30)
        return result(request, method)

    monkeypatch.setattr(Request, "result", held_back)
    shown = []
    rig.evaluator.updated.connect(lambda: shown.append(rig.evaluator.result))
    move(rig, "USB 2", 4)
    wait_until(started.is_set)
    move(rig, "USB 2", 8)
    wait_until(lambda: len(shown) == 2)
    go_on.set()
    rig.settle()
    assert [(r.performance.method, r.scenario.extra_sites[0].x - X0) for r in shown] == [
        ("approximate", 4000),
        ("approximate", 8000),
        ("exact", 8000),
    ]


def test_an_overloaded_scenario_shows_no_old_figures_but_the_city_and_what_it_lacks(rig):
    page = rig.page("evaluate")
    rig.session.edit("", lambda scenario: replace(scenario, demand_factor=100))
    rig.settle()
    assert page.problem.isVisible()
    assert not page.figures.isVisible()
    assert {name for name, layer in rig.layers().items() if layer.featureCount()} == {
        "units",
        "sites",
        "atoms",
    }
    assert "short" in page.problem.text()
    page.size_fleet.click()
    assert rig.dock.tabs.currentWidget().choice.question == "fleetsize"
    rig.page("evaluate")
    rig.session.undo()
    rig.settle()
    assert page.figures.isVisible()
    assert rig.layers()["units"].renderer().classAttribute() == "workload"
    assert "atoms" not in rig.layers()


def test_removed_layers_come_back_and_the_users_own_changes_last(rig):
    project, before = QgsProject.instance(), rig.layers()
    count = project.count()
    before["units"].renderer().setClassAttribute("calls_per_day")
    project.layerTreeRoot().findLayer(before["sites"].id()).setItemVisibilityChecked(False)
    copy = project.addMapLayer(before["response"].clone())
    kept = [feature["mean_response"] for feature in copy.getFeatures()]
    move(rig, "USB 2", 5)
    project.removeMapLayer(before["coverage"])
    rig.settle()
    assert project.count() == count + 1
    assert rig.layers()["coverage"].featureCount() == 2
    assert rig.layers()["units"].renderer().classAttribute() == "calls_per_day"
    assert not project.layerTreeRoot().findLayer(before["sites"].id()).isVisible()
    assert [feature["mean_response"] for feature in copy.getFeatures()] == kept
    project.removeAllMapLayers()
    project.layerTreeRoot().removeAllChildren()
    rig.session.undo()
    rig.settle()
    assert project.count() == count


def test_a_scenario_that_another_program_adds_appears_and_is_kept(rig, street):
    save_scenarios(street, add=[replace(rig.session.scenario, name="From a script")])
    move(rig, "USB 2", 5)
    wait_until(lambda: rig.dock.scenarios.choice.count() == 3)
    assert [s.name for s in rig.saved().scenarios] == ["Today", "From a script", "What if"]


def test_a_plan_by_period_is_drawn_for_the_chosen_period_and_can_be_fixed(rig):
    night = Shift(Period("Small hours", tuple(range(3, 168, 12))), {"USB 1": "Far <b>end"})
    rig.session.add(replace(rig.session.scenario, name="Plan", plan=(night,)), "")
    page = rig.page("evaluate")
    choose(page.conditions.period, "Small hours")
    rig.settle()
    drawn = {feature["unit"]: feature["site"] for feature in rig.layers()["units"].getFeatures()}
    assert drawn["USB 1"] == "Far <b>end"
    assert rig.evaluator.result.baseline_figures is not None
    assert not move(rig, "USB 1", 5)
    page.plan.keep.click()
    assert {unit.id: unit.site for unit in rig.session.scenario.units} == drawn
    assert move(rig, "USB 1", 5)
    assert rig.figure("coverage") > 0
