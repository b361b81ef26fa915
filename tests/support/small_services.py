"""Small services for testing the exact model: from theory, from the literature, and at random."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from hypercube_ems import core
from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.system import CallType, System, Unit
from hypercube_ems.core.travel import Travel

CASES = Path(__file__).resolve().parents[2] / "resources" / "cases"


def published_case(name):
    return core.load_system(CASES / f"{name}.json")


def crew_shares(performance):
    table = performance.crew_table()
    return dict(zip(zip(table["call_type"], table["atom"], table["units"]), table["share"]))


def one_atom(unit_types, calls, queue_capacity, service_rates=None):
    """`calls` are (rate, priority, tiers), with a unit type being one letter."""
    service_rates = service_rates or [1.0] * len(unit_types)
    return System(
        atoms=("A",),
        sites=("A",),
        units=tuple(
            Unit(f"U{at}", rate, "A", kind)
            for at, (kind, rate) in enumerate(zip(unit_types, service_rates))
        ),
        call_types=tuple(
            CallType(f"T{at}", DispatchRule(tuple(map(tuple, tiers))), priority)
            for at, (_, priority, tiers) in enumerate(calls)
        ),
        rates=np.array([[rate] for rate, _, _ in calls], dtype=float),
        travel=Travel(np.zeros((1, 1)), np.zeros((1, 1))),
        queue_capacity=queue_capacity,
    )


def taking_one_of_each(seed, **sizes):
    """A mixed service with three types of unit, whose first call type takes one of each tier."""
    system, rng = mixed_service(seed, **sizes), np.random.default_rng(seed)
    units = [replace(u, type="z") if rng.random() < 0.3 else u for u in system.units]
    units[0] = system.units[0]
    first, *others = system.call_types
    tiers = [("x", "y", "z"), ("y", "x"), ("z", "xy"), ("xz", "y")][seed % 4]
    rule = replace(first.rule, tiers=tuple(map(tuple, tiers)), preferences=None, one_of_each=True)
    others = [
        replace(kind, rule=replace(kind.rule, tiers=(*kind.rule.tiers, ("z",))))
        if kind.rule.tiers
        else kind
        for kind in others
    ]
    kinds = (replace(first, rule=rule, units_needed=1), *others)
    return replace(system, units=tuple(units), call_types=kinds)


def mixed_service(seed, most_units=4, capacities=(0, 1, 2, 3)):
    """Any of the model's features together. Few, whole-minute travel times make ties common."""
    rng = np.random.default_rng(seed)

    def pick(*options):
        return options[rng.integers(len(options))]

    atoms = tuple("ABC"[: pick(2, 3)])
    units = []
    for number in range(rng.integers(2, most_units + 1)):
        if not units or rng.random() > 0.3:  # otherwise a twin of the last unit
            traits = (rng.uniform(0.6, 2), pick(*atoms), pick("x", "y"), rng.uniform(1, 4))
            calibration = pick(None, 5.0)
        units.append(Unit(f"U{number}", *traits, calibration))
    types = sorted({unit.type for unit in units})

    def listed():
        names = rng.permutation([unit.id for unit in units])[: rng.integers(1, len(units) + 1)]
        cuts = np.flatnonzero(rng.random(len(names) - 1) < 0.5) + 1
        return tuple(tuple(tie.tolist()) for tie in np.split(names, cuts))

    def call_type(number):
        order = pick(
            {},
            {"tiers": tuple((kind,) for kind in rng.permutation(types).tolist()[: pick(1, 2)])},
            {"preferences": tuple(listed() for _ in atoms)},
        )
        cut = pick({}, {}, {"k_nearest": pick(1, 2)}, {"max_travel_minutes": 6.0})
        at_base = number > 0 and rng.random() < 0.25
        needed = 1 if at_base else pick(1, 1, 2, 3)
        rule = DispatchRule(**order, **cut)
        return CallType(f"T{number}", rule, pick(1, 2), needed, at_base, pick(9, 25), pick(0, 2))

    call_types = tuple(call_type(number) for number in range(pick(1, 2, 2, 3)))
    rates = rng.uniform(0.1, 1, (len(call_types), len(atoms)))
    rates.ravel()[1:] *= rng.random(rates.size - 1) > 0.25
    minutes = 3.0 * rng.integers(1, 4, (len(atoms), len(atoms)))
    rates *= pick(0.3, 0.6, 1.2) * len(units) / rates.sum()
    travel = Travel(minutes, minutes)
    return System(atoms, atoms, tuple(units), call_types, rates, travel, pick(*capacities))
