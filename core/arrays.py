"""Array types and the few array helpers that every model needs."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from .errors import InputError
from .text import tr

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Floats = NDArray[np.floating[Any]]
    Ints = NDArray[np.integer[Any]]
    Bools = NDArray[np.bool_]
else:
    Floats = Ints = Bools = np.ndarray


def floats(values: Any, argument: str) -> Floats:
    """What a caller passed, as an array of its own."""
    try:
        return np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError(
            tr("“{name}” must be numbers, in rows of equal length.", name=argument)
        ) from None


def ratio(top: Any, bottom: Any, otherwise: float = math.nan) -> Floats:
    """top / bottom, and `otherwise` where bottom is zero."""
    result = np.full(np.broadcast(top, bottom).shape, float(otherwise))
    return np.divide(top, bottom, out=result, where=np.not_equal(bottom, 0))


def weighted_mean(values: Floats, weights: Floats, axis: int | None = None) -> Floats:
    """The mean of the values that are known; NaN where none has any weight."""
    known = ~np.isnan(values)
    weights = np.where(known, weights, 0.0)
    return ratio((np.where(known, values, 0.0) * weights).sum(axis), weights.sum(axis))


def sums_by(index: Ints, values: Any, size: int = 0) -> Floats:
    """`np.bincount` with weights, which numpy's annotations take to give whole numbers."""
    return np.bincount(index, values, size).astype(float, copy=False)


def plain(value: Any) -> Any:
    """The same value in JSON's own types. Unknown numbers become None."""
    if isinstance(value, np.ndarray) and value.dtype.kind in "biuf" and np.isfinite(value).all():
        return value.tolist()
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple)):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return str(value) if isinstance(value, str) else value  # a note has a class of its own


def distinct_rows(rows: Any) -> tuple[Any, Ints]:
    """The different rows of a matrix, and which of them each row is. Faster than `np.unique`."""
    first, which = row_kinds(rows)
    return np.asarray(rows)[first], which


def row_kinds(rows: Any) -> tuple[Ints, Ints]:
    """The index of the first row of each kind, and the kind of every row."""
    rows = np.ascontiguousarray(rows)
    keys = rows.view(np.dtype((np.void, rows.itemsize * rows.shape[1]))).ravel()
    _, first, which = np.unique(keys, return_index=True, return_inverse=True)
    return first, which
