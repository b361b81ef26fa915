"""One unit on the street, whose own site is at 0 km and whose only post is at 5 km.

Calls are so rare that it nearly always waits where it should. They come at 1, 3, 6 and 9 km: all
are within the standard of 5 min from the post, and two of the four from its site.
"""

import json
import shutil
from dataclasses import replace

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from support import one_street
from support.dock import choose
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm
from support.reports import pdf_pages

from hypercube_ems import core
from hypercube_ems.core.move_up import PRIORITY_LIST, MoveUp, PostList
from hypercube_ems.core.places import Site
from hypercube_ems.core.simulation import pace
from hypercube_ems.core.study import edits
from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.core.weekly import stand_in

MIDDLE = Site("Middle", one_street.X0 + 5000, one_street.Y0)
LISTED = MoveUp(PRIORITY_LIST, (PostList((MIDDLE.id,)),))
FREE = 1 / (1 + 1 / 60)  # Erlang's loss formula, for a call of an hour every 60 hours


@pytest.fixture(scope="module")
def built(qgis_app, tmp_path_factory):
    inputs = one_street.inputs(tmp_path_factory.mktemp("posted"))
    run_algorithm("buildstudy", **inputs, THRESHOLD=5, QUEUE_CAPACITY=0)
    today = replace(read_study(inputs["OUTPUT"]).scenario(), demand_factor=0.1)
    posted = replace(today, name="Posted", extra_sites=(MIDDLE,), move_up=LISTED)
    save_scenarios(inputs["OUTPUT"], add=[today, posted])
    return inputs["OUTPUT"]


@pytest.fixture
def study(built, tmp_path, monkeypatch):
    monkeypatch.setattr(stand_in, "CHECKING_CALLS", 1000)
    monkeypatch.setattr(stand_in, "_GLIMPSE_CALLS", 1000)
    monkeypatch.setattr(pace, "_PILOT_CALLS", (200, 500))
    yield shutil.copyfile(built, tmp_path / "study.gpkg")
    QgsProject.instance().clear()


def asked(algorithm, study, **parameters):
    """All that it said, and its summary."""
    log, said, summary = Feedback(), [], study.with_name("out.json")
    log.pushInfo = log.pushWarning = said.append
    files = {"STUDY": study, "OUTPUT": study.with_name("out.gpkg"), "SUMMARY": summary}
    run_algorithm(algorithm, log, **files, **parameters)
    return " ".join(said), json.loads(summary.read_text("utf-8"))


def test_every_place_gives_one_simulated_figure(study, empty_rig):
    said, alone = asked("evaluate", study, SCENARIO="Posted", METHOD=1)
    assert alone["coverage"] == pytest.approx(FREE, abs=0.02)
    assert alone["method"] == "simulation"
    assert core.evaluate(core.open_study(study), scenario="Posted").coverage == alone["coverage"]
    assert "In a simulation with move-up" in said
    assert QgsVectorLayer(f"{study.with_name('out.gpkg')}|layername=posts").featureCount() == 1

    said, both = asked("compare", study)
    assert both["scenarios"]["Posted"]["coverage"] == alone["coverage"]
    today = both["scenarios"]["Today"]
    assert (today["method"], today["coverage"]) == ("simulation", pytest.approx(FREE / 2, abs=0.05))
    assert "For a fair comparison “Today” is simulated" in said

    said, check = asked(
        "simulate", study, SCENARIO="Posted", OTHER_SCENARIO="Today", CALL_COUNT=1000
    )
    assert [check["coverage"], check["other"]["coverage"]] == [alone["coverage"], today["coverage"]]
    assert check["model"] is None
    assert "moves_a_shift" in check["move_up"]

    empty_rig.open(study)
    empty_rig.session.select("Posted")
    page = empty_rig.page("evaluate")
    assert empty_rig.figure("coverage") == alone["coverage"]
    assert empty_rig.evaluator.result.baseline_figures[0].value == today["coverage"]
    assert page.status.text() == "Simulated, and so is the baseline, since one has move-up"

    choice = empty_rig.page("fleet").move_up
    assert "priority list" in choice.sentence.text()
    choose(choice.policy, "Off")
    assert empty_rig.figure("coverage") == pytest.approx(FREE / 2, abs=0.005)
    assert empty_rig.session.scenario.extra_sites == ()
    empty_rig.session.undo()
    assert empty_rig.saved().scenario("Posted").move_up == LISTED


def test_the_report_tells_of_move_up(study):
    run_algorithm("report", STUDY=study, SCENARIO="Posted", OUTPUT=study.with_name("r.pdf"))
    first, *others = pdf_pages(study.with_name("r.pdf"))
    assert "“Posted” is recommended" in first
    assert "priority list" in first
    assert "posts where no unit waits in “Today”: Middle" in first
    assert "same sites" not in first
    rest = " ".join(others)
    assert "Where free units wait in “Posted”" in rest
    assert "waits at its site" not in rest
    assert "Larson" not in rest


def test_a_question_about_sites_sets_it_aside(study):
    said, _ = asked("optimize", study, SCENARIO="Posted", ITERATIONS=1, SAVE_AS="Fixed")
    assert "The move-up of “Posted” is set aside" in said
    assert read_study(study).scenario("Fixed").move_up is None
    opened = core.open_study(study)
    for subject, scenario in ((opened, "Posted"), (opened.system("Posted"), None)):
        with pytest.warns(UserWarning, match="set aside"):
            found = core.optimize(subject, scenario=scenario, iterations=1)
        assert found.before.coverage == pytest.approx(FREE / 2, abs=0.005)


@pytest.mark.parametrize("option", [{"SEND_ON_THE_WAY": True}, {"DIVERT": True}])
def test_any_scenario_can_be_played_with_units_that_drive_back(study, option):
    _, found = asked("simulate", study, CALL_COUNT=1000, REPLICATIONS=5, SAVE_AS="Kept", **option)
    assert read_study(study).scenario("Kept").move_up == MoveUp(diverts="DIVERT" in option)
    # A fifth of a call in 12 hours, and 4.75 km back from each.
    assert found["move_up"]["drive_minutes_a_shift"] == pytest.approx(0.2 * 4.75, rel=0.15)
    assert found["move_up"]["moves_a_shift"] == 0


def test_a_picked_post_outlasts_edits_and_a_lost_one_is_named(study):
    opened = read_study(study)
    posted = edits.add_unit(opened, opened.scenario("Posted"), "Other", opened.sites[0])
    posted = edits.remove_units(posted, [posted.units[0].id])
    assert (posted.extra_sites, posted.move_up) == ((MIDDLE,), LISTED)
    save_scenarios(study, add=[replace(posted, extra_sites=())])
    with pytest.raises(AlgorithmFailed, match="Middle"):
        asked("evaluate", study, SCENARIO="Posted")


def test_its_export_has_the_posts_and_the_card(study, tmp_path):
    formats = dict.fromkeys(("GEOPACKAGE", "GEOJSON", "SHAPEFILE", "XLSX", "PNG"), False)
    run_algorithm("export", STUDY=study, SCENARIO="Posted", OUTPUT=tmp_path / "out", **formats)
    assert "1,Middle" in (tmp_path / "out/csv/posts.csv").read_text("utf-8")
    assert "1 Middle" in pdf_pages(tmp_path / "out/dispatch_card.pdf")[0]
