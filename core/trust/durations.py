"""How long each stage took for each unit sent, and how finely the log tells."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from ..demand.log import CallLog, Dispatches
from ..demand.measured_times import setup_minutes, stage_minutes
from ..errors import InputError
from ..study.study import Study
from ..text import tr

_ROUNDINGS_MINUTES = (60, 30, 15, 10, 5, 1)
SECOND = 1 / 60


@dataclass(frozen=True, eq=False)
class Durations:
    """Minutes by dispatch; NaN where unknown."""

    setup: Floats  # handling and turn-out, only of first dispatches that found a unit free
    turnout: Floats
    travel: Floats
    service: Floats
    resolution: float  # the minutes to which the stamps are rounded


def call_log(study: Study) -> CallLog:
    if study.demand.log is None:
        raise InputError(
            tr(
                "This question needs a call log, and the study has none. Build the study "
                "again with a log of real calls."
            )
        )
    study.demand.log.check_real()
    return study.demand.log


def durations(log: CallLog, sent: Dispatches) -> Durations:
    handling, turnout, travel, service = stage_minutes(log, sent)
    setup = setup_minutes(handling, turnout)
    return Durations(setup, turnout, travel, service, resolution(sent.stamps))


def resolution(stamps: Floats) -> float:
    sample = known(stamps[:: 1 + len(stamps) // 10_000])
    for step in _ROUNDINGS_MINUTES if len(sample) else ():
        if np.mean(np.abs(sample - np.round(sample / step) * step) < SECOND / 2) > 0.9:
            return float(step)
    return SECOND


def known(values: Floats) -> Floats:
    return values[~np.isnan(values)]
