"""Evaluates the scenarios of a study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..errors import Cancelled, HypercubeError
from ..hypercube.steady_state import check_method
from ..performance import Performance
from ..progress import SILENT, Progress
from ..simulation.assumptions import Assumptions
from ..simulation.scenarios import inputs_of
from ..text import tr
from ..weekly.evaluation import evaluate
from ..weekly.played import played
from .move_up import equal_terms_notes, on_equal_terms
from .scenario import Scenario
from .study import Study


def evaluate_scenario(
    study: Study, scenario: Scenario, method: str = "auto", progress: Progress = SILENT
) -> Performance:
    if scenario.move_up is None:
        return evaluate(study.system(scenario), method, progress=progress)
    check_method(method)
    return play_scenario(study, scenario, progress)


def play_scenario(
    study: Study, scenario: Scenario, progress: Progress = SILENT, *, is_glimpse: bool = False
) -> Performance:
    """One with move-up. The log's stages count, since they decide where a unit comes free."""
    asked = Assumptions("constant" if study.modelling.hours == "mean" else "hourly")
    inputs = inputs_of(study, [scenario], asked, progress.quiet())[0]
    return played(study.system(scenario), inputs, progress, is_glimpse=is_glimpse)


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
