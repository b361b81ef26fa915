"""A directed graph in the form that scipy's shortest paths take."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Bools, Floats, Ints
from .segments import cheapest


@dataclass(frozen=True, eq=False)
class Arcs:
    """Sorted by tail, then head, with no pair twice."""

    nodes: int
    tail: Ints
    head: Ints
    minutes: Floats

    @classmethod
    def fastest(cls, nodes: int, tail: Ints, head: Ints, minutes: Floats) -> Arcs:
        """Of parallel arcs, which a sparse matrix would add up, keeps the fastest."""
        kept = cheapest(tail.astype(np.int64) * nodes + head, minutes)
        kept = kept[tail[kept] != head[kept]]
        return cls(nodes, tail[kept], head[kept], minutes[kept])

    def only(self, which: Bools) -> Arcs:
        return Arcs(self.nodes, self.tail[which], self.head[which], self.minutes[which])

    @cached_property
    def starts(self) -> Ints:
        """Where the arcs that leave each node begin, and where the last end."""
        return np.append(0, np.cumsum(np.bincount(self.tail, minlength=self.nodes)))

    def find(self, tail: Ints, head: Ints) -> Ints:
        """The position of each of these arcs, or -1."""
        wanted = tail.astype(np.int64) * self.nodes + head
        at = np.searchsorted(self._keys, wanted).clip(max=len(self._keys) - 1)
        return np.where(self._keys[at] == wanted, at, -1)

    def with_origins(self, heads: Ints, minutes: Floats) -> csr_matrix:
        """The graph with one more node for each row, from which arcs lead to its two heads."""
        is_open = np.isfinite(minutes)
        loops = np.flatnonzero(heads[:, 0] == heads[:, 1])
        is_open[loops, 1 - minutes[loops].argmin(axis=1)] = False
        starts = np.append(self.starts, self.starts[-1] + np.cumsum(is_open.sum(axis=1)))
        columns = np.append(self.head, heads[is_open]).astype(np.int32)
        parts = (np.append(self.minutes, minutes[is_open]), columns, starts.astype(np.int32))
        return csr_matrix(parts, shape=(len(starts) - 1,) * 2)

    @cached_property
    def _keys(self) -> Ints:
        return self.tail.astype(np.int64) * self.nodes + self.head
