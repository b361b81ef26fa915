"""Seeded cities under each kind of dispatch rule, and the approximation's errors on them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from hypercube_ems.core.dispatch.rule import DispatchRule
from hypercube_ems.core.performance import Performance
from hypercube_ems.core.system import System

from ._systems import random_city

RULES = ("nearest", "tiers", "mutual", "mixed", "k nearest", "travel limit")
_TIERED = ("tiers", "mutual", "mixed")


def varied_service(
    rule: str, units: int, stations: int, load: float, queue_capacity: int | None, seed: int
) -> System:
    """Odd seeds have calibration, and advanced units that are much slower than basic ones."""
    system = random_city(
        units,
        60,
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
