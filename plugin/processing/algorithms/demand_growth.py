"""hypercube:demandgrowth"""

from __future__ import annotations

from typing import Any

from ....core.errors import InputError
from ....core.parsing.cells import parse_number_list
from ....core.parsing.names import known_names
from ....core.search.growth import demand_growth
from ....core.text import tr
from ...answers.demand_growth import demand_growth_answer
from ...reading.chosen_atoms import atoms_within
from .. import parameters, search_inputs
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import study_parameters


class DemandGrowth(Algorithm):
    key = "demandgrowth"

    def displayName(self) -> str:
        return tr("What happens with more calls?")

    def description(self) -> str:
        return tr(
            "Shows how the service copes with more calls, everywhere or in chosen districts, and "
            "whether the units should then stand elsewhere.\n\n"
            "The map shows the greatest increase that the fleet can bear where it stands."
        )

    def inputs(self) -> list[Any]:
        area = parameters.layer(
            "AREA", tr("Only inside these polygons"), parameters.POLYGONS, optional=True
        )
        return [
            *study_parameters(),
            parameters.text("INCREASES", tr("More calls (%)"), "20; 30; 40"),
            parameters.text("ATOMS", tr("Only in the districts named (empty: everywhere)")),
            *parameters.advanced(area),
            *search_inputs.objective_parameters("mean_response"),
            *parameters.advanced(search_inputs.max_moves_parameter()),
            *search_inputs.search_parameters(workload_cap=False),
            *parameters.outputs(tr("With more calls")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        question = search_inputs.read_question(run)
        system, area = question.system, run.layer("AREA")
        atoms = known_names(run.text("ATOMS"), list(system.atoms))
        atoms = tuple(
            dict.fromkeys([*atoms, *(atoms_within(area, question.study) if area else ())])
        )
        objective = search_inputs.read_objective(run, system)
        factors = _factors(run.text("INCREASES") or "")
        levels = demand_growth(
            system, factors, objective, question.constraints, question.budget, atoms
        )
        return run.deliver(demand_growth_answer(question, levels))


def _factors(text: str) -> list[float]:
    factors = [1 + increase / 100 for increase in parse_number_list(text.replace("%", " "))]
    if not (any(factor > 1 for factor in factors) and all(factor >= 1 for factor in factors)):
        raise InputError(tr("Give the increases in calls as percentages, such as 20; 30; 40."))
    return factors
