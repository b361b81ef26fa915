"""Joins the drawn streets at their crossings, and finds driving times on them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components, dijkstra
from shapely.geometry import LineString

from . import plan
from .shapes import parts, vertices
from .streets import Street

_STUB_METRES = 25


@dataclass(frozen=True, eq=False)
class Network:
    streets: list[Street]
    xy: np.ndarray  # of the nodes
    ends: np.ndarray  # segments × (from node, to node)
    street_of: np.ndarray  # of each segment

    @classmethod
    def of(cls, streets: list[Street]) -> Network:
        lines = [vertices(street.line) for street in streets]
        xy, nodes = np.unique(np.vstack(lines), axis=0, return_inverse=True)
        nodes = nodes.ravel()
        owner = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
        joined = owner[1:] == owner[:-1]
        return cls(streets, xy, np.column_stack([nodes[:-1], nodes[1:]])[joined], owner[1:][joined])

    @property
    def metres(self) -> np.ndarray:
        return np.hypot(*(self.xy[self.ends[:, 0]] - self.xy[self.ends[:, 1]]).T)

    @property
    def classes(self) -> np.ndarray:
        return np.array([street.road_class for street in self.streets])[self.street_of]

    @property
    def minutes(self) -> np.ndarray:
        return 0.06 * self.metres / [plan.SPEEDS_KMH[name] for name in self.classes]

    @property
    def one_way(self) -> np.ndarray:
        return np.array([street.one_way for street in self.streets])[self.street_of]

    def graph(self) -> csr_matrix:
        minutes, two_way = self.minutes, ~self.one_way
        arcs = np.vstack([self.ends, self.ends[two_way, ::-1]]).astype(np.int32)
        # A sparse matrix would add up parallel arcs.
        arcs, first = np.unique(arcs, axis=0, return_index=True)
        weights = np.r_[minutes, minutes[two_way]][first]
        return csr_matrix((weights, tuple(arcs.T)), shape=(len(self.xy),) * 2)

    def minutes_from(self, nodes: list[int]) -> np.ndarray:
        return dijkstra(self.graph(), indices=nodes)

    def minutes_to(self, nodes: list[int]) -> np.ndarray:
        return dijkstra(self.graph().T, indices=nodes)

    def nearest_main_node(self, xy: np.ndarray) -> int:
        """Public buildings stand on two-way through streets."""
        nodes = np.unique(self.ends[np.isin(self.classes, ["avenue", "collector", "country"])])
        return int(nodes[np.hypot(*(self.xy[nodes] - xy).T).argmin()])


def join_streets(streets: list[Street]) -> Network:
    """Every crossing becomes a shared vertex; stubs and whatever is cut off are removed."""
    network = Network.of(_with_crossings(streets))
    _, component = connected_components(network.graph(), connection="strong")
    reachable = (component == np.bincount(component).argmax())[network.ends].all(axis=1)
    dead_end = (np.bincount(network.ends.ravel()) == 1)[network.ends].any(axis=1)
    kept = reachable & ~(dead_end & (network.metres < _STUB_METRES))
    return Network.of(_rebuilt(network, np.flatnonzero(kept)))


def _with_crossings(streets: list[Street]) -> list[Street]:
    lines = [street.line for street in streets]
    stops = []
    for line in lines:
        points = vertices(line)
        reached = np.r_[0, np.hypot(*np.diff(points, axis=0).T).cumsum()]
        stops.append(list(zip(reached, *points.T)))
    boxes = np.array([line.bounds for line in lines])
    below = (boxes[:, None, :2] <= boxes[:, 2:]).all(axis=2)
    for a, b in np.argwhere(np.triu(below & below.T, 1)):
        if lines[a].intersects(lines[b]):
            for point in parts(lines[a].intersection(lines[b]), "Point"):
                for at in (a, b):
                    stops[at].append((lines[at].project(point), *point.coords[0]))
    return [replace(street, line=_line_through(found)) for street, found in zip(streets, stops)]


def _line_through(stops: list[tuple[float, ...]]) -> LineString:
    points = np.array(sorted(stops))[:, 1:].round()
    return LineString(points[np.r_[True, np.diff(points, axis=0).any(axis=1)]])


def _rebuilt(network: Network, segments: np.ndarray) -> list[Street]:
    breaks = (np.diff(segments) > 1) | (np.diff(network.street_of[segments]) != 0)
    return [
        replace(
            network.streets[network.street_of[run[0]]],
            line=LineString(network.xy[np.r_[network.ends[run, 0], network.ends[run[-1], 1]]]),
        )
        for run in np.split(segments, np.flatnonzero(breaks) + 1)
    ]
