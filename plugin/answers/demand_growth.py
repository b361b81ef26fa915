"""How the service copes with more calls."""

from __future__ import annotations

import math

from ...core.performance import Performance
from ...core.planning.question import Question
from ...core.search.growth import Growth
from ...core.search.objective import Objective
from ...core.study.scenario import Scenario
from ...core.text import listing, number, percent, tr
from ..maps.sheet import Column, Sheet
from . import search as words
from .answer import Answer, Chart, Series
from .guards import leading_sentences


def demand_growth_answer(question: Question, levels: list[Growth]) -> Answer:
    atoms = levels[0].atoms
    level = max(levels, key=_preference)
    found = level.found
    shown = _proposals(question, level)[0]
    table = _table(levels)
    where = [tr("Calls grow only in: {atoms}.", atoms=listing(atoms, 10))] if atoms else []
    return words.plan_answer(
        question.study,
        shown,
        level.unmoved or found.performance,
        table,
        sentences=[*map(_sentence, levels), *where, tr("The map shows “{name}”.", name=shown.name)],
        warnings=[
            *question.warnings,
            *([found.shortage.note] if found.shortage else []),
            *found.notes,
            *found.performance.notes,
        ],
        charts=[_chart(levels, levels[0].found.objective)],
        proposals=[
            plan for level in levels[:0:-1] if level.moved for plan in _proposals(question, level)
        ],
        summary={"atoms": list(atoms), "levels": table.records()},
    )


def _preference(level: Growth) -> tuple[bool, float]:
    """For the map: the most calls that the fleet keeps up with, if possible where it stands."""
    return level.unmoved is not None, level.factor if level.moved else 0.0


def _sentence(level: Growth) -> str:
    found, unmoved = level.found, level.unmoved
    calls = tr("{share} more calls", share=_increase(level))
    if level.factor <= 1:
        calls = tr("Current demand")
    if found.shortage:
        return f"{calls}: {found.shortage.sentence}"
    if unmoved is None:
        return tr("{calls}: the fleet keeps up only if units move.", calls=calls)
    text = tr(
        "{calls}: a response takes {minutes} min, {waiting} wait and {lost} are lost.",
        calls=calls,
        minutes=number(unmoved.mean_response, 1),
        waiting=percent(float(unmoved.overall.p_wait)),
        lost=percent(float(unmoved.overall.p_loss)),
    )
    if not math.isnan(unmoved.coverage):
        text += " " + tr("{share} of calls are reached in time.", share=percent(unmoved.coverage))
    if found.moves:
        text += " " + tr(
            "Moving {count} of the units gives {after} instead of {before}.",
            count=number(len(found.moves)),
            after=found.objective.text(found.cost),
            before=found.objective.text(found.cost_before),
        )
    return " ".join([text, *leading_sentences(found)])


def _table(levels: list[Growth]) -> Sheet:
    moves = [(0, level.moved and len(level.found.moves)) for level in levels]
    columns = [
        Column("factor", tr("Demand factor"), float, [v.factor for v in levels for _ in range(2)]),
        Column("placement", tr("Placement"), str, [*_placements()] * len(levels), _placements()),
        Column("moves", tr("Units moved"), int, [count for pair in moves for count in pair]),
    ]
    rows = [row for level in levels for row in (level.unmoved, level.moved)]
    return words.figures_table("levels", tr("Figures by demand"), columns, rows)


def _chart(levels: list[Growth], objective: Objective) -> Chart:
    def series(name: str, rows: list[Performance | None]) -> Series:
        values = [objective.value(objective.cost(row)) if row else math.nan for row in rows]
        return Series(name, [100 * (level.factor - 1) for level in levels], values)

    lines = [
        series(_placements()["today"], [level.unmoved for level in levels]),
        series(_placements()["best"], [level.moved for level in levels]),
    ]
    return words.objective_chart(objective, tr("As calls grow"), tr("More calls (%)"), lines)


def _placements() -> dict[str, str]:
    return {"today": tr("Where they stand"), "best": tr("Best placement")}


def _increase(level: Growth) -> str:
    share = round(level.factor - 1, 6)
    return percent(share, 0 if share == round(share, 2) else 1)


def _proposals(question: Question, level: Growth) -> list[Scenario]:
    """With the units where they stand, unless only moves let them keep up; and moved."""
    found, share = level.found, _increase(level)
    plans = []
    if level.unmoved is not None or not found.moves:
        plans.append(question.plan(question.system, tr("{share} more calls", share=share)))
    if found.moves:
        plans.append(question.plan(found.system, tr("{share} more calls, moved", share=share)))
    return [level.applied_to(plan) for plan in plans]
