"""Counts the states of the queue without building them, and picks the smaller description."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from .classes import Classes, Lane
from .groups import Groups
from .line import closed_masks
from .queue_states import MOST_WORDS

_MOST_VEILED_LETTERS = 64
# How many words there are with each mask of busy groups.
_Words = dict[int, int]


@dataclass(frozen=True)
class LineSize:
    """With more than MOST_WORDS words the counting stops, and the figures are lower bounds."""

    veiled: bool
    words: int
    states: int
    widest: int  # the most states that one word has


def line_size(
    groups: Groups, classes: Classes, limits: Sequence[int], capacity: int | None
) -> LineSize:
    lanes = classes.lanes
    letters = [[classes.masks[index] for index in lane.classes] for lane in lanes]
    sizes = [_size(groups, letters, limits, capacity, veiled=False)]
    if any(len(lane.classes) > 1 for lane in lanes):
        unions = [_unions(classes, lane) for lane in lanes]
        if all(unions):
            sizes.append(_size(groups, unions, limits, capacity, veiled=True))
    return min(sizes, key=lambda size: (size.words > MOST_WORDS, size.states))


def _unions(classes: Classes, lane: Lane) -> list[int]:
    return closed_masks(classes, lane, _MOST_VEILED_LETTERS) or []


def _size(
    groups: Groups,
    letters: list[list[int]],
    limits: Sequence[int],
    capacity: int | None,
    *,
    veiled: bool,
) -> LineSize:
    # By mask and length; the length is left at zero where there is no capacity to share.
    counts = {(0, 0): 1}
    for masks, limit in zip(letters, limits):
        longer, total = defaultdict(int, counts), sum(counts.values())
        for length, words in enumerate(islice(_lane_words(masks, veiled), limit), 1):
            for (before, used), count in counts.items():
                if total <= MOST_WORDS and (capacity is None or used + length <= capacity):
                    for mask, ways in words.items():
                        longer[before | mask, used + length if capacity else 0] += count * ways
                        total += count * ways
            if total > MOST_WORDS:
                break
        counts = longer
    widths = {mask: groups.states_with_busy(mask) for mask in {mask for mask, _ in counts} - {0}}
    states = sum(count * widths[mask] for (mask, _), count in counts.items() if mask)
    return LineSize(veiled, sum(counts.values()), states, max(widths.values(), default=0))


def _lane_words(letters: list[int], veiled: bool) -> Iterator[_Words]:
    """The words of one call, of two, and so on. Veiled letters only ever grow along a word."""
    words: _Words = {0: 1}
    while True:
        longer: _Words = defaultdict(int)
        for mask, count in words.items():
            for letter in letters:
                if not (veiled and mask & ~letter):
                    longer[mask | letter] += count
        words = longer
        yield words
