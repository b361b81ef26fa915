"""hypercube:evaluate"""

from __future__ import annotations

from typing import Any

from ....core.by_period import evaluate_scenario
from ....core.text import tr
from ...evaluation import evaluation_answer
from .. import parameters
from ..algorithm import Algorithm, Call
from ..study_inputs import chosen_method, chosen_scenario, method_parameter, study_parameters


class Evaluate(Algorithm):
    key = "evaluate"

    def displayName(self) -> str:
        return tr("Evaluate a scenario")

    def description(self) -> str:
        return tr(
            "Works out how busy each unit is and how soon each atom is reached, allowing for "
            "units that are already out on a call.\n\n"
            "The output holds styled maps of coverage, response time, workload and first-choice "
            "areas, and tables of every measure. The summary names the method that was used."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            *parameters.advanced(method_parameter()),
            *parameters.outputs(tr("Maps and tables")),
        ]

    def work(self, call: Call) -> dict[str, Any]:
        study, scenario = chosen_scenario(call)
        method = chosen_method(call)
        performance = evaluate_scenario(study, scenario, method, call.progress)
        answer = evaluation_answer(study, scenario, performance)
        call.progress.check()
        return call.deliver(answer)
