"""Every file of every algorithm is searched for the places, times and words of the log."""

import json
import sqlite3
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject
from shapely.geometry import box
from support.demand import polygon, write_geojson
from support.one_street import UTM, X0, Y0
from support.private_town import CALLS_XY, HAMLET, LONE, NAME, leaks
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm
from support.reports import pdf_pages
from support.small_services import CASES

from hypercube_ems.core.demand.areas import Area
from hypercube_ems.core.move_up import PRIORITY_LIST, MoveUp, PostList
from hypercube_ems.core.places import Site
from hypercube_ems.core.simulation.assumptions import Assumptions
from hypercube_ems.core.simulation.run import simulate_together
from hypercube_ems.core.simulation.scenarios import inputs_of
from hypercube_ems.core.simulation.tracks import tracks_of
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.core.zones import zoning
from hypercube_ems.plugin.output.study_file import write_study

MIDDLES, REPLAY, CLUSTERS = 2, 2, 2
SEARCH = {"SITES": MIDDLES, "ITERATIONS": 0}
COVER = {"SITES": MIDDLES, "PROVE": False, "SECONDS": 0.2}
# With what is most likely to show a call, short of asking for it.
OF_A_STUDY = {
    "backtest": {},
    "basesfront": COVER,
    "bestmoves": SEARCH,
    "calibratetravel": {},
    "checkassumptions": {},
    "compare": {},
    "demandgrowth": {**SEARCH, "INCREASES": "20"},
    "evaluate": {"SCENARIO": "Old"},
    "export": {"SCENARIO": "Old"},
    "fiveplans": COVER,
    "fleetandbases": {**COVER, "UNITS": "2", "BASES": "2"},
    "fleetsize": {**SEARCH, "TARGET": 70},
    "locate": COVER,
    "maintenance": SEARCH,
    "moveup": SEARCH,
    "nearestdispatch": {"SCENARIO": "Old"},
    "nextunit": SEARCH,
    "optimize": {**SEARCH, "OBJECTIVE": 3},
    "roster": {**SEARCH, "LENGTHS": "12", "STARTS": "7, 19", "DAYS": "Mon-Sun", "MAX_MOVES": 1},
    "sharestudy": {},
    "simulate": {"SCENARIO": "Old", "RECORD_DAYS": 60, "CALL_COUNT": 20_000, "REPLICATIONS": 5},
}
TRIED_APART = ("buildstudy", "updatestudy", "importsystem", "odmatrix", "report")


@pytest.fixture
def study(study):
    """With a scenario as the first release saved it: a unit on the place of Hamlet's only call."""
    built = read_study(study)
    site = Site("Hamlet", *built.router.points_xy[built.travel.points.atom == 2][0].tolist())
    assert (site.x - X0, site.y - Y0) == pytest.approx(HAMLET)
    today = built.scenario()
    old = replace(today.moved({today.units[1].id: site.id}), name="Old", extra_sites=(site,))
    save_scenarios(study, add=[old])
    yield study
    QgsProject.instance().clear()


def run(name, folder, feedback=None, **parameters):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"hypercube:{name}")
    files = {
        each.name(): folder / f"{name}-{each.name().lower()}.{each.defaultFileExtension()}"
        for each in algorithm.destinationParameterDefinitions()
    }
    return run_algorithm(name, feedback, **{**files, **parameters})


def test_every_algorithm_is_tried_here(qgis_app):
    provider = QgsApplication.processingRegistry().providerById("hypercube")
    assert {each.name() for each in provider.algorithms()} == {*OF_A_STUDY, *TRIED_APART}


@pytest.mark.parametrize("name", OF_A_STUDY)
def test_no_result_shows_a_call(name, study, tmp_path):
    run(name, tmp_path, STUDY=study, **OF_A_STUDY[name])
    assert leaks(tmp_path) == set()


def test_only_the_study_itself_holds_what_a_build_read(town, tmp_path):
    built = run("buildstudy", tmp_path, **{**town, "OUTPUT": tmp_path / "study.gpkg"})
    run("export", tmp_path, RESULTS=built["OUTPUT"], PNG=False)
    assert leaks(tmp_path) == {("study.gpkg", "a lone call's place"), ("study.gpkg", NAME)}


def test_the_algorithms_that_read_no_log(town, tmp_path):
    run("importsystem", tmp_path, INPUT=CASES / "bage.json")
    run("odmatrix", tmp_path, ORIGINS=town["STATIONS"], ROADS=town["ROADS"])
    assert leaks(tmp_path) == set()


def test_single_calls_are_shown_when_asked_for_and_the_search_finds_them(town, study, tmp_path):
    asked, feedback = {"SINGLE_CALLS": True, "PNG": False}, Feedback()
    run("export", tmp_path, RESULTS=town["OUTPUT"], **asked)
    simulated = {"ARRIVALS": REPLAY, "RECORD_DAYS": 21, "CALL_COUNT": 5000, "REPLICATIONS": 5}
    run("simulate", tmp_path, feedback, STUDY=study, SINGLE_CALLS=True, **simulated)
    assert leaks(tmp_path) >= {
        ("rejected_calls.geojson", "a lone call's place"),
        ("long_snaps.shp", "a lone call's place"),
        ("simulate-output.gpkg", "calls' places"),
        ("simulate-output.gpkg", "calls' times"),
    }
    assert sum("as you treat the log" in warning for warning in feedback.warnings) == 2


def test_replayed_calls_keep_only_their_times_and_are_not_exported(study, tmp_path):
    feedback = Feedback()
    simulated = {"ARRIVALS": REPLAY, "RECORD_DAYS": 21, "CALL_COUNT": 5000, "REPLICATIONS": 5}
    results = run("simulate", tmp_path, feedback, STUDY=study, **simulated)
    run("export", tmp_path, RESULTS=results["OUTPUT"], PNG=False)
    assert leaks(tmp_path) == {("simulate-output.gpkg", "calls' times")}
    assert any("real time, type and district" in warning for warning in feedback.warnings)


def test_no_unit_is_seen_to_drive_to_a_lone_call_unless_asked(study):
    posts = MoveUp(PRIORITY_LIST, (PostList(("Hamlet", "East")),))
    factors = {"Centre": 0.2, "Farms": 20.0, "Hamlet": 200.0}
    built = read_study(study)
    moving = replace(built.scenario("Old"), move_up=posts, atom_factors=factors)
    inputs = inputs_of(built, [moving], Assumptions())
    outcome = simulate_together(inputs, 1000, replications=5, record_minutes=1440)[0]
    for is_asked in (False, True):
        xy = np.vstack([track.xy for track in tracks_of(built, outcome, is_asked)])
        assert xy[:, 0].max() > X0 + 8000
        # Neither the home nor its place on the road. A stand-in may be near them by chance.
        east_of_a_home = xy[:, :1] - X0 - np.array(LONE)[:, 0]
        assert (np.abs(east_of_a_home) < 1).any() == is_asked


def test_a_site_on_a_call_keeps_its_figures(study):
    old = read_study(study)
    scenario = old.scenario("Old")
    assert old.system(scenario).travel.road_minutes[-1, 2] < 0.2
    assert old.sites_of(scenario)[-1].x - X0 == pytest.approx(9000, abs=150)


def test_the_report_names_only_the_filters_fields_and_warns_of_thin_atoms(study, tmp_path):
    feedback = Feedback()
    results = run("report", tmp_path, feedback, STUDY=study, SCENARIO="Old")
    assert leaks(tmp_path) == set()
    assert "A filter on patient" in " ".join(pdf_pages(results["OUTPUT"]))
    assert any("places: Farms, Hamlet" in warning for warning in feedback.warnings)


def test_a_back_test_gives_no_single_response_time(study, tmp_path):
    results = run("backtest", tmp_path, STUDY=study, TEST_DAYS=3)
    with open(results["SUMMARY"], encoding="utf-8") as file:
        atoms = json.load(file)["atoms"]
    assert 0 < atoms["calls"][1] < 5
    assert [value is None for value in atoms["observed"]] == [False, True, True]


def layer_rows(path, name):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(f"SELECT * FROM {name}").fetchall()


def moved_along_the_road(town, folder):
    """The study of a log in which a farm's one call, and Hamlet's, came from 400 m further west."""
    text = town["CALLS"].read_text("utf-8")
    for x, y in np.add([LONE[1], HAMLET], (X0, Y0)):
        text = text.replace(f"{x}.0,{y}.0", f"{x - 400},{y}")
    (folder / "moved.csv").write_text(text, "utf-8")
    given = {**town, "CALLS": folder / "moved.csv", "OUTPUT": folder / "moved.gpkg"}
    return run_algorithm("buildstudy", **given)["OUTPUT"]


def test_tiles_areas_and_zones_do_not_tell_where_a_lone_call_is(town, tmp_path):
    town = {**town, "MATCH_LOG": False}  # any call moves the fitted speeds a little, everywhere
    plots = [
        (polygon(X0 + x, Y0, X0 + x + 200, Y0 + 2000), {"name": f"Plot {x}"})
        for x in range(2000, 10_000, 200)
    ]
    zones = write_geojson(tmp_path / "plots.geojson", plots, UTM)
    built = run_algorithm("buildstudy", **{**town, "OUTPUT": tmp_path / "built.gpkg"})["OUTPUT"]
    outputs = [tmp_path / name / "evaluate-output.gpkg" for name in ("here", "there")]
    for study, output in zip((built, moved_along_the_road(town, tmp_path)), outputs):
        output.parent.mkdir()
        run("evaluate", output.parent, STUDY=study, ZONES=zones)
    assert leaks(tmp_path / "here") == set()
    here, there = (
        {name: layer_rows(path, name) for name in ("zones", "areas", "fine_coverage")}
        for path in outputs
    )
    assert here["zones"] == there["zones"]
    assert {value for row in here["zones"] for value in row[3:]} == {None}
    for name in ("areas", "fine_coverage"):
        assert [row[1] for row in here[name]] == [row[1] for row in there[name]]
    old, new = (np.array([r[2:] for r in each["fine_coverage"]], float) for each in (here, there))
    assert new == pytest.approx(old, rel=0.005, abs=0.002, nan_ok=True)


def test_a_small_zone_cannot_be_worked_out_from_its_atom_and_the_other_zones(study):
    built = read_study(study)
    x, y = CALLS_XY[0] + (X0, Y0)
    home = box(x - 1, y - 1, x + 1, y + 1)
    others = Area("Others", box(X0, Y0, X0 + 2000, Y0 + 2000).difference(home))
    performance = evaluate_scenario(built, built.scenario())
    for areas in ([others, Area("Home", home)], [others]):
        rates, _ = zoning(built, areas).summed(performance)
        assert rates[0] == pytest.approx(performance.system.rates[:, 0].sum())
        assert np.isnan(rates[1:]).all()


def test_clusters_are_the_same_wherever_a_lone_call_is(town, tmp_path):
    def shapes(calls):
        given = {**town, "CALLS": calls, "OUTPUT": tmp_path / "study.gpkg"}
        run_algorithm("buildstudy", **given, ATOM_METHOD=CLUSTERS, CLUSTERS=12)
        return [atom.wkb for atom in read_study(given["OUTPUT"]).atoms]

    text = town["CALLS"].read_text("utf-8")
    for x, y in np.add(LONE[:4], (X0, Y0)):
        assert f"{x}.0,{y}.0" in text
        text = text.replace(f"{x}.0,{y}.0", f"{x - 700},{y - 600}")
    (tmp_path / "moved.csv").write_text(text, "utf-8")
    assert shapes(town["CALLS"]) == shapes(tmp_path / "moved.csv")
    run("sharestudy", tmp_path, STUDY=tmp_path / "study.gpkg")


def test_clusters_that_were_drawn_around_calls_are_not_shared(study, tmp_path):
    old = read_study(study)
    write_study(study, replace(old, settings={**old.settings, "ATOM_METHOD": CLUSTERS}))
    with pytest.raises(AlgorithmFailed, match="Build the study again"):
        run("sharestudy", tmp_path, STUDY=study)
