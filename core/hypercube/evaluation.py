"""Evaluates a service with the exact hypercube model or its approximation."""

from __future__ import annotations

import math
from dataclasses import replace

from ..errors import InputError, ModelError, OverloadError
from ..performance import Performance
from ..progress import SILENT, Progress
from ..system import System
from ..text import number, tr
from ..validation import check_system
from .approximate.model import approximate, can_approximate
from .calibration import Calibration
from .exact.model import ExactModel
from .exact.size import exact_size
from .measures import measure
from .solution import Solution
from .trips import Trips

METHODS = ("auto", "exact", "approximate")
_AUTO_SECONDS = 3.0
_AUTO_BYTES = 1e9
_MOST_STATES_SHOWN = 10**15


def evaluate(
    system: System,
    method: str = "auto",
    *,
    threshold: float | None = None,
    progress: Progress = SILENT,
) -> Performance:
    """How the service performs in the long run.

    `method` is "exact", "approximate", or "auto" for the exact model when it is quick.
    `threshold`, in minutes, replaces the response standard of every call type.
    """
    if threshold is not None and not 0 < threshold < math.inf:
        raise InputError(tr("The response standard must be a number of minutes above zero."))
    system = system.with_standard(threshold)
    check_system(system)
    solution = solve(system, method, progress=progress)
    if solution.method == "approximate":
        solution = replace(solution, notes=(_approximation_note(method), *solution.notes))
    performance = measure(system, solution)
    progress.update(1.0)
    return performance


def choose_method(system: System, seconds: float = _AUTO_SECONDS) -> str:
    """Exact if that is estimated to take at most so long, or if nothing else will do."""
    if not can_approximate(system):
        return "exact"
    size = exact_size(system)
    quick = size.seconds <= seconds and size.bytes <= _AUTO_BYTES
    return "exact" if quick else "approximate"


def solve(
    system: System, method: str, *, start: Solution | None = None, progress: Progress = SILENT
) -> Solution:
    """The calibrated steady state of a system that has been checked.

    `start` is the solution for the same fleet in a similar placement, and only saves time.
    """
    if method not in METHODS:
        raise InputError(
            tr(
                "There is no method “{method}”. Use one of: {methods}.",
                method=method,
                methods=", ".join(METHODS),
            )
        )
    calibration = Calibration(Trips(system))
    if (choose_method(system) if method == "auto" else method) == "exact":
        try:
            return _solve_exactly(calibration, progress)
        except ModelError as error:
            # An unlimited queue may turn out longer than its estimate.
            if method == "exact" or isinstance(error, OverloadError) or not can_approximate(system):
                raise
    return approximate(calibration, start, progress)


def _solve_exactly(calibration: Calibration, progress: Progress) -> Solution:
    system = calibration.trips.system
    if not can_approximate(system) and math.isinf(exact_size(system).bytes):
        raise ModelError(
            tr(
                "This service has {count} states or more, which the exact model cannot hold. The "
                "approximation cannot represent calls that need several units or that come to the "
                "base. Use the simulation.",
                count=number(min(exact_size(system).states, _MOST_STATES_SHOWN)),
            )
        )
    minutes = calibration.first_minutes()
    calibration.check_load(minutes)
    if calibration.active and system.queue_capacity is None:
        # The model sizes its queue by the service rates, and the measured ones may be far off.
        rates = (60 / minutes).round(9).tolist()
        units = tuple(replace(u, service_rate=rate) for u, rate in zip(system.units, rates))
        system = replace(system, units=units)
    return calibration.settle(ExactModel(system, progress).solve, minutes, progress)


def _approximation_note(asked: str) -> str:
    if asked == "auto":
        return tr(
            "These figures are approximate, because the exact model would take too long for this "
            "service. Confirm close comparisons with the simulation."
        )
    return tr(
        "These figures are approximate. Confirm close comparisons with the exact model or the "
        "simulation."
    )
