"""Who is on duty, and where, in each hour of the week."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..stored import stored
from ..system import Unit
from .period import Period


@stored("shift")
@dataclass(frozen=True)
class Shift:
    """Where the units stand during some hours of the week."""

    period: Period  # need not be one of the study's
    sites: Mapping[str, str | None]  # unit id → site id, or None if off duty

    def on_duty(self, units: Sequence[Unit]) -> tuple[Unit, ...]:
        """A unit that the shift does not name works from its own site."""
        return tuple(
            replace(unit, site=self.sites[unit.id]) if unit.id in self.sites else unit
            for unit in units
            if self.sites.get(unit.id, "") is not None
        )
