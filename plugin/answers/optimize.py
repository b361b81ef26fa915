"""Where the fleet should stand."""

from __future__ import annotations

from ...core.planning.question import Question
from ...core.search.result import Optimization
from ...core.text import number, tr
from ...core.trust.ranges import gain_ranges
from ..maps.sheet import Column
from . import search as words
from .answer import Answer
from .evaluation import headline_sentences, method_names
from .guards import guard_sentences, leading_sentences
from .ranges import gain_sentences


def optimize_answer(question: Question, found: Optimization) -> Answer:
    plan = question.plan(found.system, tr("{scenario}, optimised", scenario=question.name))
    names = Column("plan", tr("Plan"), str, [question.name, plan.name])
    table = words.figures_table(
        "before_after", tr("Before and after"), [names], [found.before, found.performance]
    )
    return words.plan_answer(
        question.study,
        plan,
        found.performance,
        table,
        question.scenario,
        sentences=[
            *leading_sentences(found),
            *_sentences(question, found),
            *guard_sentences(found),
        ],
        warnings=[*question.warnings, *found.notes, *found.performance.notes],
        charts=words.convergence_charts(found),
        proposals=[plan] if found.moves else [],
        summary={
            **found.to_dict(),
            "gain_ranges": gain_ranges(question.study, found.before, found.performance),
        },
    )


def _sentences(question: Question, found: Optimization) -> list[str]:
    if not found.moves:
        unbeaten = tr(
            "None of the {count} placements tried is better than the current one.",
            count=number(found.placements),
        )
        return [unbeaten, *headline_sentences(found.performance)]
    if found.before is None:
        relief = tr("The fleet cannot keep up where it stands, but it can after these moves.")
        return [relief, *words.move_sentences(found), *headline_sentences(found.performance)]
    return [
        words.change_sentence(found.objective, found.cost_before, found.cost),
        *gain_sentences(question.study, found.before, found.performance, found.objective.key),
        *words.comparison_sentences(found.before, found.performance, found.objective),
        *words.move_sentences(found),
        tr(
            "Placements tried: {count}. Final figures: {method}.",
            count=number(found.placements),
            method=method_names()[found.performance.method],
        ),
    ]
