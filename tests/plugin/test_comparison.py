import json
from dataclasses import replace

import pytest
from qgis.core import QgsProject, QgsVectorLayer
from support import one_street
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems.core.parsing.scenario_lists import joined_names, scenario_names
from hypercube_ems.core.places import Site
from hypercube_ems.core.study.file import read_study, save_scenarios

FAR = 'Far; "end"'


@pytest.fixture
def study(qgis_app, tmp_path):
    """One unit with no queue, free 6/7 of the time: at 0 km today, and at 10 km in FAR."""
    inputs = one_street.inputs(tmp_path)
    run_algorithm("buildstudy", **inputs, THRESHOLD=5, QUEUE_CAPACITY=0)
    today = read_study(inputs["OUTPUT"]).scenario()
    today = replace(today, units=(replace(today.units[0], travel_in_service=None),))
    end = Site("End", one_street.X0 + 10_000, one_street.Y0)
    far = replace(today, name=FAR, extra_sites=(end,)).moved({today.units[0].id: "End"})
    save_scenarios(inputs["OUTPUT"], add=[today, far])
    return inputs["OUTPUT"]


def compared(study, **parameters):
    log, said = Feedback(), []
    log.pushInfo = said.append
    run_algorithm("compare", log, STUDY=study, **parameters)
    return said


def test_a_copy_is_called_one_and_several_scenarios_are_ranked(study, tmp_path):
    today, output = read_study(study).scenario(), tmp_path / "out.gpkg"
    # All four calls, at 1, 3, 6 and 9 km, lie within 5 min of the middle, but two of either end.
    middle = replace(
        today, name="Mid", extra_sites=(Site("M", one_street.X0 + 5000, one_street.Y0),)
    )
    save_scenarios(study, add=[replace(today, name="Copy"), middle.moved({today.units[0].id: "M"})])
    said = compared(study, SCENARIOS="Copy", OUTPUT=output)
    assert said[0].startswith("“Today” and “Copy” are the same in all but name")
    said = compared(study, SCENARIOS="Today; Copy; Mid", OUTPUT=output)
    assert "“Mid” does best" in said[0]
    assert "from 42.9% to 85.7%" in said[0]
    ranked = [line.split(" | ")[0] for line in said if " | " in line]
    assert ranked == ["Scenario", "Mid", "Today", "Copy"]


def test_the_change_map_shows_who_gains_and_who_loses(study, tmp_path):
    output, summary = tmp_path / "out.gpkg", tmp_path / "out.json"
    said = compared(study, SCENARIOS=joined_names([FAR]), OUTPUT=output, SUMMARY=summary)
    assert any("served worse: West (from 85.7% to 0.0% in time). Service" in s for s in said[:3])
    layer = QgsVectorLayer(f"{output}|layername=change")
    west, east = layer.getFeatures()
    assert [west["coverage_change"], east["coverage_change"]] == pytest.approx([-6 / 7, 6 / 7])
    assert [west["response_change"], east["response_change"]] == pytest.approx([6, -5], rel=0.01)
    labels = {item.ruleKey(): item.label() for item in layer.renderer().legendSymbolItems()}
    assert [labels[layer.renderer().legendKeyForValue(value)] for value in (-0.9, 0, 0.9)] == [
        "Loses 20+ points",
        "About the same",
        "Gains 20+ points",
    ]
    figures = json.loads(summary.read_text(encoding="utf-8"))["scenarios"]
    assert list(figures) == ["Today", FAR]
    assert [each["mean_travel"] for each in figures.values()] == pytest.approx(
        [4.75, 5.25], rel=0.01
    )


def test_a_comparison_says_which_scenario_is_at_fault(study, tmp_path):
    with pytest.raises(AlgorithmFailed, match="cannot be compared with itself"):
        run_algorithm(
            "compare", STUDY=study, SCENARIOS="Today; today", OUTPUT=tmp_path / "out.gpkg"
        )
    swamped = replace(
        read_study(study).scenario(), name="Rush", queue_capacity=None, demand_factor=9
    )
    save_scenarios(study, add=[swamped])
    with pytest.raises(AlgorithmFailed, match="Scenario “Rush”"):
        run_algorithm("compare", STUDY=study, OUTPUT=tmp_path / "out.gpkg")


@pytest.mark.parametrize(("factor", "warned"), [(1, False), (1.2, True)])
def test_a_comparison_under_other_conditions_is_marked(study, tmp_path, factor, warned):
    other = replace(read_study(study).scenario(FAR), name="Other", demand_factor=factor)
    save_scenarios(study, add=[other])
    log = Feedback()
    run_algorithm("compare", log, STUDY=study, SCENARIOS="Other", OUTPUT=tmp_path / "out.gpkg")
    assert any("not due to the fleet alone" in line for line in log.warnings) == warned


@pytest.mark.parametrize("algorithm", ["compare", "report"])
def test_a_name_with_a_semicolon_is_listed_as_it_is(study, tmp_path, algorithm):
    save_scenarios(study, add=[replace(read_study(study).scenario(FAR), name="North; South")])
    log, said = Feedback(), []
    log.pushInfo = said.append
    output = tmp_path / ("out.pdf" if algorithm == "report" else "out.gpkg")
    run_algorithm(algorithm, log, STUDY=study, SCENARIOS="Today; north;South", OUTPUT=output)
    QgsProject.instance().clear()
    assert "“North; South”" in said[0]


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("A; B", ["A", "B"]),
        ('"A; B"', ["A; B"]),
        ("B; C; A", ["B; C", "A"]),
        ('A; Far; "end"', ["A", FAR]),
        ("A; D", ["A", "D"]),
    ],
)
def test_pieces_are_joined_only_where_they_are_no_names(text, names):
    assert scenario_names(text, ["A", "B", "A; B", "B; C", FAR]) == names


def test_typed_names_are_split_at_semicolons():
    assert scenario_names("Today ; Today, optimised;") == ["Today", "Today, optimised"]
