"""A road network, and places on it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio
from ..stored import stored
from .graph import Arcs
from .segment_index import SegmentIndex
from .segments import SAME_PLACE_METRES, lengths


def minutes_at(metres: Floats, speed_kmh: Floats | float) -> Floats:
    return metres * (0.06 / speed_kmh)


def _on_grid(minutes: Floats) -> Floats:
    """Such times add up without rounding, so the order in which a search adds them is moot."""
    return np.round(minutes * 2.0**32) / 2.0**32


@dataclass(frozen=True, eq=False)
class Places:
    """Points, each with the nearest place on a road."""

    xy: Floats
    edge: Ints
    along: Floats  # the share of the edge that lies before the place
    road_xy: Floats
    off_road_metres: Floats

    def __len__(self) -> int:
        return len(self.xy)

    def __getitem__(self, which: Ints | slice) -> Places:
        return Places(*(values[which] for values in vars(self).values()))


@stored("road_network")
@dataclass(frozen=True, eq=False)
class Network:
    """Edges between junctions, each with one speed and class. Every edge can reach every other."""

    ends: Ints  # edges × 2 junctions; a one-way edge is driven from the first to the second
    two_way: Bools
    in_tunnel: Bools
    speed_kmh: Floats
    road_class: Ints
    class_names: tuple[str, ...]
    shape_xy: Floats  # the vertices of all edges, one edge after another
    shape_sizes: Ints
    off_road_kmh: float  # between a point and its road

    @cached_property
    def metres(self) -> Floats:
        stops = np.cumsum(self.shape_sizes)
        return self._mileposts[stops - 1] - self._mileposts[stops - self.shape_sizes]

    @cached_property
    def minutes(self) -> Floats:
        return _on_grid(minutes_at(self.metres, self.speed_kmh))

    @cached_property
    def arcs(self) -> Arcs:
        """The fastest edge from each junction to each of its neighbours."""
        edge, tail, head = self._directed()
        return Arcs.fastest(int(self.ends.max()) + 1, tail, head, self.minutes[edge])

    @cached_property
    def edge_of_arc(self) -> Ints:
        edge, tail, head = self._directed()
        arc = self.arcs.find(tail, head)
        is_fastest = (arc >= 0) & (self.arcs.minutes[arc] == self.minutes[edge])
        found = np.zeros(len(self.arcs.tail), dtype=int)
        found[arc[is_fastest]] = edge[is_fastest]
        return found

    @property
    def junctions_xy(self) -> Floats:
        stops, xy = np.cumsum(self.shape_sizes), np.zeros((self.arcs.nodes, 2))
        xy[self.ends] = self.shape_xy[np.column_stack([stops - self.shape_sizes, stops - 1])]
        return xy[np.unique(self.ends)]

    def snap(self, xy: Floats) -> Places:
        """The nearest place on an edge that is not in a tunnel."""
        xy = np.asarray(xy, dtype=float).reshape(-1, 2)
        index, vertices, edges = self._surface
        segment = index.nearest(xy)
        along, off_road_metres = index.project(xy, segment)
        vertex, edge, posts = vertices[segment], edges[segment], self._mileposts
        first_vertex = (np.cumsum(self.shape_sizes) - self.shape_sizes)[edge]
        metres = posts[vertex] - posts[first_vertex] + along * (posts[vertex + 1] - posts[vertex])
        share = ratio(metres, self.metres[edge], 0.0)
        share[metres < SAME_PLACE_METRES] = 0.0
        share[metres > self.metres[edge] - SAME_PLACE_METRES] = 1.0
        return Places(xy, edge, share, index.at(segment, along), off_road_metres)

    def minutes_to_ends(self, places: Places, *, leaving: bool) -> Floats:
        """Places × 2: between each and the ends of its edge; infinite against a one-way street."""
        shares = np.column_stack([places.along, 1 - places.along])
        minutes = _on_grid(shares * self.minutes[places.edge, None])
        against = 0 if leaving else 1
        minutes[~self.two_way[places.edge] & (shares[:, against] > 0), against] = np.inf
        return minutes

    def _directed(self) -> tuple[Ints, Ints, Ints]:
        """Each way that an edge may be driven: the edge, from where and to where."""
        tail, head = np.vstack([self.ends, self.ends[self.two_way, ::-1]]).T
        return np.append(np.arange(len(self.ends)), np.flatnonzero(self.two_way)), tail, head

    @cached_property
    def _mileposts(self) -> Floats:
        steps = lengths(np.diff(self.shape_xy, axis=0))
        steps[np.cumsum(self.shape_sizes)[:-1] - 1] = 0
        return np.append(0, np.cumsum(steps))

    @cached_property
    def _surface(self) -> tuple[SegmentIndex, Ints, Ints]:
        """The segments that points may snap to, with the first vertex and the edge of each."""
        edge = np.repeat(np.arange(len(self.ends)), self.shape_sizes)
        is_open = ~self.in_tunnel | self.in_tunnel.all()
        vertex = np.flatnonzero((edge[1:] == edge[:-1]) & is_open[edge[1:]])
        return SegmentIndex(self.shape_xy[vertex], self.shape_xy[vertex + 1]), vertex, edge[vertex]


@stored("straight_lines")
@dataclass(frozen=True)
class StraightLines:
    """Stands in for a network: a trip is `detour_factor` times as long as the crow flies."""

    speed_kmh: float
    detour_factor: float

    def minutes(self, metres: Floats) -> Floats:
        return minutes_at(metres * self.detour_factor, self.speed_kmh)
