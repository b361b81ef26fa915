"""A back-test's figures as sentences and charts. They may be fresh, or kept in the study."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ....core.arrays import plain
from ....core.naming import listed_units
from ....core.notes import Note, aside
from ....core.study.notes import NoteRecord
from ....core.study.records import BackTest
from ....core.study.study import Study
from ....core.text import date_text, listing, number, tr, trn
from ....core.trust.verdicts import (
    DAYS_DIFFER,
    FLAT,
    MISSES,
    PASSES,
    PASSES_FOR_TODAY,
    decisive_misses,
    loses_by_area,
    misses_workloads,
    overall_verdict,
)
from ..answer import Answer, Chart, Series
from ..evaluation import method_names, workload_chart
from .backtest_sheets import backtest_sheets, compared_atoms
from .match import slope_sentence
from .measures import Line, breakdown_lines, measure_lines, measures_table, title_of
from .travel_calibration import line_sentence
from .unit_stations import match_sentences, match_warnings

_MOST_BARS = 16


def kept_backtest(study: Study) -> Answer | None:
    """The last back-test that was run on the study."""
    return None if study.backtest is None else backtest_answer(study, study.backtest)


def backtest_answer(study: Study, figures: BackTest, not_kept: str = "") -> Answer:
    if not_kept:
        note = tr("The back-test could not be kept in the study. {problem}", problem=not_kept)
        figures = {**figures, "notes": [note, *figures["notes"]]}
    ranked: dict[str, str] = {
        note: note for note in (NoteRecord(**own).note for own in figures.get("ranked_notes", ()))
    }
    notes = [ranked.get(note, note) for note in figures["notes"]]
    lines, record = measure_lines(figures), figures["travel_calibration"]
    parts = breakdown_lines(figures)
    tried = tr(
        "“{scenario}” was fitted on {fit_first} to {fit_last} ({fit_calls} calls) and tried "
        "on {first} to {last} ({calls} calls).",
        scenario=figures["scenario"],
        fit_first=date_text(figures["fit_days"][0]),
        fit_last=date_text(figures["fit_days"][1]),
        fit_calls=number(figures["fit_calls"]),
        first=date_text(figures["test_days"][0]),
        last=date_text(figures["test_days"][1]),
        calls=number(figures["test_calls"]),
    )
    details = [
        *_advice(lines),
        # The other overall figures are in the table, and all of them in the sheets.
        *(line.sentence for line in lines if line.key == "workload" or line.is_imputed),
        *(line.sentence for line in parts if line.verdict == MISSES),
        *_area_and_placement(figures),
        _fit_sentence(record),
        *match_sentences(figures["ties"]),
        tr("Method: {method}.", method=method_names()[figures["method"]]),
    ]
    _, observed = compared_atoms(figures)
    finer = filter(None, (_workload_chart(figures), _atom_chart(figures)))
    charts = (_curve_chart(figures), *(replace(chart, is_detail=True) for chart in finer))
    return Answer(
        title=tr("Back-test"),
        sentences=[_verdict_sentence(figures), tried],
        tables=[measures_table(figures)],
        details=details,
        warnings=[*match_warnings(figures["ties"]), *_cautions(study, figures), *notes],
        sheets=backtest_sheets(study, figures, lines),
        crs_wkt=study.crs_wkt,
        charts=[chart for chart in charts if chart is not None],
        summary={**figures, "atoms": {**figures["atoms"], "observed": plain(observed)}},
    )


def _verdict_sentence(figures: BackTest) -> str:
    verdict = overall_verdict(figures)
    if verdict == FLAT:
        return tr(
            "The model fails: its trips hardly grow with distance, so it cannot tell a "
            "good place for a unit from a bad one. Match the log with all that it tells, "
            "and check the units' stations."
        )
    if verdict == MISSES:
        missed = [title_of(compared) for compared in decisive_misses(figures)]
        missed += [tr("Mean response by district (min)")] * loses_by_area(figures)
        missed += [tr("Mean workload")] * misses_workloads(figures)
        return tr(
            "The model fails, since it missed by more than chance: {measures}.",
            measures="; ".join(missed),
        )
    if verdict == DAYS_DIFFER:
        return tr(
            "No verdict: the model matches the earlier days, but the later ones were "
            "different, so assuming no change misses too. Find out what changed, or use a "
            "longer log."
        )
    if verdict == PASSES and figures.get("placement"):
        return tr(
            "The model passes: it predicted the later days of the log, and can tell a "
            "good place for a unit from a bad one."
        )
    if verdict in (PASSES, PASSES_FOR_TODAY):
        return tr(
            "The model passes for today's service: it predicted the later days of the "
            "log. What it says of moves rests on assumptions that the log could not test."
        )
    return tr("No verdict: the later days are too few to pass or fail the model.")


def _area_and_placement(figures: BackTest) -> Iterator[str]:
    if areas := figures.get("areas"):
        yield tr(
            "A district's mean response is {model} min off on average, against {naive} "
            "min if it is assumed to stay as it was. Chance alone would give about "
            "{chance} min.",
            model=number(areas["model"], 2),
            naive=number(areas["naive"], 2),
            chance=number(areas["by_chance"], 2),
        )
    if placement := figures.get("placement"):
        yield tr(
            "As a test that places matter: with all units at {site}, a trip would take "
            "{minutes} min longer.",
            site=placement["site"],
            minutes=number(placement["extra_travel"], 1),
        )


def _fit_sentence(record: Mapping[str, Any] | None) -> str:
    if record is None:
        return tr("Travel times were not fitted to the log.")
    return slope_sentence(record) if "slope_from" in record else line_sentence(record)


def _advice(lines: Sequence[Line]) -> list[str]:
    missed = {line.key for line in lines if line.verdict == MISSES}
    advice = []
    if "calls_per_day" in missed:
        advice.append(tr("Demand changed between the two stretches: check the assumptions."))
    if missed & {"workload", "mean_travel"}:
        advice.append(tr("Check that the fleet, its hours and its rules are those of these days."))
    if missed & {"mean_response", "p90_response", "coverage", "within"}:
        advice.append(tr("Look for districts that are far off on the map, and for stray stamps."))
    return advice


def _cautions(study: Study, figures: BackTest) -> list[str]:
    cautions: list[str] = []
    if figures["calls_left_out"]:
        cautions.append(
            aside(
                trn(
                    "{count} call is left out on both sides, since no unit of the fleet took it.",
                    "{count} calls are left out on both sides, since no unit of the fleet took "
                    "them.",
                    figures["calls_left_out"],
                )
            )
        )
    if figures["units"] and figures["units_not_in_log"]:
        cautions.append(
            aside(
                tr(
                    "No unit in the log is tied to these units of the fleet, so they are modelled "
                    "but not compared: {units}.",
                    units=listed_units(study.scenario().units, figures["units_not_in_log"], 10),
                )
            )
        )
    if not figures["curve"]:
        cautions.append(tr("Too few calls have an arrival time to compare response times."))
    if figures.get("late_arrivals"):
        cautions.append(
            aside(
                trn(
                    "{count} arrival of the later days was stamped late, and is left out.",
                    "{count} arrivals of the later days were stamped late, and are left out.",
                    figures["late_arrivals"],
                )
            )
        )
    is_matched = "slope_from" in (figures["travel_calibration"] or {})
    if {"SERVICE_MINUTES", "SETUP_MINUTES"} & set(study.settings) and not is_matched:
        cautions.append(
            tr("Where the log has service and set-up times, they took the place of those you gave.")
        )
    if figures["travel_calibration"] and study.calibration is None:
        cautions.append(
            Note(
                tr("The study itself is not matched to the log."),
                tr("Run “Match the log” to get what was tested."),
            )
        )
    return cautions


def _curve_chart(figures: BackTest) -> Chart | None:
    curve = figures["curve"]
    if not curve:
        return None
    series = [
        Series(tr("Observed"), curve["minutes"], curve["observed"]),
        Series(tr("Predicted"), curve["minutes"], curve["predicted"]),
    ]
    return Chart(tr("Response times"), tr("Minutes"), tr("Calls reached"), series, y_is_share=True)


def _workload_chart(figures: BackTest) -> Chart | None:
    if not figures["units"]:
        return None
    units = sorted(figures["units"], key=lambda unit: -unit["observed"])
    names, observed, predicted, margins = zip(
        *((u["logged_as"], u["observed"], u["predicted"], u["margin"]) for u in units)
    )
    names = tuple(listing(name.split(", "), 3) for name in names)
    if len(names) > _MOST_BARS:
        title = tr("Workload by unit (%)")
        return _against(title, 100 * np.array(predicted), 100 * np.array(observed), tr("Unit"))
    series = [
        Series(tr("Observed"), names, observed, "bars", margins),
        Series(tr("Predicted"), names, predicted, "bars"),
    ]
    return workload_chart(series)


def _atom_chart(figures: BackTest) -> Chart | None:
    predicted, observed = compared_atoms(figures)
    shown = ~np.isnan(predicted - observed)
    if not shown.any():
        return None
    title = tr("Mean response by district (min)")
    return _against(title, predicted[shown], observed[shown], tr("District"))


def _against(title: str, predicted: Any, observed: Any, name: str) -> Chart:
    ends = [predicted.min(), predicted.max()]
    series = [Series(name, predicted, observed, "points"), Series(tr("Equal"), ends, ends, "guide")]
    return Chart(title, tr("Predicted"), tr("Observed"), series)
