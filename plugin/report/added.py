"""Answers to other questions, which the user added to the report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from ...core.notes import Rank, fact_of, of_rank
from ...core.text import tr
from ..answers.answer import Addition
from ..layout.blocks import BODY, CAPTION, LEAD, MUTED, Block, Heading, Map, Paragraph
from ..maps.sheet import SINGLE_CALLS, Sheet
from .columns import answer_table
from .figures import picture

_MAP_MM = 110.0


def added_contents(added: Sequence[Addition]) -> list[Block]:
    """Each answer's finding, for the report's opening."""
    lines = [
        " ".join(filter(None, [each.opening, each.scope, *each.answer.sentences[:1]]))
        for each in added
    ]
    heading = [Heading(tr("Also in this report"), CAPTION)] if added else []
    return [*heading, *(Paragraph(line, bullet=True) for line in lines)]


def added_sections(added: Sequence[Addition]) -> list[Block]:
    return [block for at, each in enumerate(added, 1) for block in _section(each, at)]


def added_sheets(added: Sequence[Addition]) -> list[Sheet]:
    """The layers of their maps."""
    return [sheet for at, each in enumerate(added, 1) for sheet in _drawn(each, at)]


def _section(added: Addition, place: int) -> list[Block]:
    answer, layers = added.answer, [sheet.name for sheet in _drawn(added, place)]
    facts = map(fact_of, of_rank(answer.warnings, Rank.DECISIVE))
    return [
        Heading(added.question),
        *([Heading(added.scope, replace(BODY, colour=MUTED))] if added.scope else []),
        *(Paragraph(finding, LEAD) for finding in answer.sentences[:1]),
        *map(Paragraph, answer.sentences[1:]),
        *(block for table in answer.tables for block in answer_table(table)),
        *(Paragraph(fact, bullet=True) for fact in facts),
        *([Map(layers, layers[::-1], most_mm=_MAP_MM)] if layers else []),
        *(picture(chart) for chart in answer.charts if not chart.is_detail),
    ]


def _drawn(added: Addition, place: int) -> list[Sheet]:
    """What the dock's map shows at first. None if that changes with time, as paper cannot."""
    shown = [
        sheet
        for sheet in added.answer.sheets
        if sheet.geometry_type and sheet.visible and any(sheet.wkbs)
        if sheet.name not in SINGLE_CALLS
    ]
    if any(column.kind is datetime for sheet in shown for column in sheet.columns):
        return []
    return [replace(sheet, name=f"answer_{place}_{sheet.name}") for sheet in shown]
