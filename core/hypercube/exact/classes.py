"""Calls that wait alike, and the lanes of the queue in which they wait."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints, distinct_rows
from ...dispatch.ranks import NEVER
from ...system import System
from .groups import Groups

# An unlimited queue is cut where the chance of being at the cut is below this.
CUT_CHANCE = 1e-10
_LONGEST_LANE = 10**6
_HEAVY_LOAD = 0.97


@dataclass(frozen=True)
class Lane:
    """Classes of one priority that compete for units, so that their order matters."""

    priority: int
    classes: tuple[int, ...]
    mask: int


@dataclass(frozen=True, eq=False)
class Classes:
    """A class is a priority and the set of groups that may serve it, also given as a bit mask."""

    of_cell: Ints  # call types × atoms; -1 where calls never wait
    priorities: Ints
    served_by: Bools  # classes × groups
    rates: Floats
    pooled: bool = False  # one class stands for several priorities, which `pooled` tells apart

    def __len__(self) -> int:
        return len(self.rates)

    @cached_property
    def masks(self) -> list[int]:
        bits = 1 << np.arange(self.served_by.shape[1], dtype=np.int64)
        return (self.served_by @ bits).tolist()

    @cached_property
    def lanes(self) -> list[Lane]:
        """In order of priority. Classes with no calls are in none."""
        lanes: list[Lane] = []
        for index in np.flatnonzero(self.rates).tolist():
            priority, mask = int(self.priorities[index]), self.masks[index]
            members: tuple[int, ...] = (index,)
            for lane in [one for one in lanes if one.priority == priority and one.mask & mask]:
                lanes.remove(lane)
                mask, members = mask | lane.mask, lane.classes + members
            lanes.append(Lane(priority, members, mask))
        return sorted(lanes, key=lambda lane: lane.priority)

    def first_limits(self, capacities: Floats) -> list[int]:
        """By lane: a guess at where to cut an unlimited queue, given the groups' calls per hour."""
        loads = [self._load(lane, capacities) for lane in self.lanes]
        # Calibration or a limit on the queue may make an overload bearable; the solve will show.
        loads = [load if load < 1 else _HEAVY_LOAD for load in loads]
        # A call waits with a chance of at most about the load, which saves a step.
        return [length_for(CUT_CHANCE / 10, load) - 1 for load in loads]

    def _load(self, lane: Lane, capacities: Floats) -> float:
        """The load on the lane's most pressed units, which is how slowly its length falls off."""
        sets = self.served_by[list(lane.classes)]
        sets = np.vstack([sets[:64], sets.any(axis=0)])
        rates = self.rates * (self.priorities <= lane.priority)
        inside = (sets * capacities) @ self.served_by.T
        outside = (~sets * capacities) @ self.served_by.T
        capacity = sets @ capacities
        confined = float((((outside == 0) @ rates) / capacity).max())
        overflowing = rates / np.maximum(outside, rates + 1e-300) * inside / (inside + outside)
        return min(float((overflowing @ rates / capacity).max()), (1 + confined) / 2)


def length_for(chance: float, decay: float) -> int:
    """After how many steps a chance that falls by this factor at each has come down so far."""
    steps = math.log(chance) / math.log(min(max(decay, 1e-9), 1 - 1e-9))
    return min(max(math.ceil(steps), 4), _LONGEST_LANE)


def waiting_classes(system: System, groups: Groups) -> Classes | None:
    """None if no call can wait."""
    listed = groups.ranks != NEVER
    may_wait = listed.any(axis=2) & np.array([[not kind.at_base] for kind in system.call_types])
    if system.queue_capacity == 0 or not may_wait.any():
        return None
    priorities = np.array([kind.priority for kind in system.call_types])[may_wait.nonzero()[0]]
    rows, which = distinct_rows(np.column_stack([priorities, listed[may_wait]]))
    pooled = (
        system.queue_capacity is None
        and len(rows) > 1
        and bool((rows[:, 1:] == rows[0, 1:]).all())
        and not groups.at_base_rates[rows[0, 1:] > 0].any()
    )
    if pooled:
        rows, which = rows[:1], np.zeros_like(which)
    of_cell = np.full(may_wait.shape, -1)
    of_cell[may_wait] = which
    rates = np.bincount(which, system.rates[may_wait]).astype(float)
    return Classes(of_cell, rows[:, 0], rows[:, 1:] > 0, rates, pooled)
