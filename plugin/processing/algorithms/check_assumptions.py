"""hypercube:checkassumptions"""

from __future__ import annotations

from typing import Any

from ....core.study.file import read_study
from ....core.text import tr
from ....core.trust.checks.assumptions import check_assumptions
from ...answers.trust.checks import checks_answer
from .. import parameters
from ..algorithm import Algorithm
from ..run import Run


class CheckAssumptions(Algorithm):
    key = "checkassumptions"

    def displayName(self) -> str:
        return tr("Check the assumptions")

    def description(self) -> str:
        return tr(
            "Tests what the model assumes against the call log, and says what to do where it "
            "does not hold.\n\n"
            "It looks at demand by hour, weekday and month, at whether calls arrive at random, "
            "and at service times: their shape, whether units differ, and travel's share."
        )

    def inputs(self) -> list[Any]:
        return [
            parameters.input_file("STUDY", tr("Study"), parameters.GEOPACKAGES),
            *parameters.outputs(tr("Tables")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        checks = check_assumptions(read_study(run.text("STUDY") or ""))
        run.progress.check()
        return run.deliver(checks_answer(checks))
