"""Makes many searches quick by replacing most junctions with shortcuts between the rest.

A search then covers only the small core that is left, and the times to the other junctions
follow from it in a few array operations. The times are those of the whole graph, exactly.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import Progress
from .graph import Arcs
from .segments import ranges

_MOST_ROUNDS = 24
_MOST_ARCS_PER_NODE = 14  # a denser core costs more to make than it saves
_LEAST_SHARE_REMOVED = 0.03
_BATCH_ARCS = 100_000


@dataclass(frozen=True, eq=False)
class Hierarchy:
    core: Arcs
    core_nodes: Ints  # their numbers in the whole graph, in order
    descents: tuple[Arcs, ...]  # the arcs into the nodes removed in each round, reversed

    def to_nodes(self, to_core: Floats) -> Floats:
        """Nodes × origins, from origins × core nodes. Only the wanted nodes' rows are filled."""
        if not self.descents:
            return to_core.T
        minutes = np.empty((self.descents[0].nodes, len(to_core)))
        minutes[self.core_nodes] = to_core.T
        for arcs in reversed(self.descents):
            starts = np.flatnonzero(np.diff(arcs.tail, prepend=-1))
            through = minutes[arcs.head] + arcs.minutes[:, None]
            minutes[arcs.tail[starts]] = np.minimum.reduceat(through, starts)
        return minutes


def whole_graph(arcs: Arcs) -> Hierarchy:
    return Hierarchy(arcs, np.arange(arcs.nodes), ())


def contract(arcs: Arcs, origins: Ints, wanted: Ints, progress: Progress) -> Hierarchy:
    """For searches from the nodes `origins`, which stay in the core, to the nodes `wanted`."""
    rng = np.random.default_rng(0)
    descents: list[Arcs] = []
    in_core, may_go = np.ones((2, arcs.nodes), dtype=bool)
    may_go[origins] = False
    while len(descents) < _MOST_ROUNDS and len(arcs.tail) < _MOST_ARCS_PER_NODE * in_core.sum():
        progress.check()
        removed = _apart_and_cheap(arcs, in_core & may_go, rng)
        if removed.sum() < _LEAST_SHARE_REMOVED * in_core.sum():
            break
        into = arcs.only(removed[arcs.head])
        descents.append(Arcs.fastest(arcs.nodes, into.head, into.tail, into.minutes))
        arcs = _without_detours(_bypassed(arcs, removed))
        in_core &= ~removed
    number = np.cumsum(in_core) - 1
    core = Arcs(int(in_core.sum()), number[arcs.tail], number[arcs.head], arcs.minutes)
    return Hierarchy(core, np.flatnonzero(in_core), _leading_to(wanted, descents, len(in_core)))


def _apart_and_cheap(arcs: Arcs, may_go: Bools, rng: np.random.Generator) -> Bools:
    """Nodes that need few shortcuts, no two of them neighbours."""
    entering, leaving = np.bincount(arcs.head, minlength=arcs.nodes), np.diff(arcs.starts)
    cost = entering * leaving - entering - leaving + rng.random(arcs.nodes)
    chosen = np.zeros(arcs.nodes, dtype=bool)
    if not may_go.any():
        return chosen
    is_free = may_go & (cost <= np.quantile(cost[may_go], 0.7))
    dearer = np.where(cost[arcs.tail] > cost[arcs.head], arcs.tail, arcs.head)
    for _ in range(3):
        wins = is_free.copy()
        wins[dearer[is_free[arcs.tail] & is_free[arcs.head]]] = False
        chosen |= wins
        is_free &= ~wins
        is_free[arcs.head[wins[arcs.tail]]] = is_free[arcs.tail[wins[arcs.head]]] = False
    return chosen


def _bypassed(arcs: Arcs, removed: Bools) -> Arcs:
    first, second = _continuations(arcs, np.flatnonzero(removed[arcs.head]))
    kept = arcs.only(~removed[arcs.tail] & ~removed[arcs.head])
    return Arcs.fastest(
        arcs.nodes,
        np.append(kept.tail, arcs.tail[first]),
        np.append(kept.head, arcs.head[second]),
        np.append(kept.minutes, arcs.minutes[first] + arcs.minutes[second]),
    )


def _without_detours(arcs: Arcs) -> Arcs:
    """Drops arcs that are slower than two others in a row."""
    is_needed = np.ones(len(arcs.tail), dtype=bool)
    if len(arcs.tail) == 0:
        return arcs
    slowest = np.zeros(arcs.nodes)
    np.maximum.at(slowest, arcs.tail, arcs.minutes)
    for batch in np.array_split(np.arange(len(arcs.tail)), 1 + len(arcs.tail) // _BATCH_ARCS):
        first, second = _continuations(arcs, batch)
        tail, minutes = arcs.tail[first], arcs.minutes[first] + arcs.minutes[second]
        may_beat = minutes < slowest[tail]
        direct = arcs.find(tail[may_beat], arcs.head[second[may_beat]])
        is_needed[direct[(direct >= 0) & (minutes[may_beat] < arcs.minutes[direct])]] = False
    return arcs.only(is_needed)


def _continuations(arcs: Arcs, first: Ints) -> tuple[Ints, Ints]:
    """Every pair of one of these arcs and an arc that leaves its head."""
    counts = np.diff(arcs.starts)[arcs.head[first]]
    return np.repeat(first, counts), ranges(arcs.starts[arcs.head[first]], counts)


def _leading_to(wanted: Ints, descents: list[Arcs], nodes: int) -> tuple[Arcs, ...]:
    is_needed = np.zeros(nodes, dtype=bool)
    is_needed[wanted] = True
    kept = []
    for arcs in descents:
        kept.append(arcs.only(is_needed[arcs.tail]))
        is_needed[kept[-1].head] = True
    return tuple(kept)
