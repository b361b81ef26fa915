"""A cheap estimate of what every single move would change, with the workloads held fixed.

With independent units, the expected cost of a call is the integral over x of the chance that
all units costing at most x are busy. Let G(c) be that integral from c on. A unit that is busy a
share b of the time and moves from cost c to cost d changes the expectation by

    (1 - b) · [G(c) / b - G(d) - (1 / b - 1) · min(G(c), G(d))].

G is piecewise linear and nil beyond an atom's first few units, so all moves cost a few passes
over the atoms × sites matrix.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Optional
from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Floats, Ints, ratio, sums_by
from ..dispatch.ranks import tier_members
from ..dispatch.second_choices import second_choice_shares
from ..performance import Performance
from ..system import System, travel_of
from ..travel import Deadline, Travel
from .guards import Limit
from .objective import Objective
from .workload_estimate import summed_changes

ESTIMATED = ("mean_travel", "mean_response", "coverage")  # the others only roughly
# Roughly how much these measures change when mean travel changes by its own size.
_TRAVEL_HINTS = {"workload_balance": 0.01, "outside_share": 0.1}
_NEGLIGIBLE_CHANCE = 0.02
_DEEPEST = 10
_BLOCK_ENTRIES = 60_000  # keeps the working arrays in the processor's cache
_OWN_WORKLOAD_WEIGHT = 0.7  # against the tier's mean: a unit's workload changes as it moves

Limits = Optional[Deadline]  # None where the minutes themselves count
# One question runs many searches on the same travel times.
_MATRICES: WeakKeyDictionary[Travel, dict[Limits, Floats]] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class Estimate:
    moves: Floats  # units × sites: the change in cost
    busy_cost: Floats  # by unit: the change in cost per relative change in its workload


class Estimator:
    def __init__(self, system: System, objective: Objective, pull: float = 1e-3) -> None:
        """`pull` is how much of a late call a trip as long as the standard counts for coverage.

        It tells apart sites that reach the same calls, and stands in for what fixed workloads
        miss: a unit near the calls also relieves the others.
        """
        self.system, self.objective, self.pull = system.fine, objective, pull
        self._cells = system.cells_in_use
        # A unit that is off duty, at another site or passed over is as good as busy.
        passed = np.average(second_choice_shares(system), weights=system.rates.sum(axis=1))
        self._is_sent = (system.week.at_own_site(system) if system.week else 1.0) * (1 - passed)
        self._blends: dict[Limits, Floats] = {}
        self.call_weights = objective.call_weights(self.system)

    def estimate(
        self,
        placement: Ints,
        performance: Performance | None,
        workload: Floats | None = None,
        prices: Sequence[tuple[Limit, float]] = (),
    ) -> Estimate:
        """`workload` replaces the performance's. With neither, the fleet is taken to be busy.

        `prices` are those of the excess over each limit.
        """
        count = len(placement)
        if workload is None:
            workload = np.full(count, 0.8) if performance is None else performance.workload
        busy = np.clip(1 - (1 - workload) * self._is_sent, 0.02, 0.95)
        result = Estimate(np.zeros((count, len(self.system.sites))), np.zeros(count))
        tiers: dict[tuple[Limits, tuple[int, ...]], Floats] = {}
        for index, limits, weights in self._terms(performance, prices):
            kind = self.system.call_types[index]
            if kind.rule.is_listed and performance is not None:
                sent = np.nan_to_num(performance.fine.dispatch[index]).T * weights
                costs = sent.astype(np.float32) @ self._matrix(limits)
                result.moves[:] += costs - costs[np.arange(count), placement][:, None]
                continue
            for units in tier_members(kind.rule, self.system):
                key = (limits, tuple(units))
                tiers[key] = tiers.get(key, 0) + weights
                weights = weights * busy[units].prod()
        for (limits, members), weights in tiers.items():
            units = np.array(members)
            moves, busy_cost = _tier_changes(
                self._matrix(limits), weights, placement[units], busy[units]
            )
            result.moves[units] += moves
            result.busy_cost[units] += busy_cost
        balance = self.objective.factors.get("workload_balance")
        if balance and performance is not None and len(performance.workload) == count:
            mean, spread = performance.workload.mean(), performance.workload.std()
            squares = summed_changes(performance, self._matrix(None), lambda w: (w - mean) ** 2)
            spreads = np.sqrt(np.maximum(spread**2 + squares / count, 0))
            result.moves[:] += balance * (spreads - spread)
        return result

    def breach_changes(self, performance: Performance, cap: float) -> Floats:
        """Units × sites: the change in the sum of the workloads above the cap."""
        return summed_changes(performance, self._matrix(None), lambda w: np.maximum(w - cap, 0))

    def _terms(
        self, performance: Performance | None, prices: Sequence[tuple[Limit, float]]
    ) -> Iterator[tuple[int, Limits, Floats]]:
        """Call type, travel limits and weight by atom."""
        aims = list(self._aims(performance))
        if performance is not None:
            aims += self._breached(performance, prices)
        for name, weights in aims:
            for index in np.flatnonzero(weights.any(axis=1)):
                kind = self.system.call_types[index]
                if name != "coverage":
                    yield index, None, kind.travel_factor * weights[index]
                elif kind.standard_minutes is not None:
                    yield index, kind.deadline, weights[index]

    def _breached(
        self, performance: Performance, prices: Sequence[tuple[Limit, float]]
    ) -> Iterator[tuple[str, Floats]]:
        """The calls that are served worse than a limit allows. Losses are left to the model."""
        rates = self.system.rates * performance.travels[:, None]
        atom = np.arange(rates.shape[1]) if self._cells is None else self._cells.atom
        for limit, price in prices:
            is_beyond = limit.excess(performance) > 0
            if limit.measure.key in ("p_loss", "right_type_share") or not is_beyond.any():
                continue
            scale = price * is_beyond / (1.0 if limit.measure.is_share else limit.bound)
            if limit.by_atom:
                weights = rates * ratio(scale, sums_by(atom, rates.sum(axis=0)), 0.0)[atom]
            else:
                own = [limit.call_type in (None, at) for at in range(len(rates))]
                weights = rates * np.array(own)[:, None] * scale / rates[own].sum()
            yield limit.measure.key, weights

    def _aims(self, performance: Performance | None) -> Iterator[tuple[str, Floats]]:
        """Each measure of the objective, with its weights by call type and atom."""
        for name, factor in self.objective.factors.items():
            weights = self.call_weights
            if performance is not None and name == "worst_atom":
                minutes = np.nan_to_num(self.objective.atom_minutes(performance))
                mix = weights / np.maximum(weights.sum(axis=0), 1e-300)
                if self._cells is not None:
                    minutes, mix = minutes[self._cells.atom], mix * self._cells.share
                weights = mix * (minutes / max(minutes.max(), 1e-9)) ** 12
                weights = weights / max(weights.sum(), 1e-300)
            elif performance is not None and name in _TRAVEL_HINTS:
                weights = weights * _TRAVEL_HINTS[name] / max(performance.mean_travel, 1.0)
            yield name, factor * weights

    def _matrix(self, limits: Limits) -> Floats:
        """Atoms × sites: minutes, or the share of calls that would be late."""
        travel = travel_of(self.system)
        minutes = _plain_matrix(travel, None)
        if not limits:
            return minutes
        if limits not in self._blends:
            weight = np.float32(self.pull / max(*limits.limits, 1.0))
            self._blends[limits] = _plain_matrix(travel, limits) + weight * minutes
        return self._blends[limits]


def _plain_matrix(travel: Travel, limits: Limits) -> Floats:
    matrices = _MATRICES.setdefault(travel, {})
    if limits not in matrices:
        sites = np.arange(len(travel.minutes))
        costs = 1 - travel.reach(sites, *limits) if limits else travel.minutes
        matrices[limits] = np.ascontiguousarray(costs.T, dtype=np.float32)
    return matrices[limits]


def _tier_changes(
    costs: Floats, weights: Floats, sites: Ints, workload: Floats
) -> tuple[Floats, Floats]:
    count = len(sites)
    mean = workload.mean()
    busy = _OWN_WORKLOAD_WEIGHT * workload + (1 - _OWN_WORKLOAD_WEIGHT) * mean
    depth = min(count, _DEEPEST, math.ceil(math.log(_NEGLIGIBLE_CHANCE) / math.log(mean)) + 1)
    order = np.argsort(costs[:, sites], axis=1, kind="stable")[:, : depth + 1]
    edges = np.take_along_axis(costs, sites[order], axis=1)
    if depth == count:
        edges = np.column_stack([edges, costs.max(axis=1)])
    order = order[:, :depth]
    slopes = weights[:, None] * np.column_stack([np.ones(len(costs)), busy[order]]).cumprod(axis=1)
    areas = slopes[:, 1:] * np.diff(edges, axis=1)
    at_edges = np.column_stack([areas[:, ::-1].cumsum(axis=1)[:, ::-1], np.zeros(len(costs))])
    at_sites = _upper_envelope(costs, at_edges + slopes * edges, slopes)

    own, shared = np.zeros(count), np.zeros((count, costs.shape[1]))
    for unit in range(count):
        atoms, places = np.nonzero(order == unit)
        tails = at_edges[atoms, places].astype(np.float32)
        own[unit] = tails.sum()
        shared[unit] = np.minimum(at_sites[atoms], tails[:, None]).sum(axis=0)
    b = busy[:, None]
    return (1 - b) * (own[:, None] / b - at_sites.sum(axis=0) - (1 / b - 1) * shared), own


def _upper_envelope(costs: Floats, intercepts: Floats, slopes: Floats) -> Floats:
    """For each row, the highest of its lines `intercept - slope × cost`, and at least zero."""
    intercepts, slopes = intercepts.astype(np.float32), slopes.astype(np.float32)
    highest = np.zeros_like(costs)
    step = max(1, _BLOCK_ENTRIES // costs.shape[1])
    for start in range(0, len(costs), step):
        rows = slice(start, start + step)
        for line in range(slopes.shape[1]):
            heights = costs[rows] * -slopes[rows, line, None]
            heights += intercepts[rows, line, None]
            np.maximum(highest[rows], heights, out=highest[rows])
    return highest
