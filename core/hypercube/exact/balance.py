"""Solves the balance equations: at once for few states, by sweeps over the layers for many."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

import numpy as np
from scipy.sparse import coo_matrix, diags
from scipy.sparse.linalg import splu

from ...arrays import Floats, Ints
from ...errors import ModelError
from ...progress import Progress
from ...text import number, tr
from .moves import Moves, joined

DENSE_STATES = 300
ERROR = 1e-8
_MOST_SWEEPS = 3000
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
    """Symmetric Gauss-Seidel with Anderson's acceleration.

    Arrivals lead to higher layers and completions to lower ones, so a whole layer is updated by
    one sparse product. The top layer alone may have moves inside it, and is then factorised: that
    is how a long, narrow queue is solved. Each batch of moves must come in order of target layer.
    """

    def __init__(
        self, layer_sizes: Ints, arrivals: Iterable[Moves], completions: Iterable[Moves]
    ) -> None:
        self._bounds = np.append(0, np.cumsum(layer_sizes)).astype(np.int32)
        self._size = int(self._bounds[-1])
        self._layers = [slice(*pair) for pair in zip(self._bounds, self._bounds[1:])]
        self._arrival_rates = np.zeros(self._size)
        self._up, _ = self._by_layer(self._counted(arrivals))
        self._down, self._clocks = self._by_layer(completions)
        self._clock_rates: Floats | None = None
        self._from_above: Floats | None = None

    def _counted(self, arrivals: Iterable[Moves]) -> Iterable[Moves]:
        for moves in arrivals:
            self._arrival_rates += np.bincount(moves.source, moves.rate, self._size)
            yield moves

    def _by_layer(self, batches: Iterable[Moves]) -> tuple[list[coo_matrix], list[Ints]]:
        parts: list[list[Moves]] = [[] for _ in self._layers]
        for moves in batches:
            cuts = moves.target.searchsorted(self._bounds).tolist()
            for part, start, end in zip(parts, cuts, cuts[1:]):
                if end > start:
                    part.append(moves.take(slice(start, end)))
        matrices, clocks = [], []
        for layer, part in zip(self._layers, parts):
            source, target, rate, clock = joined(part)
            target -= layer.start
            shape = (layer.stop - layer.start, self._size)
            matrices.append(coo_matrix((rate, (target, source)), shape=shape))
            clocks.append(clock)
        return matrices, clocks

    def solve(
        self, clock_rates: Floats, finish_rates: Callable[[], Floats], progress: Progress
    ) -> Floats:
        """The states' chances. Starts from the last solution, if there is one."""
        self._set_clocks(np.where(clock_rates > 0, clock_rates, 1.0))
        finishing = finish_rates()
        leaving = self._arrival_rates + finishing
        leaving[0] = leaving[0] or 1.0
        sweep = self._sweeper(leaving)
        if self._from_above is None:
            self._from_above = self._first_guess(finishing)
        # The slowest way in which an error fades is through the slowest unit's service.
        slowest = clock_rates[clock_rates > 0].min()
        tolerance = max(ERROR * slowest / (2 * self._arrival_rates[0] + slowest), 1e-14)
        self._from_above = _fixed_point(sweep, self._from_above, tolerance, progress)
        chances = np.empty(self._size)
        sweep(np.abs(self._from_above), chances)
        return chances / chances.sum()

    def _set_clocks(self, rates: Floats) -> None:
        factors = rates if self._clock_rates is None else rates / self._clock_rates
        for matrix, clocks in zip(self._down, self._clocks):
            matrix.data *= factors.take(clocks)
        self._clock_rates = rates

    def _first_guess(self, finishing: Floats) -> Floats:
        """The flow from above if the layers were a birth and death chain, each even inside."""
        starts, sizes = self._bounds[:-1], np.diff(self._bounds)
        births = np.add.reduceat(self._arrival_rates, starts) / sizes
        deaths = np.add.reduceat(finishing, starts) / sizes
        logs = np.append(0, np.cumsum(np.log(np.maximum(births[:-1], 1e-300) / deaths[1:])))
        guess = np.repeat(np.exp(logs - logs.max()) / sizes, sizes) * self._arrival_rates
        guess[self._layers[-1]] = 0
        guess[0] += 1e-200
        return guess / guess.sum()

    def _sweeper(self, leaving: Floats) -> Callable[..., Floats]:
        """The function from the flow into each state from above to the same, a sweep later."""
        stay, top = 1 / leaving, self._layers[-1]
        solve_top = self._top_solver(leaving[top])
        lower = list(zip(self._layers, self._up, self._down))[:-1]
        from_below, scratch = np.empty((2, self._size))

        def sweep(from_above: Floats, chances: Floats = scratch) -> Floats:
            for layer, up, _ in lower:
                from_below[layer] = up @ chances
                np.add(from_below[layer], from_above[layer], out=chances[layer])
                chances[layer] *= stay[layer]
            chances[top] = 0
            chances[top] = solve_top(self._up[-1] @ chances)
            result = np.zeros(self._size)
            for layer, _, down in reversed(lower):
                result[layer] = down @ chances
                np.add(from_below[layer], result[layer], out=chances[layer])
                chances[layer] *= stay[layer]
            return result

        return sweep

    def _top_solver(self, leaving: Floats) -> Callable[[Floats], Floats]:
        if self._down[-1].nnz == 0:
            return lambda inflow: inflow / leaving
        inner = (self._up[-1].tocsr() + self._down[-1].tocsr())[:, self._layers[-1]]
        matrix = (diags(leaving * (1 + _LEAK)) - inner).tocsc()
        return splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0).solve


def _fixed_point(
    sweep: Callable[[Floats], Floats], guess: Floats, tolerance: float, progress: Progress
) -> Floats:
    """Mixes the last few sweeps so that their changes cancel as nearly as they can."""
    changes, results = np.zeros((2, _REMEMBERED_SWEEPS, len(guess)))
    products = np.zeros((_REMEMBERED_SWEEPS, _REMEMBERED_SWEEPS))
    for done in range(_MOST_SWEEPS):
        slot, known = done % _REMEMBERED_SWEEPS, min(done + 1, _REMEMBERED_SWEEPS)
        result = sweep(guess)
        np.divide(result, result.sum() or 1.0, out=results[slot])
        change = np.subtract(results[slot], guess, out=changes[slot])
        error = np.abs(change).sum()
        if error <= tolerance:
            return results[slot].copy()
        if not math.isfinite(error):
            break
        progress.update(math.log(error) / math.log(tolerance))
        products[slot, :known] = products[:known, slot] = changes[:known] @ change
        scale = 1 / np.sqrt(products.diagonal()[:known])
        scaled = products[:known, :known] * scale * scale[:, None] + 1e-12 * np.eye(known)
        weights = scale * np.linalg.solve(scaled, scale)
        guess = weights / weights.sum() @ results[:known]
    raise ModelError(
        tr(
            "The exact model did not converge in {count} sweeps. "
            "Limit the queue, or use the approximation or the simulation.",
            count=number(_MOST_SWEEPS),
        )
    )
