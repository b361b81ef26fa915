"""Routes from any place to a study's demand points, or to any other place."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..progress import SILENT, Progress
from ..stored import stored
from .network import Network, Places, StraightLines
from .routes import minutes_by_class, minutes_in_batches
from .segments import lengths

_REMEMBERED_ENTRIES = 10_000_000
_STRAIGHT_BATCH_ENTRIES = 1_000_000


@stored("router")
@dataclass(frozen=True, eq=False)
class Router:
    """Places are n × 2 arrays in the study's CRS. Times are road minutes, before any factor."""

    network: Network | StraightLines
    points_xy: Floats  # in the order of the study's demand points

    @property
    def class_names(self) -> tuple[str, ...]:
        return self.network.class_names if isinstance(self.network, Network) else ()

    def minutes_to_points(self, xy: Floats) -> Floats:
        """Places × demand points: road minutes, as the build gives them for a site there."""
        return self._remembering(xy, is_outward=True)

    def minutes_from_points(self, xy: Floats) -> Floats:
        """Places × demand points: road minutes the other way, from each point to the place."""
        return self._remembering(xy, is_outward=False)

    def _remembering(self, xy: Floats, is_outward: bool) -> Floats:
        places = [(x, y, is_outward) for x, y in _pairs(xy).tolist()]
        # Workers share a router, so the rows in use are held apart from those remembered.
        rows = {place: self._remembered.get(place) for place in places}
        new = [place for place, row in rows.items() if row is None]
        if new:
            route = self.minutes_between if is_outward else self.minutes_towards
            found = dict(zip(new, route(np.array(new)[:, :2])))
            rows.update(found)
            if len(self._remembered) * len(self.points_xy) > _REMEMBERED_ENTRIES:
                self._remembered.clear()
            self._remembered.update(found)
        minutes = np.array([rows[place] for place in places], dtype=np.float32)
        return minutes.reshape(len(places), len(self.points_xy))

    def minutes_between(
        self, from_xy: Floats, to_xy: Floats | None = None, progress: Progress = SILENT
    ) -> Floats:
        """Origins × destinations (by default the demand points), in single precision."""
        count = len(self.points_xy if to_xy is None else _pairs(to_xy))
        minutes = np.empty((len(_pairs(from_xy)), count), dtype=np.float32)
        for rows, batch in self.batches(from_xy, to_xy, progress):
            minutes[rows] = batch
        return minutes

    def minutes_towards(
        self, to_xy: Floats, from_xy: Floats | None = None, progress: Progress = SILENT
    ) -> Floats:
        """Destinations × origins (by default the demand points), with a search for each row."""
        network = self.network
        if not isinstance(network, Network) or network.two_way.all():
            return self.minutes_between(to_xy, from_xy, progress)
        origins = self._points if from_xy is None else network.snap(from_xy)
        ends, starts = (replace(p, along=1 - p.along) for p in (network.snap(to_xy), origins))
        turned = replace(network, ends=network.ends[:, ::-1])
        rows = [np.empty((0, len(starts)))]
        for batch in minutes_in_batches(turned, ends, starts, progress):
            progress.check()
            rows.append(batch)
        return np.vstack(rows).astype(np.float32)

    def batches(
        self, from_xy: Floats, to_xy: Floats | None = None, progress: Progress = SILENT
    ) -> Iterator[tuple[slice, Floats]]:
        """As `minutes_between`, a few rows at a time."""
        origins, network = _pairs(from_xy), self.network
        if isinstance(network, Network):
            targets = self._points if to_xy is None else network.snap(to_xy)
            batches = minutes_in_batches(network, network.snap(origins), targets, progress)
        else:
            ends = self.points_xy if to_xy is None else _pairs(to_xy)
            parts = np.array_split(origins, 1 + len(origins) * len(ends) // _STRAIGHT_BATCH_ENTRIES)
            batches = (network.minutes(lengths(part[:, None] - ends)) for part in parts)
        done = 0
        for batch in batches:
            yield slice(done, done + len(batch)), batch
            done += len(batch)
            progress.update(done / max(len(origins), 1))

    def trip_minutes_by_class(
        self, from_xy: Floats, to_xy: Floats, progress: Progress = SILENT
    ) -> Floats:
        """Trips × (classes + 1), for trips from each origin to the destination in its row.

        The last column is the time off road. A row adds up to the time of its trip.
        """
        origins, targets, network = _pairs(from_xy), _pairs(to_xy), self.network
        if not isinstance(network, Network):
            return network.minutes(lengths(targets - origins))[:, None]
        distinct, origin = np.unique(origins[:, 0] + 1j * origins[:, 1], return_inverse=True)
        starts = network.snap(np.column_stack([distinct.real, distinct.imag]))
        ends = network.snap(targets)
        split = np.empty((len(targets), len(self.class_names) + 1))
        for at in range(len(starts)):
            progress.update(at / len(starts))
            trips = np.flatnonzero(origin == at)
            split[trips] = minutes_by_class(network, starts[at : at + 1], ends[trips])
        return split

    def with_class_factors(self, factors: Sequence[float] | Floats) -> Router:
        """With times multiplied by a positive factor for each column of `trip_minutes_by_class`."""
        scale, network = np.asarray(factors, dtype=float), self.network
        if scale.shape != (len(self.class_names) + 1,) or not (scale > 0).all():
            raise ValueError("one positive factor is needed for each class, and one for off road")
        if not isinstance(network, Network):
            return replace(self, network=replace(network, speed_kmh=network.speed_kmh / scale[0]))
        scaled = replace(
            network,
            speed_kmh=network.speed_kmh / scale[network.road_class],
            off_road_kmh=network.off_road_kmh / scale[-1],
        )
        return replace(self, network=scaled)

    def metres_to_road(self, xy: Floats) -> Floats:
        """From each place to the nearest usable road; zero where travel is in straight lines."""
        if isinstance(self.network, Network):
            return self.network.snap(xy).off_road_metres
        return np.zeros(len(_pairs(xy)))

    @cached_property
    def _points(self) -> Places:
        if not isinstance(self.network, Network):
            raise TypeError("straight-line travel has no roads to snap to")
        return self.network.snap(self.points_xy)

    @cached_property
    def _remembered(self) -> dict[tuple[float, float, bool], Floats]:
        return {}


def _pairs(xy: Floats) -> Floats:
    return np.asarray(xy, dtype=float).reshape(-1, 2)
