"""More or fewer units of a type: new ones where they help most, and the least useful taken away."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..places import Site
from ..text import tr
from ..week.period import ALL_HOURS
from . import duty, edits
from .posts import Posts
from .scenario import Scenario
from .study import Study


def with_count(study: Study, scenario: Scenario, unit_type: str, count: int) -> Scenario:
    """The units that stay do not move."""
    change = count - sum(unit.type == unit_type for unit in scenario.units)
    if change >= 0:
        return with_more(study, scenario, unit_type, change)
    return _with_fewer(study, scenario, unit_type, -change)


def with_more(
    study: Study, scenario: Scenario, unit_type: str, count: int, hours: Collection[int] = ALL_HOURS
) -> Scenario:
    posts = _posts(study, scenario, count * len(hours) / len(ALL_HOURS))
    for _ in range(count):
        site = _best_site(study, scenario, posts, unit_type, hours)
        scenario = edits.add_unit(study, scenario, unit_type, site, hours)
        if posts is not None:
            posts.stand(scenario.units[-1], len(hours) / len(ALL_HOURS))
    return scenario


def _with_fewer(study: Study, scenario: Scenario, unit_type: str, count: int) -> Scenario:
    """Pinned units go last."""
    posts, shares = _posts(study, scenario, -count), _duty_shares(scenario)
    left, gone = [unit for unit in reversed(scenario.units) if unit.type == unit_type], []
    for _ in range(count):
        unit = min(left, key=lambda u: (u.pinned, posts.worth(u, shares[u.id]) if posts else 0))
        if posts is not None:
            posts.withdraw(unit, shares[unit.id])
        left.remove(unit)
        gone.append(unit.id)
    return edits.remove_units(scenario, gone)


def _best_site(
    study: Study, scenario: Scenario, posts: Posts | None, unit_type: str, hours: Collection[int]
) -> Site | None:
    """A station if one has room."""
    if not study.sites:
        return None
    free = edits.sites_with_room(study, scenario, unit_type, hours)
    if not free:
        raise InputError(
            tr("The sites have no room for so many units of this type. Ask for fewer.")
        )
    gains = dict(zip(posts.offered, posts.gains(unit_type))) if posts else {}
    held = [unit.site for unit in scenario.units]
    return max(free, key=lambda site: (gains.get(site, -1), -held.count(site.id)))


def _posts(study: Study, scenario: Scenario, more_on_duty: float) -> Posts | None:
    """None without travel times."""
    if study.travel is None or not all(unit.site for unit in scenario.units):
        return None
    system, shares = (
        study.system_during(replace(scenario, period=None), None),
        _duty_shares(scenario),
    )
    hours_a_call = np.mean([1 / unit.service_rate for unit in scenario.units])
    busy = system.calls_per_hour * hours_a_call / max(sum(shares.values()) + more_on_duty, 1)
    has_tiers = any(kind.rule.asks_by_type for kind in scenario.call_types)
    posts = Posts(system, study.sites_of(scenario), float(busy), has_tiers)
    for unit in scenario.units:
        posts.stand(unit, shares[unit.id])
    return posts


def _duty_shares(scenario: Scenario) -> dict[str, float]:
    return {unit: len(own) / len(ALL_HOURS) for unit, own in duty.hours_on_duty(scenario).items()}
