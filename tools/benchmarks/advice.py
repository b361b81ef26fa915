"""Whether the searches' advice holds in the simulator, and whether they keep to their time."""

from __future__ import annotations

import argparse
import time
from collections.abc import Callable
from typing import Any

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.performance import Performance
from hypercube_ems.core.system import System

from ._varied_services import RULES, varied_service, with_other_calls

_CALLS = 300_000
_SIMULATOR_SEED = 99  # not the one with which fleet size checks its answer
_UNGUARDED = core.Constraints(allow_worse=True)
_SIZES = (4, 7, 12, 30)


def main() -> None:
    parts = {"plans": plans, "fleets": fleets}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=list(parts), default=list(parts))
    parser.add_argument("--first-seed", type=int, default=0)
    options = parser.parse_args()
    for name in options.parts:
        print(f"\n== {name}", flush=True)
        parts[name](options.first_seed)


def service(seed: int, units: int) -> System:
    """By turns each rule, with and without a queue; every fifth has calls for two units."""
    queue = (0, None)[seed // len(RULES) % 2]
    system = varied_service(RULES[seed % len(RULES)], units, units * 3 // 4, 0.35, queue, seed)
    return with_other_calls(system, "double", seed) if seed % 5 == 0 else system


def timed(work: Callable[..., Any], *arguments: Any, **keywords: Any) -> tuple[Any, float]:
    started = time.perf_counter()
    return work(*arguments, **keywords), time.perf_counter() - started


def simulated(system: System) -> Performance:
    return core.simulate(system, _CALLS, _SIMULATOR_SEED)


def harms(before: Performance, after: Performance) -> list[str]:
    """Beyond twice the tolerances, which leaves as much again for the simulator's noise."""
    old, new = before.by_type, after.by_type
    found = {
        "lost": after.overall.p_loss > before.overall.p_loss + 0.002,
        "response": after.mean_response > before.mean_response * 1.02,
        "coverage": (new.coverage < old.coverage - 0.01).any(),
        "right type": (new.right_type_share < old.right_type_share - 0.01).any(),
    }
    return [name for name, is_worse in found.items() if is_worse]


def plans(first_seed: int, seconds: float = 2) -> None:
    rows: dict[bool, list[tuple[bool, float, float]]] = {False: [], True: []}
    for seed in range(first_seed, first_seed + 12 * len(_SIZES)):
        system = service(seed, _SIZES[seed // 12 % len(_SIZES)])
        # A service that somebody has planned has more to lose.
        system = core.optimize(system, "coverage", 1, constraints=_UNGUARDED).system
        try:
            today = simulated(system)
        except core.HypercubeError:
            print(f"seed {seed}: overloaded, and left out")
            continue
        for allow_worse, own in rows.items():
            limits = core.Constraints(allow_worse=allow_worse)
            found, took = timed(core.optimize, system, seconds=seconds, constraints=limits)
            after = simulated(found.system) if found.moves else today
            worse = harms(today, after)
            own.append((bool(worse), 1 - after.mean_travel / today.mean_travel, took / seconds))
            if not allow_worse and (worse or took > 1.5 * seconds):
                print(f"seed {seed}: {worse}, {took:.1f} s, {found.performance.method}", flush=True)
    for allow_worse, own in rows.items():
        worse, gain, overrun = np.array(own).T
        print(
            f"allow_worse={allow_worse}: worse in {worse.sum():.0f} of {len(own)}; travel falls by "
            f"{gain.mean():.1%}; time over limit: median {np.median(overrun):.2f}, "
            f"worst {overrun.max():.2f}"
        )


def fleets(first_seed: int, seconds: float = 20) -> None:
    for seed in range(first_seed, first_seed + 12):
        system = service(seed, 12).with_standard(10)
        found, took = timed(core.fleet_size, system, 0.9, seconds)
        shares = found.smallest and np.round(
            100 * simulated(found.smallest.system).by_type.coverage, 1
        )
        print(f"seed {seed}: {found.units} in {took:.1f} s; simulated {shares}", flush=True)


if __name__ == "__main__":
    main()
