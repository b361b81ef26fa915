"""Runs a simulation."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import replace
from numbers import Integral

import numpy as np
from scipy.special import stdtrit

from ..arguments import real
from ..arrays import Floats
from ..errors import InputError
from ..input_checks import check_system
from ..move_up import check_move_up
from ..overload import check_load
from ..progress import SILENT, Progress
from ..system import System
from ..text import number, tr
from ..week.week import at_own_sites
from ..weekly.groups import check_rosters
from .inputs import Inputs
from .outcome import Outcome
from .records import Recorder
from .replication import Length, Replicator, growing_queue

CALLS = 100_000
REPLICATIONS = 20
FEWEST_CALLS, FEWEST_REPLICATIONS = 1000, 5
_MOST_CALLS, _MOST_REPLICATIONS, _MOST_SECONDS = 10**10, 10_000, 10**6
_TRIAL_CALLS = 5000
_TOLERATED_GROWTH = 0.002  # of the queue, for each call


def inputs_as_modelled(system: System) -> Inputs:
    check_system(system)
    check_rosters(system)
    return Inputs.as_modelled(system)


def simulate_together(
    all_inputs: Sequence[Inputs],
    calls: int = CALLS,
    seed: int = 0,
    replications: int = REPLICATIONS,
    *,
    seconds: float | None = None,
    record_minutes: float = 0,
    progress: Progress = SILENT,
) -> list[Outcome]:
    """With common random numbers. Records are of the first service's first replication."""
    _check_settings(calls, seed, replications, seconds)
    for inputs in all_inputs:
        check_move_up(inputs.system)
        if inputs.system.move_up is not None:
            inputs.terrain(progress=progress.quiet())
    deadline = time.monotonic() + (seconds or math.inf)
    if seconds:
        calls = _calls_within(all_inputs, seconds, progress.quiet())
    length = Length.of(all_inputs, calls, replications)
    replicators = [Replicator(inputs, length, seed) for inputs in all_inputs]
    for each in replicators:
        if each.inputs.staged is None:
            _check_load(each.inputs, each.first_minutes)
    recorder = _recorder(all_inputs[0], length, record_minutes)
    steps = length.replications * len(all_inputs)
    for done in range(0, steps, len(all_inputs)):
        if done >= FEWEST_REPLICATIONS * len(all_inputs) and time.monotonic() > deadline:
            break
        for step, each in enumerate(replicators, done):
            part = progress.part(step / steps, (step + 1) / steps)
            each.replicate(part, None if step else recorder)
    outcomes = [Outcome(r.inputs, length, r.sums, r.dispatch, crews=r.crews) for r in replicators]
    if recorder is not None:
        outcomes[0] = replace(outcomes[0], records=recorder.records(), legs=recorder.legs())
    for each, outcome in zip(replicators, outcomes):
        _check_settled(outcome, each)
    progress.update(1.0)
    return outcomes


def _check_settings(calls: float, seed: int, replications: int, seconds: float | None) -> None:
    if not FEWEST_CALLS <= real(calls) < math.inf:
        raise InputError(tr("Simulate at least {count} calls.", count=number(FEWEST_CALLS)))
    if not (isinstance(replications, Integral) and replications >= FEWEST_REPLICATIONS):
        raise InputError(tr("Use at least {count} runs.", count=FEWEST_REPLICATIONS))
    if calls > _MOST_CALLS or replications > _MOST_REPLICATIONS:
        raise InputError(
            tr(
                "Simulate at most {calls} calls, in at most {count} runs.",
                calls=number(_MOST_CALLS),
                count=number(_MOST_REPLICATIONS),
            )
        )
    if not (isinstance(seed, Integral) and seed >= 0):
        raise InputError(tr("The seed must be a whole number, zero or more."))
    if seconds is not None and not 0 < real(seconds) <= _MOST_SECONDS:
        raise InputError(
            tr(
                "The time to simulate for must be above zero, and at most {seconds} seconds.",
                seconds=number(_MOST_SECONDS),
            )
        )


def _calls_within(all_inputs: Sequence[Inputs], seconds: float, progress: Progress) -> int:
    """Judged from one short replication of each service."""
    start = time.monotonic()
    length = Length.of(all_inputs, _TRIAL_CALLS * REPLICATIONS, REPLICATIONS)
    for inputs in all_inputs:
        Replicator(inputs, length, 0).replicate(progress)
    taken = max(time.monotonic() - start, 1e-3)
    calls = length.minutes / 60 * max(inputs.rates.calls.hourly.mean() for inputs in all_inputs)
    return max(int(calls * (seconds - taken) / taken), _TRIAL_CALLS * FEWEST_REPLICATIONS)


def _recorder(inputs: Inputs, length: Length, minutes: float) -> Recorder | None:
    if not minutes:
        return None
    start = 0 if inputs.replay is None else 60 * int(inputs.replay.observed.argmax())
    return Recorder(start, min(minutes, length.minutes - start))


def _check_load(inputs: Inputs, service_minutes: Floats) -> None:
    """On the rates of the whole week. A plan's lists change, so only its queue can tell."""
    if len(inputs.shifts) == 1:
        shift = inputs.shifts[0]
        rates = inputs.rates.mean_rates(np.ones(len(inputs.counted_hours)))
        on_duty = np.isin(inputs.system.unit_ids, shift.unit_ids)
        week = shift if inputs.is_steady else replace(shift, rates=rates.reshape(shift.rates.shape))
        check_load(at_own_sites(week).fine, 60 / service_minutes[on_duty])


def _check_settled(outcome: Outcome, replicator: Replicator) -> None:
    inputs, sums = outcome.inputs, outcome.sums
    if outcome.calls == 0:
        raise InputError(tr("No call fell in the chosen period. Simulate more calls."))
    if inputs.system.queue_capacity is not None:
        return
    growth = np.array(replicator.queue_growth)
    noise = stdtrit(len(growth) - 1, 0.999) * growth.std(ddof=1) / np.sqrt(len(growth))
    calls = inputs.rates.calls.total(outcome.length.minutes)
    if growth.mean() > max(noise, _TOLERATED_GROWTH * calls, 2):
        raise growing_queue(growth.mean())
    if inputs.counted.is_even:
        _check_load(inputs, (sums["service"] + replicator.first_minutes) / (sums["trips"] + 1))
