"""A call's way down its list, on to the second, third… free unit if it needs several."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, ratio
from .lists import Lists
from .one_of_each import hold_between_parts
from .pools import Pool

_TINY = 1e-250


@dataclass(frozen=True, eq=False)
class Walk:
    """Tables are m × lists × places, with tied units in the order of the fleet."""

    sent: Floats  # the chance that the unit is sent, and m units before it
    passed: Floats  # the chance that at most m units are free, up to and with this place

    @classmethod
    def to_first_free(cls, passed: Floats) -> Walk:
        return cls(_sent(passed)[None], passed[None])

    @property
    def reached(self) -> Floats:
        """The chance that exactly m units are free ahead of the place."""
        at_most = self.sent + self.passed
        at_most[1:] = np.maximum(at_most[1:] - at_most[:-1], 0.0)
        return at_most

    @property
    def chances(self) -> Floats:
        """The chance that the unit is sent, given that m units were sent before it."""
        return np.minimum(ratio(self.sent, self.reached, 0.0), 1.0)

    def continued(
        self, lists: Lists, workload: Floats, pools: Sequence[Pool], counts: Sequence[Floats]
    ) -> Walk:
        """To as many units as each list needs. `counts` are the pools' numbers of busy units."""
        rows = np.flatnonzero(lists.needed > 1)
        sent, passed = np.zeros((2, max(lists.needed.max(), 1), *lists.order.shape))
        sent[0], passed[0] = self.sent[0] * (lists.needed > 0)[:, None], self.passed[0]
        hold_between_parts(lists, passed[0])
        free = (1 - workload).take(lists.order[rows]) * lists.asked[rows]
        all_busy = (passed[0, rows] + _TINY) / (passed[0, rows] + sent[0, rows] + _TINY)
        usual = free.cumsum(axis=1) - free + 1e-9
        for m in range(1, min(len(sent), free.shape[1] + 1)):
            busy = busy_behind_free(all_busy, 1 - free, m / usual)
            busy[:, :m] = 1.0
            if m < free.shape[1]:  # the unit in this place goes whenever it is free
                left = free[:, m] - sent[:m, rows, m].sum(axis=0)
                busy[:, m] = np.clip(1 - left / (1 - passed[m - 1, rows, m - 1] + 1e-12), 1e-9, 1)
            stays, fewer = np.maximum(busy.cumprod(axis=1), _TINY), passed[m - 1, rows]
            passed[m, rows] = fewer + stays * (sent[m - 1, rows] / stays).cumsum(axis=1)
            for pool, chances in zip(pools, counts):
                pool.anchor_further(passed[m], m, chances)
            least = fewer + sent[m - 1, rows]  # one place adds one free unit at most
            at_most = np.minimum.accumulate(np.clip(passed[m, rows], least, 1.0), axis=1)
            passed[m, rows], sent[m, rows] = at_most, _sent(at_most)
        passed[lists.order.shape[1] + 1 :] = 1.0
        sent[1:] *= (np.arange(1, len(sent))[:, None] < lists.needed)[..., None]
        return Walk(sent, passed)


def busy_behind_free(behind_busy: Floats, workload: Floats, part: Floats) -> Floats:
    """The chance that a unit is busy, if this part of the usual number ahead of it is free.

    Its odds of being free rise in a line, from those behind busy units alone to its usual ones.
    """
    return 1 / (1 / behind_busy + part * np.maximum(1 / workload - 1 / behind_busy, 0.0))


def _sent(passed: Floats) -> Floats:
    sent = np.empty(passed.shape)
    np.subtract(passed.ravel()[:-1], passed.ravel()[1:], out=sent.ravel()[1:])
    sent[:, 0] = 1 - passed[:, 0]
    return np.maximum(sent, 0.0, out=sent)
