"""How many crews start each shift: the problem, and a local search that needs no solver."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints, row_kinds
from ..progress import Progress
from .terms import Limits, Turn, hours_covered

EXCESS_PRICE = 200.0  # for a figure beyond its bound, which gives way only if it must
_CREW_PRICE = 1e-6  # of equal rosters, the one with fewer handovers
_LACKING_PRICE = 1e6
_ROUNDS, _FRESH_ROUNDS = 80, 12
_DROPPED = 0.25  # the chance that a start hour is left out of the next set


@dataclass(frozen=True, eq=False)
class Choice:
    """Crews are types × turns. Hours that the same turns cover are one block."""

    turns: list[Turn]
    limits: Limits
    by_hour: Floats  # figures × types × hours × units on duty; the first is the cost
    bounds: Floats  # on the sums of the other figures
    start_price: float
    hour_price: float = 0.0
    vehicle_price: float = 0.0  # for each beyond those that are owned

    @cached_property
    def _blocks(self) -> tuple[Bools, Ints]:
        covered = hours_covered(self.turns)
        firsts, block = row_kinds(np.vstack([covered, self.limits.least]).T)
        return covered[:, firsts], block

    @cached_property
    def covers(self) -> Ints:
        """Turns × blocks."""
        return self._blocks[0].astype(int)

    @cached_property
    def table(self) -> Floats:
        """Figures × types × blocks × units on duty."""
        block = self._blocks[1]
        return np.einsum("fthn,hb->ftbn", self.by_hour, np.eye(block.max() + 1)[block])

    @cached_property
    def least(self) -> Ints:
        """Types × blocks."""
        return self.limits.least[:, np.unique(self._blocks[1], return_index=True)[1]]

    @cached_property
    def hours(self) -> Ints:
        return np.array([len(turn.hours) for turn in self.turns])

    @cached_property
    def starts(self) -> Ints:
        """Turns × the hours of the clock."""
        return np.eye(24, dtype=int)[[turn.start for turn in self.turns]]

    @cached_property
    def crew_prices(self) -> Floats:
        return self.hour_price * self.hours + _CREW_PRICE * np.array(
            [len(t.days) for t in self.turns]
        )

    def costs(self, crews: Ints) -> Floats:
        """Of several rosters. Infinite beyond the unit-hours or the vehicles."""
        on_duty, limits = (1.0 * crews @ self.covers).astype(int), self.limits
        types, blocks, size = self.table.shape[1:]
        places = size * np.arange(types * blocks).reshape(types, blocks)
        places = places + np.minimum(on_duty, size - 1)
        sums = self.table.reshape(len(self.table), -1)[:, places].sum(axis=(2, 3))
        peaks, together = on_duty.max(axis=2), 1.0 * crews.sum(axis=1)
        costs = (
            sums[0]
            + EXCESS_PRICE * np.maximum(sums[1:].T - self.bounds, 0).sum(axis=1)
            + _LACKING_PRICE * np.maximum(self.least - on_duty, 0).sum(axis=(1, 2))
            + self.start_price * (together @ self.starts > 0).sum(axis=1)
            + self.vehicle_price * np.maximum(peaks - limits.owned, 0).sum(axis=1)
            + together @ self.crew_prices
        )
        is_over = (peaks > limits.most) | (crews @ self.hours > limits.unit_hours)
        return np.where(is_over.any(axis=1) | (crews < 0).any(axis=(1, 2)), np.inf, costs)

    def cost(self, crews: Ints) -> float:
        return float(self.costs(crews[None])[0])

    def permits(self, crews: Ints) -> bool:
        return bool((crews @ self.covers >= self.least).all()) and self.cost(crews) < np.inf


def searched(choice: Choice, seed: int, progress: Progress) -> Ints:
    """Tries sets of start hours: some whose shifts follow each other, then changes to the best."""
    rng = np.random.default_rng(seed)
    best = np.zeros((len(choice.limits.types), len(choice.turns)), dtype=int)
    clocks, lengths = np.array([(turn.start, turn.length) for turn in choice.turns]).T
    for done in range(_ROUNDS):
        progress.check()
        chain = (rng.choice(clocks) + rng.choice(lengths) * np.arange(24)) % 24
        used = np.unique(clocks[best.any(axis=0)]) if done >= _FRESH_ROUNDS else chain
        kept = used[rng.random(len(used)) > _DROPPED * (done >= _FRESH_ROUNDS)]
        among = np.isin(clocks, [*kept, *rng.choice(clocks, 1 + done % 2)])
        crews = (
            best * among * rng.random(best.shape) ** (done % 3) * (done >= _FRESH_ROUNDS)
        ).astype(int)
        crews = _exchanged(
            choice, _filled(choice, crews, among, rng if done % 4 < 2 else None), among
        )
        best = min(best, crews, key=choice.cost)
    return best


def _steps(crews: Ints, among: Bools) -> Ints:
    """Each adds one crew."""
    return np.eye(crews.size, dtype=int)[np.tile(among, len(crews))].reshape(-1, *crews.shape)


def _filled(choice: Choice, crews: Ints, among: Bools, rng: np.random.Generator | None) -> Ints:
    """With the crew that gains the most for its hours, or a random one, as long as one gains."""
    steps, hours = _steps(crews, among), np.tile(choice.hours[among], len(crews))
    while (gains := (choice.cost(crews) - choice.costs(crews + steps)) / hours).max() > 0:
        crews = crews + steps[rng.choice(np.flatnonzero(gains > 0)) if rng else gains.argmax()]
    return crews


def _exchanged(choice: Choice, crews: Ints, among: Bools) -> Ints:
    """Until no crew is better taken away, added or given another turn."""
    steps = np.concatenate([_steps(crews, among), 0 * crews[None]])
    while True:
        fewer = crews - steps[np.append(crews[:, among].ravel() > 0, True)]
        others = (fewer[:, None] + steps).reshape(-1, *crews.shape)
        costs = choice.costs(others)
        if not costs.min() < (cost := choice.cost(crews)) - 1e-12 * (1 + abs(cost)):
            return crews
        crews = others[costs.argmin()]
