"""How many units of each type meet a target?"""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..dispatch.edits import with_nearest_first
from ..errors import Cancelled, OverloadError
from ..input_checks import check_system
from ..performance import Performance, Table
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..planning.fleet import count_of, named_after, unit_types, with_unit, without_unit
from ..progress import SILENT
from ..system import System, Unit
from ..text import brief
from ..weekly.evaluation import evaluate
from .feasibility import permitted_start
from .judge import quick_method
from .next_unit import promising_sites
from .objective import Objective, checked_objective
from .optimization import best_placement, evaluate_if_stable
from .target import Target, reach_ceiling

# Shares of the time left, for placing a fleet on the way and one that decides the answer.
_PASSING, _DECIDING = 0.03, 0.2
_WALKING = 0.85  # the rest is for confirming the answer
_NEAR_MISS = 0.005  # of all calls
_FAVOUR = 4.0
_BEYOND = 2  # fleets shown on either side of the answer
_IN_VAIN = 5  # units added to draw the curve where the target is out of reach
_MOST_ADDED = 200
_MOST_ADDED_BY_RULE = 500  # each is placed in turn, which would take all the time
_TRIED_PER_TYPE = 3


@dataclass(frozen=True, eq=False, repr=False)
class FleetSize:
    today: Performance | None  # unmoved; None if that fleet cannot keep up
    curve: tuple[Performance, ...]  # the best fleet found of each size, the smallest first
    smallest: Performance | None  # that meets the target, as `evaluate` gives it
    ceiling: Floats  # call types × atoms: the coverage that no fleet at these sites can pass
    reachable: bool  # whether the ceiling meets the target
    out_of_room: bool  # the sites were full before the target was met
    finished: bool  # there was time to try one unit fewer of each type, in vain
    by_rule: Performance | None  # the fleet of a per-head rule, well placed, if it can keep up
    rule_overloaded: bool

    def __repr__(self) -> str:
        return brief(self, units=self.units, reachable=self.reachable)

    @property
    def units(self) -> dict[str, int] | None:
        """Unit type → its number in the smallest fleet; None if none was found."""
        if self.smallest is None:
            return None
        return dict(Counter(unit.type for unit in self.smallest.system.units))

    def size_table(self) -> Table:
        """A row for each size that was tried."""
        measures = [fleet.overall.as_mapping() for fleet in self.curve]
        return {
            "units": np.array([len(fleet.workload) for fleet in self.curve]),
            **{name: np.array([row[name] for row in measures]) for name in measures[0]},
        }


def fleet_size(
    system: System,
    target: Target,
    constraints: Constraints,
    budget: Budget,
    rule_counts: Mapping[str, int] | None = None,
) -> FleetSize:
    """Adds or takes away one unit at a time, placing the fleet anew. Each type keeps a unit."""
    check_system(system)
    system = with_nearest_first(system)
    checked_objective("coverage", system)
    today = evaluate_if_stable(system, "auto", budget.progress)
    walk = _Walk(target, constraints.with_stations_of(system), budget.part(_WALKING))
    rules = Rules(system, walk.constraints)
    ceiling = reach_ceiling(rules)
    reachable = target.shortfall(system, ceiling) == 0
    by_rule = None
    with suppress(Cancelled):
        start = walk.placed(system.placed(permitted_start(rules)), 2 * _PASSING)
        by_rule = walk.resized(start, rule_counts) if rule_counts else None
        last = walk.grow(start, _MOST_ADDED if reachable else _IN_VAIN)
        if walk.meets(last):
            walk.extend(walk.shrink(last))
    if not walk.by_size:
        # Raises what kept every fleet from being solved: the user's stop, or an overload.
        walk.by_size[len(system.units)] = today or evaluate(system, progress=budget.progress)
    for size, found in walk.by_size.items():
        renamed = named_after(found.system, system, constraints.pinned)
        walk.by_size[size] = replace(found, system=renamed)
    smallest = walk.confirmed()
    curve = tuple(walk.by_size[size] for size in sorted(walk.by_size))
    return FleetSize(
        today=today,
        curve=curve,
        smallest=smallest,
        ceiling=ceiling,
        reachable=reachable,
        out_of_room=walk.out_of_room,
        finished=walk.finished,
        by_rule=by_rule.performance if by_rule else None,
        rule_overloaded=by_rule is not None and by_rule.performance is None,
    )


@dataclass(frozen=True, eq=False)
class _Fleet:
    system: System
    performance: Performance | None  # None if it cannot keep up


class _Walk:
    def __init__(self, target: Target, constraints: Constraints, budget: Budget) -> None:
        self.objective = Objective({"coverage": 1.0})
        self.target, self.constraints, self.budget = target, constraints, budget
        self.by_size: dict[int, Performance] = {}
        self.out_of_room = self.finished = False

    def meets(self, fleet: _Fleet) -> bool:
        return self._rank(fleet.performance)[0] == 0

    def placed(self, system: System, share: float) -> _Fleet:
        """If some call types pass the target and others miss it, tries again in their favour."""
        fleet = self._searched(system, self.objective, share)
        found = fleet.performance
        if found is None or self.meets(fleet) or found.coverage < self.target.share - _NEAR_MISS:
            return fleet
        by_type = zip(system.call_types, found.by_type.coverage)
        favoured = {kind.id: _FAVOUR for kind, reached in by_type if reached < self.target.share}
        again = self._searched(fleet.system, replace(self.objective, type_weights=favoured), share)
        return min(fleet, again, key=lambda option: self._rank(option.performance))

    def _searched(self, system: System, objective: Objective, share: float) -> _Fleet:
        self.budget.progress.check()
        part = self.budget.part(share)
        try:
            found = best_placement(system, objective, self.constraints, part, _method(system))
        except OverloadError:
            return _Fleet(system, None)
        known = self.by_size.get(len(system.units))
        self.by_size[len(system.units)] = min(
            found.performance, known or found.performance, key=self._rank
        )
        return _Fleet(found.system, found.performance)

    def grow(self, fleet: _Fleet, most: int) -> _Fleet:
        for _ in range(most):
            if self.meets(fleet) or self.budget.spent:
                break
            larger = self._larger(fleet.system, unit_types(fleet.system))
            if larger is None:
                self.out_of_room = True
                break
            fleet = self.placed(larger, _PASSING)
        return fleet

    def shrink(self, fleet: _Fleet) -> _Fleet:
        """The smallest fleet on from this one that still meets the target."""
        while not self.budget.spent:
            options = self._smaller(fleet, unit_types(fleet.system))
            tries = [(system, _PASSING) for system in options[:1]]
            tries += [(system, _DECIDING) for system in options]
            placed = (self.placed(*attempt) for attempt in tries)
            smaller = next(filter(self.meets, placed), None)
            if smaller is None:
                self.finished = not self.budget.spent
                break
            fleet = smaller
        return fleet

    def extend(self, answer: _Fleet) -> None:
        """Carries the curve a little way past the answer, on both sides."""
        above = below = answer
        for step in range(_BEYOND):
            # One size up is needed in case the final method finds the answer just short.
            if step and self.budget.spent:
                break
            types = unit_types(answer.system)
            larger, smaller = self._larger(above.system, types), self._smaller(below, types)
            above = self.placed(larger, _DECIDING / 2) if larger else above
            below = self.placed(smaller[0], _DECIDING / 2) if smaller else below

    def resized(self, fleet: _Fleet, counts: Mapping[str, int]) -> _Fleet | None:
        """The fleet with so many units of each type, if there is room for it."""
        if sum(counts.values()) > len(fleet.system.units) + _MOST_ADDED_BY_RULE:
            return None
        system: System | None = fleet.system
        for name, wanted in counts.items():
            while system and count_of(system, name) < wanted and not self.budget.spent:
                system = self._larger(system, [name], tried=1)
            while system and count_of(system, name) > wanted:
                movable = [u for u in system.units if u.type == name and self._may_go(u)]
                system = without_unit(system, movable[-1]) if movable else None
        if system is None or any(count_of(system, n) != c for n, c in counts.items()):
            return None
        kept = dict(self.by_size)
        resized = self.placed(system, _DECIDING / 2)
        # A point on the curve far from the others would be joined to them by a line.
        self.by_size = kept
        return resized

    def confirmed(self) -> Performance | None:
        """The smallest fleet that meets the target by the final method, which may differ a bit."""
        for size, found in sorted(self.by_size.items()):
            if self.target.missed_by(found) < _NEAR_MISS:
                final = evaluate_if_stable(found.system, "auto", SILENT)
                self.by_size[size] = final or found
                if self._rank(final)[0] == 0:
                    return final
        return None

    def _larger(
        self, system: System, types: list[str], tried: int = _TRIED_PER_TYPE
    ) -> System | None:
        # An overloaded fleet is compared as if calls that find nobody were lost.
        now = self._evaluated(system)
        basis = system if now else replace(system, queue_capacity=0)
        now = now or self._evaluated(basis)
        if now is None:
            return None
        rules = Rules(basis, self.constraints)
        options = []
        for name in types:
            estimates = promising_sites(rules, name, self.objective, now)
            sites = np.argsort(estimates, kind="stable")[:tried]
            options += [with_unit(basis, name, s) for s in sites if np.isfinite(estimates[s])]
        if len(options) > 1:
            options.sort(key=lambda option: self._rank(self._evaluated(option)))
        return replace(options[0], queue_capacity=system.queue_capacity) if options else None

    def _smaller(self, fleet: _Fleet, types: list[str]) -> list[System]:
        """For each type that can spare a unit, the fleet without it; the best first."""
        if fleet.performance is None:
            return []
        system, options = fleet.system, []
        idlest_first = [system.units[at] for at in np.argsort(fleet.performance.workload)]
        for name in types:
            units = [u for u in idlest_first if u.type == name and self._may_go(u)]
            spare = units[:_TRIED_PER_TYPE] if count_of(system, name) > 1 else []
            fleets = filter(None, (without_unit(system, unit) for unit in spare))
            ranked = [(self._rank(self._evaluated(option)), option) for option in fleets]
            options += sorted(ranked, key=lambda pair: pair[0])[:1]
        return [option for _, option in sorted(options, key=lambda pair: pair[0])]

    def _may_go(self, unit: Unit) -> bool:
        return not unit.pinned and unit.id not in self.constraints.pinned

    def _evaluated(self, system: System) -> Performance | None:
        return evaluate_if_stable(system, _method(system), self.budget.progress)

    def _rank(self, performance: Performance | None) -> tuple[float, float]:
        if performance is None:
            return np.inf, np.inf
        return self.target.missed_by(performance), -performance.coverage


def _method(system: System) -> str:
    return quick_method(system, "exact")
