"""The distribution of a wait, found by following one call from its arrival until it is taken."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.special import gammaln, xlogy

from ...arrays import Floats, Ints
from ...errors import ModelError
from ...progress import Progress
from ...text import tr
from .line import TAG, TaggedLine
from .moves import Moves
from .queue_states import QueueStates

_STILL_WAITING = 1e-11
_MOST_TICKS = 1_000_000
_BATCH_ENTRIES = 1 << 20


@dataclass(frozen=True, eq=False)
class Wait:
    """Time passes in the ticks of a Poisson clock; `waiting` is the chance to outlast each."""

    ticks_per_hour: float
    waiting: Floats
    taken_by: Floats  # by group

    @property
    def mean_hours(self) -> float:
        return float(self.waiting.sum() / self.ticks_per_hour)

    def over_within(self, hours: Floats) -> Floats:
        ticks = np.arange(len(self.waiting))
        expected = np.maximum(hours, 0) * self.ticks_per_hour
        in_doubt = np.flatnonzero(expected < len(ticks) + 8 * len(ticks) ** 0.5 + 30)
        log_factorials = gammaln(ticks + 1)
        over = np.ones(len(hours))
        step = max(1, _BATCH_ENTRIES // len(ticks))
        for start in range(0, len(in_doubt), step):
            mean = expected[in_doubt[start : start + step], None]
            poisson = np.exp(xlogy(ticks, mean) - mean - log_factorials)
            over[in_doubt[start : start + step]] -= poisson @ self.waiting
        return np.clip(over, 0, 1)


class TaggedCall:
    """The chain of the queue around one call of a class."""

    def __init__(
        self, seen: QueueStates, crowded: Ints, dispatches: Moves, index: int, progress: Progress
    ) -> None:
        """`seen` holds the states that the call may meet on arrival."""
        self._progress, self._cube = progress, seen.cube
        line = TaggedLine(seen.line, index)
        tagged = {
            at: line.tagged(word) for at, word in enumerate(seen.words) if line.has_room(word)
        }
        states = QueueStates(seen.cube, crowded, line, tagged.values(), progress)
        self._count, offset = states.count, seen.cube.size

        entry_word = np.zeros(len(seen.words), int)
        entry_word[list(tagged)] = [states.word_numbers[word] for word in tagged.values()]
        entry_word = entry_word[seen.word]
        self._met = np.flatnonzero((entry_word > 0) & seen.blocked(line.classes.masks[index]))
        self._entry = states.find(entry_word[self._met], seen.fleet[self._met]) - offset

        arrivals, (completions, taken) = states.arrivals(dispatches), states.completions()
        self._arrivals, self._others, self._takings = (
            moves._replace(source=moves.source - offset, target=moves.target - offset)
            for moves in (
                arrivals,
                completions.take(np.flatnonzero(taken != ord(TAG))),
                completions.take(np.flatnonzero(taken == ord(TAG))),
            )
        )

    def follow(self, seen_chances: Floats, clock_rates: Floats) -> Wait:
        """Uniformises the chain and steps it until the call has all but surely been taken."""
        count, others, takings = self._count, self._others, self._takings
        sources = np.concatenate([self._arrivals.source, others.source])
        targets = np.concatenate([self._arrivals.target, others.target])
        rates = np.concatenate([self._arrivals.rate, others.rate * clock_rates[others.clock]])
        taking_rates = takings.rate * clock_rates[takings.clock]
        leaving = np.bincount(takings.source, taking_rates, count)
        leaving += np.bincount(sources, rates, count)
        pace, stay = float(leaving.max()), np.arange(count)
        entries = np.append(rates, pace - leaving) / pace
        tick = csr_matrix(
            (entries, (np.append(targets, stay), np.append(sources, stay))), shape=(count, count)
        )

        met = np.bincount(self._entry, seen_chances[self._met], count)
        visits, waiting = until_taken(tick, met / met.sum(), self._progress)
        groups = len(self._cube.groups)
        taken_by = np.bincount(
            takings.clock % groups, visits[takings.source] * taking_rates, groups
        )
        return Wait(pace, waiting, taken_by / taken_by.sum())


def until_taken(tick: csr_matrix, chances: Floats, progress: Progress) -> tuple[Floats, Floats]:
    """The ticks that the call spends in each state, and its chance to outlast each tick."""
    visits, waiting = np.zeros(len(chances)), [1.0]
    # The waits may be so long that not even the state which is soonest left would do.
    is_hopeless = min(float(tick.sum(axis=0).min()), 1.0) ** _MOST_TICKS > _STILL_WAITING
    while waiting[-1] > _STILL_WAITING:
        progress.check()
        if is_hopeless or len(waiting) > _MOST_TICKS:
            raise ModelError(
                tr("The waits did not converge. Limit the queue, or use the simulation.")
            )
        visits += chances
        chances = tick @ chances
        waiting.append(chances.sum())
    return visits, np.array(waiting)
