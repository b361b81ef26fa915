"""The circumstances under which every scenario is looked at. They change none of them."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from ...core.study.scenario import Scenario
from ...core.study.what_if import WhatIf
from ...core.text import number, percent, tr


@dataclass(frozen=True)
class Conditions(WhatIf):
    call_type: int | None = None  # the one whose figures are shown; None: all
    method: str = "auto"

    def as_parameters(self) -> dict[str, Any]:
        return {
            "THRESHOLD": self.standard_minutes,
            "DEMAND_FACTOR": self.demand_factor,
            "PERIOD": self.period,
        }

    def describe(self, scenario: Scenario) -> str:
        parts = [tr("For “{name}”", name=scenario.name), self.period]
        if self.standard_minutes is not None:
            parts.append(tr("standard {minutes} min", minutes=number(self.standard_minutes, 1)))
        if self.demand_factor != 1:
            parts.append(tr("demand {level}", level=percent(self.demand_factor, 0)))
        return ", ".join(filter(None, parts))
