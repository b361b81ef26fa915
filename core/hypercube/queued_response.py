"""Wait plus travel from the last scene, for calls that went through the queue.

Both are tabulated on one grid of minutes, fine near zero and coarse far from it, and
interpolated linearly, so the work does not grow with the number of classes of wait.
"""

from __future__ import annotations

from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ..arrays import Floats, Ints
from ..scatter import Scatter
from ..travel import Travel
from .solution import Waits
from .trips import Trips

_SCALE_MINUTES = 4.0
_LOG_STEP = 0.0125
_GRID = _SCALE_MINUTES * np.expm1(_LOG_STEP * np.arange(812))  # up to ten weeks
_NODES, _WIDTHS = _GRID.astype(np.float32), np.diff(_GRID).astype(np.float32)
_TAIL_DEVIATIONS = 4.5
_LAST_OF_THE_TAIL = 1e-6
# Where so few calls wait, their whole curve is read off a few points.
_FEW_WAIT = 0.03
_COARSE_GRID = np.concatenate([_GRID[:300:8], _GRID[300::40], _GRID[-1:]])


def _place(minutes: Floats) -> tuple[Ints, Floats]:
    """The grid node at or below each time, and how far it lies towards the next."""
    minutes = np.minimum(np.maximum(minutes, 0.0, dtype=np.float32), np.float32(_GRID[-2]))
    below = (np.log(1 + minutes / _SCALE_MINUTES) / _LOG_STEP).astype(np.intp)
    return below, (minutes - _NODES.take(below)) / _WIDTHS.take(below)


def _read(table: Floats, rows: Ints, place: tuple[Ints, Floats]) -> Floats:
    below, beyond = place
    cells = rows * table.shape[1] + below
    lower = table.take(cells)
    return lower + beyond * (table.take(cells + 1) - lower)


def moments_of_sum(one: Floats, other: Floats) -> Floats:
    """Of two independent times. The first axis is the moments: zeroth, first and second."""
    return np.array(
        [
            one[0] * other[0],
            one[1] * other[0] + one[0] * other[1],
            one[2] * other[0] + 2 * one[1] * other[1] + one[0] * other[2],
        ]
    )


class QueuedResponse:
    def __init__(self, trips: Trips, travel: Travel, from_queue: Floats, waits: Waits) -> None:
        self._trips, self._travel, self._from_queue = trips, travel, from_queue
        self._classes, self._over_within = waits.classes, waits.over_within
        self._joint: dict[int, Floats] = {}
        self._curves: dict[int, Floats] = {}

    def __getstate__(self) -> dict[str, Any]:
        """The waits go as their table, since their function holds the whole solved chain."""
        return {**vars(self), "_wait_over": self._wait_over, "_over_within": None}

    def within_by_atom(self, call_type: int, limits_minutes: Floats) -> Floats:
        """By atom: the chance that a call waits and is still within equally likely limits."""
        classes = np.arange(len(self._wait_over))[:, None]
        left = _place(limits_minutes[:, None, None] - self._driven(call_type))
        in_time = _read(self._wait_over, classes, left).mean(axis=0)
        if self._travel.spread:
            in_time = in_time @ self._scatter(call_type).T
        by_trip = _read(in_time, self._classes[call_type], self._scene_places)
        scenes, _ = self._trips.last_scenes
        return np.einsum("ga,ag->a", scenes @ by_trip, self._takers(call_type))

    def rate_within(self, call_type: int, limits_minutes: Floats) -> Floats:
        """By limit: the calls per hour that wait and are still reached within it."""
        if self._from_queue[call_type].sum(axis=1).max() > _FEW_WAIT:
            return self._rate_within(call_type, limits_minutes)
        if call_type not in self._curves:
            self._curves[call_type] = self._rate_within(call_type, _COARSE_GRID)
        return np.interp(limits_minutes, _COARSE_GRID, self._curves[call_type])

    def moment_rates(self, call_type: int) -> Floats:
        """Over an hour's calls that wait: the sums of wait plus travel to the powers 0, 1 and 2."""
        minutes, factor = self._travel.scene_minutes, self._trips.travel_factors[call_type]
        scatter = self._trips.system.call_types[call_type].scatter
        squares = self._travel.mean_square(minutes, scatter)
        rates = self._trips.last_scenes[0].T @ self._takers(call_type).T
        rates *= self._trips.rates[call_type]
        trips = [(rates * each).sum(axis=0) for each in (1, factor * minutes, factor**2 * squares)]
        waiting = 1 - self._wait_over[self._classes[call_type]]
        # Rounding errors in the far tail would count with the square of weeks.
        waiting = np.where(waiting > _LAST_OF_THE_TAIL, waiting, 0.0)
        between = (waiting[:, 1:] + waiting[:, :-1]) / 2
        waits = [np.ones(len(between)), between @ np.diff(_GRID), between @ np.diff(_GRID**2)]
        return moments_of_sum(np.array(trips), np.array(waits)).sum(axis=1)

    def _rate_within(self, call_type: int, limits_minutes: Floats) -> Floats:
        if call_type not in self._joint:
            self._joint[call_type] = self._trip_rates(call_type).T @ self._wait_over
        trips = np.arange(len(self._trip_minutes))[:, None]
        left = _place(limits_minutes - self._driven(call_type)[:, None])
        return _read(self._joint[call_type], trips, left).sum(axis=0)

    def _driven(self, call_type: int) -> Floats:
        return self._trip_minutes * self._trips.travel_factors[call_type]

    def _takers(self, call_type: int) -> Floats:
        """atoms × rows of last scenes: the chance that the call waits for such a unit."""
        scenes, unit_rows = self._trips.last_scenes
        return self._from_queue[call_type] @ np.eye(len(scenes))[unit_rows]

    def _trip_rates(self, call_type: int) -> Floats:
        """Classes of wait × trip times: calls per hour."""
        scenes, _ = self._trips.last_scenes
        rates = scenes.T @ (self._takers(call_type).T * self._trips.rates[call_type])
        below, beyond = self._scene_places
        shape = (len(self._wait_over), len(self._trip_minutes))
        cells = (self._classes[call_type] * shape[1] + below).ravel()
        size = shape[0] * shape[1]
        upper = np.bincount(cells, (rates * beyond).ravel(), size)
        table = (np.bincount(cells, rates.ravel(), size) - upper + np.roll(upper, 1)).reshape(shape)
        return table @ self._scatter(call_type) if self._travel.spread else table

    @cached_property
    def _wait_over(self) -> Floats:
        table = np.array(self._over_within(_GRID), dtype=float)
        table[:, 0] = 0.0
        return table

    @cached_property
    def _scene_places(self) -> tuple[Ints, Floats]:
        return _place(self._travel.scene_minutes)

    @cached_property
    def _trip_minutes(self) -> Floats:
        longest = self._travel.scene_minutes.max() * np.exp(_TAIL_DEVIATIONS * self._travel.spread)
        return _GRID[: int(_place(np.array([min(longest, _GRID[-1])]))[0][0]) + 2]

    def _scatter(self, call_type: int) -> Floats:
        scatter, size = self._trips.system.call_types[call_type].scatter, len(self._trip_minutes)
        # Rounded up, so that hours with slightly slower roads share a table.
        nodes = size + -size % 32
        below = _chances_below(self._travel.spread, scatter, nodes)[:size, : size - 1]
        return np.diff(below, axis=1, prepend=0.0, append=1.0)


@lru_cache(maxsize=64)
def _chances_below(spread: float, scatter: Scatter | None, nodes: int) -> Floats:
    """Mean trip time × the edges between the nodes of the grid."""
    travel = Travel(np.empty(0), np.empty(0), spread=spread)
    grid = _GRID[:nodes]
    return travel.chance_within(grid[:, None], (grid[:-1] + grid[1:]) / 2, scatter)
