"""The different cells of a field, in each of the forms in which a filter may ask for them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Literal

import numpy as np
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.arrays import Floats
from ...core.parsing.cells import category_key, parse_number, text_column
from ...core.parsing.dates import day_numbers, decide_order
from ...core.parsing.numbers import parse_numbers
from ...core.parsing.stamps import StampParts, split_stamps
from ...core.text import folded
from ..compat import none_if_null

QT_TIMES = (QDateTime, QDate, QTime)
_SAMPLE_CELLS = 1000
_CYCLE_YEARS, _CYCLE_DAYS = 28, 10_227
_FAR_DATE = re.compile(r"(?!0000|20)\d{4}-(01-01|12-3[01])")  # such as databases write for none
_DECIMAL_COMMA = re.compile(r"-?\d+,\d+")


def match_key(text: str) -> str:
    """Equal for texts that differ only in case, accents, spacing or the decimal mark."""
    key = category_key(text) or folded(text)
    return key.replace(",", ".") if _DECIMAL_COMMA.fullmatch(key) else key


class FieldCells:
    """Each form is a list with one value for each cell, and None for an empty one."""

    def __init__(self, name: str, values: Sequence[Any], date_order: str) -> None:
        self.name, self._date_order = name, date_order
        self._values = [
            (value if value.strip() else None) if isinstance(value, str) else none_if_null(value)
            for value in values
        ]

    @cached_property
    def are_numbers(self) -> bool:
        return all(not math.isnan(parse_number(_text(v))) for v in self._values if v is not None)

    @property
    def may_be_dates(self) -> bool:
        """True of postcodes too, which look like a spreadsheet's serial dates."""
        return self._mostly(self._sample.year > 0)

    @property
    def are_dates(self) -> bool:
        return self.may_be_dates and not self.are_numbers

    @property
    def are_clock_times(self) -> bool:
        has_clock = self._mostly(~np.isnan(self._sample.clock_minutes))
        return has_clock and not self.may_be_dates and not self.are_numbers

    @property
    def has_clock(self) -> bool:
        return self.are_clock_times or (self.may_be_dates and bool(self._clock_seconds.any()))

    def written(self) -> list[Any]:
        return self._values

    def keys(self) -> list[Any]:
        """A number stays one, which QGIS compares with quoted text by its value."""
        return [match_key(v) if isinstance(v, str) else v for v in self._values]

    def keys_or_empty(self) -> list[Any]:
        return ["" if key is None else key for key in self.keys()]

    def keys_or_digits(self) -> list[Any]:
        return [int(key) if isinstance(key, bool) else key for key in self.keys()]

    def numbers(self) -> list[Any]:
        """1.234 is a little over one, as in QGIS, unless other cells show that it is not."""
        texts = [value if isinstance(value, str) else "" for value in self._values]
        column = parse_numbers(texts)
        read = column.values.tolist() if column.other is None else map(parse_number, texts)
        return [
            value if math.isnan(number) else _plain_number(text, number)
            for value, text, number in zip(self._values, texts, read)
        ]

    def days(self) -> list[Any]:
        return self._iso("D")

    def days_begun(self) -> list[Any]:
        """Beside a bare date these sort as the whole stamps do, and far fewer of them differ."""
        is_bare = np.isnan(self._parts.clock_minutes).tolist()
        return [day if bare or not day else day + "T" for day, bare in zip(self.days(), is_bare)]

    def stamps(self) -> list[Any]:
        return self._iso("s")

    def clock_times(self) -> list[Any]:
        is_known = ~np.isnan(self._parts.clock_minutes) | (self._parts.year > 0)
        seconds, codes = np.unique(np.where(is_known, self._clock_seconds, -1), return_inverse=True)
        texts = [
            None if at < 0 else f"{at // 3600 % 24:02}:{at // 60 % 60:02}:{at % 60:02}"
            for at in seconds.astype(int).tolist()
        ]
        return [texts[code] for code in codes.tolist()]

    def moments(self) -> list[Any]:
        """As a field of dates or times would hold them."""
        if any(isinstance(value, QT_TIMES) for value in self._values[:_SAMPLE_CELLS]):
            return self._values
        kind: Any = QTime if self.are_clock_times else QDateTime if self.has_clock else QDate
        texts = {QTime: self.clock_times, QDateTime: self.stamps, QDate: self.days}[kind]()
        return [text and kind.fromString(text, Qt.DateFormat.ISODate) for text in texts]

    def _iso(self, unit: Literal["s", "D"]) -> list[Any]:
        # Years that no call has, such as those of birth, are read whole cycles of the calendar on.
        year = self._parts.year
        cycles = np.where(
            (year > 1900) & (year < 2000), (2027 - year.astype(int)) // _CYCLE_YEARS, 0
        )
        parts = replace(self._parts, year=year + _CYCLE_YEARS * cycles)
        days = day_numbers(parts, decide_order([parts], self._date_order)) - _CYCLE_DAYS * cycles
        seconds = np.nan_to_num(86400 * days + self._clock_seconds).astype(np.int64)
        moments, codes = np.unique(seconds.astype("M8[s]").astype(f"M8[{unit}]"), False, True)
        texts = [*np.datetime_as_string(moments).tolist(), None]
        dates = [texts[code] for code in np.where(np.isnan(days), -1, codes).tolist()]
        for at in np.flatnonzero(np.isnan(days)).tolist():
            if found := _FAR_DATE.match(_text(self._values[at])):
                dates[at] = found[0] + ("T00:00:00" if unit == "s" else "")
        return dates

    def _mostly(self, holds: np.ndarray) -> bool:
        return bool(2 * holds.sum() >= max(np.count_nonzero(~self._sample.is_blank), 1))

    @cached_property
    def _clock_seconds(self) -> Floats:
        return np.round(60 * np.nan_to_num(self._parts.clock_minutes))

    @cached_property
    def _parts(self) -> StampParts:
        return split_stamps(self.name, text_column(map(_text, self._values)))

    @cached_property
    def _sample(self) -> StampParts:
        some = self._values[:: 1 + len(self._values) // _SAMPLE_CELLS]
        return split_stamps(self.name, text_column(map(_text, some)))


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, QT_TIMES):
        return str(value.toString(Qt.DateFormat.ISODate))
    return "" if value is None else str(value)


def _plain_number(text: str, number: float) -> int | float:
    """Long ids have more digits than a float keeps."""
    return int(text) if text.strip().isdecimal() and number < 2**62 else number
