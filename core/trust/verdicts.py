"""Whether what a back-test predicted agrees with what happened."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..study.records import BackTest, ComparedMeasure

AGREES, CHANCE, MISSES, TOO_FEW = "agrees", "chance", "misses", "too_few"
_RELATIVE_TOLERANCES = {
    "calls_per_day": 0.05,
    "mean_response": 0.05,
    "p90_response": 0.1,
    "mean_travel": 0.05,
}
_SHARE_TOLERANCE = 0.04
_WORKLOAD_TOLERANCE = 0.03
_MEAN_ERROR_PER_MARGIN = 0.8 / 1.96  # of a normal error


class WorkloadVerdict(NamedTuple):
    error: float  # of a unit, on average
    by_chance: float  # what that would be for a perfect model
    verdict: str


def verdict_on(compared: ComparedMeasure) -> str:
    predicted, observed = compared["predicted"], compared["observed"]
    relative = _RELATIVE_TOLERANCES.get(compared["measure"])
    tolerance = _SHARE_TOLERANCE if relative is None else relative * observed
    error = np.nan if predicted is None else abs(predicted - observed)
    return _verdict(error, tolerance, compared["margin"])


def verdict_on_workloads(figures: BackTest) -> WorkloadVerdict:
    margin = float(np.mean([unit["margin"] for unit in figures["units"]]))
    error, by_chance = figures["workload_error"] or 0.0, margin * _MEAN_ERROR_PER_MARGIN
    verdict = _verdict(error, _WORKLOAD_TOLERANCE, min(margin, 1.5 * by_chance))
    return WorkloadVerdict(error, by_chance, verdict)


def _verdict(error: float, tolerance: float, margin: float) -> str:
    """Agreement shows little where chance alone could be several times the tolerance."""
    if error <= tolerance:
        return AGREES if margin <= 3 * tolerance else TOO_FEW
    return CHANCE if error <= margin else MISSES
