"""Parts of the week, such as the peak."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..stored import stored
from ..text import tr

HOURS_PER_WEEK = 168


@stored("period")
@dataclass(frozen=True)
class Period:
    name: str
    hours: tuple[int, ...]  # of the week: 0 is Monday 00:00–01:00
    travel_factor: float = 1.0  # road times are multiplied by this
    # Of a period that the build made up, such as "peak": the same in every language.
    key: str = field(default="", compare=False)

    @property
    def id(self) -> str:
        return self.key or self.name


def week_hours(days: Iterable[int], start: int = 0, length: int = 24) -> tuple[int, ...]:
    """Hours that run past midnight belong to the day on which they start."""
    hours = {(24 * day + start + step) % HOURS_PER_WEEK for day in days for step in range(length)}
    return tuple(sorted(hours))


def day_names() -> tuple[str, ...]:
    return tr("Mon"), tr("Tue"), tr("Wed"), tr("Thu"), tr("Fri"), tr("Sat"), tr("Sun")


def describe_hours(hours: Sequence[int]) -> str:
    """Such as “Mon–Fri 08:00–12:00”."""
    names = day_names()
    days_by_span: dict[str, list[int]] = {}
    for day in range(7):
        for first, last in _runs([hour % 24 for hour in hours if hour // 24 == day]):
            days_by_span.setdefault(f"{first:02}:00–{last + 1:02}:00", []).append(day)
    return "; ".join(
        ", ".join(names[a] if a == b else f"{names[a]}–{names[b]}" for a, b in _runs(days))
        + f" {span}"
        for span, days in days_by_span.items()
    )


def _runs(values: Sequence[int]) -> list[tuple[int, int]]:
    runs = np.split(np.array(values, dtype=int), np.flatnonzero(np.diff(values) > 1) + 1)
    return [(int(run[0]), int(run[-1])) for run in runs if len(run)]
