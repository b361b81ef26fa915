"""Which unit is missed least during maintenance, and how should the rest then stand?"""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..errors import InputError
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..planning.fleet import count_of, without_unit
from ..system import System, Unit
from ..text import tr
from ..weekly.evaluation import choose_method, evaluate
from .judge import unlisted_share
from .objective import Aim, Objective, checked_objective
from .optimization import best_placement, evaluate_if_stable
from .result import Optimization

_NOMINAL_SECONDS = 3.0  # for trying every unit, where no time limit applies


@dataclass(frozen=True, eq=False)
class Absence:
    unit: Unit
    performance: Performance | None  # of the rest, unmoved; None if they cannot cope
    loss: float  # the rise in the objective's cost; infinite if they cannot cope
    # It is the last of its type, or some calls have no other unit: no mean shows that loss.
    irreplaceable: bool


@dataclass(frozen=True, eq=False)
class Maintenance:
    before: Performance
    objective: Objective
    absences: tuple[Absence, ...]  # the least missed first
    absent: Absence  # the one that `rest` is about
    rest: Optimization


def maintenance(
    system: System, aim: Aim, constraints: Constraints, budget: Budget, unit_id: str | None = None
) -> Maintenance:
    """`unit_id` names the unit that must go; by default, the one that is missed least."""
    objective = checked_objective(aim, system)
    before = evaluate(system, progress=budget.progress.quiet())
    objective = objective.relative_to(before)
    absences = _absences(before, objective, budget)
    absent = next((a for a in absences if a.unit.id == unit_id), absences[0])
    smaller = without_unit(system, absent.unit)
    if smaller is None or (unit_id is None and absent.performance is None):
        raise InputError(
            tr(
                "Without {unit}, the other units cannot serve all the calls. Bring in a reserve "
                "unit, or let other unit types take its calls.",
                unit=absent.unit.id,
            )
        )
    limits = replace(
        constraints.with_stations_of(system),
        pinned=tuple(name for name in constraints.pinned if name != absent.unit.id),
    )
    if limits.sites is not None:
        limits = replace(limits, sites=(*limits.sites, str(absent.unit.site)))
    rest = best_placement(smaller, objective, limits, budget.part(1.0))
    return Maintenance(before, objective, absences, absent, rest)


def _absences(before: Performance, objective: Objective, budget: Budget) -> tuple[Absence, ...]:
    system = before.system
    seconds = budget.left / 2 if budget.timed else _NOMINAL_SECONDS
    method = choose_method(system, 2 * seconds / len(system.units))
    base = before if method == before.method else evaluate(system, method)
    twins = list(zip(Rules(system, Constraints()).kinds, system.unit_sites))
    absences: list[Absence] = []
    for unit, twin in zip(system.units, twins):
        budget.report(tr("Trying the fleet without each unit…"))
        if twins.index(twin) < len(absences):
            absences.append(replace(absences[twins.index(twin)], unit=unit))
            continue
        smaller = without_unit(system, unit)
        rest = evaluate_if_stable(smaller, method, budget.progress) if smaller else None
        if rest is None:
            absences.append(Absence(unit, None, float("inf"), True))
            continue
        strands_calls = unlisted_share(rest) > unlisted_share(base) + 1e-12
        irreplaceable = strands_calls or count_of(system, unit.type) == 1
        loss = objective.cost(rest) - objective.cost(base)
        absences.append(Absence(unit, rest, loss, irreplaceable))
    return tuple(sorted(absences, key=lambda absence: (absence.irreplaceable, absence.loss)))
