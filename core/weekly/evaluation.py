"""The one way from a service to its figures by the hypercube model, or failing that simulated."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ..errors import ModelError, OverloadError
from ..hypercube import steady_state
from ..hypercube.exact.size import too_slow
from ..hypercube.measures import measure
from ..hypercube.solution import Solution
from ..hypercube.steady_state import (
    AUTO_SECONDS,
    LAST_RESORT_SECONDS,
    approximation_note,
    check_method,
    solve,
)
from ..input_checks import check_system
from ..notes import Note
from ..performance import Performance
from ..progress import SILENT, Progress
from ..system import System
from ..text import number, tr
from ..week.week import at_own_sites
from . import stand_in
from .groups import FULL, Detail, Hours, check_rosters
from .joining import by_atom
from .model import over_the_week, solved_groups
from .soundness import reason_to_simulate
from .time_limit import within

# An exact solve may take so many times its estimate, so that other work changes no figure.
_BUSY_MACHINE = 6


class Assessment(NamedTuple):
    performance: Performance
    solutions: Sequence[Solution]  # to start from, for the same fleet in a similar placement


def evaluate(
    system: System,
    method: str = "auto",
    *,
    seconds: float | None = None,
    inputs: stand_in.Inputs | None = None,
    progress: Progress = SILENT,
) -> Performance:
    """With "auto", the simulator stands in where no model is sound, if `seconds` allow.

    A service with move-up is simulated in full, whatever the method and the time: from
    `inputs`, if a study knows more of it than the system does.
    """
    end = time.monotonic() + (math.inf if seconds is None else seconds)
    check_system(system)
    check_rosters(system)
    if system.move_up is not None:
        check_method(method)
        return stand_in.played(system, inputs, progress)
    found: Performance | ModelError
    try:
        found = assess(system, method, seconds=seconds, progress=progress).performance
    except ModelError as error:
        found = error
    if method == "auto" and (reason := reason_to_simulate(found)):
        found = _simulated(system, found, reason, end - time.monotonic(), progress)
    if isinstance(found, ModelError):
        raise found
    if found.method == "approximate":
        found = replace(found, notes=(approximation_note(method), *found.notes))
    progress.update(1.0)
    return found


def assess(
    system: System,
    method: str,
    detail: Detail = FULL,
    *,
    start: Sequence[Solution] = (),
    seconds: float | None = None,
    progress: Progress = SILENT,
) -> Assessment:
    """Of a system that has been checked. It takes no notice of move-up. `start` only saves time.

    The exact model gives up after `seconds`; the approximation always finishes.
    """
    check_method(method)
    model, allowed = _Model(system, detail), math.inf if seconds is None else seconds
    if method == "approximate":
        return model.assessed(method, start, progress)
    if method == "auto":
        return _either_way(model, start, allowed, progress)
    if allowed < math.inf and allowed < steady_state.exact_seconds(model.states) < math.inf:
        raise too_slow(allowed)
    return model.exactly(allowed, allowed, progress)


def choose_method(system: System, seconds: float = AUTO_SECONDS) -> str:
    """Exact if that is estimated to take at most so long."""
    if seconds <= 0:
        return "approximate"
    return steady_state.choose_method(_Model(system, FULL).states, seconds)


class _Model:
    """A service as one steady state, or as a week of them."""

    def __init__(self, system: System, detail: Detail) -> None:
        self._system = system
        self._fine = _fine(system)
        week = self._fine.week
        self._hours = None if week is None else Hours(self._fine, week, detail)
        groups = self._hours.all_groups if self._hours else ()
        self.states = [group.system for group in groups] or [self._fine]

    def assessed(
        self, method: str, start: Sequence[Solution], progress: Progress, seconds: float = math.inf
    ) -> Assessment:
        if self._hours is None:
            near = start[0] if start else None
            solutions = [solve(self._fine, method, start=near, seconds=seconds, progress=progress)]
            performance = measure(self._fine, solutions[0])
        else:
            solved = solved_groups(self._hours, method, start, progress, seconds)
            solutions = [each.solution for each in solved]
            performance = over_the_week(self._hours, solved)
        return Assessment(by_atom(self._system, performance), solutions)

    def exactly(self, estimated: float, by_the_clock: float, progress: Progress) -> Assessment:
        """Within so many seconds: by the estimate for any one chain, and really."""
        with within(by_the_clock, progress) as timed:
            return self.assessed("exact", (), timed, estimated)


def _either_way(
    model: _Model, start: Sequence[Solution], seconds: float, progress: Progress
) -> Assessment:
    """Each method stands in where the other fails."""
    end = time.monotonic() + seconds
    if steady_state.choose_method(model.states, min(seconds, AUTO_SECONDS)) == "exact":
        try:
            # A queue may turn out longer than its estimate.
            slowed = _BUSY_MACHINE * steady_state.exact_seconds(model.states)
            return model.exactly(min(seconds, 2 * AUTO_SECONDS), max(seconds, slowed), progress)
        except OverloadError:
            raise
        except ModelError:
            pass
    try:
        return model.assessed("approximate", start, progress)
    except ModelError as error:
        left = end - time.monotonic()
        is_worth_it = steady_state.exact_seconds(model.states) <= min(left, LAST_RESORT_SECONDS)
        if isinstance(error, OverloadError) or not is_worth_it:
            raise
    return model.exactly(left, left, progress)


def _simulated(
    system: System,
    modelled: Performance | ModelError,
    reason: str,
    seconds: float,
    progress: Progress,
) -> Performance | ModelError:
    """What the model gave, if the simulator has no better answer in this time."""
    fine, calls = _fine(system), stand_in.calls_within(system, seconds)
    if not calls:
        return modelled
    progress.update(0, tr("Simulating"))
    try:
        with within(seconds, progress) as timed:
            outcome = stand_in.simulate(fine, calls, timed)
    except OverloadError as error:
        return modelled if isinstance(modelled, OverloadError) else error
    except ModelError:
        return modelled
    if isinstance(modelled, OverloadError) and not outcome.has_settled:
        return modelled
    found = by_atom(system, stand_in.as_a_model(fine, outcome))
    chance = Note(
        tr(
            "The simulation had {count} calls, so its figures vary by chance, most of all "
            "in small areas.",
            count=number(round(outcome.calls, -3)),
        ),
        tr("Compare close plans with a longer simulation."),
    )
    return replace(found, notes=(reason, chance, *found.notes))


def _fine(system: System) -> System:
    return at_own_sites(system).fine if system.cells_in_use or system.week else system
