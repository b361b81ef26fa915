"""hypercube:bestmoves"""

from __future__ import annotations

from typing import Any

from ....core.search.moves import best_moves
from ....core.text import tr
from ...answers.best_moves import best_moves_answer
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import deliver_and_keep, save_as_parameter, study_parameters


class BestMoves(Algorithm):
    key = "bestmoves"

    def displayName(self) -> str:
        return tr("What are the best few moves?")

    def description(self) -> str:
        return tr(
            "Finds the best plan with one move, with two, with three, and what each further move "
            "gains.\n\n"
            "Each plan is searched for on its own, so the best two moves need not include the "
            "best single one. The map shows the plan with the most moves."
        )

    def inputs(self) -> list[Any]:
        most = parameters.number(
            "MAX_MOVES", tr("Most units to move"), 3, least=1, most=50, whole=True
        )
        return [
            *study_parameters(),
            *search_inputs.objective_parameters(),
            most,
            *search_inputs.search_parameters(),
            save_as_parameter(),
            *parameters.outputs(tr("Best moves")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        objective = search_inputs.read_objective(run, question.system)
        found = best_moves(question.system, objective, question.constraints, question.budget)
        answer = best_moves_answer(question, found)
        plans = answer.proposals[:1] or [question.plan(found[-1].system, question.name)]
        return deliver_and_keep(run, question.study, answer, *plans)
