"""Which units serve an atom, and to which atoms a unit goes."""

from __future__ import annotations

import numpy as np

from .arrays import Floats, ratio
from .performance import Performance

_SMALLEST_SHARE = 0.005
Trips = list[tuple[int, int, float]]  # unit, atom and share, the most frequent first


def trips_to(performance: Performance, atom: int, call_type: int | None) -> Trips:
    mix = performance.type_mix[:, atom] if call_type is None else _types(performance, call_type)
    shares = ratio(mix @ np.nan_to_num(performance.dispatch[:, atom]), mix.sum(), 0.0)
    return [(unit, atom, share) for unit, share in _leading(shares)]


def trips_of(performance: Performance, unit: int, call_type: int | None) -> Trips:
    served = performance.system.rates * np.nan_to_num(performance.dispatch[:, :, unit])
    rates = _types(performance, call_type) @ served
    return [(unit, atom, share) for atom, share in _leading(ratio(rates, rates.sum(), 0.0))]


def _types(performance: Performance, call_type: int | None) -> Floats:
    count = len(performance.system.call_types)
    return np.ones(count) if call_type is None else np.eye(count)[call_type]


def _leading(shares: Floats) -> list[tuple[int, float]]:
    order = np.argsort(-shares, kind="stable")
    return [(int(at), float(shares[at])) for at in order if shares[at] >= _SMALLEST_SHARE]
