"""hypercube:locate"""

from __future__ import annotations

from typing import Any

from ....core.covering.best_location import best_location
from ....core.covering.contest import Contest, Entry
from ....core.covering.milp.process import Solver
from ....core.covering.question import Planning
from ....core.text import tr
from ...answers.answer import Answer
from ...answers.covering.answers import locate_answer
from ...answers.covering.wording import model_name
from .. import parameters
from ..algorithm import Algorithm
from ..covering_inputs import answer_with, covering_parameters, fleet_parameter, refine_parameter
from ..run import Run
from ..study_inputs import save_as_parameter


class Locate(Algorithm):
    key = "locate"

    def displayName(self) -> str:
        return tr("Which bases should be open?")

    def description(self) -> str:
        return tr(
            "Chooses the bases and the units at each, once or by period, and sets the plan "
            "against today's with busy units counted. Stop it at any time to keep the best plan "
            "so far.\n\n"
            "A covering model chooses the plan, and an integer solver proves it best on paper "
            "or bounds it. The hypercube model then scores it, since coverage on paper can "
            "mislead. A plan that loses to the current one is refined by the hypercube search."
        )

    def inputs(self) -> list[Any]:
        return [
            *covering_parameters(10.0, coverage_only=False),
            fleet_parameter(),
            refine_parameter(),
            save_as_parameter(),
            *parameters.outputs(tr("Plan")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        def ask(planning: Planning, contest: Contest, solver: Solver) -> Answer:
            location = best_location(planning.request, contest.solving_budget(1), solver)
            return locate_answer(
                contest.standings([Entry(model_name(location), location, planning)])
            )

        return answer_with(run, ask, coverage_only=False)
