"""Parts of the week, such as the peak."""

from __future__ import annotations

from dataclasses import dataclass

from .stored import stored

HOURS_PER_WEEK = 168


@stored("period")
@dataclass(frozen=True)
class Period:
    name: str
    hours: tuple[int, ...]  # of the week: 0 is Monday 00:00–01:00
    travel_factor: float = 1.0  # road times are multiplied by this
