"""A study's notes keep their ranks, and are true of the scenarios that they are shown with."""

from dataclasses import replace
from pathlib import Path

import pytest
from support import one_street
from support.qgis_app import run_algorithm

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.notes import Rank
from hypercube_ems.core.privacy.sharing import shareable
from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.study.notes import rank_by_share
from hypercube_ems.plugin.answers.data_notes import reader_facts, study_notes

RELEASED = Path(__file__).parents[2] / "released"
ONE_EACH = "One unit was put at each station, since the real fleet was not given."


@pytest.fixture(scope="module")
def street(qgis_app, tmp_path_factory):
    """Two stations, with no fleet, set-up time or speed field given."""
    folder = tmp_path_factory.mktemp("street")
    inputs = one_street.inputs(folder, [(0, {"name": "Home"}), (10, {"name": "End"})])
    run_algorithm("buildstudy", **{**inputs, "SPEED_FIELD": None})
    return read_study(folder / "study.gpkg")


def said(study, *scenarios, rank=Rank.DECISIVE):
    return " ".join(reader_facts(study, scenarios or [study.scenario()], rank))


def test_a_fault_is_ranked_by_its_size():
    ranks = [rank_by_share(share) for share in (0.3, 0.004, 1 / 4000)]
    assert ranks == [Rank.DECISIVE, Rank.ASIDE, Rank.ROUTINE]


def test_the_file_keeps_rank_and_fact_and_the_summary_the_whole_texts(street):
    assert list(street.summary["warnings"]) == study_notes(street)
    assert {type(text) for text in street.summary["warnings"]} == {str}
    assert f"{ONE_EACH} Change the fleet if that is not how it stands." in study_notes(street)
    assert ONE_EACH in said(street)
    assert "Change the fleet" not in said(street)
    assert "Speeds were taken" in said(street, rank=Rank.ROUTINE)


def test_an_assumption_is_told_only_of_the_scenarios_that_have_it(street):
    today = street.scenario()
    units = (*today.units, replace(today.units[0], id="Third"))
    kinds = tuple(replace(kind, setup_minutes=2.0) for kind in today.call_types)
    more, timed = replace(today, name="More", units=units), replace(today, call_types=kinds)
    assert "One unit" not in said(street, more)
    assert "leave out call handling" in said(street, more)
    assert "leave out call handling" not in said(street, timed)
    assert f"For “Today”: {ONE_EACH}" in said(street, today, more)
    assert "“Today”: Response times" not in said(street, today, more)
    assert "One unit" not in " ".join(
        study_notes(street.with_scenario(replace(today, units=units)))
    )


def test_a_copy_for_sharing_keeps_the_facts_that_hold_only_figures(street):
    copy = shareable(street)
    assert ONE_EACH in said(copy)
    assert "“roads”" in " ".join(street.summary["warnings"])
    assert "“roads”" not in repr((copy.notes, copy.summary))


def test_a_study_of_format_1_is_ranked_by_its_counts_and_loses_its_instructions():
    study = read_study(RELEASED / "format-1-in-use.gpkg")
    assert "A trip takes 2.7 min" in study.summary["warnings"][-1]
    assert said(study) == ""  # it has been calibrated since
    assert "A trip takes 2.7 min" in said(replace(study, calibration=None))
    minor = said(study, rank=Rank.ASIDE)
    assert "left out: 2 (0.4%). The usual rule" in minor
    assert minor.endswith("and are not used.")
    today = study.scenario()
    kinds = tuple(replace(kind, rule=DispatchRule()) for kind in today.call_types)
    assert "usual rule" not in said(study, replace(today, call_types=kinds), rank=Rank.ASIDE)


def test_so_is_one_in_portuguese():
    study = read_study(RELEASED / "format-1-portuguese.gpkg")
    assert f"Elas foram contadas como observadas. {ONE_EACH}" in said(study)
    assert "SETUP_MINUTES" not in " ".join(study_notes(study))
