"""What the log shows of the work on a call: its stages, how much it varies, and the way back."""

from __future__ import annotations

from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..arrays import Floats, Ints
from .late_arrivals import arrivals
from .log import STAGES, CallLog, Dispatches
from .measured_times import stage_minutes

ANY_TYPE = -1
_FEWEST_TIMES = 30
_FEWEST_SERVICES = 100
# The log includes the way back if what follows the scene takes this share of the way out.
_RETURN_EVIDENCE = 0.7


class StageTimes:
    """Minutes by stage, also those that a copy for sharing holds in place of its dispatches."""

    def __init__(self, log: CallLog | None) -> None:
        self._times: dict[str, Floats] = {}
        self._types: Ints = np.zeros(0, int)
        self._given_samples = {} if log is None else log.stage_samples
        if log is not None and log.dispatches is not None:
            self._times = _logged_times(log, log.dispatches)
            self._types = log.call_type[log.dispatches.call]

    def sample(self, name: str, kind: int = ANY_TYPE) -> Floats | None:
        """Those of the call type, or of all calls if it has too few; None if the log lacks them."""
        if name in self._given_samples:
            return self._given_samples[name][kind]
        times = self._times.get(name)
        if times is None:
            return None
        known = ~np.isnan(times)
        for sample in (times[known & (self._types == kind)], times[known]):
            if len(sample) >= _FEWEST_TIMES:
                return sample if sample.any() else None
        return None

    def mean(self, name: str, kind: int = ANY_TYPE) -> float:
        sample = self.sample(name, kind)
        return 0.0 if sample is None else float(sample.mean())

    def samples(self, types: int) -> dict[str, tuple[Floats | None, ...]]:
        """All that is used of the log, as `CallLog.stage_samples` holds it."""
        kinds = (*range(types), ANY_TYPE)
        return {name: tuple(self.sample(name, kind) for kind in kinds) for name in self._times}

    @property
    def way_back_minutes(self) -> float:
        """Zero unless units are logged as free only once they are back at their sites."""
        travel = self.mean("travel")
        return travel if self.mean("restocking") >= _RETURN_EVIDENCE * travel else 0.0


class ServiceShape(NamedTuple):
    variation: float = 1.0  # standard deviation ÷ mean of the service times; 1 is exponential
    way_back_minutes: float = 0.0  # the part of them that a unit skips when a call is waiting


_known: WeakKeyDictionary[CallLog, ServiceShape] = WeakKeyDictionary()


def service_shape(log: CallLog) -> ServiceShape:
    if log not in _known:
        _known[log] = ServiceShape(_variation(log), StageTimes(log).way_back_minutes)
    return _known[log]


def _variation(log: CallLog) -> float:
    if log.dispatches is None:
        return log.service_variation
    minutes = log.dispatches.stamp("free") - log.dispatches.stamp("dispatched")
    minutes = minutes[minutes > 0]
    return float(minutes.std() / minutes.mean()) if len(minutes) >= _FEWEST_SERVICES else 1.0


def _logged_times(log: CallLog, sent: Dispatches) -> dict[str, Floats]:
    """For each unit sent; NaN where a stage is unknown or did not take place."""
    handling, turnout, travel, service = stage_minutes(log, sent)
    arrived, (left, at_hospital, free) = arrivals(sent), map(sent.stamp, STAGES[3:])
    times = {"handling": handling, "turnout": turnout, "travel": travel}
    if np.count_nonzero(left >= arrived) < _FEWEST_TIMES:
        has_arrivals = np.count_nonzero(free >= arrived) >= _FEWEST_TIMES
        return {**times, "on_scene": free - arrived if has_arrivals else service}
    carried = ~np.isnan(at_hospital)
    left = np.where(np.isnan(left) & ~carried, free, left)
    call_carried = np.bincount(sent.call, carried)[sent.call] > 0
    return {
        **times,
        "on_scene": left - arrived,
        "transported": np.where(np.diff(sent.call, prepend=-1) != 0, call_carried, np.nan),
        "to_hospital": at_hospital - left,
        "handover": free - at_hospital,
        "restocking": np.where(carried, np.nan, free - left),
    }
