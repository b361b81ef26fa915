"""Choosing the method, and calibration."""

from dataclasses import replace

import numpy as np
import pytest
from benchmarks._systems import random_city
from scipy.optimize import brentq
from support.small_services import one_atom

from hypercube_ems import core
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.errors import InputError, ModelError, OverloadError
from hypercube_ems.core.hypercube import service_times as calibration
from hypercube_ems.core.hypercube import steady_state
from hypercube_ems.core.hypercube.approximate import model
from hypercube_ems.core.notes import Rank, rank_of
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import Travel
from hypercube_ems.core.weekly import evaluation

both_methods = pytest.mark.parametrize("method", ["exact", "approximate"])


def lone_unit(rate, from_base, from_scene, measured_travel=10.0):
    return System(
        atoms=("A",),
        sites=("S",),
        units=(Unit("U", 1.0, "S", "road", travel_in_service=measured_travel),),
        call_types=(CallType("all", DispatchRule(tiers=(("road",),))),),
        rates=np.array([[rate]]),
        travel=Travel(np.array([[from_base]]), np.array([[from_scene]])),
        queue_capacity=None,
    )


def test_auto_is_exact_for_small_fleets_and_says_when_it_is_not():
    small, large = core.evaluate(random_city(8, 30)), core.evaluate(random_city(40, 60))
    assert (small.method, small.states, small.notes) == ("exact", 256, ())
    assert large.method == "approximate"
    assert "approximate" in large.notes[0]
    assert rank_of(large.notes[0]) == Rank.ROUTINE
    assert "states" not in large.to_dict()


def test_auto_counts_identical_units():
    assert core.evaluate(random_city(24, 30, stations=4)).states == 7**4


@pytest.mark.parametrize("threshold", [0, -1, float("nan"), float("inf")])
def test_a_bad_threshold_is_refused(threshold):
    with pytest.raises(InputError, match="standard"):
        core.evaluate(random_city(2, 3), threshold=threshold)


def test_an_unknown_method_is_refused():
    with pytest.raises(InputError, match="auto, exact, approximate"):
        core.evaluate(random_city(2, 3), "quick")


def test_a_large_fleet_with_double_dispatch_is_approximated():
    system = replace(random_city(40, 60, load=0.2), call_types=(CallType("crash", units_needed=2),))
    assert core.evaluate(system).method == "approximate"


def test_auto_gives_up_an_exact_queue_that_outgrows_its_estimate(monkeypatch):
    monkeypatch.setattr(evaluation, "AUTO_SECONDS", 0.1)
    result = core.evaluate(one_atom("xx", [(2.5, 1, [])], 10**6))
    assert result.method == "approximate"
    assert result.overall.p_loss == pytest.approx(1 - 2 / 2.5, abs=1e-4)


def test_auto_turns_to_the_exact_model_if_the_approximation_does_not_settle(monkeypatch):
    monkeypatch.setattr(model, "_MOST_STEPS", 2)
    monkeypatch.setattr(steady_state, "_AUTO_BYTES", 0)
    assert core.evaluate(random_city(8, 30)).method == "exact"
    with pytest.raises(ModelError, match="did not settle"):
        core.evaluate(random_city(40, 60), "approximate")


@both_methods
def test_cancelling_stops_it(method):
    with pytest.raises(core.Cancelled):
        core.evaluate(random_city(5, 9), method, progress=core.Progress(None, lambda: True))


@both_methods
def test_calibration_finds_the_service_time_that_agrees_with_its_own_travel(method):
    def excess(minutes):
        busy = 0.6 * minutes / 60
        return 50 + (1 - busy) * 5 + busy * 25 - minutes

    result = core.evaluate(lone_unit(0.6, 5.0, 25.0), method)
    assert result.service_minutes[0] == pytest.approx(brentq(excess, 50, 90), rel=1e-4)


@both_methods
def test_overload_that_comes_from_travel_says_so(method):
    with pytest.raises(OverloadError, match="With the travel from these sites"):
        core.evaluate(lone_unit(0.8, 5.0, 40.0), method)


@both_methods
def test_shorter_travel_can_relieve_an_overload(method):
    result = core.evaluate(lone_unit(1.1, 2.0, 2.0, measured_travel=22.0), method)
    assert result.workload[0] == pytest.approx(1.1 * 40 / 60, rel=1e-4)
    assert any("more than 25%" in note for note in result.notes)


@both_methods
def test_a_unit_without_trips_keeps_its_measured_time(method):
    system = lone_unit(0.5, 5.0, 5.0)
    spare = Unit("Boat", 2.0, "S", "boat", travel_in_service=10.0)
    result = core.evaluate(replace(system, units=(*system.units, spare)), method)
    assert result.service_minutes == pytest.approx([55, 30])
    assert result.workload[1] == 0
    assert np.isnan(result.unit_travel[1])


def test_more_travel_than_service_time_is_refused():
    with pytest.raises(InputError, match="“U”"):
        core.evaluate(lone_unit(0.5, 5.0, 5.0, measured_travel=60.0))


def test_calibration_that_does_not_settle_says_so(monkeypatch):
    monkeypatch.setattr(calibration, "_MOST_ROUNDS", 1)
    with pytest.raises(ModelError, match="did not settle"):
        core.evaluate(lone_unit(0.6, 5.0, 25.0), "exact")
