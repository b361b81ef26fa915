"""Anderson acceleration of small fixed-point iterations."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats

_RIDGE = 1e-10


class Accelerator:
    """Proposes the next guess for x = f(x) from the last few guesses and their results."""

    def __init__(self, memory: int = 5) -> None:
        self._memory = memory
        self._results: list[Floats] = []
        self._misses: list[Floats] = []

    def next_guess(self, guess: Floats, result: Floats) -> Floats:
        miss = result - guess
        self._results = [*self._results[-self._memory :], result]
        self._misses = [*self._misses[-self._memory :], miss]
        if len(self._misses) == 1:
            return result
        steps = miss - np.array(self._misses[:-1])
        gram = steps @ steps.T
        gram.flat[:: len(gram) + 1] = gram.diagonal() * (1 + _RIDGE) + 1e-300
        weights = np.linalg.solve(gram, steps @ miss)
        return result - weights @ (result - np.array(self._results[:-1]))

    def forget(self) -> None:
        self._results, self._misses = [], []
