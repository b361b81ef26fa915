"""What is left of the trips once their length is allowed for, by hour and by area."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial.distance import cdist

from ...arrays import Floats, Ints, row_kinds, weighted_mean
from ...place_effects import AreaEffect
from ...privacy import FEWEST
from ...week.period import HOURS_PER_WEEK

_AMPLITUDES = np.geomspace(0.002, 0.4, 18)
_SURE = 3.0  # the logarithm of a Bayes factor
_MOST_DEVIATIONS = 3.0
_GRID_STEPS, _BROAD_STEPS = 14, 2.0  # across the calls
_LOCAL_SHARES = (1.0, 3.0, 10.0)
_HOUR_KNOTS = 16
# Each further level is more steady states to solve.
_HOUR_STEP, _MOST_HOUR_LEVELS = 0.08, 4
_TRIPS_FOR_AN_AREA_EFFECT = 100


@dataclass(frozen=True, eq=False)
class Expected:
    """By trip, without its call type's pace."""

    minutes: Floats  # as logged
    mean: Floats
    by_hour: Floats  # how the mean grows with the logarithm of the hour's factor
    by_area: Floats
    variance: Floats  # of the logarithm of the mean, where the unit's start is not known
    setup: Floats
    kind: Ints
    week_hour: Ints
    xy: Floats

    def misses(self) -> tuple[Floats, Floats]:
        """Minutes beyond the mean, with the slowest trips held back; and their deviations."""
        scale = np.maximum(self.mean, 0.1) ** 0.75
        misses = (self.minutes - self.mean * self.minutes.sum() / self.mean.sum()) / scale
        limit = _MOST_DEVIATIONS * 1.4826 * np.median(np.abs(misses - np.median(misses))) + 1e-6
        misses = np.clip(misses, np.median(misses) - limit, np.median(misses) + limit)
        return (misses - misses.mean()) * scale, (misses.std() + 1e-6) * scale


def hour_multipliers(trips: Expected) -> Floats:
    """By hour of the week: a smooth daily course, another at the weekend, cut to a few levels."""
    hours = np.arange(HOURS_PER_WEEK)
    apart = (hours[:, None] / 24 * _HOUR_KNOTS - np.arange(_HOUR_KNOTS)) % _HOUR_KNOTS
    bells = np.exp(-(np.minimum(apart, _HOUR_KNOTS - apart) ** 2))
    weekend = (hours >= 120)[:, None]
    designs = (bells, np.hstack([bells * ~weekend, bells * weekend, bells / 2]))
    fits = [_shrunk(design[trips.week_hour], trips.by_hour, trips) for design in designs]
    best = max((0, 1), key=lambda at: fits[at][1])
    if fits[best][1] < _SURE:
        return np.ones(HOURS_PER_WEEK)
    logs = designs[best] @ fits[best][0]
    calls = np.bincount(trips.week_hour, minlength=HOURS_PER_WEEK) + 0.1
    count = min(1 + int(np.ptp(logs) / _HOUR_STEP), _MOST_HOUR_LEVELS)
    levels = np.linspace(logs.min(), logs.max(), 2 * count + 1)[1::2]
    for _ in range(10):
        nearest = np.abs(logs[:, None] - levels).argmin(axis=1)
        levels = np.array(
            [weighted_mean(logs, calls * (nearest == at)) for at in np.unique(nearest)]
        )
    # Smoothing has flattened the peaks, so each level is fitted again to its own trips.
    members = np.eye(len(levels))[np.abs(logs[:, None] - levels).argmin(axis=1)]
    factors = np.maximum(
        1 + members @ _shrunk(members[trips.week_hour], trips.by_hour, trips)[0], 0.3
    )
    return (factors / np.average(factors, weights=calls)).round(3)


def area_effect(trips: Expected) -> AreaEffect | None:
    is_placed = ~np.isnan(trips.xy[:, 0])
    if is_placed.sum() < _TRIPS_FOR_AN_AREA_EFFECT:
        return None
    # On whole kilometres, so that the grid's corner is no call's place.
    low, high = 1000 * np.round(np.quantile(trips.xy[is_placed], [0.005, 0.995], axis=0) / 1000)
    step = max(float((high - low).max()) / _GRID_STEPS, 500.0)
    shape = np.ceil((high - low) / step).astype(int) + 1
    blank = AreaEffect(tuple(low.tolist()), step, _as_tuples(np.zeros(shape)))
    east, north = map(np.nan_to_num, blank.bells(_in_squares(trips.xy, low, step / 2)))
    bells = (east[:, :, None] * north[:, None, :]).reshape(len(east), -1)
    knots = np.indices(shape).reshape(2, -1).T
    broad = np.exp(-cdist(knots, knots, "sqeuclidean") / (2 * _BROAD_STEPS**2))
    broad /= np.linalg.norm(broad, axis=1, keepdims=True)
    # Each knot's weight is the sum of a broad trend and of a local part.
    bases = [np.hstack([broad, share * np.eye(len(knots))]) for share in _LOCAL_SHARES]
    fits = [(basis, *_shrunk(bells @ basis, trips.by_area, trips)) for basis in bases]
    basis, values, evidence = max(fits, key=lambda fit: fit[2])
    weights = (basis @ values).reshape(shape).round(4)
    return replace(blank, weights=_as_tuples(weights)) if evidence > _SURE else None


def _as_tuples(table: Floats) -> tuple[tuple[float, ...], ...]:
    return tuple(map(tuple, table.tolist()))


def _in_squares(xy: Floats, corner: Floats, side: float) -> Floats:
    """The middle of the smallest square in which the call has company: no weight may show it."""
    middles, rows = np.full(xy.shape, np.nan), np.flatnonzero(~np.isnan(xy[:, 0]))
    for size in side * 2.0 ** np.arange(4):
        if not len(rows):
            break
        squares = np.floor((xy[rows] - corner) / size) + 0.0
        square = row_kinds(squares)[1]
        is_enough = np.bincount(square[row_kinds(xy[rows])[0]])[square] >= FEWEST
        middles[rows[is_enough]], rows = (
            corner + size * (squares[is_enough] + 0.5),
            rows[~is_enough],
        )
    return middles


def _shrunk(design: Floats, growth: Floats, trips: Expected) -> tuple[Floats, float]:
    """Ridge regression with the prior that suits the log best; and the evidence against none."""
    misses, deviations = trips.misses()
    design = design * (growth / deviations)[:, None]
    sizes, axes = np.linalg.eigh(design.T @ design)
    pulls = axes.T @ (design.T @ (misses / deviations))
    precisions = np.maximum(sizes, 0) + _AMPLITUDES[:, None] ** -2
    evidence = (pulls**2 / precisions - np.log(precisions * _AMPLITUDES[:, None] ** 2)).sum(1) / 2
    return axes @ (pulls / precisions[evidence.argmax()]), float(evidence.max())
