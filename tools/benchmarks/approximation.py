"""Speed of the approximation, and its errors against the exact model and the simulator."""

from __future__ import annotations

import argparse
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.errors import ModelError
from hypercube_ems.core.hypercube.exact.size import exact_size
from hypercube_ems.core.hypercube.steady_state import solve
from hypercube_ems.core.system import System
from hypercube_ems.core.travel import DemandPoints
from hypercube_ems.core.weekly.soundness import reason_to_simulate

from ._systems import random_city
from ._varied_services import (
    MIXES,
    RULES,
    crew_errors,
    errors,
    varied_service,
    with_daily_peak,
    with_other_calls,
)
from .exact import cpu_seconds, pass_seconds

FIRST_SEED = 1000  # the approximation's three constants were fitted on lower seeds
LONGEST_EXACT_SECONDS = 3.0
SIMULATED_CALLS_A_UNIT, STRAINED_CALLS = 20_000, 300_000


def with_demand_points(system: System, per_atom: int, spread: float) -> System:
    travel = system.travel
    if travel is None:
        raise ValueError("the system has no travel times")
    atom = np.repeat(np.arange(len(system.atoms)), per_atom)
    scatter = np.random.default_rng(0).uniform(0.8, 1.2, (len(system.sites), len(atom)))
    minutes = (travel.road_minutes[:, atom] * scatter).astype(np.float32)
    points = DemandPoints(atom, np.full(len(atom), 1 / per_atom), minutes)
    means = points.atom_means(minutes)
    return replace(system, travel=replace(travel, road_minutes=means, points=points, spread=spread))


def timed_systems() -> Iterator[tuple[str, System]]:
    def full(units: int, atoms: int, sites: int | None = None) -> System:
        return random_city(
            units, atoms, sites=sites, load=0.55, tiers=True, queue_capacity=None, calibrated=True
        )

    for units, atoms in ((28, 427), (150, 2000)):
        yield f"{units} x {atoms}, one tier, no queue", random_city(units, atoms, load=0.55)
        yield f"{units} x {atoms}, tiers, queue, calibrated", full(units, atoms)
    for mix in MIXES:
        yield f"28 x 427, the same with: {mix}", with_other_calls(full(28, 427), mix, FIRST_SEED)
    yield "30 x 500, tiers, queue, 30,000 points", with_demand_points(full(30, 500, 60), 60, 0.0)
    yield "the same with a spread", with_demand_points(full(30, 500, 60), 60, 0.3)


def speed() -> None:
    unit = pass_seconds(20)
    print(f"One pass (a sparse product, 2^20 rows of 20 entries): {1e3 * unit:.1f} ms")
    print(f"{'':44}{'solve':>22}{'evaluate with p90':>24}")
    for name, system in timed_systems():
        # A fresh copy each time, so that nothing is cached.
        seconds = (
            cpu_seconds(lambda s=system: solve(replace(s), "approximate"), 7),
            cpu_seconds(lambda s=system: core.evaluate(replace(s)).response_percentile(), 7),
        )
        print(f"{name:44}", *(f"{1e3 * s:7.1f} ms {s / unit:5.2f} passes" for s in seconds))


def trial_systems(large: bool) -> Iterator[tuple[str, str, System]]:
    """Without end. Large fleets share a few stations, which keeps them within the exact model."""
    rng = np.random.default_rng(FIRST_SEED)
    for seed in range(FIRST_SEED, 100 * FIRST_SEED):
        rule = str(rng.choice(RULES))
        units = int(rng.integers(20, 41) if large else rng.integers(8, 17))
        stations = int(rng.integers(4, 8) if large else rng.integers(units // 3 + 1, units + 1))
        load, queue = round(rng.uniform(0.2, 0.7), 2), (0, 3, None)[rng.integers(3)]
        name = f"{rule}, {units} units at {stations} sites, load {load}, queue {queue}, seed {seed}"
        yield rule, name, varied_service(rule, units, stations, load, queue, seed)


def accuracy(count: int, large: bool) -> None:
    found: dict[str, dict[str, float]] = {}
    groups = defaultdict(list)
    skipped = 0
    for rule, name, system in trial_systems(large):
        try:
            if exact_size(system).seconds > LONGEST_EXACT_SECONDS:
                raise ModelError("too slow")
            exact = core.evaluate(system, "exact")
        except ModelError:
            skipped += 1
            continue
        found[name] = errors(core.evaluate(system, "approximate"), exact)
        for group in (rule, f"queue {system.queue_capacity}", "all"):
            groups[group].append(name)
        if len(found) == count:
            break
    print(f"{count} systems; {skipped} more were overloaded or too slow to solve exactly.")
    print_errors(found, groups)


def print_errors(found: dict[str, dict[str, float]], groups: dict[str, list[str]]) -> None:
    """`groups` name the systems in `found` that share a row."""
    measures = list(next(iter(found.values())))
    print(f"{'mean / largest error':20}", *(f"{measure:>15}" for measure in measures))
    for group, names in sorted(groups.items()):
        rows = [list(found[name].values()) for name in names]
        pairs = zip(np.nanmean(rows, axis=0), np.nanmax(rows, axis=0))
        print(f"{group:15}{len(rows):5}", *(f"{mean:7.4f}/{most:7.4f}" for mean, most in pairs))
    for measure in measures:
        print(f"Worst {measure}: {max(found, key=lambda name, m=measure: found[name][m])}")


def drawn_service(
    seed: int, units: int, mix: str | None, loads: tuple[float, float]
) -> tuple[str, System]:
    rng = np.random.default_rng([seed, units])
    rule, stations = str(rng.choice(RULES)), int(rng.integers(units // 2 + 1, units + 1))
    load, queue = round(rng.uniform(*loads), 2), (0, 3, None)[rng.integers(3)]
    system = varied_service(rule, units, stations, load, queue, seed)
    name = f"{rule}, {mix}, {units} units, load {load}, queue {queue}, seed {seed}"
    return name, with_other_calls(system, mix, seed) if mix else system


def other_calls(count: int, units: int | None) -> None:
    """Against the simulator for fleets of this size, or else the exact model for 4 to 12 units."""
    found: dict[str, dict[str, float]] = {}
    groups, skipped = defaultdict(list), 0
    for seed in range(FIRST_SEED, 100 * FIRST_SEED):
        mix = list(MIXES)[seed % len(MIXES)]
        name, system = drawn_service(seed, units or 4 + seed % 9, mix, (0.2, 0.7))
        try:
            if not units and exact_size(system).seconds > LONGEST_EXACT_SECONDS:
                raise ModelError("too slow")
            ours = core.evaluate(system, "approximate")
            calls = SIMULATED_CALLS_A_UNIT * max(units or 0, 50)
            true = core.simulate(system, calls) if units else core.evaluate(system, "exact")
        except ModelError:
            skipped += 1
            continue
        found[name] = {**errors(ours, true), **crew_errors(ours, true)}
        for group in ("(simulated)",) if units and reason_to_simulate(ours) else (mix, "all"):
            groups[group].append(name)
        if len(found) == count:
            break
    print(f"{count} systems; {skipped} more were overloaded or too slow to solve exactly.")
    print_errors(found, groups)


def soundness(count: int) -> None:
    """The approximation's errors on strained services, by whether "auto" would simulate them."""
    found: dict[str, dict[str, float]] = {}
    groups = defaultdict(list)
    for seed in range(FIRST_SEED, 100 * FIRST_SEED):
        rng = np.random.default_rng(seed)
        mix = [None, None, None, *MIXES][rng.integers(3 + len(MIXES))]
        name, system = drawn_service(seed, int(rng.choice([12, 24, 40])), mix, (0.3, 0.85))
        if system.queue_capacity == 0:
            continue
        if rng.random() < 0.5:
            name, system = f"{name}, daily peak", with_daily_peak(system, rng.uniform(0.2, 0.8))
        try:
            ours, true = core.evaluate(system, "approximate"), core.simulate(system, STRAINED_CALLS)
        except ModelError:
            continue
        known = errors(ours, true)
        found[name] = {key: known[key] for key in ("workload", "travel", "coverage")}
        found[name]["response"] = abs(ours.mean_response / true.mean_response - 1)
        groups["simulated" if reason_to_simulate(ours) else "kept"].append(name)
        if len(found) == count:
            break
    print_errors(found, groups)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parts = ("speed", "accuracy", "large", "calls", "soundness")
    parser.add_argument("part", choices=parts, nargs="?", default="speed")
    parser.add_argument("--units", type=int, help="for calls: judge by the simulator at this size")
    parser.add_argument("--systems", type=int, default=200)
    arguments = parser.parse_args()
    if arguments.part == "speed":
        speed()
    elif arguments.part == "calls":
        other_calls(arguments.systems, arguments.units)
    elif arguments.part == "soundness":
        soundness(arguments.systems)
    else:
        accuracy(arguments.systems, large=arguments.part == "large")


if __name__ == "__main__":
    main()
