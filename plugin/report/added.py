"""Answers to other questions, which the user added to the report."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.notes import Rank, fact_of, of_rank
from ...core.text import tr
from ..answers.answer import Answer
from ..layout.blocks import CAPTION, LEAD, Block, Heading, Paragraph
from .columns import answer_table
from .figures import picture


def added_contents(added: Sequence[Answer]) -> list[Block]:
    """Each answer's finding, for the report's opening."""
    lines = [": ".join([answer.title, *answer.sentences[:1]]) for answer in added]
    heading = [Heading(tr("Also in this report"), CAPTION)] if added else []
    return [*heading, *(Paragraph(line, bullet=True) for line in lines)]


def added_sections(added: Sequence[Answer]) -> list[Block]:
    return [block for answer in added for block in _section(answer)]


def _section(answer: Answer) -> list[Block]:
    facts = map(fact_of, of_rank(answer.warnings, Rank.DECISIVE))
    return [
        Heading(answer.title),
        *(Paragraph(finding, LEAD) for finding in answer.sentences[:1]),
        *map(Paragraph, answer.sentences[1:]),
        *(block for table in answer.tables for block in answer_table(table)),
        *(Paragraph(fact, bullet=True) for fact in facts),
        *(picture(chart) for chart in answer.charts if not chart.is_detail),
    ]
