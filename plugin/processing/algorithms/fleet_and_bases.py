"""hypercube:fleetandbases"""

from __future__ import annotations

from typing import Any

from ....core.covering.contest import Contest, Entry
from ....core.covering.grid import base_limits, fleet_sizes, grid
from ....core.covering.milp.process import Solver
from ....core.covering.question import Planning
from ....core.parsing.cells import parse_number_list
from ....core.text import tr
from ...answers.answer import Answer
from ...answers.covering.grid import grid_answer
from ...answers.covering.wording import fleet_and_bases_name
from .. import parameters
from ..algorithm import Algorithm
from ..covering_inputs import answer_with, covering_parameters
from ..run import Run
from ..study_inputs import save_as_parameter


class FleetAndBases(Algorithm):
    key = "fleetandbases"

    def displayName(self) -> str:
        return tr("More units, or more bases?")

    def description(self) -> str:
        return tr(
            "Finds how many calls are reached in time with each size of fleet and each number "
            "of bases, and which of the two helps more.\n\n"
            "Every fleet has the current mix of unit types. Further units work all hours."
        )

    def inputs(self) -> list[Any]:
        limits = [
            parameters.text("UNITS", tr("Fleet sizes, such as 20; 24; 28 (empty: around today's)")),
            parameters.text("BASES", tr("Most bases, such as 10; 15; 20 (empty: around today's)")),
        ]
        return [
            *covering_parameters(60.0, coverage_only=True, limits=limits),
            save_as_parameter(),
            *parameters.outputs(tr("Coverage by units and bases")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        def ask(planning: Planning, contest: Contest, solver: Solver) -> Answer:
            sizes = fleet_sizes(planning, parse_number_list(run.text("UNITS") or ""))
            limits = base_limits(planning, parse_number_list(run.text("BASES") or ""))
            budget = contest.solving_budget(len(sizes) * len(limits))
            rows = grid(planning, sizes, limits, budget, solver)
            entries = [
                Entry(fleet_and_bases_name(row.units, location), location, row.planning)
                for row in rows
                for location in dict.fromkeys(row.plans.values())
            ]
            return grid_answer(contest.standings(entries), sizes, limits, rows)

        return answer_with(run, ask, coverage_only=True)
