import threading
from dataclasses import replace

from qgis.core import QgsProject
from support.events import wait_until
from support.reports import pdf_pages

from hypercube_ems.plugin.layout.pages import Pages


def test_a_report_holds_added_answers_and_is_laid_out_on_the_main_thread(
    rig, tmp_path, monkeypatch
):
    threads, add, opened = set(), Pages.add, []

    def watched(pages, block):
        threads.add(threading.current_thread())
        return add(pages, block)

    monkeypatch.setattr(Pages, "add", watched)
    rig.bench.layout_wanted.connect(opened.append)
    asking, findings = rig.page("optimise"), []
    for question in ("maintenance", "nextunit"):
        asking.put_question(question)
        rig.settle()
        asking.view.in_report.click()
        findings.append(asking.reply.answer.sentences[0])
    rig.session.edit("", lambda scenario: replace(scenario, queue_capacity=5))
    page = rig.page("review")
    page.choice.choose("report")
    page.added.removers[0].click()
    page.form.set_values({"ITERATIONS": 1, "OUTPUT": str(tmp_path / "report.pdf")})
    page.run.click()
    assert rig.session.runner.is_busy
    rig.settle()
    page.view.edit.click()
    assert opened == QgsProject.instance().layoutManager().printLayouts() != []
    assert threads == {threading.main_thread()}
    pages = pdf_pages(tmp_path / "report.pdf")
    assert "Reached in time" in pages[0]
    text = " ".join(" ".join(pages).split())
    assert [finding in text for finding in findings] == [False, True]
    assert "before a later change to the scenario" in text


def test_stopping_during_the_layout_leaves_nothing(rig, tmp_path):
    folder, page = tmp_path / "reports", rig.page("review")
    page.choice.choose("report")
    page.form.set_values({"MAX_MOVES": 0, "OUTPUT": str(folder / "report.pdf")})
    page.run.click()
    wait_until(lambda: list(folder.glob(".*/report.layout.gpkg")), 60)
    rig.session.runner.stop()
    rig.settle()
    assert not list(folder.iterdir())
    assert not QgsProject.instance().layoutManager().printLayouts()


def test_any_answer_can_be_exported(rig, tmp_path):
    page = rig.page("optimise")
    page.choice.choose("optimize")
    page.form.set_values({"ITERATIONS": 1})
    page.run.click()
    rig.settle()
    page.view.export.click()
    rig.dock.review.form.set_values({"OUTPUT": str(tmp_path / "out")})
    rig.dock.review.run.click()
    rig.settle()
    assert (tmp_path / "out/csv/before_after.csv").is_file()
    assert (tmp_path / "out/maps/coverage.png").is_file()
    assert "RESULTS" not in rig.dock.review.form.values()


def test_the_ticks_follow_the_scenario_until_the_user_sets_them(rig):
    page = rig.page("review")
    page.choice.choose("report")
    rig.session.add(replace(rig.session.scenario, name="Plan"), "")
    rig.settle()
    assert page.form.values()["SCENARIOS"] == "Today;Plan"
    page.form.set_values({"SCENARIOS": "Plan"})
    rig.session.select("Today")
    rig.settle()
    assert page.form.values()["SCENARIOS"] == "Plan"


def test_exports_go_beside_the_study_and_never_over_an_earlier_one(rig, street):
    page = rig.page("review")
    page.choice.choose("export")
    page.form.set_values(dict.fromkeys(("GEOJSON", "SHAPEFILE", "XLSX", "PNG"), False))
    for _ in range(2):
        page.run.click()
        rig.settle()
    written = sorted(path.parent.name for path in street.parent.glob("*/results.gpkg"))
    assert written == ["street-export-1", "street-export-2"]
