"""How the service copes with more calls."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from ...core.measures import measure
from ...core.notes import Note, aside
from ...core.performance import Performance
from ...core.planning.fleet import fleet_text
from ...core.planning.question import Question
from ...core.search.growth import Growth
from ...core.search.objective import Objective
from ...core.study.scenario import Scenario
from ...core.text import percent, tr, trn
from ..maps.sheet import Column, Sheet
from . import search as words
from .answer import Answer, Chart, Row, Series, Table
from .effects import effect_sentence
from .guards import cautions, places_text
from .tables import moves_details, moves_table, row_title, who_loses_sentence


def demand_growth_answer(question: Question, levels: list[Growth]) -> Answer:
    level = max(levels, key=_preference)
    found = level.found
    shown = _proposals(question, level)[0]
    table = _table(levels)
    return words.plan_answer(
        question.study,
        shown,
        level.unmoved or found.performance,
        table,
        title=tr("{study}: more calls", study=question.study.name),
        **_sentences(question, levels, level),
        tables=[_levels_table(levels), _moves_table(question, level)],
        warnings=[
            *words.search_warnings(question, found),
            _map_note(level),
        ],
        charts=[_chart(levels, levels[0].found.objective)],
        proposals=[
            plan for level in levels[:0:-1] if level.moved for plan in _proposals(question, level)
        ],
        summary={"atoms": list(level.atoms), "levels": table.records()},
    )


def _map_note(level: Growth) -> Note:
    shortage, fact = level.found.shortage, tr("The map is for {calls}.", calls=_calls(level))
    return Note(f"{fact} {shortage.caveat}") if shortage else aside(fact)


def _preference(level: Growth) -> tuple[bool, float]:
    """For the map: the most calls that the fleet keeps up with, if possible where it stands."""
    return level.unmoved is not None, level.factor if level.moved else 0.0


def _sentences(question: Question, levels: list[Growth], shown: Growth) -> dict[str, Any]:
    """Of the level on the map, after the first that is too much for the fleet."""
    study, today, found = question.study, levels[0].unmoved, shown.found
    leading = [_overload(level) for level in levels if level.unmoved is None][:1]
    if shown.factor > 1 and shown.unmoved:
        leading.append(effect_sentence(_calls(shown), today, shown.unmoved))
    relief = ""
    if found.moves and shown.moved:
        action = trn("Moving one unit then", "Moving {count} units then", len(found.moves))
        if shown.factor == 1:
            action = trn(
                "With today's calls, moving one unit",
                "With today's calls, moving {count} units",
                len(found.moves),
            )
        relief = effect_sentence(action, found.before, found.performance, found.objective)
    losers = (
        who_loses_sentence(study, today, shown.unmoved)
        if shown.factor > 1 and shown.unmoved
        else ""
    )
    caution = cautions(study, found)
    leading += [f"{relief} {caution}".strip(), losers] if caution else [losers, relief]
    if not any(leading):
        leading = [tr("The search was stopped before it had tried more calls.")]
    details = [
        *(_overload(level) for level in levels if level.unmoved is None),
        *_where(question, shown),
        *_moves_today(levels[0], shown),
        *(moves_details(study, question.scenario, _moved(question, shown)) if shown.moved else []),
    ]
    return words.in_order(leading, [each for each in details if each not in leading])


def _calls(level: Growth) -> str:
    if level.factor == 1:
        return tr("today's calls")
    if level.atoms:
        return trn(
            "{share} more calls in one district",
            "{share} more calls in {count} districts",
            len(level.atoms),
            share=_increase(level),
        )
    return tr("{share} more calls", share=_increase(level))


def _overload(level: Growth) -> str:
    calls, shortage = _calls(level), level.found.shortage
    if shortage is None:
        return tr("With {calls}, the fleet keeps up only if units move.", calls=calls)
    if not shortage.units:
        return tr("With {calls}, even hundreds of units more could not keep up.", calls=calls)
    return tr(
        "With {calls}, the fleet cannot keep up: it is about {fleet} short.",
        calls=calls,
        fleet=fleet_text(shortage.units),
    )


def _where(question: Question, level: Growth) -> list[str]:
    atoms = [at for at, atom in enumerate(question.system.atoms) if atom in level.atoms]
    places = places_text(question.study, atoms)
    return [tr("The districts with more calls are here: {places}.", places=places)] if atoms else []


def _moves_today(today: Growth, shown: Growth) -> list[str]:
    """Or all the gain of the moves would be put down to the growth."""
    found = today.found
    if today is shown or not (found.moves and today.unmoved):
        return []
    action = trn(
        "Even with today's calls, moving one unit",
        "Even with today's calls, moving {count} units",
        len(found.moves),
    )
    return [effect_sentence(action, found.before, found.performance, found.objective)]


def _levels_table(levels: list[Growth]) -> Table:
    known = [level.found.performance for level in levels]
    # Means leave lost calls out, so those must not pass unseen.
    is_lossy = any(level.unmoved and level.unmoved.overall.p_loss >= 0.0005 for level in levels)
    keys = ("coverage", "mean_response", "p_loss" if is_lossy else "p_wait")
    shown = [each for each in map(measure, keys) if not math.isnan(each.of(known[0]))]

    def row(level: Growth) -> Row:
        calls = f"+{_increase(level)}" if level.factor > 1 else tr("Today")
        if level.unmoved is None:
            return Row([calls, *["–"] * (len(shown) - 1), tr("overloaded")], -1)
        return Row([calls, *(each.text(each.of(level.unmoved)) for each in shown)])

    headings = (tr("Calls"), *(row_title(each, *known) for each in shown))
    return Table(headings, list(map(row, levels)), tr("With the units where they stand"))


def _moved(question: Question, level: Growth) -> Scenario:
    return question.plan(level.found.system, question.name)


def _moves_table(question: Question, level: Growth) -> Table:
    after = _moved(question, level) if level.moved else question.scenario
    title = tr("The best moves for {calls}", calls=_calls(level))
    return replace(moves_table(question.study, question.scenario, after), title=title)


def _table(levels: list[Growth]) -> Sheet:
    moves = [(0, level.moved and len(level.found.moves)) for level in levels]
    columns = [
        Column("factor", tr("Demand factor"), float, [v.factor for v in levels for _ in range(2)]),
        Column("placement", tr("Units"), str, [*_placements()] * len(levels), _placements()),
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
    return {"today": tr("Where they stand"), "best": tr("After the best moves")}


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
        plans.append(
            question.plan(found.system, tr("{share} more calls, units moved", share=share))
        )
    return [level.applied_to(plan) for plan in plans]
