"""The integer solver's side of the work: plans and bounds, found while the search goes on."""

from __future__ import annotations

import math
import threading
import time
from collections import deque
from collections.abc import Iterator
from itertools import takewhile
from typing import Any

import numpy as np

from ...arrays import Ints
from ..aims import Nearest
from ..common_problem import Problem
from .branching import Branching
from .formulation import Formulation, entries, pieces
from .process import Solver
from .program import Program
from .quick_bounds import quick_bounds

_TOLERANCE = 1e-7  # of a value: the solver's own precision
_SCALED_TO = 1e5  # so that the solver's absolute tolerances do not matter
_SMALL_ENTRIES = 6000  # ties are broken exactly, and no linear bound is needed first
_MOST_ENTRIES = 4_000_000  # about 2 GB in the solver
_ENTRIES_A_SECOND = 20_000  # with less time than this gives, it would not even find a bound
_TIE_SECONDS = 2.0
_SOLVERS_SHARE = 0.3  # of the time for a piece that our own branching does not finish


def tolerance(problem: Problem, value: float) -> float:
    return _TOLERANCE * abs(value) + 1e-10 * problem.scale


class Proof(threading.Thread):
    def __init__(
        self, problem: Problem, solver: Solver, seconds: float, ties: bool, known: float
    ) -> None:
        super().__init__(daemon=True)
        self._problem, self._solver = problem, solver
        self._deadline = time.monotonic() + seconds
        self._halt = threading.Event()
        self._entries = entries(problem)
        self.breaks_ties = ties and self._entries <= _SMALL_ENTRIES
        # Pieces feel a limit on the bases only if it is below their number of units.
        is_felt = any(group.size > (problem.max_bases or math.inf) for group in problem.groups)
        self._has_loose_bound = known < math.inf and not is_felt
        self.bound = math.inf  # minus infinity if no plan is feasible
        self.plans: deque[dict[int, Ints]] = deque()  # each the counts of some groups
        self.incumbent: Ints | None = None  # the search's best feasible plan
        self.incumbent_value = -math.inf
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            if self._entries > _SMALL_ENTRIES and not self._has_loose_bound:
                for bound in takewhile(lambda _: self._left, quick_bounds(self._problem)):
                    self.bound = min(self.bound, bound)
                self._solve_pieces(pieces(self._problem))
            affordable = min(_MOST_ENTRIES, max(_ENTRIES_A_SECOND * self._left, _SMALL_ENTRIES))
            if self._entries <= affordable and not self._settled():
                self._solve_whole()
        except MemoryError:
            pass  # the bound so far stands
        except Exception as error:
            self.error = error

    def finish(self) -> None:
        self._halt.set()
        self._solver.interrupt()
        if self.is_alive():
            self.join()
        if self.error is not None:
            raise self.error

    @property
    def _left(self) -> float:
        return 0.0 if self._halt.is_set() else max(self._deadline - time.monotonic(), 0.0)

    def _settled(self) -> bool:
        return not self._left or self._meets(self.incumbent_value, self.bound)

    def _meets(self, value: float, bound: float) -> bool:
        return bound == -math.inf or (
            value > -math.inf and bound <= value + tolerance(self._problem, value)
        )

    def _solve_pieces(self, parts: list[list[int]]) -> None:
        """Linear bounds for all first, since those are quick; then integer ones."""
        problem = self._problem
        dominance: dict[Any, Any] = {}
        forms, bounds = [], []
        for groups in parts:
            if not self._left or self._entries > _MOST_ENTRIES * len(parts):
                return
            forms.append(Formulation(problem, groups, dominance))
            ceiling = sum(aim.ceiling for aim in forms[-1].aims)
            bounds.append(min(self._solve(forms[-1], self._left, linear=True), ceiling))
        self.bound = min(self.bound, sum(bounds))
        coupled = problem.max_bases is not None or problem.pays_to_relocate
        # Where the whole program may do better, it gets some of the time.
        share = 0.3 if coupled else 0.7 if isinstance(problem.aims[0], Nearest) else 1.0
        end = time.monotonic() + share * self._left
        for _ in range(2):
            unproven = [at for at, form in enumerate(forms) if not self._is_best(form, bounds[at])]
            for done, at in enumerate(unproven):
                left = end - time.monotonic()
                if self._settled() or left < 0.2:
                    return
                seconds = min(left, 2 * left / (len(unproven) - done))
                for bound in self._tightening(forms[at], seconds):
                    bounds[at] = min(bounds[at], bound)
                    self.bound = min(self.bound, sum(bounds))
            if coupled or len(forms) == 1:
                return

    def _tightening(self, form: Formulation, seconds: float) -> Iterator[float]:
        """Bounds on a piece: by our own branching where that applies, and then by the solver."""
        end = time.monotonic() + seconds
        if (cover := form.cover) is not None:
            tree = Branching(cover, lambda own: self._run(own, self._left, linear=True)[0])
            handover = end - _SOLVERS_SHARE * seconds
            while tree.can_go_on and not self._settled() and time.monotonic() < handover:
                known = 0.0 if self.incumbent is None else form.value(self.incumbent)
                best = max(known, tree.value)
                tree.step(known, tolerance(self._problem, best) / 2)
                if tree.value > best:
                    self.plans.append(form.counts(tree.held))
                yield tree.bound
            if tree.is_done or self._settled():
                yield tree.bound
                return
        yield self._solve(form, min(end - time.monotonic(), self._left))

    def _is_best(self, form: Formulation, bound: float) -> bool:
        counts = self.incumbent
        return counts is not None and self._meets(form.value(counts), bound)

    def _solve_whole(self) -> None:
        form = Formulation(self._problem, range(len(self._problem.groups)))
        if self._entries > _SMALL_ENTRIES:
            self.bound = min(self.bound, self._solve(form, self._left, linear=True))
        if not self._settled():
            self.bound = min(self.bound, self._solve(form, self._left))
        if self.breaks_ties and math.isfinite(self.bound) and self._left:
            form.break_ties(self.bound)
            self._solve(form, min(self._left, _TIE_SECONDS), factor=1.0)

    def _solve(
        self, form: Formulation, seconds: float, *, linear: bool = False, factor: float = 0.0
    ) -> float:
        """The bound that the solver proves. Any plan that it finds goes to the search."""
        bound, values = self._run(form.program, seconds, linear=linear, factor=factor)
        if len(values):
            self.plans.append(form.counts(values))
        return bound

    def _run(
        self, program: Program, seconds: float, *, linear: bool, factor: float = 0.0
    ) -> tuple[float, Any]:
        if seconds <= 0:
            return math.inf, ()
        factor = factor or _SCALED_TO / self._problem.scale
        task = program.arrays()
        task["costs"] *= factor
        task["whole"] *= not linear
        # It overruns its limit a little, and an answer after the deadline is lost.
        reply = self._solver.solve(task, 0.9 * seconds, self._halt)
        if reply is None:
            return math.inf, ()
        least = float(reply["least"])
        return math.inf if np.isnan(least) else program.constant - least / factor, reply["values"]
