"""Whether what a back-test predicted agrees with what happened."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from ..study.records import BackTest, ComparedMeasure

AGREES, CHANCE, MISSES, TOO_FEW = "agrees", "chance", "misses", "too_few"
# Of a whole back-test, beside MISSES and TOO_FEW.
PASSES, PASSES_FOR_TODAY, FLAT, DAYS_DIFFER = "passes", "passes_for_today", "flat", "days_differ"
_LEAST_SLOPE = 0.35  # further minutes of travel for each further minute of road
_WORSE_THAN_NAIVE = 1.25
_DECISIVE = ("mean_response", "coverage")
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
    return _verdict_within(compared, compared["margin"])


def _verdict_within(compared: ComparedMeasure, margin: float) -> str:
    predicted, observed = compared["predicted"], compared["observed"]
    relative = _RELATIVE_TOLERANCES.get(compared["measure"])
    tolerance = _SHARE_TOLERANCE if relative is None else relative * observed
    error = np.nan if predicted is None else abs(predicted - observed)
    return _verdict(error, tolerance, margin)


def verdict_on_workloads(figures: BackTest) -> WorkloadVerdict:
    margin = float(np.mean([unit["margin"] for unit in figures["units"]]))
    error, by_chance = figures["workload_error"] or 0.0, margin * _MEAN_ERROR_PER_MARGIN
    verdict = _verdict(error, _WORKLOAD_TOLERANCE, min(margin, 1.5 * by_chance))
    return WorkloadVerdict(error, by_chance, verdict)


def overall_verdict(figures: BackTest) -> str:
    """Agreeing with today's service is not enough: a flat line does that too."""
    placement, fit = figures.get("placement"), figures["travel_calibration"] or {}
    # Roads that were given far too slow a speed make a low slope, but not a flat line.
    if placement and placement["extra_travel"] < min(
        _LEAST_SLOPE * placement["extra_road_minutes"], placement["travel"]
    ):
        return FLAT
    misses = decisive_misses(figures)
    if (
        loses_by_area(figures)
        or misses_workloads(figures)
        or not all(map(_is_like_the_earlier_days, misses))
    ):
        return MISSES
    overall = [each for each in figures["measures"] if each["measure"] in _DECISIVE]
    main = [_verdict_within(c, _with_the_earlier_days(figures) * c["margin"]) for c in overall]
    if misses or (MISSES in main and all(map(_is_like_the_earlier_days, overall))):
        return DAYS_DIFFER
    if AGREES not in main or {TOO_FEW, MISSES} & {*main}:
        return TOO_FEW
    is_assumed = not fit or fit.get("slope_from") == "assumed" or fit.get("assumed_posts")
    return PASSES_FOR_TODAY if is_assumed else PASSES


def decisive_misses(figures: BackTest) -> list[ComparedMeasure]:
    """Among many measures one would miss by chance, so the margins are widened."""
    both = (*figures["measures"], *figures.get("by_call_type", ()))
    decisive = [each for each in both if each["measure"] in _DECISIVE]
    wider = float(ndtri(1 - 0.025 / max(len(decisive), 1))) / 1.96
    wider *= _with_the_earlier_days(figures)
    return [c for c in decisive if _verdict_within(c, wider * c["margin"]) == MISSES]


def _with_the_earlier_days(figures: BackTest) -> float:
    """How much a margin grows, since the fit has its chance too."""
    return math.sqrt(1 + figures["test_calls"] / figures["fit_calls"])


def _is_like_the_earlier_days(compared: ComparedMeasure) -> bool:
    naive = compared.get("naive")
    return naive is not None and _verdict_within({**compared, "observed": naive}, 0.0) == AGREES


def misses_workloads(figures: BackTest) -> bool:
    if not figures["units"]:
        return False
    error, by_chance, _ = verdict_on_workloads(figures)
    return error > 2 * max(_WORKLOAD_TOLERANCE, by_chance)


def loses_by_area(figures: BackTest) -> bool:
    areas = figures.get("areas")
    return bool(
        areas and areas["model"] > _WORSE_THAN_NAIVE * max(areas["naive"], areas["by_chance"])
    )


def _verdict(error: float, tolerance: float, margin: float) -> str:
    """Agreement shows little where chance alone could be several times the tolerance."""
    if error <= tolerance:
        return AGREES if margin <= 3 * tolerance else TOO_FEW
    return CHANCE if error <= margin else MISSES
