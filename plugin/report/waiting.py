"""Where free units wait, in the scenarios that have a list of posts."""

from __future__ import annotations

from ...core.search.recommendation import Subject
from ...core.text import tr
from ..answers.posts import dispatch_rules, posts_tables
from ..layout.blocks import Block, Heading, Paragraph
from .columns import answer_table


def posts_section(subject: Subject) -> list[Block]:
    blocks: list[Block] = []
    for case in {case.scenario.move_up: case for case in subject.pair}.values():
        if tables := posts_tables(subject.study, case.scenario, None):
            blocks += [
                Heading(tr("Where free units wait in “{name}”", name=case.name)),
                *(Paragraph(rule, bullet=True) for rule in dispatch_rules(case.scenario)),
                *(block for table in tables for block in answer_table(table)),
            ]
    return blocks
