"""Says which unit takes which of a plan's places, so that crews move as little as they can."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..arrays import Floats, Ints
from ..dispatch.edits import with_nearest_first
from ..planning.fleet import with_unit
from ..system import System
from .common_problem import Problem
from .fleets import without_units
from .request import Request
from .times import Times

_A_MOVE_IN_MINUTES = 1e4  # where relocating is free, fewer moves matter more than shorter ones
_HOMEWARD = 1e-6  # of units that are equally near, the one that must end the cycle there goes


def named_placement(request: Request, problem: Problem, counts: Ints, times: Times) -> Ints:
    """Periods × units: the site of each, or -1 when it is off duty or left out."""
    placement = np.full((len(request.plan_periods), len(request.system.units)), -1)
    for units in dict.fromkeys(group.units for group in problem.groups):
        own = [at for at, group in enumerate(problem.groups) if group.units == units]
        rota = _Rota(request, problem, own, [_stands(counts[at]) for at in own], times).best()
        today = request.system.unit_sites[list(units)]
        order = linear_sum_assignment(_fewest_moves(request, times, 0, today, rota[0]))[1]
        for at, sites in zip(own, rota):
            placement[np.ix_(problem.groups[at].periods, units)] = sites[order]
    return np.where(placement < len(request.system.sites), placement, -1)


def with_fewest_moves(request: Request, placement: Ints, times: Times) -> Ints:
    """The same places, shared out anew among units that are alike and work the same periods."""
    system, alike, shared = request.system, defaultdict(list), placement.copy()
    for at, unit in enumerate(system.units):
        if unit.id not in request.constraints.pinned:
            duty = (placement[:, at] >= 0).tobytes(), (request.today[:, at] >= 0).tobytes()
            alike[replace(unit, id="", site=None), duty].append(at)
    for units in alike.values():
        today, costs = system.unit_sites[units], np.zeros((len(units), len(units)))
        for period in np.flatnonzero(placement[:, units[0]] >= 0).tolist():
            costs += _fewest_moves(request, times, period, today, placement[period, units])
        shared[:, units] = placement[:, units][:, linear_sum_assignment(costs)[1]]
    return shared


def fewest_units(request: Request, problem: Problem, counts: Ints, times: Times) -> System:
    """The service with just the units that the plan needs: today's first, then new ones."""
    system = request.system
    sites, leaving, joining = {}, [], []
    for group, row in zip(problem.groups, counts):
        units, places = [system.units[at] for at in group.units], _stands(row[:-1])
        today = system.unit_sites[list(group.units)]
        costs = _fewest_moves(request, times, 0, today, places) if len(places) else np.empty((0, 0))
        kept, taken = linear_sum_assignment(costs)
        sites.update({units[u].id: system.sites[places[p]] for u, p in zip(kept, taken)})
        leaving += [unit for unit in units if unit.id not in sites]
        joining += [(units[-1].type, int(site)) for site in np.delete(places, taken)]
    system = (with_nearest_first(system) if leaving or joining else system).moved(sites)
    for unit_type, site in joining:
        system = with_unit(system, unit_type, site)
    return without_units(system, leaving)


def _stands(row: Ints) -> Ints:
    return np.repeat(np.arange(len(row)), row)


def _fewest_moves(request: Request, times: Times, period: int, origins: Ints, ends: Ints) -> Floats:
    places = [np.flatnonzero(sites < len(request.system.sites)) for sites in (origins, ends)]
    minutes = np.zeros((len(origins), len(ends)))  # no way leads to the reserve
    if all(map(len, places)):
        plan_period = request.plan_periods[period]
        minutes[np.ix_(*places)] = times.relocations(
            plan_period, origins[places[0]], ends[places[1]]
        )
    return minutes + _A_MOVE_IN_MINUTES * (origins[:, None] != ends)


class _Rota:
    """Units must end a cycle where they began it, which the cheapest single steps may not give."""

    def __init__(
        self, request: Request, problem: Problem, own: list[int], stands: list[Ints], times: Times
    ) -> None:
        self._stands, self._costs = stands, []
        for step, at in enumerate(own):
            group, following = problem.groups[at], (step + 1) % len(own)
            origins, ends = stands[step], stands[following]
            if group.move_costs is not None:
                costs = problem.relocating(at, origins[:, None], ends) / problem.scale * 1e6
            else:
                period = problem.groups[own[following]].periods[0]
                costs = _fewest_moves(request, times, period, origins, ends)
            # Going home between two shifts is no relocation, but the same base is still preferred.
            self._costs.append(costs * (1.0 if group.after is not None else 1e-6))

    def best(self) -> list[Ints]:
        """Each step's sites, by unit."""
        orders = min((self._from(first) for first in range(len(self._stands))), key=self._cost)
        return [stands[order] for stands, order in zip(self._stands, orders)]

    def _from(self, first: int) -> list[Ints]:
        count = len(self._stands)
        orders = {first: np.arange(len(self._stands[first]))}
        for step in (np.arange(count - 1) + first) % count:
            following = (step + 1) % count
            homeward = self._stands[first][:, None] == self._stands[following]
            costs = self._costs[step][orders[step]]
            orders[following] = linear_sum_assignment(costs - _HOMEWARD * homeward)[1]
        return [orders[step] for step in range(count)]

    def _cost(self, orders: list[Ints]) -> float:
        steps = zip(self._costs, orders, orders[1:] + orders[:1])
        return sum(float(costs[origins, ends].sum()) for costs, origins, ends in steps)
