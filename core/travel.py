"""Travel times from sites, and from the scenes of earlier calls, to atoms."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np
from scipy.special import ndtr

from .arrays import Floats, Ints, sums_by
from .scatter import Scatter
from .stored import NOT_STORED, stored

# A time that equals the standard is within it, also after rounding to single precision.
TIME_TOLERANCE = 1e-5
_BATCH_ENTRIES = 2_000_000
_LOG_STEP = 0.01
_TABLE_MINUTES = 0.01 * np.exp(_LOG_STEP * np.arange(1300))  # up to three days


def accelerated(road_minutes: Floats, ramp_minutes: float) -> Floats:
    """Kolesar, Walker and Hausner's curve: a trip shorter than the ramp never gets up to speed."""
    if ramp_minutes == 0:
        return road_minutes
    short = np.clip(road_minutes, 0, ramp_minutes)
    return 2 * np.sqrt(ramp_minutes * short) + (road_minutes - short)


class Deadline(NamedTuple):
    """What decides whether a call type's trip is in time: the last arguments of `Travel.reach`."""

    limits: tuple[float, ...]  # equally likely, and before the type's travel factor
    scatter: Scatter | None


@stored("demand_points")
@dataclass(frozen=True, eq=False)
class DemandPoints:
    """The places where each atom's calls arise. Sorted by atom; every atom has at least one."""

    atom: Ints
    share: Floats  # of its atom's calls
    road_minutes: Floats  # sites × points, single precision

    @cached_property
    def starts(self) -> Ints:
        return np.flatnonzero(np.diff(self.atom, prepend=-1))

    def atom_means(self, values: Floats) -> Floats:
        """Values by point (the last axis), averaged over each atom's calls."""
        return np.add.reduceat(values * self.share, self.starts, axis=-1)


@stored("travel")
@dataclass(frozen=True, eq=False)
class Travel:
    """A trip takes `fixed_minutes + factor × accelerated(road minutes)` on average.

    Around that mean it is lognormal, `spread` being the standard deviation of its logarithm,
    unless a call type's `scatter` gives another shape. Its `travel_factor` multiplies the trip.
    Without `points`, all of an atom's calls are at the mean distance.
    """

    road_minutes: Floats  # sites × atoms, the mean over the atom's calls
    road_scene_minutes: Floats  # atoms × atoms, from a call in one to a call in the other
    points: DemandPoints | None = None
    factor: float = 1.0
    fixed_minutes: float = 0.0
    spread: float = 0.0
    ramp_minutes: float = 0.0
    # By atom: a nearby one that stands for it as a unit's last scene, which saves the models time.
    scene_origin: Ints | None = field(default=None, metadata=NOT_STORED)

    @cached_property
    def minutes(self) -> Floats:
        return self.driven(self.road_minutes)

    @cached_property
    def scene_minutes(self) -> Floats:
        """Last scenes × atoms."""
        origins = slice(None) if self.scene_origin is None else np.unique(self.scene_origin)
        return self.driven(self.road_scene_minutes[origins])

    def by_last_scene(self, amounts: Floats) -> Floats:
        """Amounts by atom (the last axis), summed to the rows of `scene_minutes`."""
        if self.scene_origin is None:
            return amounts
        scene = np.unique(self.scene_origin, return_inverse=True)[1]
        return np.array([sums_by(scene, row) for row in amounts])

    def driven(self, road_minutes: Floats) -> Floats:
        """Mean trip times for these times on the road network."""
        minutes = accelerated(np.asarray(road_minutes, dtype=float), self.ramp_minutes)
        if self.factor == 1 and self.fixed_minutes == 0:
            return minutes
        return self.fixed_minutes + self.factor * minutes

    def driven_like(self, other: Travel) -> Travel:
        """These road times, with the other's way from a road time to a trip."""
        names = ("factor", "fixed_minutes", "spread", "ramp_minutes")
        return replace(self, **{name: getattr(other, name) for name in names})

    def chance_within(
        self, mean_minutes: Floats, limit_minutes: float | Floats, scatter: Scatter | None = None
    ) -> Floats:
        """The chance that trips with these mean times take no longer than the limit."""
        if self.spread == 0:
            return (mean_minutes <= limit_minutes + TIME_TOLERANCE).astype(float)
        log_limit = np.log(np.maximum(limit_minutes + TIME_TOLERANCE, 1e-300))
        log_ratio = log_limit - np.log(np.maximum(mean_minutes, 1e-100))
        if scatter is not None:
            return scatter.chance_within(mean_minutes, log_ratio, self.spread)
        return ndtr(log_ratio / self.spread + self.spread / 2)

    def mean_square(self, mean_minutes: Floats, scatter: Scatter | None = None) -> Floats:
        """Of trips with these mean times."""
        if scatter is None or self.spread == 0:
            return mean_minutes**2 * np.exp(self.spread**2)
        return mean_minutes**2 * scatter.relative_square(mean_minutes, self.spread)

    def reach(self, sites: Ints, limit_minutes: Any, scatter: Scatter | None = None) -> Floats:
        """sites × atoms: the share of the atom's calls that the site reaches in time.

        Several limits are taken as equally likely.
        """
        limits = np.sort(np.ravel(limit_minutes))
        if self.points is None:
            return self._mean_chance_within(self.minutes[sites], limits, scatter)
        shares = np.empty((len(sites), self.road_minutes.shape[1]))
        step = max(1, _BATCH_ENTRIES // len(self.points.atom))
        for start in range(0, len(sites), step):
            minutes = self.driven(self.points.road_minutes[sites[start : start + step]])
            in_time = self._mean_chance_within(minutes, limits, scatter)
            shares[start : start + step] = self.points.atom_means(in_time)
        return np.minimum(shares, 1.0)

    def _mean_chance_within(
        self, mean_minutes: Floats, rising_limits: Floats, scatter: Scatter | None
    ) -> Floats:
        if len(rising_limits) == 1 and scatter is None:
            return self.chance_within(mean_minutes, rising_limits[0])
        if self.spread == 0:
            missed = np.searchsorted(rising_limits + TIME_TOLERANCE, mean_minutes)
            return 1 - missed / len(rising_limits)
        # Read from a table, so that the work hardly grows with the number of limits.
        table = _chance_table(self.spread, tuple(rising_limits.tolist()), scatter)
        steps = np.log(np.maximum(mean_minutes, _TABLE_MINUTES[0]) / _TABLE_MINUTES[0]) / _LOG_STEP
        below = np.minimum(steps, len(table) - 2).astype(np.intp)
        return table[below] + np.minimum(steps - below, 1.0) * np.diff(table)[below]

    def from_sites(self, sites: Ints) -> Travel:
        """The same times for these sites only, in this order."""
        points = self.points and replace(self.points, road_minutes=self.points.road_minutes[sites])
        return replace(self, road_minutes=self.road_minutes[sites], points=points)

    def with_more_sites(self, point_road_minutes: Floats) -> Travel:
        """Appends sites, given their times to every demand point."""
        if self.points is None:
            raise ValueError("travel without demand points cannot take new sites")
        added = point_road_minutes.astype(np.float32)
        points = replace(self.points, road_minutes=np.vstack([self.points.road_minutes, added]))
        means = np.vstack([self.road_minutes, points.atom_means(added)])
        return replace(self, road_minutes=means, points=points)


@lru_cache(maxsize=256)
def _chance_table(spread: float, limits: tuple[float, ...], scatter: Scatter | None) -> Floats:
    travel = Travel(np.empty(0), np.empty(0), spread=spread)
    return travel.chance_within(_TABLE_MINUTES[:, None], np.array(limits), scatter).mean(axis=1)
