"""The periods of a study: the usual ones, the suggested peak and the user's own."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..period import HOURS_PER_WEEK, Period
from ..text import folded, matching_name, tr
from .cells import parse_number
from .log import CallLog

PEAK_HOURS = 4
_WEEK, _WEEKDAYS, _WEEKEND = range(7), range(5), range(5, 7)
_DAY_NAMES = (
    "1 mon seg lun", "2 tue ter mar", "3 wed qua mie", "4 thu qui jue",
    "5 fri sex vie", "6 sat sab", "7 sun dom",
)  # fmt: skip
_DAYS = {name: day for day, names in enumerate(_DAY_NAMES) for name in names.split()}


def week_hours(days: Iterable[int], start: int = 0, length: int = 24) -> tuple[int, ...]:
    """Hours that run past midnight belong to the day on which they start."""
    hours = {(24 * day + start + step) % HOURS_PER_WEEK for day in days for step in range(length)}
    return tuple(sorted(hours))


def usual_periods(log: CallLog) -> list[Period]:
    """The peak first; only those of which the log has calls."""
    periods = [
        Period(tr("Weekdays"), week_hours(_WEEKDAYS)),
        Period(tr("Weekend"), week_hours(_WEEKEND)),
    ]
    if log.has_clock:
        quarters = (tr("Night"), tr("Morning"), tr("Afternoon"), tr("Evening"))
        periods[:0] = [
            Period(tr("Peak"), peak_hours(log)),
            *(Period(name, week_hours(_WEEK, 6 * at, 6)) for at, name in enumerate(quarters)),
        ]
    calls, _ = log.week_counts()
    return [period for period in periods if calls[list(period.hours)].any()]


def peak_hours(log: CallLog) -> tuple[int, ...]:
    """The busiest hours in a row, of every day or, if clearly busier, of weekdays or weekends."""
    calls, observed = log.week_counts()

    def assured_rate(hours: tuple[int, ...]) -> float:
        count, seen = calls[list(hours)].sum(), observed[list(hours)].sum()
        return (count - 3 * math.sqrt(count)) / seen if count >= 9 else count - 9.0

    windows = [
        week_hours(days, start, PEAK_HOURS)
        for days in (_WEEK, _WEEKDAYS, _WEEKEND)
        for start in range(24)
    ]
    return max(windows, key=assured_rate)


def with_own_periods(usual: Sequence[Period], rows: Iterable[Sequence[str]]) -> tuple[Period, ...]:
    """Rows are name, days, from, to and travel factor. Those of one name add up to one period.

    A row that gives a usual period's name replaces it, or with no days or hours sets its factor.
    """
    periods = {folded(period.name): period for period in usual}
    own: dict[str, Period] = {}
    for name, days, start, end, factor in rows:
        key = folded(matching_name(name, (period.name for period in usual)) or name)
        if not key:
            raise InputError(tr("A row of the table of periods has no name. Give it one."))
        if key in periods and not (days or start or end):
            hours = periods[key].hours
        else:
            first, last = _hour(name, start or "0"), _hour(name, end or "24")
            hours = week_hours(_days(name, days), first, (last - first) % 24 or 24)
        earlier = own.get(key, Period(name, ()))
        own[key] = replace(
            earlier,
            hours=tuple(sorted({*earlier.hours, *hours})),
            travel_factor=_factor(earlier, factor) if factor else earlier.travel_factor,
        )
    return tuple({**periods, **own}.values())


def _days(name: str, text: str) -> list[int]:
    plain = re.sub(r"-feira|\.", "", folded(text))
    if plain in ("", "all", "todos"):
        return list(_WEEK)
    days = []
    for stretch in re.split(r"[,;/ ]+", re.sub(r" *[-–] *| (?:to|a) ", "-", plain)):
        ends = [_DAYS.get(word[:3], -1) for word in stretch.split("-")]
        if -1 in ends or len(ends) > 2:
            raise InputError(
                tr(
                    "The days “{days}” of the period “{name}” cannot be read. Write them like "
                    "Mon-Fri or Sat, Sun, or as numbers from 1 (Monday) to 7.",
                    days=text,
                    name=name,
                )
            )
        days += [(ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1)]
    return days


def _hour(name: str, text: str) -> int:
    found = re.fullmatch(r"(\d\d?)(?:h|[:h.,]00?(?::00)?)?", text.lower())
    if not found or int(found[1]) > 24:
        raise InputError(
            tr(
                "“{hour}” in the period “{name}” is not a whole hour. Use 0 to 24.",
                hour=text,
                name=name,
            )
        )
    return int(found[1])


def _factor(period: Period, text: str) -> float:
    factor = parse_number(text)
    if not 0.1 <= factor <= 10 or period.travel_factor not in (1, factor):
        raise InputError(
            tr(
                "The period “{name}” needs one travel factor from 0.1 to 10, such as 1.2 for "
                "trips that take a fifth longer. It has “{factor}”.",
                name=period.name,
                factor=text,
            )
        )
    return factor


def day_names() -> tuple[str, ...]:
    return tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")


def describe_hours(hours: Sequence[int]) -> str:
    """Such as “Mon–Fri 08:00–12:00”."""
    names = day_names()
    days_by_span: dict[str, list[int]] = {}
    for day in _WEEK:
        for first, last in _runs([hour % 24 for hour in hours if hour // 24 == day]):
            days_by_span.setdefault(f"{first:02}:00–{last + 1:02}:00", []).append(day)
    return "; ".join(
        ", ".join(names[a] if a == b else f"{names[a]}–{names[b]}" for a, b in _runs(days))
        + f" {span}"
        for span, days in days_by_span.items()
    )


def _runs(values: Sequence[int]) -> list[tuple[int, int]]:
    runs = np.split(np.array(values, dtype=int), np.flatnonzero(np.diff(values) > 1) + 1)
    return [(int(run[0]), int(run[-1])) for run in runs if len(run)]
