"""Splits columns of dates and times into their parts, leaving the order of day and month open.

Cells that differ only in their digits have one shape. Each shape is matched once, and the digits
of all its cells are then read together.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..text import folded
from .cells import category_key, cell_text, distinct

_MONTH_NAMES = (
    "jan ene", "feb fev", "mar", "apr abr", "may mai", "jun",
    "jul", "aug ago", "sep set", "oct out", "nov", "dec dez dic",
)  # fmt: skip
_MONTHS = {name: at for at, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_CLOCK = (
    rb"(?P<hour>00?)[:h.](?P<minute>00?)(?:(?:[:.]|m|min)(?P<second>00?)(?:[.,:]0+)?)?(?:h|s|min)?"
    rb" *(?:(?P<half>[ap])\.? ?m\.?)? *(?P<zone>z|utc|gmt|[a-z]{2,3}t)?"
    rb" *(?:[-+](?P<offset>00?)(?::?00)?)?"
)
_WEEKDAY = rb"(?:[^0 ,]{3,},? +)?"
_NAME = rb"(?P<name>[a-z]{3})[^0 ./,-]*"
_DATES = (
    rb"(?P<year>0000)[-/.](?P<month>00?)[-/.](?P<day>00?)",
    rb"(?P<first>00?)[-/.](?P<middle>00?)[-/.](?P<year>0000|00)",
    rb"(?P<day>00?)[-/. ]*(?:de )?" + _NAME + rb"[-/., ]*(?:de )?(?P<year>0000|00)",
    _NAME + rb"\.? (?P<day>00?)(?:st|nd|rd|th)?,? (?P<year>0000)",
    rb"(?P<year>0000)(?P<month>00)(?P<day>00)",
)
_FORMS = [
    *(re.compile(_WEEKDAY + day + rb"(?:[^0]{1,6}?" + _CLOCK + rb")?") for day in _DATES),
    re.compile(_DATES[-1] + rb"[t _]?(?P<hour>00)(?P<minute>00)(?P<second>00)?(?P<zone>z)?"),
    re.compile(_CLOCK.replace(b"[:h.]", b"[:h]")),
]
_SERIAL = re.compile(rb"00000(?:[.,]0+)?|0[.,]0+(?:e-00?0?)?")
_UNIX = re.compile(rb"0{10}(?:[.,]0+)?|0{13}")
_SERIAL_OF_1970 = 25569
_PLACEHOLDER_YEARS = (1899, 1900)  # what spreadsheets and databases put before a bare time
_SPACES = re.compile(rb"\xc2\xa0|\xe2\x80\xaf|^'")


@dataclass(frozen=True, eq=False)
class StampParts:
    name: str  # of the field
    cells: np.ndarray
    year: Ints  # as written, so perhaps of two digits; −1 where there is no date
    month: Ints  # the middle number, where `is_open`
    day: Ints  # the first number, where `is_open`
    is_open: Bools  # the text does not show which number is the day
    clock_minutes: Floats  # since midnight; NaN where there is no time
    is_blank: Bools
    is_utc: Bools

    def example(self, rows: Bools) -> str:
        return cell_text(self.cells[np.argmax(rows)])


def split_stamps(name: str, column: np.ndarray) -> StampParts:
    count = len(column)
    year, month, day = (np.full(count, -1, dtype=np.int16) for _ in range(3))
    is_open, is_blank, is_utc = (np.zeros(count, dtype=bool) for _ in range(3))
    parts = StampParts(
        name, column, year, month, day, is_open, np.full(count, np.nan), is_blank, is_utc
    )
    characters = np.ascontiguousarray(column).view(np.uint8).reshape(count, column.itemsize)
    masked = np.arange(256, dtype=np.uint8)
    masked[ord("0") : ord("9") + 1] = ord("0")
    shapes, codes = distinct(masked[characters].view(column.dtype).ravel())
    by_shape = np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])
    for shape, rows in zip(shapes, by_shape):
        plain = _SPACES.sub(lambda found: b" " * len(found[0]), shape.lower())
        _read_shape(parts, plain, rows, characters[rows])
    return parts


def _read_shape(parts: StampParts, shape: bytes, rows: Ints, characters: np.ndarray) -> None:
    if b"0" not in shape:
        parts.is_blank[rows] = not category_key(cell_text(shape).strip(" /:."))
    elif _SERIAL.fullmatch(shape) or _UNIX.fullmatch(shape):
        _read_number(parts, shape, rows)
    else:
        start = len(shape) - len(shape.lstrip())
        found = next(filter(None, (form.fullmatch(shape, start) for form in _FORMS)), None)
        if found:
            _read_text(parts, found, rows, characters)


def _read_number(parts: StampParts, shape: bytes, rows: Ints) -> None:
    values = np.array([float(cell.replace(b",", b".")) for cell in parts.cells[rows].tolist()])
    if _UNIX.fullmatch(shape):
        seconds = values / (1000 if shape == b"0" * 13 else 1)
        parts.is_utc[rows] = True
    elif shape.startswith(b"00000"):
        seconds = np.round((values - _SERIAL_OF_1970) * 86400)
    else:
        parts.clock_minutes[rows] = np.where(values < 1, np.round(values * 86400) / 60, np.nan)
        return
    days = (seconds // 86400).astype(np.int64).astype("M8[D]")
    months = days.astype("M8[M]")
    parts.year[rows] = months.astype(int) // 12 + 1970
    parts.month[rows] = months.astype(int) % 12 + 1
    parts.day[rows] = (days - months).astype(int) + 1
    parts.clock_minutes[rows] = seconds % 86400 / 60


def _read_text(
    parts: StampParts, found: re.Match[bytes], rows: Ints, characters: np.ndarray
) -> None:
    given = {name for name, text in found.groupdict().items() if text}

    def value(group: str) -> Ints:
        start, end = found.span(group) if group in given else (0, 0)
        digits = characters[:, start:end].astype(np.int32) - ord("0")
        return digits @ 10 ** np.arange(end - start - 1, -1, -1)

    if "year" in given:
        is_open = "first" in given
        year = value("year")
        parts.year[rows] = np.where(np.isin(year, _PLACEHOLDER_YEARS), -1, year)
        parts.day[rows] = value("first" if is_open else "day")
        parts.month[rows] = value("middle" if is_open else "month")
        parts.is_open[rows] = is_open
    if "name" in given:
        parts.month[rows] = _MONTHS.get(folded(cell_text(found["name"])), -1)
    if "hour" in given:
        hour, minute, second = value("hour"), value("minute"), value("second")
        if "half" in given:
            hour = np.where(hour > 12, hour, hour % 12 + 12 * (found["half"] == b"p"))
        minutes = 60 * hour + minute + second / 60
        is_time = (minute < 60) & (second <= 60) & (minutes <= 1440)
        parts.clock_minutes[rows] = np.where(is_time, minutes, np.nan)
        is_utc = found["zone"] in (b"z", b"utc", b"gmt")
        parts.is_utc[rows] = value("offset") == 0 if "offset" in given else is_utc
