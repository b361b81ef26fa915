"""A plan by period as layers that show one period at a time, and as a table for the crews."""

from __future__ import annotations

from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple

from ....core.covering.periods import is_daily
from ....core.covering.question import Planning
from ....core.covering.result import Location
from ....core.naming import named_after_sites, unit_names
from ....core.simulation.week import time_zero
from ....core.text import tr
from ....core.week.period import HOURS_PER_WEEK, day_names, period_title
from ...maps import styles
from ...maps.periods import step_column, style_by_period
from ...maps.sheet import Column, Sheet
from ...maps.sites import line_wkb, style_arrows
from ...maps.station_names import box_around, name_columns, name_labels
from ...maps.units import Drawing, look_of, unit_places_sheet


class Stretch(NamedTuple):
    period: int
    start: int  # hours from Monday 00:00
    end: int
    before: int | None  # the period of the hour before


def timeline_sheets(planning: Planning, location: Location) -> list[Sheet]:
    """The arrows, the table and the units: over one day if all days are alike, else a week."""
    hours = 24 if is_daily(planning.shifts) else HOURS_PER_WEEK
    period_of = {h: at for at, shift in enumerate(planning.shifts) for h in shift.period.hours}
    stretches = []
    for period, run in groupby(range(hours), period_of.get):
        own = list(run)
        if period is not None:
            before = period_of.get((own[0] - 1) % hours)
            stretches.append(Stretch(period, own[0], own[-1] + 1, before))
    return [*_moves(planning, location, stretches, hours), _units(planning, location, stretches)]


def _units(planning: Planning, location: Location, stretches: list[Stretch]) -> Sheet:
    stands = list(location.sites_by_period.values())
    parts, when, sites = [], [], []
    for stretch in stretches:
        shift = replace(planning.shifts[stretch.period], sites=stands[stretch.period])
        units = shift.on_duty(location.system.units)
        if units:
            drawing = Drawing(advised=_ends(location, stretch))
            parts.append(
                unit_places_sheet(planning.study, replace(planning.offered, units=units), drawing)
            )
            when += [stretch] * len(units)
            sites += [unit.site for unit in units]
    unit, *columns = (
        replace(column, values=[value for part in parts for value in part.columns[at].values])
        for at, column in enumerate(parts[0].columns)
    )
    columns.insert(0, replace(unit, labels=_crew_names(planning, location)))
    return replace(
        parts[0],
        name="units_by_period",
        title=tr("Units by period"),
        columns=[*columns, Column("site", tr("Site"), str, sites), *_when(planning, when)],
        wkbs=[wkb for part in parts for wkb in part.wkbs],
        style=_by_period(planning, parts[0].style),
    )


def _moves(
    planning: Planning, location: Location, stretches: list[Stretch], hours: int
) -> list[Sheet]:
    found = [
        (stretch, move)
        for stretch in stretches
        if stretch.before is not None
        for move in location.moves_between(stretch.before, stretch.period)
    ]
    when, moves = [stretch for stretch, _ in found], [move for _, move in found]
    days = [tr("Every day") if hours == 24 else day_names()[s.start // 24] for s in when]
    columns = [
        Column("day", tr("Day"), str, days),
        Column("time", tr("Time"), str, [f"{stretch.start % 24:02}:00" for stretch in when]),
        Column(
            "unit", tr("Unit"), str, [move.unit for move in moves], _crew_names(planning, location)
        ),
        Column("from_site", tr("From"), str, [move.origin for move in moves]),
        Column("to_site", tr("To"), str, [move.end for move in moves]),
        Column("minutes", tr("Drive (min)"), float, [move.minutes for move in moves]),
    ]
    table = Sheet("crew_moves", tr("Moves for the crews"), columns)
    if not planning.study.has_map:
        return [table]
    sites = {site.id: site for site in planning.study.sites_of(planning.offered)}
    lines = [line_wkb(sites[move.origin], sites[move.end]) for move in moves]
    timed = [*columns[2:], *_when(planning, when), *_left_sites(planning, location, found)]
    title = tr("Relocations")
    return [
        Sheet("relocations", title, timed, "LineString", lines, _by_period(planning, _style_moves)),
        table,
    ]


def _when(planning: Planning, rows: list[Stretch]) -> list[Column]:
    monday = time_zero(planning.study)
    names = [planning.shifts[row.period].period.name for row in rows]
    return [
        Column("period", tr("Period"), str, names),
        Column("starts", tr("Starts"), datetime, [monday + timedelta(hours=r.start) for r in rows]),
        Column("ends", tr("Ends"), datetime, [monday + timedelta(hours=r.end) for r in rows]),
        step_column([row.period for row in rows], [row.start for row in rows]),
    ]


def _crew_names(planning: Planning, location: Location) -> dict[str, str]:
    """After today's stations, which stay the same all day."""
    units = location.system.units
    names = unit_names(units)
    added = {unit: tr("{name} (new)", name=names[unit]) for unit in named_after_sites(units)}
    return names | added | unit_names(planning.scenario.units)


def _ends(location: Location, stretch: Stretch) -> set[str]:
    """The sites that units leave or come to when it begins."""
    moves = () if stretch.before is None else location.moves_between(stretch.before, stretch.period)
    return {site for move in moves for site in (move.origin, move.end)}


def _left_sites(
    planning: Planning, location: Location, found: list[tuple[Stretch, Any]]
) -> list[Column]:
    """Names for the starts of the arrows, where no unit is left to carry one."""
    stands, named, sites = list(location.sites_by_period.values()), set(), []
    for stretch, move in found:
        is_named = move.origin in stands[stretch.period].values() or (stretch, move.origin) in named
        sites.append(None if is_named else move.origin)
        named.add((stretch, move.origin))
    box = box_around(look_of(location.system.units).column_mm)
    return name_columns(planning.study, sites, [box] * len(sites))


def _style_moves(layer: Any) -> None:
    style_arrows(layer)
    styles.set_labels(layer, *name_labels(7))


def _by_period(planning: Planning, style: Any) -> Any:
    names = tuple(period_title(shift.period) for shift in planning.shifts)
    return partial(style_by_period, names, style)
