"""What the calibration of travel found."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ....core.arrays import Floats
from ....core.notes import Note, aside
from ....core.study.study import Study
from ....core.text import listing, number, tr
from ....core.trust.travel_calibration import Calibrated
from ...maps.sheet import Column, Sheet
from ..answer import Answer, Chart, Series
from .unit_stations import match_sentences, match_warnings, ties_sheet

_TRIPS_IN_A_POINT = 25
_MOST_POINTS = 20
_LOOSE_SPREAD = 0.7


def calibration_answer(found: Calibrated) -> Answer:
    study, record = found.study, found.record.to_dict()
    factors = class_factor_names(study, record)
    finding = tr(
        "The logged trips took {logged} min on average; the study gave {before} min for them, and "
        "now gives {after} min.",
        logged=number(found.trips.minutes[found.line.kept].mean(), 2),
        before=number(found.built_minutes[found.line.kept].mean(), 2),
        after=number(_fitted(found, found.road_minutes)[found.line.kept].mean(), 2),
    )
    details = [
        line_sentence(record),
        _factors_sentence(factors),
        tr(
            "Trips used: {used}. Left out: {outliers} far off the line, and {not_back} of units "
            "that may not have been back at their station.",
            used=number(record["trips"]),
            outliers=number(record["outliers"]),
            not_back=number(record["not_back"]),
        ),
        *match_sentences(found.matches),
    ]
    return Answer(
        title=tr("Travel times fitted to the log"),
        sentences=[finding, changed_sentence()],
        details=details,
        warnings=[*match_warnings(found.matches), *calibration_cautions(study, record)],
        sheets=[_parameters_sheet(record, factors), ties_sheet(found.matches)],
        charts=[_line_chart(found), replace(_spread_chart(found), is_detail=True)],
        summary={**record, "ties": found.matches},
    )


def undone_answer() -> Answer:
    as_built = {"fixed_minutes": 0.0, "factor": 1.0, "spread": 0.0}
    return Answer(
        tr("Matching undone"),
        [tr("The study is again as it would be without matching the log.")],
        sheets=[_parameters_sheet(as_built, {})],
        summary=as_built,
    )


def changed_sentence() -> str:
    return tr("Every scenario of the study now uses these times. Earlier results are out of date.")


def line_sentence(record: Mapping[str, Any]) -> str:
    return tr(
        "A trip takes {fixed} min + {factor} × its road time, with a spread of {spread}.",
        fixed=number(record["fixed_minutes"], 2),
        factor=number(record["factor"], 2),
        spread=number(record["spread"], 2),
    )


def _fitted(found: Calibrated, road_minutes: Any) -> Any:
    return found.line.fixed_minutes + found.line.factor * road_minutes


def class_factor_names(study: Study, record: Mapping[str, Any]) -> dict[str, float]:
    """Those of road classes and periods that are not 1."""
    classes = study.router.class_names if study.router else ()
    names = [*(tr("Road class “{name}”", name=name) for name in classes), tr("Off road")]
    periods = ((tr("Period “{name}”", name=n), f) for n, f in record["period_factors"].items())
    return {name: f for name, f in (*zip(names, record["class_factors"]), *periods) if f != 1}


def _factors_sentence(factors: Mapping[str, float]) -> str:
    if not factors:
        return tr("No road class or period differs clearly from the rest.")
    named = (f"{name} × {number(factor, 2)}" for name, factor in factors.items())
    return tr("Further factors on road time: {factors}.", factors=listing(named, 12))


def calibration_cautions(study: Study, record: Mapping[str, Any]) -> list[str]:
    cautions: list[str] = []
    if record["spread"] > _LOOSE_SPREAD:
        cautions.append(
            Note(
                tr("Trips vary very widely."),
                tr("Check the stamps, and that units wait at these stations."),
            )
        )
    if "SETUP_MINUTES" in study.settings and "EN_ROUTE_FIELD" not in study.settings:
        cautions.append(
            Note(
                tr("The log does not say when units set off, so trips now include turn-out."),
                tr("Take turn-out out of the set-up time, or it counts twice."),
            )
        )
    if own := [each.name for each in study.scenarios if each.travel_spread is not None]:
        cautions.append(
            aside(tr("These scenarios keep their own travel spread: {names}.", names=listing(own)))
        )
    return cautions


def _parameters_sheet(record: Mapping[str, Any], factors: Mapping[str, float]) -> Sheet:
    values = {
        tr("Fixed part (min)"): record["fixed_minutes"],
        tr("Factor on road time"): record["factor"],
        tr("Spread"): record["spread"],
        **factors,
    }
    columns = [
        Column("parameter", tr("Parameter"), str, list(values)),
        Column("value", tr("Value"), float, list(values.values())),
    ]
    return Sheet("travel_calibration", tr("What was fitted"), columns)


def _line_chart(found: Calibrated) -> Chart:
    kept = found.line.kept
    return trips_chart(found.road_minutes[kept], found.trips.minutes[kept], partial(_fitted, found))


def trips_chart(road: Floats, minutes: Floats, fitted: Callable[[Floats], Floats]) -> Chart:
    count = int(np.clip(len(road) // _TRIPS_IN_A_POINT, 2, _MOST_POINTS))
    groups = np.array_split(np.argsort(road), count)
    x = np.array([road[group].mean() for group in groups])
    margins = [1.96 * minutes[group].std() / np.sqrt(len(group)) for group in groups]
    ends = np.linspace(0, x[-1], 30)
    series = [
        Series(tr("Observed"), x, [minutes[group].mean() for group in groups], "points", margins),
        Series(tr("Fitted"), ends, fitted(ends)),
        Series(tr("Road time"), ends, ends, "guide"),
    ]
    return Chart(tr("Trips against road time"), tr("Road time (min)"), tr("Trip (min)"), series)


def _spread_chart(found: Calibrated) -> Chart:
    travel = found.study.travel
    ratios = np.sort(found.trips.minutes / np.maximum(_fitted(found, found.road_minutes), 0.1))
    x = np.linspace(0, np.quantile(ratios, 0.98) * 1.1, 81)
    series = [Series(tr("Observed"), x, np.searchsorted(ratios, x, side="right") / len(ratios))]
    if travel is not None:
        series.append(Series(tr("Fitted"), x, travel.chance_within(np.ones(1), x)))
    x_title, y_title = tr("Trip ÷ its fitted mean"), tr("Share up to this")
    return Chart(tr("Spread of the trips"), x_title, y_title, series, y_is_share=True)
