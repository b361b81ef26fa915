"""Under the hypercube model's assumptions the simulator must give the exact model's figures."""

import json
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from benchmarks._systems import random_city
from support.small_services import (
    CASES,
    mixed_service,
    one_atom,
    published_case,
    taking_one_of_each,
)

from hypercube_ems import core
from hypercube_ems.core.errors import InputError, OverloadError
from hypercube_ems.core.simulation.inputs import Inputs
from hypercube_ems.core.simulation.replication import Length, Replicator
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import DemandPoints, Travel

RARE = 2e-4  # events rarer than this may never be seen


def compared(simulated, exact, widths, path=""):
    """(key, simulated, exact, half-width) for every figure that has an interval."""
    if isinstance(widths, (dict, list)):
        for key in widths if isinstance(widths, dict) else range(len(widths)):
            yield from compared(simulated[key], exact[key], widths[key], f"{path}/{key}")
    else:
        yield path, simulated, exact, widths


def figures(system, calls, seed=0, **options):
    simulated = core.simulate(system, calls, seed, **options).to_dict()
    exact = core.evaluate(system, "exact", **options).to_dict()
    return list(compared(simulated, exact, simulated["half_widths"]))


def one_distance_from_scenes(system):
    """Then it does not matter that the model only estimates where the last scene was."""
    scenes = np.tile(system.travel.road_scene_minutes[0], (len(system.atoms), 1))
    return replace(system, travel=replace(system.travel, road_scene_minutes=scenes))


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.json")))
def test_published_case(name):
    rows = figures(published_case(name), 100_000, threshold=10)
    assert [key for key, found, exact, _ in rows if (found is None) != (exact is None)] == []
    known = [(abs(found - exact), width) for _, found, exact, width in rows if exact is not None]
    assert all(error <= 2 * width + RARE for error, width in known)
    assert np.mean([error <= width + RARE for error, width in known]) > 0.85


@pytest.mark.parametrize("seed", range(16))
def test_ties_cuts_priorities_multiple_dispatch_at_base_and_calibration(seed):
    service = mixed_service(seed) if seed < 12 else taking_one_of_each(seed, most_units=6)
    system = one_distance_from_scenes(service)
    # After an at-base call a unit leaves from its base, which the model does not know.
    if any(kind.at_base for kind in system.call_types):
        system = replace(system, queue_capacity=0)
    for key, found, exact, width in figures(system, 30_000):
        if None not in (found, exact, width):
            assert abs(found - exact) <= 2.5 * width + 5 * RARE, key


def test_intervals_cover_as_often_as_they_claim():
    system = one_distance_from_scenes(published_case("ouro-preto-nearest")).with_demand_factor(4)
    exact = core.evaluate(system, "exact", threshold=15)
    hits = []
    for seed in range(100):
        run = core.simulate(system, 4000, seed, threshold=15, replications=5)
        widths = run.half_widths
        hits.append(
            [
                abs(run.coverage - exact.coverage) <= widths["coverage"],
                abs(run.mean_travel - exact.mean_travel) <= widths["mean_travel"],
                abs(run.overall.p_wait - exact.overall.p_wait) <= widths["p_wait"],
                *(np.abs(run.workload - exact.workload) <= list(widths["workload"].values())),
            ]
        )
    assert np.mean(hits, axis=0).min() >= 0.88
    assert 0.925 <= np.mean(hits) <= 0.98


def test_demand_points_spread_and_fixed_minutes():
    roads = np.array([[1.0, 5, 9, 12], [9, 6, 2, 3]])
    points = DemandPoints(np.array([0, 0, 1, 1]), np.array([0.8, 0.2, 0.3, 0.7]), roads)
    travel = Travel(points.atom_means(roads), np.ones((2, 2)), points, 1.2, 1.0, 0.4)
    units = (Unit("1", 1.0, "A"), Unit("2", 1.5, "B"))
    kinds = (CallType("all", standard_minutes=8, setup_minutes=2),)
    system = System(("A", "B"), ("A", "B"), units, kinds, np.array([[0.6, 0.5]]), travel, 2)
    for key, found, exact, width in figures(system, 50_000):
        assert found == exact or abs(found - exact) <= 2 * width + RARE, key


def test_atoms_with_few_or_no_calls_still_get_figures():
    system = published_case("bage")
    rates = system.rates * [1, 1e-9, 0]
    run = core.simulate(replace(system, rates=rates), 20_000)
    exact = core.evaluate(replace(system, rates=rates))
    assert run.by_atom.mean_travel == pytest.approx(exact.by_atom.mean_travel, rel=0.25)
    assert run.workload == pytest.approx(exact.workload, abs=0.005)
    assert run.notes == ()


def test_rare_calls_for_two_unlike_units_get_the_nearer_one_first():
    # Most of their figures come from probes, which must ask for both units too.
    city = random_city(5, 150, load=0.3, tiers=True)
    crash, basic = city.call_types
    kinds = (replace(crash, units_needed=2), basic)
    system = replace(city, call_types=kinds, rates=city.rates * [[0.3], [1]])
    run, exact = core.simulate(system, 10_000), core.evaluate(system, "exact")
    assert run.by_type.mean_travel == pytest.approx(exact.by_type.mean_travel, rel=0.03)
    assert run.calls_per_day.sum() == pytest.approx(exact.calls_per_day.sum(), rel=0.015)


def test_the_interval_of_a_percentile_allows_for_its_steps():
    # 90% of the calls are 5 minutes away and the others 20, so a run may well give either.
    minutes = np.array([[5.0, 20], [20, 5]])
    units, kinds = (Unit("U", 1e3, "A"),), (CallType("all"),)
    rates = np.array([[0.9, 0.1]])
    system = System(("A", "B"), ("A", "B"), units, kinds, rates, Travel(minutes, minutes))
    widths = [core.simulate(system, 2000, seed).half_widths["p90_response"] for seed in range(7)]
    assert np.median(widths) == pytest.approx(15, abs=0.1)


def test_a_run_too_short_for_its_atoms_says_so():
    atoms = tuple(map(str, range(900)))
    system = System(atoms, (), (Unit("U", 1.0),), (CallType("all"),), np.full((1, 900), 1e-3))
    assert "too short" in core.simulate(system, 1000).notes[0]


@pytest.mark.parametrize(
    ("load", "capacity", "is_noted"), [(0.7, None, False), (0.97, None, True), (1.2, 10**4, True)]
)
def test_a_queue_that_had_no_time_to_settle_says_so(load, capacity, is_noted):
    run = core.simulate(one_atom("x", [(load, 1, "")], capacity), 10_000)
    settled = 60 * (capacity or load / (1 - load))
    assert (run.overall.mean_wait < 0.75 * settled) == is_noted
    assert any("not have settled" in note for note in run.notes) == is_noted


def test_a_seed_repeats_itself_and_the_result_is_json():
    system = published_case("bage")
    first, again, other = (core.simulate(system, 2000, seed).to_dict() for seed in (1, 1, 2))
    assert json.dumps(first, allow_nan=False) == json.dumps(again)
    assert first["method"] == "simulation"
    assert first["workload"] != other["workload"]


def test_memory_does_not_grow_with_the_run():
    peaks = []
    for calls in (12_000, 48_000):
        service = Inputs.as_modelled(one_atom("xx", [(1.2, 1, "")], None))
        tracemalloc.start()
        Replicator(service, Length.of([service], calls, 1), 0).replicate(core.Progress())
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[1] < 1.1 * peaks[0]


def test_overload_is_an_error_at_once():
    with pytest.raises(OverloadError, match="without end"):
        core.simulate(one_atom("xx", [(2.0, 1, "")], None), 10**9)


@pytest.mark.parametrize("calls", [50_000, 10**9])
def test_overload_that_only_travel_from_scenes_causes(calls):
    system = one_atom("x", [(0.9, 1, "")], None)
    system = replace(
        system,
        units=(replace(system.units[0], travel_in_service=0.0),),
        travel=Travel(np.zeros((1, 1)), np.full((1, 1), 15.0)),
    )
    with pytest.raises(OverloadError):
        core.simulate(system, calls)


@pytest.mark.parametrize(
    "settings", [{"calls": 10}, {"seed": -1}, {"replications": 1}, {"seconds": 0}, {"threshold": 0}]
)
def test_bad_settings(settings):
    with pytest.raises(InputError):
        core.simulate(published_case("bage"), **settings)


def test_cancel():
    with pytest.raises(core.Cancelled):
        core.simulate(published_case("bage"), 10**9, progress=core.Progress(None, lambda: True))
