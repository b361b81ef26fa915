"""Groups of units that every call may use whole or not at all.

However such a pool shares out its calls, the number of its units that are busy follows Erlang's
model. That fixes the chance that it is full, which pairwise correlations only estimate.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import gammaln

from ...arrays import Floats, Ints, row_kinds
from .lists import Lists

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

    def anchor(self, passed: Floats, p_full: float) -> None:
        """Stretches the chances of passing each place, so that the pool is full as it should be.

        The chance of passing its first unit is kept, since that follows from the workload.
        """
        estimated = None
        for start, lists in self.runs:
            end = start + len(self.units)
            reached = passed[lists, start - 1 : start] + _TINY if start else 1.0
            run = passed[lists, start:end]
            first, last = run[:, :1], run[:, -1:]
            found = float((last / reached).sum()) / len(run)
            estimated = estimated or found + _TINY
            # Behind other units the pool is full more often, by the odds that were estimated.
            odds = p_full * (1 - estimated) * found / estimated
            target = reached * (odds / (odds + (1 - p_full) * (1 - found)) if start else p_full)
            passed[lists, end:] *= target / (last + _TINY)
            stretch = np.maximum(first - target, 0.0) / (first - last + _TINY)
            passed[lists, start:end] = (run - last) * stretch + target


def find_pools(lists: Lists) -> list[Pool]:
    """The pools of two or more units that some call type always asks first."""
    _, group_of_unit = row_kinds(lists.listed.T)
    pools = []
    for group in np.flatnonzero(np.bincount(group_of_unit) > 1):
        units = np.flatnonzero(group_of_unit == group)
        users = np.flatnonzero(lists.listed[:, units[0]])
        if not len(users):
            continue
        inside = (group_of_unit == group).take(lists.order[users])
        starts = inside.argmax(axis=1)
        together = inside.shape[1] - inside[:, ::-1].argmax(axis=1) - starts == len(units)
        kinds = lists.call_type[users]
        if set(kinds.tolist()) - set(kinds[~together | (starts > 0)].tolist()):
            places = np.unique(starts[together])
            runs = tuple((int(at), _as_slice(users[together & (starts == at)])) for at in places)
            pools.append(Pool(units, runs))
    return pools


def _as_slice(rows: Ints) -> Ints | slice:
    """Neighbouring rows as a slice, which numpy reads without copying."""
    return slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows


def _erlang_loss(servers: int, load: float) -> float:
    full = 1.0
    for count in range(1, servers + 1):
        full = load * full / (count + load * full)
    return full
