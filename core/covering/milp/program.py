"""A mixed-integer program, put together from sparse blocks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse

from ...arrays import Floats, Ints

Term = tuple[Any, Ints]  # a matrix, and the variable that each of its columns stands for


class Program:
    """Maximises `constant + gains · variables`, with every variable at 0 or above."""

    def __init__(self) -> None:
        self.constant = 0.0
        self.width = self.height = self.entries = 0
        self._columns: list[Floats] = []  # gain, upper limit, whether whole
        self._limits: list[Floats] = []  # of the rows
        self._blocks: list[tuple[Floats, Ints, Ints]] = []

    @property
    def gains(self) -> Floats:
        return np.hstack(self._columns)[0]

    def variables(self, count: int, gain: Any = 0.0, most: Any = 1.0, whole: Any = False) -> Ints:
        self._columns.append(np.array(np.broadcast_arrays(gain, most, whole, np.empty(count))[:3]))
        self.width += count
        return np.arange(self.width - count, self.width)

    def require(self, terms: Sequence[Term], least: Any = -np.inf, most: Any = np.inf) -> None:
        count = terms[0][0].shape[0]
        for matrix, variables in terms:
            block = sparse.coo_matrix(matrix, dtype=float)
            self._blocks.append((block.data, block.row + self.height, variables[block.col]))
            self.entries += block.nnz
        self._limits.append(np.array(np.broadcast_arrays(least, most, np.empty(count))[:2]))
        self.height += count

    def forget_gains(self) -> None:
        self.constant = 0.0
        for block in self._columns:
            block[0] = 0.0

    def arrays(self) -> dict[str, Any]:
        """As the worker takes them."""
        gains, most, whole = np.hstack(self._columns)
        low, high = np.hstack(self._limits)
        data, rows, columns = (np.concatenate(part) for part in zip(*self._blocks))
        return {
            "costs": -gains,
            "most": most,
            "whole": whole,
            "low": low,
            "high": high,
            "data": data,
            "rows": rows.astype(np.int32),
            "columns": columns.astype(np.int32),
        }


def summing(rows: Ints, count: int, weights: Any = 1.0) -> Any:
    """The matrix that adds each variable, times its weight, to its row."""
    entries = np.broadcast_to(weights, rows.shape).astype(float)
    return sparse.coo_matrix((entries, (rows, np.arange(len(rows)))), shape=(count, len(rows)))


def each(count: int, weights: Any = 1.0) -> Any:
    """The matrix that gives every variable a row of its own."""
    return summing(np.arange(count), count, weights)
