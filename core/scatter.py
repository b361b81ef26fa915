"""How single trips vary around their mean: more when they are short, and with a slow tail."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.special import ndtr, ndtri

from .arrays import Floats
from .stored import stored

SCORES = np.linspace(-3, 3, 25)
_SPREAD_LIMITS = (0.6, 1.6)  # of the spread at the usual length
_EQUALLY_LIKELY_SCORES = ndtri((np.arange(2000) + 0.5) / 2000)


@stored("scatter")
@dataclass(frozen=True)
class Scatter:
    """ln(trip ÷ mean) is s × deviate, less what keeps the mean; s = spread × `relative_spread`."""

    scale: float  # on the study's spread, for a trip of the usual length
    usual_minutes: float
    narrowing: float  # the spread falls with this power of the mean
    deviates: tuple[float, ...]  # the quantiles at the normal SCORES, which a lognormal has itself

    def relative_spread(self, mean_minutes: Floats) -> Floats:
        relative = np.maximum(mean_minutes, 1e-9) / self.usual_minutes
        return self.scale * np.clip(relative**-self.narrowing, *_SPREAD_LIMITS)

    def terms(self, mean_minutes: Floats, spread: float) -> tuple[Floats, Floats]:
        """s, and what is taken off to keep the mean."""
        own = spread * self.relative_spread(mean_minutes)
        return own, np.interp(own, *_offsets(self, spread))

    def relative_square(self, mean_minutes: Floats, spread: float) -> Floats:
        """The mean of (trip ÷ mean)²."""
        offset, of_square = (self.terms(mean_minutes, each)[1] for each in (spread, 2 * spread))
        return np.exp(of_square - 2 * offset)

    def deviate_at(self, scores: Floats) -> Floats:
        return np.interp(scores, SCORES, self.deviates)

    def chance_within(self, mean_minutes: Floats, log_ratio: Floats, spread: float) -> Floats:
        """That ln(trip ÷ mean) is at most `log_ratio`."""
        own, offset = self.terms(mean_minutes, spread)
        return ndtr(np.interp((log_ratio + offset) / own, self.deviates, SCORES, -40, 40))


@lru_cache(maxsize=256)
def _offsets(scatter: Scatter, spread: float) -> tuple[Floats, Floats]:
    spreads = spread * scatter.scale * np.linspace(*_SPREAD_LIMITS, 41)
    ratios = np.exp(spreads[:, None] * scatter.deviate_at(_EQUALLY_LIKELY_SCORES))
    return spreads, np.log(ratios.mean(axis=1))
