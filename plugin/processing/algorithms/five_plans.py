"""hypercube:fiveplans"""

from __future__ import annotations

from typing import Any

from ....core.covering.contest import Contest, Entry
from ....core.covering.five_plans import better_plans
from ....core.covering.milp.process import Solver
from ....core.covering.question import Planning
from ....core.errors import InputError
from ....core.text import tr
from ...answers.answer import Answer
from ...answers.covering.answers import five_plans_answer
from ...answers.covering.wording import five_plan_names
from .. import parameters
from ..algorithm import Algorithm
from ..covering_inputs import answer_with, covering_parameters, refine_parameter
from ..run import Run
from ..study_inputs import save_as_parameter


class FivePlans(Algorithm):
    key = "fiveplans"

    def displayName(self) -> str:
        return tr("New bases, or relocation by period?")

    def description(self) -> str:
        return tr(
            "Sets today's plan against four others: with today's bases or with any, and with "
            "units that stay all day or move between periods.\n\n"
            "A plan that loses to the current one is refined by the hypercube search. Only the "
            "simulation counts the time that units spend relocating."
        )

    def inputs(self) -> list[Any]:
        return [
            *covering_parameters(30.0, coverage_only=True, periods="6"),
            refine_parameter(),
            save_as_parameter(),
            *parameters.outputs(tr("Five plans")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        def ask(planning: Planning, contest: Contest, solver: Solver) -> Answer:
            if len(planning.shifts) < 2:
                raise InputError(
                    tr("This comparison needs two periods or more. Let units relocate more often.")
                )
            names = five_plan_names()
            found = better_plans(planning.request, contest.solving_budget(len(names)), solver)
            entries = [Entry(names[key], location, planning) for key, location in found.items()]
            return five_plans_answer(contest.standings(entries, len(entries)), list(found))

        return answer_with(run, ask, coverage_only=True)
