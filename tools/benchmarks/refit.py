"""Refits the approximation's three constants against the exact model, and tests the fit."""

from __future__ import annotations

import argparse
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple
from unittest.mock import patch

import numpy as np
from scipy.optimize import least_squares

from hypercube_ems import core
from hypercube_ems.core.arrays import Floats
from hypercube_ems.core.errors import ModelError
from hypercube_ems.core.hypercube.approximate import correlation
from hypercube_ems.core.hypercube.exact.size import exact_size
from hypercube_ems.core.performance import Performance

from ._systems import random_city
from ._varied_services import errors
from .approximation import FIRST_SEED, trial_systems

LONGEST_EXACT_SECONDS = 0.5
SIMULATED_CALLS = 200_000
MEASURES = ("workload", "travel", "coverage")


class Constants(NamedTuple):
    gain: float
    saturation: float
    overlap: float


SHIPPED = Constants(correlation.GAIN, correlation.SATURATION, correlation.OVERLAP)
NEUTRAL = Constants(1.0, 0.0, 0.0)  # evidence simply adds up


def approximated(references: Sequence[Performance], constants: Constants) -> list[Performance]:
    values = {name.upper(): value for name, value in constants._asdict().items()}
    with patch.multiple(correlation, **values):
        return [core.evaluate(reference.system, "approximate") for reference in references]


def residuals(references: Sequence[Performance], constants: Constants) -> Floats:
    """A point of workload (root mean square), a point of coverage and 1% of travel weigh alike."""
    parts = []
    for found, true in zip(approximated(references, constants), references):
        parts.append((found.workload - true.workload) / np.sqrt(len(true.workload)))
        parts.append([found.mean_travel / true.mean_travel - 1, found.coverage - true.coverage])
    return 100 * np.concatenate(parts)


def fit(references: Sequence[Performance]) -> Constants:
    """Least squares from the neutral values, so that it owes nothing to the shipped ones."""
    # The optimiser's steps are relative to its variables, and must outgrow the iteration's
    # tolerance. Adding 1 keeps them from vanishing where a constant is 0.
    found = least_squares(
        lambda shifted: residuals(references, Constants(*(shifted - 1))),
        np.add(NEUTRAL, 1),
        bounds=(1, np.inf),
        method="dogbox",
        diff_step=0.01,
        ftol=1e-3,
    )
    return Constants(*(found.x - 1).tolist())


def exact_references(large: bool) -> Iterator[Performance]:
    for _, _, system in trial_systems(large):
        try:
            if exact_size(system).seconds <= LONGEST_EXACT_SECONDS:
                yield core.evaluate(system, "exact")
        except ModelError:
            continue


def simulated_references() -> Iterator[Performance]:
    """Fleets beyond the exact model, each unit at a site of its own."""
    for units in (28, 60, 140):
        for load, tiers in ((0.4, False), (0.55, True), (0.7, False)):
            queue = None if tiers else 0
            city = random_city(
                units, 427, load=load, tiers=tiers, queue_capacity=queue, seed=FIRST_SEED + units
            )
            yield core.simulate(city, SIMULATED_CALLS)


def report(title: str, references: Sequence[Performance], sets: dict[str, Constants]) -> None:
    print(f"\n{title}: {len(references)} services. Mean / largest error, in points or per cent")
    print(f"{'':10}", *(f"{measure:>13}" for measure in MEASURES))
    for name, constants in sets.items():
        found = map(errors, approximated(references, constants), references)
        table = 100 * np.array([[each[measure] for measure in MEASURES] for each in found])
        print(f"{name:10}", *(f"{column.mean():6.2f} /{column.max():5.2f}" for column in table.T))


def main(argv: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--small", type=int, default=60, help="services of 8-16 units in each set")
    parser.add_argument("--large", type=int, default=15, help="services of 20-40 units in each set")
    parser.add_argument("--no-simulation", action="store_true", help="skip the simulated fleets")
    arguments = parser.parse_args(argv)
    counts = (arguments.small, arguments.large)
    if min(counts) < 0 or not any(counts):
        parser.error("ask for at least one service, and for no negative number")
    fitting: list[Performance] = []
    unseen: list[Performance] = []
    for large, count in zip((False, True), counts):
        references = exact_references(large)
        unseen += islice(references, count)
        fitting += islice(references, count)
    sets = {"neutral": NEUTRAL, "shipped": SHIPPED, "refitted": fit(fitting)}
    print(f"{'':10}", *(f"{name:>13}" for name in Constants._fields))
    for name, constants in sets.items():
        print(f"{name:10}", *(f"{value:13.3f}" for value in constants))
    report("Seen by the fit, against the exact model", fitting, sets)
    report("Not seen, against the exact model", unseen, sets)
    if not arguments.no_simulation:
        report("Not seen, 28-140 units, against the simulator", list(simulated_references()), sets)


if __name__ == "__main__":
    main()
