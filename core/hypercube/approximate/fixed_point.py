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
from .pools import find_pools
from .prefixes import Prefixes
from .ties import Ties
from .waiting import HEAVIEST, Backlog, Classes

_LIGHTEST = 1e-9
_STRONGEST = 0.95
_CORRELATION_WEIGHT = 0.1  # what a change in one counts for, beside a change in a workload


@dataclass(frozen=True, eq=False)
class ApproximateSolution(Solution):
    correlation: Floats | None = None  # kept to start a similar solve from


@dataclass(frozen=True, eq=False)
class Iterate:
    workload: Floats
    service_hours: Floats
    queued: Floats  # by pool: the chance that calls wait for it, given that it is full
    correlation: Floats  # units × units, zero on the diagonal

    def as_vector(self) -> Floats:
        parts = [self.workload, self.service_hours, self.queued]
        return np.concatenate([*parts, _CORRELATION_WEIGHT * self.correlation.ravel()])

    def moved_towards(self, vector: Floats) -> Iterate:
        """The iterate in the vector, kept possible and within half of this one's margins."""
        units, pools = len(self.workload), len(self.queued)
        hours, rest = vector[units : 2 * units], vector[2 * units :]
        return Iterate(
            _towards(self.workload, vector[:units]),
            np.minimum(np.maximum(hours, self.service_hours / 2), self.service_hours * 2),
            _towards(self.queued, rest[:pools]),
            _possible(rest[pools:] / _CORRELATION_WEIGHT).reshape(units, units),
        )


def _possible(correlation: Floats) -> Floats:
    return np.minimum(np.maximum(correlation, 0.0), _STRONGEST)


def _towards(share: Floats, target: Floats, margin: float = 0.5) -> Floats:
    lowest = np.maximum(share * margin, _LIGHTEST)
    return np.minimum(np.maximum(target, lowest), np.minimum(1 - (1 - share) * margin, HEAVIEST))


@dataclass(frozen=True, eq=False)
class Step:
    sent: Floats  # lists × places: the chance that the unit goes at once
    blocked: Floats  # by list
    backlog: Backlog
    workload: Floats  # that these dispatches give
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
        self._list_work = lists.rates * factors[lists.call_type] if (factors != 1).any() else None
        if calibration.active:
            from_base = lists.summed_over_calls(trips.base_minutes, lists.of_cell)
            self._base_minutes = lists.by_place(from_base)
            cell_classes = self.classes.of_list[lists.of_cell]
            self._scene_minutes = lists.summed_over_calls(trips.scene_minutes, cell_classes)

    def first_iterate(self, service_hours: Floats, start: Solution | None) -> Iterate:
        lists = self.lists
        correlation = np.zeros((lists.units, lists.units))
        if isinstance(start, ApproximateSolution) and start.correlation is not None:
            correlation = start.correlation
        if start is not None:
            workload = start.workload
        else:
            load = lists.rates.sum() / (1 / service_hours).sum()
            busy = min(max(load, 0.01), 0.9)
            sent = lists.asked * (1 - busy) * busy ** np.arange(lists.order.shape[1])
            odds = lists.unit_totals(sent * lists.rates[:, None]) * service_hours / (1 - busy)
            workload = odds / (1 + odds)
        workload = np.clip(workload, _LIGHTEST, HEAVIEST)
        waits = self.classes.capacity != 0
        queued = np.array([waits * workload[pool.units].mean() for pool in self.pools])
        return Iterate(workload, service_hours, queued, correlation)

    def step(self, iterate: Iterate) -> Step:
        classes, prefixes, workload = self.classes, self._prefixes, iterate.workload
        by_pair = busy_evidence(workload, iterate.correlation)
        usual, evidence = workload.take(prefixes.unit), prefixes.sum_ahead(by_pair)
        p_full = [
            pool.p_full(workload, at) for pool, at in zip(self.pools, iterate.queued.tolist())
        ]
        in_order, passed = self._walk_lists(busy_given(usual, evidence), p_full)
        sent, blocked = self._ties.shared(in_order, passed, usual, by_pair), passed[:, -1]
        if self._second_choices is not None:
            moved = self._second_choices.applied_to(in_order, workload)
            sent = self._ties.shared_like(sent, moved)
        backlog = classes.backlog(classes.means(blocked), 1 / iterate.service_hours)
        flows = self._flows(in_order, sent, novelty(usual, evidence), backlog, iterate)
        calls = flows.at_once + flows.from_queue
        hours = self._service_hours(sent, blocked, backlog, calls)
        drift = self._coupling.drift(flows, workload, iterate.correlation, 1 / hours)
        # A Newton step on calls taken = calls finished.
        target = workload - np.linalg.solve(drift, calls - workload / hours)
        next_iterate = Iterate(
            _towards(workload, target, 0.2),
            hours,
            self._queued(p_full, flows.from_queue * iterate.service_hours),
            _possible(self._coupling.correlation(drift, flows)),
        )
        return Step(sent, blocked, backlog, calls * iterate.service_hours, next_iterate)

    def _walk_lists(self, prefix_busy: Floats, p_full: list[float]) -> tuple[Floats, Floats]:
        """The chance that the unit in each place is sent, and that the call passes it."""
        passed = np.append(prefix_busy, 1.0).take(self._prefixes.of_place).cumprod(axis=1)
        for pool, full in zip(self.pools, p_full):
            pool.anchor(passed, full)
        sent = np.empty(passed.shape)
        np.subtract(passed.ravel()[:-1], passed.ravel()[1:], out=sent.ravel()[1:])
        sent[:, 0] = 1 - passed[:, 0]
        return np.maximum(sent, 0.0, out=sent), passed

    def _flows(
        self, in_order: Floats, sent: Floats, weights: Floats, backlog: Backlog, iterate: Iterate
    ) -> Flows:
        rates, members = self.lists.rates[:, None], self.classes.members
        blocked = self.classes.rates * backlog.blocked
        from_queue = backlog.takers * (blocked * backlog.admitted)[:, None]
        causes = members / (1 + members @ iterate.correlation)
        passed_on = self._prefixes.pair_totals(self._prefixes.totals(in_order * rates) * weights)
        return Flows(
            at_once=self.lists.unit_totals(sent * rates),
            from_queue=from_queue.sum(axis=0),
            passed_on=passed_on + from_queue.T @ causes,
            passed_out=(blocked * (1 - backlog.admitted)) @ causes,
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
