"""The solution satisfies the equations of docs/approximation.md, written here with plain loops."""

import math

import numpy as np
import pytest
from benchmarks._systems import random_city
from scipy.linalg import solve_continuous_lyapunov
from scipy.optimize import brentq
from scipy.special import expit, logit

from hypercube_ems.core.dispatch.ranks import NEVER, preference_ranks
from hypercube_ems.core.hypercube.steady_state import solve

GAIN, SATURATION, OVERLAP = 1.14, 0.15, 2.0
UNITS = 8
POOLS = ([0, 1], [2, 3, 4, 5, 6, 7])  # advanced, basic


def pool_full(workloads):
    def chances(load):
        weights = np.array([load**m / math.factorial(m) for m in range(len(workloads) + 1)])
        return weights / weights.sum()

    counts = np.arange(len(workloads) + 1)
    return chances(brentq(lambda load: chances(load) @ counts - workloads.sum(), 1e-6, 100))[-1]


def correct_for_pool(pool, full, lists, passed):
    size = len(pool)
    starts = {at: min(map(units.index, pool)) for at, units in enumerate(lists) if pool[0] in units}
    found = {
        start: np.mean(
            [passed[at][s + size] / passed[at][s] for at, s in starts.items() if s == start]
        )
        for start in set(starts.values())
    }
    for at, start in starts.items():
        row, end = passed[at], start + size
        target = row[start] * expit(logit(full) + logit(found[start]) - logit(found[0]))
        first, last = row[start + 1], row[end]
        inside = slice(start + 1, end + 1)
        row[inside] = target + (row[inside] - last) * (first - target) / (first - last)
        row[end + 1 :] *= target / last


def test_two_tiers_with_no_queue():
    system = random_city(UNITS, 25, load=0.5, tiers=True)
    solution = solve(system, "approximate")
    rho, r, mu = solution.workload, solution.iterate.correlation, system.service_rates
    rates = {}
    for ranks, rate in zip(preference_ranks(system).reshape(-1, UNITS), system.rates.ravel()):
        units = tuple(i for i in np.argsort(ranks) if ranks[i] != NEVER)
        rates[units] = rates.get(units, 0) + rate
    lists = list(rates)

    o = np.sqrt(rho / (1 - rho))
    evidence = np.log(1 + r / np.outer(o, o)) - np.log(1 - r * np.outer(o, 1 / o))
    summed = [
        np.array([evidence[i, units[:k]].sum() for k, i in enumerate(units)]) for units in lists
    ]
    passed = [
        np.cumprod([1, *expit(logit(rho.take(units)) + GAIN * e / (1 + SATURATION * e))])
        for units, e in zip(lists, summed)
    ]
    for pool in POOLS:
        correct_for_pool(pool, pool_full(rho[pool]), lists, passed)

    at_once, passed_out, passed_on = np.zeros(UNITS), np.zeros(UNITS), np.zeros((UNITS, UNITS))
    for units, e, row in zip(lists, summed, passed):
        for k, i in enumerate(units):
            calls = rates[units] * (row[k] - row[k + 1])
            at_once[i] += calls
            passed_on[i, units[:k]] += calls / (1 + OVERLAP * e[k] * rho[i])
            passed_out[i] += rates[units] * row[-1] / (1 + r[units, i].sum())
    heirs = passed_on / (passed_on.sum(axis=0) + passed_out)
    sigma = np.sqrt(rho * (1 - rho))
    phi = np.linalg.solve(np.diag(sigma) - heirs * r * sigma, sigma * at_once / (1 - rho))
    covariance = solve_continuous_lyapunov(heirs * phi - np.diag(phi + mu), -2 * np.diag(at_once))
    deviation = np.sqrt(covariance.diagonal())

    assert at_once / mu == pytest.approx(rho, abs=1e-4)
    assert covariance / np.outer(deviation, deviation) - np.eye(UNITS) == pytest.approx(r, abs=3e-4)
