"""Adds to a scenario's plan the shifts that a user has typed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..study.scenario import Scenario
from ..study.study import Study
from ..text import tr
from ..week.period import Period, describe_hours
from ..week.shifts import Shift
from .names import known_name, split_names
from .periods import with_own_periods


def with_shifts(study: Study, scenario: Scenario, rows: Iterable[Sequence[str]]) -> Scenario:
    """Rows are units, days, from, to, and a site or nothing for off duty. Later rows prevail."""
    unit_ids = [unit.id for unit in scenario.units]
    site_ids = [site.id for site in study.sites_of(scenario)]
    table = tr("Table of shifts")
    changes: dict[int, dict[str, str | None]] = defaultdict(dict)
    for units, days, start, end, site in rows:
        names = [units] if units in unit_ids else split_names(units) or [""]
        place = known_name(site, site_ids, table) if site else None
        sites = {known_name(name, unit_ids, table): place for name in names}
        (period,) = with_own_periods([], [(units, days, start, end, "")])
        for hour in period.hours:
            changes[hour].update(sites)
    if not changes:
        return scenario
    added = []
    for shift in study.shifts(replace(scenario, period=None)):
        alike = defaultdict(list)
        for hour in changes.keys() & set(shift.period.hours):
            alike[frozenset(changes[hour].items())].append(hour)
        for change, hours in alike.items():
            hours.sort()
            period = Period(describe_hours(hours), tuple(hours), shift.period.travel_factor)
            added.append(Shift(period, {**shift.sites, **dict(sorted(change))}))
    return replace(scenario, plan=(*added, *scenario.plan))
