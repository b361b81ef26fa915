"""Scores placements with the hypercube model, and remembers the scores."""

from __future__ import annotations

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
from ..weekly.evaluation import assess, choose_method
from ..weekly.groups import FULL, ROUGH, Detail
from .objective import Objective, unlisted_cells

# Smaller gains are within what the solvers leave unsettled.
_NOISE = 1e-6
_ALWAYS_EXACT_UNITS = 5


class Score(NamedTuple):
    breach: float  # of the workload cap, plus the share of calls newly left with no listed unit
    cost: float

    def priced(self, breach_price: float) -> Score:
        """With the breach turned into a cost."""
        return Score(0.0, self.cost + breach_price * self.breach)

    def beats(self, other: Score) -> bool:
        if self.breach != other.breach:
            return self.breach < other.breach * (1 - _NOISE)
        return self.cost < other.cost * (1 - _NOISE) - 1e-12


UNSOLVABLE = Score(math.inf, math.inf)


@dataclass(frozen=True, eq=False)
class Trial:
    placement: Ints
    score: Score
    performance: Performance | None = None  # None if the fleet cannot keep up with the calls
    solutions: Sequence[Solution] = ()


class Judge:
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
        self._system = rules.system
        if self.detail != FULL and "coverage" not in objective.measures:
            kinds = (replace(kind, standard_minutes=None) for kind in rules.system.call_types)
            self._system = replace(rules.system, call_types=tuple(kinds))  # spares working it out
        self.unlisted_limit = 1.0
        self.known: dict[bytes, Score] = {}
        self.count = 0

    def anchor(self, start: Performance) -> None:
        """Mixes count relative to the start, and no more calls than there may lack a unit."""
        self.objective = self.objective.relative_to(start)
        self.unlisted_limit = unlisted_share(start)

    def using(self, method: str, progress: Progress, detail: Detail = FULL) -> Judge:
        """A fresh judge with the same aims."""
        judge = Judge(self.rules, self.objective, method, progress, detail)
        judge.unlisted_limit = self.unlisted_limit
        return judge

    def aiming_at(self, objective: Objective) -> Judge:
        """A fresh judge with the same method."""
        judge = Judge(self.rules, objective, self.method, self.progress, self.detail)
        judge.unlisted_limit = self.unlisted_limit
        return judge

    def agrees_with(self, other: Judge) -> bool:
        return (self.method, self.detail) == (other.method, other.detail)

    def recall(self, placement: Ints) -> Score | None:
        return self.known.get(self.rules.key(placement))

    def trial(self, placement: Ints, near: Trial | None = None) -> Trial:
        system = self._system.placed(placement)
        self.count += 1
        try:
            start = near.solutions if near else ()
            found = assess(system, self.method, self.detail, start=start, progress=self.progress)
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
        return Score(breach, cost) if math.isfinite(cost) else UNSOLVABLE


def quick_detail(rules: Rules, objective: Objective) -> Detail:
    """How closely it follows the week."""
    minds_workloads = "workload_balance" in objective.measures or rules.constraints.max_workload
    # Mean times, unlike coverage, are about the same on the mean roads.
    road_step = ROUGH.road_step if "coverage" in objective.measures else math.inf
    return ROUGH._replace(road_step=road_step, follows_backlog=bool(minds_workloads))


def quick_method(system: System, final_method: str) -> str:
    """The method that judges the thousands of placements on the way."""
    is_tiny = len(system.units) <= _ALWAYS_EXACT_UNITS and system.week is None
    if final_method == "approximate" or is_tiny:
        return final_method
    return choose_method(system, seconds=0.0)


def unlisted_share(performance: Performance) -> float:
    rates = performance.fine.system.rates
    return float(rates[unlisted_cells(performance.fine)].sum() / rates.sum())
