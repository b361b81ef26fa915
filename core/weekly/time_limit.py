"""Stops work that takes longer than it may."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager

from ..errors import Cancelled
from ..hypercube.exact.size import too_slow
from ..progress import Progress


@contextmanager
def within(seconds: float, progress: Progress) -> Iterator[Progress]:
    """A progress whose checks raise a ModelError once the time is up, but only in this block.

    A result keeps its progress for the figures that it works out on demand.
    """
    ends = [time.monotonic() + seconds]
    try:
        yield Progress(
            progress.report,
            lambda: progress.cancelled or any(time.monotonic() > end for end in ends),
        )
    except Cancelled:
        progress.check()
        raise too_slow(seconds) from None
    finally:
        ends.clear()
