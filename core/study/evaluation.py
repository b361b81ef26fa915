"""Evaluates the scenarios of a study."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..errors import Cancelled, HypercubeError
from ..performance import Performance
from ..progress import SILENT, Progress
from ..text import tr
from ..weekly.evaluation import evaluate
from .scenario import Scenario
from .study import Study


def evaluate_scenario(
    study: Study, scenario: Scenario, method: str = "auto", progress: Progress = SILENT
) -> Performance:
    return evaluate(study.system(scenario), method, progress=progress)


def evaluate_each(
    study: Study, scenarios: Sequence[Scenario], method: str = "auto", progress: Progress = SILENT
) -> list[Performance]:
    """Each gets the figures that it has on its own."""
    performances = []
    for at, scenario in enumerate(scenarios):
        part = progress.part(at / len(scenarios), (at + 1) / len(scenarios))
        part.update(0, tr("Evaluating “{name}”", name=scenario.name))
        try:
            performances.append(evaluate_scenario(study, scenario, method, part))
        except Cancelled:
            raise
        except HypercubeError as error:
            text = tr("Scenario “{name}”: {problem}", name=scenario.name, problem=error)
            raise type(error)(text) from error
    return performances


def as_evaluated(scenario: Scenario, performance: Performance) -> Scenario:
    """With its units where the maps draw them, which a plan by period decides."""
    return replace(scenario, units=performance.system.units, plan=())
