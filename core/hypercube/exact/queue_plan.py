"""Decides how to describe the queue, and counts its states without building them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from ...system import System
from .classes import Classes, Lane, waiting_classes
from .groups import Groups
from .line import closed_masks
from .queue_states import MOST_WORDS

_MOST_VEILED_LETTERS = 64
# A limited queue with more than this is cut like an unlimited one, where the cut does not show.
_WHOLE_CAPACITY, _WHOLE_WORDS = 1000, 5000
# How many words there are with each mask of busy groups.
_Words = dict[int, int]


@dataclass(frozen=True, eq=False)
class QueuePlan:
    """With more than MOST_WORDS words the counting stops, and the counts are lower bounds."""

    classes: Classes
    limits: Sequence[int]  # the most calls in each lane
    capacity: int | None  # None if the lanes cannot fill the queue
    veiled: bool
    words: int
    states: int


def first_plan(system: System, groups: Groups) -> QueuePlan | None:
    """None if no call can wait."""
    classes, capacity = waiting_classes(system, groups), system.queue_capacity
    if classes is None:
        return None
    if capacity is not None and capacity <= _WHOLE_CAPACITY:
        whole = plan_queue(groups, classes, [capacity] * len(classes.lanes), capacity, _WHOLE_WORDS)
        if whole.words <= _WHOLE_WORDS:
            return whole
    limits = classes.first_limits(system.service_rates[groups.leaders] * groups.sizes)
    return plan_queue(groups, classes, limits, capacity)


def plan_queue(
    groups: Groups,
    classes: Classes,
    limits: Sequence[int],
    capacity: int | None,
    most: int = MOST_WORDS,
) -> QueuePlan:
    """Of the plain and the veiled line, the one with fewer states."""
    if capacity is not None:
        limits = [min(limit, capacity) for limit in limits]
        capacity = capacity if sum(limits) >= capacity else None
    alphabets = {False: [[classes.masks[at] for at in lane.classes] for lane in classes.lanes]}
    if any(len(lane.classes) > 1 for lane in classes.lanes):
        alphabets[True] = [_unions(classes, lane) for lane in classes.lanes]
    plans = []
    for veiled, letters in alphabets.items():
        if all(letters):
            words = _words(letters, limits, capacity, veiled, most)
            widths = groups.states_with_busy(list(words))
            states = sum(ways * width for (mask, ways), width in zip(words.items(), widths) if mask)
            plans.append(QueuePlan(classes, limits, capacity, veiled, sum(words.values()), states))
    return min(plans, key=lambda plan: (plan.words > most, plan.states))


def _unions(classes: Classes, lane: Lane) -> list[int]:
    return closed_masks(classes, lane, _MOST_VEILED_LETTERS) or []


def _words(
    letters: list[list[int]], limits: Sequence[int], capacity: int | None, veiled: bool, most: int
) -> _Words:
    # By mask and length; the length is left at zero where there is no capacity to share.
    counts = {(0, 0): 1}
    for masks, limit in zip(letters, limits):
        longer, total = defaultdict(int, counts), sum(counts.values())
        for length, words in enumerate(islice(_lane_words(masks, veiled, most), limit), 1):
            for (before, used), count in counts.items():
                if total <= most and (capacity is None or used + length <= capacity):
                    for mask, ways in words.items():
                        longer[before | mask, used + length if capacity else 0] += count * ways
                        total += count * ways
            if total > most:
                break
        counts = longer
    by_mask: _Words = defaultdict(int)
    for (mask, _), count in counts.items():
        by_mask[mask] += count
    return by_mask


def _lane_words(letters: list[int], veiled: bool, most: int) -> Iterator[_Words]:
    """The words of one call, of two, and so on. Veiled letters only ever grow along a word."""
    words: _Words = {0: 1}
    while True:
        longer: _Words = defaultdict(int)
        for mask, count in islice(words.items(), most // len(letters) + 1 if not veiled else None):
            for letter in letters:
                if not (veiled and mask & ~letter):
                    longer[mask | letter] += count
        words = longer
        yield words
