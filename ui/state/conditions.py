"""The circumstances under which every scenario is looked at. They change none of them."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from ...core.scenario import Scenario
from ...core.text import number, percent, tr


@dataclass(frozen=True)
class Conditions:
    standard_minutes: float | None = None  # None: each call type's own
    demand_factor: float = 1.0
    period: str | None = None  # None: the scenario's
    call_type: int | None = None  # the one whose figures are shown; None: all
    method: str = "auto"

    def applied_to(self, scenario: Scenario) -> Scenario:
        return replace(
            scenario,
            period=self.period or scenario.period,
            demand_factor=scenario.demand_factor * self.demand_factor,
        ).with_standard(self.standard_minutes)

    def lifted_from(self, proposal: Scenario, asked: Scenario) -> Scenario:
        """A proposal made for `asked` under these conditions, without them."""
        call_types = tuple(
            replace(kind, standard_minutes=own.standard_minutes)
            if kind.standard_minutes == self.standard_minutes is not None
            else kind
            for kind, own in zip(proposal.call_types, asked.call_types)
        )
        return replace(
            proposal,
            call_types=call_types,
            period=asked.period if proposal.period == self.period else proposal.period,
            demand_factor=round(proposal.demand_factor / self.demand_factor, 12),
        )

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
