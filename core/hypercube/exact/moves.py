"""Transitions between numbered states, in bulk."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints


class Moves(NamedTuple):
    """An arrival's `rate` is per hour. A completion's is a multiple of its clock's service rate."""

    source: Ints
    target: Ints
    rate: Floats
    clock: Ints  # see Groups.clock_rates; empty for arrivals

    def take(self, which: Ints | slice) -> Moves:
        clock = self.clock[which] if len(self.clock) else self.clock
        return Moves(self.source[which], self.target[which], self.rate[which], clock)

    def by_target(self) -> Moves:
        return self.take(np.argsort(self.target))


NO_CLOCK = np.zeros(0, np.uint8)
NO_MOVES = Moves(np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0), NO_CLOCK)


def joined(parts: Iterable[Moves]) -> Moves:
    return Moves(*(np.concatenate(column) for column in zip(NO_MOVES, *parts)))


def matches(keys: Ints, sorted_keys: Ints) -> tuple[Ints, Ints]:
    """All pairs of indices at which the two hold the same key."""
    starts = sorted_keys.searchsorted(keys)
    counts = sorted_keys.searchsorted(keys, "right") - starts
    left = np.arange(len(keys)).repeat(counts)
    return left, np.arange(len(left)) + (starts + counts - counts.cumsum()).repeat(counts)
