"""The street's one unit is free 6/7 of the time (Erlang's loss formula at 1/6 erlang).

From km 0 it reaches two of the four calls within 4 min, and from km 6 three: 3/7 and 9/14.
"""

import shutil
import subprocess
from dataclasses import replace

import pytest
from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsProject,
)
from support.installs import ROOT, Profile
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm
from support.reports import DOLLARS, EXPRESSION, FORMULA, MARKUP, items_of, misplaced, pdf_pages

from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.plugin.resources import RESOURCES


def report(study, folder, **more):
    run_algorithm("report", STUDY=study, OUTPUT=folder / "report.pdf", ITERATIONS=2, **more)
    return pdf_pages(folder / "report.pdf")


@pytest.fixture(scope="module")
def written(study, tmp_path_factory):
    folder = tmp_path_factory.mktemp("written")
    pages = report(study, folder, TITLE=f"{MARKUP} {EXPRESSION}", CREDIT="Data: the town hall")
    QgsProject.instance().clear()
    return folder, pages


def test_page_one_has_the_figures_the_move_and_its_gain(written):
    front = written[1][0]
    assert "Recommended changes" in front
    assert "Reached in time 42.9% 64.3% +21.4 points" in front
    assert "0.9 more calls a day" in front  # 4 × 3/14
    assert "short search" in front
    assert "nor tested on it" in front


def test_every_part_is_there_and_no_single_call(written):
    text = " ".join(written[1])
    parts = ["Coverage", "Workload", "Who gains", "by unit", "by district", "Data quality"]
    for part in [*parts, "Method and assumptions", "the town hall", "SERVICE_MINUTES 60", "SEED=0"]:
        assert part in text
    assert "56 calls were used" in text
    assert "Secret" not in text
    assert written[1][1].replace(" ", "").endswith(f"2/{len(written[1])}")


def test_names_stay_text(written):
    pages = written[1]
    assert pages[0].strip().startswith(f"{MARKUP} {EXPRESSION}")
    assert f"{DOLLARS} {MARKUP} {EXPRESSION}" in pages[0]  # the table of moves
    assert f"{FORMULA} 2.00" in " ".join(pages)
    assert "$CURRENT_DATE" in pages[0].split("Recommended")[0]  # a label of the busiest unit
    assert FORMULA in pages[1]  # on the map


def test_the_saved_layout_prints_again_from_another_folder(written, tmp_path):
    folder = shutil.copytree(written[0], tmp_path / "copy")
    saved = QgsProject()
    assert saved.read(str(folder / "report.layout.qgz"))
    (layout,) = saved.layoutManager().printLayouts()
    maps = items_of(layout, QgsLayoutItemMap)
    layers = [layer for view in maps for layer in view.layers()]
    assert len(maps) >= 3
    assert all(layer.isValid() and layer.source().startswith(str(folder)) for layer in layers)
    for kind in (QgsLayoutItemLegend, QgsLayoutItemScaleBar):
        assert {item.linkedMap() for item in items_of(layout, kind)} == set(maps)
    assert misplaced(layout) == []
    again, exporter = tmp_path / "again.pdf", QgsLayoutExporter(layout)
    settings = exporter.PdfExportSettings()
    settings.textRenderFormat = layout.renderContext().textRenderFormat().AlwaysText
    assert exporter.exportToPdf(str(again), settings) == exporter.ExportResult.Success
    assert "Reached in time 42.9% 64.3% +21.4 points" in pdf_pages(again)[0]
    for pdf in (folder / "report.pdf", again):
        assert b" image " not in subprocess.check_output(["pdfimages", "-list", pdf])
    saved.clear()


def test_a_second_report_leaves_the_first_layout_its_own_layers(study, project, tmp_path):
    report(study, tmp_path, MAX_MOVES=0, DISPATCH_BY=1)  # so that its maps are by atom
    front = report(study, tmp_path, SCENARIOS="Moved", DISPATCH_BY=1)[0]
    assert "64.3%" in front
    assert "found no clear improvement" in front
    for name, share in (("study", 6 / 7), ("study (2)", 3 / 7)):
        layout = project.layoutManager().layoutByName(name)
        maps = items_of(layout, QgsLayoutItemMap)
        (layer,) = {v for view in maps for v in view.layers() if v.source().endswith("=coverage")}
        assert next(layer.getFeatures())["coverage"] == pytest.approx(share)
        legends = items_of(layout, QgsLayoutItemLegend)
        nodes = [node for key in legends for node in key.model().rootGroup().findLayers()]
        assert layer in [node.layer() for node in nodes]


def test_a_comparison_with_a_plan_by_period(study, project, tmp_path):
    pages = report(study, tmp_path, SCENARIOS="By night; Today; Moved", SCENARIO="By night")
    assert "in “By night”, against" in pages[0]
    assert "short search" not in pages[0]
    text = " ".join(pages)
    assert "Figures by scenario" in text
    assert f"00:00–06:00 {DOLLARS} {EXPRESSION}" in text


@pytest.mark.parametrize(
    ("listed", "warned"), [("Moved; Back", False), ("Today; Quiet", True)], ids=["worse", "unfair"]
)
def test_only_a_fair_gain_is_recommended(study, project, tmp_path, listed, warned):
    path = shutil.copyfile(study, tmp_path / "study.gpkg")
    today = read_study(path).scenario()
    others = [replace(today, name="Back"), replace(today, name="Quiet", demand_factor=0.1)]
    save_scenarios(path, add=others)
    front = report(path, tmp_path, SCENARIOS=listed)[0]
    assert "Recommended" not in front
    assert ("not due to the fleet alone" in front) == warned


@pytest.mark.parametrize("case", ["bage", "highway-walk-ins"])
def test_a_study_with_no_map(project, tmp_path, case):
    path = tmp_path / "case.gpkg"
    run_algorithm("importsystem", INPUT=RESOURCES / "cases" / f"{case}.json", OUTPUT=path)
    text = " ".join(report(path, tmp_path))
    assert all(unit.id in text for unit in read_study(path).scenario().units)
    assert "nan" not in text.split()
    (layout,) = project.layoutManager().printLayouts()
    assert not items_of(layout, QgsLayoutItemMap)
    assert misplaced(layout) == []


@pytest.mark.parametrize("percent", [30, 75])
def test_a_cancelled_run_changes_nothing(study, project, tmp_path, percent):
    (tmp_path / "report.pdf").write_text("earlier")
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    assert not run_algorithm(
        "report", feedback, STUDY=study, ITERATIONS=2, OUTPUT=tmp_path / "report.pdf"
    )
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]
    assert not project.layoutManager().printLayouts()
    assert not project.mapLayers()


def test_a_period_has_no_gain_by_the_day(study, project, tmp_path):
    front = report(study, tmp_path, SCENARIO="Moved", PERIOD="Evening", DEMAND_FACTOR=2)[0]
    assert "Period: Evening. Demand factor: 2.00." in front
    assert "Recommended changes" in front
    assert "calls a day" not in front


def test_qgis_process_needs_only_the_study(study, tmp_path):
    profile = Profile(tmp_path)
    (profile.plugins / "hypercube_ems").symlink_to(ROOT)
    profile.qgis_process("plugins", "enable", "hypercube_ems")
    profile.qgis_process("run", "hypercube:report", "--", f"STUDY={study}", "OUTPUT=a.pdf")
    assert "Reached in time 42.9% 64.3%" in pdf_pages(tmp_path / "a.pdf")[0]
    assert {path.name for path in tmp_path.glob("a.*")} == {
        "a.pdf",
        "a.layout.gpkg",
        "a.layout.qgz",
    }


def test_an_unknown_scenario_is_named(study, project, tmp_path):
    with pytest.raises(AlgorithmFailed, match="no scenario “Nope”"):
        report(study, tmp_path, SCENARIOS="Today; Nope")
    assert not list(tmp_path.iterdir())
