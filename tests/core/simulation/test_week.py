"""Arrivals by hour, replay, shifts, relocation and comparisons."""

from dataclasses import replace

import numpy as np
import pytest
from support.simulated import DAY, NIGHT, call_log, line_study, near, poisson_minutes

from hypercube_ems.core.errors import InputError, OverloadError
from hypercube_ems.core.simulation.assumptions import AS_MODELLED, ONE_STAGE, Assumptions
from hypercube_ems.core.simulation.comparison import differences
from hypercube_ems.core.simulation.run import simulate_together
from hypercube_ems.core.simulation.scenarios import inputs_of
from hypercube_ems.core.simulation.week import usual_arrivals
from hypercube_ems.core.study.evaluation import evaluate_scenario
from hypercube_ems.core.study.modelling import Modelling
from hypercube_ems.core.week.shifts import Shift

HOURLY, REPLAY = (Assumptions(arrivals, ONE_STAGE) for arrivals in ("hourly", "replay"))


def outcome(study, asked=HOURLY, calls=30_000, record_minutes=0, **changes):
    services = inputs_of(study, [replace(study.scenario(), **changes)], asked)
    return simulate_together(services, calls, record_minutes=record_minutes)[0]


@pytest.fixture(scope="module")
def busy_by_day():
    return line_study("W" * 14, log=call_log(poisson_minutes(1, 3, 40), 40), queue_capacity=0)


def test_rush_hours_are_found_and_noise_is_not(busy_by_day):
    for study, expected in (
        (busy_by_day, np.where(np.arange(168) % 24 < 12, 1, 3)),
        (line_study(log=call_log(poisson_minutes(2, 2, 2), 2)), np.full(168, 2)),
    ):
        levels = usual_arrivals(study.demand).calls.hourly
        assert np.abs(levels / expected - 1).mean() < 0.06


def test_a_period_inherits_the_calls_of_the_hours_before_it(busy_by_day):
    """With ample units, the number busy approaches each rate exponentially, within an hour."""
    study = replace(busy_by_day, periods=(NIGHT,))
    night, day = (study.demand.rates(period).sum() for period in (NIGHT, DAY))
    found = outcome(study, calls=60_000, period="Night").performance
    assert found.workload.sum() == pytest.approx(night + (day - night) / 12, abs=0.04)
    assert found.system.calls_per_hour == pytest.approx(night)


def test_a_replay_has_the_logs_own_calls():
    minutes = 2000 + np.sort(np.random.default_rng(0).uniform(0, 15_000, 300))
    study = line_study("WW", log=call_log(minutes, 2, atom=1), setup=2)
    found = outcome(study, REPLAY, calls=1500, record_minutes=1e9)
    assert found.records["received"] == pytest.approx(minutes)
    assert set(found.records["cell"]) == {1}
    assert found.calls == 5 * 300


@pytest.mark.parametrize("factor", [0.5, 1.5])
def test_a_replay_with_other_demand(busy_by_day, factor):
    found = outcome(busy_by_day, REPLAY, calls=1000, demand_factor=factor)
    assert found.calls / 5 == pytest.approx(factor * len(busy_by_day.demand.log.minute), rel=0.02)


def test_a_replay_needs_a_log():
    with pytest.raises(InputError, match="replayed"):
        outcome(line_study(), REPLAY)


def test_periods_slow_the_roads():
    study = line_study(rates=(0, 0.1), queue_capacity=0)
    study = replace(study, periods=(replace(DAY, travel_factor=1.5),))
    assert near(outcome(study).performance, "mean_travel", 12.5)


def test_a_unit_off_duty_takes_no_call_and_the_queue_waits_for_it():
    study = line_study("WW", rates=(0.9, 0), plan=(Shift(NIGHT, {"U1": None}),))
    found = outcome(study, AS_MODELLED, record_minutes=1e9)
    second = found.records[found.records["unit"] == 1]
    assert np.all(second["dispatched"] % 1440 >= 720)
    assert np.any((second["dispatched"] % 1440 == 720) & (second["wait"] > 0))
    assert np.any(second["free"] % 1440 < 720)
    assert found.performance.workload @ [1, 0.5] == pytest.approx(0.9, abs=0.025)


def test_short_calls_reach_each_shifts_steady_state():
    study = line_study("WW", rates=(12, 0), queue_capacity=0, plan=(Shift(NIGHT, {"U1": None}),))
    quick = tuple(replace(unit, service_rate=12.0) for unit in study.scenario().units)
    found = outcome(study, AS_MODELLED, units=quick).performance
    erlang = (1 / 2 + 1 / 5) / 2
    assert near(found, "p_loss", erlang)
    assert near(found, "p_all_busy", erlang)
    model = evaluate_scenario(study, replace(study.scenario(), units=quick))
    assert model.overall.p_loss == pytest.approx(erlang, abs=0.001)
    assert found.workload == pytest.approx(model.workload, abs=0.01)


def test_a_unit_is_sent_from_where_it_is_while_it_relocates():
    plan = (Shift(DAY, {"U0": "E"}),)
    study = line_study(rates=(0, 2), queue_capacity=0, plan=plan)
    instant = (replace(study.scenario().units[0], service_rate=1e9),)
    records = outcome(study, AS_MODELLED, 100_000, 1e9, units=instant).records
    clock, before = records["dispatched"][1:] % 1440, records["dispatched"][:-1] % 720
    driven = np.minimum(clock % 720, 10)
    undisturbed = (before > 10) & (before > clock % 720)
    expected = np.where(clock < 720, driven, 10 - driven)
    assert np.count_nonzero(undisturbed & (driven < 10)) > 20
    assert records["travel"][1:][undisturbed] == pytest.approx(expected[undisturbed])


def test_a_plan_that_cannot_keep_up():
    study = line_study("WW", rates=(1.6, 0), plan=(Shift(NIGHT, {"U1": None}),))
    with pytest.raises(OverloadError, match="keeps growing"):
        outcome(study, AS_MODELLED)


def test_an_overloaded_night_that_the_day_clears():
    study = line_study("WWW", rates=(1.1, 0), plan=(Shift(NIGHT, {"U1": None, "U2": None}),))
    with pytest.raises(OverloadError, match="Period “Night”"):
        evaluate_scenario(replace(study, modelling=Modelling(hours="mean")), study.scenario())
    model, found = evaluate_scenario(study, study.scenario()), outcome(study, AS_MODELLED)
    assert model.overall.p_wait == pytest.approx(found.performance.overall.p_wait, abs=0.02)
    assert model.overall.mean_wait == pytest.approx(found.performance.overall.mean_wait, rel=0.1)


def test_common_random_numbers_show_a_difference_that_separate_runs_would_hide():
    study = line_study("WE", rates=(0.3, 0.3), queue_capacity=0)
    today = study.scenario()
    quicker = replace(today, units=tuple(replace(u, service_rate=1.02) for u in today.units))
    scenarios = [today, quicker, replace(today, name="Copy")]
    before, after, copy = simulate_together(inputs_of(study, scenarios, AS_MODELLED), 30_000)
    change = differences(before, after)["coverage"]
    exact = evaluate_scenario(study, quicker).coverage - evaluate_scenario(study, today).coverage
    assert change.is_real
    assert change.change == pytest.approx(exact, abs=2 * change.half_width)
    assert change.half_width < before.performance.half_widths["coverage"] / 3
    assert not any(each.is_real for each in differences(before, copy).values())
