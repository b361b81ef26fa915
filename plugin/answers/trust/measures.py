"""A back-test's measures in words: what was predicted, what happened, and whether they agree."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.measures import MINUTES, measure, minutes_text
from ....core.naming import call_type_name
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
from ..answer import Row, Table

_NOTABLY_IMPUTED = 0.01


@dataclass(frozen=True)
class Line:
    key: str
    title: str
    predicted: float | None
    observed: float | None
    margin: float | None
    verdict: str
    sentence: str
    naive: float | None = None
    is_imputed: bool = False


def verdict_names() -> dict[str, str]:
    return {
        AGREES: tr("Agrees"),
        CHANCE: tr("Misses, perhaps by chance"),
        MISSES: tr("Misses"),
        TOO_FEW: tr("Too few calls to tell"),
    }


def measure_lines(figures: BackTest) -> list[Line]:
    lines = [_line(compared, figures) for compared in figures["measures"]]
    return [*lines, _workload_line(figures)] if figures["units"] else lines


def breakdown_lines(figures: BackTest) -> list[Line]:
    parts = (*figures.get("by_call_type", ()), *figures.get("by_time_of_day", ()))
    return [_line(compared, figures) for compared in parts]


def measures_table(figures: BackTest) -> Table:
    rows = []
    for compared in figures["measures"]:
        key, verdict = compared["measure"], verdict_on(compared)
        shown = measure("coverage" if key == "within" else key)
        values = (compared["predicted"], compared["observed"])
        texts = (shown.text(np.nan if value is None else value) for value in values)
        title = title_of(compared) if key == "within" else shown.label
        rows.append(Row((title, *texts, verdict_names()[verdict]), -(verdict == MISSES)))
    return Table(("", tr("Predicted"), tr("Observed"), tr("Verdict")), rows)


def title_of(compared: ComparedMeasure) -> str:
    if compared["measure"] == "within":
        return tr("Calls reached within {time}", time=minutes_text(compared["minutes"]))
    title = measure(compared["measure"]).title
    if "call_type" in compared:
        return f"{title}, “{call_type_name(compared['call_type'])}”"
    if "hours" in compared:
        return "{}, {:02}:00–{:02}:00".format(title, *compared["hours"])
    return title


def _line(compared: ComparedMeasure, figures: BackTest) -> Line:
    key, predicted, observed = compared["measure"], compared["predicted"], compared["observed"]
    shown, verdict = measure("coverage" if key == "within" else key), verdict_on(compared)
    title, naive = title_of(compared), compared.get("naive")
    error = np.nan if predicted is None else predicted - observed
    texts = [
        percent(value) if shown.is_share else number(value, 2 if shown.unit == MINUTES else 1)
        for value in (predicted, observed, naive)
    ]
    relative = percent(error / observed if observed else None)
    gap = shown.change_text(number(100 * error, 1)) if shown.is_share else relative
    sentence = tr(
        "{measure}: {predicted} predicted, {observed} observed ({gap}). {verdict}.",
        measure=title,
        predicted=texts[0],
        observed=texts[1],
        gap=("+" if error > 0 else "") + gap,
        verdict=verdict_names()[verdict],
    )
    if naive is not None:
        sentence += " " + tr("Assuming no change gives {value}.", value=texts[2])
    is_imputed = key not in ("calls_per_day", "mean_travel") and "setup" in figures.get(
        "assumed_times", ()
    )
    if is_imputed:
        sentence += " " + tr("The set-up time in it is assumed, for lack of stamps.")
    return Line(
        key, title, predicted, observed, compared["margin"], verdict, sentence, naive, is_imputed
    )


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
    imputed = float(np.mean([unit.get("imputed", 0.0) for unit in figures["units"]]))
    is_imputed = imputed >= _NOTABLY_IMPUTED
    if is_imputed:
        sentence += " " + tr(
            "The length of {share} of the dispatches is estimated, for lack of stamps.",
            share=percent(imputed, 0),
        )
    title = tr("Mean workload")
    return Line("workload", title, predicted, observed, None, verdict, sentence, None, is_imputed)
