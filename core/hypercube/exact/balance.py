"""Solves the balance equations: at once for few states, by sweeps over the layers for many."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

import numpy as np
from scipy.sparse import diags
from scipy.sparse.linalg import splu

from ...arrays import Floats, Ints
from ...errors import ModelError
from ...progress import Progress
from ...text import tr
from .layer_flows import flows_by_layer
from .moves import Moves, joined

DENSE_STATES = 300
ERROR = 1e-8
# Over-relaxation and the sweeps allowed with it. The first saves a third; the second is safe.
_ATTEMPTS = ((1.4, 80), (1.0, 3000))
_REMEMBERED_SWEEPS = 6
# Keeps the equations of an overloaded queue, which is all but never left, from being singular.
_LEAK = 1e-14


class DenseBalance:
    def __init__(self, size: int, arrivals: Iterable[Moves], completions: Iterable[Moves]) -> None:
        up, self._down = joined(arrivals), joined(completions)
        self._size = size
        self._up = np.bincount(up.target * size + up.source, up.rate, size * size)
        self._slots = self._down.target * size + self._down.source

    def solve(self, clock_rates: Floats, finish_rates: Callable[[], Floats], _: Progress) -> Floats:
        size, down = self._size, self._down
        flows = np.bincount(self._slots, down.rate * clock_rates[down.clock], size * size)
        matrix = (flows + self._up).reshape(size, size)
        matrix.flat[:: size + 1] = -matrix.sum(axis=0)
        # Fixing the idle state's chance, rather than the sum, keeps the digits of rare states.
        try:
            others = np.linalg.solve(matrix[1:, 1:], -matrix[1:, 0])
        except np.linalg.LinAlgError:
            others = np.full(size - 1, np.inf)
        chances = np.append(1.0, others)
        if not (others.min() >= 0 and others.max() < 1e4):  # unless idleness itself is rare
            matrix[0] = 1
            chances = np.abs(np.linalg.solve(matrix, np.eye(1, size)[0]))
        return chances / chances.sum()


class LayeredBalance:
    """Symmetric over-relaxation with Anderson's acceleration.

    Arrivals lead to higher layers and completions to lower ones, so a whole layer is updated by
    one sparse product, and a sweep up and down uses each move once. The top layer alone may have
    moves inside it, and is then factorised: that is how a long, narrow queue is solved.
    """

    def __init__(
        self,
        layer_sizes: Ints,
        groups: int,
        arrivals: Iterable[Moves],
        completions: Iterable[Moves],
    ) -> None:
        bounds = [0, *np.cumsum(layer_sizes).tolist()]
        self._size = bounds[-1]
        self._layers = [slice(*pair) for pair in zip(bounds, bounds[1:])]
        self._arrival_rates = np.zeros(self._size)
        self._up, _ = flows_by_layer(self._counted(arrivals), self._layers, groups)
        self._down, self._clocks = flows_by_layer(completions, self._layers, groups)
        self._clock_rates: Floats | None = None
        self._attempts = list(_ATTEMPTS)
        self._from_above: Floats | None = None

    def _counted(self, arrivals: Iterable[Moves]) -> Iterable[Moves]:
        for moves in arrivals:
            self._arrival_rates += np.bincount(moves.source, moves.rate, self._size)
            yield moves

    def solve(
        self, clock_rates: Floats, finish_rates: Callable[[], Floats], progress: Progress
    ) -> Floats:
        """The states' chances. Starts from the last solution, if there is one."""
        self._set_clocks(np.where(clock_rates > 0, clock_rates, 1.0))
        finishing = finish_rates()
        leaving = self._arrival_rates + finishing
        if leaving[0] == 0:  # no call can reach any unit
            return np.eye(1, self._size)[0]
        # An error can exceed a sweep's change by as much as calls outpace the slowest unit.
        slowest = clock_rates[clock_rates > 0].min()
        tolerance = max(ERROR * slowest / (self._arrival_rates[0] / 2 + 4 * slowest), 1e-14)
        while self._attempts:
            relaxation, sweeps = self._attempts[0]
            chances = np.zeros(self._size)
            sweep = self._sweeper(leaving, relaxation, chances)
            guess = (
                self._first_guess(finishing)
                if self._from_above is None
                else self._from_above.copy()
            )
            self._from_above = _fixed_point(sweep, guess, tolerance, sweeps, progress)
            if self._from_above is not None:
                np.abs(chances, out=chances)
                return chances / chances.sum()
            del self._attempts[0]
        raise ModelError(
            tr(
                "The exact model did not converge. "
                "Limit the queue, or use the approximation or the simulation."
            )
        )

    def _set_clocks(self, rates: Floats) -> None:
        factors = rates if self._clock_rates is None else rates / self._clock_rates
        for matrix, clocks in zip(self._down, self._clocks):
            matrix.data *= factors.take(clocks)
        self._clock_rates = rates

    def _first_guess(self, finishing: Floats) -> Floats:
        """The flow from above if the layers were a birth and death chain, each even inside."""
        starts = [layer.start for layer in self._layers]
        sizes = np.diff(starts, append=self._size)
        births = np.add.reduceat(self._arrival_rates, starts) / sizes
        deaths = np.add.reduceat(finishing, starts) / sizes
        logs = np.append(0, np.cumsum(np.log(np.maximum(births[:-1], 1e-300) / deaths[1:])))
        guess = np.repeat(np.exp(logs - logs.max()) / sizes, sizes) * self._arrival_rates
        guess[self._layers[-1]] = 0
        guess[0] += 1e-200
        return guess / guess.sum()

    def _sweeper(
        self, leaving: Floats, relaxation: float, chances: Floats
    ) -> Callable[[Floats, Floats], None]:
        """A sweep updates `chances`, and turns the flow into each state from above into the next.

        With over-relaxation those flows also carry each state's excess from the half sweep before.
        """
        stay, top = relaxation / leaving, self._layers[-1]
        solve_top = self._top_solver(leaving[top])
        lower = list(zip(self._layers, self._up, self._down))[:-1]

        def relax(layer: slice, fresh: Floats, carried: Floats, result: Floats) -> None:
            fresh += carried[layer]
            np.multiply(fresh, stay[layer], out=chances[layer])
            fresh *= 2 - relaxation
            np.subtract(fresh, carried[layer], out=result[layer])

        def sweep(from_above: Floats, result: Floats) -> None:
            for layer, up, _ in lower:
                relax(layer, up @ chances, from_above, result)
            chances[top] = 0
            chances[top] = solve_top(self._up[-1] @ chances)
            for layer, _, down in reversed(lower):
                relax(layer, down @ chances, result, result)

        return sweep

    def _top_solver(self, leaving: Floats) -> Callable[[Floats], Floats]:
        if self._down[-1].nnz == 0:
            return lambda inflow: inflow / leaving
        inner = (self._up[-1].tocsr() + self._down[-1].tocsr())[:, self._layers[-1]]
        matrix = (diags(leaving * (1 + _LEAK)) - inner).tocsc()
        return splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0).solve


def _fixed_point(
    sweep: Callable[[Floats, Floats], None],
    guess: Floats,
    tolerance: float,
    most_sweeps: int,
    progress: Progress,
) -> Floats | None:
    """Mixes the last few sweeps so that their changes cancel. None if they do not settle."""
    changes, results = np.zeros((2, _REMEMBERED_SWEEPS, len(guess)))
    products = np.zeros((_REMEMBERED_SWEEPS, _REMEMBERED_SWEEPS))
    least_error = 1.0
    for done in range(most_sweeps):
        slot, known = done % _REMEMBERED_SWEEPS, min(done + 1, _REMEMBERED_SWEEPS)
        result = results[slot]
        sweep(guess, result)
        result *= 1 / result.sum()
        change = np.subtract(result, guess, out=changes[slot])
        error = np.abs(change, out=guess).sum() / np.abs(result, out=guess).sum()
        if error <= tolerance:
            return result.copy()
        if not math.isfinite(error):
            break
        least_error = min(least_error, error)
        progress.update(math.log(least_error) / math.log(tolerance))
        products[slot, :known] = products[:known, slot] = changes[:known] @ change
        scale = 1 / np.sqrt(products.diagonal()[:known])
        scaled = products[:known, :known] * scale * scale[:, None] + 1e-12 * np.eye(known)
        weights = scale * np.linalg.solve(scaled, scale)
        np.dot(weights / weights.sum(), results[:known], out=guess)
    return None
