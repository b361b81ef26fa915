"""The search against enumeration, long runs, the published scheme and the p-median."""

from __future__ import annotations

import argparse
import json
import math
import os
import resource
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.planning.budget import Budget, Effort
from hypercube_ems.core.planning.constraints import Constraints
from hypercube_ems.core.search.optimization import best_placement
from hypercube_ems.core.search.result import Optimization
from hypercube_ems.core.system import System

from ._search_baselines import enumerated_optimum, mean_travel, p_median, plain_search
from ._systems import random_city

ROOT = Path(__file__).resolve().parents[2]
_LEG_SECONDS = 60
_SMALL_SYSTEMS = 10


def main() -> None:
    parts = {
        "ouro-preto": ouro_preto,
        "small": small,
        "10": ten_units,
        "28": lambda o: against_long_run(o, two_tiers(28, 427, sites=1527), 30, minutes=10),
        "140": lambda o: against_long_run(o, two_tiers(140, 2000), 180, minutes=20),
        "san-francisco": against_p_median,
    }
    parser = argparse.ArgumentParser(description=__doc__ + " All times are CPU seconds.")
    parser.add_argument("--parts", nargs="+", choices=list(parts), default=list(parts))
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--plain-seeds", type=int, help="fewer seeds for the published scheme")
    parser.add_argument("--plain-limit", type=float, default=30, help="its seconds at 10 units")
    parser.add_argument("--scale", type=float, default=1, help="of the times at 28 and 140 units")
    parser.add_argument("--fresh", action="store_true", help="do not reuse saved long runs")
    parser.add_argument("--data", type=Path, help="the folder with san-francisco/")
    options = parser.parse_args()
    options.plain_seeds = options.seeds if options.plain_seeds is None else options.plain_seeds
    for name in options.parts:
        print(f"\n== {name}", flush=True)
        parts[name](options)


def two_tiers(units: int, atoms: int, **more: int) -> System:
    return random_city(units, atoms, tiers=True, calibrated=True, **more)


def search(system: System, seconds: float, seed: int, aim: str = "mean_travel") -> Optimization:
    budget = Budget(Effort(seconds, seed, clock=time.process_time))
    return best_placement(system, aim, Constraints(allow_worse=True), budget)  # as its rivals are


def timed_search(system: System, seconds: float, seed: int) -> tuple[Optimization, float]:
    started = time.process_time()
    return search(system, seconds, seed), time.process_time() - started


def spread(values: list[float], form: str) -> str:
    if not values:
        return "not run"
    return f"median {np.median(values):{form}}, worst {max(values):{form}} ({len(values)} runs)"


def plain_seconds(system: System, goal: float, limit: float, seeds: int) -> list[float]:
    """When the published scheme gets to the goal; infinite if not within the limit."""
    ends = [plain_search(system, limit, seed, goal)[-1] for seed in range(seeds)]
    return [seconds if cost <= goal else math.inf for seconds, cost in ends]


def ouro_preto(options: argparse.Namespace) -> None:
    system = core.load_system(ROOT / "resources" / "cases" / "ouro-preto-nearest.json")
    runs = [timed_search(system, 10, seed) for seed in range(options.seeds)]
    hits = sum(list(found.sites.values()) == ["1", "4", "2", "1"] for found, _ in runs)
    print(f"the published best placement in {hits} of {len(runs)} runs")
    print("seconds to find it:", spread([found.history[-1].seconds for found, _ in runs], ".3f"))
    print("seconds for the whole call:", spread([seconds for _, seconds in runs], ".2f"))
    plain = plain_seconds(system, 13.5534, 10, options.plain_seeds)
    print("seconds for the plain scheme to find it:", spread(plain, ".3f"))


def small(options: argparse.Namespace) -> None:
    ours, plain = [], []
    for number in range(_SMALL_SYSTEMS):
        units, sites = ((3, 10), (4, 6), (5, 4))[number % 3]
        system = random_city(
            units,
            20,
            sites=sites,
            stations=3,
            load=0.25 + 0.03 * number,
            tiers=number % 2 == 0,
            queue_capacity=(0, 2)[number % 4 // 2],
            calibrated=number % 5 < 3,
            seed=number,
        )
        goal = enumerated_optimum(system) * (1 + 1e-6)
        runs = [timed_search(system, 1, seed) for seed in range(options.seeds)]
        ours += [found.cost <= goal for found, _ in runs]
        plain += [seconds < 1 for seconds in plain_seconds(system, goal, 1, options.plain_seeds)]
    print(f"the enumerated optimum within 1 s: {sum(ours)} of {len(ours)} runs")
    print(f"the plain scheme: {sum(plain)} of {len(plain)} runs")


def ten_units(options: argparse.Namespace) -> None:
    system = two_tiers(10, 100)
    runs = [search(system, 5, seed) for seed in range(options.seeds)]
    best = min(long_run(system, 60, options.fresh), *(found.cost for found in runs))
    print(f"best known: {best:.4f} min, from {runs[0].cost_before:.4f}")
    print("above it after 5 s:", spread([found.cost / best - 1 for found in runs], ".3%"))
    goal = best * 1.005
    ours = [seconds_to_reach(found, goal) for found in runs]
    print("seconds to come within 0.5%:", spread(ours, ".3f"), flush=True)
    plain = plain_seconds(system, goal, options.plain_limit, options.plain_seeds)
    print(f"the plain scheme (inf: not in {options.plain_limit:g} s):", np.round(plain, 1))
    ratios = np.minimum(plain, options.plain_limit) / ours[: len(plain)]
    print("times sooner (at least, where it is inf):", np.round(ratios))


def seconds_to_reach(found: Optimization, goal: float) -> float:
    """Until the search holds a placement that the exact model puts at or below the goal."""
    reached = (
        point.seconds
        for point in found.history
        if mean_travel(found.start, point.placement, "exact") <= goal
    )
    return found.evaluation_seconds + next(reached, math.inf)


def against_long_run(
    options: argparse.Namespace, system: System, seconds: float, minutes: float
) -> None:
    seconds, long_seconds = seconds * options.scale, 60 * minutes * options.scale
    costs = []
    for seed in range(options.seeds):
        found, took = timed_search(system, seconds, seed)
        costs.append(found.cost)
        print(
            f"seed {seed}: {found.cost_before:.4f} → {found.cost:.4f} in {took:.1f} s", flush=True
        )
    best = long_run(system, long_seconds, options.fresh)
    print(f"a run of {long_seconds:g} s: {best:.4f} min")
    print(f"above it after {seconds:g} s:", spread([cost / best - 1 for cost in costs], ".2%"))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e9
    print(f"peak memory of this process: {peak:.2f} GB", flush=True)
    plain = [plain_search(system, seconds, seed)[-1][1] for seed in range(options.plain_seeds)]
    print("the plain scheme in the same time:", spread([cost / best - 1 for cost in plain], ".2%"))


def long_run(system: System, seconds: float, fresh: bool, variant: str = "") -> float:
    """In legs of a minute, each going on from the last, and saved so that it can be resumed."""
    size = f"{len(system.units)}x{len(system.atoms)}x{len(system.sites)}" + "-week" * bool(
        system.week
    )
    path = Path(os.environ["HYPERCUBE_CACHE"]) / "search" / f"{size}{variant}-{seconds:g}s.json"
    path.parent.mkdir(parents=True, exist_ok=True)
    saved = {"legs": 0, "sites": {}}
    if path.exists() and not fresh:
        saved = json.loads(path.read_text())
        print(f"{saved['legs']} legs of the long run are taken from {path}")
    legs = math.ceil(seconds / _LEG_SECONDS)
    for leg in range(saved["legs"], legs):
        found = search(system.moved(saved["sites"]), seconds / legs, seed=1000 + leg)
        saved = {"legs": leg + 1, "sites": found.sites}
        path.write_text(json.dumps(saved))
    return core.evaluate(system.moved(saved["sites"])).mean_travel


def against_p_median(options: argparse.Namespace) -> None:
    if options.data is None:
        print("skipped: give --data")
        return
    # QGIS is loaded only here, so that it stays out of the other parts' memory.
    from ._san_francisco import AMBULANCES, UNITS, inputs
    from .build import built

    times = {"SERVICE_MINUTES": 60.3, "SETUP_MINUTES": 0, "THRESHOLD": 5}
    fleet = built({**inputs(options.data / "san-francisco", AMBULANCES), **times}).system()
    fleet = replace(fleet, units=fleet.units[:UNITS])
    median = core.evaluate(fleet.placed(p_median(fleet.fine)))
    print(
        f"{len(fleet.atoms)} atoms, {len(fleet.sites)} stations, {fleet.calls_per_hour:.1f} calls/h"
    )
    print("p-median:", summary([median]))
    for aim in ("mean_travel", "coverage"):
        runs = [search(fleet, 3, seed, aim).performance for seed in range(options.seeds)]
        print(f"3 s for {aim}:", summary(runs), flush=True)
    plain = [plain_search(fleet, 3, seed)[-1][1] for seed in range(options.plain_seeds)]
    print("the plain scheme's mean travel after 3 s:", spread(plain, ".3f"))


def summary(runs: list) -> str:
    travel, coverage = np.array([(run.mean_travel, run.coverage) for run in runs]).T
    return (
        f"travel {np.median(travel):.3f} min (worst {travel.max():.3f}), "
        f"coverage {np.median(coverage):.2%} (worst {coverage.min():.2%})"
    )


if __name__ == "__main__":
    main()
