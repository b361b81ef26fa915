"""The best plan of one move, of two and of more, and what each further move gains."""

from __future__ import annotations

import numpy as np

from ...core.naming import unit_names
from ...core.planning.question import Question
from ...core.search.result import Optimization
from ...core.text import listing, number, tr, trn
from ...core.trust.ranges import gain_ranges
from ..maps.gains import gain_column
from ..maps.sheet import Column, Sheet
from . import search as words
from .answer import Answer, Chart, Row, Series, Table
from .tables import MOST_ROWS, row_title


def best_moves_answer(question: Question, found: list[Optimization]) -> Answer:
    # A larger allowance that goes unused adds no plan.
    found = list({len(plan.moves): plan for plan in found}.values())
    plans = [question.plan(plan.system, _name(len(plan.moves))) for plan in found]
    study, last = question.study, found[-1]
    steps = [plan for plan in found if plan.moves]
    table = _table(last, steps)
    parts = words.about_moves(
        question, last, plans[-1], map(_plan_sentence, steps[:-1][:MOST_ROWS])
    )
    parts["tables"].append(_steps_table(last, steps))
    return words.plan_answer(
        study,
        plans[-1],
        last.performance,
        table,
        question.scenario,
        title=tr("{study}: the best few moves", study=study.name),
        **parts,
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


def _name(moves: int) -> str:
    return trn("The best move", "The best {count} moves", moves)


def _plan_sentence(plan: Optimization) -> str:
    names = unit_names(plan.start.units)
    moves = (tr("{unit} to {site}", unit=names[unit], site=new) for unit, _, new in plan.moves)
    return f"{_name(len(plan.moves))}: {'; '.join(moves)}."


def _steps_table(last: Optimization, steps: list[Optimization]) -> Table:
    """No rows for one plan, nor for so many that the chart says it better."""
    objective = last.objective
    costs = np.round(_costs(last, steps), 3 if objective.shown_as.is_share else 2)  # as written
    rows = [
        Row(
            (number(len(step.moves)), objective.text(step.cost), words.change_text(objective, gain))
        )
        for step, gain in zip(steps, -np.diff(costs))
    ]
    headings = (tr("Units moved"), row_title(objective.shown_as, last.performance), tr("Change"))
    return Table(headings, rows if 1 < len(rows) <= MOST_ROWS else [], tr("What each move gains"))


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
