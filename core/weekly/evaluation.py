"""The one way from a service to its figures by the hypercube model."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..errors import ModelError, OverloadError
from ..hypercube import steady_state
from ..hypercube.approximate.model import can_approximate
from ..hypercube.measures import measure
from ..hypercube.solution import Solution
from ..hypercube.steady_state import AUTO_SECONDS, approximation_note, is_last_resort, solve
from ..input_checks import check_system
from ..performance import Performance
from ..progress import SILENT, Progress
from ..system import System
from ..week.week import at_own_sites
from .groups import FULL, Detail, Hours, check_rosters
from .joining import by_atom
from .model import over_the_week, solved_groups


class Assessment(NamedTuple):
    performance: Performance
    solutions: Sequence[Solution]  # to start from, for the same fleet in a similar placement


def evaluate(system: System, method: str = "auto", *, progress: Progress = SILENT) -> Performance:
    check_system(system)
    check_rosters(system)
    performance = assess(system, method, progress=progress).performance
    if performance.method == "approximate":
        performance = replace(performance, notes=(approximation_note(method), *performance.notes))
    progress.update(1.0)
    return performance


def assess(
    system: System,
    method: str,
    detail: Detail = FULL,
    *,
    start: Sequence[Solution] = (),
    progress: Progress = SILENT,
) -> Assessment:
    """Of a system that has been checked. `start` only saves time."""
    fine = _fine(system)
    if fine.week is None:
        solutions = [solve(fine, method, start=start[0] if start else None, progress=progress)]
        return Assessment(by_atom(system, measure(fine, solutions[0])), solutions)
    hours = Hours(fine, fine.week, detail)
    states = [group.system for group in hours.all_groups]
    chosen = steady_state.choose_method(states) if method == "auto" else method
    # A queue may turn out longer than its estimate.
    seconds = AUTO_SECONDS if method == "auto" and can_approximate(fine) else math.inf
    try:
        solved = solved_groups(hours, chosen, start, progress, seconds)
    except ModelError as error:
        other = "approximate" if chosen == "exact" else "exact"
        may_stand_in = can_approximate(fine) if chosen == "exact" else is_last_resort(states)
        if method != "auto" or isinstance(error, OverloadError) or not may_stand_in:
            raise
        solved = solved_groups(hours, other, start, progress)
    performance = by_atom(system, over_the_week(hours, solved))
    return Assessment(performance, [each.solution for each in solved])


def choose_method(system: System, seconds: float = AUTO_SECONDS) -> str:
    """Exact if that is estimated to take at most so long, or if nothing else will do."""
    if seconds <= 0 and can_approximate(system):
        return "approximate"
    fine = _fine(system)
    groups = Hours(fine, fine.week, FULL).all_groups if fine.week else ()
    return steady_state.choose_method([group.system for group in groups] or [fine], seconds)


def _fine(system: System) -> System:
    return at_own_sites(system).fine if system.cells_in_use or system.week else system
