"""The log's own figures beside the model's for today: on page one, and as maps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from ...core.text import number, percent, tr
from ...core.trust.beside_the_log import BesideTheLog, Pair
from ...core.trust.verdicts import MISSES
from ..answers.observed import gap_sentences, standing
from ..layout.blocks import (
    BAD,
    BODY,
    CAPTION,
    NOTE,
    Block,
    Cell,
    Heading,
    Paragraph,
    Table,
    TableColumn,
)
from ..maps.observed import GAP, observed_maps, observed_table
from .columns import names
from .maps import Atlas

_MOST_TYPES = 3  # on page one
_LONGEST_NAME = 40


def gap_warning(beside: BesideTheLog | None) -> list[Block]:
    said = " ".join(gap_sentences(beside))
    return [Paragraph(said, replace(CAPTION, colour=BAD))] if said else []


def front_table(beside: BesideTheLog | None) -> list[Block]:
    """Of many call types, those with a gap and then the largest."""
    if beside is None:
        return []
    missed = {gap.call_type for gap in beside.gaps}
    ranked = sorted(
        beside.call_types, key=lambda at: (at not in missed, -(beside.observed.of(at).calls or 0))
    )
    more = tr("“What happened” has every call type.") if len(ranked) > _MOST_TYPES else ""
    note = " ".join(filter(None, [standing(beside), more]))
    return [
        Heading(_title(beside), CAPTION),
        _table(beside, sorted(ranked[:_MOST_TYPES]), _LONGEST_NAME),
        *([Paragraph(note, NOTE)] if note else []),
    ]


def observed_section(beside: BesideTheLog | None, atlas: Atlas | None) -> list[Block]:
    if beside is None:
        return []
    blocks: list[Block] = []
    for sheet in observed_maps(beside) if atlas else ():
        about = tr("The share of the log's calls that a unit reached in time.")
        if sheet.name == GAP:
            about = tr(
                "Where the model of “{name}” has a higher or lower share than the log. Only gaps "
                "that matter and are beyond chance are coloured; one zone in twenty may be so by "
                "luck.",
                name=beside.study.baseline,
            )
        blocks += [Heading(about, BODY), *([atlas.of_the_log(sheet)] if atlas else [])]
    has_maps = bool(blocks)
    if len(beside.call_types) > _MOST_TYPES:
        blocks += [Heading(_title(beside), CAPTION), _table(beside, beside.call_types)]
    return [Heading(tr("What happened"), starts_page=has_maps), *blocks] if blocks else []


def _title(beside: BesideTheLog) -> str:
    if not beside.is_compared:
        return tr("What happened with today's service")
    name = beside.study.baseline
    if beside.gaps:
        return tr("The model of “{name}” beside the call log, with gaps in red", name=name)
    return tr("The model of “{name}” beside the call log", name=name)


def _table(beside: BesideTheLog, call_types: Sequence[int], longest: int | None = None) -> Table:
    rows, ids = [None, *call_types], beside.study.demand.type_ids
    titles = {column.name: column.title for column in observed_table(beside).columns}
    labels = [
        ids[at] if ids[at] == ids[at][:longest] else ids[at][:longest] + "…" for at in call_types
    ]
    columns = [
        names(titles["call_type"], [tr("All calls"), *labels]),
        TableColumn(titles["calls"], [number(beside.observed.of(at).calls) for at in rows]),
    ]
    for pairs in zip(*map(beside.pairs, rows)):
        key = pairs[0].measure
        if math.isnan(pairs[0].log):
            continue
        if beside.is_compared:
            columns.append(TableColumn(titles[f"model_{key}"], [_cell(p, p.model) for p in pairs]))
        columns.append(TableColumn(titles[key], [_cell(p, p.log) for p in pairs]))
    return Table(columns)


def _cell(pair: Pair, value: float) -> Cell:
    text = percent(value) if pair.measure == "coverage" else number(value, 1)
    return Cell(text, BAD) if pair.verdict == MISSES else Cell(text)
