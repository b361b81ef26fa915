"""The search itself: shake, descend, and keep what is better."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..arrays import Ints
from ..errors import Cancelled
from ..text import tr
from .budget import Budget
from .judge import Judge, Score, Trial
from .neighbours import Neighbourhood
from .wording import objective_text

_WIDEST_SHAKE = 5
_PATIENCE = 6  # moves that a descent tries in vain before it ends
_THOROUGH_PATIENCE = 30  # the same, around the best placement so far
_FINALISTS = 40
_IDLE_SHAKES_PER_MOVE = 4


class Improvement(NamedTuple):
    seconds: float
    placements: int  # judged by then
    cost: float
    placement: Ints


class Search:
    def __init__(self, judge: Judge, budget: Budget) -> None:
        self.judge, self.budget, self.rules = judge, budget, judge.rules
        self.neighbourhood = Neighbourhood(judge.rules, judge.objective)
        self.rng = np.random.default_rng(budget.effort.seed)
        self.history: list[Improvement] = []
        self.iterations = 0
        self._best: Trial | None = None
        self._leaders: dict[bytes, tuple[Score, Ints]] = {}
        self._dead_ends: set[bytes] = set()

    @property
    def finalists(self) -> list[Ints]:
        """The best placements seen, in order."""
        return [placement for _, placement in sorted(self._leaders.values(), key=lambda x: x[0])]

    def run(self, start: Ints) -> None:
        with suppress(Cancelled):
            best = self._try(start)
            descends = self.budget.effort.variant == "basic"
            if descends:
                best = self.polish(best)
            widest = min(_WIDEST_SHAKE, max(int((~self.rules.pinned).sum()), 1))
            idle_limit = _IDLE_SHAKES_PER_MOVE * self.rules.allowed.sum() * (1 if descends else 5)
            idle = 0
            while self._may_shake() and idle < idle_limit:
                width = 1 + idle % widest
                trial = self._shake(best, width, descends)
                if descends and (trial.score.beats(best.score) or width == widest):
                    trial = self.polish(trial if trial.score.beats(best.score) else best)
                best, idle = (trial, 0) if trial.score.beats(best.score) else (best, idle + 1)

    def polish(self, trial: Trial) -> Trial:
        """One thorough descent."""
        return self._descend(trial, _THOROUGH_PATIENCE)

    def _may_shake(self) -> bool:
        most = self.budget.effort.iterations
        return not self.budget.spent and (most is None or self.iterations < most)

    def _shake(self, best: Trial, width: int, descends: bool) -> Trial:
        self.iterations += 1
        self._report()
        placement = self.neighbourhood.shaken(best.placement, width, self.rng)
        key = self.rules.key(placement)
        if key in self._dead_ends or (not descends and key in self.judge.known):
            return best
        trial = self._try(placement, best)
        return self._descend(trial, _PATIENCE) if descends else trial

    def _descend(self, trial: Trial, patience: int) -> Trial:
        while not self.budget.spent:
            self._dead_ends.add(self.rules.key(trial.placement))
            better = self._improve(trial, patience)
            if better is None:
                break
            trial = better
            if patience == _PATIENCE and self.rules.key(trial.placement) in self._dead_ends:
                break
        return trial

    def _improve(self, trial: Trial, patience: int) -> Trial | None:
        """Only a thorough descent looks past the moves whose scores it already knows."""
        best, tried = trial, 0
        for step in self.neighbourhood.ranked(trial):
            score = self.judge.recall(step.placement)
            tried += score is None or patience == _PATIENCE
            if score is None or score.beats(best.score):
                neighbour = self._try(step.placement, trial)
                score = neighbour.score
                best = neighbour if score.beats(best.score) else best
            self.neighbourhood.learn(step, score.cost - trial.score.cost)
            found = best is not trial and self.budget.effort.improvement == "first"
            if found or tried >= patience or self.budget.spent:
                break
        return None if best is trial else best

    def _try(self, placement: Ints, near: Trial | None = None) -> Trial:
        trial = self.judge.trial(placement, near)
        self._leaders[self.rules.key(placement)] = (trial.score, placement)
        if len(self._leaders) > _FINALISTS:
            del self._leaders[max(self._leaders, key=lambda key: self._leaders[key][0])]
        if self._best is None or trial.score.beats(self._best.score):
            self._best = trial
            if trial.score.breach == 0:
                self.history.append(
                    Improvement(self.budget.elapsed, self.judge.count, trial.score.cost, placement)
                )
            self._report()
        return trial

    def _report(self) -> None:
        text = tr("Looking for a placement within the constraints…")
        if self.history:
            value = objective_text(self.judge.objective, self.history[-1].cost)
            text = tr("Best so far: {value}", value=value)
        self.budget.report(text, self.iterations)
