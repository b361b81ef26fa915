"""Plans against the current one, once busy units are counted, all within one time limit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ..errors import Cancelled, HypercubeError, OverloadError
from ..notes import Note, aside
from ..performance import Performance
from ..planning.budget import Budget, Effort
from ..progress import SILENT, Progress
from ..search.guards import TOLERANCES, Setback, setbacks
from ..simulation.scenarios import simulate_scenario
from ..study.scenario import Scenario
from ..text import listing, tr
from ..weekly.evaluation import evaluate
from .best_location import is_late, todays_location
from .question import Planning
from .refinement import refined_location
from .result import Location

_LEAST_GAIN = 0.001  # in the share reached in time, for a plan to be called better
_SLOWER_THAN_TODAY = 1.5  # what scoring a plan is expected to take
_MOST_SCORING_SHARE = 0.5  # of the time, that is set aside for it
_REFINING_SHARE = 0.5  # of the rest
_EVALUATIONS_A_REFINEMENT = 15  # in less time than these take, the search hardly moves
_EXACT_SHARE = 0.7  # of a plan's time, which leaves the approximation some if the exact gives up
_FIRST_SECONDS = 0.5  # that the exact model may take for the best plan, however short the time


class Entry(NamedTuple):
    name: str
    location: Location
    planning: Planning  # the question that it answers


@dataclass(frozen=True, eq=False)
class Plan:
    name: str
    location: Location
    planning: Planning
    scenario: Scenario
    today: Plan | None = None  # None for the current plan itself
    refined_from: Plan | None = None
    modelled: Performance | None = None  # None where the method gave no figures, or had no time
    simulated: Performance | None = None
    overloaded: bool = False  # its units cannot keep up with the calls

    @property
    def figures(self) -> Performance | None:
        """By the most realistic method that ran."""
        return None if self.overloaded else self.simulated or self.modelled

    @cached_property
    def setbacks(self) -> list[Setback]:
        """By either method."""
        return next(filter(None, (setbacks(*pair) for pair in self.beside_today)), [])

    @property
    def holds_its_own(self) -> bool:
        """Whether it is known to be no worse than today."""
        if self.today is None or self.figures is None:
            return False
        return (self.today.figures is None or bool(self.beside_today)) and not self.setbacks

    @property
    def loses(self) -> bool:
        return bool(self.setbacks or (self.overloaded and self.today and self.today.figures))

    @property
    def wins(self) -> bool:
        if not (self.holds_its_own and self.beside_today):
            return self.holds_its_own
        before, after = self.beside_today[0]
        gain = after.coverage - before.coverage
        is_sooner = after.mean_response < before.mean_response * (1 - TOLERANCES["mean_response"])
        return gain > _LEAST_GAIN or (is_sooner and not gain < 0)

    @property
    def rank(self) -> tuple[float, ...]:
        """Higher is better. Plans with no figures come last, in their order on paper."""
        figures = self.figures
        if figures is None:
            return (0, not self.overloaded, self.location.coverage)
        merit = -figures.mean_response if math.isnan(figures.coverage) else figures.coverage
        return (1 + self.holds_its_own + self.wins, merit)

    @property
    def beside_today(self) -> list[tuple[Performance, Performance]]:
        """Today's figures and its own, by each method that has both. The first decides."""
        today = self.today
        if today is None or today.overloaded or self.overloaded:
            return []
        pairs = ((today.simulated, self.simulated), (today.modelled, self.modelled))
        return [(before, after) for before, after in pairs if before and after]


@dataclass(frozen=True, eq=False)
class Standings:
    today: Plan
    entered: Sequence[Plan]  # the covering model's own, in the order given
    refined: Sequence[Plan]
    warnings: Sequence[str]
    stopped: bool  # by the user

    @cached_property
    def ranked(self) -> list[Plan]:
        """The best first. Today's is not among them."""
        return sorted([*self.entered, *self.refined], key=lambda plan: plan.rank, reverse=True)

    @property
    def in_order(self) -> list[Plan]:
        """Today's, and then each plan with its refinement."""
        pairs = ((plan, self.refinement_of(plan)) for plan in self.entered)
        return [self.today, *(plan for pair in pairs for plan in pair if plan is not None)]

    def refinement_of(self, plan: Plan) -> Plan | None:
        return next((own for own in self.refined if own.refined_from is plan), None)


class Contest:
    """Scores the current plan at once, and so learns how much time scoring takes."""

    def __init__(self, planning: Planning, budget: Budget) -> None:
        self._planning, self._budget = planning, budget
        self._warnings: list[str] = []
        today = Plan(planning.asked.name, todays_location(planning.today), planning, planning.asked)
        began = budget.elapsed
        today = self._modelled(today, budget.for_one_evaluation, budget.progress.quiet())
        self._model_seconds = _SLOWER_THAN_TODAY * (budget.elapsed - began)
        self._today = self._simulated(today, budget.progress.quiet())
        self._scoring_seconds = _SLOWER_THAN_TODAY * (budget.elapsed - began)

    def solving_budget(self, plans: int) -> Budget:
        """What is left for finding about so many plans."""
        share = max(self._share_before_scoring(plans), 1 - _MOST_SCORING_SHARE)
        return self._budget.part(share * (1 - _REFINING_SHARE * self._planning.refine))

    def standings(self, entries: Sequence[Entry], most_refined: int = 1) -> Standings:
        """Of so many best plans, those that lose to today's are refined."""
        plans = self._all_scored([self._plan(entry) for entry in entries])
        best = sorted(plans, key=lambda plan: plan.rank, reverse=True)[:most_refined]
        losers = [plan for plan in best if plan.loses and self._planning.refine]
        refined = self._all_refined(losers)
        stopped = self._budget.progress.cancelled
        return Standings(self._today, plans, refined, self._warnings, stopped)

    def _plan(self, entry: Entry) -> Plan:
        return Plan(*entry, entry.planning.plan(entry.location, entry.name), self._today)

    def _all_scored(self, plans: list[Plan]) -> list[Plan]:
        """The best on paper first, which is scored even past the time limit or a stop."""
        budget, grace = self._budget, None
        order = sorted(range(len(plans)), key=lambda at: -plans[at].location.coverage)
        for done, at in enumerate(order):
            if budget.progress.cancelled:
                grace = grace or Budget(Effort(0))
            if done and is_late(grace or budget):
                self._warnings.append(
                    Note(
                        tr(
                            "Time ran out before some plans were scored, so they have figures "
                            "on paper only."
                        ),
                        tr("Raise “Time limit (seconds)”."),
                    )
                )
                break
            seconds = _EXACT_SHARE * (grace or budget).left / (len(order) - done)
            seconds *= seconds > self._model_seconds  # or the exact model would only waste them
            plans[at] = self._scored(plans[at], seconds if done else max(seconds, _FIRST_SECONDS))
        return plans

    def _scored(self, plan: Plan, seconds: float | None) -> Plan:
        return self._simulated(self._modelled(plan, seconds, SILENT), SILENT)

    def _modelled(self, plan: Plan, seconds: float | None, progress: Progress) -> Plan:
        """As its scenario is scored anywhere, unless the exact model would take too long."""
        self._budget.report(tr("Evaluating “{name}”", name=plan.name))
        try:
            system = self._planning.study.system(plan.scenario)
            return replace(plan, modelled=evaluate(system, seconds=seconds, progress=progress))
        except HypercubeError as error:
            return self._failed(plan, error)

    def _simulated(self, plan: Plan, progress: Progress) -> Plan:
        planning = self._planning
        if not planning.simulate or plan.overloaded:
            return plan
        try:
            found = simulate_scenario(
                planning.study, plan.scenario, seed=planning.seed, progress=progress
            )
        except HypercubeError as error:
            return self._failed(plan, error)
        return replace(plan, simulated=found)

    def _failed(self, plan: Plan, error: HypercubeError) -> Plan:
        if isinstance(error, Cancelled):
            raise error
        if isinstance(error, OverloadError) or plan.location.leaves_calls_unserved:
            return replace(plan, overloaded=True)
        self._warnings.append(tr("Scenario “{name}”: {problem}", name=plan.name, problem=error))
        return plan

    def _all_refined(self, losers: Sequence[Plan]) -> list[Plan]:
        """The best first, and no more of them than there is time to get anywhere with."""
        budget, refined, passed_over = self._budget, [], []
        for done, plan in enumerate(losers):
            if budget.progress.cancelled:
                break
            worthwhile = _EVALUATIONS_A_REFINEMENT * self._model_seconds + self._scoring_seconds
            affordable = int(budget.left / max(worthwhile, 1e-9))
            count = min(max(affordable, 1), len(losers) - done)
            share, found = self._share_before_scoring(count) / count, None
            if share * budget.left > self._model_seconds:  # the search scores its start too
                found = self._refined(plan, budget.part(share))
            refined += [found] if found else []
            passed_over += [] if found else [f"“{plan.name}”"]
        if passed_over:
            text = aside(
                tr(
                    "In the time left, the search did not improve these plans: {names}.",
                    names=listing(passed_over),
                )
            )
            self._warnings.append(text)
        return refined

    def _refined(self, plan: Plan, budget: Budget) -> Plan | None:
        """None if the search finds nothing better."""
        try:
            location = refined_location(plan.planning, plan.location, self._today.modelled, budget)
        except Cancelled:
            return None
        except HypercubeError as error:
            self._failed(plan, error)
            return None
        if location is None:
            return None
        entry = Entry(tr("{plan}, refined", plan=plan.name), location, plan.planning)
        found = replace(self._plan(entry), refined_from=plan)
        return self._scored(found, self._budget.for_one_evaluation)

    def _share_before_scoring(self, plans: int) -> float:
        """Of the time left."""
        return max(1 - plans * self._scoring_seconds / max(self._budget.left, 1e-9), 0.0)
