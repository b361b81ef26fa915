"""What an exact solve would take, known before anything is allocated."""

from __future__ import annotations

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...dispatch import NEVER
from ...errors import ModelError
from ...system import System
from ...text import number, tr
from .classes import Classes, waiting_classes
from .groups import Groups, group_units
from .line import lanes_felt_behind
from .line_size import LineSize, line_size
from .outcomes import distinct_lists
from .queue_states import MOST_WORDS

# A queue with at most so many states of the fleet for each word is factorised.
FACTORISED_WIDTH = 256
_MOST_STATES = 2**28
_MOST_BYTES = 8e9
_UNKNOWN_MEMORY_BYTES = 8e9


@dataclass(frozen=True)
class ExactSize:
    """Bytes and seconds are rough, and both infinite where the solve would be refused."""

    states: int
    bytes: float
    seconds: float


def exact_size(system: System) -> ExactSize:
    groups = group_units(system)
    size = estimate(system, groups, *queue_plan(system, groups))
    return size if size.bytes <= memory_allowance() else ExactSize(size.states, math.inf, math.inf)


def queue_plan(system: System, groups: Groups) -> tuple[Classes | None, list[int], LineSize | None]:
    """The classes that wait, the most calls in each lane, and the states that this makes."""
    classes = waiting_classes(system, groups) if groups.states_with_busy() < _MOST_STATES else None
    if classes is None:
        return None, [], None
    if system.queue_capacity is None:
        limits = classes.first_limits(system.service_rates[groups.leaders] * groups.sizes)
    else:
        limits = [system.queue_capacity] * len(classes.lanes)
    return classes, limits, line_size(groups, classes, limits, system.queue_capacity)


def estimate(
    system: System,
    groups: Groups,
    classes: Classes | None,
    limits: Sequence[int],
    line: LineSize | None,
) -> ExactSize:
    fleet = groups.states_with_busy()
    states = fleet + (line.states if line else 0)
    if states >= _MOST_STATES or (line and line.words > MOST_WORDS):
        return ExactSize(states, math.inf, math.inf)
    busy_share = float((groups.sizes / (groups.sizes + 1)).sum())
    most = min(max(kind.units_needed for kind in system.call_types), len(system.units))
    crews = math.comb(len(groups) + most, most)
    # A set of units can be sent only from the states in which they are free.
    starts = sum(busy_share**sent / math.factorial(sent) for sent in range(1, most + 1))
    moves = states * (starts + busy_share * (2 if groups.at_base_rates.any() else 1))
    terms = _term_count(system, groups) + system.rates.size * crews / 10
    size = 26 * moves + 200 * states + terms * (40 * len(groups) + 4 * fleet**0.5)
    seconds = 2e-3 + 8e-8 * moves + 1e-8 * crews * fleet + terms * (2e-6 + 5e-11 * fleet)
    if classes is not None and line is not None:
        words = _tagged_words(classes, limits, system.queue_capacity, line)
        if words > MOST_WORDS:
            return ExactSize(states, math.inf, math.inf)
        longest = max(limits, default=0)
        # In a veiled line a unit may take a call from anywhere, so a word has many successors.
        offers = 1 + longest / 6 if line.veiled else 1
        queue_moves = line.states * words / line.words * len(groups) * offers
        size += 200 * queue_moves + words * (500 + longest + 300 * offers)
        seconds += (1 + len(classes)) * (
            words * (3e-5 + 5e-6 * offers) + queue_moves * (4e-7 + 4e-9 * longest)
        )
    return ExactSize(states, size, seconds * _calibration_factor(system))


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


def _tagged_words(
    classes: Classes, limits: Sequence[int], capacity: int | None, line: LineSize
) -> float:
    """The words in the largest chain that follows one call, which may split a lane in two."""
    factor = 1.0
    for index in range(len(classes)):
        for at in lanes_felt_behind(classes, index, capacity):
            lane = classes.lanes[at]
            if lane.priority == classes.priorities[index]:
                letters = len(lane.classes) if line.veiled and capacity is None else 1
                factor = max(factor, min(limits[at] / (1 + letters), 1e6) ** min(letters, 9))
    return line.words * factor


def _calibration_factor(system: System) -> float:
    return 2.0 if any(unit.travel_in_service is not None for unit in system.units) else 1.0


def memory_allowance() -> float:
    """The bytes that a solve may take: half the computer's memory, up to a ceiling."""
    try:
        installed = float(os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
    except (AttributeError, ValueError, OSError):  # Windows has no sysconf
        installed = _UNKNOWN_MEMORY_BYTES
    return min(installed / 2, _MOST_BYTES)


def check_fits(size: ExactSize, fleet_states: int) -> None:
    if size.bytes <= memory_allowance():
        return
    if size.states > 2 * fleet_states:
        raise ModelError(
            tr(
                "With its queue this service has {count} states or more, which the exact model "
                "cannot hold. Limit the queue, or use the approximation or the simulation.",
                count=_count_text(size.states),
            )
        )
    raise ModelError(
        tr(
            "This service has {count} states, which the exact model cannot hold in memory. "
            "Use the approximation or the simulation.",
            count=_count_text(size.states),
        )
    )


def _count_text(count: int) -> str:
    if count < 10**15:
        return number(count)
    power = int(math.log10(count))
    return f"{number(count / 10**power, 1)} × 10^{power}"
