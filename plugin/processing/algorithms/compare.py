"""hypercube:compare"""

from __future__ import annotations

from typing import Any

from ....core.errors import InputError
from ....core.parsing.scenario_lists import listed_scenarios
from ....core.study.evaluation import evaluate_each
from ....core.study.study import Study
from ....core.text import listing, tr
from ...answers.comparison import comparison_answer
from ...answers.zones import with_compared_zones
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import as_asked, chosen_method, chosen_study, method_parameter, study_parameters
from ..zone_inputs import chosen_zones, zone_parameters


class Compare(Algorithm):
    key = "compare"

    def displayName(self) -> str:
        return tr("Compare scenarios")

    def description(self) -> str:
        return tr(
            "Puts scenarios side by side, says which does best, and maps who gains and who "
            "loses.\n\n"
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
            *parameters.advanced(method_parameter(), *zone_parameters()),
            *parameters.outputs(tr("Comparison")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        study = chosen_study(run)
        names = listed_scenarios(study, run.text("SCENARIOS"))
        names = list(dict.fromkeys(names or (scenario.name for scenario in study.scenarios)))
        if len(names) == 1 or study.baseline in names:
            names = list(dict.fromkeys([study.baseline, *names]))
        if len(names) < 2:
            raise InputError(_alone(study))
        scenarios = [as_asked(run, study.scenario(name)) for name in names]
        zones = chosen_zones(run, study)
        performances = evaluate_each(study, scenarios, chosen_method(run), run.progress)
        answer = comparison_answer(study, scenarios, performances)
        return run.deliver(with_compared_zones(answer, zones, performances))


def _alone(study: Study) -> str:
    if others := [each.name for each in study.scenarios if each.name != study.baseline]:
        return tr(
            "“{name}” cannot be compared with itself. Choose a scenario besides the baseline: "
            "{others}.",
            name=study.baseline,
            others=listing(f"“{name}”" for name in others),
        )
    return tr(
        "“{name}” is the only scenario, and cannot be compared with itself. To make one besides "
        "the baseline, drag a unit on the map, or adopt the plan of another question.",
        name=study.baseline,
    )
