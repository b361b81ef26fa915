"""The stages of a call, against queueing theory and arithmetic."""

from dataclasses import replace

import numpy as np
import pytest
from support.simulated import call_log, line_study, near, poisson_minutes

from hypercube_ems.core.errors import InputError
from hypercube_ems.core.simulation.assumptions import Assumptions
from hypercube_ems.core.simulation.run import simulate_together
from hypercube_ems.core.simulation.scenarios import inputs_of


def outcome(study, scenario=None, calls=40_000, record_minutes=0, **assumed):
    asked = Assumptions(**{"arrivals": "constant", **assumed})
    services = inputs_of(study, [scenario or study.scenario()], asked)
    return simulate_together(services, calls, record_minutes=record_minutes)[0]


def pollaczek_khinchine(load, minutes, variation):
    return load / (1 - load) * minutes * (1 + variation**2) / 2


@pytest.mark.parametrize(
    ("times", "variation"), [("gamma", 0.0), ("gamma", 0.5), ("lognormal", 1.3), ("exponential", 1)]
)
def test_the_wait_follows_the_shape_of_the_times(times, variation):
    found = outcome(line_study(), times=times, variation=variation).performance
    assert near(found, "mean_wait", pollaczek_khinchine(0.5, 60, variation))
    assert found.workload == pytest.approx([0.5], abs=0.015)


def test_times_drawn_from_the_log_keep_its_shape_and_take_the_scenarios_mean():
    minutes = poisson_minutes(0.5, 0.5, 4)[:300]
    gaps = np.full((300, 6), np.nan)
    gaps[:, 0], gaps[:, 5] = 0, np.resize([2, 18], 300)
    study = line_study(log=call_log(minutes, 4, stage_minutes=gaps))
    found = outcome(study).performance
    assert near(found, "mean_wait", pollaczek_khinchine(300 / 672, 60, 0.8))


EVERY_STAGE = {
    "times": "gamma",
    "variation": 0.0,
    "turnout_minutes": 1.0,
    "on_scene_minutes": 20.0,
    "transport_share": 1.0,
    "handover_minutes": 15.0,
    "restocking_minutes": 5.0,
    "returns": True,
}


def test_every_stage_in_the_records():
    """The unit is at 0 km, the calls at 10 km and the hospital at 7 km."""
    study = line_study(rates=(0, 0.6), hospital_km=7, setup=3)
    records = outcome(study, calls=10_000, record_minutes=40_000, **EVERY_STAGE).records
    gap = records["received"][1:] + 2 - records["dispatched"][:-1]
    work = 1 + records["travel"][:-1] + 20 + 3 + 15 + 5
    was_waiting, came_on_the_way_back = gap < work, (gap > work) & (gap < work + 7)
    assert min(was_waiting.sum(), came_on_the_way_back.sum()) > 5
    busy = (records["free"] - records["dispatched"])[:-1]
    assert busy == pytest.approx(work + 7 * ~was_waiting)
    assert records["travel"][1:] == pytest.approx(np.where(was_waiting, 3, 10))
    assert records["wait"][1:] == pytest.approx(np.maximum(busy - gap, 0), abs=1e-6)
    assert records["response"] == pytest.approx(3 + records["wait"] + records["travel"])
    assert records["on_scene"] - records["received"] == pytest.approx(records["response"])


def test_time_busy_adds_up_when_returns_are_cut_short():
    study = line_study(rates=(0, 0.6), hospital_km=7, setup=3)
    found = outcome(study, **EVERY_STAGE)
    hours = found.sums["number_busy"].sum()
    performance = found.performance
    little = found.calls / hours * performance.service_minutes[0] / 60
    assert performance.workload[0] == pytest.approx(little, rel=2e-3)
    assert performance.busy_distribution[1] == pytest.approx(performance.workload[0])


def test_a_share_goes_to_hospital():
    study = line_study(rates=(0, 0.6), hospital_km=7, setup=3, queue_capacity=0)
    found = outcome(study, **{**EVERY_STAGE, "transport_share": 0.25}).performance
    minutes = 1 + 10 + 20 + 5 + 0.25 * (3 + 15 + 7) + 0.75 * 10
    assert found.service_minutes[0] == pytest.approx(minutes, abs=0.15)
    assert near(found, "p_loss", 1 - 1 / (1 + 0.6 * minutes / 60))


@pytest.fixture(scope="module")
def logged():
    """Half the calls go to hospital; every unit then drives back. A call takes 54.5 minutes."""
    minutes = poisson_minutes(0.3, 0.3, 6)[:200]
    gaps = np.resize([[2, 1, 10, 20, 3, 30.5], [2, 1, 10, 20, np.nan, 13.5]], (200, 6))
    log = call_log(minutes, 6, atom=1, stage_minutes=gaps)
    study = line_study(log=log, hospital_km=7, setup=3, queue_capacity=0)
    unit = replace(study.scenario().units[0], service_rate=60 / 54.5, travel_in_service=10.0)
    return study.with_scenario(replace(study.scenario(), units=(unit,)))


def test_the_baseline_keeps_its_service_time_and_a_move_saves_its_driving(logged):
    today = outcome(logged, calls=20_000)
    assert today.inputs.returns
    assert today.performance.service_minutes[0] == pytest.approx(54.5, abs=0.3)
    assert today.performance.mean_response == pytest.approx(13)
    moved = outcome(logged, logged.scenario().moved({"U0": "E"}), calls=20_000)
    saved = 10 + (10 + 7 - 3) / 2
    assert moved.performance.service_minutes[0] == pytest.approx(54.5 - saved, abs=0.3)


def test_a_given_stage_changes_the_service_time_only_if_the_log_has_it(logged):
    longer, shorter = (
        outcome(logged, calls=20_000, handover_minutes=minutes).performance for minutes in (30, 10)
    )
    assert longer.service_minutes[0] - shorter.service_minutes[0] == pytest.approx(10, abs=0.3)
    unlogged = outcome(line_study(), transport_share=1, handover_minutes=30).performance
    assert unlogged.service_minutes[0] == pytest.approx(60, abs=1)


def test_stages_that_outlast_the_service_time_are_refused():
    with pytest.raises(InputError, match="leaves nothing of the 60"):
        outcome(line_study(), restocking_minutes=90)
