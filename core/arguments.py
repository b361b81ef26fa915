"""What a caller in Python passes may be of any type, and a wrong one deserves a plain message."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .errors import InputError
from .text import tr


def real(value: Any) -> Any:
    """NaN for anything but one number, so that it fails every check of a range."""
    return value if hasattr(value, "__float__") and np.ndim(value) == 0 else math.nan


def check_kind(value: object, argument: str, *kinds: type) -> None:
    """A pandas Series will do for a dict."""
    if not (isinstance(value, kinds) or (dict in kinds and hasattr(value, "items"))):
        raise InputError(
            tr(
                "“{name}” must be of the type {wanted}, not {kind}.",
                name=argument,
                wanted=" | ".join(kind.__name__ for kind in kinds),
                kind=type(value).__name__,
            )
        )
