"""A back-test's measures in words: what was predicted, what happened, and whether they agree."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.study.records import BackTest, ComparedMeasure
from ....core.text import number, percent, tr
from ...maps.atoms import minutes_text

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


@dataclass(frozen=True)
class Line:
    key: str
    title: str
    predicted: float | None
    observed: float | None
    margin: float | None
    verdict: str
    sentence: str


def verdict_names() -> dict[str, str]:
    return {
        AGREES: tr("Agrees"),
        CHANCE: tr("Misses, perhaps by chance"),
        MISSES: tr("Misses"),
        TOO_FEW: tr("Too few calls to tell"),
    }


def measure_lines(figures: BackTest) -> list[Line]:
    lines = [_line(measure) for measure in figures["measures"]]
    return [*lines, _workload_line(figures)] if figures["units"] else lines


def _title(measure: ComparedMeasure) -> str:
    if measure["measure"] == "within":
        return tr("Calls reached within {time}", time=minutes_text(measure["minutes"]))
    return {
        "calls_per_day": tr("Calls a day"),
        "mean_response": tr("Mean response (min)"),
        "p90_response": tr("90th percentile of response (min)"),
        "coverage": tr("Calls reached in time"),
        "mean_travel": tr("Mean travel (min)"),
    }[measure["measure"]]


def _verdict(error: float, tolerance: float, margin: float) -> str:
    """Agreement shows little where chance alone could be several times the tolerance."""
    if error <= tolerance:
        return AGREES if margin <= 3 * tolerance else TOO_FEW
    return CHANCE if error <= margin else MISSES


def _line(measure: ComparedMeasure) -> Line:
    key, title = measure["measure"], _title(measure)
    predicted, observed, margin = measure["predicted"], measure["observed"], measure["margin"]
    error = np.nan if predicted is None else predicted - observed
    sign = "+" if error > 0 else ""
    if key in _RELATIVE_TOLERANCES:
        tolerance = _RELATIVE_TOLERANCES[key] * observed
        texts = [
            number(value, 1 if key == "calls_per_day" else 2) for value in (predicted, observed)
        ]
        gap = percent(error / observed if observed else None)
    else:
        tolerance, texts = _SHARE_TOLERANCE, [percent(predicted), percent(observed)]
        gap = tr("{points} points", points=number(100 * error, 1))
    verdict = _verdict(abs(error), tolerance, margin)
    sentence = tr(
        "{measure}: {predicted} predicted, {observed} observed ({gap}). {verdict}.",
        measure=title,
        predicted=texts[0],
        observed=texts[1],
        gap=sign + gap,
        verdict=verdict_names()[verdict],
    )
    return Line(key, title, predicted, observed, margin, verdict, sentence)


def _workload_line(figures: BackTest) -> Line:
    predicted, observed, margin = (
        float(np.mean([unit[name] for unit in figures["units"]]))
        for name in ("predicted", "observed", "margin")
    )
    error, by_chance = figures["workload_error"] or 0.0, margin * _MEAN_ERROR_PER_MARGIN
    verdict = _verdict(error, _WORKLOAD_TOLERANCE, min(margin, 1.5 * by_chance))
    sentence = tr(
        "A unit's workload is {error} points off on average; chance alone would give about "
        "{chance}. {verdict}.",
        error=number(100 * error, 1),
        chance=number(100 * by_chance, 1),
        verdict=verdict_names()[verdict],
    )
    return Line("workload", tr("Mean workload"), predicted, observed, None, verdict, sentence)
