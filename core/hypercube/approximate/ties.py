"""Shares out the calls that a group of tied units takes."""

from __future__ import annotations

import numpy as np
from scipy.special import bdtrc

from ...arrays import Floats, row_kinds
from ...system import Unit
from .correlation import busy_given
from .lists import Lists
from .prefixes import Prefixes
from .walk import Walk, busy_behind_free

_LEAST_SHARE = 0.05  # of an equal share


def _paces(unit: Unit) -> tuple[float | None, ...]:
    return unit.service_rate, unit.travel_in_service, unit.at_base_service_rate


class Ties:
    def __init__(self, lists: Lists, prefixes: Prefixes) -> None:
        self._prefixes = prefixes
        opens_group = lists.place_ranks >= np.arange(lists.order.shape[1])
        tied = ~opens_group
        tied[:, :-1] |= ~opens_group[:, 1:]
        self._places = np.flatnonzero(tied)
        self._tied_prefixes = prefixes.of_place.take(self._places)
        opens = opens_group.take(self._places)
        self._group, self._firsts = opens.cumsum() - 1, self._places[opens]
        self._sizes = np.bincount(self._group)
        self._alike = not len(self._places) or self._all_alike(lists)

    def _all_alike(self, lists: Lists) -> bool:
        kinds: dict[object, int] = {}
        kind_by_place = np.array(
            [
                kinds.setdefault((column, u.site, *_paces(u)), len(kinds))
                for column, u in zip(row_kinds(lists.ranks.T)[1], lists.trips.system.units)
            ]
        ).take(lists.order)
        leaders = kind_by_place.take(self._firsts).take(self._group)
        return bool((kind_by_place.take(self._places) == leaders).all())

    def shared(self, walk: Walk, workload: Floats, evidence: Floats) -> Floats:
        """Its `sent` as if ties were drawn by lot. `workload` is by prefix, `evidence` by pair."""
        if not len(self._places):
            return walk.sent
        group, shared = self._group, walk.sent.copy()
        if not self._alike:
            advantages = self._advantages(walk, workload, evidence)
        for order, sent in enumerate(shared):
            totals = np.bincount(group, sent.take(self._places))
            if self._alike:
                # Equal in the end; until then this keeps their workloads from drifting apart.
                shares = 1 - workload.take(self._tied_prefixes)
            else:
                equal = (totals / self._sizes).take(group)
                shares = equal + advantages[order]
                shares = np.maximum(shares, _LEAST_SHARE * equal)
            shares *= (totals / (np.bincount(group, shares) + 1e-300)).take(group)
            sent.ravel()[self._places] = shares
        return shared

    def shared_like(self, shared: Floats, sent: Floats) -> Floats:
        """`sent`, with each tied group's calls shared out as they are in `shared`."""
        shares, result = shared.take(self._places) + 1e-200, sent.copy()
        totals = np.bincount(self._group, sent.take(self._places))
        scale = totals / np.bincount(self._group, shares)
        result.ravel()[self._places] = shares * scale.take(self._group)
        return result

    def _advantages(self, walk: Walk, workload: Floats, evidence: Floats) -> Floats:
        """By order and tied place: a unit gains only when it is free and another is not."""
        group, others, orders = self._group, self._sizes - 1, len(walk.sent)
        busy = busy_given(workload, self._prefixes.sum_preferred(evidence))
        busy = all_busy = busy.take(self._tied_prefixes)
        advantages = np.zeros((orders, len(group)))
        for ahead, reached in enumerate(walk.reached):
            if ahead:
                free = np.append(1 - workload, 0.0).take(self._prefixes.of_place)
                usual = (free.cumsum(axis=1) - free).take(self._firsts).take(group)
                busy = busy_behind_free(
                    all_busy, 1 - free.take(self._places), ahead / (usual + 1e-9)
                )
            mean = np.bincount(group, busy) / self._sizes
            edge = mean.take(group) - busy
            for pick in range(orders - ahead):
                rivals = (
                    bdtrc(np.minimum(pick, others), others, 1 - mean) if pick else 1 - mean**others
                )
                wins_lot = reached.take(self._firsts) * rivals / (others * (1 - mean))
                advantages[ahead + pick] += edge * wins_lot.take(group)
        return advantages
