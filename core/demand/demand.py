"""How many calls of each type arise in each atom."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Floats
from ..period import Period
from ..stored import stored


@stored("demand")
@dataclass(frozen=True, eq=False)
class Demand:
    type_ids: tuple[str, ...]
    mean_rates: Floats  # call types × atoms, per hour, over all hours

    def rates(self, period: Period | None = None) -> Floats:
        """Call types × atoms, per hour."""
        return self.mean_rates
