"""The hypercube model over the week, against queueing theory and the simulator."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import expm
from support.simulated import DAY, NIGHT, call_log, line_study, poisson_minutes

from hypercube_ems import core
from hypercube_ems.core.errors import InputError, OverloadError
from hypercube_ems.core.planning.fleet import without_unit
from hypercube_ems.core.study import edits
from hypercube_ems.core.study.modelling import Modelling
from hypercube_ems.core.study.scenario_week import with_fleet_of
from hypercube_ems.core.week.period import Period
from hypercube_ems.core.week.shifts import Shift


def day_and_night(sites, night, day, **settings):
    """With exactly so many calls in each hour."""
    hours = np.arange(168 * 40)
    minutes = 60 * np.repeat(hours, np.where(hours % 24 < 12, night, day)) + 30
    return line_study(sites, log=call_log(minutes, 40), **settings)


def forward_equations(rates, units, room):
    """The calls that wait and that are lost, and the mean queue, by the chain's own equations."""
    count, steps = np.arange(units + room + 1), []
    for rate in rates:
        flows = np.diag(np.full(len(count) - 1, rate), 1) + np.diag(
            np.minimum(count, units)[1:], -1
        )
        steps += [expm((flows - np.diag(flows.sum(axis=1))) / 10)] * 10
    now = (count == 0) * 1.0
    for _ in range(20):
        day = np.array([now := now @ step for step in steps])
    met = np.repeat(rates, 10) @ day / (10 * rates.sum())
    return met[units:-1].sum(), met[-1], day.mean(axis=0) @ np.maximum(count - units, 0)


@pytest.mark.parametrize(
    ("units", "night", "day", "room"),
    [(5, 1, 4, None), (4, 1, 5, None), (4, 1, 5, 3), (4, 1, 5, 0)],
    ids=["busy day", "overloaded day", "short queue", "no queue"],
)
@pytest.mark.parametrize("method", ["exact", "approximate"])
def test_one_pool_follows_the_forward_equations(units, night, day, room, method):
    found = core.evaluate(day_and_night("W" * units, night, day, queue_capacity=room), method)
    rates = found.hour_table()["calls_per_hour"][:24]
    assert rates == pytest.approx(np.repeat([night, day], 12), rel=0.02)
    waiting, lost, queue = forward_equations(rates, units, 120 if room is None else room)
    served = rates.mean() * (1 - lost)
    assert (found.overall.p_wait, found.overall.p_loss) == pytest.approx((waiting, lost), abs=0.005)
    assert found.overall.mean_wait == pytest.approx(60 * queue / served, rel=0.03, abs=1e-9)
    assert found.workload.sum() == pytest.approx(served, rel=0.01)
    assert found.busy_distribution @ np.arange(units + 1) == pytest.approx(served, rel=0.01)


def test_the_mean_rate_is_a_choice_and_is_erlangs_queue():
    study = replace(day_and_night("WWWW", 1, 5), modelling=Modelling(hours="mean"))
    assert core.evaluate(study).overall.p_wait == pytest.approx(13.5 / 26.5)


def test_a_period_inherits_the_backlog_of_the_hours_before_it():
    study = replace(day_and_night("WWWW", 1, 5), periods=(NIGHT,))
    found = core.evaluate(study, period="Night")
    simulated = core.simulate(study, 60_000, period="Night", stage_times="one_stage")
    assert found.overall.p_wait > 0.25  # on its own, such a night has 2%
    assert found.overall.p_wait == pytest.approx(simulated.overall.p_wait, abs=0.03)
    assert found.hour_table()["hour"].tolist() == list(NIGHT.hours)


def test_a_week_that_never_clears_is_refused():
    study = day_and_night("WWWW", 1, 5, plan=(Shift(NIGHT, {"U0": None, "U1": None, "U2": None}),))
    with pytest.raises(OverloadError, match=r"3\.00 calls an hour .* 2\.50 an hour.\s+Add units"):
        core.evaluate(study)


def test_waits_follow_the_spread_of_the_logged_service_times():
    """Pollaczek and Khinchine: a wait of load / (1 − load) × (1 + cv²) / 2 service times."""
    minutes = np.arange(0, 10_080 * 4, 120.0)
    stages = np.full((len(minutes), 6), np.nan)
    stages[:, 0], stages[:, 5] = 0, np.resize([30, 90], len(minutes))
    minutes += np.arange(len(minutes)) // 12 % 2 * 60  # odd and even hours by turns
    found = core.evaluate(line_study(log=call_log(minutes, 4, stage_minutes=stages)))
    assert found.overall.p_wait == pytest.approx(0.5, abs=1e-4)
    assert found.overall.mean_wait == pytest.approx(60 * 1.25 / 2, rel=1e-3)


def test_slow_hours_count_by_their_calls():
    """Five calls in six come by day, when the 10 minutes become 15."""
    study = day_and_night("E" * 20, 1, 5, queue_capacity=0)
    study = replace(study, periods=(replace(DAY, travel_factor=1.5),))
    found = core.evaluate(study, threshold=12)
    assert found.mean_travel == pytest.approx((10 + 5 * 15) / 6, rel=0.002)
    assert found.coverage == pytest.approx(1 / 6, abs=0.002)
    assert found.reached_within([12, 16]) == pytest.approx([1 / 6, 1], abs=0.002)
    assert found.hour_table()["coverage"][:24] == pytest.approx(np.repeat([1, 0], 12), abs=1e-4)


@pytest.fixture(scope="module")
def tiered():
    """Two tiers and priorities, a day that the basic units cannot keep up with, and shifts."""
    minutes = poisson_minutes(1.5, 4.5, 30)
    rng = np.random.default_rng(1)
    log = replace(
        call_log(minutes, 30),
        atom=rng.integers(2, size=len(minutes)),
        call_type=(rng.random(len(minutes)) < 0.8) * 1,
    )
    study = line_study()
    kinds = (
        core.CallType("A", core.DispatchRule((("a",), ("b",))), standard_minutes=8),
        core.CallType("B", core.DispatchRule((("b",),)), priority=2, standard_minutes=8),
    )
    units = tuple(core.Unit(f"U{n}", 1.0, at, "b" if n else "a") for n, at in enumerate("WWEWEW"))
    evening = Period("Evening", tuple(hour for hour in range(168) if hour % 24 >= 20))
    plan = (Shift(NIGHT, {"U4": None, "U5": None}), Shift(evening, {"U5": None}))
    demand = replace(
        study.demand, type_ids=("A", "B"), mean_rates=log.counts(2, 2) / (168 * 30), log=log
    )
    today = replace(study.scenario(), units=units, call_types=kinds, plan=plan)
    return replace(study, demand=demand, scenarios=(today,))


def test_tiers_and_shifts_agree_with_the_simulator(tiered):
    found = core.evaluate(tiered, "exact")
    simulated = core.simulate(tiered, 150_000, stage_times="one_stage")
    assert found.by_type.coverage == pytest.approx(simulated.by_type.coverage, abs=0.025)
    assert found.mean_response == pytest.approx(simulated.mean_response, rel=0.1)
    hours = found.hour_table()
    mean = np.average(hours["coverage"], weights=hours["calls_per_hour"])
    assert mean == pytest.approx(found.coverage)
    assert hours["units_on_duty"][[0, 12, 20]].tolist() == [4, 6, 5]
    assert pickle.loads(pickle.dumps(found)).to_dict() == found.to_dict()


def test_units_with_other_hours_are_not_taken_for_each_other():
    """Only the unit that works by day, when the calls come, is worth moving to them."""
    study = day_and_night(
        "EEE", 0, 1, plan=(Shift(DAY, {"U0": None, "U2": None}),), queue_capacity=0
    )
    found = core.optimize(study, constraints=core.Constraints(max_moves=1), iterations=3)
    assert found.moves == [("U1", "E", "W")]
    assert with_fleet_of(study.scenario(), found.system) == study.scenario().moved({"U1": "W"})
    system = study.system()
    assert [without_unit(system, unit) is None for unit in system.units] == [False, True, False]


def test_a_move_changes_only_the_hours_at_the_site_that_it_leaves():
    """The unit stands longest in the east, which is therefore the site that a search knows."""
    weekdays = Period("Weekdays", tuple(range(120)))
    study = line_study("W", plan=(Shift(weekdays, {"U0": "E"}),))
    system, today = study.system(), study.scenario()
    assert system.units[0].site == "E"
    for sites, expected in (({}, "EW"), ({"U0": "W"}, "WW")):
        saved = with_fleet_of(today, system.moved(sites))
        stands = {
            hour: shift.on_duty(saved.units)[0].site
            for shift in study.shifts(saved)
            for hour in shift.period.hours
        }
        assert stands[0] + stands[167] == expected


def test_crews_that_take_turns_share_a_place():
    plan = (Shift(DAY, {"U1": None}), Shift(NIGHT, {"U0": None}))
    study = day_and_night("EE", 1, 1, plan=plan, queue_capacity=0)
    found = core.optimize(
        study, constraints=core.Constraints(capacity={"W": 1, "E": 1}), iterations=3
    )
    assert found.sites == {"U0": "W", "U1": "W"}
    study = replace(study, sites=tuple(replace(site, capacity=1) for site in study.sites))
    moved = study.scenario()
    for unit in ("U0", "U1"):
        moved = edits.change_unit(study, moved, unit, site="W")
    with pytest.raises(InputError, match="is full"):
        edits.add_unit(study, moved, "", next(s for s in study.sites if s.id == "W"), DAY.hours)


def test_a_search_for_one_period_leaves_room_for_the_units_of_other_hours():
    study = day_and_night("EW", 1, 1, plan=(Shift(DAY, {"U1": None}),), queue_capacity=0)
    study, limits = replace(study, periods=(DAY,)), core.Constraints(capacity={"W": 1})
    assert core.optimize(study, period="Day", iterations=3).moves == [("U0", "E", "W")]
    assert core.optimize(study, period="Day", constraints=limits, iterations=3).moves == []


def test_a_service_that_closes_at_night_has_figures_for_its_days():
    hours = np.arange(168 * 4)
    hours = hours[hours % 24 >= 12]
    log = replace(call_log(60 * hours + 30, 4), observed_hours=hours)
    plan = (Shift(NIGHT, {"U0": None, "U1": None}),)
    study = line_study("WW", log=log, plan=plan)
    found, simulated = core.evaluate(study), core.simulate(study, 40_000, stage_times="one_stage")
    assert found.hour_table()["hour"].tolist() == list(DAY.hours)
    assert found.overall.p_wait == pytest.approx(simulated.overall.p_wait, abs=0.02)


def test_a_limited_queue_loses_fewer_calls_where_service_times_hardly_vary():
    minutes = poisson_minutes(2, 5, 30)
    stages = np.full((len(minutes), 6), np.nan)
    stages[:, 0], stages[:, 5] = 0, np.resize([50, 70], len(stages))
    study = line_study("WWWW", log=call_log(minutes, 30, stage_minutes=stages), queue_capacity=5)
    found, simulated = core.evaluate(study), core.simulate(study, 100_000)
    assert found.overall.p_loss == pytest.approx(simulated.overall.p_loss, abs=0.015)


def test_second_units_never_wait_so_they_overload_no_week():
    """Four units could not give two each to three calls an hour, but they can give one."""
    study = day_and_night("WWWW", 2, 4)
    today = study.scenario()
    pairs = replace(today, call_types=(replace(today.call_types[0], units_needed=2),))
    study = replace(study, scenarios=(pairs,))
    found = core.evaluate(study, "approximate")
    simulated = core.simulate(study, 60_000, stage_times="one_stage")
    assert found.overall.p_wait == pytest.approx(simulated.overall.p_wait, abs=0.03)
    assert found.workload == pytest.approx(simulated.workload, abs=0.02)
