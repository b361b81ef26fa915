"""Variable neighbourhood search for the covering problem."""

from __future__ import annotations

import numpy as np

from ..arrays import Ints
from ..planning.budget import Budget
from . import moves
from .aims import InReach
from .common_problem import Problem
from .placement import NOISE, Placement

_MOST_MOVES_IN_A_SHAKE = 8
_SHAKES_BEFORE_A_FRESH_START = 40
_MOST_STEPS = 1000  # of one group's descent, against rounding that might go round in a circle


class Search:
    def __init__(self, problem: Problem, budget: Budget, start: Ints) -> None:
        self.problem, self._budget = problem, budget
        self._rng = np.random.default_rng(budget.effort.seed)
        self._noise = NOISE * problem.scale
        self._free = [at for at, g in enumerate(problem.groups) if g.allowed.sum() > 1]
        # Where only several units together are worth anything, single moves see no slope.
        self._lumpy = any(isinstance(aim, InReach) and aim.lumpy.any() for aim in problem.aims)
        self.shakes = self.fruitless = self._stuck = 0
        self.best = self._current = self._completed(Placement(problem, start))
        self.score = self._current_score = self.best.score()
        # When the best value was first reached: by the budget's clock, and in shakes.
        self.found_at, self.found_after = budget.effort.clock(), 0

    def offer(self, counts: Ints) -> None:
        """A plan from elsewhere, which may lack units or break limits."""
        self._consider(self._completed(Placement(self.problem, counts)))

    def offer_part(self, rows: dict[int, Ints]) -> None:
        """Other counts for some groups of the best plan."""
        trial = self.best.copy()
        for group, row in rows.items():
            trial.put(group, row)
        if len(rows) == len(trial.counts):
            self._consider(self._completed(trial))
        elif trial.spare_bases >= 0:
            for group in rows:
                moves.fill(trial, group)
            self._descend(trial)
            self._consider(trial)

    def shake(self) -> None:
        self.shakes += 1
        self.fruitless += 1
        self._stuck += 1
        if not self._free:
            return
        trial, rng, problem = self._current.copy(), self._rng, self.problem
        group = self._free[rng.integers(len(self._free))]
        size = min(_MOST_MOVES_IN_A_SHAKE, problem.groups[group].size + 1)
        k = 1 + (self._stuck - 1) % size
        if self._lumpy and len(problem.groups) == 1 and self._stuck > _SHAKES_BEFORE_A_FRESH_START:
            trial = self.best.copy()
            moves.scatter(trial, group, rng)
            self._descend(trial)
            self._current, self._current_score, self._stuck = trial, trial.score(), 0
            self._consider(trial)
            return
        shared = len(problem.groups) > 1
        of_bases = shared and rng.random() < (0.3 if trial.spare_bases <= 0 else 0.02)
        if of_bases:
            self._shake_bases(trial, 1 + k // 4)
        elif trial.neighbours(group) and rng.random() < (0.7 if problem.pays_to_relocate else 0.05):
            for _ in range(k):
                moves.reroute(trial, group, rng)
        else:
            moves.shake_group(trial, group, k, rng, 0.7 if self._lumpy else 0.1)
            if shared and rng.random() < 0.3:
                other = self._free[rng.integers(len(self._free))]
                moves.shake_group(trial, other, k, rng, 0.1)
        self._descend(trial)
        self._consider(self._with_better_bases(trial) if of_bases else trial)

    def _consider(self, trial: Placement) -> None:
        score = trial.score()
        if score.beats(self._current_score, self._noise):
            self._stuck = 0
        if score.beats(self._current_score, -self._noise):
            self._current, self._current_score = trial, score
        if score.beats(self.score, self._noise):
            if score.breaches < self.score.breaches or score.value > self.score.value + self._noise:
                self.found_at, self.found_after = self._budget.effort.clock(), self.shakes
            self.best, self.score, self.fruitless = trial, score, 0

    def _completed(self, placement: Placement) -> Placement:
        groups = self.problem.groups
        for group in sorted(range(len(groups)), key=lambda at: groups[at].allowed.sum()):
            moves.fill(placement, group)
        self._descend(placement)
        for _ in range(-placement.spare_bases):
            bases, closing, _ = moves.base_estimates(placement)
            if placement.spare_bases < 0 and len(bases):
                moves.replace_base(placement, int(bases[closing.argmax()]), None)
                self._descend(placement)
        return self._with_better_bases(placement) if len(groups) > 1 else placement

    def _descend(self, placement: Placement) -> None:
        """Moves one unit, or all of a group at one site, until no such move helps."""
        for _ in range(_MOST_STEPS * len(self.problem.groups)):
            if not placement.unsettled or self._may_stop(placement):
                return
            waiting = sorted(placement.unsettled)
            group = waiting[self._rng.integers(len(waiting))]
            for whole in (True, False) if self._lumpy else (False, True):
                move = placement.best_move(group, whole)
                if move is not None and move[0] > self._noise:
                    placement.move(group, *move[1:])
                    break
            else:
                placement.unsettled.discard(group)

    def _may_stop(self, placement: Placement) -> bool:
        """The first descent goes on, past the time limit or a stop, until its plan is allowed."""
        return self._budget.spent and (self.shakes > 0 or placement.score().breaches == 0)

    def _with_better_bases(self, placement: Placement) -> Placement:
        """Closes or replaces whole bases, for as long as the likeliest such change helps."""
        score = placement.score()
        while not self._budget.spent:
            bases, closing, swapping = moves.base_estimates(placement)
            if not len(bases):
                break
            row, new = divmod(int(swapping.argmax()), swapping.shape[1])
            changes: list[tuple[int, int | None]] = []
            if swapping[row, new] > self._noise:
                changes.append((int(bases[row]), new))
            if closing.max() > -self._noise:
                changes.append((int(bases[closing.argmax()]), None))
            for change in changes:
                trial = placement.copy()
                moves.replace_base(trial, *change)
                self._descend(trial)
                if trial.score().beats(score, self._noise):
                    placement, score = trial, trial.score()
                    break
            else:
                break
        return placement

    def _shake_bases(self, placement: Placement, count: int) -> None:
        """Replaces bases at random, each by one of the sites that promise most in its stead."""
        bases, _, swapping = moves.base_estimates(placement)
        for row in self._rng.permutation(len(bases))[:count]:
            likely = np.argsort(-swapping[row])[: 2 ** self._rng.integers(8)]
            new = int(likely[self._rng.integers(len(likely))])
            moves.replace_base(placement, int(bases[row]), new)
