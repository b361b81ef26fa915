"""A cheap estimate of how every single move would share out the work.

A unit that comes to stand ahead of another in an atom's list passes on only the calls that find
it busy, and one that leaves passes on all. What the others gain or lose, it loses or gains.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from ..dispatch.ranks import unit_tiers
from ..performance import Performance

_NEGLIGIBLE_SHARE = 1e-3  # of the calls that a unit takes in its busiest atom


def summed_changes(
    performance: Performance, minutes: Floats, burden: Callable[[Floats], Floats]
) -> Floats:
    """Units × sites: the change in the sum of `burden(workload)`. `minutes` is cells × sites."""
    workload = performance.workload
    # More calls keep a unit busier, and then it passes more of them on.
    per_call = (1 - workload) * performance.service_minutes / 60
    total, own_calls = np.zeros((2, len(workload), minutes.shape[1]))
    for other in range(len(workload)):
        calls = _extra_calls(performance, minutes, other)
        own_calls -= calls
        total += burden(workload[other] + per_call[other] * calls) - burden(workload[other])
    own = workload[:, None]
    return total + burden(own + per_call[:, None] * own_calls) - burden(own)


def _extra_calls(performance: Performance, minutes: Floats, other: int) -> Floats:
    """Units × sites: the calls an hour that `other` gains when that unit moves to that site."""
    system, sites = performance.fine.system, performance.system.unit_sites
    count = len(sites)
    taken = np.zeros((count, len(minutes)))  # by rival and atom
    for kind, rates, dispatch in zip(system.call_types, system.rates, performance.fine.dispatch):
        if not (kind.rule.is_listed or kind.at_base):
            tiers = unit_tiers(kind.rule, system)
            taken[tiers == tiers[other]] += rates * np.nan_to_num(dispatch[:, other])
    taken[other] = 0
    atoms = np.flatnonzero(taken.max(axis=0) > _NEGLIGIBLE_SHARE * taken.max())
    # One where a site is ahead of the other unit, and a half where they tie.
    ahead = (1 + np.sign(minutes[atoms, sites[other], None] - minutes[atoms])) / 2
    free = 1 - np.clip(performance.workload, 0.02, 0.98)[:, None]
    unhindered = taken[:, atoms] / (1 - free * ahead[:, sites].T)
    lost = free * (unhindered.astype(np.float32) @ ahead)
    return lost[np.arange(count), sites][:, None] - lost
