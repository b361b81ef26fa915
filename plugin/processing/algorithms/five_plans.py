"""hypercube:fiveplans"""

from __future__ import annotations

from typing import Any

from ....core.covering.five_plans import better_plans
from ....core.covering.milp.process import Solver
from ....core.covering.question import Planning
from ....core.errors import InputError
from ....core.planning.budget import Budget
from ....core.text import tr
from ...answers.answer import Answer
from ...answers.covering.answers import five_plans_answer
from ...answers.covering.wording import five_plan_names
from .. import parameters
from ..algorithm import Algorithm
from ..covering_inputs import SOLVING_SHARE, answer_with, covering_parameters
from ..run import Run
from ..study_inputs import save_as_parameter


class FivePlans(Algorithm):
    key = "fiveplans"

    def displayName(self) -> str:
        return tr("New bases, or relocation by period?")

    def description(self) -> str:
        return tr(
            "Compares five plans: the current one, then its bases and free bases, each with the "
            "units placed once and by period.\n\n"
            "Only the simulation counts the time that units spend relocating."
        )

    def inputs(self) -> list[Any]:
        return [
            *covering_parameters(30.0, coverage_only=True, periods="6"),
            save_as_parameter(),
            *parameters.outputs(tr("Five plans")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        def ask(planning: Planning, budget: Budget, solver: Solver) -> Answer:
            if len(planning.shifts) < 2:
                raise InputError(
                    tr("This comparison needs two periods or more. Let units relocate more often.")
                )
            found = better_plans(planning.request, budget, solver)
            named = {five_plan_names()[key]: location for key, location in found.items()}
            plans, warnings = planning.scored(named, run.progress.part(SOLVING_SHARE, 1))
            return five_plans_answer(planning, plans, warnings, list(found))

        return answer_with(run, ask, coverage_only=True)
