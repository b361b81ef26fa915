"""The placements one step from another: ranked for a descent, or random for a shake."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..system import travel_of
from .estimate import Estimate, Estimator
from .judge import SETBACK_WEIGHT, Judge, Score, Trial

_SITES_PER_ROUND = 2  # for each unit; its further best sites mostly lie next to these
_UNITS_TOUCHED = 3  # by a change at a site
_SWAP_CHANCE = 0.2
_STATION_CHANCE = 0.3


class Step(NamedTuple):
    placement: Ints
    name: tuple[int, ...] = ()  # the same for this move in any placement; empty for a batch
    estimate: float = 0.0


class Neighbourhood:
    def __init__(self, judge: Judge, pull: float) -> None:
        rules = self.rules = judge.rules
        self.guards = judge.guards
        self.estimator = Estimator(rules.system, judge.objective, pull)
        self.minutes = travel_of(rules.system.fine).minutes
        self.home_atom = self.minutes.argmin(axis=1)
        # How far the model's verdict lay above the estimate when a move was last tried.
        self.errors: dict[tuple[int, ...], float] = {}
        self.breach_price = 1.0  # in the objective's cost

    def reprice(self, breach_price: float) -> None:
        if breach_price != self.breach_price:
            self.breach_price, self.errors = breach_price, {}

    def ranked(self, trial: Trial, held: Bools | None = None) -> Iterator[Step]:
        """Every move and swap of the units not held, the most promising first, led by batches."""
        placement = trial.placement
        prices = [(limit, self.breach_price * SETBACK_WEIGHT) for limit in self.guards.kept]
        prices += [(limit, self.breach_price) for limit in self.guards.floors]
        estimate = self.estimator.estimate(placement, trial.performance, prices=prices)
        cap = self.rules.constraints.max_workload
        if cap is not None and trial.performance is not None:
            breaches = self.estimator.breach_changes(trial.performance, cap)
            estimate.moves[:] += self.breach_price * breaches
        free = np.ones(len(placement), dtype=bool) if held is None else ~held
        changes = np.where(self.rules.open_moves(placement) & free[:, None], estimate.moves, np.inf)
        swaps = self._swaps(placement, estimate, free)
        units = np.unique(self.rules.kinds * changes.shape[1] + placement, return_index=True)[1]
        batches = True
        while True:
            steps = [step for _, step in zip(range(len(units)), swaps)]
            for _ in range(_SITES_PER_ROUND):
                for unit, site in zip(units, changes[units].argmin(axis=1)):
                    if changes[unit, site] < np.inf:
                        steps.append(self._step(placement, [unit], [site], changes[unit, site]))
                        changes[unit, site] = np.inf
            if not steps:
                return
            steps.sort(key=self.expected)
            if batches:
                yield from self._batches(placement, steps)
                batches = False
            yield from steps

    def expected(self, step: Step) -> float:
        return step.estimate + self.errors.get(step.name, 0.0)

    def learn(self, step: Step, before: Score, after: Score) -> None:
        change = after.priced(self.breach_price).cost - before.priced(self.breach_price).cost
        if step.name and np.isfinite(change):
            self.errors[step.name] = change - step.estimate

    def shaken(self, placement: Ints, count: int, rng: np.random.Generator) -> Ints:
        for _ in range(count):
            placement = self._random_step(placement, rng)
        return placement

    def _step(self, placement: Ints, units: list[int], sites: list[int], change: float) -> Step:
        moved = placement.copy()
        moved[units] = sites
        name = (*self.rules.kinds[units].tolist(), *placement[units].tolist(), int(sites[0]))
        return Step(moved, name, float(change))

    def _swaps(self, placement: Ints, estimate: Estimate, free: Bools) -> Iterator[Step]:
        """Units of one type trade only their speed; those of two types really move."""
        system, kinds = self.rules.system, self.rules.kinds
        types = np.array([unit.type for unit in system.units])
        slower = system.service_rates[:, None] / system.service_rates - 1
        one_way: Floats = np.where(
            types[:, None] == types,
            estimate.busy_cost[:, None] * slower / 2,
            estimate.moves[:, placement],
        )
        allowed = self.rules.allowed[:, placement] & (placement[:, None] != placement) & free
        first, second = np.nonzero(allowed & allowed.T & (kinds[:, None] < kinds))
        changes = (one_way + one_way.T)[first, second]
        for at in np.argsort(changes, kind="stable"):
            pair = [first[at], second[at]]
            step = self._step(placement, pair, placement[pair[::-1]].tolist(), changes[at])
            if not self.rules.limits_swaps or self.rules.permits(step.placement):
                yield step

    def _batches(self, placement: Ints, steps: list[Step]) -> Iterator[Step]:
        """Promising steps too far apart to affect each other, taken together; then fewer."""
        touched: set[int] = set()
        stages = [placement]
        for step in steps:
            if self.expected(step) >= 0:
                break
            units = np.flatnonzero(step.placement != placement)
            atoms = self.home_atom[np.append(placement[units], step.placement[units])]
            nearest = np.argsort(self.minutes[np.ix_(placement, atoms)], axis=0, kind="stable")
            near = {*units.tolist(), *nearest[:_UNITS_TOUCHED].ravel().tolist()}
            if touched.isdisjoint(near):
                together = np.where(step.placement != placement, step.placement, stages[-1])
                if self.rules.permits(together):
                    stages.append(together)
                    touched |= near
        size = len(stages) - 1
        while size > 1:
            yield Step(stages[size])
            size //= 2

    def _random_step(self, placement: Ints, rng: np.random.Generator) -> Ints:
        rules = self.rules
        if rules.max_new and rng.random() < _STATION_CHANCE:
            moved = self._station_moved(placement, rng)
            if moved is not None:
                return moved
        moves = rules.open_moves(placement)
        if rng.random() < _SWAP_CHANCE or not moves.any():
            pair = rng.integers(len(placement), size=2)
            swapped = placement.copy()
            swapped[pair] = placement[pair[::-1]]
            if rules.key(swapped) != rules.key(placement) and rules.permits(swapped):
                return swapped
        limited = rules.constraints.max_moves is not None or rules.max_new is not None
        if limited and rng.random() < 0.5:
            # Going back frees a move or a new station for another unit.
            back = moves & rules.vacated(placement) & rules.away(placement)[:, None]
            moves = back if back.any() else moves
        if not moves.any():
            return placement
        unit = rng.choice(np.flatnonzero(moves.any(axis=1)))
        moved = placement.copy()
        moved[unit] = rng.choice(np.flatnonzero(moves[unit]))
        return moved

    def _station_moved(self, placement: Ints, rng: np.random.Generator) -> Ints | None:
        """A new station that several units share. One by one, they would open one too many."""
        rules = self.rules
        held = np.bincount(placement, minlength=len(rules.is_new))
        shared = np.flatnonzero(rules.is_new & (held > 1))
        if not len(shared):
            return None
        crew = placement == rng.choice(shared)
        takes_all = rules.allowed[crew].all(axis=0) & (rules.capacity >= crew.sum())
        sites = np.flatnonzero(takes_all & (held == 0))
        moved = np.where(crew, rng.choice(sites), placement) if len(sites) else None
        return moved if moved is not None and rules.permits(moved) else None
