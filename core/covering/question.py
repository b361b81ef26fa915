"""A question about bases, and its plans as scenarios."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..arrays import Floats
from ..dispatch.edits import has_fixed_lists, with_nearest_first
from ..parsing.names import known_names
from ..places import xy_of
from ..planning.constraints import Constraints
from ..planning.fleet import count_of
from ..planning.sites import Offer, sites_kept
from ..progress import Progress
from ..study import duty
from ..study.scenario import Scenario
from ..study.study import Study
from ..system import System, travel_of
from ..text import tr
from ..week.shifts import Shift, Staffing, most_at_once
from .fleets import resized
from .periods import Cut, cut_week, plan_periods_of, planned_scenario, shifts_of_today
from .request import Request, check_request
from .result import Location


@dataclass(frozen=True, eq=False)
class Planning:
    study: Study
    asked: Scenario  # as it is today
    scenario: Scenario  # the same, with rules in place of any lists given outright
    offered: Scenario  # with the candidate sites that the study does not hold
    cut: Cut | None
    shifts: tuple[Shift, ...]  # the periods of the plan; empty if it has none
    request: Request
    today: Request  # the same, with today's fleet and shifts
    warnings: Sequence[str]
    simulate: bool = False  # whether plans are also scored by simulation
    refine: bool = False  # whether the hypercube search goes on from a plan that loses to today
    seed: int = 0

    def plan(self, location: Location, name: str) -> Scenario:
        """With only those of the new sites that it uses."""
        plan = planned_scenario(self.study, self.scenario, self.shifts, location, name)
        return replace(plan, extra_sites=sites_kept(self.scenario, self.offered, location.bases))

    def with_fleet(self, units: Mapping[str, int]) -> Planning:
        """The same question, with so many units of each type in place of today's."""
        staffed = resized(self.today.system, units, self.request.constraints.pinned)
        planned = replace(self.offered, units=staffed.units, call_types=staffed.call_types)
        shifts = cut_week(self.study, planned, self.cut)
        periods = plan_periods_of(self.study, planned, shifts)
        request = replace(self.request, system=staffed, plan_periods=periods)
        return replace(self, shifts=shifts, request=request)


def planning_about(
    study: Study,
    asked: Scenario,
    offer: Offer,
    *,
    staffing: Sequence[Staffing],
    cut: Cut | None,
    pinned: str | None,
    fixed: str | None,
    forbidden: str | None,
    progress: Progress,
    **settings: Any,
) -> Planning:
    """`pinned`, `fixed` and `forbidden` are lists as typed; `settings` are fields of `Request`."""
    scenario, cautions = _with_lists_that_follow(study, asked)
    offered = replace(offer.scenario, call_types=scenario.call_types)
    system = study.system_during(offered, study.period_of(offered))
    staffing = _for_all_hours(staffing, system)
    most = {row.unit_type: row.units for row in sorted(staffing, key=lambda row: row.units)}
    staffed = resized(system, most)
    planned = replace(offered, units=staffed.units, call_types=staffed.call_types)
    shifts = cut_week(study, planned, cut, staffing if any(row.period for row in staffing) else [])
    kept_open = known_names(fixed, system.sites)
    limits = Constraints(
        (*offer.site_ids, *kept_open),
        pinned=known_names(pinned, staffed.unit_ids, study.former_unit_ids),
    )
    request = Request(
        system=staffed,
        plan_periods=plan_periods_of(study, planned, shifts),
        relocate=cut is not None,
        constraints=_beside_the_others(limits.at(study.sites_of(offered), system), offered, system),
        fixed=kept_open,
        forbidden=known_names(forbidden, system.sites),
        share_as_today=True,
        road_minutes_between=_between_sites(study, offered, progress) if shifts else None,
        cells=system.cells_in_use,
        **settings,
    )
    check_request(request)
    plan_periods = plan_periods_of(study, offered, shifts_of_today(study, offered, shifts))
    today = replace(request, system=system, plan_periods=plan_periods, fixed=())
    warnings = [*cautions, *offer.warnings]
    return Planning(study, asked, scenario, offered, cut, shifts, request, today, warnings)


def _beside_the_others(limits: Constraints, scenario: Scenario, system: System) -> Constraints:
    """Less the room of the units that work only outside the scenario's period."""
    working = duty.hours_on_duty(scenario)
    hours = {hour for unit in system.units for hour in working[unit.id]}
    others = [unit for unit in scenario.units if unit.id not in system.unit_ids]
    taken, held = most_at_once(scenario.plan, others, hours), Counter(u.site for u in system.units)
    room = {s: max(most - taken[s], min(held[s], most)) for s, most in limits.capacity.items()}
    return replace(limits, capacity=room)


def _with_lists_that_follow(study: Study, scenario: Scenario) -> tuple[Scenario, list[str]]:
    system = study.system_during(scenario, None)
    travel_of(system)
    if not has_fixed_lists(system):
        return scenario, []
    text = tr(
        "Preference lists that are given outright cannot follow units to new bases, so the plans "
        "send the nearest unit of the same types. The current fleet keeps its lists, and part of "
        "any difference comes from that."
    )
    return replace(scenario, call_types=with_nearest_first(system).call_types), [text]


def _for_all_hours(rows: Sequence[Staffing], system: System) -> list[Staffing]:
    """A type that has rows for some periods only keeps today's number in the other hours."""
    usual = {row.unit_type for row in rows if row.period is None}
    others = dict.fromkeys(row.unit_type for row in rows if row.unit_type not in usual)
    return [*rows, *(Staffing(name, count_of(system, name), None) for name in others)]


def _between_sites(study: Study, scenario: Scenario, progress: Progress) -> Floats | None:
    if study.router is None:
        return None
    xy = xy_of(study.sites_of(scenario))
    return study.router.minutes_between(xy, xy, progress)
