"""Finds the cheapest fleet that meets its limits by the full model and in the simulator."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..errors import Cancelled, OverloadError
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.fleet import named_after
from ..planning.question import Question
from ..progress import SILENT
from ..simulation.run import inputs_as_modelled, simulate_together
from ..simulation.scenarios import simulate_scenario
from ..system import System
from ..text import tr
from .guards import Limit, total_excess
from .mixes import PASSING, Fleet, Walk
from .shortage import evaluate_if_stable

WALKING = 0.6  # of the time left, before a fleet is checked
_FIRST_WALK = 0.3  # until the first check, the quick figures may be far off
_MOST_CHECKS, _CHECKS_OVERTIME = 8, 2
_CURVE_SECONDS = 0.2
_MARGIN = 0.0005  # aimed for after each check that fails
_AMPLE_SECONDS, _SIMULATING = 10.0, 0.1  # with less time, a simulation gets this share of it

# Given a fleet and the seconds allowed, or None for the usual number of calls.
Simulator = Callable[[System, "float | None"], Performance]


def as_modelled(system: System, seconds: float | None) -> Performance:
    return simulate_together([inputs_as_modelled(system)], seconds=seconds)[0].performance


def simulator_for(question: Question) -> Simulator:
    """With all that the study knows, as the simulation's own question has it."""

    def simulate(system: System, seconds: float | None) -> Performance:
        plan = question.plan(system, question.name)
        return simulate_scenario(question.study, plan, seconds=seconds)

    return simulate


class Checked(NamedTuple):
    fleet: Fleet
    modelled: Performance
    simulated: Performance


@dataclass(eq=False)
class Sizing:
    """Holds the walk's quick figures to the full model's and the simulator's."""

    today: System
    walk: Walk
    simulator: Simulator
    targets: Sequence[Limit]
    seconds: float | None  # for one evaluation
    budget: Budget

    def __post_init__(self) -> None:
        self._flattery = np.zeros(len(self.targets))  # of the model, over the simulator
        self._guards: Sequence[Limit] = ()

    @property
    def limits(self) -> list[Limit]:
        """For the full model."""
        raised = (limit.loosened(-more) for limit, more in zip(self.targets, self._flattery))
        return [*raised, *self._guards]

    def hold_to(self, guards: Sequence[Limit]) -> None:
        self._guards = guards
        self.walk.limits = self.limits

    def correct(self, fleet: Fleet, modelled: Performance, margin: float = 0.0) -> None:
        if quick := fleet.performance:
            seen = (limit.loosened(-margin).as_seen(quick, modelled) for limit in self.limits)
            self.walk.limits = list(seen)

    def cheapest(self, fleet: Fleet, budget: Budget) -> Checked | None:
        """Walks, checks the fleet that it ends at, and walks on with what the check showed."""
        walk, best, failures, overtime = self.walk, None, 0, 0
        for checks in range(_MOST_CHECKS):
            walk.budget = budget.part(WALKING if checks else _FIRST_WALK)
            try:
                fleet = walk.grown(fleet if walk.meets(fleet) else walk.placed(fleet, PASSING))
                fleet = walk.economised(fleet) if walk.meets(fleet) else fleet
            except Cancelled:
                fleet = walk.cheapest or fleet
            if not walk.meets(fleet) and walk.budget.spent and not budget.spent:
                continue
            # Where the walk falls short, that may be the correction's fault.
            is_hopeful = walk.meets(fleet) or (failures and fleet.performance)
            if not is_hopeful or (best and walk.cost(fleet) >= walk.cost(best.fleet)):
                break
            if checked := self._checked(fleet, _MARGIN * (failures + 1)):
                best = checked
            else:
                failures += 1
            overtime += budget.spent
            is_settled = checked and walk.finished and not budget.timed
            is_late = overtime > (0 if best else _CHECKS_OVERTIME)
            if budget.progress.cancelled or is_settled or is_late:
                break
        return best

    def _checked(self, fleet: Fleet, margin: float) -> Checked | None:
        self.budget.report(tr("Checking a fleet in the simulator…"))
        system = self._renamed(fleet.system)
        modelled = evaluate_if_stable(system, "auto", SILENT, self.seconds)
        if modelled and total_excess([*self.targets, *self._guards], modelled):
            self.correct(fleet, modelled, margin)
            return None
        simulated = None
        with suppress(OverloadError):
            simulated = modelled and self.simulator(system, self._simulating_seconds)
        if modelled is None or simulated is None:
            self._ask_more_than(fleet, margin)
            return None
        gaps = [own.values(modelled) - _surely(own, simulated) for own in self.targets]
        self._flattery = np.maximum(np.nan_to_num(gaps), 0)
        passes = not total_excess(self.limits, modelled)
        self.correct(fleet, modelled, 0.0 if passes else margin)
        return Checked(fleet, modelled, simulated) if passes else None

    def _ask_more_than(self, fleet: Fleet, margin: float) -> None:
        """For a fleet that is overloaded after all, which the quick method does not see."""
        if quick := fleet.performance:
            raised = [replace(own, bound=own.values(quick) + margin) for own in self.targets]
            self.walk.limits = [*raised, *self.walk.limits[len(raised) :]]

    @property
    def _simulating_seconds(self) -> float | None:
        seconds = self.budget.effort.seconds
        is_hurried = self.budget.timed and seconds < _AMPLE_SECONDS
        return max(_SIMULATING * seconds, 0.3) if is_hurried else None

    def in_full(self, fleet: Fleet) -> Performance | None:
        """With every group of hours, while there is time."""
        system, quick = self._renamed(fleet.system), fleet.performance
        if quick and (system.week is None or self.budget.spent):
            return replace(quick, system=system)
        return evaluate_if_stable(system, "auto", SILENT, self.seconds and _CURVE_SECONDS)

    def curve(self, answer: Checked | None) -> list[Performance]:
        """Those nearest the answer are worked out first."""
        fleets = self.walk.by_size
        middle = len(answer.fleet.system.units) if answer else max(fleets, default=0)
        found = {middle: answer.modelled} if answer else {}
        for size in sorted(fleets.keys() - found.keys(), key=lambda size: abs(size - middle)):
            if performance := self.in_full(fleets[size]):
                found[size] = performance
        return [found[size] for size in sorted(found)]

    def _renamed(self, system: System) -> System:
        return named_after(system, self.today, self.walk.constraints.pinned)


def _surely(target: Limit, simulated: Performance) -> float:
    """The simulated coverage, less its standard error."""
    widths = simulated.half_widths
    if target.call_type is not None:
        widths = widths["call_types"][simulated.system.call_types[target.call_type].id]
    return float(target.values(simulated) - widths["coverage"] / 2)
