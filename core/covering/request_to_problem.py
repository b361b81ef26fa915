"""Turns a request into the problem that the solvers take."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from scipy import sparse

from ..arrays import Bools, Floats, Ints, row_kinds
from ..dispatch.ranks import tier_members
from ..errors import InputError
from ..naming import listed_units
from ..planning.constraints import Rules
from ..planning.fleet import unit_types
from ..progress import SILENT, Progress
from ..text import tr
from .aims import Aim, InReach, Nearest, Reach
from .common_problem import PENALTY, Group, Problem, Room
from .fleets import Fleet, fleets
from .models import Load
from .request import PlanPeriod, Request
from .times import Times

_NO_LIMIT = 10**9


def build(
    request: Request, progress: Progress = SILENT, times: Times | None = None, *, pools: bool = True
) -> Problem:
    """Without `pools` the aims keep a row for each cell, which is slower to solve."""
    return _Builder(request, times or Times(request), progress, pools).problem()


def counts_of(problem: Problem, placement: Ints) -> Ints:
    """Of a placement, periods × units. Units that stand where they may not are left out."""
    counts = np.zeros((len(problem.groups), problem.sites), dtype=int)
    for row, group in zip(counts, problem.groups):
        sites = placement[group.periods[0], list(group.units)]
        row += np.bincount(sites[sites >= 0], minlength=problem.sites) * group.allowed
    return counts


def allowed_sites(request: Request) -> Bools:
    """Units × sites. A unit that covers no call stays where it is, if it may."""
    system = request.system
    allowed = Rules(system, request.constraints).allowed & ~_named(request, request.forbidden)
    covering = {name for fleet in fleets(system, request.by_type) for name in fleet.unit_types}
    for row, unit, site in zip(allowed, system.units, system.unit_sites):
        if not row.any():
            raise InputError(
                tr(
                    "No site is left for the unit “{unit}”. Unpin it, or forbid fewer sites.",
                    unit=listed_units(system.units, [unit.id]),
                )
            )
        if unit.type not in covering and row[site]:
            row &= np.arange(len(row)) == site
    return allowed


def type_limits(request: Request) -> dict[str, Ints]:
    """For each unit type that has such a limit, the most of its units at each site."""
    system, asked, limits = request.system, request.constraints, {}
    for name in unit_types(system):
        given = asked.type_capacity.get(name, {})
        most = np.array([min(given.get(site, _NO_LIMIT), _NO_LIMIT) for site in system.sites])
        if request.model.one_a_base:
            own = (unit for unit in system.units if unit.type == name)
            stay = [
                u.site for u in own if request.share_as_today or u.pinned or u.id in asked.pinned
            ]
            most = np.minimum(most, [max(stay.count(site), 1) for site in system.sites])
        if most.min() < _NO_LIMIT:
            limits[name] = most
    return limits


def sites_of_fleet(request: Request, fleet: Fleet, allowed: Bools) -> Bools:
    return allowed[[unit.type in fleet.unit_types for unit in request.system.units]].any(axis=0)


def _named(request: Request, sites: Any) -> Bools:
    wanted = set(sites)
    return np.array([site in wanted for site in request.system.sites])


class _Builder:
    def __init__(self, request: Request, times: Times, progress: Progress, pools: bool) -> None:
        self._pools_cells = pools and request.cells is not None
        self._pools: dict[tuple[Reach, Fleet], tuple[Reach, Any]] = {}
        self._request, self._times, self._progress = request, times, progress
        self._system, self._model = request.system, request.model
        self._fleets = fleets(request.system, request.by_type)
        self._counts_units = request.model.key == "lscp"
        self._reserve = self._counts_units or request.may_leave_out
        self._allowed, self._type_limits = allowed_sites(request), type_limits(request)
        self._groups = list(self._make_groups())

    def problem(self) -> Problem:
        request, aims = self._request, self._aims()
        moving = max(
            (g.move_costs.max() for g in self._groups if g.move_costs is not None), default=0
        )
        scale = sum(aim.span for aim in aims) + 2 * float(moving) * len(self._system.units)
        scale = sum(group.size for group in self._groups) if self._counts_units else scale or 1.0
        aims = [
            replace(aim, penalty=PENALTY * scale)
            if isinstance(aim, InReach) and aim.penalty
            else aim
            for aim in aims
        ]
        stations = request.constraints.with_stations_of(self._system).stations or ()
        return Problem(
            groups=tuple(self._groups),
            aims=tuple(aims),
            rooms=tuple(self._rooms()),
            fixed=self._padded(_named(request, request.fixed), False),
            is_new=self._padded(~_named(request, stations), False),
            scale=scale,
            max_bases=request.max_bases,
            has_reserve=self._reserve,
            unit_cost=float(self._counts_units),
        )

    def _padded(self, by_site: Any, in_reserve: Any) -> Any:
        return np.append(by_site, in_reserve) if self._reserve else by_site

    def _make_groups(self) -> Iterator[Group]:
        request, allowed = self._request, self._allowed
        on_duty = request.today >= 0
        fleet_of = {name: fleet for fleet in self._fleets for name in fleet.unit_types}
        kinds: dict[Any, list[int]] = {}
        for at, unit in enumerate(self._system.units):
            peers = unit.type if unit.type in self._type_limits else fleet_of.get(unit.type)
            key = (peers, self._is_pinned(at), allowed[at].tobytes(), on_duty[:, at].tobytes())
            kinds.setdefault(key, []).append(at)
        made, plan_periods = 0, request.plan_periods
        for units in kinds.values():
            periods = on_duty[:, units[0]].nonzero()[0].tolist()
            size, optional = len(units), not self._is_pinned(units[0])
            if self._counts_units and optional:
                size = request.rates(plan_periods[0]).size * len(plan_periods)
            group = Group(
                tuple(units), tuple(periods), size, self._padded(allowed[units[0]], optional)
            )
            if not request.relocate or len(plan_periods) == 1:
                yield from [group] if periods else []
                continue
            for period in periods:
                following = (period + 1) % len(plan_periods)
                after = made + periods.index(following) if following in periods else None
                costs = None if after is None else self._move_costs(plan_periods[following])
                yield replace(group, periods=(period,), after=after, move_costs=costs)
            made += len(periods)

    def _is_pinned(self, at: int) -> bool:
        unit = self._system.units[at]
        return unit.pinned or unit.id in self._request.constraints.pinned

    def _move_costs(self, plan_period: PlanPeriod) -> Floats | None:
        request = self._request
        if not (self._model.pays_to_relocate and request.relocation_cost):
            return None
        price = request.relocation_cost / request.hours
        return self._times.all_relocations(plan_period, price, self._progress)

    def _on_duty(self, period: int, unit_types: Any = None) -> tuple[int, ...]:
        units = self._system.units
        return tuple(
            at
            for at, group in enumerate(self._groups)
            if period in group.periods
            and (unit_types is None or units[group.units[0]].type in unit_types)
        )

    def _rooms(self) -> Iterator[Room]:
        request, system = self._request, self._system
        given = request.constraints.capacity
        capacity = np.array([min(given.get(site, _NO_LIMIT), _NO_LIMIT) for site in system.sites])
        periods = range(len(request.plan_periods))
        if capacity.min() < _NO_LIMIT:
            for groups in filter(None, dict.fromkeys(map(self._on_duty, periods))):
                yield Room(groups, self._padded(capacity, _NO_LIMIT))
        for name, most in self._type_limits.items():
            for groups in filter(None, dict.fromkeys(self._on_duty(t, [name]) for t in periods)):
                yield Room(groups, self._padded(most, _NO_LIMIT))

    def _aims(self) -> list[Aim]:
        """Those that count the same units and the same reach are added up into one."""
        merged: dict[Any, Any] = {}
        for period, plan_period in enumerate(self._request.plan_periods):
            self._progress.check()
            for fleet in self._fleets:
                groups = self._on_duty(period, fleet.unit_types)
                if not groups and (self._model.reaches_all or self._model.worth is None):
                    raise InputError(
                        tr(
                            "In the period “{name}” no unit is on duty for some calls, and this "
                            "model needs one. Change the shifts, or choose another model.",
                            name=plan_period.name,
                        )
                    )
                for aim in self._fleet_aims(plan_period, fleet, groups) if groups else ():
                    key = (groups, id(aim.minutes if isinstance(aim, Nearest) else aim.reach))
                    merged[key] = _added(merged[key], aim) if key in merged else aim
        return list(merged.values())

    def _fleet_aims(
        self, plan_period: PlanPeriod, fleet: Fleet, groups: tuple[int, ...]
    ) -> Iterator[Aim]:
        system, request, times = plan_period.system, self._request, self._times
        calls = request.rates(plan_period) * (plan_period.hours / request.hours)
        units = [unit for unit in system.units if unit.type in fleet.unit_types]
        if self._model.key == "p_median":
            total = (calls * system.travel_factors[:, None])[list(fleet.call_types)].sum(axis=0)
            yield Nearest(groups, times.to_cells(plan_period), total, len(units))
            return
        offered = erlangs(request, plan_period, fleet)
        for kind in fleet.call_types:
            reach = times.reach(plan_period, kind, self._reserve)
            worth = np.zeros((calls.shape[1], 2))
            if self._model.worth is not None:
                local = (times.neighbours(plan_period, kind) @ offered)[:, None]
                load = Load(
                    len(units), offered.sum(), local, request.reliability, request.most_counted
                )
                worth = calls[kind][:, None] * self._model.worth(load)
            # The penalty gets its size once the problem's scale is known.
            aim = InReach(groups, reach, worth, penalty=float(self._model.reaches_all))
            if aim.penalty and request.reaches_means:
                means = times.in_whole_atoms.reach(plan_period, kind, self._reserve)
                yield replace(aim, reach=means, worth=np.zeros((len(system.atoms), 2)))
                if self._model.worth is None:
                    continue
                aim = replace(aim, penalty=0.0)
            yield self._pooled(aim, fleet) if self._pools_cells else aim

    def _pooled(self, aim: InReach, fleet: Fleet) -> InReach:
        """Cells that the same allowed sites reach count as one, and the unreachable drop out."""
        key = (aim.reach, fleet)
        if key not in self._pools:
            sites = self._padded(sites_of_fleet(self._request, fleet, self._allowed), False)
            within = aim.reach.within & sites[:, None]
            cells = np.flatnonzero(within.any(axis=0))
            if not len(cells):
                return aim
            first, pool = row_kinds(np.packbits(within[:, cells].T, axis=1))
            members = sparse.csr_matrix(
                (np.ones(len(cells)), (pool, cells)), shape=(len(first), within.shape[1])
            )
            self._pools[key] = Reach(np.ascontiguousarray(within[:, cells[first]])), members
        reach, members = self._pools[key]
        return replace(aim, reach=reach, worth=members @ aim.worth)


def erlangs(request: Request, plan_period: PlanPeriod, fleet: Fleet) -> Floats:
    """By cell: the mean number of the fleet's units that its calls keep busy."""
    system = plan_period.system
    hours = np.mean([1 / u.service_rate for u in system.units if u.type in fleet.unit_types])
    is_own = np.array([unit.type in fleet.unit_types for unit in system.units])
    needed = [
        sum(is_own[tier].any() for tier in tier_members(kind.rule, system))
        if kind.rule.one_of_each
        else kind.units_needed * (at in fleet.call_types)
        for at, kind in enumerate(system.call_types)
    ]
    return hours * ((np.array(needed) * system.service_factors) @ request.rates(plan_period))


def _added(first: Any, second: Any) -> Aim:
    if isinstance(first, Nearest):
        return replace(first, calls=first.calls + second.calls)
    return replace(first, worth=first.worth + second.worth)
