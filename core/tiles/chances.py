"""Who answers a call, for lists that the model did not solve.

The cells tell how often a unit is free when a call gets as far as its place on a list. Those
chances are pooled over all cells, so that none of them shows, and then applied to any list.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio, sums_by
from ..dispatch.ranks import NEVER

_PRIOR_WEIGHT = 0.05  # of the calls that reach a place on the lists, for a unit on average


@dataclass(frozen=True, eq=False)
class Lists:
    order: Ints  # areas × places: the units. Tied ones come in the fleet's order
    is_asked: Bools

    @classmethod
    def of(cls, ranks: Ints) -> Lists:
        order = np.argsort(ranks, axis=1, kind="stable")
        return cls(order, np.take_along_axis(ranks, order, axis=1) != NEVER)

    def by_place(self, by_unit: Floats) -> Floats:
        return np.take_along_axis(by_unit, self.order, axis=1)

    def sent(self, free: Floats) -> Floats:
        """Areas × units: the chance to be sent at once. `free` is units × places."""
        chances = free[self.order, np.arange(len(free))] * self.is_asked
        chances[:, 1:] *= np.cumprod(1 - chances[:, :-1], axis=1)
        return self._by_unit(chances)

    def foremost(self, among_sent: Floats, any_sent: Floats, tiers: Floats | None) -> Floats:
        """Areas × units: the chance to head the units sent, given that to be among them.

        `tiers` is by unit, where each tier sends just one.
        """
        chances = self.by_place(among_sent)
        later = chances[:, 1:].copy()
        if tiers is None:
            later *= np.cumprod(1 - chances[:, :-1], axis=1)
        else:
            for is_member in (tiers[self.order] == tier for tier in np.unique(tiers)):
                none_earlier = np.maximum(1 - (chances * is_member).cumsum(axis=1), 0.0)
                later *= np.where(is_member, 1.0, none_earlier)[:, 1:]
        left = np.maximum(any_sent - chances[:, 0], 0.0)
        chances[:, 1:] = later * ratio(left, later.sum(axis=1), 0.0)[:, None]
        return self._by_unit(chances)

    def _by_unit(self, by_place: Floats) -> Floats:
        values = np.empty_like(by_place)
        np.put_along_axis(values, self.order, by_place, axis=1)
        return values


def independently_free(workload: Floats) -> Floats:
    """Units × places, if no unit's being busy said anything of another's."""
    return np.repeat(1 - workload[:, None], len(workload), axis=1)


def free_when_asked(lists: Lists, sent: Floats, calls: Floats, workload: Floats) -> Floats:
    """Units × places. `sent` is as `Lists.sent` gives it, and `calls` is by area."""
    units = len(workload)
    taken = lists.by_place(sent) * lists.is_asked
    asked = np.maximum(1 - taken.cumsum(axis=1) + taken, taken) * lists.is_asked
    keys = (lists.order.astype(np.int64) * units + np.arange(units)).ravel()
    taken, asked = (
        sums_by(keys, (share * calls[:, None]).ravel(), units**2).reshape(units, units)
        for share in (taken, asked)
    )
    # Where a unit seldom has a place, it is as much busier there as the others are.
    alone = independently_free(workload)
    usual = alone * ratio(taken.sum(axis=0), (asked * alone).sum(axis=0), 1.0)
    weight = _PRIOR_WEIGHT * asked.mean(axis=0) + 1e-100
    return np.clip((taken + weight * usual) / (asked + weight), 0.0, 1.0)
