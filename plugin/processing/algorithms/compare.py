"""hypercube:compare"""

from __future__ import annotations

from typing import Any

from ....core.errors import InputError
from ....core.text import tr
from ...comparison import comparison_answer, evaluate_alike, listed_scenarios
from ...study.file import read_study
from .. import parameters
from ..algorithm import Algorithm, Call
from ..study_inputs import as_asked, chosen_method, method_parameter, study_parameters


class Compare(Algorithm):
    key = "compare"

    def displayName(self) -> str:
        return tr("Compare scenarios")

    def description(self) -> str:
        return tr(
            "Puts scenarios side by side, and maps who gains and who loses.\n\n"
            "Separate the names with semicolons, or leave them out to compare all. The others are "
            "held against the baseline if it is among them, and otherwise against the first. "
            "A single scenario is compared with the baseline."
        )

    def inputs(self) -> list[Any]:
        return [
            *(
                parameters.text("SCENARIOS", tr("Scenarios"))
                if known.name() == "SCENARIO"
                else known
                for known in study_parameters()
            ),
            *parameters.advanced(method_parameter()),
            *parameters.outputs(tr("Comparison")),
        ]

    def work(self, call: Call) -> dict[str, Any]:
        study = read_study(call.text("STUDY") or "")
        names = listed_scenarios(study, call.text("SCENARIOS"))
        names = list(dict.fromkeys(names or (scenario.name for scenario in study.scenarios)))
        if len(names) == 1 or study.baseline in names:
            names = list(dict.fromkeys([study.baseline, *names]))
        if len(names) < 2:
            raise InputError(
                tr(
                    "A comparison needs a scenario besides the baseline. Drag a unit on the map, "
                    "or adopt a search's plan, to make one."
                )
            )
        scenarios = [as_asked(call, study.scenario(name)) for name in names]
        performances = evaluate_alike(study, scenarios, chosen_method(call), call.progress)
        return call.deliver(comparison_answer(study, scenarios, performances))
