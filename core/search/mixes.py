"""A walk over fleets of different sizes and mixes of types, each placed by a short search."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations, product

import numpy as np

from ..errors import ModelError
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..planning.fleet import count_of, duty_shares, type_counts, unit_types, with_unit, without_unit
from ..system import System, Unit
from ..weekly.evaluation import assess
from ..weekly.groups import ROUGH
from .guards import RIGHT_TYPE, Guards, Limit, total_excess
from .judge import Judge, quick_method
from .next_unit import promising_sites
from .objective import Objective
from .shortage import WITH_BACKLOG, Shortage, shortage_of, without_queue
from .vns import Search

# Shares of the time left, for placing a fleet on the way and one that decides the answer.
PASSING, DECIDING = 0.04, 0.25
_FEWEST_TRIALS, _HURRIED_TRIALS, _MANY_TRIALS = 6, 15, 100  # that there is time for
_TRIED_PER_TYPE = 3
_MOST_ADDED = 300
_MOST_ADDED_BY_RULE = 500  # each is placed in turn, which would take all the time
_STEPS_IN_VAIN = 5
_STEPS_OVERTIME = 5
_LEAST_GAIN = 0.01  # of what is missing, for a step not to be in vain
_LEAPS = (0.0, 0.5)  # the share of a type's units that a long exchange keeps
_BEYOND_PLACING = 0.03
_FALLING_GAINS = 1.5  # times the units that a straight line would take
_HEADROOM = 1.2
_LONGEST_STEP = 0.2  # of the fleet
_PRICE = 5.0  # of a limit, against coverage, where a new unit is put
_COVERAGE = Objective({"coverage": 1.0})


@dataclass(frozen=True, eq=False)
class Fleet:
    system: System
    performance: Performance | None  # by the quick method; None if it cannot keep up


def fleet_cost(system: System, costs: Mapping[str, float]) -> float:
    """A type with no cost counts 1. A unit that works half the hours costs half."""
    prices = np.array([costs.get(unit.type, 1.0) for unit in system.units])
    return round(float(prices @ duty_shares(system)), 9)


class Walk:
    """Each type keeps a unit."""

    def __init__(
        self, constraints: Constraints, costs: Mapping[str, float], budget: Budget
    ) -> None:
        self.constraints, self.costs, self.budget = constraints, costs, budget
        self.limits: Sequence[Limit] = ()  # as the quick method sees them
        self.by_size: dict[int, Fleet] = {}
        self.cheapest: Fleet | None = None  # that met the limits
        self.out_of_room = self.finished = False
        self._trial_seconds = 0.0

    def cost(self, fleet: Fleet) -> float:
        return fleet_cost(fleet.system, self.costs)

    def rank(self, fleet: Fleet) -> tuple[float, float]:
        found = fleet.performance
        return (total_excess(self.limits, found), -found.coverage) if found else (math.inf, 0.0)

    def meets(self, fleet: Fleet) -> bool:
        return self.rank(fleet)[0] == 0

    def assessed(self, system: System) -> Fleet:
        method, progress = quick_method(system, "exact"), self.budget.progress.quiet()
        began = self.budget.elapsed
        try:
            found = assess(system, method, WITH_BACKLOG, progress=progress).performance
        except ModelError:
            return Fleet(system, None)
        self._trial_seconds = self.budget.elapsed - began
        return Fleet(system, found)

    def noted(self, fleet: Fleet) -> Fleet:
        size = len(fleet.system.units)
        if fleet.performance:
            self.by_size[size] = min(fleet, self.by_size.get(size, fleet), key=self.rank)
        if self.meets(fleet):
            known = [each for each in (self.cheapest, fleet) if each and self.meets(each)]
            self.cheapest = min(known, key=self.cost)
        return fleet

    def placed(self, fleet: Fleet, share: float) -> Fleet:
        """A passing or a hurried search only descends."""
        self.budget.progress.check()
        system, part = fleet.system, self.budget.part(share)
        trials = part.left / max(self._trial_seconds, 1e-9) if part.timed else math.inf
        if trials < _FEWEST_TRIALS:
            return fleet
        method = quick_method(system, "exact")
        judge = Judge(Rules(system, self.constraints), _COVERAGE, method, part.progress, ROUGH)
        judge.guards = Guards(floors=tuple(self.limits))
        if system.week and fleet.performance:
            judge = judge.corrected(judge.guards, fleet.performance)
        search = Search(judge, part)
        if share > PASSING and trials > _MANY_TRIALS:
            search.run(system.unit_sites)
        else:
            search.polished(judge.trial(system.unit_sites))
        if search.best is None or np.array_equal(search.best.placement, system.unit_sites):
            return fleet
        return min(fleet, self.assessed(system.placed(search.best.placement)), key=self.rank)

    def grown(self, fleet: Fleet, most_steps: float = math.inf) -> Fleet:
        """Until it meets the limits, or further units bring it no closer."""
        most = len(fleet.system.units) + _MOST_ADDED
        count, steps, in_vain, overtime = 1, 0, 0, 0
        while not self.meets(fleet) and steps < most_steps and len(fleet.system.units) < most:
            overtime += self.budget.spent
            if in_vain >= _STEPS_IN_VAIN or overtime > _STEPS_OVERTIME:
                break
            larger = self.larger(fleet, count) or (self.larger(fleet) if count > 1 else None)
            if larger is None:
                self.out_of_room = True
                break
            larger = self.noted(larger if self.meets(larger) else self.placed(larger, PASSING))
            missing, was_missing = self.rank(larger)[0], self.rank(fleet)[0]
            in_vain = 0 if missing < was_missing * (1 - _LEAST_GAIN) else in_vain + 1
            if most_steps == math.inf and missing < was_missing < math.inf:
                needed = _FALLING_GAINS * count * missing / (was_missing - missing)
                longest = min(6 * count, max(_LONGEST_STEP * len(fleet.system.units), 4))
                count = 1 if in_vain else int(np.clip(needed, 1, longest))
            fleet, steps = larger, steps + (fleet.performance is not None)
        return fleet

    def economised(self, fleet: Fleet) -> Fleet:
        """The cheapest fleet on from this one that still meets the limits."""
        self.finished, count = False, 2
        while not self.budget.spent and count > 1:
            thinned = self._thinned(fleet, count)
            fleet, count = (self.noted(thinned), 2 * count) if thinned else (fleet, count // 4)
        while not self.budget.spent:
            cheaper = self._cheaper(fleet)
            if cheaper is None:
                self.finished = not (self.budget.spent or self._is_hurried)
                break
            fleet = cheaper
        return fleet

    def larger(self, fleet: Fleet, count: int = 1) -> Fleet | None:
        """With more units of the type that helps most for its cost. None if there is no room."""
        if fleet.performance is None:
            return self.relieved(fleet, shortage_of(fleet.system, self.budget.progress.quiet()))
        was, cost = self.rank(fleet), self.cost(fleet)

        def worth(option: Fleet) -> tuple[float, ...]:
            price = max(self.cost(option) - cost, 1e-9)
            return tuple((old - new) / price for old, new in zip(was, self.rank(option)))

        options = (self._with_more(fleet, name, count) for name in unit_types(fleet.system))
        return max(filter(None, options), key=worth, default=None)

    def relieved(self, fleet: Fleet, shortage: Shortage) -> Fleet | None:
        """With the units that it lacks and, if there is room, some more."""
        least = {name: count_of(fleet.system, name) + more for name, more in shortage.units.items()}
        ample = {name: round(count * _HEADROOM) for name, count in least.items()}
        return (self.resized(fleet, ample) or self.resized(fleet, least)) if least else None

    def smaller(self, fleet: Fleet) -> list[Fleet]:
        """For each type that can spare a unit, the fleet without it; the best first."""
        options = (self._with_fewer(fleet, name) for name in unit_types(fleet.system))
        return sorted(filter(None, options), key=self.rank)

    def resized(self, fleet: Fleet, counts: Mapping[str, int]) -> Fleet | None:
        """The fleet with so many units of these types, if there is room for it."""
        if sum(counts.values()) > len(fleet.system.units) + _MOST_ADDED_BY_RULE:
            return None
        system: System | None = fleet.system
        now = self._figures(fleet)
        for name, wanted in counts.items():
            while system and now and count_of(system, name) < wanted:
                system = next(self._additions(system, name, now), None)
        for name, wanted in counts.items():
            while system and count_of(system, name) > wanted:
                movable = [u for u in system.units if u.type == name and self._may_go(u)]
                system = without_unit(system, movable[-1]) if movable else None
        return self.assessed(system) if system and now else None

    def _cheaper(self, dearer: Fleet) -> Fleet | None:
        """Takes a unit away, and then exchanges types for as long as that comes closer."""
        tried: dict[tuple[int, ...], Fleet] = {}
        options: Iterator[Fleet] = iter(self.smaller(dearer))
        starts: list[Fleet] = []
        expanded: list[Fleet] = []
        while not self.budget.spent:
            for option in options:
                if _mix(option) not in tried:
                    fleet = option if self.meets(option) else self.placed(option, PASSING)
                    tried[_mix(option)] = self.noted(fleet)
                    if self.meets(fleet):
                        return fleet
                if self.budget.spent:
                    return None
            starts = starts or sorted(tried.values(), key=self.rank)
            leaders = sorted(tried.values(), key=self.rank)[:1] + starts
            closest = next((fleet for fleet in leaders if fleet not in expanded), None)
            if closest is None:
                break
            expanded.append(closest)
            options = self._exchanges(closest, self.cost(dearer))
        for fleet in sorted(tried.values(), key=self.rank)[:2]:
            if fleet.performance and self.meets(fleet := self.noted(self.placed(fleet, DECIDING))):
                return fleet
        return None

    def _exchanges(self, fleet: Fleet, too_dear: float) -> Iterator[Fleet]:
        """With more of one type and fewer of another: one step, and then long ones.

        Coverage can dip between two good mixes. With few units of a first tier, most of its calls
        go to the nearer ones of the next.
        """
        pairs = list(permutations(unit_types(fleet.system), 2))
        for more, fewer in pairs:
            option = self._with_more(fleet, more, 1)
            while option and self.cost(option) >= too_dear:
                option = self._with_fewer(option, fewer)
            yield from [option] if option else []
        for (more, fewer), kept_share in product(pairs, () if self._is_hurried else _LEAPS):
            had = count_of(fleet.system, fewer)
            kept = max(round(had * kept_share), 1)
            saved = (had - kept) * self.costs.get(fewer, 1.0)
            added = math.ceil((too_dear - self.cost(fleet) + saved) / self.costs.get(more, 1.0)) - 1
            counts = {more: count_of(fleet.system, more) + added, fewer: kept}
            option = self.resized(fleet, counts) if had - kept > 1 else None
            if option and self.cost(option) < too_dear and not self._is_hopeless(option):
                yield option

    def _is_hopeless(self, fleet: Fleet) -> bool:
        """Who gets the right type hardly depends on where the units stand."""
        floors = [limit for limit in self.limits if limit.measure.key == RIGHT_TYPE[0]]
        return not fleet.performance or total_excess(floors, fleet.performance) > _BEYOND_PLACING

    def _thinned(self, fleet: Fleet, count: int) -> Fleet | None:
        """Without its idlest units, if it then still meets the limits."""
        system = fleet.system
        for unit in self._idlest_first(fleet)[:count]:
            if count_of(system, unit.type) > 1:
                system = without_unit(system, unit) or system
        if system is fleet.system:
            return None
        return thinned if self.meets(thinned := self.assessed(system)) else None

    def _with_more(self, fleet: Fleet, name: str, count: int) -> Fleet | None:
        now = self._figures(fleet)
        if count > 1 or now is None:
            return self.resized(fleet, {name: count_of(fleet.system, name) + count})
        options = zip(range(self._tries), self._additions(fleet.system, name, now))
        return min((self.assessed(system) for _, system in options), key=self.rank, default=None)

    def _with_fewer(self, fleet: Fleet, name: str) -> Fleet | None:
        system = fleet.system
        units = [unit for unit in self._idlest_first(fleet) if unit.type == name]
        spared = (without_unit(system, unit) for unit in units if count_of(system, name) > 1)
        options = zip(range(self._tries), filter(None, spared))
        return min((self.assessed(rest) for _, rest in options), key=self.rank, default=None)

    @property
    def _is_hurried(self) -> bool:
        return self.budget.timed and self.budget.left < _HURRIED_TRIALS * self._trial_seconds

    @property
    def _tries(self) -> int:
        return 1 if self._is_hurried else _TRIED_PER_TYPE

    def _additions(self, system: System, name: str, now: Performance) -> Iterator[System]:
        """The most promising site first."""
        prices = [(limit, _PRICE) for limit in self.limits]
        estimates = promising_sites(Rules(system, self.constraints), name, _COVERAGE, now, prices)
        sites = np.argsort(estimates, kind="stable")[: np.isfinite(estimates).sum()]
        return (with_unit(system, name, site) for site in sites)

    def _idlest_first(self, fleet: Fleet) -> list[Unit]:
        now = self._figures(fleet)
        units = [fleet.system.units[at] for at in (np.argsort(now.workload) if now else ())]
        return [unit for unit in units if self._may_go(unit)]

    def _figures(self, fleet: Fleet) -> Performance | None:
        return fleet.performance or self.assessed(without_queue(fleet.system)).performance

    def _may_go(self, unit: Unit) -> bool:
        return not unit.pinned and unit.id not in self.constraints.pinned


def _mix(fleet: Fleet) -> tuple[int, ...]:
    return tuple(type_counts(fleet.system.units).values())
