"""Small services for the search, and every placement of them by brute force."""

import itertools
from dataclasses import replace

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.planning.budget import Budget, Effort
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import Travel

UNGUARDED = core.Constraints(allow_worse=True)


def budget(iterations=3, seed=0):
    return Budget(Effort(seed=seed, iterations=iterations))


def street(km, rates, sites, *, standard=4.0, queue_capacity=0, rule=None):
    """Atoms along one street, a minute a kilometre, with like units at these atoms."""
    minutes = 1 + np.abs(np.subtract.outer(km, km)).astype(float)
    names = tuple("ABCDEFGHIJ"[: len(km)])
    return System(
        atoms=names,
        sites=names,
        units=tuple(Unit(f"U{n}", 1.0, site) for n, site in enumerate(sites, 1)),
        call_types=(CallType("all", rule or DispatchRule(), standard_minutes=standard),),
        rates=np.array([rates], dtype=float),
        travel=Travel(minutes, minutes),
        queue_capacity=queue_capacity,
    )


def two_tiers(seed, sites="AAB"):
    """One advanced and two basic units among five atoms, with a short queue."""
    rng = np.random.default_rng(seed)
    plain = street(rng.uniform(0, 12, 5), rng.uniform(0.05, 0.3, 5), sites, queue_capacity=1)
    types = ["advanced", *["basic"] * (len(sites) - 1)]
    return replace(
        plain,
        units=tuple(replace(unit, type=name) for unit, name in zip(plain.units, types)),
        call_types=(
            CallType("urgent", DispatchRule((("advanced",), ("basic",))), 1, standard_minutes=5),
            CallType("routine", DispatchRule((("basic",),)), 2, standard_minutes=3),
        ),
        rates=np.vstack([0.4 * rng.permutation(plain.rates[0]), plain.rates[0]]),
    )


def every_placement(system):
    """Sites in the order of the units → performance."""
    return {
        sites: core.evaluate(system.moved(dict(zip(system.unit_ids, sites))))
        for sites in itertools.product(system.sites, repeat=len(system.units))
    }
