"""Solves one steady state with the exact hypercube model or its approximation."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ..dispatch.second_choices import second_choice_shares
from ..errors import InputError
from ..notes import routine
from ..progress import SILENT, Progress
from ..system import System
from ..text import tr
from .approximate.model import approximate
from .exact.model import ExactModel
from .exact.second_choices import with_second_choices
from .exact.size import exact_size
from .service_times import Calibration
from .solution import Solution
from .trips import Trips

METHODS = ("auto", "exact", "approximate")
AUTO_SECONDS = 3.0
_AUTO_BYTES = 1e9
LAST_RESORT_SECONDS = 20.0


def choose_method(systems: Sequence[System], seconds: float = AUTO_SECONDS) -> str:
    """Exact if solving them all should take at most so long."""
    if any(second_choice_shares(system).any() for system in systems):
        return "approximate"
    for size in map(exact_size, systems):
        seconds -= size.seconds
        if not (seconds >= 0 and size.bytes <= _AUTO_BYTES):
            return "approximate"
    return "exact"


def exact_seconds(systems: Sequence[System]) -> float:
    return sum(exact_size(system).seconds for system in systems)


def check_method(method: str) -> None:
    if method not in METHODS:
        raise InputError(
            tr(
                "There is no method “{method}”. Use one of: {methods}.",
                method=method,
                methods=", ".join(METHODS),
            )
        )


def solve(
    system: System,
    method: str,
    *,
    start: Solution | None = None,
    seconds: float = math.inf,
    progress: Progress = SILENT,
) -> Solution:
    """The calibrated steady state of a system that has been checked.

    `start` is the solution for the same fleet in a similar placement, and only saves time. The
    exact model refuses a chain that turns out to need more than `seconds`.
    """
    calibration = Calibration(Trips(system))
    if method == "approximate":
        return approximate(calibration, start, progress)
    return _solve_exactly(calibration, progress, seconds)


def _solve_exactly(calibration: Calibration, progress: Progress, seconds: float) -> Solution:
    system = calibration.trips.system
    minutes = calibration.first_minutes()
    calibration.check_load(minutes)
    if calibration.active and system.queue_capacity is None:
        # The model sizes its queue by the service rates, and the measured ones may be far off.
        rates = (60 / minutes).round(9).tolist()
        units = tuple(replace(u, service_rate=rate) for u, rate in zip(system.units, rates))
        system = replace(system, units=units)
    model, trips = ExactModel(system, progress, seconds), calibration.trips
    return calibration.settle(
        lambda rates: with_second_choices(trips, model.solve(rates)), minutes, progress
    )


def approximation_note(asked: str) -> str:
    if asked == "auto":
        return routine(
            tr(
                "These figures are approximate, because the exact model would take too long "
                "for this service or cannot follow its rules."
            ),
            tr("Confirm close comparisons with the simulation."),
        )
    return routine(
        tr("These figures are approximate."),
        tr("Confirm close comparisons with the exact model or the simulation."),
    )
