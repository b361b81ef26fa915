"""The circumstances under which every scenario is looked at. They change none of them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ...core.study.modelling import DISPATCH_BY, HOURS, Modelling
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.study.what_if import WhatIf
from ...core.text import number, percent, tr


@dataclass(frozen=True)
class Conditions(WhatIf):
    call_type: int | None = None  # the one whose figures are shown; None: all
    method: str = "auto"
    hours: str = HOURS[0]
    dispatch_by: str = DISPATCH_BY[0]

    def __post_init__(self) -> None:
        if self.hours not in HOURS or self.dispatch_by not in DISPATCH_BY:
            raise ValueError("unknown way of modelling")

    def modelled(self, study: Study) -> Study:
        return replace(study, modelling=Modelling(self.hours, self.dispatch_by))

    def as_parameters(self) -> dict[str, Any]:
        return {
            "THRESHOLD": self.standard_minutes,
            "DEMAND_FACTOR": self.demand_factor,
            "PERIOD": self.period,
            "HOURS": HOURS.index(self.hours),
            "DISPATCH_BY": DISPATCH_BY.index(self.dispatch_by),
        }

    def describe(self, scenario: Scenario) -> str:
        parts = [tr("For “{name}”", name=scenario.name), self.period]
        if self.standard_minutes is not None:
            parts.append(tr("standard {minutes} min", minutes=number(self.standard_minutes, 1)))
        if self.demand_factor != 1:
            parts.append(tr("demand {level}", level=percent(self.demand_factor, 0)))
        if self.hours != HOURS[0]:
            parts.append(tr("at the mean rate"))
        if self.dispatch_by != DISPATCH_BY[0]:
            parts.append(tr("one list for each district"))
        return ", ".join(filter(None, parts))
