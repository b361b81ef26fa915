"""hypercube:locate"""

from __future__ import annotations

from typing import Any

from ....core.covering.best_location import best_location
from ....core.covering.milp.process import Solver
from ....core.covering.question import Planning
from ....core.planning.budget import Budget
from ....core.text import tr
from ...answers.answer import Answer
from ...answers.covering.answers import locate_answer
from ...answers.covering.wording import named_by_model
from .. import parameters
from ..algorithm import Algorithm
from ..covering_inputs import SOLVING_SHARE, answer_with, covering_parameters, fleet_parameter
from ..run import Run
from ..study_inputs import save_as_parameter


class Locate(Algorithm):
    key = "locate"

    def displayName(self) -> str:
        return tr("Which bases should be open?")

    def description(self) -> str:
        return tr(
            "Chooses bases and places the units with a covering model, once or by period. The "
            "hypercube model then scores the plan, since coverage on paper flatters it.\n\n"
            "A search always gives a plan, and an integer solver proves it best or bounds it."
        )

    def inputs(self) -> list[Any]:
        return [
            *covering_parameters(10.0, coverage_only=False),
            fleet_parameter(),
            save_as_parameter(),
            *parameters.outputs(tr("Plan")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        def ask(planning: Planning, budget: Budget, solver: Solver) -> Answer:
            location = best_location(planning.request, budget, solver)
            scoring = run.progress.part(SOLVING_SHARE, 1)
            return locate_answer(planning, *planning.scored(named_by_model(location), scoring))

        return answer_with(run, ask, coverage_only=False)
