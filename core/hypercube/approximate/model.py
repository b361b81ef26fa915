"""Repeats the approximation's round until the workloads agree with the dispatches they cause."""

from __future__ import annotations

import numpy as np
from scipy.special import betaln

from ...arrays import Floats
from ...errors import ModelError
from ...progress import Progress
from ...system import System
from ...text import listing, tr
from ..acceleration import Accelerator
from ..calibration import Calibration
from ..solution import Solution
from .fleet import Fleet, Guess, Round

_TOLERANCE = 1e-5
_MOST_ROUNDS = 200
_ROUNDS_BETWEEN_RESTARTS = 25


def can_approximate(system: System) -> bool:
    return not _beyond_reach(system)


def _beyond_reach(system: System) -> list[str]:
    return [kind.id for kind in system.call_types if kind.at_base or kind.units_needed > 1]


def approximate(calibration: Calibration, start: Solution | None, progress: Progress) -> Solution:
    system = calibration.trips.system
    if not can_approximate(system):
        raise ModelError(
            tr(
                "The approximation cannot represent calls that need several units or that come "
                "to the base ({types}). Use the exact model, or the simulation if the fleet is "
                "too large for it.",
                types=listing(_beyond_reach(system)),
            )
        )
    minutes = calibration.first_minutes()
    calibration.check_load(minutes)
    fleet = Fleet(calibration)
    guess = fleet.first_guess(minutes / 60, None if start is None else start.workload)
    guess, last, settled = _iterate(fleet, guess, progress)
    if calibration.active:
        calibration.check_load(60 * last.next_guess.service_hours)
    if not settled:
        raise ModelError(
            tr("The approximation did not settle for this service. Use the simulation.")
        )
    return _solution(fleet, guess, last)


def _iterate(fleet: Fleet, guess: Guess, progress: Progress) -> tuple[Guess, Round, bool]:
    accelerator = Accelerator()
    for count in range(1, _MOST_ROUNDS + 1):
        progress.check()
        last = fleet.play(guess)
        before, after = guess.as_vector(), last.next_guess.as_vector()
        if np.abs(after - before).max() < _TOLERANCE:
            return guess, last, True
        if count % _ROUNDS_BETWEEN_RESTARTS == 2:
            accelerator.forget()
        guess = last.next_guess.leapt_to(accelerator.next_guess(before, after))
    return guess, last, False


def _solution(fleet: Fleet, guess: Guess, last: Round) -> Solution:
    lists, classes, backlog = fleet.lists, fleet.classes, last.backlog
    sent = lists.by_unit(last.sent)
    waits = last.blocked * backlog.admitted[classes.of_list]
    service_rates = 1 / guess.service_hours
    busy = _busy_distribution(fleet, guess, last)
    queued = (backlog.load.max(axis=1) * backlog.admitted).max()
    return Solution(
        method="approximate",
        service_rates=service_rates,
        workload=np.minimum(last.workload, 1.0),
        at_base_workload=np.zeros(lists.units),
        arrivals=lists.by_cell(sent)[None],
        from_queue=lists.by_cell(waits[:, None] * backlog.takers[classes.of_list]),
        p_loss=lists.by_cell(last.blocked - waits),
        p_first_choice=lists.by_cell((sent * (lists.ranks == 0)).sum(axis=1)),
        waits=None if classes.capacity == 0 else classes.waits(backlog, service_rates, lists),
        busy_distribution=busy,
        p_all_busy_no_queue=float(busy[-1] * max(1 - queued, 0.0)),
    )


def _busy_distribution(fleet: Fleet, guess: Guess, last: Round) -> Floats:
    """Erlang's for each pool and beta-binomial for the other units, taken as independent."""
    others = last.workload > 0
    distribution = np.ones(1)
    for pool, queued in zip(fleet.pools, guess.queued):
        distribution = np.convolve(distribution, pool.busy_distribution(guess.workload, queued))
        others[pool.units] = False
    if others.any():
        correlation = guess.correlation[np.ix_(others, others)]
        distribution = np.convolve(distribution, _count(guess.workload[others], correlation))
    distribution = np.append(distribution, np.zeros(len(others) + 1 - len(distribution)))
    whole_fleet = fleet.classes.sizes == len(others)
    if whole_fleet.any():
        all_busy = last.backlog.blocked[whole_fleet].mean()
        distribution *= (1 - all_busy) / distribution[:-1].sum()
        distribution[-1] = all_busy
    return distribution


def _count(workload: Floats, correlation: Floats) -> Floats:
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
