"""The states of the fleet, leaving the queue aside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ...arrays import Floats, Ints
from .groups import Groups
from .moves import NO_CLOCK, Moves


class Cube:
    """A state's *code* has one digit for each group, the first group's changing fastest.

    States are *numbered* by layers of equally many busy units. A *clock* is one group's trips or
    its at-base work. The tables are indexed by group or clock, then by digit.
    """

    def __init__(self, groups: Groups) -> None:
        self.groups = groups
        self.radices = np.array(groups.state_counts)
        self.strides = np.cumprod(self.radices) // self.radices
        self.size = int(self.radices.prod())
        count = len(groups)
        self.clocks = np.flatnonzero(np.append(np.ones(count), groups.at_base_rates))
        shape = (2 * count, self.radices.max())
        self.working = np.zeros(shape, np.int16)
        # What is added to the code when one more unit starts, or one finishes.
        self.start_step, self.finish_step = np.zeros((2, *shape), np.int32)
        for group in range(count):
            self._fill_tables(group)
        self.busy = self.working[:count] + self.working[count:]
        self.free = np.maximum(groups.sizes[:, None] - self.busy, 0)
        layers = self.summed(self.busy)
        self.code = np.argsort(layers, kind="stable")
        self.number = np.empty(self.size, np.int32)
        self.number[self.code] = np.arange(self.size, dtype=np.int32)
        self.layer_sizes = np.bincount(layers)

    def _fill_tables(self, group: int) -> None:
        size, stride = int(self.groups.sizes[group]), int(self.strides[group])
        most_at_base = size if self.groups.at_base_rates[group] else 0
        states = [(out, home) for home in range(most_at_base + 1) for out in range(size + 1 - home)]
        digits = {state: digit for digit, state in enumerate(states)}
        for (out, home), digit in digits.items():
            for clock, working, more, fewer in (
                (group, out, (out + 1, home), (out - 1, home)),
                (group + len(self.groups), home, (out, home + 1), (out, home - 1)),
            ):
                self.working[clock, digit] = working
                self.start_step[clock, digit] = (digits.get(more, digit) - digit) * stride
                self.finish_step[clock, digit] = (digits.get(fewer, digit) - digit) * stride

    def summed(self, table: np.ndarray) -> np.ndarray:
        """By code: the sum over the groups of table[group, digit]."""
        total = table[0, : self.radices[0]]
        for row, radix in zip(table[1:], self.radices[1:]):
            total = (row[:radix, None] + total).ravel()
        return total

    def digits(self, codes: Ints, group: int | Ints) -> Ints:
        return codes // self.strides[group] % self.radices[group]

    @cached_property
    def full_groups(self) -> Ints:
        """By number: a bit for each group that has no free unit."""
        bits = 1 << np.arange(len(self.groups), dtype=np.int64)
        return self.summed((self.free == 0) * bits[:, None])[self.code]

    def finish_rates(self, clock_rates: Floats) -> Floats:
        """By number: the rate at which some unit finishes."""
        rates = self.working * clock_rates[:, None]
        return self.summed(rates[: len(self.groups)] + rates[len(self.groups) :])[self.code]

    def mean_working(self, by_code: Floats) -> Floats:
        """Trips and at-base work × groups: the mean number of units at work, given the chances."""
        count = len(self.groups)
        marginals = np.zeros(self.busy.shape)
        for group in reversed(range(count)):
            table = by_code.reshape(self.radices[group], -1)
            marginals[group, : len(table)] = table.sum(axis=1)
            by_code = table.sum(axis=0)
        return (self.working.reshape(2, count, -1) * marginals).sum(axis=2)

    def starts(self, clocks: Sequence[int], rate_by_code: Floats) -> Moves:
        """The moves in which one unit starts on each of these clocks."""
        source = (rate_by_code > 0).take(self.code).nonzero()[0]
        codes = self.code.take(source)
        rates = rate_by_code.take(codes)
        for clock in clocks:
            codes = codes + self._at_digit(self.start_step, clock, codes)
        return Moves(source.astype(np.int32), self.number.take(codes), rates, NO_CLOCK)

    def completions(self) -> Iterator[Moves]:
        """For each clock, the moves in which one of its units finishes, from the lowest layer."""
        for clock in self.clocks.tolist():
            group = clock % len(self.groups)
            radix, stride = int(self.radices[group]), int(self.strides[group])
            by_code = np.tile(
                self.working[clock, :radix].repeat(stride), self.size // radix // stride
            )
            source = (by_code > 0).take(self.code).nonzero()[0]
            codes = self.code.take(source)
            targets = self.number.take(codes + self._at_digit(self.finish_step, clock, codes, 1))
            working = by_code.take(codes).astype(float)
            clocks = np.full(len(codes), clock, np.uint8)
            yield Moves(source.astype(np.int32), targets, working, clocks)

    def _at_digit(self, steps: Ints, clock: int, codes: Ints, any_digit: int = 0) -> Ints:
        group = clock % len(self.groups)
        if not self.groups.at_base_rates[group]:
            return steps[clock, any_digit]  # the same from every digit, which saves the division
        return steps[clock, self.digits(codes, group)]
