"""A question about bases, and its plans as scenarios with their scores."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from ..errors import Cancelled, HypercubeError
from ..performance import Performance
from ..planning.sites import sites_kept
from ..progress import Progress
from ..simulation.scenarios import simulate_scenario
from ..study.evaluation import common_method, evaluate_scenario
from ..study.scenario import Scenario
from ..study.study import Study
from ..text import tr
from ..week.shifts import Shift
from .best_location import todays_location
from .periods import planned_scenario
from .request import Request
from .result import Location


@dataclass(frozen=True, eq=False)
class Plan:
    name: str
    location: Location
    scenario: Scenario
    modelled: Performance | None  # None where the method gives no figures
    simulated: Performance | None

    @property
    def merit(self) -> float:
        """The share reached in time, by the most realistic method that ran."""
        performance = self.simulated or self.modelled
        return -math.inf if performance is None else performance.coverage


@dataclass(frozen=True, eq=False)
class Planning:
    study: Study
    scenario: Scenario  # as it is today
    offered: Scenario  # with the candidate sites that the study does not hold
    shifts: tuple[Shift, ...]  # the periods of the plan; empty if it has none
    request: Request
    today: Request  # the same, with today's fleet and shifts
    simulate: bool
    seed: int
    warnings: Sequence[str]

    def scored(
        self, locations: Mapping[str, Location], progress: Progress
    ) -> tuple[list[Plan], list[str]]:
        """Today's plan and then these, all by one method in the same periods; and warnings."""
        named = [(self.scenario.name, todays_location(self.today)), *locations.items()]
        scenarios = [self._scenario(location, name) for name, location in named]
        method, plans = common_method(self.study, scenarios), []
        warnings: list[str] = []
        for at, (scenario, (name, location)) in enumerate(zip(scenarios, named)):
            step = progress.part(at / len(named), (at + 1) / len(named))
            step.update(0, tr("Evaluating “{name}”", name=name))
            modelled = _attempt(evaluate_scenario, warnings, self.study, scenario, method, step)
            simulated = None
            if self.simulate:
                options = {"seed": self.seed, "progress": step.quiet()}
                simulated = _attempt(simulate_scenario, warnings, self.study, scenario, **options)
            plans.append(Plan(name, location, self._simplest(scenario), modelled, simulated))
        return plans, warnings

    def _scenario(self, location: Location, name: str) -> Scenario:
        """With only those of the new sites that it uses."""
        plan = planned_scenario(self.scenario, self.shifts, location, name)
        return replace(plan, extra_sites=sites_kept(self.scenario, self.offered, location.bases))

    def _simplest(self, scenario: Scenario) -> Scenario:
        """A plan in which nothing changes needs no periods, and can be dragged and searched."""
        changes = any(shift.sites for shift in scenario.plan)
        return scenario if changes or self.scenario.plan else replace(scenario, plan=())


def _attempt(
    method: Callable[..., Performance],
    warnings: list[str],
    study: Study,
    scenario: Scenario,
    *given: object,
    **named: object,
) -> Performance | None:
    try:
        return method(study, scenario, *given, **named)
    except Cancelled:
        raise
    except HypercubeError as error:
        warnings.append(tr("Scenario “{name}”: {problem}", name=scenario.name, problem=error))
        return None
