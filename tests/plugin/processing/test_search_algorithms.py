"""The planners' questions on the town of one street, whose calls are at 1, 3, 6 and 9 km."""

import json
from dataclasses import replace

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer
from support import one_street
from support.demand import polygon, write_geojson
from support.qgis_app import AlgorithmFailed, Feedback, run_algorithm

from hypercube_ems.core.study.file import read_study, save_scenarios
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.plugin.crs import crs_from
from hypercube_ems.plugin.output.study_file import write_study

STATIONS = [
    (0, {"name": "Edge", "units": "2 USB", "room": 2}),
    (2, {"name": "Near", "units": "0", "room": 1}),
    (7, {"name": "Far", "units": "0", "room": 1}),
    (10, {"name": "End", "units": "0", "room": 0}),
]


class Listener(Feedback):
    def __init__(self):
        super().__init__()
        self.said = []

    def pushInfo(self, text):
        self.said.append(text)


@pytest.fixture(scope="module")
def study(qgis_app, tmp_path_factory):
    inputs = one_street.inputs(tmp_path_factory.mktemp("street"), STATIONS)
    run_algorithm(
        "buildstudy",
        **inputs,
        UNITS_FIELD="units",
        CAPACITY_FIELD="room",
        THRESHOLD=2.5,
        SETUP_MINUTES=0,
    )
    return inputs["OUTPUT"]


@pytest.fixture
def ask(study, tmp_path):
    def run(name, feedback=None, **parameters):
        files = {"OUTPUT": tmp_path / "answer.gpkg", "SUMMARY": tmp_path / "answer.json"}
        if name not in ("evaluate", "nearestdispatch"):
            parameters.setdefault("ITERATIONS", 3)
        run_algorithm(name, feedback, STUDY=study, **files, **parameters)
        return json.loads(files["SUMMARY"].read_text())

    return run


@pytest.fixture
def rows(tmp_path):
    def read(name, *fields):
        layer = QgsVectorLayer(f"{tmp_path / 'answer.gpkg'}|layername={name}", name)
        return [tuple(feature[field] for field in fields) for feature in layer.getFeatures()]

    return read


def test_optimize_draws_its_moves_and_saves_a_scenario_that_evaluates_alike(ask, rows):
    feedback = Listener()
    found = ask("optimize", feedback, SAVE_AS="Better")
    assert feedback.said[0].startswith("Moving 2 units would lower the mean travel time")
    assert sorted(found["sites"].values()) == ["Far", "Near"]
    assert sorted(rows("moves", "from_site", "to_site")) == [("Edge", "Far"), ("Edge", "Near")]
    assert found["before"] == ask("evaluate")
    assert ask("evaluate", SCENARIO="Better").items() <= found.items()


def test_a_saved_plan_keeps_neither_the_demand_factor_nor_the_standard_of_its_run(ask, study):
    what_if = {"DEMAND_FACTOR": 1.3, "THRESHOLD": 4}
    found = ask("optimize", SAVE_AS="Busier", **what_if)
    saved, today = read_study(study).scenario("Busier"), read_study(study).scenario()
    assert replace(saved, name=today.name, units=today.units) == today
    assert ask("evaluate", SCENARIO="Busier", **what_if).items() <= found.items()


def test_a_scenario_whose_name_is_taken_over_is_kept(ask, study):
    mine = replace(read_study(study).scenario(), name="Mine", queue_capacity=7)
    save_scenarios(study, add=[mine])
    feedback = Feedback()
    for _ in range(2):
        ask("optimize", feedback, SAVE_AS="Mine")
    kept = {s.name: s for s in read_study(study).scenarios if s.name.startswith("Mine")}
    assert set(kept) == {"Mine", "Mine (earlier 1)"}
    assert replace(kept["Mine (earlier 1)"], name="Mine") == mine != kept["Mine"]
    assert sum("kept as “Mine (earlier 1)”" in text for text in feedback.warnings) == 1


def test_limits_reach_the_search(ask):
    assert sorted(ask("optimize", MAX_MOVES=1)["sites"].values()) == ["Edge", "Far"]
    assert ask("optimize", PINNED="usb 2")["sites"] == {"USB 1": "Far", "USB 2": "Edge"}
    mix = ask("optimize", OBJECTIVE=6, WEIGHT_COVERAGE=1, WEIGHT_MEAN_TRAVEL=2)
    assert (mix["objective"], mix["value_before"]) == ("mix", pytest.approx(1))


@pytest.mark.parametrize(
    ("name", "parameters", "cause"),
    [
        ("optimize", {"MAX_WORKLOAD": 2}, "cap of 2.0%"),
        ("optimize", {"PINNED": "USA 9"}, "no “USA 9”. Choose from: USB 1"),
        ("optimize", {"OBJECTIVE": 6}, "Nothing counts"),
        ("optimize", {"TYPE_WEIGHTS": ["all", "much"]}, "“much” is not a number"),
        ("optimize", {"SAVE_AS": " Today "}, "“Today” is the baseline"),
        ("demandgrowth", {"INCREASES": "20; many"}, "as percentages"),
        ("demandgrowth", {"INCREASES": "0"}, "as percentages"),
        ("demandgrowth", {"ATOMS": "North"}, "no “North”"),
        ("fleetsize", {"PER_HEAD_RULE": ["USB", 9, 3]}, "smaller first"),
    ],
)
def test_bad_input_is_named(ask, name, parameters, cause):
    with pytest.raises(AlgorithmFailed, match=cause):
        ask(name, **parameters)


def test_candidates_from_a_layer_are_routed_and_only_those_used_are_kept(ask, study, tmp_path):
    places = [(one_street.point(km, 4326), {"name": name}) for km, name in ((6, "Far"), (9.9, "X"))]
    layer = write_geojson(tmp_path / "candidates.geojson", places)
    found = ask("optimize", CANDIDATES=layer, MAX_MOVES=1, THRESHOLD=0.5, OBJECTIVE=2, SAVE_AS="C")
    assert found["moves"][0]["to"] == "Far (2)"
    assert [site.id for site in read_study(study).scenario("C").extra_sites] == ["Far (2)"]
    assert ask("evaluate", SCENARIO="C", THRESHOLD=0.5)["coverage"] == pytest.approx(
        found["coverage"]
    )


def test_atoms_as_candidates_stand_in_their_middles_and_not_on_their_few_calls(ask, tmp_path):
    found = ask("optimize", SITES=2, THRESHOLD=2.5, OBJECTIVE=2)
    assert found["coverage"] > 0.8
    sites = QgsVectorLayer(f"{tmp_path}/answer.gpkg|layername=units").getFeatures()
    km = {f["site"]: (f.geometry().asPoint().x() - one_street.X0) / 1000 for f in sites}
    assert sorted(km.values()) == pytest.approx([2, 7], abs=0.3)
    assert "West" in km


def test_a_scenario_with_shifts_is_searched_for_the_week_or_for_one_period(ask, study):
    night = Shift(Period("Night", tuple(range(3, 168, 24))), {"USB 2": None})
    save_scenarios(study, add=[replace(read_study(study).scenario(), name="Shifts", plan=(night,))])
    found = ask("optimize", SCENARIO="Shifts", SAVE_AS="All week")
    assert sorted(found["sites"].values()) == ["Far", "Near"]
    assert read_study(study).scenario("All week").plan == (night,)
    found = ask("optimize", SCENARIO="Shifts", PERIOD="Night", SAVE_AS="Nights")
    assert list(found["sites"]) == ["USB 1"]
    assert read_study(study).scenario("Nights").plan == (night,)
    assert ask("evaluate", SCENARIO="Nights", PERIOD="Night").items() <= found.items()


def test_a_cancelled_search_still_delivers_its_best(study, tmp_path):
    class StopsAtFirstGain(Feedback):
        seen = 0

        def setProgressText(self, text):
            self.seen += 1
            if self.seen == 2:
                self.cancel()

    algorithm = QgsApplication.processingRegistry().createAlgorithmById("hypercube:optimize")
    given = {"STUDY": str(study), "OUTPUT": str(tmp_path / "best.gpkg"), "SECONDS": 1e6}
    context, feedback = QgsProcessingContext(), StopsAtFirstGain()
    algorithm.prepare(given, context, feedback)
    algorithm.runPrepared(given, context, feedback)
    algorithm.postProcess(context, feedback)
    summary = algorithm.answer.summary
    assert summary["stopped"]
    assert summary["value"] < summary["value_before"]
    assert algorithm.answer.proposals
    assert (tmp_path / "best.gpkg").exists()


def test_best_moves_add_up(ask):
    plans = ask("bestmoves")["plans"]
    assert [plan["moves"] for plan in plans] == [0, 1, 2]
    assert plans[1]["which"].endswith("to Far")
    assert plans[2]["gain"] == pytest.approx(plans[0]["mean_travel"] - plans[2]["mean_travel"])
    assert plans[2]["gain"] == pytest.approx(sum(plan["further_gain"] for plan in plans))


def test_the_next_units_map_has_every_site_with_room(ask, rows):
    found = ask("nextunit", SAVE_AS="Three")
    (best,) = found["best_sites"]
    assert rows("gain_1", "site", "rank") == [("Far", 1), ("Near", 2)]
    assert rows("gain_1", "gain")[0][0] == pytest.approx(best["gain"])
    gain = ask("evaluate", SCENARIO="Three")["coverage"] - ask("evaluate")["coverage"]
    assert best["gain"] == pytest.approx(gain)


def test_maintenance_places_the_rest(ask):
    found = ask("maintenance", UNIT="USB 2", OBJECTIVE=0)
    assert (found["unit"], list(found["sites"])) == ("USB 2", ["USB 1"])
    assert found["sites"]["USB 1"] in ("Near", "Far")
    assert len(found["absences"]) == 2


def test_fleet_size_beside_the_per_head_rule(ask):
    found = ask(
        "fleetsize", TARGET=80, POPULATION=300_000, PER_HEAD_RULE=["basic", "100.000", 15e4]
    )
    assert (found["units"], sorted(found["sites"].values())) == ({"USB": 2}, ["Far", "Near"])
    assert found["per_head"]["units"] == {"USB": [2, 3]}
    assert found["per_head"]["coverage"] > found["coverage"] >= 0.8


def test_a_target_out_of_reach_shows_the_atoms(ask, rows):
    # Within 1.5 km of a usable site lie both calls of West, and of East the one at 6 km.
    found = ask("fleetsize", THRESHOLD=1.5)
    assert (found["reachable"], found["units"]) == (False, None)
    assert found["ceiling"] == pytest.approx(0.75)
    assert rows("out_of_reach", "atom", "ceiling") == [("East", pytest.approx(0.5))]


def test_growth_in_districts_by_name_or_by_polygon(ask, rows, tmp_path):
    by_name = ask("demandgrowth", INCREASES="12,5; 50%", ATOMS="east")
    assert sorted({level["factor"] for level in by_name["levels"]}) == [1, 1.125, 1.5]
    assert dict(rows("coverage", "atom", "calls_per_day")) == pytest.approx({"West": 2, "East": 3})
    x, y = one_street.X0, one_street.Y0
    shape = [(polygon(x + 3000, y - 900, x + 9000, y + 900), {})]
    area = write_geojson(tmp_path / "area.geojson", shape, one_street.UTM)
    assert ask("demandgrowth", INCREASES="12.5, 50", AREA=area) == by_name


def test_nearest_dispatch_has_nothing_to_gain_where_it_is_the_rule(ask):
    (today,) = ask("nearestdispatch")["rules"]
    assert today["mean_travel"] == ask("evaluate")["mean_travel"]


def test_a_floor_for_the_districts_is_met_or_named_as_missed(ask):
    feedback = Listener()
    (floor,) = ask("optimize", feedback, DISTRICT_COVERAGE=99.9)["floors"]
    assert (floor["floor"], floor["met"]) == (pytest.approx(0.999), False)
    assert feedback.said[1].startswith("The requirement of 99.9% (share reached in time) is missed")
    (floor,) = ask("optimize", DISTRICT_MINUTES=60)["floors"]
    assert floor["met"]


def test_an_answer_leads_with_what_gets_worse_where_that_is_allowed(ask):
    ask("optimize", OBJECTIVE=2, SAVE_AS="Spread")
    asked = {"SCENARIO": "Spread", "OBJECTIVE": 5}
    assert ask("optimize", **asked)["worse"] == []
    feedback = Listener()
    found = ask("optimize", feedback, ALLOW_WORSE=True, **asked)
    assert found["coverage"] < found["before"]["coverage"] - 0.005
    assert "coverage" in [setback["measure"] for setback in found["worse"]]
    assert ", but would lower the share of calls reached" in feedback.said[0]
    assert feedback.said[1].startswith("What gets worse")


def test_an_overloaded_fleet_gets_an_answer_to_every_question(qgis_app, study, tmp_path):
    busy = read_study(study)
    today = replace(busy.scenario(), name="Swamped", queue_capacity=None)
    load = busy.system(today).calls_per_hour / today.units[0].service_rate
    save_scenarios(study, add=[replace(today, demand_factor=3.3 / load)])
    asked = {"STUDY": study, "SCENARIO": "Swamped", "OUTPUT": tmp_path / "answer.gpkg"}
    with pytest.raises(AlgorithmFailed, match="USB short"):
        run_algorithm("evaluate", **asked)
    for name in ("optimize", "bestmoves", "nextunit", "maintenance", "fleetsize"):
        feedback = Listener()
        own = {"TARGET": 30} if name == "fleetsize" else {}
        run_algorithm(name, feedback, ITERATIONS=0, **asked, **own)
        assert any("USB short" in sentence for sentence in feedback.said), name


def test_brazils_rule_is_shown_only_in_brazil_or_when_asked_for(study, tmp_path):
    def mentions_the_rule(path, **asked):
        feedback, output = Listener(), tmp_path / "answer.gpkg"
        run_algorithm(
            "fleetsize", feedback, STUDY=path, SECONDS=0, THRESHOLD=1, OUTPUT=output, **asked
        )
        return any("per-head" in sentence for sentence in feedback.said)

    # In a northern zone, the same coordinates lie in Scandinavia.
    abroad = tmp_path / "abroad.gpkg"
    write_study(abroad, replace(read_study(study), crs_wkt=crs_from("EPSG:32633").toWkt()))
    assert mentions_the_rule(study)
    assert not mentions_the_rule(abroad)
    assert mentions_the_rule(abroad, PER_HEAD=True)


def test_the_costs_and_the_floors_on_the_right_type_reach_the_search(ask):
    found = ask("fleetsize", TARGET=80, UNIT_COSTS=["usb", 2500])
    assert (found["units"], found["cost"]) == ({"USB": 2}, 5000)
    assert found["simulated"]["coverage"] >= 0.8
    for floor in ({"RIGHT_TYPE_SHARE": 50}, {"RIGHT_TYPE_MINUTES": 9}):
        with pytest.raises(AlgorithmFailed, match="no “right type”"):
            ask("optimize", **floor)
