"""Seeded random services, for benchmarks and property tests."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import Travel

ADVANCED_SHARE = 0.2


def random_city(
    units: int,
    atoms: int,
    *,
    sites: int | None = None,
    stations: int | None = None,
    load: float = 0.4,
    tiers: bool = False,
    queue_capacity: int | None = 0,
    calibrated: bool = False,
    seed: int = 0,
) -> System:
    """A city of a few dense centres, whose area grows with its fleet.

    `load` is the offered load per unit. Units share `stations` sites (default: one each).
    With `tiers`, a quarter of the units are advanced and the usual SAMU rule applies.
    """
    rng = np.random.default_rng(seed)
    side_km = 3.5 * np.sqrt(units)
    centres = rng.uniform(0.2, 0.8, (4, 2)) * side_km
    atom_xy = rng.uniform(0, side_km, (atoms, 2))
    density = 0.15 + np.exp(-((cdist(atom_xy, centres) / (0.2 * side_km)) ** 2)).sum(axis=1)
    share = density * rng.lognormal(0, 0.5, atoms)
    share /= share.sum()
    site_xy = atom_xy if sites is None else rng.uniform(0, side_km, (sites, 2))

    pull = np.exp(-cdist(site_xy, atom_xy) / (0.1 * side_km)) @ share
    used = rng.choice(len(site_xy), stations or units, replace=False, p=pull / pull.sum())
    homes = rng.permutation(np.resize(used, units))
    advanced = max(1, units // 4) if tiers else 0
    service_rates = rng.uniform(0.8, 1.25, len(site_xy))
    fleet = tuple(
        Unit(
            id=f"U{index + 1}",
            service_rate=float(service_rates[home]),
            site=f"S{home + 1}",
            type="advanced" if index < advanced else "basic",
            travel_in_service=7.0 if calibrated else None,
        )
        for index, home in enumerate(homes)
    )

    rates = share * load * sum(unit.service_rate for unit in fleet)
    call_types = (CallType("all", standard_minutes=8.0),)
    mix = [1.0]
    if tiers:
        advanced_first = DispatchRule(tiers=(("advanced",), ("basic",)))
        call_types = (
            CallType("advanced", advanced_first, priority=1, standard_minutes=10.0),
            CallType("basic", DispatchRule(tiers=(("basic",),)), priority=2, standard_minutes=8.0),
        )
        mix = [ADVANCED_SHARE, 1 - ADVANCED_SHARE]
    return System(
        atoms=tuple(f"A{index + 1}" for index in range(atoms)),
        sites=tuple(f"S{index + 1}" for index in range(len(site_xy))),
        units=fleet,
        call_types=call_types,
        rates=np.outer(mix, rates),
        travel=Travel(1 + 2 * cdist(site_xy, atom_xy), 1 + 2 * cdist(atom_xy, atom_xy)),
        queue_capacity=queue_capacity,
    )
