"""The simulator stands in where no model is sound, and time limits hold."""

import pickle
from dataclasses import replace
from itertools import count

import numpy as np
import pytest
from benchmarks._systems import random_city
from benchmarks._varied_services import varied_service
from support.simulated import DAY, NIGHT, line_study
from support.small_services import one_atom

from hypercube_ems import core
from hypercube_ems.core.errors import ModelError, OverloadError
from hypercube_ems.core.hypercube.approximate import model
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.core.weekly import evaluation, stand_in, time_limit
from hypercube_ems.core.weekly.evaluation import assess, choose_method, evaluate


@pytest.fixture(autouse=True)
def _short_runs(monkeypatch):
    monkeypatch.setattr(stand_in, "_USUAL_CALLS", (40_000, 40_000))


@pytest.fixture
def _no_model_solves(monkeypatch):
    def refuse(*_):
        raise model.UnsettledError("did not settle")

    monkeypatch.setattr(evaluation._Model, "assessed", refuse)


def test_queues_with_cut_lists_are_simulated_alike_each_time():
    system = varied_service("k nearest", 24, 20, 0.3, None, seed=0)
    found = evaluate(system)
    assert found.method == "simulation"
    assert "few units that may serve them" in found.notes[0]
    assert pickle.loads(pickle.dumps(found)).to_dict() == evaluate(system).to_dict()
    assert found.workload.sum() == pytest.approx(
        found.calls_per_day @ (1 / system.service_rates) / 24, rel=0.03
    )
    analytic = [
        evaluate(system, "approximate"),
        evaluate(system, seconds=0.01),
        assess(system, "auto").performance,
    ]
    assert {each.method for each in analytic} == {choose_method(system)} == {"approximate"}


def test_an_ordinary_service_is_not_simulated():
    system = random_city(30, 60, load=0.55, tiers=True, queue_capacity=None, calibrated=True)
    assert evaluate(system).method == "approximate"


@pytest.mark.usefixtures("_no_model_solves")
def test_where_no_model_solves_the_simulator_gives_erlangs_queue():
    system = one_atom("xx", [(1.0, 1, [])], None)
    found = evaluate(system)
    assert "neither the exact model nor the approximation" in found.notes[0]
    assert found.overall.p_wait == pytest.approx(1 / 3, abs=0.02)
    for method in ("exact", "approximate"):
        with pytest.raises(ModelError, match="did not settle"):
            evaluate(system, method)


def test_true_overload_is_refused():
    with pytest.raises(OverloadError, match="without end"):
        evaluate(random_city(40, 60, load=1.05, queue_capacity=None))


def test_an_overload_that_the_approximation_only_suspects_is_simulated():
    system = varied_service("travel limit", 40, 28, 0.55, None, seed=32)
    with pytest.raises(OverloadError, match="that they back up"):
        evaluate(system, "approximate")
    assert evaluate(system).workload.max() < 1


@pytest.mark.usefixtures("_no_model_solves")
def test_a_simulated_period_has_its_own_units_and_hours():
    """One unit and no queue: it is busy, and a call is lost, load / (1 + load) of the time."""
    plan = (Shift(DAY, {"U1": None}), Shift(NIGHT, {"U0": None}))
    study = replace(line_study("WW", plan=plan, queue_capacity=0), periods=(DAY,))
    found = core.evaluate(study, period="Day")
    load, hours = found.system.calls_per_hour, found.hour_table()
    assert found.system.unit_ids == tuple(found.half_widths["workload"]) == ("U0",)
    assert found.busy_distribution.sum() == pytest.approx(1)
    assert hours["hour"].tolist() == list(DAY.hours)
    later = np.isin(hours["hour"] % 24, (20, 21, 22, 23))
    assert hours["p_loss"][later].mean() == pytest.approx(load / (1 + load), abs=0.03)


def test_the_exact_model_refuses_what_its_estimate_puts_beyond_the_time():
    with pytest.raises(ModelError, match=r"more than the 0\.1 seconds"):
        evaluate(random_city(20, 30), "exact", seconds=0.1)


def test_an_exact_solve_stops_by_the_clock(monkeypatch):
    system = varied_service("k nearest", 4, 4, 0.2, 2, seed=0)
    in_time = evaluate(system, seconds=1000)
    monkeypatch.setattr(time_limit.time, "monotonic", count(10**9, 400).__next__)
    assert assess(system, "auto", seconds=1000).performance.method == "approximate"
    with pytest.raises(ModelError, match="more than the"):
        evaluate(system, "exact", seconds=1000)
    assert in_time.method == "exact"
    assert in_time.response_percentile() > 0  # worked out on demand, after the time is up
