"""What to put forward unasked: the scenario that a report recommends, or the next move."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..chance import chance_margin
from ..errors import Cancelled, HypercubeError, OverloadError
from ..localities import localities
from ..measures import Measure, main_measure
from ..performance import Performance
from ..planning.budget import Budget, Effort
from ..planning.constraints import Constraints, Rules, least_moving
from ..progress import Progress
from ..study.evaluation import as_evaluated, evaluate_each, evaluate_scenario, with_terms_noted
from ..study.move_up import at_fixed_sites, on_equal_terms
from ..study.scenario import Scenario
from ..study.scenario_week import with_fleet_of
from ..study.study import Study
from ..study.what_if import unfairness
from ..text import tr
from ..week.period import Period
from ..zones import Zoning
from .guards import setbacks
from .moves import suggest_move
from .objective import usual_aim
from .optimization import best_placement
from .result import Optimization
from .shortage import Shortage, evaluate_if_stable, shortage_of

_KEPT_GAIN = 0.95  # by a plan with fewer moves, for it to be put forward instead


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


@dataclass(frozen=True, eq=False)
class Overload:
    """A scenario whose fleet cannot keep up with its calls."""

    scenario: Scenario
    shortage: Shortage


@dataclass(frozen=True, eq=False)
class During:
    """A subject's pair in one period. None for a fleet that cannot keep up then."""

    period: Period
    performances: Sequence[Performance | None]


@dataclass(frozen=True, eq=False)
class Subject:
    """What a report is about: the scenarios."""

    study: Study
    cases: Sequence[Case]  # the one that the others are held against, then the one put forward
    most_moves: int = 0  # that a search was allowed
    search: Optimization | None = None
    problem: str = ""  # why the search failed
    # If the first is among these, all the cases count calls that find no unit free as lost.
    overloads: Sequence[Overload] = ()
    peak_and_night: Sequence[During] = ()
    zones: Zoning | None = None  # the user's, in place of the study's own localities

    @property
    def first(self) -> Case:
        return self.cases[0]

    @property
    def proposal(self) -> Case | None:
        return self.cases[1] if len(self.cases) > 1 else None

    @property
    def pair(self) -> Sequence[Case]:
        return self.cases[:2]

    @property
    def main_measure(self) -> Measure:
        return main_measure(*(case.performance for case in self.pair))

    @property
    def is_overloaded(self) -> bool:
        return any(each.scenario.name == self.first.name for each in self.overloads)

    @property
    def unfairness(self) -> list[str]:
        return unfairness([case.scenario for case in self.pair])

    @property
    def is_advised(self) -> bool:
        return self.proposal is not None and not self.unfairness and is_improvement(*self.pair)

    @cached_property
    def localities(self) -> Zoning:
        return self.zones or localities(self.study)

    @cached_property
    def notes(self) -> list[str]:
        """What the models and the search warn of. That the search was short is said anyway."""
        notes = [note for case in self.cases for note in case.performance.notes]
        sought = replace(self.search, is_hurried=False).notes if self.search else ()
        return list(dict.fromkeys([*notes, *sought]))


def main_gain(first: Case, other: Case) -> float:
    """In their main figure, as it is shown. 0 if chance can explain it."""
    main = main_measure(first.performance, other.performance)
    old, new = main.of(first.performance), main.of(other.performance)
    if abs(new - old) <= chance_margin(first.performance, other.performance, main.of):
        return 0.0
    change = main.change(old, new)
    return change if main.more_is_better else -change


def is_improvement(first: Case, other: Case) -> bool:
    return main_gain(first, other) > 0 and not setbacks(first.performance, other.performance)


def compared(
    study: Study, scenarios: Sequence[Scenario], favourite: str, method: str, progress: Progress
) -> Subject:
    """Puts forward the scenario named `favourite`, or else the best after the first."""
    (first, *others), overloads = _keeping_up(study, scenarios, method, progress)
    if others:
        best = max(
            others,
            key=lambda c: (c.name == favourite, is_improvement(first, c), main_gain(first, c)),
        )
        others = [best, *(case for case in others if case is not best)]
    return Subject(study, [first, *others], overloads=overloads)


def searched(
    study: Study, scenario: Scenario, moves: int, effort: Effort, method: str, progress: Progress
) -> Subject:
    """One scenario, with the best few moves that a short search finds."""
    alone, overloads = _keeping_up(study, [scenario], method, progress.part(0, 0.1))
    if scenario.move_up is not None:  # the report is about that, which a search would set aside
        return Subject(study, alone, overloads=overloads)
    if overloads or not moves or study.travel is None:
        return Subject(study, alone, moves, overloads=overloads)
    system, budget = study.system(scenario), Budget(effort, progress.part(0.1, 0.9))
    aim = "coverage" if main_measure(alone[0].performance).key == "coverage" else "mean_response"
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
            simpler = by_fewer_moves(study, cases, found, method, progress.quiet())
            return Subject(study, [cases[0], simpler or cases[1]], moves, found)
    return Subject(study, alone, moves, found)


def by_fewer_moves(
    study: Study, cases: Sequence[Case], found: Optimization, method: str, progress: Progress
) -> Case | None:
    """The same sites filled with no chain or swap, if those gain next to nothing."""
    (today, plan), start = cases, found.start
    placement, wanted = start.unit_sites.copy(), found.system.unit_sites
    was, now = least_moving(start, placement, wanted)
    placement[was] = wanted[now]
    is_fewer = np.count_nonzero(placement != start.unit_sites) < len(found.moves)
    if not (is_fewer and Rules(start, found.constraints).permits(placement)):
        return None
    scenario = with_fleet_of(plan.scenario, start.placed(placement))
    figures = evaluate_if_stable(study.system(scenario), method, progress)
    if figures is None:
        return None
    before, best, simple = map(found.objective.cost, (today.performance, plan.performance, figures))
    case = Case(scenario, figures)
    is_as_good = before - simple >= _KEPT_GAIN * (before - best) and is_improvement(today, case)
    return case if is_as_good else None


def with_peak_and_night(subject: Subject, method: str, progress: Progress) -> Subject:
    """If it is about all hours, and the log tells them apart."""
    study, found = subject.study, list[During]()
    if any(case.scenario.period for case in subject.pair):
        return subject
    pair = [replace(c.scenario, move_up=c.performance.system.move_up) for c in subject.pair]
    for period in (each for each in study.periods if each.key in ("peak", "night")):
        progress.update(len(found) / 2, tr("Evaluating “{name}”", name=period.name))
        try:
            then = [replace(scenario, period=period.name) for scenario in pair]
            found.append(During(period, [_if_stable(study, s, method, progress) for s in then]))
        except Cancelled:
            raise
        except HypercubeError:  # such as a service that is closed at night
            continue
    return replace(subject, peak_and_night=found)


def _if_stable(
    study: Study, scenario: Scenario, method: str, progress: Progress
) -> Performance | None:
    try:
        return evaluate_scenario(study, scenario, method, progress.quiet())
    except OverloadError:
        return None


def next_move(study: Study, scenario: Scenario, progress: Progress) -> Optimization:
    system = study.system(at_fixed_sites(scenario)[0])
    limits = Constraints().at(study.sites_of(scenario), system)
    found = suggest_move(system, usual_aim(system.call_types), limits, progress=progress)
    if not found.moves:
        progress.check()
    return found


def _keeping_up(
    study: Study, scenarios: Sequence[Scenario], method: str, progress: Progress
) -> tuple[list[Case], list[Overload]]:
    """The first is always a case. If it cannot keep up, none has a queue, so that they compare."""
    cases, overloads = [], []
    for at, (scenario, fair) in enumerate(zip(scenarios, on_equal_terms(scenarios))):
        part = progress.part(at / len(scenarios), (at + 1) / len(scenarios))
        try:
            found = evaluate_each(study, [fair], method, part)[0]
            cases.append(Case(scenario, with_terms_noted(found, scenario, fair)))
        except OverloadError:
            overloads.append(Overload(scenario, shortage_of(study.system(scenario), part.quiet())))
    if overloads and overloads[0].scenario is scenarios[0]:
        kept = [scenarios[0], *(case.scenario for case in cases)]
        cases = _cases(
            study, [replace(s, queue_capacity=0) for s in kept], method, progress.quiet()
        )
    return cases, overloads


def _cases(
    study: Study, scenarios: Sequence[Scenario], method: str, progress: Progress
) -> list[Case]:
    return list(map(Case, scenarios, evaluate_each(study, scenarios, method, progress)))
