"""Adds to a scenario's plan the shifts that a user has typed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..study.duty import shift_table, with_shift_table
from ..study.scenario import Scenario
from ..study.study import Study
from ..text import tr
from .names import known_name, split_names
from .periods import with_own_periods


def with_shifts(study: Study, scenario: Scenario, rows: Iterable[Sequence[str]]) -> Scenario:
    """Rows are units, days, from, to, and a site or nothing for off duty. Later rows prevail."""
    unit_ids = [unit.id for unit in scenario.units]
    site_ids = [site.id for site in study.sites_of(scenario)]
    source = tr("Table of shifts")
    table = shift_table(scenario)
    for units, days, start, end, site in rows:
        names = [units] if units in unit_ids else split_names(units) or [""]
        place = known_name(site, site_ids, source) if site else None
        sites = {known_name(name, unit_ids, source, study.former_unit_ids): place for name in names}
        (period,) = with_own_periods([], [(units, days, start, end, "")])
        for hour in period.hours:
            table[hour].update(sites)
    return with_shift_table(scenario, table)
