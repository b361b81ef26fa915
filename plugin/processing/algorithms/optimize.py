"""hypercube:optimize"""

from __future__ import annotations

from typing import Any

from ....core.search.optimization import best_placement
from ....core.text import tr
from ...answers.optimize import optimize_answer
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import deliver_and_keep, save_as_parameter, study_parameters


class Optimize(Algorithm):
    key = "optimize"

    def displayName(self) -> str:
        return tr("Where should the fleet stand?")

    def description(self) -> str:
        return tr(
            "Finds where today's units should stand to serve calls better. Stop it at any time to "
            "keep the best plan so far.\n\n"
            "Variable neighbourhood search tries arrangements, and the hypercube model judges "
            "each. It respects pinned units and each site's capacity and unit types."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            *search_inputs.objective_parameters(),
            search_inputs.max_moves_parameter(),
            *search_inputs.search_parameters(),
            save_as_parameter(),
            *parameters.outputs(tr("Best plan")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        objective = search_inputs.read_objective(run, question.system)
        found = best_placement(question.system, objective, question.constraints, question.budget)
        plan = question.plan(found.system, question.name)
        return deliver_and_keep(run, question.study, optimize_answer(question, found), plan)
