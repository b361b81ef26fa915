"""The best plan of one move, of two and of more, and what each further move gains."""

from __future__ import annotations

import numpy as np

from ...core.planning.question import Question
from ...core.search.result import Optimization
from ...core.text import listing, number, tr
from ...core.trust.ranges import gain_ranges
from ..maps.gains import gain_column
from ..maps.sheet import Column, Sheet
from . import search as words
from .answer import Answer, Chart, Series
from .guards import guard_sentences, leading_sentences
from .ranges import gain_sentences


def best_moves_answer(question: Question, found: list[Optimization]) -> Answer:
    # A larger allowance that goes unused adds no plan.
    found = list({len(plan.moves): plan for plan in found}.values())
    plans = [
        question.plan(plan.system, tr("Units moved: {count}", count=number(len(plan.moves))))
        for plan in found
    ]
    study, last = question.study, found[-1]
    steps = [plan for plan in found if plan.moves]
    table = _table(last, steps)
    return words.plan_answer(
        study,
        plans[-1],
        last.performance,
        table,
        question.scenario,
        title=tr("{study}: best moves", study=study.name),
        sentences=[
            *leading_sentences(last),
            *_sentences(last, steps),
            *gain_sentences(study, last.before, last.performance, last.objective.key),
            *guard_sentences(last),
        ],
        warnings=[*question.warnings, *last.notes, *last.performance.notes],
        charts=[_chart(last, steps)] if steps else [],
        proposals=[plan for plan, step in zip(plans, found) if step.moves][::-1],
        summary={
            **last.to_dict(),
            "plans": table.records(),
            "gain_ranges": gain_ranges(study, last.before, last.performance),
        },
    )


def _costs(last: Optimization, steps: list[Optimization]) -> np.ndarray:
    return np.array([last.cost_before, *(step.cost for step in steps)])


def _spelt(plan: Optimization) -> str:
    moves = [tr("{unit} to {site}", unit=unit, site=new) for unit, _, new in plan.moves]
    return listing(moves, len(moves))


def _sentences(last: Optimization, steps: list[Optimization]) -> list[str]:
    if not steps:
        return [tr("No move was found that improves on the current placement.")]
    objective, costs = last.objective, _costs(last, steps)
    sentences = [words.change_sentence(objective, last.cost_before, last.cost)]
    for step, gain in zip(steps, -np.diff(costs)):
        text = tr(
            "Best {count}-move plan ({moves}): {value}.",
            count=number(len(step.moves)),
            moves=_spelt(step),
            value=objective.text(step.cost),
        )
        if np.isfinite(gain):
            text += " " + tr("Further gain: {gain}.", gain=words.gain_text(objective, gain))
        sentences.append(text)
    if last.before is not None:
        sentences += words.comparison_sentences(last.before, last.performance, objective)
    return sentences


def _table(last: Optimization, steps: list[Optimization]) -> Sheet:
    objective, costs = last.objective, _costs(last, steps)
    further = -np.diff(costs, prepend=costs[0])
    columns = [
        Column("moves", tr("Units moved"), int, [0, *(len(step.moves) for step in steps)]),
        Column("which", tr("Moves"), str, ["", *map(_spelt, steps)]),
        words.value_column(objective, costs),
        gain_column(objective, "gain", tr("Gain over no move"), costs[0] - costs),
        gain_column(objective, "further_gain", tr("Gain over the row above"), further),
    ]
    rows = [last.before, *(step.performance for step in steps)]
    return words.figures_table("plans", tr("Plans by number of moves"), columns, rows)


def _chart(last: Optimization, steps: list[Optimization]) -> Chart:
    objective = last.objective
    counts = [len(step.moves) for step in steps]
    values = [objective.value(cost) for cost in _costs(last, steps)]
    series = [
        Series(tr("Best plan"), counts, values[1:]),
        Series(tr("No move"), [0], values[:1], "points"),
    ]
    return words.objective_chart(
        objective,
        tr("What each move gains"),
        tr("Units moved"),
        series,
        proposal_of_point=range(len(steps))[::-1],
    )
