from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from support.naive_hypercube import naive_measures
from support.small_services import crew_shares, mixed_service, one_atom, taking_one_of_each

from hypercube_ems import core
from hypercube_ems.core.dispatch.right_type import right_types
from hypercube_ems.core.hypercube.exact import model
from hypercube_ems.core.hypercube.exact.size import exact_size

OF_THE_FLEET = ("workload", "at_base_workload", "busy_distribution", "p_all_busy_no_queue")
OF_CALLS = ("p_wait", "p_loss", "mean_wait", "mean_travel", "backup_share")


def assert_matches_naive(system, error=1e-8, naive_capacity=None):
    found = core.evaluate(system, "exact")
    limited = system if naive_capacity is None else replace(system, queue_capacity=naive_capacity)
    expected = naive_measures(limited, 60 / found.service_minutes, right_types(system))
    for name in (*OF_THE_FLEET, "dispatch", "unit_travel", "unit_travel_by_type"):
        assert_allclose(getattr(found, name), getattr(expected, name), error, error, err_msg=name)
    for name in OF_CALLS:
        measure = getattr(found.calls, name)
        assert_allclose(measure, getattr(expected, name), 10 * error, error, err_msg=name)
    asked = [own is not None for own in right_types(system)]
    for name in ("right_type_share", "right_type_response"):
        measure = getattr(found.calls, name)
        assert_allclose(measure[asked], getattr(expected, name)[asked], 10 * error, error)
        assert np.isnan(np.delete(measure, asked, axis=0)).all()
    # Coverage puts the trips of calls that waited into bins; the waits themselves are exact.
    assert_allclose(found.calls.coverage, expected.coverage, atol=1e-3)
    waits = model.ExactModel(system).solve(60 / found.service_minutes).waits
    if waits is not None:
        waiting = 1 - waits.over_within(np.arange(61.0))[waits.classes]
        assert_allclose(found.calls.p_wait[..., None] * waiting, expected.waiting, atol=error)
    for row, kind in enumerate(system.call_types):
        for name in ("sent_share", "arrival_minutes") if kind.units_needed > 1 else ():
            measure = getattr(found.multiple, name)[row, : kind.units_needed]
            assert_allclose(measure, getattr(expected, name)[row, : len(measure)], error, error)
    if expected.crews:
        crews = crew_shares(found)
        for key in {*crews, *expected.crews}:
            assert crews.get(key, 0) == pytest.approx(expected.crews.get(key, 0), abs=error)
    for unit, minutes, travel in zip(system.units, found.service_minutes, expected.unit_travel):
        fixed = unit.travel_in_service is None or np.isnan(travel)
        change = 0 if fixed else travel - unit.travel_in_service
        assert minutes == pytest.approx(unit.service_minutes + change, rel=1e-6)
    return found


@pytest.mark.parametrize("seed", range(70))
def test_any_mix_of_features(seed):
    system = mixed_service(seed)
    assert assert_matches_naive(system).states == exact_size(system).states


@pytest.mark.parametrize("seed", range(100, 115))
def test_larger_ties_and_crews(seed):
    assert_matches_naive(mixed_service(seed, most_units=6, capacities=(0,)))


@pytest.mark.parametrize("seed", range(300, 316))
def test_one_of_each_tier(seed):
    sizes = {"most_units": 6, "capacities": (0,)} if seed % 3 else {}
    assert_matches_naive(taking_one_of_each(seed, **sizes))


@pytest.mark.parametrize("factorised_layer", [0, 10**6])
@pytest.mark.parametrize("seed", range(200, 215))
def test_sweeps_give_the_same_as_a_direct_solve(seed, factorised_layer, monkeypatch):
    monkeypatch.setattr(model, "DENSE_STATES", 0)
    monkeypatch.setattr(model, "_FACTORISED_LAYER", factorised_layer)
    assert_matches_naive(mixed_service(seed, capacities=(0, 1, 2)), error=3e-8)


@pytest.mark.parametrize(
    ("calls", "capacity"),
    [
        ([(0.9, 1, ["a", "b"]), (0.7, 1, ["b"])], 6),
        ([(0.6, 1, ["a", "b"]), (0.7, 1, ["b", "c"]), (0.5, 1, ["c", "a"])], 4),
        ([(0.4, 1, ["a", "b", "c"]), (0.7, 2, ["b"]), (0.8, 2, ["c", "b"]), (0, 2, ["a"])], 4),
    ],
)
def test_order_in_the_queue_counts_without_listing_every_order(calls, capacity):
    system = one_atom("abc", calls, capacity, [1.0, 1.3, 0.8]).with_standard(30)
    found = assert_matches_naive(system)
    assert found.states < len(naive_measures(system, system.service_rates).states)


@pytest.mark.parametrize(
    ("calls", "long_enough"),
    [
        ([(0.3, 1, ["a", "b"]), (0.5, 2, ["b"])], 14),  # the usual two tiers
        ([(0.5, 2, ["a", "b"]), (0.3, 1, ["b"])], 14),
        ([(0.04, 1, ["a", "b"]), (0.06, 1, ["b"])], 6),
        ([(0.05, 1, ["a"]), (0.1, 1, ["b"]), (0, 1, ["ab"])], 6),
        ([(0.03, 1, ["a", "b"]), (0.04, 2, ["b"]), (0.03, 3, ["b", "a"])], 6),
        ([(0.01, 1, ["a", "b"]), (0.01, 2, ["b"]), (0.01, 2, ["b", "a"])], 4),
    ],
)
def test_an_unlimited_queue_is_the_limit_of_long_ones(calls, long_enough):
    system = one_atom("abb", calls, None, [1.0, 1.3, 0.8]).with_standard(30)
    found = assert_matches_naive(system, error=2e-6, naive_capacity=long_enough)
    assert not found.calls.p_loss.any()
