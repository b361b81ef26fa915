"""The one way of asking any algorithm a question."""

from dataclasses import replace

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QScrollArea
from support.events import pause, wait_until

from hypercube_ems.core.notes import Note, aside, routine
from hypercube_ems.plugin.answers.answer import Answer, Chart, Row, Series, Table
from hypercube_ems.plugin.maps.sheet import Column, Sheet
from hypercube_ems.ui.map import layer_tree
from hypercube_ems.ui.questions import planning_questions, review_questions
from hypercube_ems.ui.state.reply import Asked
from hypercube_ems.ui.widgets.chart_view import ChartView
from hypercube_ems.ui.widgets.sheet_table import SheetTable


def is_too_wide(page):
    for box in page.findChildren(QgsCollapsibleGroupBoxBasic):
        box.setCollapsed(False)
    pause(0.01)
    area = page.findChild(QScrollArea)
    return area.widget().minimumSizeHint().width() > area.viewport().width()


def test_every_page_and_question_fits_the_narrowest_dock(rig):
    assert [name for name in ("data", "fleet", "evaluate") if is_too_wide(rig.page(name))] == []
    for name, groups in (("optimise", planning_questions()), ("review", review_questions())):
        page = rig.page(name)
        for question in (question for group in groups.values() for question in group):
            assert page.choice.offers(question)
            page.choice.choose(question)
            assert not is_too_wide(page), question


def test_a_stopped_search_shows_its_plan_which_is_adopted_without_the_conditions(rig):
    session, page = rig.session, rig.page("optimise")
    today = session.scenario.moved({"USB 2": "Home", "USA 1": "Far <b>end"})
    session.edit("", lambda _: today)
    session.set_conditions(replace(session.conditions, standard_minutes=3, demand_factor=1.3))
    page.form.set_values({"SECONDS": 600, "ITERATIONS": 10**6})
    progress = []
    session.runner.started.connect(lambda task: task.stepped.connect(progress.append))
    page.run.click()
    rig.dock.progress.stop.click()  # the second half of a double click
    wait_until(lambda: progress or not session.runner.is_busy)
    wait_until(rig.dock.progress.stop.isEnabled)
    assert session.runner.is_busy
    rig.dock.progress.stop.click()
    rig.settle()
    assert page.view.isVisible()
    assert layer_tree.is_in_front(layer_tree.ANSWER)
    assert "<b>end" not in page.view.text.text()
    assert page.view.rows[-1].findItems("Far <b>end", Qt.MatchFlag.MatchContains)
    page.view.adopt.click()
    plan = rig.saved().scenario(session.scenario.name)
    assert plan.units != today.units
    assert replace(plan, name=today.name, units=today.units) == today
    assert not rig.page("optimise").outdated.isVisible()
    session.select(today.name)
    assert layer_tree.is_in_front(layer_tree.ANSWER)
    session.edit("", lambda scenario: replace(scenario, queue_capacity=1))
    assert page.outdated.isVisible()
    assert layer_tree.is_in_front(layer_tree.SCENARIO)


def test_picking_a_point_of_a_chart_loads_its_proposal_once(rig):
    session, page = rig.session, rig.page("optimise")
    plans = [replace(session.scenario, name=f"{n} bases", queue_capacity=n) for n in (1, 2)]
    chart = Chart("Front", "Bases", "Share", [Series("", [1, 2], [0.5, 0.8])], True, [1, 0])
    asked = Asked("optimize", session.scenario, session.conditions, session.study.scenarios)
    page.show_reply(asked, Answer("Front", charts=[chart], proposals=plans), {})
    view = page.findChild(ChartView)
    wait_until(lambda: len(view.points))
    for point, name in ((0, "2 bases"), (1, "1 bases"), (0, "2 bases")):
        at = QPoint(*map(round, view.points[point]))
        QTest.mouseClick(view, Qt.MouseButton.LeftButton, pos=at)
        assert session.scenario.name == name
    assert len(session.study.scenarios) == 3


def test_a_copied_table_keeps_text_as_text(qgis_app):
    columns = [Column("atom", "Atom", str, ["=1+1", "b"]), Column("n", "N", float, [-0.5, None])]
    table = SheetTable()
    table.show_sheet(Sheet("t", "T", columns))
    table.copy()
    assert QApplication.clipboard().text() == "Atom\tN\n'=1+1\t-0.5\nb\t"


def test_the_dock_aims_at_calls_in_time_where_there_is_a_standard_until_the_user_chooses(rig):
    page = rig.page("optimise")

    def aim_with_standard(minutes):
        def edit(scenario):
            kinds = tuple(replace(k, standard_minutes=minutes) for k in scenario.call_types)
            return replace(scenario, call_types=kinds)

        rig.session.edit("", edit)
        rig.settle()
        return page.form.values()["OBJECTIVE"]

    # In 60 minutes every call is in time, so only the mean is left to gain.
    assert [aim_with_standard(minutes) for minutes in (2, 60, None)] == [2, 1, 1]
    page.form.set_values({"OBJECTIVE": 0})
    assert aim_with_standard(8) == 0


def test_an_answer_leads_with_what_decides_and_its_rows_light_up(rig):
    session, page = rig.session, rig.page("optimise")
    home, far = session.study.sites
    moves = Table(("From", "To"), [Row((home.id, far.id), places=(home, far))], text_columns=2)
    line = [Series("", [1, 2], [1, 2])]
    answer = Answer(
        "Title",
        ["Move one."],
        [routine("Approximate."), aside("Few trips."), Note("No posts.", "Give them.")],
        charts=[Chart("Gain", "", "", line), Chart("Search", "", "", line, is_detail=True)],
        tables=[moves],
        details=["Tried 40."],
    )
    page.show_reply(Asked("optimize", session.scenario, session.conditions, ()), answer, {})
    view, lit = page.view, []
    assert view.warnings.decisive.text() == "No posts. Give them."
    assert view.warnings.others.text() == "Few trips."
    folded = [view.warnings.others, view.details, *view.fold.findChildren(ChartView)]
    assert [part.isVisible() for part in folded] == [False] * 3
    view.lit.connect(lit.append)
    table = view.rows[0]
    middle = table.visualItemRect(table.item(1, 1)).center()
    QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=middle)
    assert lit == [(home, far)]


def test_a_refusal_is_whole_in_the_dock_and_in_the_bar_only_while_that_is_closed(rig):
    page = rig.page("review")
    page.choice.choose("compare")
    page.run.click()
    rig.settle()
    assert rig.dock.refusal.text() == rig.refusals.pop() != ""
    assert not page.view.isVisible()
    rig.dock.hide()
    rig.bench.warn("<b> " * 30)
    assert rig.bar.currentItem().text() == "&lt;b&gt; " * 30
    assert not rig.dock.refusal.text()


def test_the_simulation_is_offered_only_other_scenarios_to_compare_with(rig):
    page = rig.page("review")
    page.choice.choose("simulate")
    rig.session.add(replace(rig.session.scenario, name="Plan"), "")
    page.form.set_values({"OTHER_SCENARIO": "Today"})
    assert page.form.values()["OTHER_SCENARIO"] == "Today"
    rig.session.select("Today")
    assert "OTHER_SCENARIO" not in page.form.values()
