"""What the search is measured against: the published scheme, enumeration and the p-median."""

from __future__ import annotations

import itertools
import math
import time

import numpy as np
from scipy import optimize, sparse

from hypercube_ems.core.arrays import Ints
from hypercube_ems.core.errors import OverloadError
from hypercube_ems.core.system import System
from hypercube_ems.core.weekly.evaluation import assess, choose_method

# (CPU seconds, mean travel) each time that the best so far improves.
Trace = list[tuple[float, float]]
_WIDEST_SHAKE = 5


def mean_travel(system: System, placement: Ints, method: str) -> float:
    placed = system.placed(placement)
    try:
        return assess(placed, method).performance.mean_travel
    except OverloadError:
        return math.inf


def enumerated_optimum(system: System) -> float:
    placements = itertools.product(range(len(system.sites)), repeat=len(system.units))
    return min(mean_travel(system, np.array(sites), "exact") for sites in placements)


class _OutOfTime(Exception):
    pass


def plain_search(system: System, seconds: float, seed: int, goal: float = 0.0) -> Trace:
    """Basic VNS, first improvement, solving the model afresh for every neighbour.

    It has our own solvers, and so the approximation where the exact model is out of reach.
    """
    rng, method = np.random.default_rng(seed), choose_method(system)
    units, sites = len(system.units), len(system.sites)
    started = time.process_time()
    trace: Trace = []

    def judged(placement: Ints) -> float:
        if trace and (time.process_time() - started > seconds or trace[-1][1] <= goal):
            raise _OutOfTime
        cost = mean_travel(system, placement, method)
        if not trace or cost < trace[-1][1]:
            trace.append((time.process_time() - started, cost))
        return cost

    def descended(placement: Ints) -> tuple[float, Ints]:
        cost = judged(placement)
        while True:
            for move in rng.permutation(units * sites):
                neighbour = placement.copy()
                neighbour[move // sites] = move % sites
                if (tried := judged(neighbour)) < cost - 1e-9:
                    cost, placement = tried, neighbour
                    break
            else:
                return cost, placement

    try:
        best, width = (judged(system.unit_sites), system.unit_sites), 1
        while True:
            shaken = best[1].copy()
            shaken[rng.choice(units, width, replace=False)] = rng.integers(sites, size=width)
            found = descended(shaken)
            better = found[0] < best[0] - 1e-9
            best, width = (found, 1) if better else (best, width % min(units, _WIDEST_SHAKE) + 1)
    except _OutOfTime:
        return trace


def p_median(system: System) -> Ints:
    """The sites, one for each unit, with the least mean travel from the nearest: proven best."""
    sites, atoms = system.travel.minutes.shape
    costs = np.append(np.zeros(sites), system.travel.minutes * system.rates.sum(axis=0))
    opened = sparse.kron(sparse.eye(sites), np.ones((atoms, 1)))
    served = sparse.kron(np.ones((1, sites)), sparse.eye(atoms))
    matrix = sparse.bmat(
        [[-opened, sparse.eye(sites * atoms)], [None, served], [np.ones((1, sites)), None]]
    )
    most = np.concatenate([np.zeros(sites * atoms), np.ones(atoms), [len(system.units)]])
    least = np.where(most > 0, most, -np.inf)
    result = optimize.milp(
        costs,
        integrality=np.arange(len(costs)) < sites,
        bounds=optimize.Bounds(0, 1),
        constraints=optimize.LinearConstraint(matrix, least, most),
        options={"mip_rel_gap": 0},
    )
    return np.flatnonzero(result.x[:sites] > 0.5)
