"""One trip's minutes, where they are not a straight line in its road time."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from ..system import CallType
from ..travel import Travel

_SHORTEST_MINUTES, _LOG_STEP, _STEPS = 0.01, 0.02, 700

# Given the fixed minutes, the factor, the road minutes and the trip's deviate.
Drive = Callable[[float, float, float, float], float]


def curved_drive(travel: Travel, kind: CallType) -> Drive | None:
    """`Travel.driven` and `Scatter` for plain numbers, which the event loop needs for speed."""
    ramp, scatter, pace = travel.ramp_minutes, kind.scatter, kind.travel_factor
    if ramp == 0 and scatter is None and pace == 1:
        return None
    means = _SHORTEST_MINUTES * np.exp(_LOG_STEP * (np.arange(_STEPS) + 0.5))
    terms = scatter.terms(means, travel.spread) if scatter and travel.spread else (0 * means,) * 2
    spreads, offsets = (each.tolist() for each in terms)

    def drive(fixed: float, factor: float, road: float, deviate: float) -> float:
        mean = fixed + factor * (road + ramp if road >= ramp else 2 * math.sqrt(ramp * road))
        at = min(int(math.log(max(mean / _SHORTEST_MINUTES, 1)) / _LOG_STEP), _STEPS - 1)
        return pace * mean * math.exp(spreads[at] * deviate - offsets[at])

    return drive


def mean_drive(travel: Travel, hourly_factors: Floats) -> Callable[[float, float], float]:
    """`Travel.driven` for a free unit, given the road minutes and the clock."""
    fixed, ramp, factors = travel.fixed_minutes, travel.ramp_minutes, hourly_factors.tolist()

    def drive(road: float, now: float) -> float:
        factor = factors[int(now // 60) % len(factors)]
        return fixed + factor * (road + ramp if road >= ramp else 2 * math.sqrt(ramp * road))

    return drive
