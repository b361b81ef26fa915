"""Fastest routes between places on a network."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..arrays import Bools, Floats
from ..progress import Progress
from .contraction import contract, whole_graph
from .network import Network, Places, minutes_at
from .segments import SAME_PLACE_METRES, lengths

# scipy holds Python's lock during a search, so a batch must be short for a cancel to be heard.
_BATCH_ENTRIES = 1_000_000
_ORIGINS_WORTH_SHORTCUTS = 200


def minutes_in_batches(
    network: Network, origins: Places, targets: Places, progress: Progress
) -> Iterator[Floats]:
    """The rows of the matrix origins × targets, a few at a time."""
    origin_ends, target_ends = network.ends[origins.edge], network.ends[targets.edge]
    leaving = network.minutes_to_ends(origins, leaving=True)
    arriving = network.minutes_to_ends(targets, leaving=False)
    hierarchy = whole_graph(network.arcs)
    if len(origins) >= _ORIGINS_WORTH_SHORTCUTS:
        hierarchy = contract(network.arcs, origin_ends, target_ends, progress)
    core = hierarchy.core
    graph = core.with_origins(np.searchsorted(hierarchy.core_nodes, origin_ends), leaving)
    step = max(1, _BATCH_ENTRIES // max(graph.shape[0], len(targets), network.arcs.nodes // 4))
    for start in range(0, len(origins), step):
        rows = np.arange(start, min(start + step, len(origins)))
        to_nodes = hierarchy.to_nodes(dijkstra(graph, indices=core.nodes + rows)[:, : core.nodes])
        minutes = np.minimum(
            *(to_nodes[target_ends[:, side]] + arriving[:, side, None] for side in (0, 1))
        ).T
        row, column = np.nonzero(origins.edge[rows, None] == targets.edge)
        along_edge = _along_edge(network, origins[rows[row]], targets[column])
        minutes[row, column] = np.minimum(minutes[row, column], along_edge)
        metres, is_direct = _off_road(origins[rows[:, None]], targets)
        minutes[is_direct] = 0.0
        yield minutes + minutes_at(metres, network.off_road_kmh)


def minutes_by_class(network: Network, origin: Places, targets: Places) -> Floats:
    """Targets × (classes + 1): the route from one origin by road class, then its time off road."""
    arcs, trips = network.arcs, np.arange(len(targets))
    leaving = network.minutes_to_ends(origin, leaving=True)
    graph = arcs.with_origins(network.ends[origin.edge], leaving)
    to_nodes, previous = dijkstra(graph, indices=arcs.nodes, return_predecessors=True)
    ends, arriving = network.ends[targets.edge], network.minutes_to_ends(targets, leaving=False)
    side = (to_nodes[ends] + arriving).argmin(axis=1)
    node, last_leg = ends[trips, side], arriving[trips, side]
    along_edge = np.where(
        targets.edge == origin.edge, _along_edge(network, origin, targets), np.inf
    )
    stays = along_edge <= to_nodes[node] + last_leg
    split = np.zeros((len(targets), len(network.class_names) + 1))
    split[trips, network.road_class[targets.edge]] = np.where(stays, along_edge, last_leg)
    trips, node = trips[~stays], node[~stays]
    while len(trips):  # all routes are walked back together, an edge at a time
        is_first = previous[node] == arcs.nodes
        split[trips[is_first], network.road_class[origin.edge]] += to_nodes[node[is_first]]
        trips, node = trips[~is_first], node[~is_first]
        if len(trips):
            edge = network.edge_of_arc[arcs.find(previous[node], node)]
            split[trips, network.road_class[edge]] += network.minutes[edge]
            node = previous[node]
    metres, is_direct = _off_road(origin, targets)
    split[is_direct] = 0.0
    split[:, -1] = minutes_at(metres, network.off_road_kmh)
    return split


def _along_edge(network: Network, origins: Places, targets: Places) -> Floats:
    """Between places on one edge without leaving it; infinite against a one-way street."""
    ahead = targets.along - origins.along
    is_allowed = network.two_way[targets.edge] | (
        ahead * network.metres[targets.edge] >= -SAME_PLACE_METRES
    )
    return np.where(is_allowed, np.abs(ahead) * network.minutes[targets.edge], np.inf)


def _off_road(origins: Places, targets: Places) -> tuple[Floats, Bools]:
    """Metres off road, and whether a trip skips the roads since they are farther than its end."""
    to_roads = origins.off_road_metres + targets.off_road_metres
    direct = lengths(origins.xy - targets.xy)
    is_direct = direct < to_roads - SAME_PLACE_METRES
    return np.where(is_direct, direct, to_roads), is_direct
