"""On the one street: West's calls come before noon, East's after it. One unit stands at km 0."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsDateTimeRange,
    QgsExpressionContextUtils,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from support import one_street
from support.demand import write_geojson
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems import core
from hypercube_ems.core.covering import moves
from hypercube_ems.core.covering.models import MODELS
from hypercube_ems.core.study.file import read_study, save_parts
from hypercube_ems.core.week.period import Period, week_hours
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.ui.map.period_ticks import PeriodTicks
from hypercube_ems.ui.map.playback import has_times

MODEL = {key: at for at, key in enumerate(MODELS)}
SIX_HOURS, WEEK = 1, 4
MEAN = WHOLE_ATOMS = 1


@pytest.fixture(scope="module")
def built(qgis_app, tmp_path_factory):
    folder = tmp_path_factory.mktemp("street")
    sites = [(one_street.point(km), {"name": name}) for km, name in ((2, "Two"), (7, "Seven"))]
    candidates = write_geojson(folder / "candidates.geojson", sites, one_street.UTM)
    inputs = one_street.inputs(folder, daily_shift=0)
    run_algorithm("buildstudy", **inputs, CANDIDATES=candidates, THRESHOLD=2.5, SETUP_MINUTES=0)
    return inputs["OUTPUT"]


class Asked:
    def __init__(self, built, folder):
        self.study, self.output = shutil.copy(built, folder), folder / "plan.gpkg"
        self.json = folder / "plan.json"

    def run(self, name, model="mclp", feedback=None, **parameters):
        """The algorithm's answer."""
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"hypercube:{name}")
        given = {"STUDY": self.study, "OUTPUT": str(self.output), "SUMMARY": str(self.json)}
        given.update({"MODEL": MODEL[model], "SECONDS": 30, **parameters})
        context, feedback = QgsProcessingContext(), feedback or Feedback()
        assert algorithm.prepare(given, context, feedback)
        algorithm.runPrepared(given, context, feedback)
        return algorithm.answer

    @property
    def summary(self):
        return json.loads(self.json.read_text("utf-8"))

    def layer(self, name):
        return QgsVectorLayer(f"{self.output}|layername={name}", name, "ogr")

    def rows(self, name, *fields):
        return [tuple(row[field] for field in fields) for row in self.layer(name).getFeatures()]


@pytest.fixture
def asked(built, tmp_path):
    return Asked(built, tmp_path)


def test_a_plan_is_scored_saved_and_can_start_the_hypercube_search(asked):
    asked.run("locate", FORBIDDEN="seven", DISPATCH_BY=WHOLE_ATOMS)
    assert (asked.summary["bases"], asked.summary["status"]) == (["Home"], "optimal")
    asked.run("locate", FORBIDDEN="seven", SAVE_AS="On paper")
    assert (asked.summary["bases"], asked.summary["status"]) == (["Two"], "optimal")
    assert asked.rows("paper_coverage", "atom", "paper_coverage") == [("West", 1), ("East", 0)]
    asked.run(
        "locate", "p_median", FORBIDDEN="seven", SAVE_AS="On paper", SIMULATE=True, HOURS=MEAN
    )
    summary = asked.summary
    assert summary["objective"] == pytest.approx((1 + 1 + 4 + 7) / 24, rel=1e-3)
    # Half the calls are near enough, and the unit is free for five in six of them.
    assert summary["hypercube"]["coverage"] == pytest.approx(0.5 * 5 / 6, abs=0.02)
    assert summary["simulation"]["coverage"] == pytest.approx(0.45, abs=0.15)
    assert asked.rows("bases", "site", "change") == [("Home", "unused"), ("Two", "new")]
    assert read_study(asked.study).scenario("On paper").units[0].site == "Two"
    given = {"STUDY": asked.study, "OUTPUT": asked.output, "SUMMARY": asked.json}
    run_algorithm("optimize", **given, SCENARIO="On paper", MAX_MOVES=0, ITERATIONS=1)
    assert list(asked.summary["sites"].values()) == ["Two"]


@pytest.mark.parametrize("model", MODELS)
def test_every_model_answers_in_processing(asked, model):
    answer = asked.run("locate", model, THRESHOLD=6, FLEET=["", 2, ""])
    assert asked.summary["status"] == "optimal"
    assert 0 < asked.summary["hypercube"]["coverage"] < 1
    assert len(answer.proposals[0].units) == (1 if model == "lscp" else 2)


def test_a_plan_by_period_has_temporal_layers_and_a_table_for_the_crews(asked):
    answer = asked.run("locate", PERIODS=SIX_HOURS, SAVE_AS="Moving")
    sites = [next(iter(each.values())) for each in asked.summary["sites_by_period"].values()]
    assert sites == ["Two", "Two", "Seven", "Seven"]
    rota = asked.rows("crew_moves", "time", "from_site", "to_site", "minutes")
    five = pytest.approx(5, abs=0.05)
    assert rota == [("00:00", "Seven", "Two", five), ("12:00", "Two", "Seven", five)]
    assert read_study(asked.study).scenario("Moving").plan == answer.proposals[0].plan

    noon = asked.rows("relocations", "starts")[1][0]
    for name, field in (("units_by_period", "site"), ("relocations", "to_site")):
        layer, context = asked.layer(name), QgsVectorLayerTemporalContext()
        layer.loadDefaultStyle()
        context.setLayer(layer)
        frame = QgsDateTimeRange(noon, noon.addSecs(3600), True, False)
        shown = layer.temporalProperties().createFilterString(context, frame)
        assert [row[field] for row in layer.getFeatures(shown)] == ["Seven"]
        assert drawn_rows(layer, field) == ["Two"]
        assert sorted(drawn_rows(layer, field, frame)) == sorted(
            r[field] for r in layer.getFeatures()
        )

    # As Processing loads them, with the plugin running.
    project, ticks = QgsProject.instance(), PeriodTicks()
    units, arrows = layers = [asked.layer("units_by_period"), asked.layer("relocations")]
    for layer in layers:
        layer.setRenderer(layer.renderer().defaultRenderer(layer.geometryType()))
        project.addMapLayer(layer).loadDefaultStyle()
    units.renderer().updateCategoryRenderState(2, True)
    units.triggerRepaint()
    assert drawn_rows(units, "site") == drawn_rows(arrows, "to_site") == ["Seven"]
    ticks.close()
    project.clear()


def drawn_rows(layer, field, frame=None):
    """Those that its style draws, before the temporal controller's own filter."""
    settings = QgsMapSettings()
    settings.setIsTemporal(frame is not None)
    if frame is not None:
        settings.setTemporalRange(frame)
    context, renderer = QgsRenderContext(), layer.renderer().clone()
    context.expressionContext().appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    renderer.startRender(context, layer.fields())
    drawn = []
    for row in layer.getFeatures():
        context.expressionContext().setFeature(row)
        drawn += [row[field]] * renderer.willRenderFeature(row, context)
    renderer.stopRender(context)
    return drawn


def test_many_moves_are_summed_by_site_and_listed_by_period(asked):
    staying = ", ".join(f"New unit {n}" for n in range(1, 12))
    answer = asked.run("locate", PERIODS=SIX_HOURS, FLEET=["", 12, ""], PINNED=staying, HOURS=MEAN)
    assert not has_times(answer.sheets)  # the arrows step through its periods
    _, by_site, by_period = answer.tables
    assert by_site.headings[0] == "Site"
    rota = asked.rows("crew_moves", "time", "from_site", "to_site")
    listed = [(row.cells[0][:5], *(site.id for site in row.places)) for row in by_period.rows]
    assert listed == rota[:10] != []


def test_a_weekly_plan_lists_its_moves_by_day(asked):
    answer = asked.run("locate", PERIODS=WEEK)
    assert {row.places[-1].id for row in answer.tables[-1].rows} == {"Two", "Seven"}
    assert len(asked.summary["sites_by_period"]) == 21
    assert len({day for (day,) in asked.rows("crew_moves", "day")}) == 7


def test_the_fleet_may_differ_by_period(asked):
    answer = asked.run("locate", "mexclp", FLEET=["", 2, "afternoon"])
    study, plan = read_study(asked.study), answer.proposals[0]
    on_duty = {
        hour % 24: len(shift.on_duty(plan.units))
        for shift in study.shifts(plan)
        for hour in shift.period.hours
    }
    assert on_duty == {hour: 2 if 12 <= hour < 18 else 1 for hour in range(24)}


def test_a_saved_plan_by_period_can_be_planned_again_whole_or_for_one_period(asked):
    asked.run("locate", PERIODS=SIX_HOURS, SAVE_AS="Moving")
    moving = asked.summary["hypercube"]["coverage"]
    asked.run("locate", SCENARIO="Moving", PERIODS=SIX_HOURS)
    assert asked.summary["today"]["coverage"] == pytest.approx(moving)
    asked.run("locate", SCENARIO="Moving", PERIOD="12:00–18:00", FORBIDDEN="Seven")
    assert asked.summary["paper_coverage"] < 0.1


def test_an_infeasible_model_maps_the_atoms_out_of_reach(asked):
    answer = asked.run("locate", "lscp", FORBIDDEN="Seven", SAVE_AS="None")
    assert asked.rows("unreachable", "atom") == [("East",)]
    assert asked.summary["status"] == "infeasible"
    assert asked.summary["least_standard"] == pytest.approx(5.5, abs=0.11)
    assert "East" in answer.warnings[0]
    assert len(read_study(asked.study).scenarios) == 1


def test_each_point_of_the_front_loads_its_own_plan(asked):
    answer = asked.run("basesfront", FLEET=["", 2, ""], SAVE_AS="Front")
    chart = answer.charts[0]
    assert (chart.series[0].x, chart.series[0].y) == ([1, 2], pytest.approx([0.5, 1]))
    picked = [answer.proposals[at] for at in chart.proposal_of_point]
    assert [len({unit.site for unit in plan.units}) for plan in picked] == [1, 2]
    assert len(read_study(asked.study).scenarios) == 3
    assert [row.cells[0] for row in answer.tables[0].rows[1:]] == ["Bases: 2", "Bases: 1"]


def test_five_plans_are_compared_on_paper_and_in_service(asked):
    answer = asked.run("fiveplans", HOURS=MEAN)
    plans = asked.summary["plans"]
    assert [plan["paper_coverage"] for plan in plans.values()] == pytest.approx(
        [0.25, 0.25, 0.25, 0.5, 1], abs=0.02
    )
    assert plans["today"]["hypercube"] == plans["stations_once"]["hypercube"]
    assert answer.proposals[0].name == "Free bases, by period"
    assert "bases afresh, and lets units move" in answer.sentences[0]
    assert len(asked.rows("plans", "plan")) == 5
    assert any("steady state" in warning for warning in answer.warnings)
    assert len(asked.rows("plans_by_unit_type", "plan")) == 5
    (own,) = plans["free_once"]["by_unit_type"]
    assert own["coverage"] == pytest.approx(plans["free_once"]["hypercube"]["coverage"])


def with_units_at(asked, *sites):
    study = read_study(asked.study)
    today = study.scenario()
    units = tuple(replace(today.units[0], id=f"U{n}", site=at) for n, at in enumerate(sites))
    return save_parts(asked.study, study, scenarios=(replace(today, units=units),))


# Every site reaches every call, so MCLP gathers the units at one base, and trips get longer.
GATHERING = {"THRESHOLD": 10, "HOURS": MEAN}


@pytest.mark.parametrize("periods", [0, SIX_HOURS])
def test_a_plan_that_loses_to_today_is_refined_before_it_is_offered(asked, periods):
    with_units_at(asked, "Home", "Seven")
    answer = asked.run("locate", **GATHERING, PERIODS=periods, SAVE_AS="Plan")
    assert asked.rows("plans", "plan", "verdict")[1:] == [
        ("MCLP plan", "worse"),
        ("MCLP plan, refined", "better"),
    ]
    assert (asked.summary["bases"], len(asked.summary["unrefined"]["bases"])) == (
        ["Two", "Seven"],
        1,
    )
    assert read_study(asked.study).scenario("Plan").units == answer.proposals[0].units
    assert answer.sentences[0].startswith("The best plan found has 2 bases")
    assert "“MCLP plan, refined”" in answer.details[0]
    assert "MCLP" not in " ".join(answer.sentences)
    moves = [[site.id for site in row.places] for row in answer.tables[-1].rows]
    assert moves[0] == ["Home", "Two"]
    assert periods or len(moves) == 1  # the other unit is at Seven already


@pytest.mark.parametrize("option", [{"REFINE": False}, {"MAX_BASES": 1}])
def test_where_today_wins_the_answer_says_so_and_then_what_gets_worse(asked, option):
    study = with_units_at(asked, "Two", "Seven")
    answer = asked.run("locate", **GATHERING, **option, SAVE_AS="Plan")
    assert "current plan stays best" in answer.sentences[0]
    assert answer.warnings[0].endswith("The map shows its moves only for comparison.")
    assert "mean response" in answer.sentences[2].lower()
    assert not any(row.places for table in answer.tables for row in table.rows)
    assert answer.proposals[0].units == study.scenario().units
    assert (asked.summary["best"], asked.summary["verdict"]) == (study.baseline, "worse")
    assert len({unit.site for unit in read_study(asked.study).scenario("Plan").units}) == 1


@pytest.mark.parametrize("name", ["basesfront", "fiveplans"])
def test_a_plan_like_todays_is_no_winner(asked, name):
    study = with_units_at(asked, "Two", "Seven")
    answer = asked.run(name, HOURS=MEAN, FORBIDDEN="Home", REFINE=False)
    assert asked.summary["best"] == answer.proposals[0].name == study.baseline


def test_a_front_shows_the_plans_whose_few_units_cannot_keep_up(asked):
    with_units_at(asked, "Two", "Seven")
    answer = asked.run("basesfront", MODEL=4, DEMAND_FACTOR=7, HOURS=MEAN)  # FLEET-ICt
    assert asked.rows("plans", "units", "verdict")[1:] == [(1, "overloaded"), (2, "no_worse")]
    assert asked.summary["points"][0]["left_out"] in (["U0"], ["U1"])
    assert "Bases: 1" in answer.warnings[0]
    asked.run("basesfront", MODEL=4, DEMAND_FACTOR=7, HOURS=MEAN, PLACE_ALL=True, REFINE=False)
    assert [len(point["bases"]) for point in asked.summary["points"]] == [2]


def test_coverage_by_units_and_bases(asked):
    answer = asked.run("fleetandbases", UNITS="1; 2", BASES="1; 2", HOURS=MEAN)
    busy, _, *on_paper = asked.rows("fleet_and_bases", "units", "bases_1", "bases_2")
    assert on_paper == [(1, 0.5, 0.5), (2, 0.5, 1)]
    assert busy[1:] == pytest.approx([0.5 * 5 / 6] * 2, abs=0.02)
    assert [series.y for series in answer.charts[1].series[:2]] == [[0.5, 0.5], [0.5, 1]]
    assert asked.summary["smallest"] == answer.proposals[0].name == "Units: 1, bases: 1"
    # A lone unit has no use for a second base, while a second unit takes the calls that it misses.
    assert "more units help more" in answer.sentences[0]


@pytest.mark.parametrize("name", ["locate", "basesfront", "fiveplans", "fleetandbases"])
def test_a_stopped_run_delivers_its_best_plan_with_its_score(asked, name, monkeypatch):
    feedback, fill = Feedback(), moves.fill
    monkeypatch.setattr(moves, "fill", lambda *a, **k: (feedback.cancel(), fill(*a, **k)))
    answer = asked.run(name, feedback=feedback, HOURS=MEAN)
    assert asked.summary["stopped"]
    assert "stopped" in answer.warnings[0]
    assert asked.rows("plans", "coverage")[1][0] > 0


def with_shifts_and_slow_roads(asked):
    """A second unit works by day only, and the roads are slow in the morning."""
    study = read_study(asked.study)
    today = study.scenario()
    units = (*today.units, replace(today.units[0], id="By day"))
    night = Shift(Period("Off at night", week_hours(range(7), 22, 8)), {"By day": None})
    shifts = replace(today, name="Shifts", units=units, plan=(night,))
    periods = (*study.periods, Period("Rush", week_hours(range(5), 7, 3), 1.6))
    return save_parts(asked.study, study, scenarios=(today, shifts), periods=periods)


@pytest.mark.parametrize(
    ("name", "options", "conditions"),
    [
        ("locate", {}, {}),
        ("locate", {"PERIODS": SIX_HOURS}, {"HOURS": MEAN}),
        ("locate", {"PERIODS": SIX_HOURS, "SCENARIO": "Shifts"}, {"PERIOD": "Weekend"}),
        ("basesfront", {"SCENARIO": "Shifts"}, {}),
        ("fiveplans", {"SCENARIO": "Shifts"}, {}),
    ],
)
def test_every_score_is_what_evaluate_gives_that_scenario(asked, name, options, conditions):
    with_shifts_and_slow_roads(asked)
    asked.run(name, "mexclp", SAVE_AS="Plan", **options, **conditions)
    today, *plans = asked.rows("plans", "plan", "coverage", "mean_response")
    saved = [("Plan" if name == "locate" else f"Plan: {own}", *rest) for own, *rest in plans]
    given = {"STUDY": asked.study, "OUTPUT": asked.output, "SUMMARY": asked.json, **conditions}
    for scenario, *figures in (today, *saved):
        run_algorithm("evaluate", **given, SCENARIO=scenario)
        assert figures == [asked.summary["coverage"], asked.summary["mean_response"]]


def test_a_move_keeps_the_units_hours(asked):
    study = with_shifts_and_slow_roads(asked)
    (plan,) = asked.run("locate", SCENARIO="Shifts").proposals
    assert {unit.site for unit in plan.units} == {"Two", "Seven"}
    assert plan.plan == study.scenario("Shifts").plan

    (plan,) = asked.run("locate", SCENARIO="Shifts", PERIOD="Weekend", PERIODS=SIX_HOURS).proposals
    shifts = study.shifts(replace(plan, period=None))
    off = {h for s in shifts if s.sites.get("By day", "") is None for h in s.period.hours}
    assert off == set(week_hours(range(7), 22, 8))


def test_each_period_has_the_road_speeds_of_its_hours(asked):
    """At a third of the speed before noon, nothing is in reach then."""
    study = read_study(asked.study)
    save_parts(asked.study, study, periods=(Period("Slow", week_hours(range(7), 0, 12), 3),))
    asked.run("locate", PERIODS=SIX_HOURS)
    assert asked.summary["paper_coverage"] == pytest.approx(0.5, abs=0.05)


def test_a_published_case_with_no_map_and_given_lists_gets_tables(asked):
    case = Path(core.__file__).parents[1] / "resources" / "cases" / "ouro-preto-current.json"
    run_algorithm("importsystem", INPUT=case, OUTPUT=asked.study)
    answer = asked.run("locate", "p_median", PERIODS=SIX_HOURS, BY_TYPE=False, REFINE=False)
    assert asked.summary["objective"] == pytest.approx(
        core.locate(core.load_system(case), "p_median").objective
    )
    assert asked.summary["hypercube"]["mean_travel"] > 0
    assert any("given outright" in warning for warning in answer.warnings)
    assert asked.summary["today"]["mean_travel"] == pytest.approx(
        core.evaluate(core.load_system(case)).mean_travel
    )


def test_a_plan_that_overloads_the_fleet_keeps_its_figures_on_paper(asked):
    answer = asked.run("locate", DEMAND_FACTOR=10)
    assert asked.summary["hypercube"]["coverage"] is None
    assert asked.summary["paper_coverage"] == pytest.approx(0.5)
    assert any("MCLP plan" in warning for warning in answer.warnings)


@pytest.mark.parametrize(
    ("name", "parameters", "message"),
    [
        ("locate", {"FIXED": "Nowhere"}, "Nowhere"),
        ("locate", {"FLEET": ["", "two", ""]}, "two"),
        ("locate", {"FLEET": ["", 2, "Carnival"]}, "Carnival"),
        ("fleetandbases", {"UNITS": "2; 0"}, "whole numbers"),
        ("fleetandbases", {"BASES": "many"}, "whole numbers"),
        ("fiveplans", {"PERIODS": 0}, "two periods"),
    ],
)
def test_bad_settings_are_refused(asked, name, parameters, message):
    with pytest.raises(AlgorithmFailed, match=message):
        run_algorithm(name, STUDY=asked.study, OUTPUT=asked.output, **parameters)
