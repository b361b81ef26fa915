"""Tells the user of the stages in a call log that few rows have, or that took too long."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...core.controls import control
from ...core.demand.log import STAGES, CallLog
from ...core.demand.measured_times import stale_setups
from ...core.demand.stale import LONG_SERVICE_MINUTES
from ...core.study.notes import Topic, rank_by_share
from ...core.text import number, tr, trn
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
        fact = trn(
            "Only {count} of {rows} rows of the log has a usable {control}.",
            "Only {count} of {rows} rows of the log have a usable {control}.",
            int(counts[at]),
            rows=number(rows),
            control=control(parameter),
        )
        if counts[at] < _FEWEST_FOR_A_MEAN:
            stamps[:, at] = np.nan
            effect = tr("That is too few for a mean, so it was not used.")
        else:
            effect = tr("The means that rest on it are wrong unless those rows are typical.")
        remedy = tr("Check the field “{field}”.", field=fields[parameter])
        topic = Topic.LOGGED_SERVICE if parameter == "FREE_FIELD" else Topic.CALLS
        findings.warnings.append(topic.note(f"{fact} {effect}", remedy))
    return replace(log, dispatches=replace(sent, stamps=stamps))


def slow_stage_warnings(log: CallLog, stale_ends: int) -> list[str]:
    """`stale_ends` have been taken out of the log already."""
    sent = log.dispatches
    if sent is None:
        return []
    warnings: list[str] = []
    if count := stale_setups(log, sent):
        warnings.append(
            Topic.LOGGED_SETUP.note(
                trn(
                    "{count} handling or turn-out time of over an hour was left out of the mean.",
                    "{count} handling or turn-out times of over an hour were left out of the mean.",
                    count,
                ),
                rank=rank_by_share(count / len(sent.call)),
            )
        )
    if stale_ends:
        warnings.append(
            Topic.LOGGED_SERVICE.note(
                trn(
                    "{count} job was closed hours too late, and was left out of the service time.",
                    "{count} jobs were closed hours too late, and were left out of the service "
                    "time.",
                    stale_ends,
                ),
                rank=rank_by_share(stale_ends / len(sent.call), 0.1),
            )
        )
    minutes = sent.stamp("free") - sent.stamp("dispatched")
    long, usual = minutes[minutes > LONG_SERVICE_MINUTES], minutes[minutes <= LONG_SERVICE_MINUTES]
    if len(usual) and long.sum() > 0.03 * usual.sum():
        warnings.append(
            Topic.LOGGED_SERVICE.note(
                trn(
                    "{count} job of over {hours} hours raises the mean service time from {usual} "
                    "to {mean} minutes.",
                    "{count} jobs of over {hours} hours raise the mean service time from {usual} "
                    "to {mean} minutes.",
                    len(long),
                    hours=LONG_SERVICE_MINUTES // 60,
                    usual=number(usual.mean(), 1),
                    mean=number(np.nanmean(minutes), 1),
                ),
                tr("If such jobs are errors, enter the service time yourself."),
                rank_by_share(long.sum() / usual.sum()),
            )
        )
    return warnings
