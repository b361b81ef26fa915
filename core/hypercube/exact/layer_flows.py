"""Moves filed by the layer of states that they lead into."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from scipy.sparse import coo_matrix

from ...arrays import Ints
from .moves import NO_MOVES, Moves


class _Shelf:
    """Copies moves in as they come, so that a large model never holds them twice."""

    def __init__(self, room: int) -> None:
        self._columns: list[np.ndarray] = [np.empty(room, column.dtype) for column in NO_MOVES]
        self._count = 0

    def add(self, moves: Moves) -> None:
        end = self._count + len(moves.source)
        for at, new in enumerate(moves):
            if end > len(self._columns[at]):
                wider = np.empty(2 * end, self._columns[at].dtype)
                wider[: self._count] = self._columns[at][: self._count]
                self._columns[at] = wider
            if len(new):
                self._columns[at][self._count : end] = new
        self._count = end

    def moves(self) -> Moves:
        return Moves(*(column[: self._count] for column in self._columns))


def flows_by_layer(
    batches: Iterable[Moves], layers: list[slice], usual_moves: int
) -> tuple[list[coo_matrix], list[Ints]]:
    """By layer: the matrix from all states to its own, and the clock of each entry.

    Each batch must be in order of target layer. Room is made for `usual_moves` into each state.
    """
    bounds = np.array([0, *(layer.stop for layer in layers)], dtype=np.int32)
    shelves = [_Shelf(usual_moves * (layer.stop - layer.start)) for layer in layers]
    for moves in batches:
        cuts = moves.target.searchsorted(bounds).tolist()
        for shelf, start, end in zip(shelves, cuts, cuts[1:]):
            if end > start:
                shelf.add(moves.take(slice(start, end)))
    matrices, clocks = [], []
    for layer, shelf in zip(layers, shelves):
        source, target, rate, clock = shelf.moves()
        np.subtract(target, layer.start, out=target)
        shape = (layer.stop - layer.start, bounds[-1])
        matrices.append(coo_matrix((rate, (target, source)), shape=shape))
        clocks.append(clock)
    return matrices, clocks
