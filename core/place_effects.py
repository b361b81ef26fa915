"""What a log shows of trips to each place, beyond the road times from the sites."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Floats
from .stored import stored
from .travel import Travel

_FACTOR_LIMITS = (0.5, 2.0)


@stored("area_effect")
@dataclass(frozen=True)
class AreaEffect:
    """A smooth factor over the map: its logarithm is a sum of bells on a square grid."""

    corner_xy: tuple[float, float]
    step_metres: float
    weights: tuple[tuple[float, ...], ...]  # columns × rows of the grid

    def bells(self, xy: Floats) -> tuple[Floats, Floats]:
        """Places × columns and places × rows, whose products are the bells' heights."""
        steps = (xy - self.corner_xy) / self.step_metres
        east, north = (
            np.exp(-((steps[:, [axis]] - np.arange(count)) ** 2) / 2)
            for axis, count in enumerate(np.shape(self.weights))
        )
        return east, north

    def factors(self, xy: Floats) -> Floats:
        east, north = self.bells(xy)
        return np.clip(
            np.exp(((east @ np.array(self.weights)) * north).sum(axis=1)), *_FACTOR_LIMITS
        )


@stored("place_effects")
@dataclass(frozen=True)
class PlaceEffects:
    """For trips from a site. Neither changes which unit is the nearest."""

    extra_minutes: float = 0.0  # on the road: units are often not at their sites
    area: AreaEffect | None = None

    def road_minutes(self, minutes: Floats, xy: Floats | None) -> Floats:
        """The last axis is the places `xy`."""
        factors = np.ones(1) if self.area is None or xy is None else self.area.factors(xy)
        return (minutes + minutes.dtype.type(self.extra_minutes)) * factors.astype(minutes.dtype)

    def applied_to(self, travel: Travel, points_xy: Floats | None) -> Travel:
        if travel.points is None:
            return replace(travel, road_minutes=self.road_minutes(travel.road_minutes, None))
        minutes = self.road_minutes(travel.points.road_minutes, points_xy)
        batches = np.array_split(minutes, 1 + minutes.size // 2_000_000)
        return replace(
            travel,
            road_minutes=np.vstack([travel.points.atom_means(batch) for batch in batches]),
            points=replace(travel.points, road_minutes=minutes),
        )
