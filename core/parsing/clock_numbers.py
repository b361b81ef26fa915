"""Times of day that are written as plain numbers, in a column that is known to hold times."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ..arrays import Floats
from .cells import distinct
from .stamps import StampParts

_NUMBER = re.compile(rb"'?(\d{1,6}(?:[.,]\d+)?)")
_HOUR = re.compile(r"\d\d?([.,]0)?\D*")
_DOTTED = re.compile(rb"(\d\d?)\.(\d\d)\.(\d\d)")
_SERIAL_DATE = re.compile(rb"[345]\d{4}([.,]\d+)?")  # from 1982 to 2064
_NO_TIME = 999_999
_MOST = 0.95
_CELLS_TRIED = 200


def with_numbers_as_times(parts: StampParts, *, hours: bool = True) -> StampParts:
    """1435, 143500 or 14.35 for 14:35; with `hours` also 14.58 or 14. A column has one form."""
    filled = np.flatnonzero(~parts.is_blank)
    tried = parts.cells[filled[:: len(filled) // _CELLS_TRIED + 1]].tolist()
    is_dotted = sum(map(_is_dotted_time, tried)) > len(tried) / 4
    form = _DOTTED if is_dotted else _NUMBER
    if sum(1 for cell in tried if form.fullmatch(cell)) <= len(tried) / 2:
        return parts
    numbers = [cell for cell in tried if form.fullmatch(cell) and cell.strip(b"0.,")]
    if sum(1 for cell in numbers if _SERIAL_DATE.fullmatch(cell)) >= 0.8 * len(numbers):
        return parts
    cells, codes = distinct(parts.cells)
    found = (form.fullmatch(cell) for cell in cells)
    texts = (b"".join(match.groups()).replace(b",", b".") if match else b"nan" for match in found)
    values = np.array([float(text) for text in texts])[codes]
    is_number = ~np.isnan(values)
    values, is_padded = values[is_number], any(re.match(rb"'?0\d{3}", cell) for cell in tried)
    minutes = _packed(values) if is_dotted else _minutes(values, is_padded, hours)
    if minutes is None and np.median(values) <= 1:  # a spreadsheet's parts of a day
        return parts
    clock = parts.clock_minutes.copy()
    clock[is_number] = np.nan if minutes is None else minutes
    year, is_open = np.where(is_number, -1, parts.year), parts.is_open & ~is_number
    return replace(parts, clock_minutes=clock, year=year, is_open=is_open)


def _is_dotted_time(cell: bytes) -> bool:
    """Unlike 04.03.24, which may be a date."""
    match = _DOTTED.fullmatch(cell)
    low, high = sorted(map(int, match.groups()[:2])) if match else (1, 1)
    return low == 0 or low > 12 or high > 31


def has_only_hours(parts: StampParts) -> bool:
    is_timed = parts.clock_minutes > 0
    is_short = is_timed.any() and _HOUR.fullmatch(parts.example(is_timed))
    return bool(is_short) and not (parts.clock_minutes[is_timed] % 60).any()


def _minutes(values: Floats, is_padded: bool, hours: bool) -> Floats | None:
    """None if no form fits nearly all."""

    def most(fits: np.ndarray) -> bool:
        return bool(fits.mean() >= _MOST)

    if not most(values % 1 == 0):
        if most(values <= 1):
            return None
        hundredths = np.round(100 * values, 6)
        forms = [_packed(np.where(hundredths % 1 == 0, 100 * hundredths, _NO_TIME))]
        forms += [np.where(values <= 24, 60 * values, np.nan)] * hours
    elif most(values <= 24) and not is_padded:
        forms = [np.where(values <= 24, 60 * values, np.nan)] * hours
    elif most(values < 10_000):
        forms = [_packed(100 * values)] if values.max() >= 100 or is_padded else []
    else:
        forms = [_packed(values)] if values.max() >= 100_000 else []
    return next((minutes for minutes in forms if most(np.isfinite(minutes))), None)


def _packed(values: Floats) -> Floats:
    """From hhmmss."""
    hour, minute, second = values // 10_000, values // 100 % 100, values % 100
    minutes = 60 * hour + minute + second / 60
    return np.where((minute < 60) & (second < 60) & (minutes <= 1440), minutes, np.nan)
