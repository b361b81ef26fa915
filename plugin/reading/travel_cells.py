"""The ways in which tables write the time of a trip, or that there is no route."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools, Floats
from ...core.errors import InputError
from ...core.parsing.cells import parse_number
from ...core.parsing.numbers import parse_numbers
from ...core.study.notes import Topic
from ...core.text import folded, number, tr

MINUTES_PER = {"minutes": 1.0, "seconds": 1 / 60, "hours": 60.0}
UNIT_WORDS = {
    "minutes": {"min", "mins", "minute", "minutes", "minuto", "minutos"},
    "seconds": {"s", "sec", "secs", "second", "seconds", "seg", "segundo", "segundos"},
    "hours": {"h", "hr", "hrs", "hour", "hours", "hora", "horas"},
}
LENGTH_WORDS = {
    *("km", "kilometres", "kilometers", "quilometros", "m", "metres", "meters", "metros"),
    *("mi", "miles", "dist", "distance", "distances", "distancia", "distancias", "length"),
}
_MINUTES_PER_WORD = {
    **{word: MINUTES_PER[unit] for unit, words in UNIT_WORDS.items() for word in words},
    **{"m": 1.0, "'": 1.0, '"': 1 / 60, "''": 1 / 60},
}
_BARE = re.compile(r"'?[-+]?\d[\d.,\s]*(?:[eE][-+]?\d+)?|\d+(?:'\d{3})+")
_CLOCK = re.compile(
    r"(?:0 days? )?(\d+):([0-5]\d(?:[.,]\d+)?)(?::([0-5]\d(?:[.,]\d+)?))?(?: ?([a-z]+))?"
)
_AMOUNT = re.compile(r"""(\d[\d.,]*) ?([a-z]+|''|'|")?\.?(?: e | and |,? ?)""")
_NO_ROUTE = re.compile(r"-\d.*|\+?inf.*|na|none|.*(route|rota|reach|zero_results).*")
_NINES = re.compile(r"9[9.,]{2,}([.,]0+)?")
_OTHER_CODES = re.compile(r"(99|10{3,}|32767|65535|86400)([.,]0+)?")
_LONGEST_MINUTES = 10_000


class Times(NamedTuple):
    minutes: Floats  # of each text; NaN where it is no time
    note: str = ""  # for the user, if this reading is taken


def readings(texts: Sequence[str], unit: str | None, name: str) -> list[Times]:
    """The ways to read these cells, the likeliest first. `unit` is that of bare numbers."""
    amounts, per = list(texts), np.full(len(texts), MINUTES_PER[unit or "minutes"])
    spelled, clock_parts = np.full(len(texts), np.nan), np.zeros(len(texts), dtype=int)
    for at, text in enumerate(texts):
        if not _BARE.fullmatch(text):
            plain = folded(text).replace("’", "'").replace("”", '"')
            if _BARE.fullmatch(plain):
                amounts[at] = plain
            elif clock := _CLOCK.fullmatch(plain):
                spelled[at], clock_parts[at] = _on_clock(clock, unit)
            elif len(parts := _amounts(plain)) == 1:
                amounts[at], per[at] = parts[0]
            elif parts:
                spelled[at] = sum(parse_number(amount) * minutes for amount, minutes in parts)
    numbers, is_spelled = parse_numbers(amounts), ~np.isnan(spelled)
    first = np.where(is_spelled, spelled, numbers.values * per)
    found = [Times(first)]

    def add(minutes: Floats, at: int) -> None:
        note = tr(
            "Times such as “{value}” in “{name}” were read as {minutes} minutes, since the usual "
            "reading would mean an unlikely speed.",
            value=texts[at],
            name=name,
            minutes=number(minutes[at], 2),
        )
        found.append(Times(minutes, Topic.ANALYST.note(note)))

    if numbers.other is not None:
        add(np.where(is_spelled, spelled, numbers.other * per), amounts.index(numbers.example))
    if (is_short := clock_parts == 2).any():
        add(
            np.where(is_short, first * (1 / 60 if unit == "hours" else 60), first),
            int(np.argmax(np.where(is_short, first, -1))),
        )
    # A spreadsheet takes 4:30, typed for minutes and seconds, for half past four.
    if (is_long := clock_parts == 3).any() and not np.any(first[is_long] % 1):
        add(np.where(is_long, first / 60, first), int(np.argmax(np.where(is_long, first, -1))))
    return found


def says_no_route(texts: Sequence[str], minutes: Floats) -> Bools:
    """Words, negative numbers, and codes such as 9999 that stand far above all real times."""
    is_said = minutes < 0
    for at in np.flatnonzero(np.isnan(minutes)).tolist():
        is_said[at] = bool(_NO_ROUTE.fullmatch(folded(texts[at])))
    # How far above the real times each must stand: a ferry may well take 99 minutes.
    margin = np.where(minutes > _LONGEST_MINUTES, 3, 0)
    for at in np.flatnonzero(minutes > 15).tolist():
        if _OTHER_CODES.fullmatch(texts[at]):
            margin[at] = 3 if minutes[at] > 60 else 0
        elif _NINES.fullmatch(texts[at]) and texts[at].count("9") > 2:
            margin[at] = 1 if minutes[at] > 120 else 3
    longest = np.max(minutes, where=(margin == 0) & (minutes > 0), initial=0)
    return is_said | ((margin > 0) & (minutes > margin * longest) & (longest > 0))


def is_distance(text: str) -> bool:
    return bool(LENGTH_WORDS.intersection(re.findall("[a-z]+", folded(text))))


def distances_error(name: str, text: str) -> InputError:
    return InputError(
        tr(
            "“{name}” holds distances (“{text}”), not times. Give a table of travel times, or "
            "use a road layer.",
            name=name,
            text=text.strip(),
        )
    )


def _on_clock(clock: re.Match[str], unit: str | None) -> tuple[float, int]:
    """The minutes, and the number of parts; 0 parts if a word says what they are."""
    first, second = int(clock[1]), parse_number(clock[2])
    if clock[3]:
        first = first % 12 if clock[4] == "am" else first  # as a spreadsheet saves 00:04:30
        return 60 * first + second + parse_number(clock[3]) / 60, 3
    if clock[4]:
        return (first + second / 60) * _MINUTES_PER_WORD.get(clock[4], math.nan), 0
    return (first + second / 60) * (60 if unit == "hours" else 1), 2


def _amounts(text: str) -> list[tuple[str, float]]:
    """Each number in “1 h 5 min”, “4'30” or “PT4M30S”, with the minutes in its unit."""
    parts: list[tuple[str, float]] = []
    at = 2 * text.startswith("pt")
    while found := _AMOUNT.match(text, at):
        smaller = parts[-1][1] / 60 if parts and not found[2] else math.nan
        parts.append((found[1], _MINUTES_PER_WORD.get(found[2], smaller)))
        at = found.end()
    return parts if at == len(text) else []
