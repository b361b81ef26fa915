"""What a report is about: the scenarios, evaluated alike, and the one that it puts forward."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...core.errors import Cancelled, HypercubeError
from ...core.performance import Performance
from ...core.planning.budget import Budget, Effort
from ...core.planning.constraints import Constraints
from ...core.progress import Progress
from ...core.search.optimization import best_placement
from ...core.search.result import Optimization
from ...core.study.evaluation import as_evaluated, evaluate_alike
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import number, tr
from ..answers.headlines import Headline, headlines

_FULL_COVERAGE = 0.97
_TOLERATED_FALL = 0.005  # in coverage, for a gain in response


@dataclass(frozen=True, eq=False)
class Case:
    scenario: Scenario
    performance: Performance

    @property
    def name(self) -> str:
        return self.scenario.name

    @cached_property
    def drawn(self) -> Scenario:
        return as_evaluated(self.scenario, self.performance)

    @cached_property
    def figures(self) -> tuple[Headline, ...]:
        return headlines(self.performance)

    def figure(self, key: str) -> Headline:
        return next(figure for figure in self.figures if figure.key == key)

    @property
    def main_figure(self) -> Headline:
        """The first that is known, but not a coverage that leaves next to nothing to gain."""
        skipped = 1 if self.performance.coverage >= _FULL_COVERAGE else 0
        return next(figure for figure in self.figures[skipped:] if not math.isnan(figure.value))


@dataclass(frozen=True, eq=False)
class Subject:
    study: Study
    cases: Sequence[Case]  # the one that the others are held against, then the one put forward
    origin: str  # in a sentence: where the moves come from, or why there are none
    search: Optimization | None = None

    @property
    def first(self) -> Case:
        return self.cases[0]

    @property
    def proposal(self) -> Case | None:
        return self.cases[1] if len(self.cases) > 1 else None

    @property
    def pair(self) -> Sequence[Case]:
        return self.cases[:2]

    @cached_property
    def notes(self) -> list[str]:
        """What the models and the search warn of."""
        notes = [note for case in self.cases for note in case.performance.notes]
        return list(dict.fromkeys([*notes, *(self.search.notes if self.search else ())]))


def gain(first: Case, other: Case) -> float:
    """In the first's main figure, as it is shown. Minus infinity if the other lacks it."""
    old = first.main_figure
    change = other.figure(old.key).change_from(old)
    return -math.inf if math.isnan(change) else change if old.more_is_better else -change


def is_improvement(first: Case, other: Case) -> bool:
    falls = first.performance.coverage - other.performance.coverage > _TOLERATED_FALL
    return gain(first, other) > 0 and not falls


def compared(
    study: Study, scenarios: Sequence[Scenario], favourite: str, method: str, progress: Progress
) -> Subject:
    """Puts forward the scenario named `favourite`, or else the best after the first."""
    first, *others = _cases(study, scenarios, method, progress)
    chosen = max(others, key=lambda case: (case.name == favourite, gain(first, case)))
    others.remove(chosen)
    origin = tr("The changes are those of the scenario “{name}”.", name=chosen.name)
    return Subject(study, [first, chosen, *others], origin)


def searched(
    study: Study, scenario: Scenario, moves: int, effort: Effort, method: str, progress: Progress
) -> Subject:
    """One scenario, with the best few moves that a short search finds."""
    alone = _cases(study, [scenario], method, progress.part(0, 0.1))
    if reason := _reason_not_to_search(study, scenario, moves):
        return Subject(study, alone, reason)
    system, budget = study.system(scenario), Budget(effort, progress.part(0.1, 0.9))
    aim = "coverage" if alone[0].main_figure.key == "coverage" else "mean_response"
    limits = Constraints(max_moves=moves).at(study.sites_of(scenario), system)
    try:
        found = best_placement(system, aim, limits, budget, method)
    except Cancelled:
        raise
    except HypercubeError as error:
        return Subject(study, alone, tr("No moves could be sought. {problem}", problem=error))
    progress.check()
    tried = {"count": number(found.placements), "moves": number(moves)}
    if found.moves:
        plan = replace(scenario.moved(found.sites), name=tr("After the moves"))
        cases = _cases(study, [scenario, plan], method, progress.part(0.9, 1))
        if is_improvement(*cases):
            origin = tr(
                "The moves come from a short search (placements tried: {count}; most units to "
                "move: {moves}). A longer one may find better moves.",
                **tried,
            )
            return Subject(study, cases, origin, found)
    origin = tr(
        "A short search found no clear improvement (placements tried: {count}; most units to "
        "move: {moves}).",
        **tried,
    )
    return Subject(study, alone, origin, found)


def _reason_not_to_search(study: Study, scenario: Scenario, moves: int) -> str:
    if not moves:
        return tr("No search for moves was asked for.")
    if study.travel is None:
        return tr("The study has no travel times, so no moves were sought.")
    if scenario.plan:
        return tr("The units follow a plan by period, so no further moves were sought.")
    return ""


def _cases(
    study: Study, scenarios: Sequence[Scenario], method: str, progress: Progress
) -> list[Case]:
    return list(map(Case, scenarios, evaluate_alike(study, scenarios, method, progress)))
