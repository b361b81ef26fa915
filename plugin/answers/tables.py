"""What answers share: before and after, the moves, and who loses."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ...core.chance import are_paired, chance_margin, clear_change
from ...core.localities import compared_localities, localities, notable_change
from ...core.measures import (
    CLOSE_MINUTES,
    Measure,
    headline_measures,
    main_measure,
    measure,
    minutes_text,
)
from ...core.naming import named_after_sites, unit_names
from ...core.performance import Performance
from ...core.places import Site
from ...core.planning.fleet import fleet_text, type_counts
from ...core.study.changes import Change, fleet_changes, hours_of
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.system import Unit
from ...core.text import listing, number, percent, tr, trn
from ...core.week.period import brief_hours
from ...core.week.shifts import stands_by_hour
from ...core.zones import Zoning
from .answer import Row, Table
from .headlines import standard_of

MOST_ROWS = 10
_LOSERS_NAMED = 3
_MEANS = ("mean_response", "mean_travel", "worst_atom")
_RARE = ("p_wait", "p_loss")  # left out while they are 0.0%


def before_after(
    before: Performance | None, after: Performance, names: Sequence[str] = ()
) -> Table:
    """`names` head the two columns. `before` is None for a fleet that cannot keep up."""
    return side_by_side([before, after], names or (tr("Before"), tr("After")))


def side_by_side(performances: Sequence[Performance | None], names: Sequence[str]) -> Table:
    """A column for each. The verdicts are on the last against the first."""
    known, rows = [each for each in performances if each], []
    if len({len(each.system.units) for each in known}) > 1:
        sizes = (number(len(each.system.units) if each else None) for each in performances)
        rows.append(Row((tr("Units"), *sizes)))
    for shown in (*headline_measures(), measure("p_loss")):
        values = [shown.of(each) if each else math.nan for each in performances]
        largest = np.fmax.reduce(values)
        is_lacking = shown.is_optional and np.isnan([*map(shown.of, known)]).any()
        if not (math.isnan(largest) or is_lacking or (shown.key in _RARE and largest < 0.0005)):
            cells = (row_title(shown, *known), *texts_apart(shown, *values))
            first, last = performances[0], performances[-1]
            rows.append(Row(cells, clear_verdict(shown, first, last) if first and last else 0))
    return Table(("", *names), rows)


def texts_apart(shown: Measure, *values: float) -> list[str]:
    """Mean times that are close get a second decimal."""
    rounded = np.round(values, 2)
    is_close = 0 < np.fmax.reduce(rounded) - np.fmin.reduce(rounded) < CLOSE_MINUTES
    return [shown.text(value, 2 if is_close and shown.key in _MEANS else 1) for value in values]


def verdict(shown: Measure, old: float, new: float) -> int:
    """For a `Row`: 0 unless the figures differ as they are written."""
    if math.isnan(old + new) or len(set(texts_apart(shown, old, new))) == 1:
        return 0
    return 1 if (new > old) == shown.more_is_better else -1


def clear_verdict(shown: Measure, before: Performance, after: Performance) -> int:
    """Also 0 where a simulated change may be chance."""
    old, new = shown.of(before), shown.of(after)
    is_chance = shown.read is None and abs(new - old) <= chance_margin(before, after, shown.of)
    return 0 if is_chance else verdict(shown, old, new)


def row_title(shown: Measure, *performances: Performance) -> str:
    if shown.key == "coverage" and (minutes := standard_of(*performances)):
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
    homes, by_site = {unit.id: unit.site for unit in before.units}, named_after_sites(before.units)
    # A name that says where the unit stands takes the place of its site.
    is_by_site = all(
        c.unit.id in by_site and c.old == homes[c.unit.id]
        for c in changes
        if c.old and c.unit.id in homes
    )
    has_types = len({unit.type for unit in before.units + after.units}) > 1
    has_hours = any(change.is_partial for change in changes)
    all_hours = len(hours_of(study, after))

    def row(change: Change) -> Row:
        name, kind = names[change.unit.id], change.unit.type
        old = change.old or (tr("(off duty)") if change.is_partial else tr("(new)"))
        new = change.new or (tr("(off duty)") if change.is_partial else tr("(withdrawn)"))
        cells = [name, old, new]
        if is_by_site:
            old = name if change.old and change.unit.id in homes else old
            cells = [*[kind] * has_types, old, new]
        when = brief_hours(change.hours) if len(change.hours) < all_hours else tr("Always")
        return Row([*cells, *[when] * has_hours], 0, _places(sites, change.old, change.new))

    first = [tr("Type")] * has_types if is_by_site else [tr("Unit")]
    headings = [*first, tr("From"), tr("To"), *[tr("When")] * has_hours]
    title = tr("Moves") if all(change.is_move for change in changes) else tr("Changes to the fleet")
    return Table(headings, list(map(row, changes)), title, len(headings))


def moves_details(study: Study, before: Scenario, after: Scenario) -> list[str]:
    """Each change, where `moves_table` only sums them."""
    changes, names = fleet_changes(study, before, after), unit_names(before.units)
    if len(changes) <= MOST_ROWS or any(change.is_partial for change in changes):
        return []
    moves = [
        tr("{unit} to {site}", unit=names[c.unit.id], site=c.new) for c in changes if c.is_move
    ]
    added: dict[str | None, list[Unit]] = {}
    for change in changes:
        if not change.old:
            added.setdefault(change.new, []).append(change.unit)
    lists = {
        tr("Moved"): moves,
        tr("Added"): [
            tr("{units} at {site}", site=site, units=fleet_text(type_counts(units)))
            for site, units in added.items()
        ],
        tr("Withdrawn"): [names[change.unit.id] for change in changes if not change.new],
    }
    return [f"{title}: {'; '.join(texts)}." for title, texts in lists.items() if texts]


def site_places(study: Study, scenario: Scenario, site: str | None) -> tuple[Site, ...]:
    """For a `Row`."""
    return _places(_sites(study, scenario), site)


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
    shown = main_measure(before or after, after)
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
    if len(losers) == len(parts) > 1:
        return tr("Every part of the city is served worse. The greatest loss: {name}.", name=worst)
    worse = trn(
        "One part of the city, with {share} of the calls, is served worse: {names}.",
        "{count} parts of the city, with {share} of the calls, are served worse: {names}.",
        len(losers),
        share=_share_text(sum(part.share for part in losers)),
        names=listing([worst, *(part.name for part in losers[1:])], _LOSERS_NAMED),
    )
    gainers = sum(part.gain >= notable_change(shown) for part in parts)
    better = trn("Service improves in one other.", "Service improves in {count} others.", gainers)
    return f"{worse} {better}" if gainers else worse


def _nobody_loses(shown: Measure, before: Performance, after: Performance) -> str:
    """A part of the city may gain as a whole, although the map shows losses within it."""
    change = clear_change(before, after, lambda each: getattr(each.by_atom, shown.key))
    calls = after.system.rates.sum(axis=0)
    loses = ((-change if shown.more_is_better else change) >= notable_change(shown)) & (calls > 0)
    if not loses.any() and are_paired(before, after):
        seeming = getattr(after.by_atom, shown.key) - getattr(before.by_atom, shown.key)
        if ((-seeming if shown.more_is_better else seeming) >= notable_change(shown)).any():
            return tr(
                "Some districts seem to be served worse, but the simulation is too short to tell "
                "that from chance."
            )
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
