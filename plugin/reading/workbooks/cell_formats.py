"""The text of a workbook's number, which its format may make a date, a time or a duration."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from datetime import date
from functools import lru_cache, partial

NumberWriter = Callable[[float], str]

# Formats that a workbook names only by number. From 27 on they are East Asian and Thai.
_BUILT_IN = {
    **dict.fromkeys((*range(14, 18), *range(27, 32), 36, 50, 51, 54, 57, 58), "d"),
    **dict.fromkeys((*range(71, 75), 81), "d"),
    **dict.fromkeys((*range(18, 22), *range(32, 36), 45, 47, 52, 53, 55, 56, 75, 76, 78, 80), "h"),
    **{22: "d h", 77: "d h", 46: "[h]", 79: "[h]"},
}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard|e[-+]')
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_DAY_MS = 86_400_000
_LONGEST_DURATION_DAYS = 366
_FIRST_DAY = {False: date(1899, 12, 30).toordinal(), True: date(1904, 1, 1).toordinal()}
_LAST_SERIAL = 2_900_000


def number_writer(format_id: int, own_formats: Mapping[int, str], from_1904: bool) -> NumberWriter:
    code = _LITERALS.sub("", own_formats.get(format_id, _BUILT_IN.get(format_id, "")).lower())
    if not re.search("[ymdhs]", code):
        return plain_number
    is_elapsed = "[" in code
    return partial(_moment, _FIRST_DAY[from_1904], bool(re.search("[hs]", code)), is_elapsed)


def plain_number(value: float) -> str:
    """1.234 gets a further zero, lest its point be taken for a thousands mark."""
    text = f"{value:.15g}"
    return text + "0" if text[-4:-3] == "." and _LIKE_THOUSANDS.fullmatch(text) else text


def duration(milliseconds: int) -> str:
    seconds, rest = divmod(milliseconds, 1000)
    text = f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    return f"{text}.{rest:03}" if rest else text


def _moment(first_day: int, shows_clock: bool, is_elapsed: bool, value: float) -> str:
    """All that the cell holds, even the date or the time that its format hides."""
    if not 0 <= value < _LAST_SERIAL:
        return plain_number(value)
    milliseconds = round(value * _DAY_MS)
    if value < 1 or (shows_clock and value < _LONGEST_DURATION_DAYS):
        return duration(milliseconds if is_elapsed else milliseconds % _DAY_MS)
    days, seconds = divmod((milliseconds + 500) // 1000, 86_400)
    day = _iso_date(first_day + days)
    return f"{day} {duration(1000 * seconds)}" if seconds or shows_clock else day


@lru_cache(maxsize=4096)
def _iso_date(ordinal: int) -> str:
    return date.fromordinal(ordinal).isoformat()
