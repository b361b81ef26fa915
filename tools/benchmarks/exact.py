"""Speed, memory and accuracy of the exact model, against one sparse product and spsolve."""

from __future__ import annotations

import argparse
import multiprocessing
import resource
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix, diags
from scipy.sparse.linalg import spsolve

from hypercube_ems import core
from hypercube_ems.core.hypercube.exact import balance
from hypercube_ems.core.hypercube.exact.cube import Cube
from hypercube_ems.core.hypercube.exact.groups import group_units
from hypercube_ems.core.hypercube.exact.moves import joined
from hypercube_ems.core.hypercube.exact.outcomes import Outcomes
from hypercube_ems.core.hypercube.exact.size import exact_size
from hypercube_ems.core.system import System

from ._systems import random_city

ATOMS = 200
_MOST_UNITS_REPEATED = 20
CASES = Path(__file__).resolve().parents[2] / "resources" / "cases"


def cpu_seconds(work: Callable[[], Any], repeats: int = 1) -> float:
    """The median of so many runs."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return float(np.median(times))


def pass_seconds(units: int) -> float:
    """One product with the hypercube's own pattern: 2^N rows of N entries."""
    states = np.arange(2**units, dtype=np.int32)
    columns = (states[:, None] ^ (1 << np.arange(units, dtype=np.int32))).ravel()
    matrix = csr_matrix((np.ones(len(columns)), columns, np.arange(0, len(columns) + 1, units)))
    vector = np.ones(len(states))
    return cpu_seconds(lambda: matrix @ vector, 7)


def all_measures(system: System) -> dict[str, Any]:
    return core.evaluate(system, "exact").to_dict()


def _cost(system: System) -> tuple[float, float]:
    all_measures(random_city(3, 3))  # so that imports are not counted
    seconds = cpu_seconds(lambda: all_measures(system))
    return seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6


def _repeated(system: System) -> float:
    return cpu_seconds(lambda: all_measures(replace(system)), 5)


def apart(work: Callable[..., Any], *arguments: Any) -> Any:
    """Runs in a process of its own, whose peak memory is therefore the work's."""
    with multiprocessing.get_context("fork").Pool(1) as pool:
        return pool.apply(work, arguments)


def report(name: str, system: System, unit_seconds: float) -> None:
    size = exact_size(system)
    seconds, gigabytes = apart(_cost, system)
    print(
        f"{name:44} {size.states:>11,} states {seconds:7.3f} s {seconds / unit_seconds:6.1f} passes"
        f" {gigabytes:5.2f} GB (estimated {size.seconds:.3f} s, {size.bytes / 1e9:.2f} GB)"
    )


def fleets(sizes: list[int]) -> None:
    for units in sizes:
        unit_seconds = apart(pass_seconds, units)
        name = f"{units} units (a pass takes {1e3 * unit_seconds:.1f} ms)"
        report(name, random_city(units, ATOMS), unit_seconds)
        if units <= _MOST_UNITS_REPEATED:
            seconds = apart(_repeated, random_city(units, ATOMS))
            print(
                f"  repeated in one process: {seconds:.3f} s, {seconds / unit_seconds:.1f} passes"
            )


def features() -> None:
    def changed(system: System, **changes: Any) -> System:
        return replace(system, call_types=tuple(replace(k, **changes) for k in system.call_types))

    tiers: dict[str, Any] = {"tiers": True, "queue_capacity": None}
    nearest = replace(random_city(1, 1).call_types[0].rule, k_nearest=4)
    systems = {
        "30 units at 8 stations": random_city(30, ATOMS, stations=8),
        "8 units, two tiers, no limit, calibrated": random_city(8, ATOMS, calibrated=True, **tiers),
        "16 units, the same": random_city(16, ATOMS, calibrated=True, **tiers),
        "16 units, two tiers, no limit, load 0.85": random_city(16, ATOMS, load=0.85, **tiers),
        "12 units, two tiers of one priority": changed(
            random_city(12, ATOMS, load=0.7, **tiers), priority=1
        ),
        "12 units, 4 nearest, queue of 2": changed(
            random_city(12, 40, queue_capacity=2), rule=nearest
        ),
        "16 units, double dispatch": changed(random_city(16, ATOMS, load=0.2), units_needed=2),
        "14 units, triple dispatch": changed(random_city(14, ATOMS, load=0.15), units_needed=3),
    }
    unit_seconds = apart(pass_seconds, 20)
    print("Passes below are those of 20 units.")
    for name, system in systems.items():
        report(name, system, unit_seconds)


def direct_workloads(system: System) -> tuple[np.ndarray, float]:
    """By spsolve, and the seconds that the solve alone takes."""
    cube = Cube(group_units(system))
    up, down = joined(Outcomes(system, cube).moves()), joined(cube.completions())
    clock_rates = cube.groups.clock_rates(system.service_rates)
    moves = joined([up, down._replace(rate=down.rate * clock_rates[down.clock])])
    flows = csr_matrix((moves.rate, (moves.target, moves.source)))
    matrix = (diags(np.bincount(moves.source, moves.rate)) - flows).tocsc()
    start = time.process_time()
    chances = np.append(1, spsolve(matrix[1:, 1:], -matrix[1:, 0].toarray()))
    seconds = time.process_time() - start
    return cube.mean_working(chances[cube.number] / chances.sum())[0], seconds


def against_spsolve() -> None:
    for units in (10, 12, 13):
        system = random_city(units, ATOMS)
        workloads, direct = direct_workloads(system)
        ours = cpu_seconds(partial(all_measures, system), 3)
        error = np.abs(core.evaluate(system, "exact").workload - workloads).max()
        print(
            f"{units} units: {ours:.3f} s with all measures; spsolve alone {direct:.2f} s "
            f"({direct / ours:.0f} times as long); workloads differ by {error:.0e}"
        )


def accuracy(units: int = 20) -> None:
    system = random_city(units, ATOMS)
    usual = core.evaluate(system, "exact")
    balance.ERROR /= 1e4
    tight = core.evaluate(system, "exact")
    balance.ERROR *= 1e4
    names = ("workload", "dispatch", "busy_distribution", "coverage", "mean_travel")
    errors = (f"{n} {np.abs(getattr(usual, n) - getattr(tight, n)).max():.0e}" for n in names)
    print(f"{units} units, against a solve 10,000 times as strict:", ", ".join(errors))


def small() -> None:
    system = core.load_system(CASES / "ouro-preto-nearest.json")
    seconds = cpu_seconds(lambda: core.evaluate(replace(system), "exact"), 200)
    print(f"Ouro Preto, calibrated: {1e3 * seconds:.1f} ms")
    for name, large in {
        "40 units": random_city(40, ATOMS),
        "150 units x 2,000 atoms": random_city(150, 2000, tiers=True, queue_capacity=None),
    }.items():
        seconds = cpu_seconds(partial(exact_size, large))
        print(f"Counting the states of {name}: {1e3 * seconds:.1f} ms")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--units", type=int, nargs="+", default=[16, 20, 22])
    parts: dict[str, Callable[[], None]] = {
        "fleets": lambda: fleets(options.units),
        "features": features,
        "small": small,
        "spsolve": against_spsolve,
        "accuracy": accuracy,
    }
    parser.add_argument("--only", nargs="+", choices=parts, default=list(parts))
    options = parser.parse_args()
    for part in options.only:
        parts[part]()


if __name__ == "__main__":
    main()
