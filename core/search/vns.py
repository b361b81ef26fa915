"""The search itself: shake, descend, and keep what is better."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Ints
from ..errors import Cancelled
from ..planning.budget import Budget
from ..text import tr
from .estimate import ESTIMATED
from .guards import Guards
from .judge import Judge, Score, Trial
from .neighbours import Neighbourhood

_WIDEST_SHAKE = 5
# Moves tried in vain before a descent ends: right after a shake, later, and around the best.
_ADAPTING_PATIENCE, _PATIENCE, _THOROUGH_PATIENCE = 2, 5, 24
_FINALISTS = 40
_TRAVEL_SHARE = 0.3  # of the time, at most, for the descent that a search for coverage starts with
_FIRST_PULL, _PULL = 0.4, 0.1  # towards the calls, in the estimate of coverage
# A point beyond a limit weighs as so many percent of the cost.
_BREACH_WEIGHTS = (0.2, 1, 5, 25, 1000)
# A search ends early after so many shakes in vain, for each single move that there is.
_IDLE_SHAKES = {"basic": 1, "reduced": 20}


class Improvement(NamedTuple):
    seconds: float
    placements: int  # judged by then
    cost: float
    placement: Ints


class Search:
    def __init__(self, judge: Judge, budget: Budget) -> None:
        self.judge, self.budget, self.rules = judge, budget, judge.rules
        self.neighbourhood = Neighbourhood(judge, _PULL)
        self.rng = np.random.default_rng(budget.effort.seed)
        self.history: list[Improvement] = []
        self.iterations = 0
        self.best: Trial | None = None
        self.is_descending = True  # to the first placement that no single move improves
        self._cost_scale = 0.0
        self._leaders: dict[bytes, tuple[Score, Ints]] = {}
        self._dead_ends: set[bytes] = set()

    @property
    def finalists(self) -> list[Ints]:
        """The best placements seen, in order."""
        return [placement for _, placement in sorted(self._leaders.values(), key=lambda x: x[0])]

    def run(self, start: Ints) -> None:
        with suppress(Cancelled):
            current = self._try(start)
            descends = self.budget.effort.variant == "basic"
            if descends:
                current = self._settle(self._drawn_to_calls(current))
            else:
                self._price(current, _BREACH_WEIGHTS[-1])
            self.is_descending = self.budget.spent
            widest = min(_WIDEST_SHAKE, max(int((~self.rules.pinned).sum()), 1))
            idle, idle_limit = 0, self._idle_limit()
            while self._may_shake() and idle < idle_limit:
                width, record = 1 + idle % widest, self.best
                trial = self._shake(current, width, descends)
                improved = self._beats(trial.score, current.score)
                current = trial if improved else current
                if descends and (improved or width == widest):
                    current = self._settle(current)
                idle = idle + 1 if self.best is record else 0

    def polished(self, trial: Trial) -> Trial:
        """The best placement met in a thorough descent from this one."""
        self.best = trial
        self._settle(trial, _BREACH_WEIGHTS[2:])
        return self.best

    def _drawn_to_calls(self, trial: Trial) -> Trial:
        """Coverage alone leads to spread-out placements that no single move improves."""
        if "coverage" not in self.judge.objective.measures:
            return trial
        if self.rules.constraints.max_moves is None:
            nearest = self._try(self._nearest_to_calls(trial.placement), trial)
            trial = nearest if nearest.score.beats(trial.score) else trial
        usual = self.neighbourhood
        self.neighbourhood = Neighbourhood(self.judge, _FIRST_PULL)
        self._price(trial, _BREACH_WEIGHTS[0])
        trial = self._descend(trial)
        self.neighbourhood = usual
        return trial

    def _nearest_to_calls(self, start: Ints) -> Ints:
        """Where a descent for mean travel ends, which gathers units where they relieve others."""
        travel = replace(self.judge.objective, weights={"mean_travel": 1.0})
        judge = self.judge.aiming_at(travel, Guards())
        search = Search(judge, Budget(self.budget.part(_TRAVEL_SHARE).effort, judge.progress))
        found = search._descend(search._try(start))
        self.judge.count += judge.count
        return found.placement

    def _settle(self, trial: Trial, weights: Sequence[float] = _BREACH_WEIGHTS) -> Trial:
        """Descends thoroughly, and again at a higher price for as long as a limit is breached.

        A descent that may pass through breaches finds better placements within the limits.
        """
        for weight in weights:
            self._price(trial, weight)
            while (better := self._improve(trial, _THOROUGH_PATIENCE)) is not None:
                self._dead_ends.add(self.rules.key(trial.placement))
                trial = better
            self._dead_ends.add(self.rules.key(trial.placement))
            if trial.score.excess == 0:
                break
        return trial

    def _price(self, trial: Trial, weight: float) -> None:
        self._cost_scale = self._cost_scale or min(max(trial.score.cost, 0.01), 1e3)
        self.neighbourhood.reprice(weight * self._cost_scale)

    def _beats(self, score: Score, other: Score) -> bool:
        price = self.neighbourhood.breach_price
        return score.priced(price).beats(other.priced(price))

    def _idle_limit(self) -> int:
        """The estimate says little about workloads, so a search that minds them is given longer."""
        capped = self.rules.constraints.max_workload is not None
        guided = set(self.judge.objective.measures) <= set(ESTIMATED) and not capped
        per_move = _IDLE_SHAKES[self.budget.effort.variant] * (1 if guided else 8)
        return per_move * int(self.rules.allowed.sum())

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
        if not descends:
            return trial
        # The others adapt first. Otherwise the descent would mostly just undo the shake.
        shaken = placement != best.placement
        for _ in range(width + 1):
            better = self._improve(trial, _ADAPTING_PATIENCE, shaken)
            if better is None:
                break
            trial = better
        return self._descend(trial)

    def _descend(self, trial: Trial) -> Trial:
        """Ends early where an earlier descent has passed."""
        while (key := self.rules.key(trial.placement)) not in self._dead_ends:
            self._dead_ends.add(key)
            trial = self._improve(trial, _PATIENCE) or trial
        return trial

    def _improve(self, trial: Trial, patience: int, held: Bools | None = None) -> Trial | None:
        """A better neighbour, unless `patience` of them are tried in vain.

        A thorough descent counts only new ones, and so looks further each time it is run.
        """
        if self.budget.spent:
            return None
        best, tried = trial, 0
        for step in self.neighbourhood.ranked(trial, held):
            score = self.judge.recall(step.placement)
            tried += score is None or patience < _THOROUGH_PATIENCE
            if score is None or self._beats(score, best.score):
                neighbour = self._try(step.placement, trial)
                score = neighbour.score
                best = neighbour if self._beats(score, best.score) else best
            self.neighbourhood.learn(step, trial.score, score)
            found = best is not trial and self.budget.effort.improvement == "first"
            if found or tried >= patience or self.budget.spent:
                break
        return None if best is trial else best

    def _try(self, placement: Ints, near: Trial | None = None) -> Trial:
        trial = self.judge.trial(placement, near)
        self._leaders[self.rules.key(placement)] = (trial.score, placement)
        if len(self._leaders) > _FINALISTS:
            del self._leaders[max(self._leaders, key=lambda key: self._leaders[key][0])]
        if self.best is None or trial.score.beats(self.best.score):
            self.best = trial
            if trial.score.breach == trial.score.setback == 0:
                self.history.append(
                    Improvement(self.budget.elapsed, self.judge.count, trial.score.cost, placement)
                )
            self._report()
        return trial

    def _report(self) -> None:
        text = tr("Looking for a plan that keeps to the limits…")
        if self.history:
            value = self.judge.objective.text(self.history[-1].cost)
            text = tr("Best so far: {value}", value=value)
        self.budget.report(text, self.iterations)
