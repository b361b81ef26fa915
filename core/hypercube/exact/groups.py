"""Identical units, which the exact model counts instead of naming."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...dispatch.ranks import NEVER, preference_ranks
from ...dispatch.right_type import is_right_type
from ...system import System


@dataclass(frozen=True, eq=False)
class Groups:
    """Units are in one group if they are tied on every list and alike in site and service."""

    of_unit: Ints
    leaders: Ints  # one unit of each group
    sizes: Ints
    ranks: Ints  # call types × atoms × groups
    at_base_rates: Floats  # zero where a group gets no at-base calls

    def __len__(self) -> int:
        return len(self.sizes)

    @cached_property
    def state_counts(self) -> list[int]:
        """By group: the ways to be free, on a trip or, where that happens, at work at the base."""
        return [
            (size + 1) * (size + 2) // 2 if rate else size + 1
            for size, rate in zip(self.sizes.tolist(), self.at_base_rates)
        ]

    @cached_property
    def states(self) -> int:
        return math.prod(self.state_counts)

    def states_with_busy(self, masks: list[int]) -> list[int]:
        """For each bit mask: the states in which its groups have no free unit."""
        bits, states = np.array(masks, dtype=np.int64), np.ones(len(masks), np.int64)
        when_busy = np.where(self.at_base_rates > 0, self.sizes + 1, 1)
        for group, count in enumerate(self.state_counts):
            states *= np.where(bits >> group & 1, when_busy[group], count)
        return states.tolist()

    def clock_rates(self, service_rates: Floats) -> Floats:
        """How fast one unit of each group finishes a trip, then the same for at-base work."""
        return np.concatenate([service_rates[self.leaders], self.at_base_rates])

    def by_unit(self, by_group: Floats) -> Floats:
        """Totals by group (the last axis), shared equally among each group's units."""
        return (by_group / self.sizes)[..., self.of_unit]


def group_units(system: System) -> Groups:
    ranks = preference_ranks(system)
    at_base = np.array([kind.at_base for kind in system.call_types])
    gets_at_base: Bools = (ranks[at_base[:, None] & (system.rates > 0)] != NEVER).any(axis=0)
    at_base_rates = np.array([unit.at_base_service_rate or 0.0 for unit in system.units])
    at_base_rates = at_base_rates * gets_at_base
    numbers: dict[tuple[object, ...], int] = {}
    roles = np.vstack([ranks.reshape(-1, len(system.units)), is_right_type(system)])
    keys = [
        (unit.site, unit.service_rate, unit.travel_in_service, rate, roles[:, index].tobytes())
        for index, (unit, rate) in enumerate(zip(system.units, at_base_rates))
    ]
    of_unit = [numbers.setdefault(key, len(numbers)) for key in keys]
    leaders = np.array([of_unit.index(group) for group in range(len(numbers))])
    return Groups(
        np.array(of_unit),
        leaders,
        np.bincount(of_unit),
        ranks[..., leaders],
        at_base_rates[leaders],
    )
