"""The stages of each call type, from the log's stamps and from what the user says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..demand.log import CallLog
from ..demand.stage_times import ANY_TYPE, StageTimes
from ..system import CallType
from .assumptions import Assumptions
from .stages import Duration, Stages

_USUAL_VARIATION = 0.5


class LoggedStages:
    def __init__(
        self, log: CallLog | None, assumptions: Assumptions, is_matched: bool = False
    ) -> None:
        self._is_matched = is_matched
        self._asked, self._log = assumptions, StageTimes(log)
        self._way_back = self._log.way_back_minutes
        self.returns = self._way_back > 0 if assumptions.returns is None else assumptions.returns

    def stages(self, call_types: Sequence[CallType], *, what_if: bool) -> tuple[Stages, ...]:
        """Without `what_if`, the user's values only fill in for stages that the log lacks."""
        return tuple(
            Stages(on_scene=Duration(1.0, stretches=True))
            if kind.at_base
            else self._with_given(self._of_type(at, call_types), at, what_if)
            for at, kind in enumerate(call_types)
        )

    def _of_type(self, at: int, call_types: Sequence[CallType]) -> Stages:
        """Service factors, where there are any, say how the types' work compares."""
        kind = call_types[at]
        own = self._logged(at, kind.setup_minutes)
        is_as_matched = self._is_matched and self._asked.times == "log" and own.handling.minutes > 0
        if is_as_matched and len(kind.setup_multiples) > 1:
            handling = Duration(own.handling.minutes, "log", logged=np.array(kind.setup_multiples))
            own = replace(own, handling=handling, is_one_setup=True)
        if all(each.service_factor == 1 for each in call_types):
            return own
        usual = self._logged(ANY_TYPE, kind.setup_minutes).work_minutes
        return own.with_work(kind.service_factor * usual)

    def _logged(self, kind: int, setup_minutes: float) -> Stages:
        turnout = self._asked.turnout_minutes
        turnout = min(
            self._log.mean("turnout", kind) if turnout is None else turnout, setup_minutes
        )
        way_back = self._way_back * self.returns
        restocking = max(self._log.mean("restocking", kind) - way_back, 0.0)
        handover = max(self._log.mean("handover", kind) - way_back - restocking, 0.0)
        return Stages(
            handling=self._duration("handling", kind, setup_minutes - turnout),
            turnout=self._duration("turnout", kind, turnout),
            on_scene=self._duration(
                "on_scene", kind, self._log.mean("on_scene", kind) or 1.0, True
            ),
            transport_share=self._log.mean("transported", kind),
            to_hospital=self._duration(
                "to_hospital", kind, self._log.mean("to_hospital", kind), True
            ),
            handover=self._duration("handover", kind, handover, True),
            restocking=self._duration("restocking", kind, restocking, True),
        )

    def _with_given(self, stages: Stages, kind: int, what_if: bool) -> Stages:
        asked = self._asked
        if asked.transport_share is not None and (what_if or not stages.transport_share):
            stages = replace(stages, transport_share=asked.transport_share)
        for name in ("on_scene", "handover", "restocking"):
            minutes = getattr(asked, f"{name}_minutes")
            if minutes is not None and (what_if or self._log.sample(name) is None):
                given: dict[str, Any] = {name: self._duration(name, kind, minutes)}
                stages = replace(stages, **given)
        return stages

    def _duration(self, name: str, kind: int, minutes: float, stretches: bool = False) -> Duration:
        shape, sample = self._asked.times, self._log.sample(name, kind)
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
