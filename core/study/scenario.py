"""One way to run the service: the fleet, where it stands, and the rules it follows."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ..move_up import MoveUp
from ..places import Site
from ..stored import stored
from ..system import CallType, Unit, moved_units, types_with_standard
from ..week.shifts import Shift


@stored("scenario")
@dataclass(frozen=True)
class Scenario:
    name: str
    units: tuple[Unit, ...]
    call_types: tuple[CallType, ...]  # in the order of the study's demand
    queue_capacity: int | None = None
    period: str | None = None  # a period of the plan or of the study, by name; None: all hours
    demand_factor: float = 1.0
    atom_factors: Mapping[str, float] = field(default_factory=dict)  # atom id → further factor
    travel_spread: float | None = None  # None: the study's
    extra_sites: tuple[Site, ...] = ()  # places picked on the map, routed when they are needed
    # Shifts and relocation. An hour follows the first shift that has it, or else `units`.
    plan: tuple[Shift, ...] = ()
    move_up: MoveUp | None = None  # None: a free unit is at its site at once, as the model has it

    def moved(self, sites: Mapping[str, str | None]) -> Scenario:
        """With some units (unit id → site id) standing elsewhere."""
        return replace(self, units=moved_units(self.units, sites))

    def with_standard(self, minutes: float | None) -> Scenario:
        """With one response standard for every call type; None keeps their own."""
        if minutes is None:
            return self
        return replace(self, call_types=types_with_standard(self.call_types, minutes))
