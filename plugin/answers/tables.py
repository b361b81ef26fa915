"""What answers share: before and after, the moves, and who loses."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...core.localities import compared_localities, localities, notable_change
from ...core.measures import Measure, headline_measures, main_measure, measure, minutes_text
from ...core.naming import unit_names
from ...core.performance import Performance
from ...core.places import Site
from ...core.planning.fleet import fleet_text, type_counts
from ...core.study.changes import Change, fleet_changes, hours_of
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import listing, number, percent, tr, trn
from ...core.week.period import brief_hours
from ...core.week.shifts import stands_by_hour
from ...core.zones import Zoning
from .answer import Row, Table
from .headlines import standards_of

MOST_ROWS = 10
_LOSERS_NAMED = 3
_RARE = ("p_wait", "p_loss")  # left out while they are 0.0%


def before_after(
    before: Performance | None, after: Performance, names: Sequence[str] = ()
) -> Table:
    """`names` head the two columns. `before` is None for a fleet that cannot keep up."""
    rows = []
    sizes = [len(each.system.units) for each in (before or after, after)]
    if sizes[0] != sizes[1]:
        rows.append(Row((tr("Units"), *map(number, sizes))))
    for shown in (*headline_measures(), measure("p_loss")):
        old, new = shown.of(before) if before else math.nan, shown.of(after)
        largest = np.fmax(old, new)
        if not (math.isnan(largest) or (shown.key in _RARE and largest < 0.0005)):
            cells = (row_title(shown, before or after, after), shown.text(old), shown.text(new))
            rows.append(Row(cells, verdict(shown, old, new)))
    return Table(("", *(names or (tr("Before"), tr("After")))), rows)


def verdict(shown: Measure, old: float, new: float) -> int:
    """For a `Row`: 0 unless the figures differ as they are written."""
    change = np.nan_to_num(shown.change(old, new))
    return int(np.sign(change if shown.more_is_better else -change))


def row_title(shown: Measure, *performances: Performance) -> str:
    standards = {minutes for each in performances for minutes in standards_of(each)}
    if shown.key == "coverage" and len(standards) == 1 and (minutes := standards.pop()):
        return tr("Reached within {time}", time=minutes_text(minutes))
    return tr("Busiest unit's workload") if shown.key == "max_workload" else shown.label


def moves_table(
    study: Study, before: Scenario, after: Scenario, most_rows: int = MOST_ROWS
) -> Table:
    """Also the units that are added or withdrawn. Too many for `most_rows` are summed by site."""
    changes = fleet_changes(study, before, after)
    if len(changes) > most_rows:
        return _by_site(study, before, after, changes, most_rows)
    sites, names = _sites(study, before, after), unit_names(after.units) | unit_names(before.units)
    known = {unit.id for unit in before.units}
    # A name that says where the unit stands takes the place of its site.
    is_by_site = all(c.old in names[c.unit.id] for c in changes if c.old and c.unit.id in known)
    has_types = len({unit.type for unit in before.units + after.units}) > 1
    has_hours = any(change.is_partial for change in changes)

    def row(change: Change) -> Row:
        name, kind = names[change.unit.id], change.unit.type
        old = change.old or (tr("(off duty)") if change.is_partial else tr("(new)"))
        new = change.new or (tr("(off duty)") if change.is_partial else tr("(withdrawn)"))
        cells = [name, old, new]
        if is_by_site:
            old = name if change.old and change.old in name else old
            cells = [*[kind] * has_types, old, new]
        when = brief_hours(change.hours) if change.is_partial else tr("Always")
        return Row([*cells, *[when] * has_hours], 0, _places(sites, change.old, change.new))

    first = [tr("Type")] * has_types if is_by_site else [tr("Unit")]
    headings = [*first, tr("From"), tr("To"), *[tr("When")] * has_hours]
    title = tr("Moves") if all(change.is_move for change in changes) else tr("Changes to the fleet")
    return Table(headings, list(map(row, changes)), title, len(headings))


def _sites(study: Study, *scenarios: Scenario) -> dict[str, Site]:
    return {site.id: site for each in scenarios for site in study.sites_of(each)}


def _places(sites: dict[str, Site], *ids: str | None) -> tuple[Site, ...]:
    return tuple(sites[at] for at in ids if at and sites[at].x is not None)


def _by_site(
    study: Study, before: Scenario, after: Scenario, changes: Sequence[Change], most_rows: int
) -> Table:
    """The sites that change most, and then the others together."""
    hours = hours_of(study, after) if any(change.is_partial for change in changes) else []
    old, new = (_units_by_site(each, hours) for each in (before, after))
    types = type_counts(before.units + after.units)
    ids = list(dict.fromkeys(at for c in changes for at in (c.new, c.old) if at))
    size = {at: sum(abs(new[at, kind] - old[at, kind]) for kind in types) for at in ids}
    # Over a week, units may come and go and leave the average as it was.
    ids = sorted((at for at in ids if size[at] or hours), key=lambda at: -size[at])
    shown = len(ids) if len(ids) <= most_rows else most_rows - 1

    def counts(group: Sequence[str]) -> list[str]:
        fleets = [{k: sum(own[at, k] for at in group) for k in types} for own in (old, new)]
        if hours:
            return [number(sum(fleet.values()) / len(hours), 1) for fleet in fleets]
        if len(types) == 1:
            return [number(sum(fleet.values())) for fleet in fleets]
        return [fleet_text({k: n for k, n in fleet.items() if n}) or "0" for fleet in fleets]

    sites = _sites(study, before, after)
    rows = [Row([at, *counts([at])], 0, _places(sites, at)) for at in ids[:shown]]
    if rest := ids[shown:]:
        others = trn(
            "{count} other site that changes", "{count} other sites that change", len(rest)
        )
        rows.append(Row([others, *counts(rest)]))
    title = tr("Units on duty at each site, on average") if hours else tr("Units at each site")
    return Table((tr("Site"), tr("Before"), tr("After")), rows, title)


def _units_by_site(scenario: Scenario, hours: Sequence[int]) -> Counter[tuple[str | None, str]]:
    """By site and type. Given hours, it counts each of them that a unit is on duty."""
    stands = stands_by_hour(scenario.plan, scenario.units)
    units = [unit for hour in hours for unit in stands[hour]] if hours else scenario.units
    return Counter((unit.site, unit.type) for unit in units)


def who_loses_sentence(
    study: Study, before: Performance | None, after: Performance, zoning: Zoning | None = None
) -> str:
    """By the figure that says most. Empty if there is nothing to compare."""
    shown = main_measure(before or after)
    if before is None or shown.key not in ("coverage", "mean_response"):
        return ""
    parts = compared_localities(zoning or localities(study), shown, before, after)
    losers = [part for part in parts if part.gain <= -notable_change(shown)]
    if not losers:
        return _nobody_loses(shown, before, after) if parts else ""
    values = {"before": shown.text(losers[0].before), "after": shown.text(losers[0].after)}
    worst = tr("{name} (mean response from {before} to {after})", name=losers[0].name, **values)
    if shown.is_share:
        worst = tr("{name} (from {before} to {after} in time)", name=losers[0].name, **values)
    return trn(
        "One part of the city, with {share} of the calls, is served worse: {names}.",
        "{count} parts of the city, with {share} of the calls, are served worse: {names}.",
        len(losers),
        share=_share_text(sum(part.share for part in losers)),
        names=listing([worst, *(part.name for part in losers[1:])], _LOSERS_NAMED),
    )


def _nobody_loses(shown: Measure, before: Performance, after: Performance) -> str:
    """A part of the city may gain as a whole, although the map shows losses within it."""
    change = getattr(after.by_atom, shown.key) - getattr(before.by_atom, shown.key)
    calls = after.system.rates.sum(axis=0)
    loses = ((-change if shown.more_is_better else change) >= notable_change(shown)) & (calls > 0)
    if not loses.any():
        return tr("No part of the city is served noticeably worse.")
    return trn(
        "No large part of the city is served worse, but one district is, with {share} of the "
        "calls.",
        "No large part of the city is served worse, but {count} districts are, with {share} of "
        "the calls.",
        int(loses.sum()),
        share=_share_text(calls[loses].sum() / calls.sum()),
    )


def _share_text(share: float) -> str:
    return tr("under 1%") if share < 0.01 else percent(share, 0)
