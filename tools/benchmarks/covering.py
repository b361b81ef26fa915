"""The covering models: gaps to known optima and to bounds, and speed against PySAL's spopt."""

from __future__ import annotations

import argparse
import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.covering.best_location import best_location
from hypercube_ems.core.covering.front import front
from hypercube_ems.core.covering.milp.process import Solver
from hypercube_ems.core.covering.models import MODELS
from hypercube_ems.core.covering.request import PlanPeriod, Request
from hypercube_ems.core.planning.budget import Budget, Effort
from hypercube_ems.core.system import System

from . import _covering_instances as instances
from ._systems import random_city

SPOPT_PACKAGES = ("spopt==0.7.0", "pulp<4", "highspy")
SPOPT_SOLVERS = ("PULP_CBC_CMD", "HiGHS")


def timed(work: Callable[..., Any], *given: Any, **named: Any) -> tuple[Any, float, float]:
    """The result, the seconds on the clock, and the CPU seconds with the integer solver's."""
    cpu, wall = sum(os.times()[:4]), time.perf_counter()
    result = work(*given, **named)
    return result, time.perf_counter() - wall, sum(os.times()[:4]) - cpu


def solved(request: Request, effort: Effort, prove: bool = True) -> Any:
    with Solver(prove) as solver:
        return best_location(request, Budget(effort), solver)


def spopt(system: System, solver: str, seconds: float, **more: float) -> dict[str, Any]:
    home = Path(os.environ["HYPERCUBE_CACHE"]) / "spopt"
    python, marker = home / "bin" / "python", home / "packages.txt"
    alone = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    if not marker.exists() or marker.read_text() != str(SPOPT_PACKAGES):
        subprocess.run([sys.executable, "-m", "venv", home], check=True)
        subprocess.run([python, "-m", "pip", "-q", "install", *SPOPT_PACKAGES], check=True)
        marker.write_text(str(SPOPT_PACKAGES))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "instance.npz"
        minutes, calls = system.travel.minutes.T, system.rates.sum(axis=0)
        np.savez(path, minutes=minutes, calls=calls, units=len(system.units), **more)
        script = Path(__file__).with_name("_spopt_run.py")
        command = [python, script, path, solver, str(seconds)]
        printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, env=alone).stdout
    return json.loads(printed.splitlines()[-1])


def p_median(options: argparse.Namespace) -> None:
    rows = [line.split() for line in (options.data / "pmedopt.txt").read_text().splitlines()]
    optima = {row[0]: float(row[1]) for row in rows if row and row[0].startswith("pmed")}
    gaps = []
    for path in sorted(options.data.glob("pmed[0-9]*.txt"), key=lambda path: int(path.stem[4:])):
        system = instances.or_library(path)
        found, wall, cpu = timed(core.locate, system, "p_median", seconds=10 * options.scale)
        gaps.append(found.objective / optima[path.stem] - 1)
        line = f"{path.stem:7} {len(system.atoms)} × {len(system.units):3}  gap {gaps[-1]:.3%}"
        line += f"  {found.status:8} {wall:4.1f} s, {cpu:4.1f} CPU s"
        if len(system.atoms) <= options.spopt_nodes:
            other = spopt(system, "HiGHS", 60)
            line += f"  spopt: gap {other['objective'] / optima[path.stem] - 1:.3%}"
            line += f", {other['wall']:.1f} s, {other['cpu']:.1f} CPU s"
        print(line, flush=True)
    print(f"Mean gap {np.mean(gaps):.4%} over {len(gaps)} instances")


def mclp(options: argparse.Namespace) -> None:
    for seed in options.seeds:
        system = random_city(options.units, 427, sites=1527, seed=seed)
        found, wall, cpu = timed(core.locate, system, "mclp", options.standard, seconds=120)
        print(f"Seed {seed}: {found.objective:.6f} ({found.coverage:.1%}), {found.status}", end="")
        print(f", found in {found.seconds_to_best:.1f} s", end="")
        print(f", proven in {found.seconds_to_proof:.1f} s", end="")
        print(f", {wall:.1f} s in all, {cpu:.1f} CPU s", flush=True)
        for solver in options.solvers:
            other = spopt(system, solver, 120, standard=options.standard)
            print(
                f"  spopt {other['version']} with {solver}: {other['objective']:.6f}, "
                f"{other['wall']:.1f} s ({other['wall'] / wall:.1f} ×), "
                f"{other['cpu']:.1f} CPU s ({other['cpu'] / cpu:.1f} ×)",
                flush=True,
            )


def malp(options: argparse.Namespace) -> None:
    """The search alone for 10 CPU seconds, against a run of 120 with another seed."""
    shortfalls = []
    for sizes in (instances.MALP_FAMILY[at] for at in options.malp):
        system = instances.malp_instance(*sizes)
        request = Request(system, MODELS["malp1"], (PlanPeriod("", 1, system),))
        short = solved(request, Effort(10 * options.scale, clock=time.process_time), prove=False)
        effort = Effort(120 * options.scale, seed=1, clock=time.process_time)
        long = solved(request, effort, prove=not options.search_only)
        shortfalls.append(1 - short.objective / max(short.objective, long.objective))
        print(
            f"{sizes}: {short.coverage:.2%} against {long.coverage:.2%} ({long.status}), "
            f"{shortfalls[-1]:.2%} short",
            flush=True,
        )
    print(f"Mean shortfall {np.mean(shortfalls):.2%} over {len(shortfalls)} instances")


def by_period(request: Request, seconds: float) -> None:
    found, wall, cpu = timed(solved, request, Effort(seconds))
    print(
        f"{request.model.name}: {found.coverage:.2%} on paper, objective {found.objective:.4f}, "
        f"{found.status}, gap {found.gap:.3%}, {len(found.bases)} bases, "
        f"{len(found.relocations)} relocations, {wall:.0f} s, {cpu:.0f} CPU s, {peak_memory()}",
        flush=True,
    )


def belo_horizonte(options: argparse.Namespace) -> None:
    for model in ("fleet_ict", "lr_mexclp_ict"):
        by_period(instances.belo_horizonte(model), 115 * options.scale)


def bases_front(options: argparse.Namespace) -> None:
    def work() -> Any:
        with Solver() as solver:
            budget = Budget(Effort(280 * options.scale))
            return front(instances.belo_horizonte("fleet_ict"), 15, budget, solver)

    plans, wall, cpu = timed(work)
    for plan in plans:
        print(f"{len(plan.bases):4} bases: {plan.coverage:.2%}, {plan.status}, gap {plan.gap:.2%}")
    print(f"{len(plans)} points in {wall:.0f} s, {cpu:.0f} CPU s, {peak_memory()}")


def sao_paulo(options: argparse.Namespace) -> None:
    request = replace(instances.sao_paulo(), max_bases=77)
    print("Standing still:")
    by_period(replace(request, relocate=False), 20 * options.scale)
    print("Relocating:")
    by_period(request, 115 * options.scale)


def cancelling(options: argparse.Namespace) -> None:
    """How late a stop takes effect, and the longest that another thread is kept waiting."""
    for request in (instances.belo_horizonte("lr_mexclp_ict"), instances.sao_paulo()):
        for after in (0.2, 2, 6):
            asked = time.perf_counter() + after
            progress = core.Progress(is_cancelled=lambda at=asked: time.perf_counter() > at)
            with Solver() as solver, ThreadPoolExecutor() as pool:
                work = pool.submit(best_location, request, Budget(Effort(120), progress), solver)
                ticks = [time.perf_counter()]
                while not work.done():
                    time.sleep(0.01)
                    ticks.append(time.perf_counter())
            print(
                f"{request.model.name} after {after} s: {work.exception() or work.result()!r} "
                f"{ticks[-1] - asked:.2f} s later, longest pause {np.diff(ticks).max():.2f} s"
            )


def peak_memory() -> str:
    both = (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)
    return f"at most {sum(resource.getrusage(who).ru_maxrss for who in both) / 2**20:.2f} GB"


PARTS = {
    "p-median": p_median,
    "mclp": mclp,
    "malp": malp,
    "belo-horizonte": belo_horizonte,
    "front": bases_front,
    "sao-paulo": sao_paulo,
    "cancel": cancelling,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=list(PARTS), default=list(PARTS))
    parser.add_argument("--data", type=Path, help="the folder with OR-Library's pmed files")
    parser.add_argument("--scale", type=float, default=1, help="multiplies the time limits")
    parser.add_argument("--seeds", type=int, nargs="+", default=[0, 1, 2], help="cities for MCLP")
    parser.add_argument("--standard", type=float, default=4, help="minutes, for MCLP")
    parser.add_argument("--units", type=int, default=21, help="for MCLP")
    parser.add_argument(
        "--solvers", nargs="*", choices=SPOPT_SOLVERS, default=SPOPT_SOLVERS, help="spopt's"
    )
    parser.add_argument("--spopt-nodes", type=int, default=200, help="its largest p-median")
    family = range(len(instances.MALP_FAMILY))
    parser.add_argument("--malp", type=int, nargs="+", choices=family, default=family)
    parser.add_argument("--search-only", action="store_true", help="in MALP's long runs")
    options = parser.parse_args()
    for part in options.parts:
        print(f"\n{part} (load on the machine: {os.getloadavg()[0]:.1f})", flush=True)
        if part == "p-median" and options.data is None:
            print("Skipped: give --data.")
        else:
            PARTS[part](options)


if __name__ == "__main__":
    main()
