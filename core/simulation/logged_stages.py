"""The stages of each call type, from the log's stamps and from what the user says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..arrays import Floats
from ..demand.log import STAGES, CallLog, Dispatches
from ..demand.measured_times import stage_minutes
from ..system import CallType
from .assumptions import Assumptions
from .stages import Duration, Stages

_FEWEST_TIMES = 30
_USUAL_VARIATION = 0.5
_ANY_TYPE = -1
# The log includes the way back if what follows the scene takes this share of the way out.
_RETURN_EVIDENCE = 0.7


class LoggedStages:
    def __init__(self, log: CallLog | None, assumptions: Assumptions) -> None:
        self._asked = assumptions
        self._times: dict[str, Floats] = {}
        self._given_samples = {} if log is None else log.stage_samples
        if log is not None and log.dispatches is not None:
            self._times = _logged_times(log, log.dispatches)
            self._types = log.call_type[log.dispatches.call]
        travel, after = self._mean("travel"), self._sample("restocking")
        self._way_back = 0.0
        if travel and after is not None and after.mean() >= _RETURN_EVIDENCE * travel:
            self._way_back = travel
        self.returns = self._way_back > 0 if assumptions.returns is None else assumptions.returns

    def stages(self, call_types: Sequence[CallType], *, what_if: bool) -> tuple[Stages, ...]:
        """Without `what_if`, the user's values only fill in for stages that the log lacks."""
        return tuple(
            Stages(on_scene=Duration(1.0, stretches=True))
            if kind.at_base
            else self._with_given(self._logged(at, kind.setup_minutes), at, what_if)
            for at, kind in enumerate(call_types)
        )

    def samples(self, types: int) -> dict[str, tuple[Floats | None, ...]]:
        """All that is used of the log, as `CallLog.stage_samples` holds it."""
        kinds = (*range(types), _ANY_TYPE)
        return {name: tuple(self._sample(name, kind) for kind in kinds) for name in self._times}

    def _logged(self, kind: int, setup_minutes: float) -> Stages:
        turnout = self._asked.turnout_minutes
        turnout = min(self._mean("turnout", kind) if turnout is None else turnout, setup_minutes)
        way_back = self._way_back * self.returns
        restocking = max(self._mean("restocking", kind) - way_back, 0.0)
        handover = max(self._mean("handover", kind) - way_back - restocking, 0.0)
        return Stages(
            handling=self._duration("handling", kind, setup_minutes - turnout),
            turnout=self._duration("turnout", kind, turnout),
            on_scene=self._duration("on_scene", kind, self._mean("on_scene", kind) or 1.0, True),
            transport_share=self._mean("transported", kind),
            to_hospital=self._duration("to_hospital", kind, self._mean("to_hospital", kind), True),
            handover=self._duration("handover", kind, handover, True),
            restocking=self._duration("restocking", kind, restocking, True),
        )

    def _with_given(self, stages: Stages, kind: int, what_if: bool) -> Stages:
        asked = self._asked
        if asked.transport_share is not None and (what_if or not stages.transport_share):
            stages = replace(stages, transport_share=asked.transport_share)
        for name in ("on_scene", "handover", "restocking"):
            minutes = getattr(asked, f"{name}_minutes")
            if minutes is not None and (what_if or self._sample(name) is None):
                given: dict[str, Any] = {name: self._duration(name, kind, minutes)}
                stages = replace(stages, **given)
        return stages

    def _duration(self, name: str, kind: int, minutes: float, stretches: bool = False) -> Duration:
        shape, sample = self._asked.times, self._sample(name, kind)
        logged = None if sample is None else sample / sample.mean()
        variation = _USUAL_VARIATION if logged is None else float(logged.std())
        if shape == "log" and logged is None:
            # As in the hypercube model: a constant set-up time, and exponential work.
            shape, variation = "exponential", float(name not in ("handling", "turnout"))
        elif shape == "exponential":
            variation = 1.0
        elif shape != "log" and self._asked.variation is not None:
            variation = self._asked.variation
        return Duration(minutes, shape, variation, logged, stretches)

    def _sample(self, name: str, kind: int = _ANY_TYPE) -> Floats | None:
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

    def _mean(self, name: str, kind: int = _ANY_TYPE) -> float:
        sample = self._sample(name, kind)
        return 0.0 if sample is None else float(sample.mean())


def _logged_times(log: CallLog, sent: Dispatches) -> dict[str, Floats]:
    """For each unit sent; NaN where a stage is unknown or did not take place."""
    handling, turnout, travel, service = stage_minutes(log, sent)
    _, _, arrived, left, at_hospital, free = (sent.stamp(stage) for stage in STAGES)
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
