"""Evaluates the scenarios of a study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..errors import Cancelled, HypercubeError
from ..performance import Performance
from ..progress import SILENT, Progress
from ..simulation.assumptions import Assumptions
from ..simulation.inputs import Inputs
from ..simulation.scenarios import inputs_of
from ..text import tr
from ..weekly.evaluation import evaluate
from ..weekly.stand_in import played
from .move_up import equal_terms_notes, on_equal_terms
from .scenario import Scenario
from .study import Study


def evaluate_scenario(
    study: Study, scenario: Scenario, method: str = "auto", progress: Progress = SILENT
) -> Performance:
    inputs = _inputs(study, scenario, progress)
    return evaluate(study.system(scenario), method, inputs=inputs, progress=progress)


def glimpse_of(study: Study, scenario: Scenario, progress: Progress = SILENT) -> Performance:
    """Rough figures of a scenario with move-up, to show until `evaluate_scenario` has its own."""
    inputs = _inputs(study, scenario, progress)
    return played(study.system(scenario), inputs, progress, is_glimpse=True)


def _inputs(study: Study, scenario: Scenario, progress: Progress) -> Inputs | None:
    """With move-up the log's stages count, since they decide where a unit comes free."""
    if scenario.move_up is None:
        return None
    asked = Assumptions("constant" if study.modelling.hours == "mean" else "hourly")
    return inputs_of(study, [scenario], asked, progress.quiet())[0]


def evaluate_each(
    study: Study, scenarios: Sequence[Scenario], method: str = "auto", progress: Progress = SILENT
) -> list[Performance]:
    """Each gets the figures that it has on its own, once they are `on_equal_terms`."""
    performances = []
    for at, scenario in enumerate(on_equal_terms(scenarios)):
        part = progress.part(at / len(scenarios), (at + 1) / len(scenarios))
        part.update(0, tr("Evaluating “{name}”", name=scenario.name))
        try:
            found = evaluate_scenario(study, scenario, method, part)
        except Cancelled:
            raise
        except HypercubeError as error:
            text = tr("Scenario “{name}”: {problem}", name=scenario.name, problem=error)
            raise type(error)(text) from error
        performances.append(with_terms_noted(found, scenarios[at], scenario))
    return performances


def with_terms_noted(found: Performance, scenario: Scenario, as_played: Scenario) -> Performance:
    notes = equal_terms_notes(scenario, as_played)
    return replace(found, notes=(*found.notes, *notes)) if notes else found


def as_evaluated(scenario: Scenario, performance: Performance) -> Scenario:
    """With its units where the maps draw them, which a plan by period decides."""
    return replace(scenario, units=performance.system.units, plan=())
