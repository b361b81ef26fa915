"""Scores placements with the hypercube model, and remembers the scores."""

from __future__ import annotations

import copy
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Ints
from ..errors import ModelError
from ..hypercube.solution import Solution
from ..performance import Performance
from ..planning.constraints import Rules
from ..progress import SILENT, Progress
from ..system import System
from ..weekly.evaluation import Assessment, assess, choose_method, evaluate
from ..weekly.groups import FULL, ROUGH, Detail
from .guards import Guards, total_excess
from .objective import Objective, unlisted_cells

# Smaller gains are within what the solvers leave unsettled.
_NOISE = 1e-6
SETBACK_WEIGHT = 4.0  # so that a search does not buy a floor with a setback
_ALWAYS_EXACT_UNITS = 5
_ALWAYS_EXACT_SECONDS = 0.05


class Score(NamedTuple):
    """Each part counts only where those before it are equal."""

    breach: float  # of the workload cap, plus the share of calls newly left with no listed unit
    setback: float  # beyond the guards that keep today's figures
    shortfall: float  # below the floors
    cost: float

    @property
    def excess(self) -> float:
        return self.breach + self.setback + self.shortfall

    def priced(self, price: float) -> Score:
        """With the excess turned into a cost."""
        excess = self.breach + SETBACK_WEIGHT * self.setback + self.shortfall
        return Score(0.0, 0.0, 0.0, self.cost + price * excess)

    def beats(self, other: Score) -> bool:
        for own, others in zip(self[:-1], other[:-1]):
            if own < others * (1 - _NOISE) or others < own * (1 - _NOISE):
                return own < others
        return self.cost < other.cost * (1 - _NOISE) - 1e-12


UNSOLVABLE = Score(math.inf, math.inf, math.inf, math.inf)


@dataclass(frozen=True, eq=False)
class Trial:
    placement: Ints
    score: Score
    performance: Performance | None = None  # None if the fleet cannot keep up with the calls
    solutions: Sequence[Solution] = ()


class Judge:
    """The method "auto" is `evaluate`'s own, which may simulate."""

    def __init__(
        self,
        rules: Rules,
        objective: Objective,
        method: str,
        progress: Progress = SILENT,
        detail: Detail = FULL,
    ) -> None:
        self.rules, self.objective, self.method = rules, objective, method
        self.detail = detail if rules.system.week else FULL
        self.progress = progress.quiet()
        self.guards = Guards()
        self.unlisted_limit = 1.0
        self.seconds: float | None = None  # for one placement
        self.known: dict[bytes, Score] = {}
        self.count = 0
        self._solved: Trial | None = None  # where a search is about to start

    def anchor(self, start: Performance) -> None:
        """Mixes count relative to the start, and no more calls than there may lack a unit."""
        self.objective = self.objective.relative_to(start)
        self.unlisted_limit = unlisted_share(start)

    def using(self, method: str, progress: Progress, detail: Detail = FULL) -> Judge:
        """A fresh judge with the same aims."""
        judge = self.aiming_at(self.objective, self.guards)
        judge.method, judge.progress = method, progress.quiet()
        judge.detail = detail if self.rules.system.week else FULL
        return judge

    def aiming_at(self, objective: Objective, guards: Guards) -> Judge:
        """A fresh judge with the same method."""
        judge = copy.copy(self)
        judge.objective, judge.guards, judge.known, judge.count = objective, guards, {}, 0
        judge._solved = None
        return judge

    def corrected(self, guards: Guards, true: Performance) -> Judge:
        """A fresh judge whose guards allow for its own error at that placement."""
        judge = self.aiming_at(self.objective, guards)
        there = judge.trial(true.system.unit_sites) if guards.limits else None
        if there and there.performance:
            judge = judge.aiming_at(self.objective, guards.as_seen(there.performance, true))
            judge._solved = there
        return judge

    def agrees_with(self, other: Judge) -> bool:
        return (self.method, self.detail) == (other.method, other.detail)

    def recall(self, placement: Ints) -> Score | None:
        return self.known.get(self.rules.key(placement))

    def trial(self, placement: Ints, near: Trial | None = None) -> Trial:
        self.count += 1
        try:
            found = self._assessed(placement, near)
            trial = Trial(placement, self.score(found.performance), *found)
        except ModelError:
            trial = Trial(placement, UNSOLVABLE)
        self.known[self.rules.key(placement)] = trial.score
        return trial

    def score(self, performance: Performance) -> Score:
        breach = max(unlisted_share(performance) - self.unlisted_limit - 1e-12, 0.0)
        cap = self.rules.constraints.max_workload
        if cap is not None:
            breach += float(np.maximum(performance.workload - cap, 0).sum())
        cost = self.objective.cost(performance)
        setback = total_excess(self.guards.kept, performance)
        shortfall = total_excess(self.guards.floors, performance)
        return Score(breach, setback, shortfall, cost) if math.isfinite(cost) else UNSOLVABLE

    @property
    def _system(self) -> System:
        """Without standards where that spares working coverage out."""
        minded = [*self.objective.measures, *(limit.measure.key for limit in self.guards.limits)]
        system = self.rules.system
        if self.detail == FULL or "coverage" in minded:
            return system
        kinds = tuple(replace(kind, standard_minutes=None) for kind in system.call_types)
        return replace(system, call_types=kinds)

    def _assessed(self, placement: Ints, near: Trial | None) -> Assessment:
        solved = self._solved
        if solved and solved.performance and np.array_equal(solved.placement, placement):
            return Assessment(solved.performance, solved.solutions)
        system = self._system.placed(placement)
        if self.method == "auto":
            return Assessment(evaluate(system, seconds=self.seconds, progress=self.progress), ())
        return assess(
            system,
            self.method,
            self.detail,
            start=near.solutions if near else (),
            seconds=self.seconds,
            progress=self.progress,
        )


def quick_detail(rules: Rules, objective: Objective) -> Detail:
    """How closely it follows the week."""
    minds_workloads = "workload_balance" in objective.measures or rules.constraints.max_workload
    # Mean times, unlike coverage, are about the same on the mean roads.
    road_step = ROUGH.road_step if "coverage" in objective.measures else math.inf
    return ROUGH._replace(road_step=road_step, follows_backlog=bool(minds_workloads))


def quick_method(system: System, final_method: str) -> str:
    """The method that judges the thousands of placements on the way."""
    is_tiny = len(system.units) <= _ALWAYS_EXACT_UNITS and system.week is None
    return choose_method(
        system, _ALWAYS_EXACT_SECONDS if is_tiny and final_method == "exact" else 0
    )


def unlisted_share(performance: Performance) -> float:
    rates = performance.fine.system.rates
    return float(rates[unlisted_cells(performance.fine)].sum() / rates.sum())
