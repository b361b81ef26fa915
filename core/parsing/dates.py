"""Decides the order of day and month for a whole log, and turns its dates into day numbers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, Ints
from ..controls import control
from ..errors import InputError
from ..text import tr
from .stamps import StampParts

DATE_ORDERS = ("auto", "day_first", "month_first", "year_first")
_FIRST_YEAR, _LAST_YEAR = 1971, 2099  # outside these lie the placeholders for “no date”
_MISTYPED_SHARE = 0.02


def day_numbers(parts: StampParts, order: str) -> Floats:
    """Days since 1970; NaN where there is no valid date."""
    year, month, day = parts.year, parts.month, parts.day
    if order == "month_first":
        month, day = np.where(parts.is_open, day, month), np.where(parts.is_open, month, day)
    elif order == "year_first":
        turned = parts.is_open & (year >= 0) & (year < 100)
        year, day = np.where(turned, day, year), np.where(turned, year, day)
        year = np.where(parts.is_open & ~turned, -1, year)
    return _days(year, month, day)


def _days(year: Ints, month: Ints, day: Ints) -> Floats:
    year = year.astype(np.int64)
    year = np.where((year >= 0) & (year < 100), year + np.where(year < 70, 2000, 1900), year)
    months = (12 * (year - 1970) + month - 1).astype("M8[M]")
    start, end = (when.astype("M8[D]").astype(np.int64) for when in (months, months + 1))
    valid = (year >= _FIRST_YEAR) & (year <= _LAST_YEAR) & (month >= 1) & (month <= 12)
    return np.where(valid & (day >= 1) & (day <= end - start), start + day - 1.0, np.nan)


def decide_order(columns: Sequence[StampParts], asked: str = "auto") -> str:
    """One order for all the columns. Raises InputError where the dates do not settle it."""
    columns = [parts for parts in columns if (parts.is_open & (parts.year >= 0)).any()]
    if not columns:
        return "day_first"
    for parts in columns:
        _check_not_half_converted(parts)
    days = {
        order: np.concatenate([day_numbers(parts, order)[parts.is_open] for parts in columns])
        for order in DATE_ORDERS[1:]
    }
    valid = {order: ~np.isnan(values) for order, values in days.items()}
    order = asked if asked != "auto" else _evident_order(columns[0], days)
    against = (valid["day_first"] | valid["month_first"]) & ~valid[order]
    in_favour = valid[order] & ~(valid["day_first"] & valid["month_first"])
    if against.sum() > _MISTYPED_SHARE * len(against) or against.sum() > in_favour.sum() / 4:
        cells = np.concatenate([parts.cells[parts.is_open] for parts in columns])
        raise InputError(
            tr(
                "The date “{example}” does not have day and month in the order chosen, or in "
                "that of the other dates. Check “Order of dates”, and write all dates one way.",
                example=cells[np.argmax(against)].decode("utf-8", "ignore"),
            )
        )
    return order


def _evident_order(first: StampParts, days: dict[str, Floats]) -> str:
    count = {order: np.count_nonzero(~np.isnan(values)) for order, values in days.items()}
    order = max(("day_first", "month_first"), key=count.__getitem__)
    is_tied = count["day_first"] == count["month_first"] and not np.array_equal(
        days["day_first"], days["month_first"], equal_nan=True
    )
    # 18-01-13, 18-01-14… are valid with the day first too, but then lie years apart.
    may_be_year_first = count["year_first"] >= max(count[order], 1) and (
        10 * _spread(days["year_first"]) < _spread(days[order])
    )
    if is_tied or may_be_year_first:
        raise InputError(
            tr(
                "The dates in “{field}”, such as “{example}”, can be read in more than one way. "
                "Set {control} to say which number comes first.",
                control=control("DATE_ORDER"),
                field=first.name,
                example=first.example(first.is_open),
            )
        )
    return order


def _spread(days: Floats) -> float:
    known = days[~np.isnan(days)]
    return float(np.ptp(np.percentile(known, [5, 95]))) if len(known) else np.inf


def _check_not_half_converted(parts: StampParts) -> None:
    """A spreadsheet set to another country turns 03/01 into a date, wrongly, but not 13/01."""
    converted = ~parts.is_open & (parts.year > 0)
    left_as_text = np.maximum(parts.day, parts.month)[parts.is_open]
    if not converted.any() or parts.day[converted].max() > 12 or left_as_text.min() <= 12:
        return
    text_order = "day_first" if parts.day[parts.is_open].max() > 12 else "month_first"
    as_read = day_numbers(parts, text_order)
    turned = np.where(converted, _days(parts.year, parts.day, parts.month), as_read)
    if _spread(turned) < 0.9 * _spread(as_read):
        raise InputError(
            tr(
                "In “{field}” a spreadsheet seems to have exchanged day and month in some dates, "
                "such as “{example}”. Use the file as it was first exported.",
                field=parts.name,
                example=parts.example(converted & (turned != as_read)),
            )
        )
