"""hypercube:maintenance"""

from __future__ import annotations

from typing import Any

from ....core.parsing.names import known_name
from ....core.search.maintenance import maintenance
from ....core.text import tr
from ...answers.maintenance import maintenance_answer
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import deliver_and_keep, save_as_parameter, study_parameters


class UnitInMaintenance(Algorithm):
    key = "maintenance"

    def displayName(self) -> str:
        return tr("Which unit is missed least?")

    def description(self) -> str:
        return tr(
            "Finds the unit that can best be spared for maintenance, and whether moving others "
            "would make up for it.\n\n"
            "The last unit of a type ranks last, because no time or coverage shows the "
            "care that only it can give."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            *search_inputs.objective_parameters("coverage"),
            parameters.text("UNIT", tr("Unit out of service (empty: the one missed least)")),
            search_inputs.max_moves_parameter(2),
            *search_inputs.search_parameters(),
            save_as_parameter(),
            *parameters.outputs(tr("Fleet during maintenance")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        system, name = question.system, (run.text("UNIT") or "").strip()
        aliases = search_inputs.unit_aliases(question.study, system.units)
        unit_id = known_name(name, system.unit_ids, former=aliases) if name else None
        objective = search_inputs.read_objective(run, system)
        found = maintenance(system, objective, question.constraints, question.budget, unit_id)
        answer = maintenance_answer(question, found)
        return deliver_and_keep(run, question.study, answer, answer.proposals[0])
