"""hypercube:evaluate"""

from __future__ import annotations

from typing import Any

from ....core.errors import OverloadError
from ....core.search.shortage import with_shortage
from ....core.study.evaluation import evaluate_scenario
from ....core.text import tr
from ...answers.evaluation import evaluation_answer
from ...answers.zones import with_zones
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import chosen_method, chosen_scenario, method_parameter, study_parameters
from ..zone_inputs import chosen_zones, zone_parameters


class Evaluate(Algorithm):
    key = "evaluate"

    def displayName(self) -> str:
        return tr("Evaluate a scenario")

    def description(self) -> str:
        return tr(
            "Works out how busy each unit is and how soon each district is reached, allowing "
            "for units that are already out on a call.\n\n"
            "The output holds styled maps of coverage, response time, workload and first-choice "
            "areas, and tables of every measure. The summary names the method that was used."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            *zone_parameters(),
            *parameters.advanced(method_parameter()),
            *parameters.outputs(tr("Maps and tables")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        study, scenario = chosen_scenario(run)
        method, zones = chosen_method(run), chosen_zones(run, study)
        try:
            performance = evaluate_scenario(study, scenario, method, run.progress)
        except OverloadError as error:
            raise with_shortage(error, study.system(scenario), run.progress) from error
        answer = with_zones(evaluation_answer(study, scenario, performance), zones, performance)
        run.progress.check()
        return run.deliver(answer)
