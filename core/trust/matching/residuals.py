"""What is left of the trips once their length is allowed for, by hour and by area."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Floats, Ints, row_kinds, weighted_mean
from ...place_effects import AreaEffect
from ...privacy import FEWEST
from ...week.period import HOURS_PER_WEEK

_AMPLITUDES = np.geomspace(0.01, 0.4, 12)
_SURE = 3.0  # the logarithm of a Bayes factor
_MOST_DEVIATIONS = 3.0
_GRID_STEPS = (4, 7, 12)  # across the calls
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
    best, evidence = None, _SURE
    for steps in _GRID_STEPS:
        step = max(float((high - low).max()) / steps, 500.0)
        shape = np.ceil((high - low) / step).astype(int) + 1
        blank = AreaEffect(tuple(low.tolist()), step, tuple(map(tuple, np.zeros(shape).tolist())))
        east, north = map(np.nan_to_num, blank.bells(_in_squares(trips.xy, low, step / 2)))
        bells = (east[:, :, None] * north[:, None, :]).reshape(len(east), -1)
        weights, own = _shrunk(bells, trips.by_area, trips)
        if own > evidence:
            weights = weights.reshape(shape).round(4)
            best, evidence = replace(blank, weights=tuple(map(tuple, weights.tolist()))), own
    return best


def _in_squares(xy: Floats, corner: Floats, side: float) -> Floats:
    """The middle of each call's square, or NaN where that has few: no weight may show one."""
    squares = np.nan_to_num(np.floor((xy - corner) / side), nan=np.inf) + 0.0
    square = row_kinds(squares)[1]
    places = np.bincount(square[row_kinds(np.column_stack([square, np.nan_to_num(xy)]))[0]])
    return np.where(places[square, None] >= FEWEST, corner + side * (squares + 0.5), np.nan)


def _shrunk(design: Floats, growth: Floats, trips: Expected) -> tuple[Floats, float]:
    """Ridge regression with the prior that suits the log best; and the evidence against none."""
    misses, deviations = trips.misses()
    design = design * (growth / deviations)[:, None]
    sizes, axes = np.linalg.eigh(design.T @ design)
    pulls = axes.T @ (design.T @ (misses / deviations))
    precisions = np.maximum(sizes, 0) + _AMPLITUDES[:, None] ** -2
    evidence = (pulls**2 / precisions - np.log(precisions * _AMPLITUDES[:, None] ** 2)).sum(1) / 2
    return axes @ (pulls / precisions[evidence.argmax()]), float(evidence.max())
