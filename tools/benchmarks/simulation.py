"""The simulator's speed against Ciw, its memory, and the approximation's errors against it."""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import time
import tracemalloc
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from hypercube_ems import core
from hypercube_ems.core.move_up import DMEXCLP, PRIORITY_LIST, MoveUp, PostList
from hypercube_ems.core.roads.network import Network
from hypercube_ems.core.roads.router import Router
from hypercube_ems.core.simulation.assumptions import Assumptions
from hypercube_ems.core.simulation.comparison import differences
from hypercube_ems.core.simulation.run import simulate_together
from hypercube_ems.core.simulation.scenarios import inputs_of
from hypercube_ems.core.simulation.terrain import Terrain
from hypercube_ems.core.study.file import read_study
from hypercube_ems.core.system import System

from ._systems import random_city

CIW_VERSION = "3.2.7"
CIW_QUEUE = """
import ciw, time
ciw.seed(0)
rates = [ciw.dists.Exponential(0.4 * 28)], [ciw.dists.Exponential(1.0)]
run = ciw.Simulation(ciw.create_network(
    arrival_distributions=rates[0], service_distributions=rates[1], number_of_servers=[28]))
start = time.process_time()
run.simulate_until_max_customers(30_000)
print(30_000 / (time.process_time() - start))
"""
TIERS = {"tiers": True, "queue_capacity": None}
SHARED = {**TIERS, "shared": True, "calibrated": True}
VARIANTS = {
    "one tier, no queue, load 0.4": {},
    "tiers, queue, shared sites, calibrated, load 0.4": SHARED,
    "tiers, queue, shared sites, calibrated, load 0.55": {**SHARED, "load": 0.55},
    "tiers, queue, load 0.75": {**TIERS, "load": 0.75},
}


def city(units: int, seed: int, shared: bool = False, **settings: Any) -> System:
    return random_city(units, 427, stations=units // 2 if shared else None, seed=seed, **settings)


def ciw_python() -> Path:
    home = Path(os.environ["HYPERCUBE_CACHE"]) / f"ciw-{CIW_VERSION}"
    python, ready = home / "bin" / "python", home / "ready"
    if not ready.exists():
        subprocess.run([sys.executable, "-m", "venv", home], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", f"ciw=={CIW_VERSION}"], check=True)
        ready.touch()
    return python


def calls_per_second(system: System, calls: int = 300_000) -> float:
    """Of the calls that count; the warm-up, the checks and the intervals take time too."""
    start = time.process_time()
    core.simulate(system, calls)
    return calls / (time.process_time() - start)


def policies(system: System) -> dict[str, MoveUp]:
    lists = tuple(
        PostList(tuple(str(unit.site) for unit in system.units if unit.type == name), (name,))
        for name in sorted({unit.type for unit in system.units})
    )
    return {
        "return to base": MoveUp(),
        "priority list": MoveUp(PRIORITY_LIST, lists),
        "DMEXCLP": MoveUp(DMEXCLP, posts=system.sites),
    }


def speed() -> None:
    command = [ciw_python(), "-I", "-c", CIW_QUEUE]
    named = {name: city(28, 0, **settings) for name, settings in VARIANTS.items()}
    tiered = city(28, 0, **TIERS, sites=42)
    for name, move_up in {"no move-up": None, **policies(tiered)}.items():
        named[f"tiers, queue, 42 sites, load 0.4, {name}"] = replace(tiered, move_up=move_up)
    systems = list(named.values())
    # In turns, so that a busy spell of the machine slows both alike.
    rounds = [
        [float(subprocess.check_output(command)), *map(calls_per_second, systems)] for _ in range(3)
    ]
    ciw, *rates = np.max(rounds, axis=0)
    print(f"Ciw {CIW_VERSION}, M/M/28: {ciw:,.0f} calls a second")
    for name, ours in zip(named, rates):
        print(f"28 units x 427 atoms, {name}: {ours:,.0f} calls a second, {ours / ciw:.1f} x Ciw")


def memory() -> None:
    for calls in (60_000, 600_000):
        tracemalloc.start()
        core.simulate(city(28, 0, **TIERS), calls, replications=5)
        print(f"{calls:,} calls: peak {tracemalloc.get_traced_memory()[1] / 1e6:.1f} MB")
        tracemalloc.stop()


def accuracy(cities: int, calls: int) -> None:
    print(f"Approximation less simulation, the worst of {cities} cities (± is the simulation's)")
    print("units | service | mean travel % | coverage, points | mean workload error | waiting %")
    for units in (28, 60, 140):
        for name, settings in VARIANTS.items():
            rows = np.array([errors(city(units, s, **settings), calls) for s in range(cities)])
            travel, coverage = (rows[np.abs(rows[:, at]).argmax()] for at in (0, 2))
            print(
                f"{units} | {name} | {travel[0]:+.1f} ± {travel[1]:.1f} | {coverage[2]:+.1f} ± "
                f"{coverage[3]:.1f} | {rows[:, 4].max():.3f} | {rows[:, 5].max():.1f}",
                flush=True,
            )


def errors(system: System, calls: int) -> list[float]:
    model, run = core.evaluate(system, "approximate"), core.simulate(system, calls)
    return [
        100 * (model.mean_travel / run.mean_travel - 1),
        100 * run.half_widths["mean_travel"] / run.mean_travel,
        100 * (model.coverage - run.coverage),
        100 * run.half_widths["coverage"],
        np.abs(model.workload - run.workload).mean(),
        100 * run.overall.p_wait,
    ]


def positions(path: str, calls: int) -> None:
    study = read_study(path)
    (fast,) = inputs_of(study, [replace(study.scenario(), move_up=None)], Assumptions())
    services = {"at their sites at once": fast, "return to base": fast.with_move_up(MoveUp())}
    outcomes = simulate_together(list(services.values()), calls)
    for name, found in zip(services, (outcome.performance for outcome in outcomes)):
        print(f"{name}: {1 - found.coverage:.2%} late, response {found.mean_response:.2f} min")
    print({key: differences(*outcomes)[key] for key in ("coverage", "mean_response")})
    errors = waypoint_errors(study.require_router(), fast.terrain())
    print(f"Waypoints less true routes: {errors.mean():+.2f} min, size {np.abs(errors).mean():.2f}")


def waypoint_errors(router: Router, terrain: Terrain, trips: int = 1000) -> np.ndarray:
    """In the road time to calls within five minutes, from a junction on the way to a site."""
    network, rng, xy = router.network, np.random.default_rng(1), np.asarray(terrain.xy)
    assert isinstance(network, Network)
    points = rng.integers(len(router.points_xy), size=trips)
    sites = rng.choice(list(terrain.of_site.values()), trips)
    starts, ends = (
        network.ends[at.edge, at.along.round().astype(int)]
        for at in map(network.snap, (router.points_xy[points], xy[sites]))
    )
    arcs, junctions, places = network.arcs, [], []
    graph = csr_matrix((arcs.minutes + 1e-12, (arcs.tail, arcs.head)), (arcs.nodes,) * 2)
    for point, site, start, end in zip(points, sites, starts, ends):
        minutes, before = dijkstra(graph, indices=start, return_predecessors=True)
        junction, driven = end, rng.random() * minutes[end]
        while minutes[junction] > driven:
            junction = before[junction]
        origin, left = terrain.of_point[point], 1 - minutes[junction] / max(minutes[end], 1e-9)
        junctions.append(junction)
        ways = terrain.routes.towards(site)
        places.append(ways.place(origin, left * terrain.between[origin][site]))
    true_xy = network.junctions_xy[np.searchsorted(np.unique(network.ends), junctions)]
    true, found = map(router.minutes_between, (true_xy, xy[places]))
    return (found - true)[found + true < 10]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["speed", "memory", "accuracy"])
    parser.add_argument("--cities", type=int, default=3)
    parser.add_argument("--calls", type=int, default=200_000)
    parser.add_argument("--study", help="Only measure what knowing positions changes in this one")
    options = parser.parse_args()
    if options.study:
        positions(options.study, options.calls)
        return
    parts = {
        "speed": speed,
        "memory": memory,
        "accuracy": lambda: accuracy(options.cities, options.calls),
    }
    for name, part in parts.items():
        if options.only in (None, name):
            part()


if __name__ == "__main__":
    main()
