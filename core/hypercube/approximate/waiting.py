"""What becomes of the calls that find every unit on their list busy.

Calls with the same units and priority form a class. While a class is blocked, each of its units
works like a single server with priorities, fed by that class and by the others then blocked.
For one pool of units this is exact in the means, except for priorities in a limited queue.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import exprel, gammainc

from ...arrays import Floats, row_kinds, sums_by
from ..solution import Waits
from .lists import Lists

_TINY = 1e-100
_MOST_TAKEN_ELSEWHERE = 200
HEAVIEST = 1 - 1e-6


@dataclass(frozen=True, eq=False)
class Backlog:
    """By class, given that it is blocked."""

    blocked: Floats  # the chance that it is
    admitted: Floats  # the chance that the queue has room
    takers: Floats  # classes × units: the chance that the unit takes an admitted call
    load: Floats  # classes × units: the erlangs of blocked calls that are offered to the unit
    rivals: Floats  # classes × classes: the calls per hour of the second that are blocked too
    room: Floats  # the places in the queue that other parts of the fleet leave


class Classes:
    def __init__(self, lists: Lists) -> None:
        system = lists.trips.system
        self.capacity = system.queue_capacity
        _, levels = np.unique([kind.priority for kind in system.call_types], return_inverse=True)
        level = levels.astype(np.uint16)[lists.call_type]
        queues = lists.driven_to & lists.is_whole
        firsts, self.of_list = row_kinds(np.column_stack([lists.listed, queues, level]))
        self.members = lists.listed[firsts].astype(float)
        self.sizes = lists.lengths[firsts]
        self.rates = np.bincount(self.of_list, lists.rates)
        self.queues = queues[firsts]  # or would, if any unit were on its list
        self.may_wait = self.queues & (self.sizes > 0)
        weights = lists.rates + _TINY
        self._list_weights = weights / np.bincount(self.of_list, weights)[self.of_list]
        if self.capacity == 0:
            return
        shared = self.members @ self.members.T
        self._shared_part = shared / np.maximum(self.sizes, 1)  # of the second class's units
        self._within = self._shared_part == 1  # the second's units are all among the first's
        self._before = level[firsts] < level[firsts, None]
        self._not_after = ~self._before.T
        self._contends = self._not_after & ~(self._within & self._within.T)

    def means(self, by_list: Floats) -> Floats:
        return sums_by(self.of_list, by_list * self._list_weights)

    def backlog(self, blocked: Floats, service_rates: Floats) -> Backlog:
        if self.capacity == 0:
            none = np.zeros(len(blocked))
            return Backlog(blocked, none, 0 * self.members, 0 * self.members, none, none)
        rivals = self._blocked_together(blocked) * (self.rates * self.may_wait)
        speeds = self.members * service_rates
        takers = _shares(speeds)
        for _ in range(2):
            contested = (rivals * self._contends) @ takers / service_rates
            takers = _shares(speeds / (1 + contested * (1 + contested * (1 + contested))))
        load = rivals @ takers / service_rates * self.members
        outside = (1 - self.members) @ takers.T / (speeds.sum(axis=1) + _TINY)
        admitted, room = self._admission(blocked, load.max(axis=1), rivals * outside)
        return Backlog(blocked, admitted * self.may_wait, takers, load, rivals, room)

    def _blocked_together(self, blocked: Floats) -> Floats:
        """Classes × classes: the chance that the second is blocked, given that the first is."""
        logs = np.log(blocked + _TINY)
        from_second = self._shared_part * logs
        shared_busy = np.where(self._within.T, logs[:, None], (from_second + from_second.T) / 2)
        return np.where(self._within, 1.0, np.exp(np.minimum(logs - shared_busy, 0.0)))

    def _admission(self, blocked: Floats, load: Floats, elsewhere: Floats) -> tuple[Floats, Floats]:
        """The chance of room in the queue, and the places that are not taken elsewhere.

        `elsewhere` is classes × classes: the erlangs of the second that wait for other units.
        Their queues together are taken as negative binomial, and the class's own as geometric.
        """
        if self.capacity is None:
            return np.ones(len(load)), np.full(len(load), np.inf)
        queued = np.minimum(load * (1 - _last_chance(load, self.capacity + 1.0)), HEAVIEST)
        openings = elsewhere @ ((1 - queued) / (1 - blocked * queued)) + _TINY
        growth = elsewhere @ load / (elsewhere.sum(axis=1) + _TINY)
        taken = np.arange(min(self.capacity, _MOST_TAKEN_ELSEWHERE) + 1.0)
        logs = np.zeros((len(load), len(taken)))
        logs[:, 1:] = np.log((openings[:, None] + growth[:, None] * taken[:-1]) / taken[1:])
        terms = self.capacity + 1 - taken
        logs = logs.cumsum(axis=1) + _log_sum(load[:, None], terms)
        chances = _shares(np.exp(logs - logs.max(axis=1, keepdims=True)))
        admitted = chances * (1 - _last_chance(load[:, None], terms))
        return admitted.sum(axis=1), float(self.capacity) - _shares(admitted) @ taken

    def waits(self, backlog: Backlog, service_rates: Floats, lists: Lists) -> Waits:
        work = backlog.takers / service_rates
        ahead = (backlog.rivals * self._before) @ work * self.members
        level = (backlog.rivals * self._not_after) @ work * self.members
        level = np.maximum(level, ahead + 1e-7)
        # By the conservation law, the work that waits at this level less that which waits above it.
        turns = (_waiting(level, backlog) - _waiting(ahead, backlog)) / (level - ahead)
        speeds = self.members * service_rates / np.maximum(turns, 1.0)
        mean_minutes = 60 / (speeds.sum(axis=1) + _TINY) * (self.sizes > 0)
        shares = _shares(speeds)
        shape = 1 / _variability((shares * ahead).sum(1), (shares * level).sum(1), backlog)
        rate = (shape / (mean_minutes + _TINY))[:, None]

        def over_within(minutes: Floats) -> Floats:
            return gammainc(shape[:, None], rate * np.maximum(minutes, 0.0))

        return Waits(lists.by_cell(self.of_list), mean_minutes, over_within)


def _shares(weights: Floats) -> Floats:
    return weights / (weights.sum(axis=1, keepdims=True) + _TINY)


def _waiting(load: Floats, backlog: Backlog) -> Floats:
    """Load × the completions that a call waits for, if these calls went first and in order."""
    if np.isinf(backlog.room[0]):
        return load / (1 - np.minimum(load, HEAVIEST))
    # Calls of lower priority fill the queue too, and so thin out these.
    refused = (1 - backlog.admitted[:, None]) * (1 - load / (backlog.load + 1e-6))
    return load * (1 + _mean_count(load * (1 - refused), np.maximum(backlog.room, 1)[:, None]))


def _variability(ahead: Floats, level: Floats, backlog: Backlog) -> Floats:
    """The squared coefficient of variation of the wait."""
    overtaken = np.minimum(ahead, 0.9)
    extra = 2 * overtaken * (1 - np.minimum(level, 1.0)) / (1 - overtaken)
    if np.isinf(backlog.room[0]):
        return 1 + extra
    room = np.maximum(backlog.room, 1)
    count = _mean_count(level, room)
    variance = np.maximum(_mean_count(level * 1.0001, room) - count, 0.0) / 1e-4
    return (1 + count + variance) / (1 + count) ** 2 + extra * (1 - 1 / room)


def _last_chance(ratio: Floats, terms: Floats | float) -> Floats:
    """In a geometric distribution cut to so many terms: the chance of the last."""
    decay = -np.log(ratio + _TINY)
    return exprel(decay) / (terms * exprel(np.minimum(decay * terms, 600.0)))


def _log_sum(ratio: Floats, terms: Floats) -> Floats:
    """The logarithm of 1 + ratio + ratio² + …, to so many terms."""
    growth = np.log(ratio + _TINY)
    fall = -np.abs(growth)
    return (terms - 1) * np.maximum(growth, 0) + np.log(terms * exprel(fall * terms) / exprel(fall))


def _mean_count(ratio: Floats, terms: Floats) -> Floats:
    """The mean of a geometric distribution cut to 0 … terms − 1."""
    decay = -np.log(ratio + _TINY)
    decay = np.where(np.abs(decay) < 1e-7, 1e-7, decay)
    return 1 / np.expm1(decay) - terms / np.expm1(np.minimum(decay * terms, 600.0))
