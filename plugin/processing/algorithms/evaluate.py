"""hypercube:evaluate"""

from __future__ import annotations

from typing import Any

from ....core.hypercube.evaluation import evaluate
from ....core.text import tr
from ...evaluation import evaluation_answer, method_names
from .. import parameters
from ..algorithm import Algorithm, Call
from ..study_inputs import chosen_scenario, study_parameters


def _methods() -> dict[str, str]:
    names = method_names()
    return {
        "auto": tr("Exact if that is quick, else approximate"),
        "exact": names["exact"],
        "approximate": names["approximate"],
    }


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
            *parameters.advanced(parameters.choice("METHOD", tr("Method"), _methods())),
            *parameters.outputs(tr("Maps and tables")),
        ]

    def work(self, call: Call) -> dict[str, Any]:
        study, scenario = chosen_scenario(call)
        method = call.choice("METHOD", list(_methods()))
        performance = evaluate(study.system(scenario), method, progress=call.progress)
        answer = evaluation_answer(study, scenario, performance)
        call.progress.check()
        return call.deliver(answer)
