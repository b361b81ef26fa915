"""Seeded cities under each kind of dispatch rule, and the approximation's errors on them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.performance import Performance
from hypercube_ems.core.system import System
from hypercube_ems.core.week.period import HOURS_PER_WEEK
from hypercube_ems.core.week.week import Week

from ._systems import random_city

RULES = ("nearest", "tiers", "mutual", "mixed", "k nearest", "travel limit")
_TIERED = ("tiers", "mutual", "mixed")
_AT_BASE, _ONE_OF_EACH = 0, -2
# By the units that they need: the most of one call type's load that such calls take over.
MIXES = {
    "double": {2: 0.6},
    "triple": {2: 0.4, 3: 0.4},
    "at base": {_AT_BASE: 0.3},
    "all kinds": {2: 0.3, 3: 0.2, _AT_BASE: 0.2},
    "one of each": {_ONE_OF_EACH: 0.8},
}


def varied_service(
    rule: str, units: int, stations: int, load: float, queue_capacity: int | None, seed: int
) -> System:
    """Odd seeds have calibration, and advanced units that are much slower than basic ones."""
    system = random_city(
        units,
        max(60, 3 * units) if stations > 20 else 60,
        stations=stations,
        load=load,
        tiers=rule in _TIERED,
        queue_capacity=queue_capacity,
        calibrated=seed % 2 == 1,
        seed=seed,
    )
    changes = {
        "mutual": (1, DispatchRule(tiers=(("basic",), ("advanced",)))),
        "mixed": (0, DispatchRule()),
        "k nearest": (0, DispatchRule(k_nearest=2 + seed % 5)),
        "travel limit": (0, DispatchRule(max_travel_minutes=10 + seed % 8)),
    }
    kinds = list(system.call_types)
    if rule in changes:
        index, changed = changes[rule]
        kinds[index] = replace(kinds[index], rule=changed)
    pace = {"advanced": 0.7, "basic": 1.1} if seed % 2 and rule in _TIERED else {}
    fleet = [replace(u, service_rate=u.service_rate * pace.get(u.type, 1)) for u in system.units]
    return replace(system, call_types=tuple(kinds), units=tuple(fleet))


def with_other_calls(system: System, mix: str, seed: int) -> System:
    """Some calls need two or three units, or come to a base. The offered load stays as it was."""
    rng = np.random.default_rng([seed, 1])
    kinds, rates = list(system.call_types), list(system.rates)
    fleet = list(system.units)
    for needed, most in MIXES[mix].items():
        at = int(rng.integers(len(system.call_types))) if needed != _ONE_OF_EACH else 0
        moved = rates[at] * rng.uniform(most / 6, most)
        kind, rule, units = kinds[at], kinds[at].rule, max(abs(needed), 1)
        if needed == _AT_BASE:
            kind = replace(kind, at_base=True, rule=replace(rule, k_nearest=1 + seed % 2))
        if needed == _ONE_OF_EACH:
            tiers = (("advanced",), ("basic",))
            kind = replace(kind, rule=replace(rule, tiers=tiers, one_of_each=True))
            advanced = max(1, len(fleet) // 4)
            fleet[:advanced] = [replace(unit, type="advanced") for unit in fleet[:advanced]]
        kinds.append(replace(kind, id=f"kind {len(kinds) + 1}", units_needed=units))
        rates[at] = rates[at] - moved
        rates.append(moved / units)
    pace = rng.uniform(1, 4) if _AT_BASE in MIXES[mix] else 0
    fleet = [replace(u, at_base_service_rate=u.service_rate * pace or None) for u in fleet]
    return replace(system, call_types=tuple(kinds), rates=np.array(rates), units=tuple(fleet))


def with_daily_peak(system: System, swing: float) -> System:
    """The rates rise and fall by this share of their mean each day."""
    hours = np.arange(HOURS_PER_WEEK)
    level, same = 1 + swing * np.sin(2 * np.pi * hours / 24), np.ones(HOURS_PER_WEEK)
    week = Week(same > 0, level, np.ones((1, *system.rates.shape)), 0 * hours, same)
    return replace(system, week=week)


def crew_errors(approximate: Performance, exact: Performance) -> dict[str, float]:
    """The largest of any call type: in the shares that get 1, 2… units, and in their travel."""
    ours, true = approximate.multiple, exact.multiple
    if ours is None or true is None:
        return {"sent share": 0.0, "nth travel": 0.0}
    return {
        "sent share": np.nanmax(np.abs(ours.sent_share - true.sent_share)),
        "nth travel": np.nanmax(np.abs(ours.arrival_minutes / true.arrival_minutes - 1)),
    }


def errors(approximate: Performance, exact: Performance) -> dict[str, float]:
    """Absolute errors: relative for travel and the 90th percentile, in minutes for the wait."""
    workload = np.abs(approximate.workload - exact.workload)
    ours, true = approximate.overall, exact.overall
    return {
        "workload": workload.mean(),
        "worst unit": workload.max(),
        "travel": abs(ours.mean_travel / true.mean_travel - 1),
        "coverage": abs(ours.coverage - true.coverage),
        "p90": abs(approximate.response_percentile() / exact.response_percentile() - 1),
        "p_wait": abs(ours.p_wait - true.p_wait),
        "p_loss": abs(ours.p_loss - true.p_loss),
        "wait": abs(ours.mean_wait - true.mean_wait),
    }
