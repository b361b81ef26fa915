"""Fits trip time = fixed minutes + factors × road minutes, with a lognormal spread.

A robust first line finds the trips that are far off: wrong stamps, or a start elsewhere. The
line through the others is fitted to their mean, since the mean is what the models take.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares, nnls

from ..arrays import Bools, Floats

_FENCE_DEVIATIONS = 3.5
_LEAST_FENCE = math.log(1.25)
_SOFTENING_MINUTES = 0.25  # keeps the logarithm of a very short trip in bounds
_LEAST_MEAN_MINUTES = 0.1
_LEAST_SPREAD = 0.02
_FEWEST_TRIPS = 100  # for a factor of a class or a period
_SURE_DEVIATIONS = 3.5
_LEAST_DIFFERENCE = 0.03
_CLASS_FACTOR_LIMITS = (1 / 3, 3.0)


@dataclass(frozen=True, eq=False)
class TravelLine:
    fixed_minutes: float
    factor: float
    factor_error: float  # its standard error
    spread: float
    kept: Bools  # the trips that are not far off
    weights: Floats  # by trip: 1 ÷ its variance; zero if it is not kept


def fit_line(minutes: Floats, road_minutes: Floats, resolution: float) -> TravelLine:
    design = np.column_stack([np.ones(len(minutes)), road_minutes])
    means, spread = _robust_start(minutes, design, resolution)
    fence = math.exp(max(_FENCE_DEVIATIONS * spread, _LEAST_FENCE))
    rounding = resolution**2 / 6  # the variance that two rounded stamps add
    for _ in range(6):
        kept = (minutes > means / fence - resolution) & (minutes < means * fence + resolution)
        weights = kept / (math.expm1(spread**2) * means**2 + rounding)
        line, _ = nnls(design * np.sqrt(weights)[:, None], minutes * np.sqrt(weights))
        means = np.maximum(design @ line, _LEAST_MEAN_MINUTES)
        excess = ((minutes - means) ** 2 - rounding) / means**2
        variance = np.average(excess, weights=(weights * means**2) ** 2)
        spread = max(math.sqrt(math.log1p(max(variance, 0.0))), _LEAST_SPREAD)
    error = _weighted_fit(minutes, design, weights)[1][1]
    return TravelLine(float(line[0]), float(line[1]), float(error), spread, kept, weights)


def _robust_start(minutes: Floats, design: Floats, resolution: float) -> tuple[Floats, float]:
    softening = max(_SOFTENING_MINUTES, resolution / 2)

    def misses(line: Floats) -> Floats:
        return np.log((minutes + softening) / (design @ line + softening))

    usual = max(float(np.median(minutes)), _LEAST_MEAN_MINUTES)
    line = np.array([0.2, 0.8 / max(float(np.median(design[:, 1])), 1e-3)]) * usual
    for _ in range(3):
        spread = max(1.4826 * float(np.median(np.abs(misses(line)))), _LEAST_SPREAD)
        line = least_squares(misses, line, bounds=(0, np.inf), loss="cauchy", f_scale=spread).x
    return np.maximum(design @ line, _LEAST_MEAN_MINUTES), spread


def class_factors(minutes: Floats, by_class: Floats, line: TravelLine) -> Floats:
    """For each class, its factor relative to the rest; 1 unless it clearly differs.

    Classes are set apart one at a time, the clearest first. The most driven is the yardstick.
    """
    total = by_class.sum(axis=1)
    trips = (line.kept[:, None] & (by_class > 0.1 * total[:, None])).sum(axis=0)
    candidates = set(np.flatnonzero(trips >= _FEWEST_TRIPS)) - {by_class.sum(axis=0).argmax()}
    apart: list[int] = []
    factors = np.ones(by_class.shape[1])
    while candidates:
        trials = {
            at: _set_apart(minutes, by_class, [*apart, at], line) for at in sorted(candidates)
        }
        best = max(trials, key=lambda at: trials[at][1])
        if trials[best][1] < _SURE_DEVIATIONS:
            break
        apart.append(best)
        candidates.remove(best)
        factors[apart] = trials[best][0]
    return factors


def _set_apart(
    minutes: Floats, by_class: Floats, classes: list[int], line: TravelLine
) -> tuple[Floats, float]:
    """Their relative factors, and by how many standard errors the last one differs."""
    design = np.column_stack([np.ones(len(minutes)), by_class.sum(axis=1), by_class[:, classes]])
    values, errors = _weighted_fit(minutes, design, line.weights)
    factors = 1.0 + values[2:] / max(values[1], 1e-9)
    low, high = _CLASS_FACTOR_LIMITS
    is_usable = low <= factors.min() and factors.max() <= high and errors[-1] > 0
    matters = is_usable and abs(factors[-1] - 1) >= _LEAST_DIFFERENCE
    return factors, abs(values[-1]) / errors[-1] if matters else 0.0


def period_factor(
    minutes: Floats, road_minutes: Floats, line: TravelLine, inside: Bools, assumed: float
) -> float:
    """The factor on the road times of these trips, if it clearly differs from that assumed."""
    if np.count_nonzero(inside & line.kept) < _FEWEST_TRIPS:
        return assumed
    (factor,), (error,) = _weighted_fit(
        minutes[inside] - line.fixed_minutes,
        line.factor * road_minutes[inside, None],
        line.weights[inside],
    )
    # The period's own trips are part of the overall factor, so the two differ less by chance.
    error *= math.sqrt(1 - inside.mean()) if assumed == 1 else 1.0
    differs = abs(factor - assumed) >= max(_SURE_DEVIATIONS * error, _LEAST_DIFFERENCE)
    return float(factor) if differs and 0.1 <= factor <= 10 else assumed


def _weighted_fit(values: Floats, design: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Coefficients, and standard errors that hold even if the weights are off (White's)."""
    weighted = design * weights[:, None]
    inverse = np.linalg.pinv(weighted.T @ design)
    coefficients = inverse @ weighted.T @ values
    influence = (weighted * (values - design @ coefficients)[:, None]) @ inverse
    return coefficients, np.sqrt((influence**2).sum(axis=0))
