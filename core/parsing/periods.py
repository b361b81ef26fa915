"""Periods of the week, as people type them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..errors import InputError
from ..text import folded, tr
from ..week.period import Period, week_hours
from .cells import parse_number
from .names import in_any_language

_DAY_NAMES = (
    "1 mon seg lun", "2 tue ter mar", "3 wed qua mie", "4 thu qui jue",
    "5 fri sex vie", "6 sat sab", "7 sun dom",
)  # fmt: skip
_DAYS = {name: day for day, names in enumerate(_DAY_NAMES) for name in names.split()}
_WHOLE_HOUR = r"(\d\d?)(?:h|[:h.,]00?(?::00)?)?"


def with_own_periods(usual: Sequence[Period], rows: Iterable[Sequence[str]]) -> tuple[Period, ...]:
    """Rows are name, days, from, to and travel factor. Those of one name add up to one period.

    A row that gives a usual period's name replaces it, or with no days or hours sets its factor.
    """
    periods = {folded(period.name): period for period in usual}
    own: dict[str, Period] = {}
    for name, days, start, end, factor in rows:
        key = folded(in_any_language(name, [period.name for period in usual]) or name)
        if not key:
            raise InputError(tr("A row of the table of periods has no name. Give it one."))
        if key in periods and not (days or start or end):
            hours = periods[key].hours
        else:
            first, last = _hour(name, start or "0"), _hour(name, end or "24")
            hours = week_hours(_days(name, days), first, (last - first) % 24 or 24)
        earlier = own.get(key, Period(name, (), key=periods[key].key if key in periods else ""))
        own[key] = replace(
            earlier,
            hours=tuple(sorted({*earlier.hours, *hours})),
            travel_factor=_factor(earlier, factor) if factor else earlier.travel_factor,
        )
    return tuple({**periods, **own}.values())


def days_in(text: str) -> list[int] | None:
    """0 is Monday. None if they cannot be read."""
    plain = re.sub(r"-feira|\.", "", folded(text))
    if plain in ("", "all", "todos"):
        return list(range(7))
    days = []
    for stretch in re.split(r"[,;/ ]+", re.sub(r" *[-–] *| (?:to|a) ", "-", plain)):
        ends = [_DAYS.get(word[:3], -1) for word in stretch.split("-")]
        if -1 in ends or len(ends) > 2:
            return None
        days += [(ends[0] + step) % 7 for step in range((ends[-1] - ends[0]) % 7 + 1)]
    return days


def hours_in(text: str) -> list[int]:
    """Of a list such as “7, 13h, 19:00” or “6-10”, which may run past midnight."""
    hours: list[int] = []
    for stretch in re.findall(r"[^,; ]+", re.sub(r" *[-–] *| (?:to|a) ", "-", text)):
        ends = [re.fullmatch(_WHOLE_HOUR, end) for end in stretch.lower().split("-")]
        numbers = [int(end[1]) for end in ends if end and int(end[1]) <= 24]
        if not len(ends) == len(numbers) <= 2:
            raise InputError(
                tr(
                    "“{hours}” cannot be read as whole hours up to 24. Write them like 8, 12 or "
                    "like 6-22.",
                    hours=stretch,
                )
            )
        first, last = numbers[0], numbers[-1]
        hours += range(first, last + 1) if first <= last else [*range(first, 24), *range(last + 1)]
    return hours


def _days(name: str, text: str) -> list[int]:
    days = days_in(text)
    if days is None:
        raise InputError(
            tr(
                "The days “{days}” of the period “{name}” cannot be read. Write them like "
                "Mon-Fri or Sat, Sun, or as numbers from 1 (Monday) to 7.",
                days=text,
                name=name,
            )
        )
    return days


def _hour(name: str, text: str) -> int:
    found = re.fullmatch(_WHOLE_HOUR, text.lower())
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
