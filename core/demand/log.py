"""The cleaned call log, with nothing in it that names a person, an address or a call.

Times are minutes since 1970-01-01 00:00 on the log's own clock, and NaN where unknown.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date, timedelta

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..stored import stored
from ..text import tr
from ..week.period import HOURS_PER_WEEK

MINUTES_PER_DAY = 1440
STAGES = ("dispatched", "en_route", "on_scene", "left_scene", "at_hospital", "free")
_EPOCH = date(1970, 1, 1)
_EPOCH_HOUR_OF_WEEK = 72  # it was a Thursday


def hour_of_week(hours: Ints) -> Ints:
    """From hours since 1970; 0 is Monday 00:00–01:00."""
    return (hours + _EPOCH_HOUR_OF_WEEK) % HOURS_PER_WEEK


def day_of(hour: int) -> date:
    return _EPOCH + timedelta(days=int(hour) // 24)


@stored("dispatches")
@dataclass(frozen=True, eq=False)
class Dispatches:
    """One entry for each unit sent, sorted by call and then by the time of dispatch."""

    call: Ints
    unit: Ints  # into `unit_ids`; −1 if unknown
    unit_type: Ints  # into `unit_type_ids`; −1 if unknown
    stamps: Floats  # entries × STAGES; those that are known are in order
    unit_ids: tuple[str, ...] = ()
    unit_type_ids: tuple[str, ...] = ()

    def stamp(self, stage: str) -> Floats:
        return self.stamps[:, STAGES.index(stage)]

    def of_calls(self, kept: Bools) -> Dispatches:
        rows = kept[self.call]
        return replace(
            self,
            call=(np.cumsum(kept, dtype=np.int32) - 1)[self.call[rows]],
            unit=self.unit[rows],
            unit_type=self.unit_type[rows],
            stamps=self.stamps[rows],
        )


@stored("call_log")
@dataclass(frozen=True, eq=False)
class CallLog:
    """One entry for each call, in order of time; those whose time is unknown come last."""

    minute: Floats  # when it was received; when known, always within an observed hour
    atom: Ints
    call_type: Ints  # into the demand's `type_ids`
    xy: Floats  # calls × 2 in the study's CRS, to 10 m; NaN if only the district is known
    observed_hours: Ints  # the hours since 1970 that the log covers, ascending
    dispatches: Dispatches | None = None  # None if the log names no units and has no stamps
    has_clock: bool = True  # False if it gives only dates, and `minute` is their midnight
    # In a copy for sharing. Such calls are good for rates by hour of the week, and nothing else.
    is_made_up: bool = False
    # There, in place of `dispatches`: stage → minutes to draw from, by call type and then for all.
    stage_samples: Mapping[str, tuple[Floats | None, ...]] = field(default_factory=dict)
    service_variation: float = 1.0  # and there, the standard deviation ÷ mean of service times

    @property
    def is_dated(self) -> Bools:
        return ~np.isnan(self.minute)

    @property
    def days(self) -> tuple[date, ...]:
        """Those observed, wholly or in part."""
        return tuple(day_of(24 * day) for day in np.unique(self.observed_hours // 24))

    def check_real(self) -> None:
        if self.is_made_up:
            raise InputError(
                tr(
                    "This step needs the real calls, and the study is a copy for sharing, which "
                    "has none. Run it on the original study."
                )
            )

    def week_hours(self) -> Ints:
        """The hour of the week of each call whose time is known."""
        return hour_of_week((self.minute[self.is_dated] // 60).astype(np.int64))

    def week_counts(self) -> tuple[Ints, Ints]:
        """For each hour of the week: its calls, and how often it was observed."""
        return (
            np.bincount(self.week_hours(), minlength=HOURS_PER_WEEK),
            np.bincount(hour_of_week(self.observed_hours), minlength=HOURS_PER_WEEK),
        )

    def between(self, first: date, last: date) -> CallLog:
        """The calls and hours of these days, both included."""
        self.check_real()
        start, end = 24 * (first - _EPOCH).days, 24 * ((last - _EPOCH).days + 1)
        kept = (self.minute >= 60 * start) & (self.minute < 60 * end)
        hours = self.observed_hours
        return replace(self.of_calls(kept), observed_hours=hours[(hours >= start) & (hours < end)])

    def of_calls(self, kept: Bools) -> CallLog:
        """Over the same observed hours."""
        return replace(
            self,
            minute=self.minute[kept],
            atom=self.atom[kept],
            call_type=self.call_type[kept],
            xy=self.xy[kept],
            dispatches=self.dispatches and self.dispatches.of_calls(kept),
        )

    def counts(self, types: int, atoms: int) -> Ints:
        """Call types × atoms."""
        cells = self.call_type.astype(np.int64) * atoms + self.atom
        return np.bincount(cells, minlength=types * atoms).reshape(types, atoms)
