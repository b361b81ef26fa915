"""Goes on from a covering model's plan with the hypercube search, within the same limits."""

from __future__ import annotations

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..arrays import Ints
from ..errors import Cancelled
from ..performance import Performance
from ..planning.budget import Budget
from ..planning.constraints import Constraints, Rules
from ..search.guards import setbacks
from ..search.optimization import best_placement
from ..search.shortage import evaluate_if_stable
from ..system import System
from .best_location import is_late, moved_location
from .crews import with_fewest_moves
from .fleets import without_units
from .paper import has_standards
from .question import Planning
from .request import Request
from .request_to_problem import type_limits
from .result import Location
from .times import Times

_BUSIEST_SHARE = 0.5  # of the time


def refined_location(
    planning: Planning, location: Location, today: Performance | None, budget: Budget
) -> Location | None:
    """It aims to be no worse than today, and then at the most calls in time. None if none moves."""
    if location.leaves_calls_unserved:
        return None
    if location.request.relocate and len(location.placement) > 1:
        placement = _period_by_period(planning, location, budget)
    else:
        placement = _all_hours_at_once(planning, location, today, budget)
    if np.array_equal(placement, location.placement):
        return None
    # The search set out from the plan on paper, and knew nothing of where each unit stands today.
    request = location.request
    return moved_location(location, with_fewest_moves(request, placement, Times(request)))


def _all_hours_at_once(
    planning: Planning, location: Location, today: Performance | None, budget: Budget
) -> Ints:
    request, study = location.request, planning.study
    scenario = replace(planning.plan(location, ""), extra_sites=planning.offered.extra_sites)
    system = study.system(scenario)
    # The search itself counts the room that units take outside the scenario's period.
    limits = replace(_limits(request, system, request.fixed), capacity={})
    limits = limits.at(study.sites_of(scenario), system)
    found = best_placement(system, _aim(request), limits, budget, baseline=today)
    return _with_sites(location.placement, request, found.system)


def _period_by_period(planning: Planning, location: Location, budget: Budget) -> Ints:
    """Each as a steady state, against the current plan in the same hours.

    The model does not count the time spent relocating, so the busiest period's sites serve the
    others too, unless moves clearly pay.
    """
    request, placement = location.request, location.placement.copy()
    periods = request.plan_periods
    order = np.argsort([-period.hours * period.system.calls_per_hour for period in periods])
    todays = {period.name: period.system for period in planning.today.plan_periods}
    usual = None
    for done, at in enumerate(order):
        system = _as_planned(periods[at].system, request, placement[at])
        if not system.units:
            continue
        elsewhere = {request.system.sites[s] for s in np.delete(placement, at, 0).flat if s >= 0}
        limits = _limits(request, system, {*request.fixed, *elsewhere})
        if usual is not None:
            alike = system.moved({u.id: u.site for u in usual.units if u.id in system.unit_ids})
            system = alike if Rules(system, limits).permits(alike.unit_sites) else system
        if system.rates.any() and not is_late(budget):
            part = budget.part(1 / (len(order) - done) if done else _BUSIEST_SHARE)
            with suppress(Cancelled):
                system = _improved(system, todays[periods[at].name], _aim(request), limits, part)
        placement[at], usual = _with_sites(placement[at], request, system), usual or system
    return placement


def _improved(
    system: System, todays: System, aim: str, limits: Constraints, budget: Budget
) -> System:
    """As it is, unless it would be worse than today, or than after the moves."""
    today = evaluate_if_stable(todays, "approximate", budget.progress)
    found = best_placement(system, aim, limits, budget, "approximate", baseline=today)
    rivals = filter(None, (found.performance, today))
    pays = found.before is None or any(setbacks(own, found.before) for own in rivals)
    return system.moved(found.sites) if pays else system


def _as_planned(system: System, request: Request, sites: Ints) -> System:
    stands = dict(zip(request.system.unit_ids, sites))
    system = without_units(system, [unit for unit in system.units if stands[unit.id] < 0])
    return system.placed(np.array([stands[unit] for unit in system.unit_ids]))


def _with_sites(placement: Ints, request: Request, moved: System) -> Ints:
    sites = dict(zip(moved.unit_ids, moved.unit_sites))
    new = np.array([sites.get(unit, -1) for unit in request.system.unit_ids])
    return np.where((placement >= 0) & (new >= 0), new, placement)


def _aim(request: Request) -> str:
    is_about_reach = request.model.key not in ("p_median", "p_centre")
    return "coverage" if is_about_reach and has_standards(request) else "mean_response"


def _limits(request: Request, system: System, open_anyway: Collection[str]) -> Constraints:
    """The limit on bases becomes one on new stations: all are new but those open anyway."""
    asked, sites = request.constraints, request.system.sites
    limits = replace(
        asked,
        sites=[s for s in asked.sites or sites if s not in request.forbidden],
        pinned=[unit for unit in asked.pinned if unit in system.unit_ids],
        type_capacity={
            name: dict(zip(sites, most.tolist())) for name, most in type_limits(request).items()
        },
    )
    if request.max_bases is None:
        return limits
    spare = request.max_bases - len(set(open_anyway))
    return replace(limits, stations=tuple(open_anyway), max_new_stations=spare)
