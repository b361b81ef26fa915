"""When crews should work."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core.arrays import Floats, weighted_mean
from ...core.localities import notable_change
from ...core.measures import Measure, measure
from ...core.performance import Hourly
from ...core.planning.fleet import fleet_text, type_counts
from ...core.planning.question import Question
from ...core.rostering.result import Roster, on_duty_by_type, unit_hours_of
from ...core.study.scenario import Scenario
from ...core.text import listing, number, percent, tr, trn
from ...core.trust.ranges import gain_ranges
from ...core.week.period import (
    ALL_HOURS,
    EVERY_DAY,
    brief_hours,
    clock_text,
    day_names,
    days_text,
    week_hours,
)
from ..maps.results import result_sheets
from ..maps.sheet import Column, Sheet, measure_column
from ..maps.sites import moves_sheet
from . import search as words
from .answer import Answer, Chart, Row, Table
from .effects import effect, figure_name
from .guards import missed_floor_notes, missed_floor_sentences, setback_sentence
from .ranges import gain_sentences, range_notes
from .tables import before_after, moves_table, side_by_side, who_loses_sentence
from .week import hourly_series

_LIKE_DAYS = (range(5), range(5, 7))  # pooled, since one simulated hour has few calls
_SPANS_NAMED = 2


def roster_answer(question: Question, found: Roster) -> Answer:
    study, before, after = question.study, found.before, found.performance
    plan = replace(found.scenario, name=tr("{scenario}, new roster", scenario=question.name))
    missed = missed_floor_sentences(study, after, found.constraints)
    caution = " ".join([setback_sentence(found.setbacks), *missed]).strip()
    leading, details = [_unbeaten(found), caution], list[str]()
    tables = [side_by_side([after], [question.name])]
    standing = replace(found.today, plan=()), replace(plan, plan=())
    if found.duties:
        sure = "".join(gain_sentences(study, before, after))
        losers = f"{_hours_that_lose(found)} {who_loses_sentence(study, before, after)}".strip()
        leading = [_finding(found), *([caution, losers, sure] if caution else [sure, losers])]
        details = [*_details(found), *words.change_details(study, before, after)]
        tables = [
            before_after(before, after),
            _resources(found),
            *(_shifts(found, name) for name in found.vehicles),
            moves_table(study, *standing),
        ]
    sheets = result_sheets(study, plan, after)
    if found.duties:
        sheets.insert(2, moves_sheet(study, *standing))
    return Answer(
        title=tr("{study}: when crews should work", study=study.name),
        **words.in_order(leading, details),
        tables=tables,
        warnings=[
            *(range_notes(study, question.scenario) if found.duties else []),
            *question.warnings,
            *found.notes,
            *missed_floor_notes(after, found.constraints),
            *after.notes,
        ],
        sheets=words.with_tables(sheets, _roster_sheet(found), _supply_sheet(found)),
        crs_wkt=study.crs_wkt,
        charts=_charts(found),
        proposals=[plan] if found.duties else [],
        summary={**found.to_dict(), "gain_ranges": gain_ranges(study, before, after)},
    )


def _unbeaten(found: Roster) -> str:
    shown = found.objective.shown_as
    values = {
        "figure": figure_name(shown, found.performance),
        "value": shown.text(shown.of(found.performance)),
        "target": percent(found.terms.target),
    }
    if found.meets_target:
        return tr(
            "No roster of these shifts was found that meets the target of {target} with fewer "
            "unit-hours than today's, with which {figure} is {value}.",
            **values,
        )
    if found.meets_target is False:
        return tr(
            "No roster of these shifts was found that meets the target of {target}, or comes "
            "nearer without making something worse. Today {figure} is {value}.",
            **values,
        )
    return tr(
        "No roster of these shifts was found that does better than today's hours, with which "
        "{figure} is {value}.",
        **values,
    )


def _finding(found: Roster) -> str:
    hours, today = (sum(unit_hours_of(each).values()) for each in (found.scenario, found.today))
    values = {
        "hours": number(hours),
        "today": number(today),
        "effect": effect(found.before, found.performance, found.objective),
    }
    if hours == today:
        action = tr("New shifts with the same {hours} unit-hours a week", **values)
    else:
        action = tr("New shifts with {hours} unit-hours a week (today {today})", **values)
    text = tr("{action} {effect}.", action=action, **values)
    if found.performance is not found.unmoved:
        shown = found.objective.shown_as
        text = tr(
            "{action}, and new sites, {effect}; the shifts alone give {alone}.",
            action=action,
            alone=shown.text(shown.of(found.unmoved)),
            **values,
        )
    return " ".join(filter(None, [_opening(found), text, _further_vehicles(found)]))


def _opening(found: Roster) -> str:
    if found.meets_target is False:
        target = percent(found.terms.target)
        return tr("No roster was found that meets the target of {target}.", target=target)
    return "" if found.before else tr("Today's fleet cannot keep up with the calls.")


def _further_vehicles(found: Roster) -> str:
    owned = type_counts(found.today.units)
    more = {name: n - owned[name] for name, n in found.vehicles.items() if n > owned[name]}
    if not more:
        return ""
    if list(more) == [""]:
        fleet = trn("one more vehicle", "{count} more vehicles", more[""])
    else:
        fleet = tr("more vehicles ({fleet})", fleet=fleet_text(more))
    if found.gains_only_with_vehicles:
        return tr("This takes {fleet}: with today's, other hours gain nothing.", fleet=fleet)
    return tr("This takes {fleet}.", fleet=fleet)


def _hourly_measure(hourly: Hourly) -> Measure:
    return measure("p_wait" if np.isnan(hourly.coverage).all() else "coverage")


def _mean(hourly: Hourly, hours: tuple[int, ...]) -> float:
    values, calls = getattr(hourly, _hourly_measure(hourly).key), hourly.calls_per_hour
    return float(weighted_mean(values[list(hours)], np.nan_to_num(calls[list(hours)])))


def _hours_that_lose(found: Roster) -> str:
    old, new = found.before.hourly if found.before else None, found.performance.hourly
    if old is None or new is None:
        return ""
    shown = _hourly_measure(new)
    sign, notable = -1 if shown.more_is_better else 1, notable_change(measure("coverage"))
    blocks = (week_hours(days, hour, 1) for days in _LIKE_DAYS for hour in range(24))
    # Figures by hour are rough, so a loss counts only where fewer units explain it.
    now = on_duty_by_type(found.scenario)
    is_thinned = np.any(
        [now.get(k, 0) < n for k, n in on_duty_by_type(found.today).items()], axis=0
    )
    thinned = (own for own in blocks if is_thinned[list(own)].any())
    losing = (own for own in thinned if sign * (_mean(new, own) - _mean(old, own)) >= notable)
    hours = tuple(hour for own in losing for hour in own)
    if not hours:
        return tr("No time of the day or night is served noticeably worse for having fewer units.")
    return tr(
        "In some hours with fewer units, {figure} goes from about {before} to {after}: {hours}.",
        figure=figure_name(shown, found.performance),
        before=percent(_mean(old, hours), 0),
        after=percent(_mean(new, hours), 0),
        hours=listing(brief_hours(hours).split("; "), _SPANS_NAMED),
    )


def _details(found: Roster) -> Iterator[str]:
    if night := found.night:
        hours, shown = list(night.period.hours), found.objective.shown_as
        old, new = (_on_duty(each)[hours].mean() for each in (found.today, found.scenario))
        before, after = (shown.text(shown.of(p) if p else np.nan) for p in night.performances)
        yield tr(
            "At night ({hours}) the units on duty go from {old} to {new} on average, and "
            "{figure} from {before} to {after}.",
            hours=brief_hours(hours),
            old=number(old, 1),
            new=number(new, 1),
            figure=figure_name(shown, found.performance),
            before=before,
            after=after,
        )
    if found.performance is not found.unmoved:
        yield tr(
            "“The shifts alone” has today's units at today's sites. Moves can also be made "
            "without new shifts: ask where the fleet should stand."
        )
    yield tr(
        "Shifts start at {times}. A further start time was allowed only where it spared about "
        "{price} of the late calls, the response time or the unit-hours, whichever was the aim.",
        times=listing(map(clock_text, found.start_hours), 24),
        price=percent(found.terms.start_price),
    )
    yield tr(
        "The table “Roster” has a row for each shift, with its vehicle and site. It does not "
        "assign people, or allow for their breaks, rest days and leave."
    )


def _resources(found: Roster) -> Table:
    rows, both = [], (found.today, found.scenario)
    for name in type_counts(found.today.units):
        vehicles = [type_counts(each.units).get(name, 0) for each in both]
        hours = [unit_hours_of(each).get(name, 0) for each in both]
        for title, values in ((tr("Vehicles"), vehicles), (tr("Unit-hours a week"), hours)):
            rows.append(Row([f"{title}, {name}" if name else title, *map(number, values)]))
    return Table(("", tr("Before"), tr("After")), rows, tr("What it takes"))


def _shifts(found: Roster, unit_type: str) -> Table:
    """Days with the same number of crews share a row."""
    crews: dict[tuple[int, int], list[int]] = {}
    for unit, turn in found.shifts():
        if unit.type == unit_type:
            crews.setdefault((turn.start, turn.end), []).extend(turn.days)
    rows = []
    for (start, end), days in crews.items():
        by_day = np.bincount(days, minlength=len(EVERY_DAY))
        for count in dict.fromkeys(by_day[by_day > 0].tolist()):
            own = days_text(np.flatnonzero(by_day == count).tolist())
            rows.append(Row([f"{clock_text(start)}–{clock_text(end)}", own, number(count)]))
    title = tr("Shifts, {type}", type=unit_type) if unit_type else tr("Shifts")
    return Table((tr("Hours"), tr("Days"), tr("Crews")), rows, title, text_columns=2)


def _roster_sheet(found: Roster) -> Sheet:
    titles = {
        "unit_type": (tr("Unit type"), str),
        "days": (tr("Days"), str),
        "start": (tr("Start"), str),
        "end": (tr("End"), str),
        "site": (tr("Site"), str),
        "unit": (tr("Unit"), str),
        "shift_hours": (tr("Hours a shift"), int),
        "hours_a_week": (tr("Hours a week"), int),
    }
    columns = [Column(name, *titles[name], own) for name, own in found.shift_table().items()]
    return Sheet("roster", tr("Roster"), columns)


def _on_duty(scenario: Scenario) -> Floats:
    return np.sum(list(on_duty_by_type(scenario).values()), axis=0)


def _supply_sheet(found: Roster) -> Sheet:
    unknown = Hourly(*np.full((5, len(ALL_HOURS)), np.nan))
    old, new = ((each and each.hourly) or unknown for each in (found.before, found.performance))
    coverage = measure_column("coverage", new.coverage)
    today = tr("{measure}, today", measure=coverage.title)
    columns = [
        Column("day", tr("Day"), str, [day_names()[hour // 24] for hour in ALL_HOURS]),
        Column("start", tr("Start"), str, [clock_text(hour % 24) for hour in ALL_HOURS]),
        Column("calls_per_hour", tr("Calls an hour"), float, new.calls_per_hour),
        Column("units_before", tr("Units on duty today"), int, _on_duty(found.today)),
        Column("units_on_duty", tr("Units on duty"), int, _on_duty(found.scenario)),
        replace(coverage, name="coverage_before", title=today, values=old.coverage),
        coverage,
    ]
    return Sheet("supply", tr("Units and calls by hour"), columns)


def _charts(found: Roster) -> list[Chart]:
    old, new = found.before.hourly if found.before else None, found.performance.hourly
    if new is None:
        return []
    supply = [hourly_series(tr("Units on duty today"), _on_duty(found.today))]
    if found.duties:
        supply.append(hourly_series(tr("With the new shifts"), _on_duty(found.scenario)))
    supply.append(hourly_series(tr("Calls an hour"), new.calls_per_hour))
    title, days = tr("Units and calls by hour"), day_names()
    charts = [Chart(title, "", tr("Calls and units"), supply, x_spans=days)]
    if old and found.duties:
        shown = _hourly_measure(new)
        named = ((tr("Before"), old), (tr("After"), new))
        series = [hourly_series(name, getattr(own, shown.key)) for name, own in named]
        charts.append(Chart(tr("Through the week"), "", shown.label, series, True, x_spans=days))
    return charts
