"""Iterates on the workloads until they agree with the dispatches that they cause."""

from __future__ import annotations

import numpy as np
from scipy.special import gammaln, softmax

from ...dispatch import NEVER
from ...errors import ModelError
from ...progress import Progress
from ...system import System
from ...text import tr
from ..calibration import Calibration
from ..solution import Solution, Waits


def can_approximate(system: System) -> bool:
    return not any(kind.at_base or kind.units_needed > 1 for kind in system.call_types)


def approximate(calibration: Calibration, start: Solution | None, progress: Progress) -> Solution:
    trips = calibration.trips
    system, ranks = trips.system, trips.ranks
    if not can_approximate(system):
        raise ModelError(tr("Use the exact model or the simulation for this service."))
    minutes = calibration.first_minutes()
    calibration.check_load(minutes)
    order, listed = np.argsort(ranks, axis=2), ranks != NEVER
    workload = np.full(len(minutes), 0.3) if start is None else start.workload
    for _ in range(500):
        progress.check()
        busy = np.where(listed, workload, 1.0)
        ordered = np.take_along_axis(busy, order, 2)
        sent = np.empty(ranks.shape)
        np.put_along_axis(sent, order, ordered.cumprod(axis=2) / ordered * (1 - ordered), 2)
        blocked = busy.prod(axis=2)
        waiting = blocked * listed.any(axis=2) * (system.queue_capacity != 0)
        later = waiting[..., None] * listed / np.maximum(listed.sum(axis=2, keepdims=True), 1)
        minutes = calibration.minutes(trips.unit_travel(sent, later))
        odds = np.einsum("ta,tau->u", system.rates, sent + later) * minutes / 60 / (1 - workload)
        before, workload = workload, np.clip(odds / (1 + odds), 1e-12, 1 - 1e-9)
        if np.abs(before - workload).max() < 1e-5:
            break
    else:
        raise ModelError(tr("The approximation did not settle. Use the simulation."))
    counts = np.arange(len(minutes) + 1)
    spread = softmax(counts * np.log(workload.sum()) - gammaln(counts + 1))
    mean = np.array([1 / ((1 - workload) / minutes).sum()])
    waits = Waits(np.zeros(blocked.shape, int), mean, lambda t: -np.expm1(-t / mean[:, None]))
    return Solution(
        "approximate", 60 / minutes, workload, 0 * workload, sent[None], later, blocked - waiting,
        (sent * (ranks == 0)).sum(axis=2), waits if waiting.any() else None, spread, spread[-1],
    )  # fmt: skip
