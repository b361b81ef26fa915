"""What a researcher does in a notebook. Expected values are queueing theory's."""

import json
import math
import pickle
from pathlib import Path

import numpy as np
import pytest
from support.small_services import CASES

from hypercube_ems import core

RELEASED = Path(__file__).parents[1] / "released"
MINUTES = np.array([[2.0, 9.0], [8.0, 3.0]])
FIVE = core.CallType(5)


@pytest.fixture
def pd():
    return pytest.importorskip("pandas")


def pair(**more):
    """Two atoms with a unit in each, at a load of one erlang."""
    return core.make_system([0.75, 0.25], MINUTES, [0, 1], 60, **more)


def test_the_states_of_two_units_balance():
    """By the number busy it is Erlang's loss system: 0.4, 0.4, 0.2.

    Unit 0 alone is entered at 0.75 from idle and at 1 from full, and left at 2.
    """
    table = core.evaluate(pair(), "exact").state_table()
    chances = dict(zip(zip(table["busy_0"], table["busy_1"]), table["chance"]))
    alone = (0.75 * 0.4 + 0.2) / 2
    assert chances == pytest.approx({(0, 0): 0.4, (1, 0): alone, (0, 1): 0.4 - alone, (1, 1): 0.2})
    assert not table["chance_with_queue"].any()


def test_identical_units_are_counted_and_the_queue_is_told_apart():
    """M/M/2 at one erlang: 1/3 for none, one and both busy, and calls wait in half of the last."""
    system = core.make_system([1.0], [[4.0]], [0, 0], 60, queue_capacity=None)
    table = core.evaluate(system, "exact").state_table()
    assert table["busy_0+1"].tolist() == [0, 1, 2]
    assert table["chance"] == pytest.approx([1 / 3] * 3, abs=1e-6)
    assert table["chance_with_queue"] == pytest.approx([0, 0, 1 / 6], abs=1e-6)


def test_the_states_add_up_to_the_workloads_with_work_at_the_base():
    result = core.evaluate(core.load_system(RELEASED / "system-1.json"), "exact")
    table = result.state_table()
    busy = [table[f"busy_{unit}"] @ table["chance"] for unit in result.system.unit_ids]
    assert busy == pytest.approx(result.workload)
    assert table["at_base_USB 1"] @ table["chance"] == pytest.approx(result.at_base_workload[1])


def test_tables_are_data_frames_with_the_figures(pd):
    result = core.evaluate(pair(atoms=["West", "East"], sites=[0, 1]), threshold=5)
    units = pd.DataFrame(result.unit_table()).set_index("unit")
    assert units.workload.to_dict() == pytest.approx({"0": 0.45, "1": 0.35})
    atoms = pd.DataFrame(result.atom_table("all")).set_index("atom")
    assert atoms.coverage.to_dict() == pytest.approx({"West": 0.55, "East": 0.65})
    assert pd.DataFrame(result.call_type_table()).p_loss.tolist() == pytest.approx([0.2])
    sent = pd.DataFrame(result.dispatch_table()).groupby("unit").calls_per_hour.sum()
    assert sent.tolist() == pytest.approx([0.45, 0.35])


def test_changing_a_table_or_an_input_leaves_the_result_alone():
    minutes = MINUTES.copy()
    system = core.make_system([0.75, 0.25], minutes, [0, 1], 60)
    minutes[:] = 99
    result = core.evaluate(system)
    result.unit_table()["workload"][:] = result.atom_table()["p_loss"][:] = 0
    assert (result.workload[0], result.by_atom.p_loss[0]) == pytest.approx((0.45, 0.2))
    assert result.mean_travel < 9


def test_labelled_tables_are_matched_by_label(pd):
    minutes = pd.DataFrame(MINUTES, index=["Depot", "Hill"], columns=["West", "East"])
    system = core.make_system(pd.Series({"East": 0.25, "West": 0.75}), minutes, minutes.index, 60)
    assert (system.atoms, system.rates.tolist()) == (("West", "East"), [[0.75, 0.25]])
    busier = system.with_demand_factor(pd.Series({"East": 4, "West": 2}))
    assert busier.rates.tolist() == [[1.5, 1.0]]
    by_type = pd.DataFrame({"East": [1, 2], "West": [3, 4]}, index=["red", "green"])
    system = core.make_system(by_type, minutes, ["Hill"], 6)
    assert (system.call_type_ids, system.rates.tolist()) == (("red", "green"), [[3, 1], [4, 2]])
    with pytest.raises(core.HypercubeError, match="lack these ids: West"):
        core.make_system(pd.Series({"East": 1, "North": 1}), minutes, ["Hill"], 6)


def test_labels_that_count_from_zero_are_matched_too(pd):
    minutes, rates = pd.DataFrame(MINUTES), pd.Series([0.75, 0.25])
    for shuffled in (minutes.iloc[::-1, ::-1], minutes.iloc[:, ::-1], minutes.iloc[::-1]):
        system = core.make_system(rates, shuffled, [0], 60)
        assert core.evaluate(system).mean_travel == pytest.approx(0.75 * 2 + 0.25 * 9)
    assert core.make_system(rates, minutes, [0], 60, atoms=[1, 0]).rates.tolist() == [[0.75, 0.25]]


def test_dicts_and_series_name_the_call_types_and_the_units(pd):
    rates = {"red": {1: 2, 0: 1}, "green": [3, 4]}
    system = core.make_system(rates, MINUTES, {1: 0, 0: 1}, pd.Series([30, 60]))
    assert (system.call_type_ids, system.rates.tolist()) == (("red", "green"), [[1, 2], [3, 4]])
    assert system.units == (core.Unit("1", 1, "0"), core.Unit("0", 2, "1"))
    assert core.make_system([1, 1], MINUTES, pd.Series([1]).repeat(2), 6).unit_ids == ("0", "1")


@pytest.mark.parametrize("rule", [{"tiers": [2, [1]]}, {"preferences": np.array([[8, 7], [8, 7]])}])
def test_lists_and_numbers_serve_in_units_and_rules(rule):
    """The unit that is asked first is an Erlang system of its own."""
    units = [core.Unit(np.int64(7), np.float32(1), 0, 1), core.Unit(8, 1, 1, 2)]
    kind = core.CallType(5, core.DispatchRule(**rule), units_needed=1.0)
    result = core.evaluate(core.make_system([0.75, 0.25], MINUTES, units, call_types=[kind]))
    assert result.workload == pytest.approx([0.3, 0.5])
    assert result.atom_table("5")["atom"] == ["0", "1"]


def test_numbers_serve_as_ids_in_a_search():
    system = core.make_system([0.1, 0.3], MINUTES, [core.Unit(3, 1, 0, 4)], call_types=[FIVE])
    aim, pinned = core.Objective({"mean_travel": 1}, {5: 2}), core.Constraints(pinned=np.int8(3))
    assert core.optimize(system, aim, iterations=1, constraints=pinned).moves == []
    assert len(core.locate(system, threshold=5, units={4: 2}, iterations=1, prove=False).sites) == 2


def test_a_figure_of_one_result_serves_as_the_standard_of_another():
    minutes = core.evaluate(pair()).overall.mean_response  # an array of no dimensions
    for ask in (core.evaluate, lambda *given, **more: core.simulate(*given, 1000, **more)):
        assert rounded(ask(pair(), threshold=minutes)) == rounded(
            ask(pair(), threshold=minutes.item())
        )


def test_a_unit_without_a_site_may_be_left_so():
    system = core.load_system(
        {
            "atoms": ["A"],
            "units": [{"id": "U", "service_rate": 1}],
            "call_types": [{"id": "all", "rates": [1], "preferences": [["U"]]}],
        }
    )
    assert system.moved({"U": None}).units == system.units


def test_a_dict_with_arrays_is_read_as_its_file_is():
    content = json.loads((CASES / "bage.json").read_text("utf-8"))
    expected = core.evaluate(core.load_system(CASES / "bage.json")).to_dict()
    content.update(travel_minutes=np.array(content["travel_minutes"]), atoms=(*content["atoms"],))
    for kind in content["call_types"]:
        kind["rates"] = np.array(kind["rates"])
    assert core.evaluate(core.load_system(content)).to_dict() == expected


def test_ids_serve_wherever_a_person_would_type_one():
    kinds = [core.CallType("Básica"), core.CallType("slow", setup_minutes=10)]
    system = core.make_system([[0.1], [0.1]], [[4.0], [6.0]], [0], 1, call_types=kinds)
    result = core.evaluate(system.moved({0: 1}))
    assert result.response_percentile(call_type="basica") == pytest.approx(6, abs=0.01)
    assert result.response_percentile(0.5, "slow") == pytest.approx(16, abs=0.01)
    assert result.reached_within(10, "slow") == result.reached_within(10, 1) == 0
    assert pair().with_demand_factor({1: 2}).rates.tolist() == [[0.75, 0.5]]


def rounded(result):
    return json.loads(json.dumps(result.to_dict()), parse_float=lambda text: round(float(text), 9))


def study():
    return core.open_study(RELEASED / "format-1-in-use.gpkg")


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda: core.evaluate(pair()).response_percentile(90), "such as 0.9"),
        (lambda: core.evaluate(pair()).response_percentile(math.nan), "such as 0.9"),
        (lambda: core.evaluate(pair()).response_percentile("all"), "such as 0.9"),
        (lambda: core.evaluate(pair()).response_percentile(call_type="red"), "Choose from: all"),
        (lambda: core.evaluate(pair()).reached_within(8, call_type=1), "Choose from: all"),
        (lambda: core.evaluate(pair()).reached_within([8, math.nan]), "Give the minutes"),
        (lambda: core.evaluate(pair()).reached_within("soon"), "must be numbers"),
        (lambda: core.evaluate(pair()).atom_table(-1), "Choose from: all"),
        (lambda: core.evaluate(pair(), "approximate").state_table(), "Only the exact model"),
        (lambda: core.evaluate("service.json"), "not str"),
        (lambda: core.evaluate(pair(), threshold="8"), "response standard"),
        (lambda: core.evaluate(pair(), scenario="Today"), "“scenario” is for a study"),
        (lambda: core.evaluate(pair().moved({0: "Moon"})), "not a site"),
        (lambda: core.evaluate(pair().with_demand_factor({"Moon": 2})), "no “Moon”"),
        (lambda: core.evaluate(study(), scenario="Moon"), "Choose one of: Today, Picked"),
        (lambda: core.evaluate(study(), demand_factor=math.nan), "demand factor"),
        (lambda: core.evaluate(study(), threshold=-1), "response standard"),
        (lambda: core.simulate(study(), arrivals="daily"), "Choose from: hourly"),
        (lambda: core.simulate(pair(), arrivals="replay"), "“arrivals” is for a study"),
        (lambda: core.optimize(study(), sites="anywhere"), "Choose from: all"),
        (lambda: core.best_moves(pair(), max_moves=0), "most moves"),
        (lambda: core.fleet_size(pair(), 90, threshold=5), "below 100%"),
        (lambda: core.locate(study()), "study.system"),
        (lambda: core.open_study(CASES / "bage.json"), "not a study"),
        (lambda: core.make_system([1, 1, 1], MINUTES, [0], 6), r"\(3,\), but needs \(2,\)"),
        (lambda: core.make_system([1, math.nan], MINUTES, [0], 6), "zero or more"),
        (lambda: core.make_system([1, 1], [[1, 2], [3]], [0], 6), "equal length"),
        (lambda: core.make_system([1, 1], MINUTES, [0, 1]), "service_minutes"),
        (lambda: core.make_system([1, 1], MINUTES, [2], 6), "not a site"),
        (lambda: core.make_system([1, 1], MINUTES[:1], [0], 6, queue_capacity=2), "scene_minutes"),
        (lambda: pair(queue_capacity=math.nan), "queue capacity"),
        (lambda: pair(queue_capacity=1.5), "queue capacity"),
        (lambda: core.load_system({"atoms": {"A"}}), "must be a list"),
        (lambda: core.make_system([1], [[1], [2]], [0], 6, queue_capacity=2), "scene_minutes"),
        (lambda: pair(call_types=[core.CallType("a", core.DispatchRule([[""], ["x"]]))]), "“x”"),
        (lambda: pair(call_types=[core.CallType("a", priority="high")]), "whole number"),
        (lambda: pair(call_types=[core.CallType("a", "nearest")]), "DispatchRule, not str"),
        (lambda: pair(call_types=["a"]), "CallType, not str"),
        (lambda: pair(travel_spread=[1, 2]), "spread"),
        (lambda: pair().moved([1, 0]), "dict, not list"),
        (lambda: core.evaluate(pair().with_standard("8")), "standard"),
        (lambda: core.evaluate(pair(), progress=print), "Progress"),
        (lambda: core.evaluate(study(), scenario=0), "no scenario “0”"),
        (lambda: core.evaluate(study(), period=0), "no period “0”"),
        (lambda: core.simulate(pair(), "1000"), "at least"),
        (lambda: core.optimize(pair(), seconds=None), "seconds"),
        (lambda: core.optimize(pair(), ["coverage"]), "not list"),
        (lambda: core.optimize(pair(), constraints={"max_moves": 1}), "Constraints, not dict"),
        (lambda: core.optimize(pair(), constraints=core.Constraints(max_moves="1")), "whole"),
        (lambda: core.Constraints(capacity=1), "dict, not int"),
        (lambda: core.fleet_size(pair(), "90%", threshold=5), "target"),
        (lambda: core.locate(pair(), threshold=5, units=[1, 2]), "whole number"),
        (lambda: core.locate(pair(), threshold=5, max_bases="1"), "whole numbers"),
        (lambda: core.locate(pair(), threshold=5, periods={"day": pair()}), "hours, system"),
        (lambda: core.open_study(None), "not NoneType"),
        (lambda: core.load_system(None), "not NoneType"),
    ],
)
def test_a_bad_argument_is_an_error(ask, message):
    with pytest.raises(core.HypercubeError, match=message):
        ask()


def test_the_planners_questions_on_two_far_towns():
    """Units that are hardly ever busy: a town is reached in time if it has one."""
    system = core.make_system([0.003, 0.001], MINUTES, [1], 60).with_standard(5)
    (plan,) = core.best_moves(system, "coverage", iterations=2)
    assert plan.moves == [("0", "1", "0")]
    further = core.next_unit(system, iterations=2)
    assert further.best_sites == {"": "0"}
    assert further.site_table()["gain"] == pytest.approx([0.75, 0], abs=0.01)
    size = core.fleet_size(system, 0.9, iterations=2)
    assert size.units == {"": 2}
    assert size.size_table()["coverage"][:2] == pytest.approx([0.75, 1], abs=0.01)


@pytest.mark.parametrize(
    "ask",
    [
        lambda: core.evaluate(pair(queue_capacity=None), "exact"),
        lambda: core.evaluate(pair(queue_capacity=None), "approximate"),
        lambda: core.evaluate(core.load_system(RELEASED / "system-1.json")),
        lambda: core.evaluate(study(), scenario="Shifts"),
        lambda: core.simulate(pair(), 2000),
        lambda: core.optimize(pair(queue_capacity=3), iterations=1),
        lambda: core.locate(pair(), threshold=5, iterations=1, prove=False),
    ],
)
def test_results_print_briefly_and_pickle(ask):
    result = ask()
    copy = pickle.loads(pickle.dumps(result))
    assert len(repr(result)) < 120
    assert (repr(copy), rounded(copy)) == (repr(result), rounded(result))


@pytest.mark.parametrize(
    "ask",
    [
        pair,
        study,
        lambda: core.next_unit(pair(), "mean_travel", iterations=1),
        lambda: core.fleet_size(pair(), 0.5, threshold=5, iterations=1),
    ],
)
def test_so_do_the_rest(ask):
    value = ask()
    assert repr(pickle.loads(pickle.dumps(value))) == repr(value)
    assert len(repr(value)) < 120


def test_a_share_may_be_another_figure_of_the_result():
    result = core.evaluate(core.make_system([1.0], [[4.0]], [0], 60), threshold=5)
    assert result.response_percentile(result.overall.coverage) == pytest.approx(4, abs=0.001)
