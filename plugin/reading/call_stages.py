"""Tells the user of the stages in a call log that few rows have, or that took too long."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core.demand.log import STAGES, CallLog
from ...core.demand.measured_times import stale_setups
from ...core.demand.stale import LONG_SERVICE_MINUTES
from ...core.text import number, tr
from ..findings import Findings
from .guessing.stages import AFTER_THE_SCENE, FEW_ROWS_SHARE, STAGE_PARAMETERS

_FEWEST_FOR_A_MEAN = 30


def without_rare_stamps(log: CallLog, fields: Mapping[str, str], findings: Findings) -> CallLog:
    """The few rows that have a stamp which most lack are seldom typical of the rest."""
    sent = log.dispatches
    if sent is None:
        return log
    stamps, counts = sent.stamps.copy(), np.count_nonzero(~np.isnan(sent.stamps), axis=0)
    # Many calls get no unit, so a stamp is held against those of units on their way, if any.
    rows = counts[: STAGES.index("left_scene")].max()
    rows = rows if rows >= min(_FEWEST_FOR_A_MEAN, 0.1 * len(stamps)) else len(stamps)
    for at, parameter in enumerate(STAGE_PARAMETERS[stage] for stage in STAGES):
        if parameter in AFTER_THE_SCENE or not 0 < counts[at] < FEW_ROWS_SHARE * rows:
            continue
        values = {"field": fields[parameter], "count": number(counts[at]), "rows": number(rows)}
        if counts[at] < _FEWEST_FOR_A_MEAN:
            stamps[:, at] = np.nan
            text = tr(
                "Only {count} of {rows} rows have a usable time in “{field}”, too few for a mean, "
                "so it was not used.",
                **values,
            )
        else:
            text = tr(
                "Only {count} of {rows} rows have a usable time in “{field}”. The means that rest "
                "on it are wrong unless those rows are typical.",
                **values,
            )
        findings.warnings.append(text)
    return replace(log, dispatches=replace(sent, stamps=stamps))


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
