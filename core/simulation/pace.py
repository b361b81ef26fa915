"""Stretches the stages of a call so that they add up to each unit's service time.

The service times were measured with the baseline's placement, so a short run of the baseline
tells how much of them is driving. Any other placement then gains or loses what its driving does.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..errors import InputError
from ..naming import unit_names
from ..progress import Progress
from ..system import Unit
from ..text import number, tr
from .inputs import Inputs
from .replication import Length, Replicator
from .tally import Sums

_PILOT_CALLS = (3000, 20_000)
_FEWEST_TRIPS = 100
_LEAST_PILOT_PACE = 1e-3


@dataclass(frozen=True, eq=False)
class Pilot:
    unit_types: Sequence[str]
    sums: Sums
    pace: Floats

    @classmethod
    def of(cls, baseline: Inputs, progress: Progress) -> Pilot:
        system = baseline.system
        # A short queue gives an answer even for a baseline that is overloaded.
        room = len(system.units) if system.queue_capacity is None else system.queue_capacity
        baseline = replace(baseline, system=replace(system, queue_capacity=room))
        pace = np.ones(len(system.units))
        for calls in _PILOT_CALLS:
            inputs = replace(baseline, pace=pace)
            run = Replicator(inputs, Length.of([inputs], calls, 1), seed=0)
            run.replicate(progress)
            pilot = cls([unit.type for unit in system.units], run.sums[0], pace)
            pace = np.maximum([pilot.pace_of(unit) for unit in system.units], _LEAST_PILOT_PACE)
        return pilot

    def paces(self, units: Sequence[Unit]) -> Floats:
        for unit in units:
            if self.pace_of(unit) <= 0:
                raise InputError(
                    tr(
                        "Driving and the stages that you gave take {needed} min, which leaves "
                        "nothing of the {minutes} min service time of “{unit}”. Shorten them, "
                        "give the time on scene, or simulate one stage.",
                        needed=number(self._split(unit)[0], 1),
                        minutes=number(unit.service_minutes, 1),
                        unit=unit_names(units)[unit.id],
                    )
                )
        return np.array([self.pace_of(unit) for unit in units])

    def pace_of(self, unit: Unit) -> float:
        fixed, stretch = self._split(unit)
        added = (unit.service_minutes - (unit.travel_in_service or 0)) * (
            self._mean("factors", unit) - 1
        )
        return (unit.service_minutes + added - fixed) / stretch if stretch else 1.0

    def _split(self, unit: Unit) -> tuple[float, float]:
        """The mean minutes of a call that do not stretch, and those that do at a pace of one."""
        sums, share = self.sums, self._shares(unit)
        travel = self._mean("unit_travel", unit)
        rest = (sums["service"] - sums["stretch"] * self.pace) @ share - travel
        measured = travel if unit.travel_in_service is None else unit.travel_in_service
        return float(rest + measured), self._mean("stretch", unit)

    def _mean(self, name: str, unit: Unit) -> float:
        return float(self.sums[name] @ self._shares(unit))

    def _shares(self, unit: Unit) -> Floats:
        """Turns sums by unit into a mean over the trips of units like this one."""
        alike = np.array([kind == unit.type for kind in self.unit_types])
        alike |= self.sums["trips"] @ alike < _FEWEST_TRIPS
        return alike / max(self.sums["trips"] @ alike, 1)
