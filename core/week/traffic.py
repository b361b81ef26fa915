"""How slow the roads are at each hour."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from .period import HOURS_PER_WEEK, Period


def shift_factor(shift: Period, whole: Period) -> float:
    """For one steady state, which knows only of the period that it is solved for."""
    return whole.travel_factor if shift.travel_factor == 1 else shift.travel_factor


def road_factors(periods: Sequence[Period]) -> Floats:
    """By hour of the week. A factor of 1 means that the period says nothing about the roads.

    The shortest period prevails, and of two equals the later.
    """
    factors = np.ones(HOURS_PER_WEEK)
    for period in sorted(periods, key=lambda period: -len(period.hours)):
        if period.changes_roads:
            factors[list(period.hours)] = period.travel_factor
    return factors
