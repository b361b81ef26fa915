"""The totals of a build's demand, and whether a city could have them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Floats
from ...core.controls import control
from ...core.demand.areas import Area
from ...core.demand.demand import Demand
from ...core.demand.estimation import LogRows
from ...core.demand.placing import Placed
from ...core.notes import Note
from ...core.study.notes import Topic, rank_by_share
from ...core.text import number, percent, tr, trn
from ..findings import Findings

# Generous bounds, so that only a slip such as a wrong field or unit passes them.
_CALLS_A_YEAR_PER_1000 = (5, 400)
_PEOPLE_PER_KM2 = (0.1, 60_000)
_FEWEST_PEOPLE = 100
_MOST_ROWS_PER_CALL = 4
_FEWEST_CALLS = 30
_SAME_POINT_METRES = 10


def demand_totals(
    districts: Sequence[Area], demand: Demand, stated_hours: float | None
) -> dict[str, float | None]:
    """A day has only the hours that the log ever covers, as in a daytime service."""
    people = [area.population for area in districts if area.population is not None]
    days, hours_a_day = None, 24
    if stated_hours and demand.log is not None:
        days = stated_hours / 24
    elif demand.log is not None:
        hours = demand.log.observed_hours
        hours_a_day = len(np.unique(hours % 24)) if np.ptp(hours) >= 24 else 24
        days = len(hours) / hours_a_day
    return {
        "population": sum(people) if people else None,
        "days": days,
        "calls_per_day": float(demand.mean_rates.sum()) * hours_a_day,
    }


def check_population(
    districts: Sequence[Area], field: str | None, findings: Findings, *, is_filtered: bool
) -> None:
    """Against the area, and against the calls of a log. The summary must have the totals."""
    summary, people = findings.summary, findings.summary["population"]
    if not people:
        return
    square_km = sum(area.shape.area for area in districts) / 1e6
    is_odd = not _PEOPLE_PER_KM2[0] <= people / square_km <= _PEOPLE_PER_KM2[1]
    if _are_thousands(np.array([area.population or 0.0 for area in districts])):
        findings.warnings.append(
            Topic.CALLS.note(
                tr(
                    "The population has fractions of people, and is only {people} in all.",
                    people=number(people),
                ),
                tr(
                    "If the field “{field}” counts thousands, or its thousands mark was read as a "
                    "decimal mark, multiply it by 1,000.",
                    field=field,
                ),
            )
        )
    elif is_odd or people < _FEWEST_PEOPLE:
        findings.warnings.append(
            Topic.CALLS.note(
                tr(
                    "The districts have {people} people on {area} km², which is hard to believe.",
                    people=number(people),
                    area=number(square_km, 1),
                ),
                tr(
                    "Check that the field “{field}” counts people, and each of them once.",
                    field=field,
                ),
            )
        )
    elif summary["days"] and summary["calls_used"] * summary["days"] >= _FEWEST_CALLS:
        rate = 1000 * 365.25 * summary["calls_per_day"] / people
        low, high = _CALLS_A_YEAR_PER_1000
        if rate > high or (rate < low and not is_filtered):
            findings.warnings.append(
                Topic.CALLS.note(
                    tr(
                        "The log has {rate} calls a year per 1,000 people ({calls} a day for "
                        "{people}), where {low} to {high} is believable.",
                        rate=number(rate, int(rate < 10)),
                        calls=number(summary["calls_per_day"], 1),
                        people=number(people),
                        low=low,
                        high=high,
                    ),
                    tr(
                        "Check the population in “{field}”, the call id and the hours that the "
                        "log covers.",
                        field=field,
                    ),
                )
            )


def _are_thousands(people: Floats) -> bool:
    """People who were shared out by area have fractions too, but longer ones."""
    is_short = np.allclose(people, people.round(3), rtol=0, atol=1e-5)
    return bool(is_short and people.max() < 1000 and np.mean(people % 1 > 0) >= 0.5)


def rows_per_call_warnings(rows: LogRows, id_field: str) -> list[str]:
    count = int(rows.is_wanted.sum())
    calls = len(np.unique(rows.grouping.call[rows.is_wanted]))
    if count < _FEWEST_CALLS:
        return []
    remedy = tr("Choose another id field than “{field}”, or none.", field=id_field)
    if count > _MOST_ROWS_PER_CALL * calls:
        text = Topic.CALLS.note(
            trn(
                "The log's ids make {count} call of {rows} rows, or {ratio} rows a call. If so "
                "many units are not sent, demand is too low.",
                "The log's ids make {count} calls of {rows} rows, or {ratio} rows a call. If so "
                "many units are not sent, demand is too low.",
                calls,
                rows=number(count),
                ratio=number(count / calls, 1),
            ),
            remedy,
        )
        return [text]
    strays = rows.grouping.strays(np.where(rows.is_wanted, rows.timeline.received, np.nan))
    text = Topic.CALLS.note(
        trn(
            "{count} row of the log comes over two hours after another with the same id, and was "
            "counted as the same call. If it is not, demand is too low.",
            "{count} rows of the log come over two hours after another with the same id, and were "
            "counted as the same call. If they are not, demand is too low.",
            strays,
        ),
        remedy,
        rank_by_share(strays / count),
    )
    return [text] if strays > 0.02 * count else []


def one_point_warnings(rows: LogRows, districts: Sequence[Area]) -> list[str]:
    """It names the district only, since the point may be someone's home."""
    leading = rows.leading_rows()
    leading = leading[rows.placement.how[leading] < Placed.BY_NAME]
    if len(leading) < _FEWEST_CALLS:
        return []
    x, y = np.round(rows.placement.xy[leading] / _SAME_POINT_METRES).T
    _, first, counts = np.unique(x + 1j * y, return_index=True, return_counts=True)
    most, *others = np.sort(counts)[::-1][:11].tolist()
    # A log that puts every call at its district's centre has many such points.
    stands_out = not others or most >= 3 * np.median(others) or most > len(leading) / 2
    if most < max(0.05 * len(leading), 15) or not stands_out:
        return []
    return [
        Note(
            tr(
                "{share} of the calls with coordinates lie on one point, in “{district}”. If that "
                "is where addresses that were not found end up, demand is too high there.",
                share=percent(most / len(leading), 0),
                district=districts[rows.placement.district[leading[first[counts.argmax()]]]].name,
            ),
            tr(
                "Blank those coordinates, and choose {by_name} or tick {make_up}.",
                by_name=control("CALL_DISTRICT_FIELD"),
                make_up=control("COUNT_UNPLACED"),
            ),
        )
    ]
