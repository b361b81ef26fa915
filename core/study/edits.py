"""Changes to a scenario's fleet that keep its lists, its shifts and its picked places in order."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, Union

import numpy as np
from shapely import wkb

from ..demand.shapes import boxes_of
from ..dispatch.edits import listing_last, listing_only
from ..errors import InputError
from ..naming import unit_names
from ..parsing.names import unused_name
from ..places import Site
from ..system import Unit
from ..text import listing, number, tr
from ..week.period import ALL_HOURS, Period
from ..week.shifts import most_at_once
from . import duty
from .move_up import posts_of
from .scenario import Scenario
from .study import Study

Place = Union[Site, tuple[float, float]]  # a site, or any point in the study's CRS
_FARTHEST_METRES = 20_000


def unit_named(scenario: Scenario, unit_id: str) -> Unit:
    return next(unit for unit in scenario.units if unit.id == unit_id)


def unit_types(study: Study) -> list[str]:
    """Those of every scenario, so that a type is still offered after its last unit has gone."""
    return sorted({unit.type for scenario in study.scenarios for unit in scenario.units})


def typical_unit(study: Study, scenario: Scenario, unit_type: str) -> Unit:
    """One whose service times a new unit of this type can take."""
    known = [unit for other in (scenario, *study.scenarios) for unit in other.units]
    model = next((unit for unit in known if unit.type == unit_type), known[0])
    return replace(model, type=unit_type, pinned=False, given_name="")


def retype_unit(study: Study, scenario: Scenario, unit_id: str, unit_type: str) -> Scenario:
    """It takes the service times of its new type."""
    if unit_type not in unit_types(study):
        return change_unit(study, scenario, unit_id, type=unit_type)
    model = typical_unit(study, scenario, unit_type)
    times = ("service_rate", "at_base_service_rate", "travel_in_service")
    changes = {name: getattr(model, name) for name in times}
    return change_unit(study, scenario, unit_id, type=unit_type, **changes)


def move_unit(study: Study, scenario: Scenario, unit_id: str, place: Place) -> Scenario:
    scenario, site_id = with_place(study, scenario, place)
    return change_unit(study, scenario, unit_id, site=site_id)


def move_drawn_unit(
    study: Study, scenario: Scenario, drawn: Unit, place: Place, period: Period | None
) -> Scenario:
    """In a plan by period: for this period alone, or else for the hours that it is where drawn."""
    if isinstance(place, Site) and place.id == drawn.site:
        return scenario
    stays = len(duty.sites_by_unit(scenario)[drawn.id]) == 1
    if not duty.relocates(scenario) or (stays and period is None):
        return move_unit(study, scenario, drawn.id, place)
    own = unit_named(scenario, drawn.id)
    stands = [sites.get(own.id, own.site) for sites in duty.shift_table(scenario)]
    if period is None:
        hours = [hour for hour in ALL_HOURS if stands[hour] == drawn.site]
    else:
        hours = [hour for hour in period.hours if stands[hour] is not None]
    scenario, site_id = with_place(study, scenario, place)
    others = [unit for unit in scenario.units if unit is not own]
    check_room(study, scenario, replace(own, site=site_id), others, hours)
    return with_fleet(duty.with_site_during(scenario, own.id, site_id, hours), scenario.units)


def change_unit(study: Study, scenario: Scenario, unit_id: str, **changes: Any) -> Scenario:
    """It keeps its hours on duty."""
    if "site" in changes:
        scenario = duty.tidied(scenario)  # so that its own site is where it stands
    old = unit_named(scenario, unit_id)
    unit = replace(old, **changes)
    if unit.id != old.id:
        unit = replace(unit, given_name=unit.id)
    others = [other for other in scenario.units if other is not old]
    if not unit.id or any(other.id == unit.id for other in others):
        raise InputError(tr("Each unit needs a name of its own. Choose another."))
    stands = duty.sites_by_unit(scenario)[old.id]
    if unit.site != old.site and len(stands) > 1:
        raise InputError(
            tr(
                "{unit} follows a plan by period. On the Evaluate tab, step to a period and drag "
                "it there, or choose “Keep these places”.",
                unit=unit_names(scenario.units)[old.id],
            )
        )
    if unit.site != old.site:
        check_room(study, scenario, unit, others, duty.hours_on_duty(scenario)[old.id])
    elif unit.type != old.type:
        for site_id in sorted(stands | {unit.site}, key=str):
            check_room(study, scenario, replace(unit, site=site_id), [])
    units = [unit if other is old else other for other in scenario.units]
    return with_fleet(scenario, units, {old.id: unit.id})


def add_unit(
    study: Study,
    scenario: Scenario,
    unit_type: str,
    place: Place | None,
    hours: Collection[int] = ALL_HOURS,
) -> Scenario:
    """It works like the others of its type, and comes last in lists that are given outright."""
    model = typical_unit(study, scenario, unit_type)
    taken = (unit.id for other in (scenario, study.scenario()) for unit in other.units)
    name = unused_name(unit_type or tr("Unit"), taken, always_number=True)
    scenario, site_id = (scenario, None) if place is None else with_place(study, scenario, place)
    unit = replace(model, id=name, site=site_id)
    check_room(study, scenario, unit, scenario.units, hours)
    call_types = tuple(listing_last(kind, unit.id, model.id) for kind in scenario.call_types)
    scenario = replace(scenario, units=(*scenario.units, unit), call_types=call_types)
    return duty.with_hours(scenario, [unit.id], hours)


def remove_units(scenario: Scenario, unit_ids: Sequence[str]) -> Scenario:
    return with_fleet(scenario, [unit for unit in scenario.units if unit.id not in unit_ids])


def with_fleet(
    scenario: Scenario, units: Sequence[Unit], renamed: Mapping[str, str] | None = None
) -> Scenario:
    """Units keep their hours on duty, by name. One with a new site spends them all there."""
    if not units:
        raise InputError(tr("A fleet needs at least one unit. Add another before removing this."))
    ids = {**{unit.id: unit.id for unit in units}, **(renamed or {})}
    plan = tuple(
        replace(shift, sites={ids[unit]: at for unit, at in shift.sites.items() if unit in ids})
        for shift in scenario.plan
    )
    call_types = tuple(listing_only(kind, ids) for kind in scenario.call_types)
    changed = replace(scenario, units=tuple(units), plan=plan, call_types=call_types)
    before = {ids.get(unit.id): unit.site for unit in scenario.units}
    after = {unit.id: unit.site for unit in units}
    if after != before:
        moved = {unit for unit, site in after.items() if (unit, site) not in before.items()}
        changed = duty.without_relocations(changed, moved)
    used = {unit.site for unit in changed.units}.union(*(s.sites.values() for s in changed.plan))
    used |= posts_of(changed.move_up)
    return replace(changed, extra_sites=tuple(s for s in scenario.extra_sites if s.id in used))


def with_fixed_fleet(scenario: Scenario, units: Sequence[Unit]) -> Scenario:
    """As `with_fleet`, but no unit changes site by period any longer."""
    fixed = duty.without_relocations(scenario, {unit.id for unit in scenario.units})
    return with_fleet(fixed, units)


def change_call_type(scenario: Scenario, index: int, **changes: Any) -> Scenario:
    kinds = list(scenario.call_types)
    kinds[index] = replace(kinds[index], **changes)
    return replace(scenario, call_types=tuple(kinds))


def sites_with_room(
    study: Study, scenario: Scenario, unit_type: str, hours: Collection[int]
) -> list[Site]:
    held = most_at_once(scenario.plan, scenario.units, hours)
    return [s for s in study.sites_of(scenario) if not _objection(s, unit_type, held[s.id])]


def _objection(site: Site, unit_type: str, held: int) -> str:
    if site.unit_types and unit_type not in site.unit_types:
        return tr(
            "“{site}” takes only these unit types: {types}. Choose another place.",
            site=site.id,
            types=listing(site.unit_types),
        )
    if site.capacity is not None and held >= site.capacity:
        return tr(
            "“{site}” is full: it has room for {count}. Move a unit away, or choose another place.",
            site=site.id,
            count=number(site.capacity),
        )
    return ""


def check_room(
    study: Study,
    scenario: Scenario,
    unit: Unit,
    others: Sequence[Unit],
    hours: Collection[int] = ALL_HOURS,
) -> None:
    held = most_at_once(scenario.plan, others, hours)[unit.site]
    for site in study.sites_of(scenario):
        if site.id == unit.site and (objection := _objection(site, unit.type, held)):
            raise InputError(objection)


def with_place(study: Study, scenario: Scenario, place: Place) -> tuple[Scenario, str]:
    """The scenario with a site at that place, and the site's id."""
    if isinstance(place, Site):
        return scenario, place.id
    study.require_router()
    _check_is_near(study, place)
    # Unique across scenarios, since comparisons go by the name.
    taken = (site.id for other in (*study.scenarios, scenario) for site in study.sites_of(other))
    site = Site(unused_name(tr("Point"), taken, always_number=True), *place)
    return replace(scenario, extra_sites=(*scenario.extra_sites, site)), site.id


def _check_is_near(study: Study, point: tuple[float, float]) -> None:
    """The region is the box around the atoms and the sites."""
    corners = boxes_of([wkb.loads(atom.wkb) for atom in study.atoms if atom.wkb]).reshape(-1, 2)
    known = np.vstack([corners, np.array([(s.x, s.y) for s in study.sites], dtype=float)])
    gap = np.hypot(*(point - np.clip(point, known.min(axis=0), known.max(axis=0))))
    if not gap <= _FARTHEST_METRES:
        raise InputError(
            tr(
                "That place is over {km} km from the study's region. Choose one nearer. If the "
                "map shows it inside, check the project's coordinate reference system.",
                km=number(_FARTHEST_METRES / 1000),
            )
        )
