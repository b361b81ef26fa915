"""Which changes between two simulations on the same calls are more than chance."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.special import stdtr, stdtrit

from .arrays import Bools, Floats, ratio
from .performance import Performance

Figure = Callable[[Performance], Any]  # a number, or one for each place
_FALSE_SHARE = 0.025  # of the places named as losers, and likewise of the gainers


def are_paired(before: Performance, after: Performance) -> bool:
    return len(before.without_each_run) == len(after.without_each_run) > 0


def chance_margin(before: Performance, after: Performance, figure: Figure) -> float:
    """Half the 95% interval of the change in one number; 0 unless they `are_paired`."""
    if not are_paired(before, after):
        return 0.0
    quantile = stdtrit(len(after.without_each_run) - 1, 1 - _FALSE_SHARE)
    return float(quantile * _standard_error(before, after, figure))


def clear_change(before: Performance, after: Performance, figure: Figure) -> Floats:
    """After less before, but 0 where chance can explain it.

    Among many places some always seem to lose, so each direction is held to a false discovery
    rate (Benjamini and Hochberg, 1995).
    """
    change = np.asarray(figure(after) - figure(before), dtype=float)
    if not are_paired(before, after):
        return change
    errors = _standard_error(before, after, figure)
    scores = np.nan_to_num(ratio(change, np.maximum(errors, 1e-12))).ravel()
    freedom = len(after.without_each_run) - 1
    is_clear = _discoveries(stdtr(freedom, scores)) | _discoveries(stdtr(freedom, -scores))
    return np.where(is_clear.reshape(change.shape) | np.isnan(change), change, 0.0)


def _standard_error(before: Performance, after: Performance, figure: Figure) -> Floats:
    """By the jackknife over pairs of runs."""
    pairs = zip(before.without_each_run, after.without_each_run)
    changes = np.array([figure(new) - figure(old) for old, new in pairs], dtype=float)
    return np.sqrt(len(changes) - 1) * changes.std(axis=0)


def _discoveries(chances: Floats) -> Bools:
    ordered = np.sort(chances)
    passed = ordered[ordered <= _FALSE_SHARE * np.arange(1, len(ordered) + 1) / len(ordered)]
    return chances <= passed.max(initial=-1.0)
