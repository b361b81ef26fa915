"""How many units of each type meet a target, by the model and in the simulator?"""

from __future__ import annotations

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from ..arguments import check_kind, real
from ..arrays import Floats, weighted_mean
from ..dispatch.edits import with_nearest_first
from ..errors import Cancelled, InputError
from ..input_checks import check_system
from ..parsing.names import known_name
from ..performance import Performance, Table
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..planning.fleet import type_counts, unit_types
from ..system import System
from ..text import brief, tr
from .feasibility import permitted_start
from .guards import RIGHT_TYPE, Guards, Limit, Setback, setbacks, total_excess
from .mixes import DECIDING, PASSING, Fleet, Walk, fleet_cost
from .objective import checked_objective
from .shortage import Shortage, todays_figures
from .sizing import WALKING, Simulator, Sizing, as_modelled
from .target import Target, reach_ceiling

_ANSWERING = 0.88  # of the time; the rest is for the curve
_BEYOND = 2  # fleets shown on either side of the answer
_IN_VAIN = 5  # units added to draw the curve where the target is out of reach


@dataclass(frozen=True, eq=False, repr=False)
class FleetSize:
    today: Performance | None  # unmoved; None if that fleet cannot keep up
    curve: tuple[Performance, ...]  # the best fleet found of each size, the smallest first
    smallest: Performance | None  # the cheapest that meets the target, as `evaluate` gives it
    ceiling: Floats  # call types × atoms: the coverage that no fleet at these sites can pass
    reachable: bool  # whether the ceiling meets the target
    out_of_room: bool  # the sites were full before the target was met
    finished: bool  # there was time to try the cheaper fleets next to it, in vain
    by_rule: Performance | None  # the fleet of a per-head rule, well placed, if it can keep up
    rule_overloaded: bool
    simulated: Performance | None = None  # `smallest`
    meets: tuple[bool, ...] = ()  # along the curve: the target and the floors
    costs: Mapping[str, float] = field(default_factory=dict)  # as they were given
    kept: tuple[Limit, ...] = ()  # today's figures that the fleet was held to
    shortage: Shortage | None = None  # of today's fleet
    unfloored: Performance | None = None  # `smallest` without the floors for atoms, if any
    stopped: bool = False  # by the user

    def __repr__(self) -> str:
        return brief(self, units=self.units, reachable=self.reachable)

    @property
    def units(self) -> dict[str, int] | None:
        """Unit type → its number in the cheapest fleet; None if none was found."""
        return type_counts(self.smallest.system.units) if self.smallest else None

    @property
    def setbacks(self) -> list[Setback]:
        return setbacks(self.today, self.smallest) if self.today and self.smallest else []

    def cost_of(self, fleet: Performance) -> float:
        return fleet_cost(fleet.system, self.costs)

    def size_table(self) -> Table:
        """A row for each size that was tried."""
        measures = [fleet.overall.as_mapping() for fleet in self.curve]
        return {
            "units": np.array([len(fleet.workload) for fleet in self.curve]),
            "cost": np.array([self.cost_of(fleet) for fleet in self.curve]),
            **{name: np.array([row[name] for row in measures]) for name in measures[0]},
        }


def fleet_size(
    system: System,
    target: Target,
    constraints: Constraints,
    budget: Budget,
    rule_counts: Mapping[str, int] | None = None,
    costs: Mapping[str, float] | None = None,
    simulator: Simulator = as_modelled,
) -> FleetSize:
    check_system(system)
    system = with_nearest_first(system)
    checked_objective("coverage", system)
    costs = _checked_costs({} if costs is None else costs, system)
    constraints = constraints.with_stations_of(system)
    rules = Rules(system, constraints)
    start, ceiling = permitted_start(rules), reach_ceiling(rules)
    seconds = budget.part(0.5).for_one_evaluation
    today, shortage = todays_figures(system, budget.progress, seconds)
    guards = _guards(today, shortage, target, constraints, ceiling)
    reachable = target.shortfall(system, ceiling) == 0
    walk = Walk(constraints, costs, budget)
    sizing = Sizing(system, walk, simulator, target.limits(system), seconds, budget)
    sizing.hold_to([limit for limit in guards.limits if not limit.by_atom])
    by_rule = answer = unfloored = None
    with suppress(Cancelled):
        fleet = walk.assessed(system)
        if not shortage:
            sizing.correct(fleet, today)
        if not rules.permits(rules.today):
            fleet = walk.assessed(system.placed(start))
        if shortage:
            fleet = walk.relieved(fleet, shortage) or fleet
        fleet = walk.noted(walk.placed(fleet, 2 * PASSING))
        if rule_counts and (by_rule := walk.resized(fleet, rule_counts)):
            by_rule = walk.placed(by_rule, 2 * PASSING)
        if not reachable:
            walk.budget = budget.part(WALKING)
            walk.grown(fleet, _IN_VAIN)
        else:
            share = _ANSWERING / (1 + constraints.has_atom_floors)
            answer = sizing.cheapest(fleet, budget.part(share))
        if answer and constraints.has_atom_floors:
            unfloored = answer.modelled
            sizing.hold_to(guards.limits)
            if total_excess(guards.limits, unfloored):
                sizing.correct(answer.fleet, unfloored)
                answer = sizing.cheapest(answer.fleet, budget.part(_ANSWERING))
        if answer:
            walk.budget = budget.part(0.5)
            _extend(walk, answer.fleet)
    ruled = sizing.in_full(by_rule) if by_rule and by_rule.performance else None
    curve = sizing.curve(answer) or [today]
    least = walk.cost(answer.fleet) if answer else math.inf
    return FleetSize(
        today=None if shortage else today,
        curve=tuple(curve),
        smallest=answer and answer.modelled,
        ceiling=ceiling,
        reachable=reachable,
        out_of_room=walk.out_of_room,
        finished=walk.finished,
        by_rule=ruled,
        rule_overloaded=by_rule is not None and ruled is None,
        simulated=answer and answer.simulated,
        meets=tuple(
            fleet_cost(each.system, costs) >= least and not total_excess(sizing.limits, each)
            for each in curve
        ),
        costs=costs,
        kept=guards.kept,
        shortage=shortage,
        unfloored=unfloored,
        stopped=budget.progress.cancelled,
    )


def _checked_costs(costs: Mapping[str, float], system: System) -> dict[str, float]:
    check_kind(costs, "costs", dict)
    for name, cost in costs.items():
        if not 0 < real(cost) < 1e15:
            raise InputError(tr("The cost of a “{type}” must be a number above 0.", type=name))
    types = unit_types(system)
    named = {known_name(str(name), types): float(cost) for name, cost in costs.items()}
    if named and (lacking := [name for name in types if name not in named]):
        raise InputError(tr("Give a cost for “{type}” too, or for no type.", type=lacking[0]))
    return named


def _guards(
    today: Performance,
    shortage: Shortage | None,
    target: Target,
    constraints: Constraints,
    ceiling: Floats,
) -> Guards:
    """Who asks for a target that today passes accepts a slower service, but not a lesser unit."""
    guards = Guards.of(today, constraints)
    kept = guards.kept
    if shortage:
        kept = tuple(limit for limit in kept if limit.measure.key == RIGHT_TYPE[0])
    elif not total_excess(target.limits(today.system), today):
        kept = tuple(limit for limit in kept if limit.measure.key in RIGHT_TYPE)
    best = weighted_mean(ceiling, today.system.rates, axis=0)
    # No number of units brings an atom to a floor that is out of its reach.
    floors = (
        replace(floor, bound=np.where(best > floor.bound, floor.bound, np.nan))
        if floor.by_atom and floor.measure.is_share
        else floor
        for floor in guards.floors
    )
    return Guards(kept, tuple(floors))


def _extend(walk: Walk, answer: Fleet) -> None:
    """Carries the curve a little way past the answer, on both sides."""
    above = below = answer
    for _ in range(_BEYOND):
        if not walk.budget.spent and (larger := walk.larger(above)):
            above = walk.noted(walk.placed(larger, DECIDING))
        if not walk.budget.spent and (smaller := walk.smaller(below)):
            below = walk.noted(walk.placed(smaller[0], DECIDING))
