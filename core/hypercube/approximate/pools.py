"""Groups of units that every call may use whole or not at all.

However such a pool shares out its calls, the number of its units that are busy follows Erlang's
model. That fixes the chance that it is full, which pairwise correlations only estimate.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from operator import mul

import numpy as np
from scipy.optimize import brentq
from scipy.special import bdtrc, gammaln

from ...arrays import Floats, Ints, ratio, row_kinds
from .lists import Lists
from .one_of_each import count_chances

_TINY = 1e-300


@dataclass(frozen=True, eq=False)
class Pool:
    units: Ints
    # A place, and the lists in which the pool's units stand together from there. Place 0 is first.
    runs: tuple[tuple[int, Ints | slice], ...]

    def offered_load(self, workload: Floats, queued: float) -> float:
        """The erlangs behind these workloads, if calls wait this share of the time it is full."""
        size, carried = len(self.units), float(workload[self.units].sum())
        load = carried
        for _ in range(60):
            full = _erlang_loss(size, load)
            slope = full * (size / load - 1 + full)
            # Multiplied out: carried = waiting × size + (1 − waiting) × load × (1 − full).
            extra = (size - carried) * queued / (1 - queued)
            miss = load * (1 - full) + extra * full - carried
            step = miss / max(1 - full + (extra - load) * slope, 1e-15)
            load = max(load - step, load / 2)
            if abs(step) < 1e-9 * load:
                break
        return load

    def p_full(self, workload: Floats, queued: float) -> float:
        full = _erlang_loss(len(self.units), self.offered_load(workload, queued))
        return full / (1 - queued * (1 - full))

    def busy_distribution(self, workload: Floats, queued: float) -> Floats:
        counts = np.arange(len(self.units) + 1)
        logs = counts * np.log(self.offered_load(workload, queued)) - gammaln(counts + 1)
        weights = np.exp(logs - logs.max())
        weights[-1] /= 1 - queued
        return weights / weights.sum()

    def bursty_distribution(self, workload: Floats, queued: float, batches: Floats) -> Floats:
        """If these shares of the calls want more than one, two… of its units."""
        size, carried = len(self.units), float(workload[self.units].sum())
        shares, counts = [1.0, *batches.tolist()], np.arange(size + 1)

        def chances(log_load: float) -> Floats:
            weights = np.array(_batch_weights(size, math.exp(log_load), shares))
            weights[-1] /= 1 - queued
            return weights / weights.sum()

        def excess(log_load: float) -> float:
            return float(chances(log_load) @ counts) - carried

        low = high = math.log(carried / sum(shares))
        while excess(low) > 0:
            low, high = 2 * low - high - 0.2, low
        while excess(high) < 0:
            low, high = high, 2 * high - low + 0.2
        return chances(brentq(excess, low, high, xtol=1e-8))

    def batches(self, lists: Lists, sent: Floats, passed: Floats) -> Floats:
        """The shares of its calls that want more than one, two… of its units, from a `Walk`."""
        inside = np.bincount(self.units, minlength=lists.units).take(lists.order)
        orders = np.arange(len(sent))[:, None]
        is_needed = orders < lists.needed
        # Where its units stand among others, each unit that is sent may be one of them.
        total = sent.sum(axis=0)
        share = ratio((total * inside).sum(axis=1), total.sum(axis=1), 0.0)
        wanted = bdtrc(np.minimum(orders, lists.needed), lists.needed, np.minimum(share, 1.0))
        for start, own in self.runs:
            wanted[:, own] = is_needed[:, own]
            if start:
                ahead = np.maximum(lists.needed[own] - 1 - orders, 0)
                wanted[:, own] *= np.take_along_axis(passed[:, own, start - 1], ahead, axis=0)
        wanted = np.pad(wanted, ((0, lists.most_needed - len(wanted)), (0, 0)))
        for parts in lists.parts:
            counts = count_chances(share[parts])
            wanted[: len(parts), lists.whole[parts[0]]] = counts[:0:-1].cumsum(axis=0)[::-1]
        calls = wanted @ (lists.rates * lists.is_whole)
        return ratio(calls[1:], calls[0], 0.0)

    def anchor_further(self, at_most: Floats, count: int, chances: Floats) -> None:
        """The same for the chances that at most `count` units are free, where it is asked first."""
        start, lists = self.runs[0]
        if not start and count < len(self.units):
            _stretch(at_most, lists, count, len(self.units), chances[-1 - count :].sum())

    def anchor(self, passed: Floats, p_full: float) -> None:
        """Stretches the chances of passing each place, so that the pool is full as it should be.

        The chance of passing its first unit is kept, since that follows from the workload.
        """
        estimated = None
        for start, lists in self.runs:
            end = start + len(self.units)
            reached = passed[lists, start - 1 : start] + _TINY if start else 1.0
            last = passed[lists, end - 1 : end]
            found = float((last / reached).sum()) / len(last)
            estimated = estimated or found + _TINY
            # Behind other units the pool is full more often, by the odds that were estimated.
            odds = p_full * (1 - estimated) * found / estimated
            target = reached * (odds / (odds + (1 - p_full) * (1 - found)) if start else p_full)
            _stretch(passed, lists, start, end, target)


def _stretch(
    passed: Floats, lists: Ints | slice, start: int, end: int, target: Floats | float
) -> None:
    """Keeps the first of these places and takes the last to the target. Later ones follow it."""
    run = passed[lists, start:end]
    first, last = run[:, :1], run[:, -1:]
    passed[lists, end:] *= target / (last + _TINY)
    stretch = np.maximum(first - target, 0.0) / (first - last + _TINY)
    passed[lists, start:end] = (run - last) * stretch + target


def find_pools(lists: Lists) -> list[Pool]:
    """The pools of two or more units that some call type always asks first."""
    # Calls at a base ask a unit or two, and would split the pools of the others for little gain.
    deciding = lists.is_whole & (lists.driven_to | ~lists.driven_to.any())
    _, group_of_unit = row_kinds(lists.listed[deciding].T)
    pools = []
    for group in np.flatnonzero(np.bincount(group_of_unit) > 1):
        units = np.flatnonzero(group_of_unit == group)
        users = np.flatnonzero(lists.listed[:, units].all(axis=1))
        if not len(users):
            continue
        inside = (group_of_unit == group).take(lists.order[users])
        starts = inside.argmax(axis=1)
        together = inside.shape[1] - inside[:, ::-1].argmax(axis=1) - starts == len(units)
        kinds = lists.kind[users]
        if set(kinds.tolist()) - set(kinds[~together | (starts > 0)].tolist()):
            places = np.unique(starts[together])
            runs = tuple((int(at), _as_slice(users[together & (starts == at)])) for at in places)
            pools.append(Pool(units, runs))
    return pools


def _as_slice(rows: Ints) -> Ints | slice:
    """Neighbouring rows as a slice, which numpy reads without copying."""
    return slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows


def _batch_weights(servers: int, load: float, shares: list[float]) -> list[float]:
    """Of 0, 1… busy. Units finish across each cut as often as calls leap it from below."""
    weights = [1.0]
    for count in range(1, servers + 1):
        weights.append(load / count * sum(map(mul, shares, reversed(weights))))
        if weights[-1] > 1e200:
            weights = [each * 1e-200 for each in weights]
    return weights


def _erlang_loss(servers: int, load: float) -> float:
    full = 1.0
    for count in range(1, servers + 1):
        full = load * full / (count + load * full)
    return full
