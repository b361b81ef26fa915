"""What matching the log fitted, what it assumed, and how close it came."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ....core.measures import measure, minutes_text
from ....core.naming import call_type_name
from ....core.study.carrying import has_fleet_of
from ....core.study.duty import hours_on_duty
from ....core.study.records import LogMatch
from ....core.study.study import Study
from ....core.text import listing, number, percent, tr, trn
from ....core.trust.matching.match import Matched
from ....core.trust.unit_stations import match_figures
from ....core.week.period import ALL_HOURS, day_names
from ...maps.sheet import Column, Sheet
from ..answer import Answer, Chart, Row, Series, Table
from ..data_notes import match_assumptions
from .travel_calibration import (
    calibration_cautions,
    changed_sentence,
    class_factor_names,
    trips_chart,
)
from .unit_stations import match_sentences, match_warnings, ties_sheet

_MOST_TYPES = 4


def match_answer(found: Matched) -> Answer:
    study, record = found.study, found.record.to_dict()
    ties = match_figures(study, found.book.log, found.matches)
    closeness, *fitted = match_summary(study)
    return Answer(
        title=tr("Matched to the log"),
        sentences=[closeness, changed_sentence()],
        tables=[_closeness_table(found.match)],
        details=[*fitted, *match_sentences(ties)],
        warnings=[
            *match_assumptions(study, study.scenario()),
            *match_warnings(ties),
            *calibration_cautions(study, record),
        ],
        sheets=match_sheets(found),
        charts=[replace(chart, is_detail=True) for chart in _charts(found)],
        summary={**record, "ties": ties},
    )


def match_sheets(found: Matched) -> list[Sheet]:
    ties = match_figures(found.study, found.book.log, found.matches)
    return [_parameters_sheet(found.study, found.record.to_dict()), ties_sheet(ties)]


def match_summary(study: Study) -> list[str]:
    """A few lines; none if the study is not matched."""
    if study.calibration is None or study.match is None:
        return []
    match, record = study.match, study.calibration.to_dict()
    fleet = _fleet(match) if has_fleet_of(study.scenario(), match.after) else ""
    lines = [_closeness(match), fleet, slope_sentence(record), _fitted(record)]
    if match.late_arrivals:
        lines.append(
            trn(
                "{count} arrival is left out, since it was stamped only when the crew left or "
                "came free.",
                "{count} arrivals are left out, since they were stamped only when the crew "
                "left or came free.",
                match.late_arrivals,
            )
        )
    return [line for line in lines if line]


def slope_sentence(record: Mapping[str, Any]) -> str:
    values = {"factor": number(record["factor"], 2), "count": number(record["trips"])}
    if record["slope_from"] == "stations":
        return tr(
            "A further minute of road adds {factor} min to a trip, by {count} trips from stations.",
            **values,
        )
    if record["slope_from"] == "scenes":
        return tr(
            "A further minute of road adds {factor} min to a trip, by {count} trips of units that "
            "were sent on from their last scene.",
            **values,
        )
    return tr("A further minute of road is assumed to add {factor} min to a trip.", **values)


def _closeness(match: LogMatch) -> str:
    if "mean_response" not in match.closeness:
        return tr(
            "The study was matched to the log, which has too few arrivals to compare responses."
        )
    modelled, logged = (minutes_text(each, 1) for each in match.closeness["mean_response"])
    if "coverage" not in match.closeness:
        return tr(
            "Matched to the log: a mean response of {modelled} in the model, {logged} in the log.",
            modelled=modelled,
            logged=logged,
        )
    ours, theirs = map(percent, match.closeness["coverage"])
    return tr(
        "Matched to the log, the model has {ours} of calls reached in time and a mean "
        "response of {modelled}; the log has {theirs} and {logged}.",
        ours=ours,
        theirs=theirs,
        modelled=modelled,
        logged=logged,
    )


def _closeness_table(match: LogMatch) -> Table:
    rows = [
        Row((measure(key).label, *map(measure(key).text, pair)))
        for key, pair in match.closeness.items()
    ]
    return Table(("", tr("Model"), tr("Log")), rows)


def _on_duty(match: LogMatch) -> list[int]:
    hours = hours_on_duty(match.after).values()
    return np.bincount(
        np.concatenate([list(own) for own in hours]).astype(int), minlength=len(ALL_HOURS)
    ).tolist()


def _fleet(match: LogMatch) -> str:
    counts = _on_duty(match)
    values = {"least": number(min(counts)), "most": number(max(counts))}
    if not match.fleet_from_log:
        is_new = match.after.plan != match.before.plan
        return (
            tr("Hours on duty are from the log: {least} to {most} units.", **values)
            if is_new
            else ""
        )
    values["units"] = trn("{count} unit", "{count} units", len(match.after.units))
    if min(counts) == max(counts):
        return tr("The fleet is from the log: {units}, on duty at all hours.", **values)
    return tr("The fleet is from the log: {units}, with {least} to {most} on duty.", **values)


def _fitted(record: Mapping[str, Any]) -> str:
    parts = list(_differences(record))
    return tr("Also fitted: {parts}.", parts="; ".join(parts)) if parts else ""


def _differences(record: Mapping[str, Any]) -> Iterator[str]:
    def by_type(factors: Mapping[str, float]) -> str:
        named = (f"“{call_type_name(kind)}” × {number(f, 2)}" for kind, f in factors.items())
        return listing(named, _MOST_TYPES)

    def differ(factors: Mapping[str, float]) -> bool:
        return max(factors.values()) > 1.05 * min(factors.values())

    if differ(record["travel_factors"]):
        yield tr("trips by call type ({factors})", factors=by_type(record["travel_factors"]))
    if differ(record["service_factors"]):
        yield tr("work by call type ({factors})", factors=by_type(record["service_factors"]))
    elif (more := min(record["service_factors"].values()) - 1) > 0.01:
        yield tr("{share} more work for second units and cancelled trips", share=percent(more, 0))
    if (low := min(record["hour_factors"])) < (high := max(record["hour_factors"])):
        yield tr("road times by hour (× {low} to {high})", low=number(low, 2), high=number(high, 2))
    if record["has_area_effect"]:
        yield tr("slower and quicker parts of the map")
    if record["extra_minutes"] >= 0.1:
        yield tr(
            "{minutes} min more road to each call, for units that are away from their sites",
            minutes=number(record["extra_minutes"], 1),
        )
    if (share := max(record["second_choice_shares"].values())) > 0:
        yield tr("the second nearest unit for up to {share} of calls", share=percent(share, 0))


def _parameters_sheet(study: Study, record: Mapping[str, Any]) -> Sheet:
    values = {
        tr("Fixed part (min)"): record["fixed_minutes"],
        tr("Factor on road time"): record["factor"],
        tr("Spread"): record["spread"],
        tr("Road minutes to get up to speed"): record["ramp_minutes"],
        tr("Further road minutes to each call"): record["extra_minutes"],
        **class_factor_names(study, record),
    }
    for key, title in (
        ("travel_factors", tr("Trips take")),
        ("service_factors", tr("Work takes")),
        ("second_choice_shares", tr("Second choices")),
    ):
        values.update({f"{title}: {call_type_name(kind)}": f for kind, f in record[key].items()})
    columns = [
        Column("parameter", tr("Parameter"), str, list(values)),
        Column("value", tr("Value"), float, list(values.values())),
    ]
    return Sheet("travel_calibration", tr("What was fitted"), columns)


def _charts(found: Matched) -> Iterator[Chart]:
    curve, travel, book = found.curve, found.study.travel, found.book
    if len(curve.rows) and travel is not None:
        minutes = book.trip[curve.rows] / curve.paces[book.kind[curve.rows]]
        yield trips_chart(curve.road_minutes, minutes, travel.driven)
    hours = np.arange(len(ALL_HOURS))
    for title, values in (
        (tr("Factor on road time"), found.match.hour_factors),
        (tr("Units on duty"), _on_duty(found.match)),
    ):
        if min(values) < max(values):
            series = [Series(title, hours, values, "steps")]
            yield Chart(title, "", title, series, x_spans=day_names())
