"""The dock and an algorithm, or another QGIS, at work on one study."""

from dataclasses import replace

from support.qgis_app import run_algorithm

from hypercube_ems.core.study.file import add_scenarios, read_study


def rebuild(street_inputs, street):
    run_algorithm("buildstudy", **{**street_inputs, "OUTPUT": street})


def test_a_plan_that_the_dock_has_not_seen_is_neither_replaced_nor_deleted(rig, street):
    today = rig.session.scenario
    add_scenarios(street, [replace(today, name="Plan", queue_capacity=1)])
    rig.session.add(replace(today, name="Plan", queue_capacity=2), "")
    assert {s.name: s.queue_capacity for s in rig.saved().scenarios[1:]} == {
        "Plan": 2,
        "Plan (earlier 1)": 1,
    }
    assert "Plan (earlier 1)" in rig.refusals.pop()
    add_scenarios(street, [replace(today, name="Plan", queue_capacity=3)])
    rig.session.delete()
    assert rig.saved().scenario("Plan").queue_capacity == 3


def test_an_edit_of_a_study_that_was_built_again_goes_to_a_copy(rig, street, street_inputs):
    rebuild(street_inputs, street)
    rig.session.rename("Mine")
    assert not rig.session.store.flush()
    assert "built again" in rig.dock.saving.text()
    rig.open(street)
    assert rig.session.study.baseline == "Today"
    assert "street.unsaved-1.gpkg" in rig.refusals.pop()
    assert read_study(street.with_name("street.unsaved-1.gpkg")).baseline == "Mine"


def test_an_answer_that_outlasts_its_study_goes_to_a_copy(rig, street, street_inputs):
    page, tasks = rig.page("optimise"), []
    page.choice.choose("optimize")
    page.form.set_values({"ITERATIONS": 1})
    rig.session.runner.started.connect(tasks.append)
    page.run.click()
    tasks[0].ended.connect(lambda: rebuild(street_inputs, street))
    rig.settle()
    assert page.reply is None
    assert "street.unsaved-1.gpkg" in rig.told()
    assert len(read_study(street.with_name("street.unsaved-1.gpkg")).scenarios) == 2


def test_a_name_with_a_semicolon_is_compared(rig):
    rig.session.add(replace(rig.session.scenario, name='North; "South"'), "")
    page = rig.page("review")
    page.put_question("compare")
    rig.settle()
    assert list(page.reply.answer.summary["scenarios"]) == ["Today", 'North; "South"']
