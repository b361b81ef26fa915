"""The exact model: builds a service's chain once, and solves it for any service rates."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from ...arrays import Floats, Ints, sums_by
from ...progress import SILENT, Progress
from ...states import StateChances
from ...system import System
from ...text import tr
from ..solution import Solution
from .balance import DENSE_STATES, DenseBalance, LayeredBalance
from .cube import Cube
from .groups import group_units
from .moves import Moves
from .outcomes import Outcomes
from .pooled import pooled_waits
from .queue_plan import QueuePlan, plan_queue
from .size import check_fits, estimate, queue_if_countable
from .waiting import Waiting

_BUILDING_SHARE = 0.3
# Sweeps cross a long queue slowly, so one with no layer wider than this is solved in one piece.
_FACTORISED_LAYER = 700


class ExactModel:
    """Raises ModelError, before allocating, for a chain that is too large or slow to solve."""

    def __init__(
        self, system: System, progress: Progress = SILENT, seconds: float = math.inf
    ) -> None:
        self._system, self._progress, self._seconds = system, progress, seconds
        groups = group_units(system)
        plan = queue_if_countable(system, groups)
        check_fits(estimate(system, groups, plan), groups.states, seconds)
        progress.update(0, tr("Building the exact model"))
        self.cube = Cube(groups)
        self._outcomes = Outcomes(system, self.cube)
        self._solves = 0
        self._build(plan)

    def _build(self, plan: QueuePlan | None) -> None:
        cube, layer_sizes = self.cube, self.cube.layer_sizes
        arrivals: Iterable[Moves] = self._outcomes.moves()
        completions: Iterable[Moves] = cube.completions()
        self._waiting = None
        self._fleet_of_queued: Ints = np.zeros(0, int)
        if plan is not None:
            self._waiting = waiting = Waiting(cube, plan, self._progress.quiet())
            self._fleet_of_queued = waiting.states.fleet_by_number
            added = waiting.states.layer_sizes
            if added.max(initial=0) <= _FACTORISED_LAYER:
                added = added.sum(keepdims=True)
            layer_sizes = np.append(layer_sizes, added[added > 0])
            arrivals = waiting.with_queue_arrivals(arrivals)
            completions = chain(completions, [waiting.completions.by_target()])
        self.states = int(layer_sizes.sum())
        arrivals, completions = self._watched(arrivals), self._watched(completions)
        self._balance = (
            DenseBalance(self.states, arrivals, completions)
            if self.states <= DENSE_STATES
            else LayeredBalance(layer_sizes, len(cube.clocks), arrivals, completions)
        )

    def _watched(self, batches: Iterable[Moves]) -> Iterator[Moves]:
        for moves in batches:
            self._progress.check()
            yield moves

    def solve(self, service_rates: Floats) -> Solution:
        """`service_rates` are by unit, and equal for units that the system gives as identical."""
        cube, groups = self.cube, self.cube.groups
        clock_rates = groups.clock_rates(service_rates)
        chances = self.state_chances(clock_rates)
        by_number = chances[: cube.size].copy()
        np.add.at(by_number, self._fleet_of_queued, chances[cube.size :])
        by_code = by_number.take(cube.number)
        outcomes, by_outcome = self._outcomes, self._outcomes.chances(by_code)
        arrivals, p_first_choice, p_loss = outcomes.met_by_calls(by_outcome)
        from_queue, waits = np.zeros(groups.ranks.shape), None
        if self._waiting is not None:
            lost, taken, waits = self._waiting.fates(chances, clock_rates)
            classes = self._waiting.line.classes
            may_wait = classes.of_cell >= 0
            p_loss = np.where(may_wait, lost[waits.classes], p_loss)
            from_queue = taken[waits.classes] * may_wait[..., None]
            if classes.pooled:
                capacities = service_rates[groups.leaders] * groups.sizes
                waits = pooled_waits(self._system, classes, capacities, self._progress.quiet())
        on_trips, at_base = groups.by_unit(cube.mean_working(by_code))
        layer_starts = np.cumsum(cube.layer_sizes) - cube.layer_sizes
        return Solution(
            method="exact",
            service_rates=service_rates,
            workload=on_trips + at_base,
            at_base_workload=at_base,
            arrivals=groups.by_unit(arrivals),
            from_queue=groups.by_unit(from_queue),
            p_loss=p_loss,
            p_first_choice=p_first_choice,
            waits=waits,
            busy_distribution=np.add.reduceat(by_number, layer_starts),
            p_all_busy_no_queue=float(chances[layer_starts[-1] : cube.size].sum()),
            states=self.states,
            state_chances=self._fleet_states(by_code, chances[cube.size :]),
            first_of_right_type=outcomes.first_of_right_type(by_outcome, arrivals),
            crews=outcomes.crews(by_outcome),
        )

    def _fleet_states(self, by_code: Floats, queued: Floats) -> StateChances:
        cube, by_number = self.cube, sums_by(self._fleet_of_queued, queued)
        numbers = np.flatnonzero(by_number)
        layout = (cube.groups.of_unit, cube.radices, cube.working)
        return StateChances(by_code, cube.code[numbers], by_number[numbers], *layout)

    def state_chances(self, clock_rates: Floats) -> Floats:
        """By state number. An unlimited queue is lengthened until its cut no longer shows."""

        def finish_rates() -> Floats:
            rates = self.cube.finish_rates(clock_rates)
            return np.append(rates, rates[self._fleet_of_queued])

        while True:
            chances = self._balance.solve(clock_rates, finish_rates, self._next_progress())
            if self._waiting is None:
                return chances
            line, capacity = self._waiting.line, self._system.queue_capacity
            limits = self._waiting.needed_limits(chances, capacity)
            if limits == line.limits:
                return chances
            groups = self.cube.groups
            plan = plan_queue(groups, line.classes, limits, capacity)
            check_fits(estimate(self._system, groups, plan), self.cube.size, self._seconds)
            del self._balance
            self._build(plan)

    def _next_progress(self) -> Progress:
        """Nobody knows how many solves will follow, so each fills most of what is left."""
        left = (1 - _BUILDING_SHARE) * 0.3**self._solves
        self._solves += 1
        self._progress.update(1 - left, tr("Solving the exact model"))
        return self._progress.part(1 - left, 1 - 0.3 * left)
