"""What an exact solve would take, known before anything is allocated."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass

import numpy as np

from ...dispatch.ranks import NEVER
from ...errors import ModelError
from ...system import System
from ...text import number, tr
from .groups import Groups, group_units
from .line import lanes_felt_behind
from .outcomes import distinct_lists
from .queue_plan import QueuePlan, first_plan
from .queue_states import MOST_WORDS

_MOST_STATES = 2**28
_MOST_BYTES = 8e9
_UNKNOWN_MEMORY_BYTES = 8e9
# What calibration's repeated, warm-started solves cost together, in cold solves.
_CALIBRATED_SOLVES = 2.5


@dataclass(frozen=True)
class ExactSize:
    """Bytes and seconds are rough, and both infinite where the solve would be refused."""

    states: int
    bytes: float
    seconds: float  # calibration included


def exact_size(system: System) -> ExactSize:
    groups = group_units(system)
    return estimate(system, groups, queue_if_countable(system, groups))


def queue_if_countable(system: System, groups: Groups) -> QueuePlan | None:
    return first_plan(system, groups) if groups.states < _MOST_STATES else None


def estimate(system: System, groups: Groups, queue: QueuePlan | None) -> ExactSize:
    states = groups.states + (queue.states if queue else 0)
    size = seconds = math.inf
    if states < _MOST_STATES:
        costs = [_fleet_costs(system, groups), _queue_costs(queue, groups) if queue else (0, 0)]
        size, seconds = map(sum, zip(*costs))
    if size > memory_allowance():
        return ExactSize(states, math.inf, math.inf)
    calibrated = any(unit.travel_in_service is not None for unit in system.units)
    repeats = max(_CALIBRATED_SOLVES if calibrated else 1, _slow_waits(queue) if queue else 1)
    return ExactSize(states, size, seconds * repeats)


def _fleet_costs(system: System, groups: Groups) -> tuple[float, float]:
    """Bytes and seconds. The factors here and below are fitted to `tools/benchmark exact`."""
    states = groups.states
    with_free_unit = float((groups.sizes / (groups.sizes + 1)).sum())
    most = min(max(kind.units_needed for kind in system.call_types), len(system.units))
    crews = math.comb(len(groups) + most, most)
    # A set of units can be sent only from the states in which they are free.
    starts = sum(
        with_free_unit**sent / math.factorial(sent) for sent in range(1, min(most, 30) + 1)
    )
    moves = states * (starts + with_free_unit * (2 if groups.at_base_rates.any() else 1))
    terms = _term_count(system, groups) + system.rates.size * crews / 10
    size = 20 * moves + 200 * states + terms * (40 * len(groups) + 4 * states**0.5)
    return size, 2e-3 + 8e-8 * moves + 3e-9 * crews * states + terms * (1e-6 + 3e-11 * states)


def _queue_costs(queue: QueuePlan, groups: Groups) -> tuple[float, float]:
    words = _tagged_words(queue) if queue.words <= MOST_WORDS else math.inf
    if words > MOST_WORDS:
        return math.inf, math.inf
    longest = max(queue.limits, default=0)
    # In a veiled line a unit may take a call from anywhere, so a word has many successors.
    offers = 1 + longest / 6 if queue.veiled else 1
    moves = queue.states * words / queue.words * len(groups) * offers
    size = 200 * moves + words * (500 + longest + 300 * offers)
    chains = 1 + len(queue.classes)
    return size, chains * (words * (1.5e-5 + 2e-6 * offers) + moves * (2e-7 + 1e-9 * longest))


def _slow_waits(queue: QueuePlan) -> float:
    """How much longer it takes to follow a call through a long line of many overlapping lists."""
    is_tangled = queue.veiled and any(len(lane.classes) > 2 for lane in queue.classes.lanes)
    return max(max(queue.limits) / 9, 1) if is_tangled else 1


def _term_count(system: System, groups: Groups) -> float:
    ranks, needed, _, _ = distinct_lists(system, groups)
    listed = ranks != NEVER
    ordered = np.sort(ranks, axis=1)
    tied = ((ordered[:, 1:] == ordered[:, :-1]) & (ordered[:, 1:] != NEVER)).sum(axis=1)
    lengths = zip(listed.sum(axis=1).tolist(), needed.tolist(), tied.tolist())
    return sum(
        math.comb(length + most, most) * (1 + ties**2 * groups.sizes.max() / (2 * length + 1))
        for length, most, ties in lengths
    )


def _tagged_words(queue: QueuePlan) -> float:
    """The words in the largest chain that follows one call, which may split a lane in two."""
    classes, factor = queue.classes, 1.0
    for index in range(len(classes)):
        for at in lanes_felt_behind(classes, index, queue.capacity):
            lane = classes.lanes[at]
            if lane.priority == classes.priorities[index]:
                parts = 2 if queue.veiled and len(lane.classes) > 1 else 1
                factor = max(factor, (queue.limits[at] / (2 + parts)) ** parts)
    return queue.words * factor


def memory_allowance() -> float:
    """The bytes that a solve may take: half the computer's memory, up to a ceiling."""
    try:
        installed = float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    except (AttributeError, ValueError, OSError):  # Windows has no sysconf
        installed = _UNKNOWN_MEMORY_BYTES
    return min(installed / 2, _MOST_BYTES)


def check_fits(size: ExactSize, fleet_states: int, seconds: float) -> None:
    if math.isfinite(size.bytes):
        if size.seconds > seconds:
            raise too_slow(seconds)
        return
    if size.states > 2 * fleet_states:
        raise ModelError(
            tr(
                "With its queue this service has {count} states or more, which the exact model "
                "cannot hold. Limit the queue, or use the approximation or the simulation.",
                count=count_text(size.states),
            )
        )
    raise ModelError(
        tr(
            "This service has {count} states, which the exact model cannot hold in memory. "
            "Use the approximation or the simulation.",
            count=count_text(size.states),
        )
    )


def too_slow(seconds: float) -> ModelError:
    return ModelError(
        tr(
            "The exact model would take more than the {seconds} seconds that it has. Allow more "
            "time, or use the approximation or the simulation.",
            seconds=number(max(seconds, 0), 1),
        )
    )


def count_text(count: int) -> str:
    if count < 10**15:
        return number(count)
    power = int(math.log10(count))
    return f"{number(count / 10**power, 1)} × 10^{power}"
