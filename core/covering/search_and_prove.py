"""Solves a problem both ways at once, and says how good the answer is known to be."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Ints
from ..planning.budget import Budget
from ..text import tr
from .common_problem import Problem
from .milp.process import Solver
from .milp.proof import Proof, tolerance
from .placement import Score
from .vns import Search

_OPENING_SHAKES = 20
_PAUSE_SHARE = 0.15  # of the time: the search waits so long for a quick proof
_MOST_PAUSE_SECONDS = 3.0
_POLL_SECONDS = 0.02
_SHAKES_A_MOVE = 20  # so many fruitless shakes for each possible move end the search
# The search rests while the solver closes a gap this small, after so many shakes a group in vain.
_SMALL_GAP, _STALLED_SHAKES = 0.02, 100


class Timing(NamedTuple):
    """By the budget's clock."""

    found: float  # when the plan's value was first reached
    proven: float  # when no better one was known to exist; NaN if never


@dataclass(frozen=True, eq=False)
class Outcome:
    counts: Ints
    score: Score
    bound: float  # on the value: infinite if unknown, minus infinity if no plan is feasible
    timing: Timing

    @property
    def feasible(self) -> bool:
        return self.score.breaches == 0


def solve(
    problem: Problem,
    budget: Budget,
    solver: Solver | None,
    starts: Sequence[Ints] = (),
    *,
    ties: bool = True,
    bound: float = math.inf,
    patience: float = math.inf,
) -> Outcome:
    """Without `ties`, the first plan proven best will do.

    `bound` is one already known, and `patience` the fruitless shakes after which to stop.
    """
    proof = None
    if solver is not None and solver.available:
        proof = Proof(problem, solver, budget.left, ties, bound)
        proof.start()
    try:
        empty = np.zeros((len(problem.groups), problem.sites), dtype=int)
        search = Search(problem, budget, starts[0] if starts else empty)
        for start in starts[1:]:
            search.offer(start)
        race = _Race(search, proof, budget, bound, patience)
        race.run(ties)
    finally:
        if proof is not None:
            proof.finish()
    race.exchange()
    timing = Timing(search.found_at, race.proven_at)
    return Outcome(search.best.counts, search.score, race.bound, timing)


class _Race:
    def __init__(
        self, search: Search, proof: Proof | None, budget: Budget, bound: float, patience: float
    ) -> None:
        self._search, self._proof, self._budget, self._known = search, proof, budget, bound
        moves = sum(g.size * int(g.allowed.sum() - 1) for g in search.problem.groups)
        self._patience = min(_SHAKES_A_MOVE * moves, patience)
        self._met_at = math.nan

    @property
    def proven_at(self) -> float:
        return self._met_at if self._met() else math.nan

    @property
    def bound(self) -> float:
        """The value itself once it is proven best."""
        problem, score = self._search.problem, self._search.score
        bound = min(self._known, self._proof.bound if self._proof else math.inf)
        if score.breaches:
            return bound
        margin = tolerance(problem, score.value)
        if bound < score.value - 10 * margin:  # the solver erred, so its word counts for nothing
            bound = math.inf
        if problem.unit_cost and math.isfinite(bound):
            bound = math.floor(bound + 1e-6)
        if min(bound, problem.ceiling) <= score.value + margin:
            return score.value
        return bound if bound == math.inf else min(bound, problem.ceiling)

    def run(self, ties: bool) -> None:
        search, budget, proof = self._search, self._budget, self._proof
        while search.shakes < _OPENING_SHAKES and self._searching() and (ties or not self._met()):
            search.shake()
        if not ties and self._met():
            return
        pause = min(_PAUSE_SHARE * budget.left, _MOST_PAUSE_SECONDS)
        self._wait(pause)
        self.exchange()
        while self._searching() and not self._met():
            budget.report(tr("Searching and proving"), search.shakes)
            if self._may_rest():
                self._wait(_POLL_SECONDS)
            else:
                search.shake()
            self.exchange()
        if proof is not None:
            self._wait(budget.left)
            self.exchange()
        if ties and len(search.problem.groups) > 1 and not (proof and proof.breaks_ties):
            self._tidy()

    def exchange(self) -> None:
        """Gives the search the solver's plans, and the solver the search's best."""
        search, proof = self._search, self._proof
        if proof is None:
            return
        while proof.plans:
            search.offer_part(proof.plans.popleft())
        self._show_best()

    def _show_best(self) -> None:
        search, proof = self._search, self._proof
        if proof is not None and not search.score.breaches and not proof.breaks_ties:
            proof.incumbent, proof.incumbent_value = search.best.counts, search.score.value

    def _tidy(self) -> None:
        """Once the value is settled, a little more search may save bases and relocations."""
        search, budget = self._search, self._budget.part(0.1)
        search.fruitless = 0
        while search.fruitless < 10 * len(search.problem.groups) and self._searching():
            if budget.spent:
                break
            search.shake()

    def _searching(self) -> bool:
        search, most = self._search, self._budget.effort.iterations
        if self._budget.spent or search.fruitless > self._patience:
            return False
        return most is None or search.shakes < most

    def _may_rest(self) -> bool:
        """Shakes that find nothing only take the processor from the proof."""
        search, proof = self._search, self._proof
        if proof is None or not proof.is_alive() or not self._budget.timed:
            return False
        enough = max(_STALLED_SHAKES * len(search.problem.groups), search.found_after)
        is_near = self.bound - search.score.value < _SMALL_GAP * abs(search.score.value)
        return is_near and not search.score.breaches and search.shakes - search.found_after > enough

    def _met(self) -> bool:
        score = self._search.score
        is_met = self.bound == (-math.inf if score.breaches else score.value)
        if is_met and math.isnan(self._met_at):
            self._met_at = self._budget.effort.clock()
        return is_met

    def _wait(self, seconds: float) -> None:
        proof, deadline = self._proof, time.monotonic() + seconds
        self._show_best()
        while proof is not None and proof.is_alive() and time.monotonic() < deadline:
            if self._budget.progress.cancelled:
                return
            self._budget.report(tr("Searching and proving"))
            if not proof.breaks_ties:
                self.exchange()
                if self._met():
                    return
            proof.join(_POLL_SECONDS)
