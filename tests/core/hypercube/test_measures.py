"""The measures of one unit with two atoms, whose values follow from the M/M/1 queue."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from benchmarks._systems import random_city
from benchmarks.approximation import with_demand_points
from scipy import stats
from support.small_services import published_case

from hypercube_ems import core
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import DemandPoints, Travel

SHARES = np.array([0.75, 0.25])
FROM_BASE = np.array([3.0, 9.0])
BETWEEN = np.array([[2.0, 7.0], [5.0, 1.0]])
BUSY = 0.4  # 0.8 calls an hour on a unit that finishes 2
WAIT_MINUTES = 60 / (2 - 0.8)
SETUP = 1.5

both_methods = pytest.mark.parametrize("method", ["exact", "approximate"])


def lone_unit(queue_capacity=None, **travel):
    return System(
        atoms=("near", "far"),
        sites=("base",),
        units=(Unit("U", 2.0, "base"),),
        call_types=(CallType("all", standard_minutes=9.5, setup_minutes=SETUP),),
        rates=0.8 * SHARES[None],
        travel=Travel(FROM_BASE[None], BETWEEN, **travel),
        queue_capacity=queue_capacity,
    )


def reached_by_atom(minutes, spread):
    limit = minutes - SETUP

    def trip(mean):
        return stats.lognorm(spread, scale=mean * np.exp(-(spread**2) / 2))

    def after_waiting(mean):
        wait = stats.expon(scale=WAIT_MINUTES)
        if spread == 0:
            return wait.cdf(limit - mean)
        times = np.linspace(0, limit, 2001)
        density = trip(mean).pdf(times) * wait.cdf(limit - times)
        return np.diff(times) @ (density[1:] + density[:-1]) / 2

    at_once = trip(FROM_BASE).cdf(limit) if spread else limit >= FROM_BASE
    return (1 - BUSY) * at_once + BUSY * SHARES @ np.vectorize(after_waiting)(BETWEEN)


@both_methods
def test_calls_that_waited_are_driven_to_from_the_last_scene(method):
    result = core.evaluate(lone_unit(), method)
    travel = (1 - BUSY) * FROM_BASE + BUSY * SHARES @ BETWEEN
    assert result.by_atom.mean_travel == pytest.approx(travel, rel=1e-4)
    assert result.unit_travel[0] == pytest.approx(travel @ SHARES, rel=1e-4)
    expected = SETUP + BUSY * WAIT_MINUTES + travel @ SHARES
    assert result.mean_response == pytest.approx(expected, rel=1e-4)


@both_methods
@pytest.mark.parametrize("spread", [0, 0.4])
def test_response_is_setup_plus_wait_plus_travel(method, spread):
    result = core.evaluate(lone_unit(spread=spread), method)
    assert result.by_atom.coverage == pytest.approx(reached_by_atom(9.5, spread), abs=3e-5)
    minutes = [2.0, 4.5, 12.0, 40.0, 300.0]
    expected = [reached_by_atom(at, spread) @ SHARES for at in minutes]
    assert result.reached_within(minutes) == pytest.approx(expected, abs=1e-4)
    assert reached_by_atom(result.response_percentile(), spread) @ SHARES == pytest.approx(
        0.9, abs=1e-4
    )


@both_methods
def test_lost_calls_are_late_but_outside_the_percentile(method):
    result = core.evaluate(lone_unit(queue_capacity=0), method)
    assert result.coverage == pytest.approx(0.75 / (1 + BUSY), abs=1e-5)
    assert result.response_percentile(0.7) == pytest.approx(SETUP + 3, abs=2e-3)
    assert result.response_percentile(0.9) == pytest.approx(SETUP + 9, abs=2e-3)


def test_an_atom_can_be_partly_covered_and_the_threshold_replaces_the_standard():
    minutes = np.array([[3, 5, 13]], dtype=np.float32)
    system = lone_unit(
        0, points=DemandPoints(np.array([0, 1, 1]), np.array([1, 0.5, 0.5]), minutes)
    )
    served = 1 / (1 + BUSY)
    assert core.evaluate(system).by_atom.coverage == pytest.approx([served, served / 2])
    assert core.evaluate(system, threshold=14.5).coverage == pytest.approx(served)
    assert core.evaluate(system, threshold=SETUP + 2.9).coverage == 0


@pytest.mark.parametrize(("spread", "tolerance"), [(0, 1e-6), (0.3, 2e-4)])
def test_the_response_curve_meets_coverage_at_each_standard(spread, tolerance):
    city = random_city(12, 40, load=0.65, tiers=True, queue_capacity=None)
    kinds = tuple(replace(kind, setup_minutes=1.2345) for kind in city.call_types)
    system = with_demand_points(replace(city, call_types=kinds), 30, spread)
    result = core.evaluate(system, "approximate")
    for index, kind in enumerate(kinds):
        on_curve = result.reached_within(kind.standard_minutes, index)[0]
        assert on_curve == pytest.approx(result.by_type.coverage[index], abs=tolerance)


def test_what_cannot_be_known_is_null():
    no_travel = core.evaluate(replace(lone_unit(), travel=None)).to_dict()
    unknown = ("mean_travel", "mean_response", "coverage", "late_share", "p90_response")
    assert [no_travel[key] for key in unknown] == [None] * 5
    assert no_travel["mean_wait"] == pytest.approx(BUSY * WAIT_MINUTES)
    no_standard = core.evaluate(replace(lone_unit(), call_types=(CallType("all"),))).to_dict()
    assert no_standard["coverage"] is None
    assert no_standard["p90_response"] > 0
    assert json.loads(json.dumps(no_standard, allow_nan=False)) == no_standard


def test_double_dispatch_to_two_units():
    # With all rates 1, the states 00, 01, 10 and 11 have the chances 1/3, 1/6, 1/6 and 1/3.
    system = System(
        atoms=("A",),
        sites=("close", "distant"),
        units=(Unit("1", 1.0, "close"), Unit("2", 1.0, "distant")),
        call_types=(CallType("crash", units_needed=2, standard_minutes=5),),
        rates=np.array([[1.0]]),
        travel=Travel(np.array([[4.0], [10.0]]), np.ones((1, 1))),
    )
    figures = core.evaluate(system).to_dict()
    assert figures["call_types"]["crash"]["sent_share"] == pytest.approx([0.5, 0.5])
    assert figures["call_types"]["crash"]["arrival_minutes"] == pytest.approx([5.5, 10])
    assert figures["coverage"] == pytest.approx(0.5)
    assert figures["backup_share"] == pytest.approx(0.25)
    assert figures["unit_travel"] == pytest.approx({"1": 4, "2": 10})


def test_calls_out_of_every_units_reach_are_lost_and_noted():
    kind = CallType("all", DispatchRule(max_travel_minutes=5), standard_minutes=20)
    for method in ("exact", "approximate"):
        result = core.evaluate(replace(lone_unit(), call_types=(kind,)), method)
        assert result.by_atom.p_loss == pytest.approx([0, 1])
        assert result.by_atom.coverage[1] == 0
        assert any("25.0%" in note and "far" in note for note in result.notes)


def test_notes_name_idle_units_and_types_that_coverage_leaves_out():
    basic = DispatchRule(tiers=(("",),))
    system = replace(
        lone_unit(),
        units=(Unit("U", 2.0, "base"), Unit("Boat", 2.0, "base", "boat")),
        call_types=(CallType("urgent", basic, 1, 1, False, 1.0, 2.0), CallType("transfer", basic)),
        rates=np.full((2, 2), 0.1),
    )
    notes = " ".join(core.evaluate(system).notes)
    assert all(name in notes for name in ("Boat", "transfer", "urgent"))


def test_the_manual_defines_every_key():
    manual = (Path(__file__).parents[3] / "docs" / "results.md").read_text(encoding="utf-8")
    figures = core.evaluate(published_case("highway-double-dispatch")).to_dict()
    keys = [*figures, *figures["call_types"]["double"]]
    assert [key for key in keys if f"`{key}`" not in manual] == []


def test_the_work_on_percentiles_is_linear_in_the_call_types():
    def curves_read(types):
        result = core.evaluate(core.make_system(np.full((types, 1), 0.01), [[4.0]], [0], 30))
        read = []

        def counted(call_type, minutes):
            read.append(len(minutes))
            return result.reached_by_type(call_type, minutes)

        figures = replace(result, reached_by_type=counted).to_dict()
        assert figures["p90_response"] == pytest.approx(4, abs=0.001)
        return sum(read)

    assert curves_read(30) == 10 * curves_read(3)
