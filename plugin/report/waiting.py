"""Where free units wait, in the scenarios that have a list of posts."""

from __future__ import annotations

import math

from ...core.search.recommendation import Subject
from ...core.text import tr
from ..answers.answer import Row, Table
from ..answers.posts import dispatch_rules, posts_tables
from ..layout.blocks import Block, Heading, Paragraph
from .columns import answer_table

_ROWS, _MOST_ABREAST = 8, 3


def posts_section(subject: Subject) -> list[Block]:
    blocks: list[Block] = []
    for case in {case.scenario.move_up: case for case in subject.pair}.values():
        if tables := posts_tables(subject.study, case.scenario, None):
            blocks += [
                Heading(tr("Where free units wait in “{name}”", name=case.name)),
                *(Paragraph(rule, bullet=True) for rule in dispatch_rules(case.scenario)),
                *(block for table in tables for block in answer_table(_folded(table))),
            ]
    return blocks


def _folded(table: Table) -> Table:
    """A long list runs down a few columns."""
    abreast = min(math.ceil(len(table.rows) / _ROWS), _MOST_ABREAST)
    height, width = math.ceil(len(table.rows) / abreast), abreast * len(table.headings)
    lines = ([cell for row in table.rows[at::height] for cell in row.cells] for at in range(height))
    rows = [Row(cells + [""] * (width - len(cells))) for cells in lines]
    return Table([*table.headings] * abreast, rows, table.title, width)
