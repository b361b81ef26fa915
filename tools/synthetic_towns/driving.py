"""How long a trip truly takes."""

from __future__ import annotations

import math

import numpy as np

from .demand import HOUR, WEEKDAY
from .streets import Streets
from .traits import Departures


class Driving:
    def __init__(self, streets: Streets, odd: Departures) -> None:
        # Single cells are read several times faster from a memoryview than from an array.
        self.minutes, self.km, self.map_minutes, self.towards = (
            [memoryview(row) for row in np.ascontiguousarray(table)]
            for table in (
                streets.trip_minutes,
                streets.trip_km,
                streets.map_minutes,
                streets.towards,
            )
        )
        self._streets = list(
            zip(*streets.ends.T.tolist(), streets.minutes.tolist(), streets.km.tolist())
        )
        self._acceleration, self._spread = odd.acceleration, odd.trip_spread
        peaks = np.exp(-(((HOUR - 7.7) / 1.3) ** 2)) + np.exp(-(((HOUR - 17) / 1.7) ** 2))
        self._traffic = (1 + odd.rush * (peaks * (WEEKDAY < 5) - 0.25 * (HOUR < 6))).tolist()

    def to_street(self, start: int, street: int, along: float) -> tuple[float, float]:
        """Minutes at cruising speed, and km, by the better end of the street."""
        first, last, minutes, km = self._streets[street]
        by_first = self.minutes[start][first] + along * minutes
        by_last = self.minutes[start][last] + (1 - along) * minutes
        if by_first < by_last:
            return by_first, self.km[start][first] + along * km
        return by_last, self.km[start][last] + (1 - along) * km

    def trip(self, cruising: float, km: float, now: float, pace: float, luck: float = 0) -> float:
        median = cruising * pace * self._traffic[int(now // 60) % 168]
        if not median:
            return 0.0
        if self._acceleration:
            # Kolesar, Walker and Hausner: a short trip never reaches its cruising speed.
            lost = km / median / self._acceleration
            median = median + lost if lost < median else 2 * math.sqrt(km / self._acceleration)
        return median * math.exp(luck * self._spread * math.sqrt(0.4 + 3 / (1 + median)))

    def part_way(self, start: int, goal: int, left: float) -> int:
        """The first junction of the route that is within `left` cruising minutes of the goal."""
        minutes, towards = self.minutes[goal], self.towards[goal]
        while start != goal and minutes[start] > left:
            start = towards[start]
        return start
