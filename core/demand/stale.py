"""Finds the stamps that were entered hours late, of which a few would throw a mean off."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Bools, Floats
from .log import STAGES, CallLog

LONG_SERVICE_MINUTES = 6 * 60  # a transfer to another city may really take this long
_SHIFT_MINUTES = 12 * 60
_RETURN_MINUTES = 60  # a unit may be sent again on its way back, before it reports free
_LONG_SETUP_MINUTES = 60


def is_stale_setup(minutes: Floats) -> Bools:
    """Of handling or turn-out times. Such a call was booked ahead, or has a wrong stamp."""
    return minutes > max(_LONG_SETUP_MINUTES, 20 * _median(minutes))


def without_stale_ends(log: CallLog) -> tuple[CallLog, int]:
    """Without the last stamp of crews that forgot to report free, and how many there were."""
    sent = log.dispatches
    if sent is None:
        return log, 0
    start, end = sent.stamp("dispatched"), sent.stamp("free")
    order = np.lexsort((start, sent.unit))
    sent_again = np.full(len(start), np.nan)
    is_same = (np.diff(sent.unit[order]) == 0) & (sent.unit[order[1:]] >= 0)
    sent_again[order[:-1][is_same]] = start[order[1:][is_same]]
    minutes = end - start
    is_stale = (minutes > max(LONG_SERVICE_MINUTES, 4 * _median(minutes))) & (
        (minutes > _SHIFT_MINUTES) | (sent_again < end - _RETURN_MINUTES)
    )
    stamps = sent.stamps.copy()
    stamps[is_stale, STAGES.index("free")] = np.nan
    return replace(log, dispatches=replace(sent, stamps=stamps)), int(is_stale.sum())


def _median(minutes: Floats) -> float:
    known = minutes[~np.isnan(minutes)]
    return float(np.median(known)) if len(known) else 0.0
