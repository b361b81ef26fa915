"""hypercube:nextunit"""

from __future__ import annotations

from typing import Any

from ....core.search.next_unit import next_unit
from ....core.text import tr
from ...answers.next_unit import next_unit_answer
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import deliver_and_keep, save_as_parameter, study_parameters


class NextUnitSite(Algorithm):
    key = "nextunit"

    def displayName(self) -> str:
        return tr("Where does the next unit help most?")

    def description(self) -> str:
        return tr(
            "Finds the best sites for one more unit of each type, while the others stay where they "
            "are.\n\n"
            "The map shows the gain at every site, over the service as it is without the new unit. "
            "If time runs out, the gains at the less promising sites are only estimated."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            *search_inputs.objective_parameters("coverage"),
            *search_inputs.site_parameters(),
            save_as_parameter(),
            *parameters.outputs(tr("Gain of one more unit")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        objective = search_inputs.read_objective(run, question.system)
        found = next_unit(question.system, objective, question.constraints, question.budget)
        answer = next_unit_answer(question, found)
        return deliver_and_keep(run, question.study, answer, answer.proposals[0])
