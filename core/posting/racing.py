"""Plans raced in the simulator, on common random numbers."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from ..move_up import MoveUp
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints
from ..progress import SILENT
from ..search.guards import Guards, total_excess
from ..simulation.comparison import differences
from ..simulation.inputs import Inputs
from ..simulation.measures import performance_of
from ..simulation.outcome import Outcome
from ..simulation.replication import Length, Replicator
from .result import is_gain

CALLS_AN_ITERATION = 20_000
_CALLS_A_SECOND = 25_000  # only to choose the length of a replication
_REPLICATIONS_IN_ALL = 1000
_CALLS_A_REPLICATION = 200, 20_000
_BREACH_WEIGHT = 5  # a guard that is missed by 1% counts as 5% more of the cost


class Allowance:
    """The work that is left: seconds, or simulated calls if the run must repeat exactly."""

    def __init__(self, budget: Budget) -> None:
        self._budget, self._began, self._seconds = budget, budget.elapsed, budget.left
        self._progress = budget.progress.part(budget.done, 1.0)
        self.calls, self.text = 0.0, ""
        iterations = budget.effort.iterations
        self.planned_calls = (
            self._seconds * _CALLS_A_SECOND
            if iterations is None
            else iterations * CALLS_AN_ITERATION
        )

    @property
    def stopped(self) -> bool:
        return self._budget.progress.cancelled

    @property
    def done(self) -> float:
        if self._budget.timed:
            return (self._budget.elapsed - self._began) / self._seconds if self._seconds else 1.0
        return self.calls / self.planned_calls if self.planned_calls else 1.0

    def lasts(self, until: float) -> bool:
        return self.done < until and not self.stopped

    def spend(self, calls: float) -> None:
        self.calls += calls
        if self._progress.report is not None:
            self._progress.report(min(self.done, 1.0), self.text)


class Plan(NamedTuple):
    is_moved: bool  # the units' own sites are those of the fixed placement, and not today's
    move_up: MoveUp


def replication_length(inputs: Inputs, allowance: Allowance) -> Length:
    calls = np.clip(allowance.planned_calls / _REPLICATIONS_IN_ALL, *_CALLS_A_REPLICATION)
    return Length.of([inputs], int(calls) * _REPLICATIONS_IN_ALL, _REPLICATIONS_IN_ALL)


@dataclass(frozen=True, eq=False)
class Track:
    """One set of calls. Every plan meets the same replications of it, in the same order."""

    inputs_of: Callable[[Plan], Inputs]
    length: Length
    seed: int
    allowance: Allowance
    _runs: dict[Plan, Replicator] = field(default_factory=dict)

    @property
    def plans(self) -> list[Plan]:
        return list(self._runs)

    def play(self, plans: Sequence[Plan], replications: int) -> None:
        """Brings each plan up to so many."""
        for plan in plans:
            if plan not in self._runs:
                self._runs[plan] = Replicator(self.inputs_of(plan), self.length, self.seed)
            run = self._runs[plan]
            while len(run.sums) < replications:
                run.replicate(SILENT)
                self.allowance.spend(float(run.inputs.rates.calls.total(self.length.minutes)))

    def play_until(self, plans: Sequence[Plan], until: float, least: int) -> int:
        """Returns how many replications they all have. It starts no round that would end late."""
        count, step = least, 0.0
        self.play(plans, count)
        while self.allowance.lasts(until - step / 2):
            count, began = count + 1, self.allowance.done
            self.play(plans, count)
            step = self.allowance.done - began
        return count

    def shared(self, plans: Sequence[Plan]) -> int:
        """The replications that all of them have had."""
        return min(len(self._runs[plan].sums) if plan in self._runs else 0 for plan in plans)

    def outcome(self, plan: Plan, replications: int) -> Outcome:
        self.play([plan], replications)
        run = self._runs[plan]
        return Outcome(
            run.inputs, self.length, run.sums[:replications], run.dispatch, None, run.crews
        )


@dataclass(frozen=True, eq=False)
class Referee:
    """Judges by the aim. What is worse than today, or below a floor, counts against a plan."""

    key: str  # "coverage" or "mean_response"
    today: Plan
    limits: Constraints

    def ranked(self, track: Track, plans: Sequence[Plan], replications: int) -> list[Plan]:
        """For few calls, by which a guard may be missed by chance."""
        scores = self._scores(track, plans, replications)
        return sorted(plans, key=lambda p: scores[p][1] * (1 + _BREACH_WEIGHT * sum(scores[p][0])))

    def best_first(self, track: Track, plans: Sequence[Plan], replications: int) -> list[Plan]:
        """As every search has it: the guards first, then the floors, and then the aim."""
        return sorted(plans, key=self._scores(track, plans, replications).__getitem__)

    def race(self, track: Track, plans: Sequence[Plan], until: float, keep: int = 1) -> list[Plan]:
        """Successive halving: in each round the worse half drops out. The best come first.

        The likeliest should stand first, since those for which there is no time are left out.
        """
        allowance, entered = track.allowance, list(dict.fromkeys(plans))
        halfway, alive, count = (allowance.done + until) / 2, entered[:keep], 1
        if len(entered) <= keep or not allowance.lasts(until):
            return alive
        track.play(alive, 1)
        for plan in takewhile(lambda _: allowance.lasts(halfway), entered[keep:]):
            track.play([plan], 1)
            alive.append(plan)
        for left in range(math.ceil(math.log2(len(alive) / keep)), 0, -1):
            count = track.play_until(
                alive, until - (until - allowance.done) * (1 - 1 / left), count
            )
            alive = self.ranked(track, alive, count)[: max(math.ceil(len(alive) / 2), keep)]
        return alive

    def beats(self, track: Track, plan: Plan, rival: Plan, replications: int) -> bool:
        """In the aim, and beyond chance."""
        outcomes = (track.outcome(own, replications) for own in (rival, plan))
        return is_gain(self.key, differences(*outcomes)[self.key])

    def _scores(
        self, track: Track, plans: Sequence[Plan], replications: int
    ) -> dict[Plan, tuple[tuple[float, float], float]]:
        guards = Guards.of(_figures(track.outcome(self.today, replications)), self.limits)
        scores = {}
        for plan in plans:
            outcome = track.outcome(plan, replications)
            figures = _figures(outcome)
            kept, floors = (total_excess(own, figures) for own in (guards.kept, guards.floors))
            scores[plan] = (kept, floors), self._cost(outcome)
        return scores

    def _cost(self, outcome: Outcome) -> float:
        """Each call counts once: to weigh districts by their rates would add noise."""
        inputs = outcome.inputs
        sums = {
            name: outcome.sums[name].reshape(inputs.system.rates.shape)[~inputs.at_base].sum()
            for name in ("served", "lost", "in_time", "response")
        }
        if self.key == "coverage":
            return 1 - sums["in_time"] / max(sums["served"] + sums["lost"], 1)
        return sums["response"] / max(sums["served"], 1)


def _figures(outcome: Outcome) -> Performance:
    """Without intervals, which are slow, and without who serves whom."""
    inputs = outcome.inputs
    return performance_of(inputs, outcome.sums, np.zeros((*inputs.system.rates.shape, 0)))
