"""Columns of the report's tables, with their figures spelt out."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...core.measures import Measure, measure
from ...core.text import number, percent
from ..answers import answer
from ..answers.headlines import Headline
from ..answers.tables import verdict
from ..layout.blocks import BAD, CAPTION, GOOD, Block, Cell, Heading, Table, TableColumn

NOTHING = "–"


def names(title: str, values: Iterable[Any]) -> TableColumn:
    return TableColumn(title, [NOTHING if v in (None, "") else str(v) for v in values], True)


def numbers(title: str, values: Iterable[float | None], decimals: int = 1) -> TableColumn:
    return TableColumn(title, [number(value, decimals) for value in values])


def measured(key: str, values: Iterable[float | None], decimals: int = 1) -> TableColumn:
    shown = measure(key)
    if shown.is_share:
        return TableColumn(shown.title, [percent(value) for value in values])
    return numbers(shown.title, values, decimals)


def change_cell(shown: Measure, old: float, new: float, *, is_clear: bool = True) -> Cell:
    """Not coloured unless it `is_clear` of chance."""
    text = Headline(shown, new).change_text(Headline(shown, old))
    return _judged(text or NOTHING, verdict(shown, old, new) * is_clear)


def text_table(titles: Sequence[str], rows: Sequence[Sequence[Any]], points: float = 7.5) -> Table:
    return Table([names(title, values) for title, values in zip(titles, zip(*rows))], points)


def answer_table(table: answer.Table) -> list[Block]:
    """One of the dock's small tables, under its title."""
    if not table.rows:
        return []
    rows = [[*row.cells[:-1], _judged(row.cells[-1], row.verdict)] for row in table.rows]
    columns = [
        TableColumn(title, cells, at < table.text_columns)
        for at, (title, cells) in enumerate(zip(table.headings, zip(*rows)))
    ]
    return [*([Heading(table.title, CAPTION)] if table.title else []), Table(columns, 8.5)]


def _judged(text: str, verdict: int) -> Cell:
    return Cell(text, GOOD if verdict > 0 else BAD) if verdict else Cell(text)
