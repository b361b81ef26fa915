"""The instances on which the covering models are measured."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.sparse.csgraph import shortest_path
from scipy.spatial.distance import cdist

from hypercube_ems.core.covering.models import MODELS
from hypercube_ems.core.covering.request import PlanPeriod, Request
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.planning.constraints import Constraints
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import Travel

# Atoms, units, standard in minutes, and the most calls a day in an atom.
MALP_FAMILY = (
    (50, 2, 15, 1.0),
    (100, 3, 20, 1.0),
    (200, 4, 15, 1.0),
    (500, 7, 15, 1.0),
    (1000, 8, 20, 0.5),
    (1000, 12, 15, 1.0),
    (2000, 12, 15, 0.5),
    (2000, 25, 15, 1.0),
)


def plain_system(
    minutes: np.ndarray, rates: np.ndarray, units: int, standard: float | None = None
) -> System:
    """Every atom is a site, and service takes 0.4 h."""
    names = tuple(str(at) for at in range(len(minutes)))
    fleet = tuple(Unit(f"U{at}", 2.5, names[at]) for at in range(units))
    kinds = (CallType("all", standard_minutes=standard),)
    return System(names, names, fleet, kinds, rates[None, :], Travel(minutes, minutes))


def or_library(path: Path) -> System:
    (nodes, _, medians), *edges = np.loadtxt(path, dtype=int)
    costs = np.zeros((nodes, nodes))
    for start, end, cost in edges:
        costs[start - 1, end - 1] = costs[end - 1, start - 1] = cost
    return plain_system(shortest_path(costs), np.ones(nodes), medians)


def malp_instance(atoms: int, units: int, standard: float, most_calls: float) -> System:
    rng = np.random.default_rng([atoms, units])
    minutes = rng.uniform(0, 30, (atoms, atoms))
    np.fill_diagonal(minutes, 0)
    return plain_system(minutes, rng.uniform(0, most_calls, atoms) / 24, units, standard)


def city(
    model: str, atoms: int, sites: int, fleet: tuple[int, int], periods: int, side_km: float
) -> Request:
    """Calls drift from homes to centres by day, when traffic is also slower. Bases hold 4 units.

    Advanced calls must be reached in 10 minutes and basic ones in 8, at about 25 km/h.
    """
    rng = np.random.default_rng(atoms)
    atom_xy = rng.uniform(0, side_km, (atoms, 2))
    site_xy = atom_xy if sites == atoms else rng.uniform(0, side_km, (sites, 2))
    centres = rng.uniform(0.2, 0.8, (4, 2)) * side_km
    work = 0.1 + np.exp(-((cdist(atom_xy, centres) / (0.15 * side_km)) ** 2)).sum(axis=1)
    homes = rng.lognormal(0, 0.6, atoms)
    travel = Travel(1 + 2.4 * cdist(site_xy, atom_xy), 1 + 2.4 * cdist(atom_xy, atom_xy))
    types = ["USA"] * fleet[0] + ["USB"] * fleet[1]
    names = tuple(f"S{at}" for at in range(sites))
    system = System(
        atoms=tuple(f"A{at}" for at in range(atoms)),
        sites=names,
        units=tuple(Unit(f"U{at}", 1.0, names[at % sites], kind) for at, kind in enumerate(types)),
        call_types=(
            CallType("advanced", DispatchRule((("USA",), ("USB",))), standard_minutes=10),
            CallType("basic", DispatchRule((("USB",),)), 2, standard_minutes=8),
        ),
        rates=np.outer(fleet, homes / homes.sum()) * 0.4,
        travel=travel,
    )
    a_day = 24 if periods == 24 else 3
    plan_periods = []
    for period in range(periods):
        daytime = np.sin(np.pi * (period % a_day + 0.5) / a_day) ** 2
        shares = homes * (1 - daytime + daytime * work / work.mean())
        shares = shares * rng.lognormal(0, 0.4, (2, atoms))
        rates = shares / shares.sum(axis=1, keepdims=True) * np.array(fleet)[:, None]
        slowed = replace(travel, factor=round(0.9 + 0.2 * daytime, 2))
        own = replace(system, rates=rates * (0.2 + 0.4 * daytime), travel=slowed)
        plan_periods.append(PlanPeriod(str(period), 24 / a_day, own))
    limits = Constraints(capacity=dict.fromkeys(names, 4))
    return Request(system, MODELS[model], tuple(plan_periods), True, True, limits)


def belo_horizonte(model: str) -> Request:
    return city(model, 427, 1527, (7, 21), 24, side_km=20)


def sao_paulo() -> Request:
    return city("relocation", 96, 96, (40, 100), 21, side_km=24)
