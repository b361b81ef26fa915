"""The street's one unit is free 6/7 of the time (Erlang's loss formula at 1/6 erlang).

From km 0 it reaches two of the four calls within 4 min, and from km 6 three: 3/7 and 9/14.
"""

import re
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
from support.demand import polygon, write_geojson
from support.installs import ROOT, Profile
from support.one_street import UTM, X0, Y0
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


GAIN = "That would raise the share of calls reached within 4 min from 42.9% to 64.3%."


def test_page_one_says_what_to_do_how_sure_it_is_and_who_loses(written):
    parts = [
        "would moving up to 3 units help?",
        "there were 56 calls, or 4.0 a day",
        f"Move one unit. {GAIN}",
        "0.9 more calls a day",  # 4 × 3/14
        "Allowing for error",
        "Left with no unit: ",
        f"{FORMULA} (from 85.7% to 42.9% in time)",  # one of its two calls is out of reach
        "The worst served, East, goes from 0.0% to 85.7%.",
        "leave out call handling",
        "nor tested on it",
        "The search was short",
        "All hours 0.2 42.9% 64.3% +21.4 points Peak",
        "Night (00:00–06:00)",
    ]
    places = list(map(written[1][0].index, parts))
    assert places == sorted(places)


def test_the_rest_is_for_the_reader_and_has_no_single_call(written):
    text = " ".join(written[1])
    gains, worst = text.split("Those that gain most")[1].split("Those served worst")
    assert "2. East 50.0% 0.0% 85.7% +85.7 points" in gains
    assert "1. East 50.0% 0.0%" in worst
    for part in ("How busy", "Data quality", "Method and assumptions", "the town hall", "free: 60"):
        assert part in text
    assert text.count("leave out call handling") == 1
    assert not re.findall(r"\b(?:[Aa]toms?|[Zz]ones?|SERVICE_MINUTES|ITERATIONS|Secret)\b", text)
    assert written[1][1].replace(" ", "").endswith(f"2/{len(written[1])}")


def test_names_stay_text(written):
    pages = written[1]
    assert pages[0].strip().startswith(f"{MARKUP} {EXPRESSION}")
    assert f"{DOLLARS} {MARKUP} {EXPRESSION}" in pages[0]  # the table of moves
    assert "$CURRENT_DATE" in pages[0].split("Recommendation")[0]  # a label of the busiest unit
    on_the_map = " ".join(pages).split("Who gains")[1].split("Those that lose most")[0]
    assert all(name in on_the_map for name in (FORMULA, f"{MARKUP} (−1)", f"{EXPRESSION} (+1)"))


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
    assert GAIN in pdf_pages(again)[0]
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


def test_a_comparison_with_a_plan_by_period_names_places_by_polygons(study, project, tmp_path):
    whole = [(polygon(X0, Y0 - 500, X0 + 10_000, Y0 + 500), {"name": "Ward One"})]
    zones = write_geojson(tmp_path / "wards.geojson", whole, UTM)
    listed = {"SCENARIOS": "By night; Today; Moved", "SCENARIO": "By night"}
    pages = report(study, tmp_path, ZONES=zones, **listed)
    assert "“By night” is recommended" in pages[0]
    assert "search" not in pages[0]
    assert f"{DOLLARS} {MARKUP} {EXPRESSION} 00:00–06:00" in pages[0]
    assert re.search(r"Night \(00:00–06:00\) 0.2 42.9% 64.\d%", pages[0])
    assert f"{FORMULA} (Ward One) goes from 85.7%" in pages[0]  # although the ward gains
    text = " ".join(pages)
    assert "Figures by scenario" in text
    assert "1. Ward One 100.0% 42.9%" in text


@pytest.mark.parametrize(
    ("listed", "warned"), [("Moved; Back", False), ("Today; Quiet", True)], ids=["worse", "unfair"]
)
def test_only_a_fair_gain_is_recommended(study, project, tmp_path, listed, warned):
    path = shutil.copyfile(study, tmp_path / "study.gpkg")
    today = read_study(path).scenario()
    others = [replace(today, name="Back"), replace(today, name="Quiet", demand_factor=0.1)]
    save_scenarios(path, add=others)
    front = report(path, tmp_path, SCENARIOS=listed)[0]
    assert ("No recommendation is made" if warned else "is not recommended") in front
    assert ("not due to the fleet alone" in front) == warned


def test_fleets_that_cannot_keep_up_are_said_to(study, project, tmp_path):
    """Nine times the calls are 1.5 erlangs: two units keep up, and one loses 1.5 / 2.5 of them."""
    path = shutil.copyfile(study, tmp_path / "study.gpkg")
    swamped = replace(read_study(path).scenario(), queue_capacity=None, demand_factor=9)
    save_scenarios(path, add=[replace(swamped, name=name) for name in ("Flood", "Storm")])
    front = report(path, tmp_path, SCENARIOS="Flood; Storm")[0]
    assert "More units are needed. Scenario “Flood”: The fleet cannot keep up" in front
    assert front.count("1 unit short") == 2
    assert "count the calls that find no unit free as lost" in front
    assert "60.0% lost" in front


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
    assert "are for “Evening” (18:00–24:00). The model is given 100% more calls." in front
    assert "“Moved” is recommended" in front
    assert "The peak and the night" not in front
    assert "calls a day" not in front


def test_qgis_process_needs_only_the_study(study, tmp_path):
    profile = Profile(tmp_path)
    (profile.plugins / "hypercube_ems").symlink_to(ROOT)
    profile.qgis_process("plugins", "enable", "hypercube_ems")
    profile.qgis_process("run", "hypercube:report", "--", f"STUDY={study}", "OUTPUT=a.pdf")
    assert GAIN in pdf_pages(tmp_path / "a.pdf")[0]
    assert {path.name for path in tmp_path.glob("a.*")} == {
        "a.pdf",
        "a.layout.gpkg",
        "a.layout.qgz",
    }


def test_an_unknown_scenario_is_named(study, project, tmp_path):
    with pytest.raises(AlgorithmFailed, match="no scenario “Nope”"):
        report(study, tmp_path, SCENARIOS="Today; Nope")
    assert not list(tmp_path.iterdir())
