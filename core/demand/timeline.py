"""The times of each row of a log: when the call came in, and the stamps of the unit sent."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats
from ..controls import control
from ..errors import InputError
from ..parsing.clock_numbers import has_only_hours, with_numbers_as_times
from ..parsing.dates import day_numbers, decide_order
from ..parsing.stamps import StampParts
from ..text import percent, tr
from .log import MINUTES_PER_DAY, STAGES

_LONGEST_MINUTES = 24 * 60  # of a call whose stamps have dates
_LONGEST_UNDATED_MINUTES = 12 * 60  # a bare time that seems later than this is really earlier
_ROWS_COMPARED = 1000


@dataclass(frozen=True, eq=False)
class Timeline:
    received: Floats  # by row; minutes since 1970, NaN where unknown
    stamps: Floats  # rows × STAGES, or rows × 0 if no stage is logged
    has_clock: bool
    is_bad: dict[str, Bools]  # by field: the rows whose stamp is unreadable or out of order


def read_timeline(
    time: StampParts,
    day: StampParts | None,
    stages: Mapping[str, StampParts],
    order: str = "auto",
) -> Timeline:
    """`day` gives the date where `time` has none."""
    time = with_numbers_as_times(time)
    if stages and has_only_hours(time):
        raise InputError(
            tr(
                "The field “{field}” has only the hour of each call, as in “{example}”, so the "
                "time from it to a unit's stamps is unknown. Choose a field with minutes, such as "
                "that of the dispatch, or leave the stamps out.",
                field=time.name,
                example=time.example(~time.is_blank),
            )
        )
    if day is not None:
        time = _without_false_dates(time, day, is_of_the_call=True)
    stages = {
        stage: _without_false_dates(with_numbers_as_times(parts, hours=False), day or time)
        for stage, parts in stages.items()
    }
    order = decide_order([time, *([day] if day else []), *stages.values()], order)
    days = day_numbers(time, order)
    if day is not None:
        days = np.where(np.isnan(days), day_numbers(day, order), days)
    midnight = days * MINUTES_PER_DAY
    has_clock = _has_clock(time)
    received = midnight + _clock_minutes(time) if has_clock else midnight
    _check_readable(time, day, received, midnight)
    if not stages:
        return Timeline(received, np.empty((len(received), 0)), has_clock, {})
    start = received if has_clock else np.full(len(received), np.nan)
    stamps = np.full((len(received), len(STAGES)), np.nan)
    for at, stage in enumerate(STAGES):
        if stage in stages:
            stamps[:, at] = _stamp_minutes(stages[stage], order, start, midnight)
            start = np.where(np.isnan(start), stamps[:, at], start)
    stamps[~_in_order(stamps)] = np.nan
    is_bad = {
        parts.name: np.isnan(stamps[:, STAGES.index(stage)]) & ~parts.is_blank
        for stage, parts in stages.items()
    }
    return Timeline(received, stamps, has_clock, is_bad)


def _without_false_dates(
    parts: StampParts, dated: StampParts, *, is_of_the_call: bool = False
) -> StampParts:
    """Programs put some date, such as that of the export, before a time that has none."""
    rows = np.flatnonzero((parts.year >= 0) & (dated.year >= 0))
    rows = rows[:: len(rows) // _ROWS_COMPARED + 1]
    own, true = (len(set(zip(p.year[rows], p.month[rows], p.day[rows]))) for p in (parts, dated))
    # An export may run past midnight.
    if not (own == 1 and (true > 2 or is_of_the_call)) and not (own == 2 and true > 4):
        return parts
    undated = np.full_like(parts.year, -1)
    return replace(parts, year=undated, is_open=np.zeros_like(parts.is_open))


def _has_clock(time: StampParts) -> bool:
    """Databases write a bare date as its midnight."""
    dated = np.count_nonzero(time.year > 0)
    return bool(np.count_nonzero(time.clock_minutes > 0) >= max(dated / 2, 1))


def _clock_minutes(parts: StampParts) -> Floats:
    """Where 00:00 is far more frequent than any other full hour, it stands for “unknown”."""
    clock = parts.clock_minutes
    known = clock[np.isfinite(clock)]
    on_the_hour = np.bincount((known[known % 60 == 0] // 60).astype(int), minlength=2)
    if on_the_hour[0] > 3 + 3 * on_the_hour[1:].max():
        return np.where(clock == 0, np.nan, clock)
    return clock


def _check_readable(
    time: StampParts, day: StampParts | None, received: Floats, midnight: Floats
) -> None:
    unknown = np.isnan(received)
    is_unread = ~time.is_blank & np.isnan(time.clock_minutes) & (time.year < 0)
    if unknown.mean() <= 0.5 and is_unread.mean() <= 0.5:
        return
    lacks_dates = np.isnan(midnight).mean() > 0.5
    if day is None and lacks_dates and np.mean(~np.isnan(time.clock_minutes) & unknown) > 0.5:
        raise InputError(
            tr(
                "The field “{field}” has times but no dates, as in “{example}”. Choose the field "
                "with the dates as {control}.",
                control=control("DATE_FIELD"),
                field=time.name,
                example=time.example(~time.is_blank),
            )
        )
    culprit = day if day is not None and lacks_dates else time
    if culprit.is_blank.mean() > 0.5:
        raise InputError(
            tr(
                "The field “{field}” is empty in {share} of the rows. If a date is written only "
                "on its day's first row, copy it down to the others; or choose another field.",
                field=culprit.name,
                share=percent(float(culprit.is_blank.mean())),
            )
        )
    if culprit is time and not lacks_dates and is_unread.mean() > 0.5:
        raise InputError(
            tr(
                "Most values of the field “{field}”, such as “{example}”, cannot be read as a "
                "time of day. Choose another field, or write them like 23:46.",
                field=time.name,
                example=time.example(is_unread),
            )
        )
    raise InputError(
        tr(
            "Most values of the field “{field}”, such as “{example}”, cannot be read as a date "
            "and time. Choose another field, or write them like 2024-01-31 23:46.",
            field=culprit.name,
            example=culprit.example(unknown & ~culprit.is_blank),
        )
    )


def _stamp_minutes(parts: StampParts, order: str, start: Floats, midnight: Floats) -> Floats:
    """NaN unless it follows `start`, the row's first known time, closely enough."""
    clock, is_bare = _clock_minutes(parts), parts.year < 0
    bare = midnight + clock
    # Whole days are added, so that equal times stay exactly equal.
    bare += MINUTES_PER_DAY * (bare < start)
    dated = day_numbers(parts, order) * MINUTES_PER_DAY + clock
    minutes = np.where(is_bare, bare, dated)
    longest = np.where(is_bare, _LONGEST_UNDATED_MINUTES, _LONGEST_MINUTES)
    misfits = (minutes < start) | (minutes > start + longest)
    # Then the field holds something else, such as durations, and the rest fit only by chance.
    if misfits.sum() > 5 + 0.15 * np.count_nonzero(~np.isnan(minutes)):
        misfits[:] = True
    return np.where(misfits, np.nan, minutes)


def _in_order(stamps: Floats) -> Bools:
    """The stamps that belong to every longest rising run of their row.

    So one stray stamp is left out, and of two that contradict only each other, both are.
    """
    kept = ~np.isnan(stamps)
    rows = np.flatnonzero((stamps < np.fmax.accumulate(stamps, axis=1)).any(1))
    ending = _run_lengths(stamps[rows])
    starting = _run_lengths(-stamps[rows, ::-1])[:, ::-1]
    on_longest = kept[rows] & (ending + starting - 1 == ending.max(1, keepdims=True))
    rivals = (ending[:, :, None] == ending[:, None, :]) & on_longest[:, None, :]
    kept[rows] = on_longest & (rivals.sum(2) == 1)
    return kept


def _run_lengths(stamps: Floats) -> np.ndarray:
    """The length of the longest rising run that ends at each stamp."""
    lengths = (~np.isnan(stamps)).astype(np.int8)
    for at in range(1, stamps.shape[1]):
        lengths[:, at] += (lengths[:, :at] * (stamps[:, :at] <= stamps[:, [at]])).max(1)
    return lengths
