"""Which unit is missed least during maintenance, and how should the rest then stand?"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Ints
from ..errors import InputError, ModelError
from ..naming import unit_mentions
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..planning.fleet import count_of, duty_shares, without_unit
from ..system import System, Unit
from ..text import tr
from ..weekly.evaluation import assess, choose_method, evaluate
from ..weekly.groups import FULL
from .guards import RIGHT_TYPE, Guards, total_excess
from .judge import unlisted_share
from .objective import Aim, Objective, checked_objective
from .optimization import best_placement
from .result import Optimization
from .shortage import WITH_BACKLOG, Shortage, todays_figures, without_queue

_NOMINAL_SECONDS = 3.0  # for trying every unit, where no time limit applies
_TRYING_SHARE = 0.6
_NOISE = 1e-3


@dataclass(frozen=True, eq=False)
class Absence:
    unit: Unit
    performance: Performance | None  # of the rest, unmoved; None if they cannot cope
    loss: float  # the rise in the objective's cost; infinite if they cannot cope
    # It is the last of its type, or some calls have no other unit: no mean shows that loss.
    irreplaceable: bool
    right_type_lost: bool = False  # fewer calls get their right type of unit than the floor allows


@dataclass(frozen=True, eq=False)
class Maintenance:
    before: Performance
    comparable: Performance  # the same, but without the queue if `rest` is
    objective: Objective
    absences: tuple[Absence, ...]  # the least missed first; the busiest may lack for want of time
    absent: Absence  # the one that `rest` is about
    rest: Optimization
    # If the whole fleet cannot keep up. Figures then count the calls that find nobody as lost.
    shortage: Shortage | None = None


def maintenance(
    system: System, aim: Aim, constraints: Constraints, budget: Budget, unit_id: str | None = None
) -> Maintenance:
    """`unit_id` names the unit that must go; by default, the one that is missed least."""
    objective = checked_objective(aim, system)
    began, seconds = budget.elapsed, budget.part(0.5).for_one_evaluation
    before, shortage = todays_figures(system, budget.progress, seconds)
    evaluation_seconds = budget.elapsed - began
    objective = objective.relative_to(before)

    def absences_from(today: Performance) -> tuple[Absence, ...]:
        trying = _Trying(today, objective, constraints, budget.part(_TRYING_SHARE))
        return trying.absences(unit_id, evaluation_seconds)

    absences = absences_from(before)
    absent = next((a for a in absences if a.unit.id == unit_id), absences[0])
    if unit_id is None and absent.performance is None:
        # The rest cannot keep up whichever unit goes.
        absent = absences_from(evaluate(without_queue(system), seconds=seconds))[0]
        absences = tuple(sorted(absences, key=lambda absence: absence.unit != absent.unit))
    smaller = without_unit(before.system, absent.unit)
    if smaller is None:
        raise InputError(
            tr(
                "Without {unit}, the other units cannot serve all the calls. Bring in a reserve "
                "unit, or let other unit types take its calls.",
                unit=unit_mentions(system.units)[absent.unit.id],
            )
        )
    limits = replace(
        constraints.with_stations_of(system),
        pinned=tuple(name for name in constraints.pinned if name != absent.unit.id),
    )
    if limits.sites is not None:
        limits = replace(limits, sites=(*limits.sites, str(absent.unit.site)))
    rest = best_placement(smaller, objective, limits, budget.part(1.0))
    alike = before
    if rest.shortage and not shortage:
        alike = evaluate(without_queue(system), seconds=seconds)
    return Maintenance(before, alike, objective, absences, absent, rest, shortage)


@dataclass(frozen=True, eq=False)
class _Trying:
    today: Performance
    objective: Objective
    constraints: Constraints
    budget: Budget

    def absences(self, unit_id: str | None, evaluation_seconds: float) -> tuple[Absence, ...]:
        system, budget = self.today.system, self.budget
        seconds = (budget.left if budget.timed else _NOMINAL_SECONDS) / len(system.units)
        method = choose_method(system, seconds)
        is_hurried = budget.timed and evaluation_seconds > seconds
        detail = WITH_BACKLOG if is_hurried else FULL

        def assessed(fleet: System) -> Performance:
            return assess(fleet, method, detail, progress=budget.progress.quiet()).performance

        base = assessed(system)
        guards = Guards.of(self.today, self.constraints).as_seen(base, self.today)
        floors = [limit for limit in guards.limits if limit.measure.key == RIGHT_TYPE[0]]
        twins = list(zip(Rules(system, Constraints()).kinds, system.unit_sites))
        found: dict[object, Absence] = {}
        for at in self._order(unit_id):
            unit = system.units[at]
            if twins[at] in found or (budget.spent and found):
                continue
            budget.report(tr("Trying the fleet without each unit…"))
            found[twins[at]] = Absence(unit, None, float("inf"), True)
            with suppress(ModelError):
                if smaller := without_unit(system, unit):
                    rest = assessed(smaller)
                    strands_calls = unlisted_share(rest) > unlisted_share(base) + 1e-12
                    found[twins[at]] = Absence(
                        unit,
                        rest,
                        self.objective.cost(rest) - self.objective.cost(base),
                        strands_calls or count_of(system, unit.type) == 1,
                        total_excess(floors, rest) > total_excess(floors, base) + _NOISE,
                    )
        tried = [replace(found[t], unit=u) for u, t in zip(system.units, twins) if t in found]
        return tuple(sorted(tried, key=lambda a: (a.irreplaceable, a.right_type_lost, a.loss)))

    def _order(self, unit_id: str | None) -> Ints:
        """The unit that must go; then by turns each type's that do the least work."""
        system = self.today.system
        work = self.today.workload * duty_shares(system)
        types = np.array([unit.type for unit in system.units])
        may_stay = [unit.id != unit_id for unit in system.units]
        is_idler = (types == types[:, None]) & (work < work[:, None])
        return np.lexsort(np.array([work, is_idler.sum(axis=1), may_stay]))
