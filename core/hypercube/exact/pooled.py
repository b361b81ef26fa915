"""Waits by priority where all calls wait, with no limit, for the same units.

The order of service then changes nothing for the fleet, so its chain needs only the length of the
queue. While those units are all busy they work like one fast server with priorities.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache

import numpy as np
from scipy.sparse import diags

from ...arrays import Floats
from ...progress import Progress
from ...system import System
from ..solution import Waits
from .classes import CUT_CHANCE, Classes, length_for
from .tagged import Wait, until_taken


def pooled_waits(system: System, classes: Classes, capacities: Floats, progress: Progress) -> Waits:
    """`capacities` are the calls per hour that each group finishes."""
    finishing = capacities * classes.served_by[0]
    _, levels = np.unique([kind.priority for kind in system.call_types], return_inverse=True)
    rates = np.bincount(levels, (system.rates * (classes.of_cell >= 0)).sum(axis=1))
    loads = np.append(0.0, rates.cumsum()) / finishing.sum()
    urgent, ahead = loads[:-1], loads[1:]
    wait_of: Callable[[int], Wait] = cache(
        lambda level: _wait(urgent[level], ahead[level], finishing, progress)
    )

    def over_within(minutes: Floats) -> Floats:
        hours = np.asarray(minutes, dtype=float) / 60
        return np.array([wait_of(level).over_within(hours) for level in range(len(rates))])

    mean_minutes = 60 / (finishing.sum() * (1 - urgent) * (1 - ahead))  # Cobham's formula
    return Waits(np.broadcast_to(levels[:, None], system.rates.shape), mean_minutes, over_within)


def _wait(urgent: float, ahead: float, finishing: Floats, progress: Progress) -> Wait:
    """Given the loads of the calls that overtake it, and of those that it finds ahead of it.

    The state is the number of calls ahead, which is geometric when the call arrives.
    """
    count = length_for(CUT_CHANCE / 10, ahead)
    met = ahead ** np.arange(count)
    tick = diags([urgent, 1.0], [-1, 1], shape=(count, count), format="csr") / (1 + urgent)
    _, waiting = until_taken(tick, met / met.sum(), progress)
    return Wait(finishing.sum() * (1 + urgent), waiting, finishing / finishing.sum())
