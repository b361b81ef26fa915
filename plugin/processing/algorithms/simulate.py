"""hypercube:simulate"""

from __future__ import annotations

from dataclasses import replace
from itertools import chain
from typing import Any

from ....core.demand.log import MINUTES_PER_DAY
from ....core.errors import Cancelled, HypercubeError
from ....core.move_up import MoveUp
from ....core.performance import Performance
from ....core.progress import Progress
from ....core.simulation.run import (
    FEWEST_CALLS,
    FEWEST_REPLICATIONS,
    REPLICATIONS,
    simulate_together,
)
from ....core.simulation.scenarios import inputs_of
from ....core.study.move_up import equal_terms_notes, on_equal_terms
from ....core.study.scenario import Scenario
from ....core.study.study import Study
from ....core.text import tr
from ....core.weekly.evaluation import assess
from ....core.weekly.stand_in import CHECKING_CALLS
from ...answers.simulation.answer import Simulated, simulation_answer
from .. import parameters as p
from ..algorithm import Algorithm
from ..run import Run
from ..shift_inputs import shifts_parameter, with_chosen_shifts
from ..simulation_inputs import assumption_parameters, chosen_assumptions, stage_parameters
from ..study_inputs import (
    as_asked,
    chosen_scenario,
    deliver_and_keep,
    save_as_parameter,
    study_parameters,
)


class Simulate(Algorithm):
    key = "simulate"

    def displayName(self) -> str:
        return tr("Check by simulation")

    def description(self) -> str:
        return tr(
            "Plays the calls one by one, with rush hours, hospitals and shifts, to check the "
            "quicker model behind the other answers.\n\n"
            "Name another scenario to play the same calls through both and learn whether the "
            "difference is real. Recorded calls come as a layer for the Temporal Controller.\n\n"
            "The stages of a call add up to each unit's service time. A stage time that you "
            "give replaces the log's, and changes the service time; if the log lacks that "
            "stage, it is taken out of the time on scene."
        )

    def inputs(self) -> list[Any]:
        return [
            *study_parameters(),
            p.text("OTHER_SCENARIO", tr("Compare with")),
            *assumption_parameters(),
            p.number("RECORD_DAYS", tr("Days of calls to put on the map"), most=366, whole=True),
            shifts_parameter(),
            *p.advanced(
                p.flag("SEND_ON_THE_WAY", tr("Free units drive back, and can be sent on the way")),
                p.flag("DIVERT", tr("Units can also be diverted to more urgent calls")),
                *stage_parameters(),
                p.number(
                    "CALL_COUNT",
                    tr("Calls to simulate"),
                    CHECKING_CALLS,
                    least=FEWEST_CALLS,
                    whole=True,
                ),
                p.number("SECONDS", tr("Or as many calls as fit in (seconds)")),
                p.number(
                    "REPLICATIONS",
                    tr("Separate runs"),
                    REPLICATIONS,
                    least=FEWEST_REPLICATIONS,
                    most=200,
                    whole=True,
                ),
                p.number("SEED", tr("Random seed"), 0, whole=True),
                p.flag("SINGLE_CALLS", tr("Put the calls on the map at the places of real ones")),
                save_as_parameter(),
            ),
            *p.outputs(tr("Maps and tables")),
        ]

    def work(self, run: Run) -> dict[str, Any]:
        study, scenario = chosen_scenario(run)
        scenarios = [with_chosen_shifts(run, study, scenario)]
        if run.text("OTHER_SCENARIO"):
            scenarios.append(as_asked(run, study.scenario(run.text("OTHER_SCENARIO"))))
        chosen = [_with_chosen_driving(run, each) for each in scenarios]
        scenarios = on_equal_terms(chosen)
        run.notes.extend(chain(*map(equal_terms_notes, chosen, scenarios)))
        asked, progress = chosen_assumptions(run), run.progress
        record_minutes = MINUTES_PER_DAY * (run.integer("RECORD_DAYS") or 0)
        progress.update(0, tr("Simulating"))
        outcomes = simulate_together(
            inputs_of(study, scenarios, asked, progress),
            run.integer("CALL_COUNT") or CHECKING_CALLS,
            run.integer("SEED") or 0,
            run.integer("REPLICATIONS") or REPLICATIONS,
            seconds=run.number("SECONDS") or None,
            record_minutes=record_minutes,
            progress=progress.part(0, 0.85),
        )
        model, problem = _modelled(study, scenarios[0], progress.part(0.85, 1))
        simulated = Simulated(
            study,
            scenarios,
            asked,
            outcomes,
            model,
            problem,
            record_minutes,
            run.flag("SINGLE_CALLS"),
        )
        answer = simulation_answer(simulated, is_new=scenarios[0].name != scenario.name)
        progress.check()
        return deliver_and_keep(run, study, answer, chosen[0])


def _with_chosen_driving(run: Run, scenario: Scenario) -> Scenario:
    """The options only add to the scenario's own move-up."""
    if not (run.flag("SEND_ON_THE_WAY") or run.flag("DIVERT")):
        return scenario
    own = scenario.move_up or MoveUp()
    return replace(scenario, move_up=replace(own, diverts=own.diverts or run.flag("DIVERT")))


def _modelled(
    study: Study, scenario: Scenario, progress: Progress
) -> tuple[Performance | None, str]:
    """The simulation can follow services that the model cannot, such as an overloaded peak."""
    if scenario.move_up is not None:
        return None, tr("It cannot follow units that are sent on their way.")
    try:
        return assess(study.system(scenario), "auto", progress=progress).performance, ""
    except Cancelled:
        raise
    except HypercubeError as error:
        return None, str(error)
