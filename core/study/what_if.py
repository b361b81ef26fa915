"""The period, demand and standard for which a question is asked. No scenario keeps them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..notes import Note
from ..text import tr
from .scenario import Scenario


@dataclass(frozen=True)
class WhatIf:
    standard_minutes: float | None = None  # None: each call type's own
    demand_factor: float = 1.0
    period: str | None = None  # None: the scenario's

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
        # Made from one period of a plan, it holds only the units that are on duty then.
        keeps_period = bool(asked.plan) or proposal.period != self.period
        return replace(
            proposal,
            call_types=call_types,
            period=proposal.period if keeps_period else asked.period,
            demand_factor=round(proposal.demand_factor / self.demand_factor, 12),
        )


def unfairness(scenarios: Sequence[Scenario]) -> list[str]:
    """A warning if they are not all under the same conditions."""
    first, *others = map(_conditions, scenarios)
    text = tr(
        "The scenarios differ in their calls, period, standards or travel, so the difference is "
        "not due to the fleet alone."
    )
    return [Note(text)] if any(other != first for other in others) else []


def _conditions(scenario: Scenario) -> tuple[object, ...]:
    times = [
        (k.standard_minutes, k.setup_minutes, k.travel_factor, k.service_factor)
        for k in scenario.call_types
    ]
    demand = (scenario.period, scenario.demand_factor, scenario.atom_factors)
    return (*demand, scenario.travel_spread, times)
