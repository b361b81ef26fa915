"""Shares out the calls that a group of tied units takes."""

from __future__ import annotations

import numpy as np

from ...arrays import Floats, row_kinds
from .correlation import busy_given
from .lists import Lists
from .prefixes import Prefixes

_LEAST_SHARE = 0.05  # of an equal share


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
                kinds.setdefault((column, u.site, u.service_rate, u.travel_in_service), len(kinds))
                for column, u in zip(row_kinds(lists.ranks.T)[1], lists.trips.system.units)
            ]
        ).take(lists.order)
        leaders = kind_by_place.take(self._firsts).take(self._group)
        return bool((kind_by_place.take(self._places) == leaders).all())

    def shared(self, sent: Floats, passed: Floats, workload: Floats, evidence: Floats) -> Floats:
        """`sent` as if ties were drawn by lot. `workload` is by prefix, `evidence` by pair."""
        if not len(self._places):
            return sent
        group = self._group
        totals = np.bincount(group, sent.take(self._places))
        if self._alike:
            # Equal in the end; until then this keeps their workloads from drifting apart.
            shares = 1 - workload.take(self._tied_prefixes)
        else:
            equal = (totals / self._sizes).take(group)
            reached = (sent.take(self._firsts) + passed.take(self._firsts)).take(group)
            shares = equal + reached * self._advantage(workload, evidence)
            shares = np.maximum(shares, _LEAST_SHARE * equal)
        shares *= (totals / (np.bincount(group, shares) + 1e-300)).take(group)
        shared = sent.copy()
        shared.ravel()[self._places] = shares
        return shared

    def shared_like(self, shared: Floats, sent: Floats) -> Floats:
        """`sent`, with each tied group's calls shared out as they are in `shared`."""
        shares, result = shared.take(self._places) + 1e-200, sent.copy()
        totals = np.bincount(self._group, sent.take(self._places))
        scale = totals / np.bincount(self._group, shares)
        result.ravel()[self._places] = shares * scale.take(self._group)
        return result

    def _advantage(self, workload: Floats, evidence: Floats) -> Floats:
        """Of two tied units, one gains only when it is free and the other is not."""
        busy = busy_given(workload, self._prefixes.sum_preferred(evidence))
        busy = busy.take(self._tied_prefixes)
        mean = np.bincount(self._group, busy) / self._sizes
        wins_lot = (1 - mean ** (self._sizes - 1)) / ((self._sizes - 1) * (1 - mean))
        return (mean.take(self._group) - busy) * wins_lot.take(self._group)
