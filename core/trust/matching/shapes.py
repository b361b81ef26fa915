"""How each call type's trips vary around their means."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import ndtr

from ...arrays import Floats, Ints
from ...scatter import SCORES, Scatter
from .residuals import Expected

_TRIPS_IN_A_BAND = 100
_TRIPS_FOR_A_SHAPE = 100  # with so many, the trips' own shape counts for half
_TRIPS_FOR_A_TYPE = 150
_SCALES = np.linspace(0.6, 1.25, 14)
_DRAWS = 30_000
_SHARES = np.linspace(0.05, 0.95, 19)


def fit_scatters(trips: Expected, types: int, resolution: float) -> tuple[float, list[Scatter]]:
    """The spread of all trips at their usual length, and each type's shape. Slow trips stay in."""
    means = np.maximum(trips.mean * trips.minutes.sum() / trips.mean.sum(), 0.1)
    logs = np.log(np.maximum(trips.minutes, resolution / 3) / means)
    spread, lognormal = _by_length(means, logs)
    common = _shaped(lognormal, spread, means, logs)

    def fitted(rows: Ints, scatter: Scatter) -> Scatter:
        return _scaled(scatter, spread, trips, rows)

    usual, scatters = fitted(np.arange(len(logs)), common), []
    for rows in (np.flatnonzero(trips.kind == kind) for kind in range(types)):
        if _TRIPS_FOR_A_TYPE <= len(rows) < len(logs):
            level = np.log(trips.minutes[rows].sum() / means[rows].sum())
            scatters.append(fitted(rows, _shaped(common, spread, means[rows], logs[rows] - level)))
        else:
            scatters.append(usual)
    return spread, scatters


def _by_length(means: Floats, logs: Floats) -> tuple[float, Scatter]:
    count = int(np.clip(len(logs) // _TRIPS_IN_A_BAND, 1, 8))
    bands = np.array_split(np.argsort(means), count)
    lengths = np.log([np.median(means[band]) for band in bands])
    ranges = [np.ptp(np.quantile(logs[band], ndtr(np.array([-1.0, 1.0])))) for band in bands]
    spreads = np.log(np.maximum(np.divide(ranges, 2), 0.02))
    slope = np.polyfit(lengths, spreads, 1)[0] if count > 2 and np.ptp(lengths) > 0.5 else 0.0
    usual, narrowing = float(np.exp(lengths.mean())), float(np.clip(-slope, 0, 0.8))
    return float(np.exp(spreads.mean())), Scatter(1.0, usual, narrowing, tuple(SCORES.tolist()))


def _shaped(prior: Scatter, spread: float, means: Floats, logs: Floats) -> Scatter:
    scatter, trust = prior, len(logs) / (len(logs) + _TRIPS_FOR_A_SHAPE)
    for _ in range(3):
        own, offset = scatter.terms(means, spread)
        deviates = np.quantile((logs + offset) / own, ndtr(SCORES))
        deviates = trust * (deviates - np.median(deviates)) + (1 - trust) * np.array(prior.deviates)
        scatter = replace(prior, deviates=tuple(deviates.tolist()))
    return scatter


def _scaled(scatter: Scatter, spread: float, trips: Expected, rows: Ints) -> Scatter:
    """So that set-ups and trips, drawn apart as the models do, add up to the log's responses.

    A stamp of setting off that comes late makes one long and the other short. And the models
    add the differences between the units that may come, which a roving unit's trip holds too.
    """
    timed = rows[~np.isnan(trips.setup[rows])]
    rows, setups = (timed, trips.setup) if 2 * len(timed) > len(rows) else (rows, 0 * trips.mean)
    rng, logged = np.random.default_rng(0), setups[rows] + trips.minutes[rows]
    trip, setup = rng.choice(rows, (2, _DRAWS))
    units = np.sqrt(np.maximum(trips.variance[trip], 0))
    means = trips.mean[trip] * np.exp(units * rng.standard_normal(_DRAWS) - units**2 / 2)
    means *= trips.minutes[rows].mean() / means.mean()
    deviates, marks = scatter.deviate_at(rng.standard_normal(_DRAWS)), np.quantile(logged, _SHARES)
    # Rounded stamps put many responses on one mark, which count by half.
    shares = (np.mean(logged[:, None] < marks, 0) + np.mean(logged[:, None] <= marks, 0)) / 2

    def misfit(each: Scatter) -> float:
        own, offset = each.terms(means, spread)
        drawn = np.sort(setups[setup] + means * np.exp(own * deviates - offset))
        return float(((np.searchsorted(drawn, marks) / _DRAWS - shares) ** 2).sum())

    return min((replace(scatter, scale=round(scale, 2)) for scale in _SCALES.tolist()), key=misfit)
