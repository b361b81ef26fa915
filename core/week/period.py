"""Parts of the week, such as the peak."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..stored import stored
from ..text import tr

HOURS_PER_WEEK = 168
ALL_HOURS = tuple(range(HOURS_PER_WEEK))
EVERY_DAY = tuple(range(7))


@stored("period")
@dataclass(frozen=True)
class Period:
    name: str
    hours: tuple[int, ...]  # of the week: 0 is Monday 00:00–01:00
    travel_factor: float = 1.0  # road times are multiplied by this
    # Of a period that the build made up, such as "peak": the same in every language.
    key: str = field(default="", compare=False)

    @property
    def changes_roads(self) -> bool:
        return self.travel_factor != 1

    @property
    def id(self) -> str:
        return self.key or self.name


def week_hours(days: Iterable[int], start: int = 0, length: int = 24) -> tuple[int, ...]:
    """Hours that run past midnight belong to the day on which they start."""
    hours = {(24 * day + start + step) % HOURS_PER_WEEK for day in days for step in range(length)}
    return tuple(sorted(hours))


def day_names() -> tuple[str, ...]:
    return tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")


class Span(NamedTuple):
    """The same hours of the clock, starting on each of some days."""

    days: tuple[int, ...]  # 0 is Monday
    start: int  # 0 to 23
    end: int  # 1 to 24; on the next day unless it is after `start`

    @property
    def hours(self) -> tuple[int, ...]:
        return week_hours(self.days, self.start, (self.end - self.start) % 24 or 24)


def spans_of(hours: Collection[int]) -> list[Span]:
    """As few as can be, so a night is one span. Days are cut at whichever hour gives that."""
    stretches = [(first, last + 1) for first, last in _runs(sorted(set(hours)))]
    if len(stretches) > 1 and (stretches[0][0], stretches[-1][1]) == (0, HOURS_PER_WEEK):
        stretches = [*stretches[1:-1], (stretches[-1][0], HOURS_PER_WEEK + stretches[0][1])]
    ways = (_spans(stretches, cut, longest) for longest in (24, 1) for cut in range(24))
    return min(ways, key=len)


def describe_hours(hours: Collection[int]) -> str:
    """Such as “Mon–Fri 08:00–12:00”."""
    return "; ".join(f"{days_text(span.days)} {_clocks_text(span)}" for span in spans_of(hours))


def brief_hours(hours: Collection[int]) -> str:
    """As `describe_hours`, without what goes without saying: “19:00–07:00”, or “Sat–Sun”."""

    def text(span: Span) -> str:
        days = "" if span.days == EVERY_DAY else days_text(span.days)
        clocks = "" if (span.start, span.end) == (0, 24) else _clocks_text(span)
        return f"{days} {clocks}".strip() or tr("All hours")

    return "; ".join(map(text, spans_of(hours))) or tr("No hours")


def period_title(period: Period) -> str:
    """Its name, and its hours if they are quickly said."""
    hours = brief_hours(period.hours)
    return period.name if hours in period.name or ";" in hours else f"{period.name} ({hours})"


def clock_text(hour: int) -> str:
    return f"{hour:02}:00"


def _spans(stretches: Sequence[tuple[int, int]], cut: int, longest: int) -> list[Span]:
    """Stretches of more hours than `longest` are divided whenever the clock shows `cut`."""
    days: dict[tuple[int, int], list[int]] = {}
    for start, end in stretches:
        cuts = range(start + (cut - start - 1) % 24 + 1, end, 24) if end - start > longest else ()
        for first, last in zip((start, *cuts), (*cuts, end)):
            days.setdefault((first % 24, last % 24 or 24), []).append(first // 24 % 7)
    return sorted(
        (Span(tuple(sorted(own)), *clocks) for clocks, own in days.items()),
        key=lambda span: (span.days[0], span.start),
    )


def days_text(days: Sequence[int]) -> str:
    names = day_names()
    return ", ".join(names[a] if a == b else f"{names[a]}–{names[b]}" for a, b in _runs(days))


def _clocks_text(span: Span) -> str:
    return f"{clock_text(span.start)}–{clock_text(span.end)}"


def _runs(values: Sequence[int]) -> list[tuple[int, int]]:
    runs = np.split(np.array(values, dtype=int), np.flatnonzero(np.diff(values) > 1) + 1)
    return [(int(run[0]), int(run[-1])) for run in runs if len(run)]
