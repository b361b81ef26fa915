"""One step of the approximation's fixed-point iteration, as docs/approximation.md defines it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, ratio, sums_by
from ...dispatch.second_choices import SecondChoices, second_choice_shares
from ..service_times import Calibration
from ..solution import Solution
from .correlation import Coupling, Flows, busy_evidence, busy_given, novelty
from .lists import Lists
from .partners import Partners
from .pools import find_pools
from .prefixes import Prefixes
from .ties import Ties
from .waiting import HEAVIEST, Backlog, Classes
from .walk import Walk

_LIGHTEST = 1e-9
_STRONGEST = 0.95
_CORRELATION_WEIGHT = 0.1  # what a change in one counts for, beside a change in a workload


@dataclass(frozen=True, eq=False)
class ApproximateSolution(Solution):
    iterate: Iterate | None = None  # kept to start a similar solve from


@dataclass(frozen=True, eq=False)
class Iterate:
    workload: Floats
    service_hours: Floats  # of all its calls, also those at the base
    queued: Floats  # by pool: the chance that calls wait for it, given that it is full
    correlation: Floats  # units × units, zero on the diagonal
    batches: Floats  # pools × 1, 2…: the share of its calls that want more than so many units

    def as_vector(self) -> Floats:
        parts = [self.workload, self.service_hours, self.queued, self.batches.ravel()]
        return np.concatenate([*parts, _CORRELATION_WEIGHT * self.correlation.ravel()])

    def moved_towards(self, vector: Floats) -> Iterate:
        """The iterate in the vector, kept possible and within half of this one's margins."""
        units, pools = len(self.workload), len(self.queued)
        hours, rest = vector[units : 2 * units], vector[2 * units :]
        batches, correlation = rest[pools : -(units**2)], rest[-(units**2) :]
        return Iterate(
            _towards(self.workload, vector[:units]),
            np.minimum(np.maximum(hours, self.service_hours / 2), self.service_hours * 2),
            _towards(self.queued, rest[:pools]),
            _possible(correlation / _CORRELATION_WEIGHT).reshape(units, units),
            np.maximum(batches, 0.0).reshape(self.batches.shape),
        )


def _possible(correlation: Floats) -> Floats:
    return np.minimum(np.maximum(correlation, 0.0), _STRONGEST)


def _towards(share: Floats, target: Floats, margin: float = 0.5) -> Floats:
    lowest = np.maximum(share * margin, _LIGHTEST)
    return np.minimum(np.maximum(target, lowest), np.minimum(1 - (1 - share) * margin, HEAVIEST))


@dataclass(frozen=True, eq=False)
class Step:
    walk: Walk
    sent: Floats  # order × lists × places: the chance that the unit goes at once
    blocked: Floats  # by list
    backlog: Backlog
    workload: Floats  # that these dispatches give
    at_base_calls: Floats  # by unit, per hour
    trip_hours: Floats  # by unit: the service time of its other calls
    next_iterate: Iterate


class Equations:
    def __init__(self, calibration: Calibration) -> None:
        self.calibration = calibration
        trips = calibration.trips
        self.lists = lists = Lists(trips)
        self.classes = Classes(lists)
        self.pools = find_pools(lists)
        self._prefixes = Prefixes(lists)
        self._ties = Ties(lists, self._prefixes)
        self._coupling = Coupling(lists)
        self._second_choices = None
        if second_choice_shares(trips.system).any():
            self._second_choices = SecondChoices(
                trips.system, lists.call_type, lists.order, lists.asked
            )
        factors = trips.system.service_factors
        work = lists.rates * lists.driven_to * factors[lists.call_type]
        self._list_work = work if (factors != 1).any() else None
        self._at_base_rates = None if trips.driven_to.all() else lists.rates * ~lists.driven_to
        paces = [unit.at_base_service_rate or np.inf for unit in trips.system.units]
        self.at_base_hours = 1 / np.array(paces)
        if calibration.active:
            from_base = lists.summed_over_calls(trips.base_minutes, lists.of_cell, len(lists.whole))
            self._base_minutes = lists.by_place(from_base[lists.whole])
            cell_classes = self.classes.of_list[lists.of_cell]
            self._scene_minutes = lists.summed_over_calls(
                trips.scene_minutes, cell_classes, len(self.classes.rates)
            )

    def first_iterate(self, service_hours: Floats, start: Solution | None) -> Iterate:
        lists = self.lists
        near = start.iterate if isinstance(start, ApproximateSolution) else None
        correlation = np.zeros((lists.units, lists.units)) if near is None else near.correlation
        if start is not None:
            workload = start.workload
        else:
            rates = lists.rates * lists.needed
            load = rates.sum() / (1 / service_hours).sum()
            busy = min(max(load, 0.01), 0.9)
            sent = lists.asked * (1 - busy) * busy ** np.arange(lists.order.shape[1])
            odds = lists.unit_totals(sent * rates[:, None]) * service_hours / (1 - busy)
            workload = odds / (1 + odds)
        workload = np.clip(workload, _LIGHTEST, HEAVIEST)
        waits = self.classes.capacity != 0
        queued = np.array([waits * workload[pool.units].mean() for pool in self.pools])
        batches = np.zeros((len(self.pools), lists.most_needed - 1))
        if near is not None and near.batches.shape == batches.shape:
            batches = near.batches
        return Iterate(workload, service_hours, queued, correlation, batches)

    def pool_counts(self, iterate: Iterate) -> list[Floats]:
        """By pool: the distribution of the number busy."""
        workload, shares = iterate.workload, iterate.queued.tolist()
        return [
            pool.bursty_distribution(workload, queued, batches)
            if batches.any()
            else pool.busy_distribution(workload, queued)
            for pool, queued, batches in zip(self.pools, shares, iterate.batches)
        ]

    def step(self, iterate: Iterate) -> Step:
        lists, classes, workload = self.lists, self.classes, iterate.workload
        by_pair = busy_evidence(workload, iterate.correlation)
        usual, evidence = workload.take(self._prefixes.unit), self._prefixes.sum_ahead(by_pair)
        walk, p_full = self._walk(busy_given(usual, evidence), iterate)
        by_order, blocked = self._ties.shared(walk, usual, by_pair), walk.passed[0, :, -1]
        if self._second_choices is not None:
            moved = self._second_choices.applied_to(walk.sent[0], workload)
            by_order = np.array([self._ties.shared_like(by_order[0], moved), *by_order[1:]])
        sent = by_order[0] if len(by_order) == 1 else by_order.sum(axis=0)
        backlog = classes.backlog(classes.means(blocked), 1 / iterate.service_hours)
        flows = self._flows(walk, sent, novelty(usual, evidence), backlog, iterate)
        calls = flows.at_once + flows.from_queue
        if self._at_base_rates is None:
            at_base = np.zeros(lists.units)
            hours = trip_hours = self._service_hours(sent, blocked, backlog, calls)
        else:
            at_base = lists.unit_totals(sent * self._at_base_rates[:, None])
            trips = lists.unit_totals(sent * (lists.rates - self._at_base_rates)[:, None])
            trip_hours = self._service_hours(sent, blocked, backlog, trips + flows.from_queue)
            hours = trip_hours + ratio(at_base, calls, 0.0) * (self.at_base_hours - trip_hours)
        drift = self._coupling.drift(flows, workload, iterate.correlation, 1 / hours)
        # A Newton step on calls taken = calls finished.
        target = workload - np.linalg.solve(drift, calls - workload / hours)
        batches = iterate.batches
        if batches.size:
            batches = np.array([pool.batches(lists, walk.sent, walk.passed) for pool in self.pools])
        next_iterate = Iterate(
            _towards(workload, target, 0.2),
            hours,
            self._queued(p_full, flows.from_queue * iterate.service_hours),
            _possible(self._coupling.correlation(drift, flows)),
            batches,
        )
        given = calls * iterate.service_hours
        return Step(walk, by_order, blocked, backlog, given, at_base, trip_hours, next_iterate)

    def _walk(self, prefix_busy: Floats, iterate: Iterate) -> tuple[Walk, list[float]]:
        """And by pool, the chance that it is full."""
        workload, several = iterate.workload, self.lists.most_needed > 1
        if several:
            counts = self.pool_counts(iterate)
            p_full = [float(each[-1]) for each in counts]
        else:
            p_full = [p.p_full(workload, at) for p, at in zip(self.pools, iterate.queued.tolist())]
        passed = np.append(prefix_busy, 1.0).take(self._prefixes.of_place).cumprod(axis=1)
        for pool, full in zip(self.pools, p_full):
            pool.anchor(passed, full)
        walk = Walk.to_first_free(passed)
        return walk.continued(self.lists, workload, self.pools, counts) if several else walk, p_full

    def _flows(
        self, walk: Walk, sent: Floats, weights: Floats, backlog: Backlog, iterate: Iterate
    ) -> Flows:
        lists, prefixes, members = self.lists, self._prefixes, self.classes.members
        rates, blocked = lists.rates[:, None], self.classes.rates * backlog.blocked
        from_queue = backlog.takers * (blocked * backlog.admitted)[:, None]
        causes = members / (1 + members @ iterate.correlation)
        lost, together = blocked * (1 - backlog.admitted), None
        if lists.most_needed == 1:
            passed_on = prefixes.pair_totals(prefixes.totals(walk.sent[0] * rates) * weights)
        else:
            partners = Partners(lists, prefixes, walk, iterate.workload)
            passed_on, together = partners.passed_on(weights), partners.together()
            lost = lost + sums_by(self.classes.of_list, partners.short())
        return Flows(
            at_once=lists.unit_totals(sent * rates),
            from_queue=from_queue.sum(axis=0),
            passed_on=passed_on + from_queue.T @ causes,
            passed_out=lost @ causes,
            together=together,
        )

    def _service_hours(
        self, sent: Floats, blocked: Floats, backlog: Backlog, calls: Floats
    ) -> Floats:
        if not self.calibration.active:
            return self.calibration.measured_minutes / 60
        minutes = self.lists.unit_totals(sent * self._base_minutes)
        minutes += (backlog.blocked * backlog.admitted) @ (backlog.takers * self._scene_minutes)
        factors, work = np.ones(len(calls)), self._list_work
        if work is not None:
            waiting = sums_by(self.classes.of_list, work * blocked) * backlog.admitted
            taken = self.lists.unit_totals(sent * work[:, None]) + waiting @ backlog.takers
            factors = ratio(taken, calls, 1.0)
        return self.calibration.minutes(ratio(minutes, calls), factors) / 60

    def _queued(self, p_full: list[float], waiting: Floats) -> Floats:
        """A unit takes calls from the queue at its own pace for as long as any wait for it."""
        chances = [
            waiting[pool.units].mean() / (full + 1e-100) for pool, full in zip(self.pools, p_full)
        ]
        return np.minimum(chances, HEAVIEST)
