"""Cells and the week: against each place of calls, the simulator, and the first release."""

from __future__ import annotations

import argparse
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.cells import make_cells
from hypercube_ems.core.study.modelling import Modelling
from hypercube_ems.core.study.study import Study
from hypercube_ems.core.week.period import Period, week_hours
from hypercube_ems.core.week.shifts import Shift
from hypercube_ems.core.weekly.evaluation import choose_method
from hypercube_ems.plugin.sample import sample_parameters

from . import _san_francisco as sf
from ._algorithms import run
from ._big_city import write_city
from .build import built
from .search import long_run

RUSH = Period("Rush", week_hours(range(5), 7, 12), 1.5)
NIGHT = Period("Night off", week_hours(range(7), 22, 9))
SITES = 1527


def main() -> None:
    parts = {"districts": districts, "week": week, "28": many_sites, "140": many_units}
    parts["28-matched"] = partial(many_sites, is_matched=True)
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder with san-francisco/")
    parser.add_argument("--parts", nargs="+", choices=list(parts), default=list(parts))
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--calls", type=int, default=400_000, help="in each simulation")
    parser.add_argument("--fresh", action="store_true", help="do not reuse saved long runs")
    options = parser.parse_args()
    options.city = options.data / "san-francisco"
    for name in options.parts:
        print(f"\n== {name}", flush=True)
        with tempfile.TemporaryDirectory() as folder:
            parts[name](options, Path(folder))


def districts(options: argparse.Namespace, folder: Path) -> None:
    layers = ("tracts.zip", "neighbourhoods.geojson", sf.outline(options.city, folder))
    studies = {Path(n).stem: built(sf.service(options.city, folder, n)) for n in layers}
    judge = at_each_place(studies["tracts"])
    reference = core.evaluate(judge)
    print(f"at each place: {reference.coverage:.1%}, {reference.mean_travel:.2f} min of travel")
    for name, study in studies.items():
        for lists in ("cells", "atoms"):
            system = replace(study, modelling=Modelling(dispatch_by=lists)).system()
            found = core.evaluate(system)
            plans = (
                core.optimize(system, "coverage", seed=seed, iterations=10).sites
                for seed in range(options.seeds)
            )
            best = np.mean([core.evaluate(judge.moved(plan)).coverage for plan in plans])
            print(
                f"{name:16}{len(system.fine.atoms):5} {lists}: "
                f"{100 * (found.coverage - reference.coverage):+.2f} points, travel "
                f"{found.mean_travel / reference.mean_travel - 1:+.1%}; best plan {best:.1%}",
                flush=True,
            )


def at_each_place(study: Study) -> core.System:
    """With a cell for every demand point."""
    rates, xy = study.demand.mean_rates.sum(axis=0), study.router.points_xy
    return replace(study.system(), cells=make_cells(study.travel, xy, rates, len(xy)))


def week(options: argparse.Namespace, folder: Path) -> None:
    cities = {
        "Sample": (built(sample_parameters()), 1, 1.9),
        "San Francisco": (built(sf.service(options.city, folder, units=24)), 6, 1.3),
    }
    for city, (study, off_duty, overload) in cities.items():
        for name, case in week_cases(study, off_duty, overload):
            simulated = core.simulate(case, options.calls)
            found = core.evaluate(case, choose_method(case.system()))  # never the simulator itself
            mean = core.evaluate(replace(case, modelling=Modelling(hours="mean")))
            errors = (
                f"{100 * (each.coverage - simulated.coverage):+5.1f} points "
                f"{each.mean_response / simulated.mean_response - 1:+6.1%}"
                for each in (found, mean)
            )
            print(
                f"{city:14}{name:22}{simulated.coverage:6.1%} {simulated.mean_response:6.2f} min "
                f"±{simulated.half_widths['mean_response'] / simulated.mean_response:.1%}",
                "  week {}  mean {}".format(*errors),
                flush=True,
            )


def week_cases(study: Study, off_duty: int, overload: float) -> Iterator[tuple[str, Study]]:
    today = study.scenario()
    night = Shift(NIGHT, dict.fromkeys(unit.id for unit in today.units[-off_duty:]))
    slow = replace(study, periods=(*study.periods, RUSH))
    yield "As built", study
    yield "Shifts", study.with_scenario(replace(today, plan=(night,)))
    yield "Slow roads", slow
    yield "Both", slow.with_scenario(replace(today, plan=(night,)))
    yield (
        f"{overload:g} times the calls",
        study.with_scenario(replace(today, demand_factor=overload)),
    )


def many_sites(options: argparse.Namespace, folder: Path, is_matched: bool = False) -> None:
    parameters = sf.service(options.city, folder)
    parameters["CANDIDATES"] = sf.road_sites(options.city, folder, SITES - 42)
    against_long_run(options, folder, parameters, seconds=30, minutes=10, is_matched=is_matched)


def many_units(options: argparse.Namespace, folder: Path) -> None:
    size = {"calls": 56_000, "days": 28, "segments": 200_000, "atoms": 2_000, "sites": 1_400}
    against_long_run(options, folder, write_city(folder, **size), seconds=180, minutes=20)


def against_long_run(
    options: argparse.Namespace,
    folder: Path,
    parameters: dict,
    seconds: float,
    minutes: float,
    is_matched: bool = False,
) -> None:
    """Unless it is matched, the release builds the study, so that both can search it."""
    path = folder / "study.gpkg"
    run("buildstudy", on_release=not is_matched, **parameters, OUTPUT=path)
    system = core.open_study(path).system()
    best = long_run(system, 60 * minutes, options.fresh, "-matched" * is_matched)
    print(
        f"{len(system.units)} units, {len(system.sites)} sites, {len(system.atoms)} atoms, "
        f"{len(system.fine.atoms)} cells: {core.evaluate(system).mean_travel:.4f} min of travel, "
        f"and {best:.4f} after {minutes:g} minutes",
        flush=True,
    )
    for seed in range(options.seeds):
        for name, on_release in (("today", False), ("release", True))[
            : 1 if seed or is_matched else 2
        ]:
            found = run("optimize", on_release=on_release, STUDY=path, SECONDS=seconds, SEED=seed)
            travel = core.evaluate(system.moved(found["sites"])).mean_travel
            print(
                f"{name:8} seed {seed}: {travel / best - 1:+.2%} after {found['placements']} "
                f"placements, {found['cpu_seconds']:.0f} s of CPU, {found['gigabytes']:.2f} GB",
                flush=True,
            )


if __name__ == "__main__":
    main()
