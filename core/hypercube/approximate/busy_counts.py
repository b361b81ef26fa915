"""The distribution of the number of busy units."""

from __future__ import annotations

import numpy as np
from scipy.special import betaln

from ...arrays import Floats
from .fixed_point import Equations, Iterate, Step


def busy_distribution(equations: Equations, iterate: Iterate, last: Step) -> Floats:
    """Erlang's for each pool and beta-binomial for the other units, taken as independent."""
    others = last.workload > 0
    distribution = np.ones(1)
    for pool, counts in zip(equations.pools, equations.pool_counts(iterate)):
        distribution = np.convolve(distribution, counts)
        others[pool.units] = False
    if others.any():
        counts = _beta_binomial(
            iterate.workload[others], iterate.correlation[np.ix_(others, others)]
        )
        distribution = np.convolve(distribution, counts)
    distribution = np.append(distribution, np.zeros(len(others) + 1 - len(distribution)))
    whole_fleet = equations.classes.sizes == len(others)
    if whole_fleet.any():
        all_busy = last.backlog.blocked[whole_fleet].mean()
        distribution *= (1 - all_busy) / distribution[:-1].sum()
        distribution[-1] = all_busy
    return distribution


def _beta_binomial(workload: Floats, correlation: Floats) -> Floats:
    size, mean = len(workload), workload.mean()
    deviation = np.sqrt(workload * (1 - workload))
    variance = deviation @ deviation + deviation @ correlation @ deviation
    excess = (variance / (size * mean * (1 - mean)) - 1) / max(size - 1, 1)
    weight = 1 / np.clip(excess, 1e-6, 0.99) - 1
    busy = np.arange(size + 1)
    logs = betaln(busy + mean * weight, size - busy + (1 - mean) * weight)
    logs -= betaln(busy + 1, size - busy + 1)
    chances = np.exp(logs - logs.max())
    return chances / chances.sum()
