"""A back-test's measures in words: what was predicted, what happened, and whether they agree."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.measures import MINUTES, measure, minutes_text
from ....core.study.records import BackTest, ComparedMeasure
from ....core.text import number, percent, tr
from ....core.trust.verdicts import (
    AGREES,
    CHANCE,
    MISSES,
    TOO_FEW,
    verdict_on,
    verdict_on_workloads,
)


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
    lines = [_line(compared) for compared in figures["measures"]]
    return [*lines, _workload_line(figures)] if figures["units"] else lines


def _line(compared: ComparedMeasure) -> Line:
    key, predicted, observed = compared["measure"], compared["predicted"], compared["observed"]
    shown, verdict = measure("coverage" if key == "within" else key), verdict_on(compared)
    title = shown.title
    if key == "within":
        title = tr("Calls reached within {time}", time=minutes_text(compared["minutes"]))
    error = np.nan if predicted is None else predicted - observed
    if shown.is_share:
        texts, gap = (
            [percent(predicted), percent(observed)],
            shown.change_text(number(100 * error, 1)),
        )
    else:
        texts = [
            number(value, 2 if shown.unit == MINUTES else 1) for value in (predicted, observed)
        ]
        gap = percent(error / observed if observed else None)
    sentence = tr(
        "{measure}: {predicted} predicted, {observed} observed ({gap}). {verdict}.",
        measure=title,
        predicted=texts[0],
        observed=texts[1],
        gap=("+" if error > 0 else "") + gap,
        verdict=verdict_names()[verdict],
    )
    return Line(key, title, predicted, observed, compared["margin"], verdict, sentence)


def _workload_line(figures: BackTest) -> Line:
    predicted, observed = (
        float(np.mean([unit[side] for unit in figures["units"]]))
        for side in ("predicted", "observed")
    )
    error, by_chance, verdict = verdict_on_workloads(figures)
    sentence = tr(
        "A unit's workload is {error} points off on average; chance alone would give about "
        "{chance}. {verdict}.",
        error=number(100 * error, 1),
        chance=number(100 * by_chance, 1),
        verdict=verdict_names()[verdict],
    )
    return Line("workload", tr("Mean workload"), predicted, observed, None, verdict, sentence)
