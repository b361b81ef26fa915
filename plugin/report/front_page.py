"""Page one, for whoever decides: the main figures, the moves, and what they gain."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np

from ...core.search.recommendation import Case, Subject, is_improvement
from ...core.study.duty import relocates
from ...core.study.what_if import unfairness
from ...core.text import date_text, number, percent, tr
from ...core.trust.beside_the_log import BesideTheLog
from ..answers.evaluation import headline_sentences
from ..answers.headlines import Headline, headlines
from ..answers.ranges import gain_sentences
from ..answers.report import finding, origin
from ..answers.right_type import right_type_changes
from ..layout.blocks import (
    BODY,
    LEAD,
    MUTED,
    NOTE,
    TITLE,
    Block,
    Heading,
    Paragraph,
    Table,
    TableColumn,
    Tile,
    Tiles,
)
from ..maps.change import COVERAGE_STEPS, RESPONSE_STEPS_MINUTES
from .checks import trust_sentence
from .columns import change_cell, names, text_table
from .observed import front_table, gap_warning

_MOST_MOVES = 6
_TILES_IN_A_ROW = 5
_POINTS = 8.5


def front_page(subject: Subject, title: str, beside: BesideTheLog | None) -> list[Block]:
    first, figures = subject.first, headlines(subject.first.performance)
    tiles = [Tile(f.title, f.text, f.detail) for f in figures if not math.isnan(f.value)]
    cautions = subject.search.notes if subject.search else ()
    return [
        Heading(title, TITLE),
        Paragraph(_scope(subject), replace(BODY, colour=MUTED)),
        *gap_warning(beside),
        Heading(tr("How the service performs: {name}", name=first.name)),
        *(Tiles(tiles[at : at + _TILES_IN_A_ROW]) for at in range(0, len(tiles), _TILES_IN_A_ROW)),
        *front_table(beside),
        *(
            _proposal(subject, subject.proposal, figures)
            if subject.proposal
            else _no_proposal(subject)
        ),
        Paragraph(" ".join([origin(subject), *cautions, trust_sentence(subject.study)]), NOTE),
    ]


def _scope(subject: Subject) -> str:
    scenario, system = subject.first.scenario, subject.first.performance.system
    parts = [
        tr(
            "Units: {units}. Calls an hour: {calls}.",
            units=number(len(system.units)),
            calls=number(system.calls_per_hour, 2),
        )
    ]
    if scenario.period:
        parts.append(tr("Period: {period}.", period=scenario.period))
    if scenario.demand_factor != 1:
        parts.append(tr("Demand factor: {factor}.", factor=number(scenario.demand_factor, 2)))
    return " ".join([*parts, tr("Report of {date}.", date=date_text(date.today()))])


def _is_round_the_clock(subject: Subject) -> bool:
    """Only then does a day bring 24 times the hourly rate."""
    demand = subject.study.demand
    if demand.log is None or subject.first.scenario.period:
        return False
    return len(set(np.flatnonzero(np.isfinite(demand.week_rates())) % 24)) == 24


def _no_proposal(subject: Subject) -> list[Block]:
    sentences = headline_sentences(subject.first.performance)
    return [Paragraph(sentence, bullet=True) for sentence in sentences]


def _proposal(subject: Subject, proposal: Case, before: Sequence[Headline]) -> list[Block]:
    first = subject.first
    unfair = unfairness([first.scenario, proposal.scenario])
    is_fair = not unfair
    is_advised = is_fair and is_improvement(first, proposal)
    return [
        Heading(tr("Recommended changes") if is_advised else tr("The changes examined")),
        Paragraph(finding(subject), LEAD),
        *map(
            Paragraph,
            unfair
            or gain_sentences(
                subject.study, first.performance, proposal.performance, first.main_measure.key
            ),
        ),
        *_winners_and_losers(first, proposal, is_fair and _is_round_the_clock(subject)),
        *map(Paragraph, right_type_changes(first.performance, proposal.performance)),
        *_moves(first, proposal),
        _gains(first, proposal, before),
    ]


def _winners_and_losers(first: Case, proposal: Case, by_day: bool) -> list[Block]:
    old, new = first.performance, proposal.performance
    # In steps of the map of change, so that the two agree.
    by_coverage = first.main_measure.key == "coverage"
    if by_coverage:
        steps = (new.by_atom.coverage - old.by_atom.coverage) / COVERAGE_STEPS[0]
    else:
        steps = (old.by_atom.mean_response - new.by_atom.mean_response) / RESPONSE_STEPS_MINUTES[0]
    if np.isnan(steps).all():
        return []
    losers = steps <= -1
    rates = new.system.rates[new.travels].sum(axis=0)
    calls = 24 * rates.sum() * (new.coverage - old.coverage)
    more = tr("That is {count} more calls a day reached in time.", count=number(calls, 1))
    areas = tr(
        "Zones that gain: {gain}. Zones that lose: {lose}, with {share} of the calls.",
        gain=number(int((steps > 1).sum())),
        lose=number(int(losers.sum())),
        share=percent(rates[losers].sum() / rates.sum(), 0),
    )
    return [Paragraph(f"{more} {areas}" if by_day and by_coverage and calls >= 0.1 else areas)]


def _moves(first: Case, proposal: Case) -> list[Block]:
    old, new = ({unit.id: unit.site for unit in case.drawn.units} for case in (first, proposal))
    rows = [
        (unit, old.get(unit, tr("(added)")), new.get(unit, tr("(withdrawn)")))
        for unit in {**old, **new}
        if old.get(unit, "") != new.get(unit, "")
    ]
    blocks: list[Block] = []
    if rows:
        blocks.append(text_table([tr("Unit"), tr("From"), tr("To")], rows[:_MOST_MOVES], _POINTS))
    if len(rows) > _MOST_MOVES:
        more = tr("The table of units has all {count} changes.", count=number(len(rows)))
        blocks.append(Paragraph(more))
    if relocates(first.scenario) or relocates(proposal.scenario):
        blocks.append(Paragraph(tr("Units also change by period: see “Plan by period”.")))
    return blocks or [Paragraph(tr("The units stand at the same sites in both."))]


def _gains(first: Case, proposal: Case, before: Sequence[Headline]) -> Table:
    after = headlines(proposal.performance)
    pairs = [pair for pair in zip(before, after) if not math.isnan(pair[0].value)]
    columns = [
        names(tr("Figure"), (old.title for old, _ in pairs)),
        TableColumn(first.name, [old.text for old, _ in pairs]),
        TableColumn(proposal.name, [new.text for _, new in pairs]),
        TableColumn(tr("Change"), [change_cell(*pair) for pair in pairs]),
    ]
    return Table(columns, _POINTS)
