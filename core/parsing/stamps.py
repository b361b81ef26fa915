"""Splits columns of dates and times into their parts, leaving the order of day and month open.

Cells that differ only in their digits have one shape. Each shape is matched once, and the digits
of all its cells are then read together.
"""

from __future__ import annotations

import re
import time
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from .cells import category_key, cell_text, distinct
from .stamp_forms import match_stamp, month_number

_SERIAL = re.compile(rb"00000(?:[.,]0+)?|0[.,]0+(?:e-00?0?)?")
_COUNT = re.compile(
    rb"(?:/date\()?((?:0{9,11}|0{13}|0{16}|0{19})(?:[.,]0+)?|0[.,]0{8,}e\+00)(?:[-+]0000)?(?:\)/)?"
)
_PACKED_DATE = re.compile(rb"(0{7,8}|0{10})(?:[.,]0)?")
_SERIAL_OF_1970 = 25569
_EARLIEST_SECOND = 9e8  # in 1998
_SECONDS_FROM_1960, _SECONDS_FROM_1582 = 315_619_200, 12_219_379_200  # SAS and Stata; SPSS
_PLACEHOLDER_YEARS = (1, 1899, 1900, 1904)  # what programs put before a bare time
_SPACES = re.compile(rb"\xc2\xa0|\xe2\x80[\xaf\x8e\x8f]|^(?:'|=?\"|#|\()|[\"#]$")
_NO_STAMP = ("", "na", "nat", "none")  # as R and Python write it
_MOST = 0.95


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
        parts.is_blank[rows] = category_key(cell_text(shape).strip(" /:.")) in _NO_STAMP
    elif (found := _PACKED_DATE.fullmatch(shape)) and _read_packed(parts, found, rows, characters):
        return
    elif _SERIAL.fullmatch(shape):
        _read_serial(parts, shape, rows)
    elif found := _COUNT.fullmatch(shape):
        _read_count(parts, slice(*found.span(1)), rows)
    elif found := match_stamp(shape):
        _read_text(parts, found, rows, characters)


def _digits(characters: np.ndarray, start: int, end: int) -> Ints:
    digits = characters[:, start:end].astype(np.int32) - ord("0")
    return digits @ 10 ** np.arange(end - start - 1, -1, -1)


def _read_packed(
    parts: StampParts, found: re.Match[bytes], rows: Ints, characters: np.ndarray
) -> bool:
    """20240304, 2024030414 or 04032024, whose first zero may be lost. False if it is none."""
    end = min(found.end(1), 8)
    year, month, day = (_digits(characters, *span) for span in ((0, 4), (4, 6), (6, end)))
    hour = _digits(characters, end, found.end(1))
    fits = (year > 1970) & (year < 2100) & (month >= 1) & (month <= 12) & (day <= 31) & (hour <= 24)
    last = _digits(characters, end - 4, end)
    is_open = end == 7 or np.mean((last > 1970) & (last < 2100)) > fits.mean()
    if found.end(1) == 10:
        # Seconds since 1960 begin with such digits for an hour or so in every twelve days.
        if fits.mean() < _MOST:
            return False
        parts.clock_minutes[rows] = 60 * hour
    elif is_open:
        year, month, day = (
            last,
            _digits(characters, end - 6, end - 4),
            _digits(characters, 0, end - 6),
        )
        parts.is_open[rows] = True
    parts.year[rows], parts.month[rows], parts.day[rows] = year, month, day
    return True


def _numbers(cells: np.ndarray, span: slice = slice(None)) -> Floats:
    return np.array([float(cell[span].replace(b",", b".")) for cell in cells.tolist()])


def _read_serial(parts: StampParts, shape: bytes, rows: Ints) -> None:
    values = _numbers(parts.cells[rows])
    if shape.startswith(b"00000"):
        _read_seconds(parts, np.round((values - _SERIAL_OF_1970) * 86400), rows)
    else:
        parts.clock_minutes[rows] = np.where(values < 1, np.round(values * 86400) / 60, np.nan)


def _read_count(parts: StampParts, span: slice, rows: Ints) -> None:
    """Of seconds or their thousandths since 1970, or since an earlier year if that is too late."""
    values = _numbers(parts.cells[rows], span)
    usual = max(float(np.median(values)), 1.0)
    unit = 1000.0 ** max((int(np.log10(usual)) - 8) // 3, 0)
    starts = (0, _SECONDS_FROM_1960, _SECONDS_FROM_1582)
    latest = time.time() + 366 * 86400
    start = next((at for at in starts if _EARLIEST_SECOND < usual / unit - at < latest), 0)
    if usual / unit > _EARLIEST_SECOND:
        _read_seconds(parts, np.clip(values / unit - start, 0, 1e10), rows)
        parts.is_utc[rows] = start == 0


def _read_seconds(parts: StampParts, seconds: Floats, rows: Ints) -> None:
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
        return _digits(characters, *(found.span(group) if group in given else (0, 0)))

    if "year" in given:
        is_open = "first" in given
        year = value("year")
        is_placeholder = np.isin(year, _PLACEHOLDER_YEARS) & (len(found["year"]) == 4)
        parts.year[rows] = np.where(is_placeholder, -1, year)
        parts.day[rows] = value("first" if is_open else "day")
        parts.month[rows] = value("middle" if is_open else "month")
        parts.is_open[rows] = is_open
    if "name" in given:
        parts.month[rows] = month_number(found["name"])
    if "hour" in given:
        hour, minute, second = value("hour"), value("minute"), value("second")
        if "half" in given:
            hour = np.where(hour > 12, hour, hour % 12 + 12 * (found["half"] == b"p"))
        minutes = 60 * hour + minute + second / 60
        is_time = (minute < 60) & (second <= 60) & (minutes <= 1440)
        parts.clock_minutes[rows] = np.where(is_time, minutes, np.nan)
        is_utc = "zone" in given and found["zone"] in (b"z", b"utc", b"gmt")
        parts.is_utc[rows] = value("offset") == 0 if "offset" in given else is_utc
