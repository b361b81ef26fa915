"""The peak and the night, beside the figures for all hours."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ...core.measures import Measure
from ...core.performance import Performance
from ...core.search.recommendation import Subject
from ...core.text import number, tr
from ...core.trust.observed_figures import observed_in
from ...core.week.period import brief_hours
from ..answers.tables import clear_verdict, row_title
from ..layout.blocks import BAD, TOPIC, Block, Cell, Heading, Paragraph, Table, TableColumn
from .columns import NOTHING, change_cell, names

_POINTS = 8.5


def peak_and_night(subject: Subject, *, is_today: bool) -> list[Block]:
    """Nothing for a report on one period. Only today's service has the log beside it."""
    if not subject.peak_and_night:
        log = subject.study.demand.log
        if log is not None and log.has_clock:
            return []
        same = tr(
            "They cannot be told apart: without the times of real calls, every hour is taken to "
            "be as busy as any other. Busier hours will be served worse than shown."
        )
        return [Heading(tr("The peak and the night"), TOPIC), Paragraph(same)]
    main, during = subject.main_measure, subject.peak_and_night
    rows: list[Sequence[Performance | None]] = [[case.performance for case in subject.pair]]
    rows += [each.performances for each in during]
    titles = [f"{each.period.name} ({brief_hours(each.period.hours)})" for each in during]
    rates = [row[0].system.calls_per_hour if row[0] else None for row in rows]
    columns = [
        names(row_title(main, *(c.performance for c in subject.pair)), [tr("All hours"), *titles]),
        TableColumn(tr("Calls an hour"), [number(rate, 1) for rate in rates]),
        *(_logged(subject, [None, *(each.period.name for each in during)]) if is_today else ()),
        *(
            TableColumn(case.name, [_figure(main, row[at]) for row in rows])
            for at, case in enumerate(subject.pair)
        ),
    ]
    if subject.proposal:
        columns.append(TableColumn(tr("Change"), [_change(main, *row) for row in rows]))
    return [Heading(tr("The peak and the night"), TOPIC), Table(columns, _POINTS)]


def _figure(main: Measure, performance: Performance | None) -> Cell:
    return Cell(main.text(main.of(performance))) if performance else Cell(tr("overloaded"), BAD)


def _change(main: Measure, before: Performance | None, after: Performance | None) -> Cell:
    old, new = (main.of(each) if each else math.nan for each in (before, after))
    is_clear = bool(before and after and clear_verdict(main, before, after))
    return change_cell(main, old, new, is_clear=is_clear)


def _logged(subject: Subject, periods: Sequence[str | None]) -> list[TableColumn]:
    first, main = subject.first, subject.main_measure
    seen = [observed_in(subject.study, replace(first.scenario, period=name)) for name in periods]
    values = [each.overall.values.get(main.key, math.nan) if each else math.nan for each in seen]
    cells = [main.text(value) for value in values]
    return [TableColumn(tr("In the log"), cells)] if set(cells) != {NOTHING} else []
