"""What a roster must keep to: the shifts that are allowed, and the limits on each unit type."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple, Optional, Union

import numpy as np

from ..arguments import real
from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..parsing.names import known_name
from ..parsing.periods import days_in
from ..text import listing, number, tr, trn
from ..week.period import HOURS_PER_WEEK, brief_hours, days_text, week_hours

LENGTHS, STARTS, DAYS = (8, 12), tuple(range(6, 23)), ("Mon-Fri", "Sat-Sun")
START_PRICE = 0.003
ByType = Optional[Union[float, Mapping[str, float]]]  # one number stands for every type


class Turn(NamedTuple):
    """A shift that starts at the same hour on each of some days."""

    start: int
    length: int
    days: tuple[int, ...]  # 0 is Monday

    @property
    def end(self) -> int:
        return (self.start + self.length) % 24 or 24

    @property
    def hours(self) -> tuple[int, ...]:
        return week_hours(self.days, self.start, self.length)

    @property
    def days_text(self) -> str:
        return days_text(self.days)


@dataclass(frozen=True)
class Terms:
    lengths: Collection[int] = LENGTHS
    starts: Collection[int] = STARTS
    days: Collection[str] = DAYS  # each a set of days that have the same shifts
    unit_hours: ByType = None  # a week; by default today's times `hours_factor`
    hours_factor: float = 1.0
    target: float | None = None  # of calls in time, to be met with the fewest unit-hours
    least_on_duty: ByType = None  # by default one, of a type that works all hours today
    max_vehicles: ByType = None
    start_price: float = START_PRICE  # of each start time, as a share of what is minimised

    def __post_init__(self) -> None:
        if self.target is not None and not 0 < real(self.target) < 1:
            raise InputError(tr("The target must be a share of the calls above 0 and below 100%."))
        if not (0 < real(self.hours_factor) <= 10 and 0 <= real(self.start_price) <= 1):
            raise InputError(
                tr(
                    "The unit-hours must be above 0 and at most ten times today's, and the price "
                    "of a start time from 0 to 100%."
                )
            )
        if self.target is not None and (self.unit_hours or self.hours_factor != 1):
            raise InputError(
                tr("A target decides the unit-hours. Give either the target or the unit-hours.")
            )

    @property
    def turns(self) -> list[Turn]:
        lengths = _whole(
            self.lengths,
            1,
            lambda v: tr("A shift cannot last “{value}” hours. Use whole hours, 1 to 24.", value=v),
        )
        starts = _whole(
            self.starts,
            0,
            lambda v: tr("A shift cannot start at “{value}”. Use whole hours, 0 to 23.", value=v),
        )
        days = dict.fromkeys(map(_days, _several(self.days)))
        if not (lengths and starts and days):
            raise InputError(tr("Allow at least one shift length, one start hour and one day."))
        clocks = sorted({start % 24 for start in starts})
        return [Turn(start, length, own) for own in days for start in clocks for length in lengths]


@dataclass(frozen=True, eq=False)
class Limits:
    """The terms as arrays, by unit type."""

    types: list[str]
    least: Ints  # types × hours
    most: Ints  # vehicles
    is_capped: Bools  # by the user; otherwise `most` may be raised
    owned: Ints
    unit_hours: Floats  # infinite with a target

    @classmethod
    def of(cls, terms: Terms, types: list[str], today: Ints, owned: Ints, is_open: Bools) -> Limits:
        """`today` is types × hours on duty. Nobody need work where the service is closed."""
        usual = np.minimum(today[:, is_open].min(axis=1), 1)
        least = _by_type(terms.least_on_duty, types, usual, tr("The least number on duty"))
        most = _by_type(terms.max_vehicles, types, np.full(len(types), -1), tr("The most vehicles"))
        hours = np.floor(today.sum(axis=1) * terms.hours_factor + 1e-9)
        hours = _by_type(terms.unit_hours, types, hours, tr("The unit-hours"))
        hours = hours if terms.target is None else np.full(len(types), np.inf)
        # More hours, or more on duty, may need more vehicles in the first place.
        needed = np.maximum(least, np.ceil(np.nan_to_num(hours, posinf=0) / HOURS_PER_WEEK))
        vehicles = np.where(most < 0, np.maximum(owned, needed), most).astype(int)
        return cls(types, np.outer(least, is_open).astype(int), vehicles, most >= 0, owned, hours)

    def check(self, turns: list[Turn]) -> None:
        """For what plainly cannot be met."""
        gaps = np.flatnonzero(self.least.any(axis=0) & ~hours_covered(turns).any(axis=0))
        if len(gaps):
            raise InputError(
                tr(
                    "No allowed shift covers these hours: {hours}. Allow more start hours, "
                    "longer shifts or more days.",
                    hours=brief_hours(gaps.tolist()),
                )
            )
        for name, least, most, hours in zip(self.types, self.least, self.most, self.unit_hours):
            units = units_text(name, int(least.max()))
            if least.max() > most:
                raise InputError(
                    tr(
                        "At least {units} must be on duty, but the most vehicles is {most}. Lower "
                        "the least number on duty, or allow more vehicles.",
                        units=units,
                        most=number(most),
                    )
                )
            if least.sum() > hours:
                raise InputError(
                    tr(
                        "Keeping {units} on duty takes {needed} unit-hours a week, but there are "
                        "only {hours}. Lower the least number on duty, or allow more unit-hours.",
                        units=units,
                        needed=number(least.sum()),
                        hours=number(hours),
                    )
                )

    def misfit(self, turns: list[Turn]) -> InputError:
        return InputError(
            tr(
                "Shifts of {lengths} hours that start at {starts} cannot keep the least number on "
                "duty without overlaps, for which there are too few unit-hours or vehicles. Allow "
                "other lengths or start hours, or more unit-hours or vehicles.",
                lengths=listing(sorted({turn.length for turn in turns})),
                starts=listing(sorted({turn.start for turn in turns}), 24),
            )
        )


def hours_covered(turns: Iterable[Turn]) -> Bools:
    """Turns × hours of the week."""
    rows = [np.isin(np.arange(HOURS_PER_WEEK), turn.hours) for turn in turns]
    return np.array(rows, dtype=bool).reshape(-1, HOURS_PER_WEEK)


def units_text(unit_type: str, count: int) -> str:
    return f"{number(count)} {unit_type}" if unit_type else trn("one unit", "{count} units", count)


def _several(given: Any) -> list[Any]:
    return [given] if isinstance(given, str) or not isinstance(given, Iterable) else list(given)


def _whole(given: Any, least: int, problem: Callable[[Any], str]) -> list[int]:
    for value in _several(given):
        if not (least <= real(value) <= 24 and value % 1 == 0):
            raise InputError(problem(value))
    return sorted(set(map(int, _several(given))))


def _days(text: str) -> tuple[int, ...]:
    days = days_in(str(text))
    if days is None:
        raise InputError(
            tr(
                "The days “{days}” cannot be read. Write them like Mon-Fri; Sat-Sun, with a "
                "semicolon between days that may have different shifts.",
                days=text,
            )
        )
    return tuple(sorted(set(days)))


def _by_type(given: ByType, types: list[str], usual: Any, title: str) -> Floats:
    values: dict[str, Any] = {}
    if isinstance(given, Mapping):
        values = {known_name(str(name), types, title): given[name] for name in given}
    elif given is not None:
        values = dict.fromkeys(types, given)
    for value in values.values():
        if not (0 <= real(value) <= 1e6 and value % 1 == 0):
            raise InputError(
                tr("{title}: “{value}” is not a whole number from 0.", title=title, value=value)
            )
    return np.array([values.get(name, own) for name, own in zip(types, usual)], dtype=float)
