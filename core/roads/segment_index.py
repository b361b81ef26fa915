"""Finds the segments near a point, or near each other, without a loop in Python."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Ints, ratio
from .segments import lengths, ranges

_SPACING_METRES = (4.0, 40.0)
_MOST_EXTRA_MARKS = 2_000_000
_BATCH_ENTRIES = 500_000


class SegmentIndex:
    """A k-d tree of marks along the segments; no part of one is beyond `reach` from its marks."""

    def __init__(self, starts: Floats, stops: Floats) -> None:
        self._starts, self._steps = starts, stops - starts
        metres = lengths(self._steps)
        # Finely drawn roads need close marks, or each segment would have very many neighbours.
        usual = float(np.clip(4 * np.median(metres), *_SPACING_METRES))
        spacing = max(usual, metres.sum() / _MOST_EXTRA_MARKS)
        counts = np.maximum(np.ceil(metres / spacing), 1).astype(int)
        self._owner = np.repeat(np.arange(len(counts)), counts)
        along = (ranges(np.zeros_like(counts), counts) + 0.5) / counts[self._owner]
        self._tree = cKDTree(self.at(self._owner, along), balanced_tree=False)
        self._reach = spacing / 2

    def at(self, segment: Ints, along: Floats) -> Floats:
        return self._starts[segment] + along[..., None] * self._steps[segment]

    def project(self, xy: Floats, segment: Ints) -> tuple[Floats, Floats]:
        """How far along each segment (0 to 1) it is nearest to its point, and the distance."""
        offset, step = xy - self._starts[segment], self._steps[segment]
        dot = offset[..., 0] * step[..., 0] + offset[..., 1] * step[..., 1]
        along = np.clip(ratio(dot, lengths(step) ** 2, 0.0), 0, 1)
        return along, lengths(offset - along[..., None] * step)

    def nearest(self, xy: Floats, within: float = np.inf) -> Ints:
        """For a point with no segment `within` so many metres, any near one."""
        found = np.zeros(len(xy), dtype=int)
        unsure, count = np.arange(len(xy)), 6
        while len(unsure):
            count = min(count, self._tree.n)
            left = []
            for batch in np.array_split(unsure, 1 + len(unsure) * count // _BATCH_ENTRIES):
                distance, mark = self._tree.query(xy[batch], count)
                segment = self._owner[mark.reshape(-1, count)]
                metres = self.project(xy[batch, None], segment)[1]
                found[batch] = segment[np.arange(len(batch)), metres.argmin(axis=1)]
                beyond = distance.reshape(-1, count)[:, -1] - self._reach
                left.append(
                    batch[(beyond < metres.min(axis=1).clip(max=within)) & (count < self._tree.n)]
                )
            unsure, count = np.concatenate(left), 4 * count
        return found

    def around(self, xy: Floats, metres: float) -> tuple[Ints, Ints]:
        """Pairs of a point and a segment, among them all that are within this distance."""
        pairs = cKDTree(xy).sparse_distance_matrix(
            self._tree, metres + self._reach, output_type="ndarray"
        )
        return self._distinct(pairs["i"], self._owner[pairs["j"]])

    def neighbours(self) -> tuple[Ints, Ints]:
        """Pairs of segments, among them all that touch."""
        pairs = self._owner[self._tree.query_pairs(2 * self._reach + 0.1, output_type="ndarray")]
        pairs = pairs[pairs[:, 0] != pairs[:, 1]]
        return self._distinct(pairs[:, 0], pairs[:, 1])

    def _distinct(self, first: Ints, segment: Ints) -> tuple[Ints, Ints]:
        count = len(self._starts)
        key = np.unique(first.astype(np.int64) * count + segment)
        return key // count, key % count
