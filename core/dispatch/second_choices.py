"""Moves a share of the calls from the first free unit on a list to the next free one."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..system import System
from .ranks import unit_tiers

_FARTHEST_PLACES = 6


def second_choice_shares(system: System) -> Floats:
    """By call type. One that needs several units gets the nearest, as does one at the base."""
    return np.array(
        [
            k.rule.second_choice_share * (k.units_needed == 1 and not k.at_base)
            for k in system.call_types
        ]
    )


def tiers_by_type(system: System) -> Floats:
    """Call types × units."""
    return np.array([unit_tiers(kind.rule, system) for kind in system.call_types])


class SecondChoices:
    """Tables are lists × places."""

    def __init__(self, system: System, call_type: Ints, order: Ints, is_asked: Bools) -> None:
        tiers = tiers_by_type(system)[call_type[:, None], order]
        self._order, self._shares = order, second_choice_shares(system)[call_type, None]
        self._goes_on = is_asked[:, 1:] & (tiers[:, 1:] == tiers[:, :-1])

    def applied_to(self, first_free: Floats, workload: Floats) -> Floats:
        """The units after a free one are taken to be busy independently."""
        sent, passing = first_free.copy(), first_free * self._shares
        busy = workload.take(self._order)
        for step in range(1, min(_FARTHEST_PLACES + 1, sent.shape[1])):
            arriving = passing[:, :-1] * self._goes_on[:, step - 1 :]
            passing = arriving * busy[:, step:]
            taken = arriving - passing
            sent[:, step:] += taken
            sent[:, :-step] -= taken
        return sent
