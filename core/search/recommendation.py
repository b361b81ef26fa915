"""What to put forward unasked: the scenario that a report recommends, or the next move."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ..errors import Cancelled, HypercubeError
from ..measures import Measure, headline_measures
from ..performance import Performance
from ..planning.budget import Budget, Effort
from ..planning.constraints import Constraints
from ..progress import Progress
from ..study.evaluation import as_evaluated, evaluate_each
from ..study.scenario import Scenario
from ..study.scenario_week import with_fleet_of
from ..study.study import Study
from ..text import tr
from .guards import setbacks
from .moves import suggest_move
from .objective import usual_aim
from .optimization import best_placement
from .result import Optimization

_FULL_COVERAGE = 0.97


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

    @property
    def main_measure(self) -> Measure:
        """The first that is known, but not a coverage that leaves next to nothing to gain."""
        options = headline_measures()[1 if self.performance.coverage >= _FULL_COVERAGE else 0 :]
        return next(each for each in options if not math.isnan(each.of(self.performance)))


@dataclass(frozen=True, eq=False)
class Subject:
    """What a report is about: the scenarios."""

    study: Study
    cases: Sequence[Case]  # the one that the others are held against, then the one put forward
    most_moves: int = 0  # that a search was allowed
    search: Optimization | None = None
    problem: str = ""  # why the search failed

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


def _gain(first: Case, other: Case) -> float:
    """In the first's main figure, as it is shown. Minus infinity if the other lacks it."""
    main = first.main_measure
    change = main.change(main.of(first.performance), main.of(other.performance))
    return -math.inf if math.isnan(change) else change if main.more_is_better else -change


def is_improvement(first: Case, other: Case) -> bool:
    return _gain(first, other) > 0 and not setbacks(first.performance, other.performance)


def compared(
    study: Study, scenarios: Sequence[Scenario], favourite: str, method: str, progress: Progress
) -> Subject:
    """Puts forward the scenario named `favourite`, or else the best after the first."""
    first, *others = _cases(study, scenarios, method, progress)
    chosen = max(
        others, key=lambda c: (c.name == favourite, is_improvement(first, c), _gain(first, c))
    )
    others.remove(chosen)
    return Subject(study, [first, chosen, *others])


def searched(
    study: Study, scenario: Scenario, moves: int, effort: Effort, method: str, progress: Progress
) -> Subject:
    """One scenario, with the best few moves that a short search finds."""
    alone = _cases(study, [scenario], method, progress.part(0, 0.1))
    if not moves or study.travel is None:
        return Subject(study, alone, moves)
    system, budget = study.system(scenario), Budget(effort, progress.part(0.1, 0.9))
    aim = "coverage" if alone[0].main_measure.key == "coverage" else "mean_response"
    limits = Constraints(max_moves=moves).at(study.sites_of(scenario), system)
    try:
        found = best_placement(system, aim, limits, budget, method)
    except Cancelled:
        raise
    except HypercubeError as error:
        return Subject(study, alone, moves, problem=str(error))
    progress.check()
    if found.moves:
        plan = replace(with_fleet_of(scenario, found.system), name=tr("After the moves"))
        cases = _cases(study, [scenario, plan], method, progress.part(0.9, 1))
        if is_improvement(*cases):
            return Subject(study, cases, moves, found)
    return Subject(study, alone, moves, found)


def next_move(study: Study, scenario: Scenario, progress: Progress) -> Optimization:
    system = study.system(scenario)
    limits = Constraints().at(study.sites_of(scenario), system)
    found = suggest_move(system, usual_aim(system.call_types), limits, progress=progress)
    if not found.moves:
        progress.check()
    return found


def _cases(
    study: Study, scenarios: Sequence[Scenario], method: str, progress: Progress
) -> list[Case]:
    return list(map(Case, scenarios, evaluate_each(study, scenarios, method, progress)))
