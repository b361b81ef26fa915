"""How long a search may go on, and how it goes about it."""

from __future__ import annotations

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from numbers import Integral

from ..arguments import real
from ..errors import InputError
from ..progress import SILENT, Progress
from ..text import tr

VARIANTS = ("basic", "reduced")
IMPROVEMENTS = ("first", "best")
_EVALUATION_SHARE, _LEAST_SECONDS = 0.3, 0.5


@dataclass(frozen=True)
class Effort:
    seconds: float = 10.0
    seed: int = 0
    # Shakes. If given, they replace the time limit, so that the run repeats exactly.
    iterations: int | None = None
    variant: str = "basic"  # "reduced" skips the descent
    improvement: str = "first"  # or "best", of the moves that are tried
    clock: Callable[[], float] = time.perf_counter

    def __post_init__(self) -> None:
        if not (isinstance(self.seed, Integral) and self.seed >= 0):
            raise InputError(tr("The seed must be a whole number, zero or more."))
        if not 0 <= real(self.seconds) < math.inf or not real(self.iterations or 0) >= 0:
            raise InputError(tr("The seconds and the iterations must be numbers of 0 or more."))
        if self.variant not in VARIANTS or self.improvement not in IMPROVEMENTS:
            raise InputError(
                tr("The variant must be “basic” or “reduced”, the improvement “first” or “best”.")
            )


class Budget:
    """The time left for one piece of work. It runs out at once when the user stops the work."""

    def __init__(self, effort: Effort, progress: Progress = SILENT) -> None:
        self.effort, self.progress = effort, progress
        self.started = effort.clock()

    @property
    def timed(self) -> bool:
        return self.effort.iterations is None

    @property
    def elapsed(self) -> float:
        return self.effort.clock() - self.started

    @property
    def left(self) -> float:
        return max(self.effort.seconds - self.elapsed, 0.0)

    @property
    def done(self) -> float:
        return min(self.elapsed / max(self.effort.seconds, 1e-9), 1.0) if self.timed else 0.0

    @property
    def spent(self) -> bool:
        return self.progress.cancelled or (self.timed and self.left == 0)

    @property
    def for_one_evaluation(self) -> float | None:
        """Seconds. An answer needs at least two, of today and of the plan."""
        return max(_EVALUATION_SHARE * self.effort.seconds, _LEAST_SECONDS) if self.timed else None

    def report(self, text: str, iteration: int = 0) -> None:
        if self.progress.report is not None:
            total = self.effort.iterations
            self.progress.report(iteration / total if total else self.done, text)

    def part(self, share: float) -> Budget:
        """A budget for a step that may take this share of the time left."""
        done = self.done
        return Budget(
            replace(self.effort, seconds=self.left * share),
            self.progress.part(done, done + (1 - done) * share),
        )
