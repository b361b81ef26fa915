"""The shape of the fastest route between two places, to draw it."""

from __future__ import annotations

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..arrays import Floats
from .network import Network, Places, StraightLines, minutes_at
from .segments import lengths

_DETOUR = 1.5


def way_between(
    network: Network | StraightLines, start: Floats, end: Floats
) -> tuple[Floats, float]:
    """Its vertices, and its minutes on the road."""
    ends = np.array([start, end], dtype=float)
    if not isinstance(network, Network):
        return ends, float(network.minutes(lengths(ends[1:] - ends[:1]))[0])
    places = network.snap(ends)
    parts, minutes = _edges_between(network, places[:1], places[1:])
    return np.vstack([ends[:1], *(_along(network, *part) for part in parts), ends[1:]]), minutes


def part_of(xy: Floats, first: float, last: float) -> Floats:
    """Of a line, between two shares of its length. It is reversed if the last is the smaller."""
    posts = np.append(0, np.cumsum(lengths(np.diff(xy, axis=0))))
    low, high = sorted((first * posts[-1], last * posts[-1]))
    kept = np.r_[low, posts[(posts > low) & (posts < high)], high]
    part = np.column_stack([np.interp(kept, posts, values) for values in xy.T])
    return part if first <= last else part[::-1]


def _edges_between(
    network: Network, origin: Places, target: Places
) -> tuple[list[tuple[int, float, float]], float]:
    """Each edge, with the shares of it at which it is entered and left; and the minutes."""
    first, last, arcs = int(origin.edge[0]), int(target.edge[0]), network.arcs
    leaves, arrives = float(origin.along[0]), float(target.along[0])
    if first == last and (network.two_way[first] or leaves <= arrives):
        return [(first, leaves, arrives)], abs(arrives - leaves) * float(network.minutes[first])
    leaving = network.minutes_to_ends(origin, leaving=True)
    graph = arcs.with_origins(network.ends[origin.edge], leaving)
    arriving = network.minutes_to_ends(target, leaving=False)[0]
    likely = minutes_at(_DETOUR * lengths(target.xy - origin.xy)[0], network.speed_kmh.mean())
    for limit in (likely + 1, np.inf):  # most trips need only a small part of the roads
        to_nodes, previous = dijkstra(
            graph, indices=arcs.nodes, return_predecessors=True, limit=limit
        )
        totals = to_nodes[network.ends[last]] + arriving
        if totals.min() <= limit:
            break
    side = int(totals.argmin())
    nodes = [int(network.ends[last, side])]
    while 0 <= previous[nodes[-1]] < arcs.nodes:
        nodes.append(int(previous[nodes[-1]]))
    route = np.array(nodes[::-1])
    edges = network.edge_of_arc[arcs.find(route[:-1], route[1:])]
    backwards = (network.ends[edges, 0] != route[:-1]).astype(float)
    exit_side = np.where(network.ends[first] == route[0], leaving[0], np.inf).argmin()
    between = zip(edges.tolist(), backwards.tolist(), (1 - backwards).tolist())
    parts = [(first, leaves, float(exit_side)), *between, (last, float(side), arrives)]
    return parts, float(totals[side])


def _along(network: Network, edge: int, first: float, last: float) -> Floats:
    start = int(network.shape_sizes[:edge].sum())
    xy = network.shape_xy[start : start + network.shape_sizes[edge]]
    if abs(last - first) == 1:
        return xy if first < last else xy[::-1]
    return part_of(xy.astype(float), first, last)
