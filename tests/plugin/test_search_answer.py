"""The tables and sentences that the answers share, on the town of one street."""

from dataclasses import replace

import pytest
from support import one_street
from support.qgis_app import run_algorithm

from hypercube_ems.core.search.objective import Objective
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.system import Unit
from hypercube_ems.core.trust.ranges import Gain
from hypercube_ems.core.week.period import Period, week_hours
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.plugin.answers.effects import effect_sentence
from hypercube_ems.plugin.answers.ranges import range_sentence
from hypercube_ems.plugin.answers.tables import before_after, moves_table, who_loses_sentence
from hypercube_ems.plugin.maps.change import change_sheets


@pytest.fixture(scope="module")
def study(qgis_app, tmp_path_factory):
    stations = [(km, {"name": name}) for km, name in ((0, "A"), (5, "B"), (10, "C"))]
    inputs = one_street.inputs(tmp_path_factory.mktemp("street"), stations)
    run_algorithm("buildstudy", **inputs, THRESHOLD=5)
    return read_study(inputs["OUTPUT"])


def fleet(study, sites, name="Unit"):
    """A unit at each letter, numbered from 1; none for a space."""
    units = (Unit(f"{name} {n}", 1.0, site) for n, site in enumerate(sites, 1) if site != " ")
    return replace(study.scenario(), units=tuple(units), plan=())


def cells(table):
    return [tuple(row.cells) for row in table.rows]


@pytest.mark.parametrize(
    ("before", "after", "rows"),
    [
        ("AB", "BA", []),
        ("AAB", "ACB", [("A (B)", "C")]),
        ("AB", "A C", [("B", "(withdrawn)"), ("(new)", "C")]),
        ("AB", "A B", []),
    ],
)
def test_moves_leave_out_swaps_and_names_that_repeat_the_site(study, before, after, rows):
    assert cells(moves_table(study, fleet(study, before), fleet(study, after))) == rows


def test_a_move_names_its_unit_and_lights_up_both_ends(study):
    (row,) = moves_table(study, fleet(study, "A", "Medic"), fleet(study, "C", "Medic")).rows
    assert tuple(row.cells) == ("Medic 1", "A", "C")
    assert [site.id for site in row.places] == ["A", "C"]
    # Its name only happens to hold its site's.
    moves = moves_table(study, fleet(study, "A", "USA"), fleet(study, "C", "USA"))
    assert cells(moves) == [("USA 1", "A", "C")]


def test_the_map_of_change_and_the_text_go_by_one_figure(study):
    kinds = tuple(replace(kind, standard_minutes=600) for kind in study.scenario().call_types)
    before, after = (
        evaluate_scenario(study, replace(fleet(study, sites), call_types=kinds))
        for sites in ("BB", "B")  # with one unit fewer, calls everywhere wait longer
    )
    shown = [sheet.name for sheet in change_sheets(study, before, after) if sheet.visible]
    assert shown == ["response_change"]
    said = who_loses_sentence(study, before, after)
    assert said.startswith("Every part of the city is served worse")
    assert "mean response from" in said


def test_a_move_for_some_hours_says_when(study):
    today = fleet(study, "AB")
    night = Shift(Period("Night", week_hours(range(7), 0, 6)), {"Unit 1": "C", "Unit 2": None})
    assert cells(moves_table(study, today, replace(today, plan=(night,)))) == [
        ("A", "C", "00:00–06:00"),
        ("B", "(off duty)", "00:00–06:00"),
    ]


def test_many_changes_are_summed_by_site_and_no_unit_goes_missing(study):
    before, after = fleet(study, "A" * 12), fleet(study, "B" * 9 + "C" * 5)
    assert cells(moves_table(study, before, after)) == [
        ("A", "12", "0"),
        ("B", "0", "9"),
        ("C", "0", "5"),
    ]
    assert cells(moves_table(study, before, after, most_rows=2))[1][1:] == ("0", "14")


def test_a_start_that_could_not_keep_up_has_no_figure_to_quote(study):
    alone = replace(study.scenario(), units=study.scenario().units[:1])
    after = evaluate_scenario(study, alone)
    sentence = effect_sentence("It", None, after, Objective({"mean_travel": 1}))
    assert sentence.startswith("It would bring the mean travel time to 4.")
    assert {row[1] for row in cells(before_after(None, after))} == {"–"}


@pytest.mark.parametrize(
    ("key", "gain", "words"),
    [
        ("coverage", Gain(0.04, 0.021, 0.059), "2.1 to 5.9 more calls in every 100"),
        ("coverage", Gain(-0.04, -0.059, -0.021), "2.1 to 5.9 fewer calls in every 100"),
        ("coverage", Gain(0.002, -0.003, 0.007), "from 0.3 fewer to 0.7 more"),
        ("mean_response", Gain(-0.35, -0.5, -0.2), "12 to 30 seconds shorter"),
        ("mean_response", Gain(2, 1.5, 2.5), "1.5 to 2.5 minutes longer"),
        ("mean_response", Gain(-0.1, -0.3, 0.1), "18 seconds shorter to 6 seconds longer"),
    ],
)
def test_a_range_says_which_way_each_end_lies(key, gain, words):
    assert words in range_sentence(key, gain)
