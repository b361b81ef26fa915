"""A scenario's figures beside the baseline's. Runs in workers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from ...core.errors import Cancelled, HypercubeError
from ...core.performance import Performance
from ...core.progress import SILENT, Progress
from ...core.study.evaluation import as_evaluated, evaluate_scenario
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.weekly.evaluation import choose_method
from ...plugin.answers.headlines import Headline, headlines
from ...plugin.maps.results import map_sheets
from ...plugin.maps.sheet import Sheet

Headlines = tuple[Headline, ...]


@dataclass(frozen=True, eq=False)
class Result:
    study: Study
    scenario: Scenario  # with its units where they are drawn
    call_type: int | None
    performance: Performance
    figures: Headlines
    baseline_figures: Headlines | None  # None if the baseline cannot be evaluated
    sheets: Sequence[Sheet]


class Baseline:
    """Evaluated once for each method, so that a change never comes from a change of method."""

    def __init__(self, study: Study, scenario: Scenario) -> None:
        self.scenario = scenario
        self._study = study
        self._performances: dict[str, Performance | None] = {}
        self._headlines = lru_cache(headlines)

    def belongs_to(self, study: Study, scenario: Scenario) -> bool:
        own = self._study
        return (
            own.travel is study.travel and own.demand is study.demand and self.scenario == scenario
        )

    def keep(self, performance: Performance) -> None:
        self._performances[performance.method] = performance

    def drawn(self, method: str) -> Scenario:
        performance = self._performances.get(method)
        return self.scenario if performance is None else as_evaluated(self.scenario, performance)

    def figures(self, method: str, call_type: int | None, progress: Progress) -> Headlines | None:
        if method not in self._performances:
            try:
                self.keep(evaluate_scenario(self._study, self.scenario, method, progress))
            except Cancelled:
                raise
            except HypercubeError:
                self._performances[method] = None
        performance = self._performances[method]
        return None if performance is None else self._headlines(performance, call_type)


@dataclass(frozen=True, eq=False)
class Request:
    study: Study
    scenario: Scenario  # with the conditions applied, as is the baseline's
    baseline: Baseline
    call_type: int | None

    def is_exact_affordable(self) -> bool:
        return choose_method(self.study.system(self.scenario)) == "exact"

    def result(self, method: str, progress: Progress = SILENT) -> Result:
        study, scenario, baseline = self.study, self.scenario, self.baseline
        performance = evaluate_scenario(study, scenario, method, progress)
        is_baseline = scenario == baseline.scenario
        if is_baseline:
            baseline.keep(performance)
        before = baseline.figures(method, self.call_type, progress.quiet())
        figures = before if is_baseline and before else headlines(performance, self.call_type)
        drawn = as_evaluated(scenario, performance)
        sheets = map_sheets(
            study, drawn, performance, before=baseline.drawn(method), call_type=self.call_type
        )
        return Result(study, drawn, self.call_type, performance, figures, before, sheets)
