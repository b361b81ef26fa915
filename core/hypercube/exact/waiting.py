"""What becomes of calls that find no unit: who is lost, who takes the others, and when."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property

import numpy as np

from ...arrays import Floats, Ints, ratio
from ...errors import OverloadError
from ...progress import Progress
from ...text import tr
from ..solution import Waits
from .classes import CUT_CHANCE, length_for
from .cube import Cube
from .line import NOBODY, Line
from .moves import NO_MOVES, Moves, joined
from .queue_plan import QueuePlan
from .queue_states import QueueStates
from .tagged import TaggedCall, Wait

# A lane this long whose far end is no less likely than its middle is taken to grow for ever.
_ENDLESS_LENGTH = 120


class Waiting:
    def __init__(self, cube: Cube, plan: QueuePlan, progress: Progress) -> None:
        classes = plan.classes
        self.line = line = Line(classes, plan.limits, plan.capacity, plan.veiled)
        self._is_crowded = np.zeros(cube.size, bool)
        for mask in set(classes.masks):
            self._is_crowded |= cube.full_groups & mask == mask
        crowded = np.flatnonzero(self._is_crowded)
        self._dispatches = NO_MOVES
        self.states = states = QueueStates(cube, crowded, line, [""], progress)
        self.completions, taken = states.completions()
        self._takings = self.completions.take(np.flatnonzero(taken != NOBODY))
        group_count = len(cube.groups)
        self._taking_slot = taken[taken != NOBODY] * group_count + self._takings.clock % group_count
        self._tagged: Callable[[int], TaggedCall] = cache(
            lambda index: TaggedCall(states, crowded, self._dispatches, index, progress)
        )

        # Letters × classes: the chance that a call with the letter has the class.
        self._mix = np.zeros((len(line.letters), len(classes)))
        for row, letter in zip(self._mix, line.letters):
            row[list(letter.classes)] = classes.rates[list(letter.classes)] / (letter.rate or 1)
        # The same for the calls that each group takes: letters × groups × classes.
        wanted = self._mix[:, None, :] * classes.served_by.T
        self._taken_mix = ratio(wanted, wanted.sum(axis=2, keepdims=True), 0.0)
        self._counts = np.array(
            [
                (at, ord(letter), word.count(letter))
                for at, word in enumerate(states.words)
                for letter in set(word)
            ],
            dtype=int,
        ).reshape(-1, 3)
        fulls, pattern = np.unique(cube.full_groups[states.fleet], return_inverse=True)
        masks = np.array(classes.masks, dtype=np.int64)
        self._blocks = fulls[:, None] & masks == masks
        has_room = np.array([line.has_room(word) for word in states.words])[states.word]
        self._pattern_slot = pattern + len(fulls) * has_room

    def with_queue_arrivals(self, of_cube: Iterable[Moves]) -> Iterator[Moves]:
        """Passes on the cube's arrivals, then adds those that follow from them in the queue."""
        kept = []
        for moves in of_cube:
            kept.append(moves.take(self._is_crowded[moves.source].nonzero()[0]))
            yield moves
        dispatches = joined(kept)
        self._dispatches = dispatches.take(np.argsort(dispatches.source))
        yield self.states.arrivals(self._dispatches).by_target()

    def fates(self, chances: Floats, clock_rates: Floats) -> tuple[Floats, Floats, Waits]:
        """By class: the chance to be lost, and to be taken by each group; and the waits."""
        classes, own = self.line.classes, chances[self.states.number]
        by_pattern = np.bincount(self._pattern_slot, own, 2 * len(self._blocks))
        p_loss, p_wait = by_pattern.reshape(2, -1) @ self._blocks

        takings, (letters, groups, _) = self._takings, self._taken_mix.shape
        flow = chances[takings.source] * takings.rate * clock_rates[takings.clock]
        by_letter = np.bincount(self._taking_slot, flow, letters * groups).reshape(letters, groups)
        flows = np.einsum("lg,lgc->cg", by_letter, self._taken_mix)
        word, letter, count = self._counts.T
        by_word = np.bincount(self.states.word, own)
        queued = np.bincount(letter, by_word[word] * count, letters) @ self._mix
        throughput = flows.sum(axis=1)
        divisor = np.where(throughput > 0, throughput, 1.0)
        shares, hours = flows / divisor[:, None], queued / divisor  # Little's law

        wait_of: Callable[[int], Wait] = cache(
            lambda index: self._tagged(index).follow(own, clock_rates)
        )
        for index in np.flatnonzero((throughput == 0) & (p_wait > 0)).tolist():
            shares[index], hours[index] = wait_of(index).taken_by, wait_of(index).mean_hours

        def over_within(minutes: Floats) -> Floats:
            over = np.ones((len(classes), len(minutes)))
            for index in np.flatnonzero(p_wait).tolist():
                over[index] = wait_of(index).over_within(np.asarray(minutes, dtype=float) / 60)
            return over

        waits = Waits(np.maximum(classes.of_cell, 0), 60 * hours, over_within)
        return p_loss, p_wait[:, None] * shares, waits

    @cached_property
    def _lane_lengths(self) -> Ints:
        return np.array([self.line.lane_lengths(word) for word in self.states.words]).T

    def needed_limits(self, chances: Floats, capacity: int | None) -> list[int]:
        """By lane: where to cut the queue so that the cut does not show."""
        if all(limit == capacity for limit in self.line.limits):
            return list(self.line.limits)
        by_word = np.bincount(self.states.word, chances[self.states.number])
        return [
            _needed_limit(np.bincount(lengths, by_word, limit + 1).astype(float), capacity)
            for lengths, limit in zip(self._lane_lengths, self.line.limits)
        ]


def _needed_limit(by_length: Floats, capacity: int | None) -> int:
    limit = len(by_length) - 1
    if by_length[limit] <= CUT_CHANCE or limit == capacity:
        return limit
    middle, far = limit // 2, 3 * limit // 4  # clear of both ends, which bend the slope
    if max(by_length[far], by_length[limit] / 10) < by_length[middle]:
        decay = (by_length[far] / by_length[middle]) ** (1 / (far - middle))
        return limit + length_for(CUT_CHANCE / 30 / by_length[limit], decay)
    if limit < _ENDLESS_LENGTH or capacity is not None:
        return 3 * limit
    raise OverloadError(
        tr(
            "The queue would grow without end: more urgent calls keep taking the units that other "
            "calls depend on. Add units, shorten the service time or limit the queue."
        )
    )
