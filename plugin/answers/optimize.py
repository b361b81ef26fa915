"""Where the fleet should stand."""

from __future__ import annotations

from ...core.planning.question import Question
from ...core.search.result import Optimization
from ...core.text import tr
from ...core.trust.ranges import gain_ranges
from ..maps.sheet import Column
from . import search as words
from .answer import Answer


def optimize_answer(question: Question, found: Optimization) -> Answer:
    study = question.study
    plan = question.plan(found.system, tr("{scenario}, optimised", scenario=question.name))
    names = Column("plan", tr("Plan"), str, [question.name, plan.name])
    table = words.figures_table(
        "before_after", tr("Before and after"), [names], [found.before, found.performance]
    )
    return words.plan_answer(
        study,
        plan,
        found.performance,
        table,
        question.scenario,
        title=tr("{study}: where the fleet should stand", study=study.name),
        **words.about_moves(question, found, plan),
        charts=words.convergence_charts(found),
        proposals=[plan] if found.moves else [],
        summary={
            **found.to_dict(),
            "gain_ranges": gain_ranges(study, found.before, found.performance),
        },
    )
