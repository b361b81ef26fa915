"""Tells the user of the stages in a call log that took suspiciously long."""

from __future__ import annotations

import numpy as np

from ...core.demand.log import CallLog
from ...core.demand.measured_times import stale_setups
from ...core.demand.stale import LONG_SERVICE_MINUTES
from ...core.text import number, tr


def slow_stage_warnings(log: CallLog, stale_ends: int) -> list[str]:
    """`stale_ends` have been taken out of the log already."""
    sent = log.dispatches
    if sent is None:
        return []
    warnings = []
    if count := stale_setups(log, sent):
        warnings.append(
            tr(
                "Handling or turn-out times of over an hour, left out of the set-up time: {count}.",
                count=number(count),
            )
        )
    if stale_ends:
        warnings.append(
            tr(
                "Units that reported free hours too late, left out of the service time: {count}.",
                count=number(stale_ends),
            )
        )
    minutes = sent.stamp("free") - sent.stamp("dispatched")
    long, usual = minutes[minutes > LONG_SERVICE_MINUTES], minutes[minutes <= LONG_SERVICE_MINUTES]
    if len(usual) and long.sum() > 0.03 * usual.sum():
        warnings.append(
            tr(
                "Services of over {hours} hours: {count}. They raise the mean service time from "
                "{usual} to {mean} minutes. If they are errors, enter the service time yourself.",
                hours=LONG_SERVICE_MINUTES // 60,
                count=number(len(long)),
                usual=number(usual.mean(), 1),
                mean=number(np.nanmean(minutes), 1),
            )
        )
    return warnings
