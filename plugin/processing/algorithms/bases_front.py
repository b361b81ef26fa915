"""hypercube:basesfront"""

from __future__ import annotations

from typing import Any

from ....core.covering.contest import Contest, Entry
from ....core.covering.front import front
from ....core.covering.milp.process import Solver
from ....core.covering.question import Planning
from ....core.text import tr
from ...answers.answer import Answer
from ...answers.covering.answers import front_answer
from ...answers.covering.wording import bases_name
from .. import parameters
from ..algorithm import Algorithm
from ..covering_inputs import answer_with, covering_parameters, fleet_parameter, refine_parameter
from ..run import Run
from ..study_inputs import save_as_parameter


class BasesFront(Algorithm):
    key = "basesfront"

    def displayName(self) -> str:
        return tr("How many bases are worth having?")

    def description(self) -> str:
        return tr(
            "Finds the best plan for each number of bases, and the fewest that serve no worse "
            "than today. Pick a point of the chart to load its plan.\n\n"
            "Numbers of bases that add no coverage on paper are left out. The hypercube model "
            "scores every plan."
        )

    def inputs(self) -> list[Any]:
        points = parameters.number(
            "POINTS", tr("Most numbers of bases to try"), 15, least=2, most=100, whole=True
        )
        return [
            *covering_parameters(30.0, coverage_only=True),
            *parameters.advanced(points),
            fleet_parameter(),
            refine_parameter(),
            save_as_parameter(),
            *parameters.outputs(tr("Coverage against bases")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        def ask(planning: Planning, contest: Contest, solver: Solver) -> Answer:
            points = run.integer("POINTS") or 2
            found = front(planning.request, points, contest.solving_budget(points), solver)
            entries = [Entry(bases_name(each), each, planning) for each in found]
            return front_answer(contest.standings(entries))

        return answer_with(run, ask, coverage_only=True)
