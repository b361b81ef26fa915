"""hypercube:nearestdispatch"""

from __future__ import annotations

from typing import Any

from ....core.search.nearest import nearest_dispatch
from ....core.text import tr
from ...answers.nearest_dispatch import nearest_dispatch_answer
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run
from ..study_inputs import chosen_fixed_scenario, study_parameters


class NearestUnitDispatch(Algorithm):
    key = "nearestdispatch"

    def displayName(self) -> str:
        return tr("What does sending the nearest unit gain?")

    def description(self) -> str:
        return tr(
            "Compares today's rules for which unit goes with always sending the nearest free one. "
            "No unit moves.\n\n"
            "It tries the nearest unit of the type that is asked first now, and the nearest of "
            "any type that may take the call."
        )

    def inputs(self) -> list[Any]:
        return [*study_parameters(), *parameters.outputs(tr("Nearest-unit dispatch"))]

    def work(self, run: Run) -> dict[str, Any]:
        study, scenario = chosen_fixed_scenario(run)
        found = nearest_dispatch(study.system(scenario), run.progress)
        return run.deliver(nearest_dispatch_answer(study, scenario, found))
