"""Some hundreds of junctions that stand for every place where a unit may be while it drives."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints
from ..cells import zone_centres
from ..progress import Progress
from .network import Network
from .router import Router

_MOST_WAYPOINTS, _FEWEST_WAYPOINTS = 600, 150
_MOST_POINT_TIMES = 10_000_000
_ROUTING_WORK = 60_000_000  # waypoints × junctions
_GRID_STEPS = 80  # across a region that has no roads
_EVEN_WEIGHT = 0.5  # of the roads themselves, against 1 for the places of calls
_MARGIN = 0.1  # of the region's width: a fast road may pass outside it
_NEIGHBOURS = 64
_STEP_COST = 0.4  # of a minute's step, against a minute's detour
_MOST_TABLES = 4

_known: WeakKeyDictionary[Router, Waypoints] = WeakKeyDictionary()


class Ways(NamedTuple):
    """From every place to one end."""

    following: memoryview  # the next place on the way
    passed_at: memoryview  # the road minutes left when a unit is nearer to that one

    def place(self, last: int, minutes_left: float) -> int:
        while minutes_left < self.passed_at[last]:
            last = self.following[last]
        return last


@dataclass(frozen=True, eq=False)
class RouteTable:
    minutes: Floats  # places × places on the road, from the row's to the column's
    _ways: dict[int, Ways] = field(default_factory=dict)

    def towards(self, end: int) -> Ways:
        """Each step is to a place close by that is hardly off the fastest way."""
        if end not in self._ways:
            near, steps = self._neighbours
            left = self.minutes[:, end]
            gained = left[:, None] - left[near]
            cost = np.maximum(steps - gained, 0) + _STEP_COST * steps
            cost[gained <= 0] = np.inf
            best = near[np.arange(len(near)), cost.argmin(axis=1)]
            following = np.where(cost.min(axis=1) < _STEP_COST * left, best, end)
            passed_at = (left + left[following]) / 2
            passed_at[end] = -np.inf
            self._ways[end] = Ways(
                following.astype(np.int16).data, passed_at.astype(np.float32).data
            )
        return self._ways[end]

    @cached_property
    def _neighbours(self) -> tuple[Ints, Floats]:
        count = min(_NEIGHBOURS, len(self.minutes))
        near = np.argpartition(self.minutes, count - 1, axis=1)[:, :count]
        return near, np.take_along_axis(self.minutes, near, axis=1)


@dataclass(frozen=True, eq=False)
class Waypoints:
    xy: Floats
    to_points: Floats  # waypoints × the router's demand points, on the road
    between: Floats
    _tables: dict[bytes, RouteTable] = field(default_factory=dict)

    @cached_property
    def of_point(self) -> Ints:
        """The one that stands for each demand point."""
        return self.to_points.argmin(axis=0)

    def routes_with(self, router: Router, others_xy: Floats, progress: Progress) -> RouteTable:
        """Among the waypoints, and after them these other places."""
        key = others_xy.tobytes()
        table = self._tables.get(key)
        if table is None:
            inward = router.minutes_towards(others_xy, self.xy, progress)
            outward = router.minutes_between(others_xy, np.vstack([self.xy, others_xy]), progress)
            table = RouteTable(np.vstack([np.hstack([self.between, inward.T]), outward]))
            np.fill_diagonal(table.minutes, 0.0)
            if len(self._tables) >= _MOST_TABLES:
                self._tables.clear()
            self._tables[key] = table
        return table


def waypoints_of(router: Router, progress: Progress) -> Waypoints:
    """The same for every scenario of a study, and routed once."""
    if router not in _known:
        xy, points = _chosen(router), len(router.points_xy)
        minutes = router.minutes_between(xy, np.vstack([router.points_xy, xy]), progress)
        _known[router] = Waypoints(xy, minutes[:, :points], minutes[:, points:])
    return _known[router]


def _chosen(router: Router) -> Floats:
    """Closer together where the calls are, but never the place of a call."""
    points, network = router.points_xy, router.network
    low, high = points.min(axis=0), points.max(axis=0)
    margin = max(_MARGIN * float((high - low).max()), 1000.0)
    count = min(_MOST_WAYPOINTS, _MOST_POINT_TIMES // len(points))
    if isinstance(network, Network):
        xy = network.junctions_xy
        count = min(count, _ROUTING_WORK // len(xy))
    else:
        step = (float((high - low).max()) + 2 * margin) / _GRID_STEPS
        axes = (
            step * np.arange((a - margin) // step, (b + margin) / step) for a, b in zip(low, high)
        )
        xy = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
    calls = np.bincount(cKDTree(xy).query(points)[1], minlength=len(xy)) / len(points)
    outside = np.maximum(low - xy, xy - high).max(axis=1)
    kept = (outside <= max(margin, np.sort(outside)[:_MOST_WAYPOINTS][-1])) | (calls > 0)
    xy, weight = xy[kept], calls[kept] + _EVEN_WEIGHT / kept.sum()
    return xy[np.unique(zone_centres(xy - xy.mean(axis=0), weight, max(count, _FEWEST_WAYPOINTS)))]
