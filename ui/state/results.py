"""A scenario's figures beside the baseline's. Runs in workers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from ...core.errors import Cancelled, HypercubeError, InputError, OverloadError
from ...core.performance import Performance
from ...core.progress import SILENT, Progress
from ...core.search.shortage import with_shortage
from ...core.study.duty import relocates
from ...core.study.evaluation import as_evaluated, evaluate_scenario, glimpse_of
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.trust.beside_the_log import BesideTheLog, beside_the_log
from ...core.trust.observed_figures import Figures
from ...core.weekly.evaluation import choose_method
from ...core.weekly.soundness import reason_to_simulate
from ...core.zones import Zoning
from ...plugin.answers.headlines import Headline, headlines
from ...plugin.answers.observed import gap_sentences
from ...plugin.answers.ranges import gain_sentences
from ...plugin.maps.observed import observed_maps
from ...plugin.maps.results import classes_in, map_sheets, showing_only, with_shading
from ...plugin.maps.sheet import Sheet
from ...plugin.maps.zones import zones_sheet

Headlines = tuple[Headline, ...]


@dataclass(frozen=True, eq=False)
class Result:
    study: Study
    scenario: Scenario  # with its units where they are drawn
    call_type: int | None
    performance: Performance
    figures: Headlines
    baseline_figures: Headlines | None  # None if the baseline cannot be evaluated
    baseline: Scenario  # as it is drawn
    beside: BesideTheLog | None  # None if the log has no arrivals
    logged: Figures | None  # what it has for `figures`
    gap: Sequence[str]  # between the model and the log, and its remedy
    gain: Sequence[str]  # over the baseline, with its range
    relocates: bool  # some unit changes site by period
    terms: Sequence[str] = ()

    def map_sheets(self, zones: Zoning | None, shading: str = "") -> list[Sheet]:
        """Slower than the figures, which do not wait for them."""
        performance, kind = self.performance, self.call_type
        sheets = map_sheets(
            self.study, self.scenario, performance, before=self.baseline, call_type=kind
        )
        if self.relocates:  # arrows from today's sites would be taken for the plan's own moves
            sheets = [replace(s, visible=False) if s.name == "moves" else s for s in sheets]
        if zones:
            sheets = with_shading(sheets, zones_sheet(zones, performance, kind, classes_in(sheets)))
        logged = observed_maps(self.beside, kind)
        if any(sheet.name == shading for sheet in logged):
            return showing_only([*sheets, *logged], shading)
        return [*sheets, *logged]


class Evaluations:
    """Of one scenario: made once for each method that is asked for."""

    def __init__(self, study: Study, scenario: Scenario) -> None:
        self.study, self.scenario = study, scenario
        self._found: dict[str, Performance | HypercubeError] = {}
        self._is_overload_certain = False
        self.headlines = lru_cache(headlines)

    def belongs_to(self, study: Study, scenario: Scenario) -> bool:
        own = self.study
        is_alike = own.modelling == study.modelling and self.scenario == scenario
        return is_alike and own.travel is study.travel and own.demand is study.demand

    def by(self, method: str, progress: Progress = SILENT) -> Performance:
        if method == "auto" and self.is_approximation_final():
            method = "approximate"
        if method not in self._found:
            try:
                self._found[method] = self._evaluated(method, progress)
            except Cancelled:
                raise
            except OverloadError as error:
                self._is_overload_certain = reason_to_simulate(error) is None
                system = self.study.system(self.scenario)
                self._found[method] = with_shortage(error, system, progress)
            except HypercubeError as error:
                self._found[method] = error
        if isinstance(found := self._found[method], HypercubeError):
            raise found.with_traceback(None)
        return found

    def _evaluated(self, method: str, progress: Progress) -> Performance:
        """With move-up, a short simulation takes the approximation's place."""
        if self.scenario.move_up is not None and method == "approximate":
            return glimpse_of(self.study, self.scenario, progress)
        return evaluate_scenario(self.study, self.scenario, method, progress)

    @property
    def has_final_simulation(self) -> bool:
        return self.scenario.move_up is not None and "auto" in self._found

    @property
    def is_overloaded(self) -> bool:
        return any(isinstance(found, OverloadError) for found in list(self._found.values()))

    def is_approximation_final(self) -> bool:
        """Whether the automatic method gives just what the approximation gave, or failed with."""
        if self.scenario.move_up is not None:
            return False
        found = self._found.get("approximate")
        if not isinstance(found, (Performance, OverloadError)):
            return isinstance(found, InputError)
        if isinstance(found, Performance):
            is_sound = reason_to_simulate(found) is None
        else:
            is_sound = self._is_overload_certain
        return is_sound and self._automatic_method == "approximate"

    @cached_property
    def _automatic_method(self) -> str:
        return choose_method(self.study.system(self.scenario))


@dataclass(frozen=True, eq=False)
class Request:
    """Both have the conditions applied. On the baseline itself, they are one."""

    current: Evaluations
    baseline: Evaluations
    call_type: int | None
    terms: Sequence[str] = ()  # notes on what putting them on equal terms changed

    @property
    def has_move_up(self) -> bool:
        return self.current.scenario.move_up is not None

    def is_approximation_final(self) -> bool:
        return self.current.is_approximation_final() and self.baseline.is_approximation_final()

    def result(self, method: str, progress: Progress = SILENT) -> Result:
        current, baseline, kind = self.current, self.baseline, self.call_type
        performance = current.by(method, progress)
        try:
            before = baseline.by(method, progress.quiet())
        except Cancelled:
            raise
        except HypercubeError:
            before = None
        beside = beside_the_log(current.study, current.scenario, performance)
        return Result(
            current.study,
            as_evaluated(current.scenario, performance),
            kind,
            performance,
            current.headlines(performance, kind),
            baseline.headlines(before, kind) if before else None,
            as_evaluated(baseline.scenario, before) if before else baseline.scenario,
            beside,
            beside.observed.of(kind) if beside else None,
            gap_sentences(beside),
            gain_sentences(current.study, before, performance) if kind is None else [],
            relocates(current.scenario),
            self.terms,
        )
