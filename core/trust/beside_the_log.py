"""The model's figures beside the log's, and the gaps between them that chance does not explain."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy.special import ndtri

from ..arrays import Floats, ratio, weighted_mean
from ..errors import Cancelled, HypercubeError
from ..performance import CallMeasures, Performance
from ..progress import SILENT, Progress
from ..study.evaluation import evaluate_scenario
from ..study.scenario import Scenario
from ..study.study import Study
from ..week.shifts import Shift
from .forecasts import FEWEST_CALLS
from .observation import MARGIN_ERRORS
from .observed_figures import MEASURES, Figures, Observed, observed_in
from .verdicts import AGREES, MISSES, TOO_FEW, verdict_on

_SAME_MIX = 0.02  # the most that the mix of call types may move a share by, unheeded
_PLAIN_MARGINS = 4  # a gap of so many needs no second look


class Pair(NamedTuple):
    measure: str
    call_type: int | None
    model: float
    log: float
    verdict: str  # empty if either is unknown


@dataclass(frozen=True, eq=False)
class BesideTheLog:
    study: Study
    observed: Observed
    today: Performance | None  # None for any service but the one that the log describes

    @cached_property
    def call_types(self) -> list[int]:
        """Those that have figures in the log, if there are several to tell apart."""
        by_type = self.observed.by_type
        return [at for at, own in enumerate(by_type) if own.calls and len(by_type) > 1]

    @property
    def is_compared(self) -> bool:
        return self._model is not None

    @property
    def is_adjusted(self) -> bool:
        """Whether `pairs` has other figures for the model than those of all its calls."""
        today = self.today
        if today is None or self._model is None:
            return False
        return self._model is not today or float(today.overall.p_loss) >= 0.0005

    def pairs(self, call_type: int | None = None) -> list[Pair]:
        if call_type not in self._pairs:
            self._pairs[call_type] = [self._pair(key, call_type) for key in MEASURES]
        return self._pairs[call_type]

    @cached_property
    def gaps(self) -> list[Pair]:
        """The first measure that misses: of all calls, and then of each type, from the largest."""
        largest = sorted(self.call_types, key=lambda at: -(self.observed.of(at).calls or 0))
        misses = ([p for p in self.pairs(at) if p.verdict == MISSES] for at in (None, *largest))
        return [pairs[0] for pairs in misses if pairs]

    @property
    def verdict(self) -> str:
        """On the whole; empty if nothing was compared."""
        verdicts = [pair.verdict for pair in self.pairs() if pair.verdict]
        doubt = next((verdict for verdict in verdicts if verdict != AGREES), AGREES)
        return MISSES if self.gaps else doubt if verdicts else ""

    def atom_coverage(self, call_type: int | None = None) -> tuple[Floats, Floats, Floats, Any]:
        """By atom: the model's for the log's calls, the log's, the margin, and if they differ."""
        atoms, counts = self.observed.by_atom(call_type), self.observed.counts
        log = np.array([own.values["coverage"] for own in atoms])
        model = np.full(len(atoms), np.nan)
        if self.today is not None:
            rows = slice(None) if call_type is None else slice(call_type, call_type + 1)
            shares = _of_served(self.today.calls)[rows]
            model = np.where(np.isnan(log), np.nan, weighted_mean(shares, 1.0 * counts[rows], 0))
        margins = [_share_margin(own, share) for own, share in zip(atoms, model)]
        differ = [_verdict("coverage", *each) == MISSES for each in zip(model, log, margins)]
        return model, log, np.array(margins), np.array(differ)

    def to_dict(self) -> dict[str, Any]:
        """The log's side, as plain JSON."""
        by_type = zip(self.study.demand.type_ids, self.observed.by_type)
        return {
            **self.observed.overall.to_dict(),
            "call_types": {name: own.to_dict() for name, own in by_type},
            "verdict": self.verdict or None,
        }

    @cached_property
    def _pairs(self) -> dict[int | None, list[Pair]]:
        return {}

    @cached_property
    def _model(self) -> Performance | None:
        """With the log's mix of call types, since some may often lack an arrival."""
        today = self.today
        if today is None or math.isnan(today.mean_response):
            return None
        rates, calls = today.system.rates, self.observed.counts.sum(axis=1)
        served = rates.sum(axis=1) * today.travels * (1 - np.nan_to_num(today.by_type.p_loss))
        mix, logged = served / served.sum(), calls / calls.sum()
        if np.abs(mix - logged).sum() / 2 <= _SAME_MIX:
            return today
        rates = rates * ratio(logged, mix, 0.0)[:, None]
        return replace(today, system=replace(today.system, rates=rates))

    def _pair(self, key: str, call_type: int | None) -> Pair:
        own, source = self.observed.of(call_type), self._model if call_type is None else self.today
        log, calls, margin = own.values[key], own.calls or 0, own.margins[key]
        if source is None:
            return Pair(key, call_type, math.nan, log, "")
        model = _modelled(source, key, call_type)
        if key == "coverage":
            calls, margin = own.with_standard, _share_margin(own, model)
        # Wide enough for all the types' figures together to stay within it 19 times in 20.
        looks = 1 if call_type is None else len(MEASURES) * max(len(self.call_types), 1)
        errors = float(ndtri(1 - 0.025 / looks))
        margin *= errors / MARGIN_ERRORS
        verdict = _verdict(key, model, log, margin)
        if verdict and calls < FEWEST_CALLS:
            verdict = TOO_FEW
        elif verdict == MISSES and key != "coverage" and abs(model - log) < _PLAIN_MARGINS * margin:
            by_model = _time_margin(source, key, call_type, errors / math.sqrt(calls), log > model)
            verdict = _verdict(key, model, log, max(margin, by_model))
        return Pair(key, call_type, model, log, verdict)


def beside_the_log(
    study: Study, scenario: Scenario, performance: Performance
) -> BesideTheLog | None:
    """None if the log has no figures. Only the baseline as it is gets compared with them."""
    observed = observed_in(study, scenario)
    if observed is None:
        return None
    is_today = replace(scenario, name=study.baseline) == _today_like(study, scenario)
    return BesideTheLog(study, observed, performance if is_today else None)


def today_beside_the_log(
    study: Study,
    scenario: Scenario,
    performance: Performance,
    method: str = "auto",
    progress: Progress = SILENT,
) -> BesideTheLog | None:
    """As `beside_the_log`, but for another scenario it evaluates the baseline to compare."""
    beside = beside_the_log(study, scenario, performance)
    if beside is None or beside.today is not None:
        return beside
    try:
        today = evaluate_scenario(study, _today_like(study, scenario), method, progress)
    except Cancelled:
        raise
    except HypercubeError:
        return beside
    return replace(beside, today=today)


def _today_like(study: Study, scenario: Scenario) -> Scenario:
    """The baseline in the scenario's hours and by its standards, which change no service."""
    today, period = study.scenario(), study.period_of(scenario)
    call_types = tuple(
        replace(own, standard_minutes=asked.standard_minutes)
        for own, asked in zip(today.call_types, scenario.call_types)
    )
    known = (*study.periods, *(shift.period for shift in today.plan))
    plan = today.plan if period is None or period in known else (*today.plan, Shift(period, {}))
    return replace(today, call_types=call_types, period=scenario.period, plan=plan)


def _modelled(model: Performance, key: str, call_type: int | None) -> float:
    if key == "p90_response":
        return model.response_percentile(0.9, call_type)
    by_type = model.by_type
    values = _of_served(by_type) if key == "coverage" else by_type.mean_response
    if call_type is not None:
        return float(values[call_type])
    served = model.system.rates.sum(axis=1) * (1 - np.nan_to_num(by_type.p_loss))
    return float(weighted_mean(values, served))


def _of_served(measures: CallMeasures) -> Floats:
    """The log has response times only for calls that were served."""
    return np.minimum(ratio(measures.coverage, 1 - measures.p_loss), 1)


def _share_margin(own: Figures, model: float) -> float:
    """A few calls that were all in time show no spread, so the model's own is the least."""
    if math.isnan(model) or not own.with_standard:
        return math.nan
    by_model = MARGIN_ERRORS * math.sqrt(max(model * (1 - model), 0) / own.with_standard)
    return max(own.margins["coverage"], by_model) + 0.5 / own.with_standard


def _time_margin(
    model: Performance, key: str, call_type: int | None, deviations: float, is_above: bool
) -> float:
    """By the model's own spread: a log that chanced on no long wait makes too little of chance."""
    p90 = model.response_percentile(0.9, call_type)
    if key == "p90_response":
        share = 0.9 + deviations * math.sqrt(0.9 * 0.1) * (1 if is_above else -1)
        return abs(model.response_percentile(min(share, 0.999), call_type) - p90)
    minutes = np.append(0, max(p90, 1) * np.geomspace(0.05, 50, 60))
    shares = np.diff(model.reached_within(minutes, call_type), prepend=0)
    middles = (minutes + np.append(0, minutes[:-1])) / 2
    mean = weighted_mean(middles, shares)
    return deviations * math.sqrt(max(float(weighted_mean((middles - mean) ** 2, shares)), 0))


def _verdict(key: str, model: float, log: float, margin: float) -> str:
    if math.isnan(model - log):
        return ""
    return verdict_on({"measure": key, "predicted": model, "observed": log, "margin": margin})
