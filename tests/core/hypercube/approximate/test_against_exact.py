from dataclasses import replace

import numpy as np
import pytest
from benchmarks._systems import random_city
from benchmarks._varied_services import (
    MIXES,
    RULES,
    crew_errors,
    errors,
    varied_service,
    with_other_calls,
)
from support.small_services import crew_shares, mixed_service, one_atom, published_case

from hypercube_ems import core
from hypercube_ems.core.errors import ModelError
from hypercube_ems.core.hypercube.approximate import model
from hypercube_ems.core.hypercube.steady_state import solve


def compared(system):
    return errors(core.evaluate(system, "approximate"), core.evaluate(system, "exact"))


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize(("load", "capacity"), [(0.25, 0), (0.45, 1), (0.7, 0), (0.6, 2)])
def test_every_rule_is_accurate(rule, load, capacity):
    found = compared(varied_service(rule, 8, 5, load, capacity, seed=500 + int(20 * load)))
    assert found["workload"] < 0.01
    assert found["travel"] < 0.02
    assert found["coverage"] < 0.02


@pytest.mark.parametrize("rule", ["nearest", "tiers", "mutual"])
def test_unlimited_queues_are_accurate(rule):
    found = compared(varied_service(rule, 10, 7, 0.55, None, seed=600))
    assert found["workload"] < 0.01
    assert found["travel"] < 0.02
    assert found["p90"] < 0.05


@pytest.mark.parametrize("mix", MIXES)
@pytest.mark.parametrize(("rule", "capacity"), [("tiers", 1), ("nearest", None), ("k nearest", 0)])
def test_calls_for_several_units_or_at_the_base_are_accurate(rule, capacity, mix):
    system = with_other_calls(varied_service(rule, 5, 4, 0.45, capacity, seed=701), mix, 701)
    ours, exact = (core.evaluate(system, method) for method in ("approximate", "exact"))
    found = {**errors(ours, exact), **crew_errors(ours, exact)}
    assert found["worst unit"] < 0.01
    assert found["travel"] < 0.03
    assert max(found["coverage"], found["p_loss"]) < 0.015
    assert max(found["sent share"], found["nth travel"]) < 0.04
    assert ours.at_base_workload == pytest.approx(exact.at_base_workload, abs=0.002)
    for name in ("right_type_share", "right_type_response"):
        own, true = (getattr(each.by_type, name) for each in (ours, exact))
        assert own == pytest.approx(true, rel=0.03, nan_ok=True)
    if system.takes_several.any():
        own, true = crew_shares(ours), crew_shares(exact)
        assert max(abs(own.get(key, 0) - true.get(key, 0)) for key in {*own, *true}) < 0.06


def test_a_large_fleet_on_few_stations_is_accurate():
    found = compared(random_city(36, 60, stations=5, load=0.6))
    assert found["workload"] < 0.01
    assert found["travel"] < 0.02


@pytest.mark.parametrize(
    "case",
    [
        "bage",
        "ouro-preto-current",
        "ouro-preto-nearest",
        "highway-double-dispatch",
        "highway-walk-ins",
    ],
)
def test_published_services_are_close(case):
    found = compared(published_case(case))
    assert found["worst unit"] < 0.005
    assert not found["travel"] > 0.01  # the highways have no travel times


@pytest.mark.parametrize("seed", range(40))
def test_calls_and_work_are_conserved(seed):
    system = mixed_service(seed, most_units=7).with_demand_factor(0.6)
    result = core.evaluate(system, "approximate")
    assert result.dispatch.min() >= 0
    alone = [kind.units_needed == 1 for kind in system.call_types]
    assert (result.dispatch.sum(axis=2) + result.calls.p_loss)[alone] == pytest.approx(1)
    assert result.busy_distribution.sum() == pytest.approx(1)
    trips = np.einsum("ta,tau->u", system.rates * result.travels[:, None], result.dispatch)
    on_trips = result.workload - result.at_base_workload
    assert trips * result.service_minutes / 60 == pytest.approx(on_trips, abs=1e-4)


def test_identical_units_get_identical_figures():
    system = random_city(30, 60, stations=6, load=0.6, queue_capacity=None, calibrated=True)
    workload = core.evaluate(system, "approximate").workload
    for site in set(system.unit_sites):
        assert np.ptp(workload[system.unit_sites == site]) < 1e-5


def test_a_warm_start_does_not_change_the_answer():
    system = random_city(28, 90, load=0.6, tiers=True, queue_capacity=None, calibrated=True)
    moved = system.moved({"U20": "S1", "U2": "S2"})
    warm = solve(moved, "approximate", start=solve(system, "approximate"))
    assert warm.workload == pytest.approx(solve(moved, "approximate").workload, abs=1e-4)


def test_a_swamped_part_of_the_fleet_is_noted():
    system = one_atom("xyy", [(0.3, 1, ["x", "y"]), (2.5, 2, ["y"])], 20)
    assert any("close to overload" in note for note in core.evaluate(system, "approximate").notes)


@pytest.mark.parametrize(("load", "is_noted"), [(0.1, False), (0.45, True)])
def test_many_waits_for_different_units_are_noted(load, is_noted):
    system = random_city(14, 40, load=load, queue_capacity=None)
    (kind,) = system.call_types
    system = replace(system, call_types=(replace(kind, rule=replace(kind.rule, k_nearest=4)),))
    notes = core.evaluate(system, "approximate").notes
    assert any("Many calls wait" in note for note in notes) == is_noted


@pytest.mark.parametrize("capacity", [0, 5, None])
def test_priorities_are_noted_where_their_waits_are_off(capacity):
    system = one_atom("xxx", [(0.9, priority, []) for priority in range(3)], capacity)
    found, exact = (core.evaluate(system, method) for method in ("approximate", "exact"))
    is_close = found.by_type.mean_wait == pytest.approx(exact.by_type.mean_wait, rel=0.1)
    assert any("each priority" in note for note in found.notes) != is_close


def test_an_iteration_that_does_not_settle_says_so(monkeypatch):
    monkeypatch.setattr(model, "_MOST_STEPS", 2)
    with pytest.raises(ModelError, match="did not settle"):
        core.evaluate(random_city(12, 30), "approximate")
