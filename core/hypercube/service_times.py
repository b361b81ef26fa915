"""Service times that follow the model's own travel times."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Floats
from ..errors import ModelError, OverloadError
from ..overload import check_load
from ..progress import Progress
from ..system import System
from ..text import number, tr
from .acceleration import Accelerator
from .solution import Solution
from .trips import Trips

_TOLERANCE = 1e-7  # relative change in a service time
_MOST_ROUNDS = 60


def is_calibrated(system: System) -> bool:
    return system.travel is not None and any(
        unit.travel_in_service is not None for unit in system.units
    )


class Calibration:
    """Service time = (measured service time − measured travel) × factor + the model's travel.

    The factor is the mean of the service factors of the unit's calls.
    """

    def __init__(self, trips: Trips) -> None:
        self.trips = trips
        system = trips.system
        self.follows_travel = is_calibrated(system)
        self.active = self.follows_travel or bool((system.service_factors != 1).any())
        self.measured_minutes = 60 / system.service_rates
        included = [u.travel_in_service if self.follows_travel else None for u in system.units]
        # Above zero, as check_system demands; NaN for the units that are not calibrated.
        self.other_minutes = self.measured_minutes - np.array(included, dtype=float)

    def minutes(self, unit_travel: Floats, factors: Floats) -> Floats:
        """Service times by unit. One that makes no trips keeps its measured time."""
        minutes = self.other_minutes * factors + unit_travel
        return np.where(np.isnan(minutes), self.measured_minutes * factors, minutes)

    def as_measured(self, factors: Floats) -> Floats:
        """With the travel that was measured."""
        return self.minutes(self.measured_minutes - self.other_minutes, factors)

    def minutes_given(self, sent: Floats, from_queue: Floats) -> Floats:
        """From the chances by call type, atom and unit."""
        factors = self.trips.unit_service_factors(sent + from_queue)
        return self.minutes(self.trips.unit_travel(sent, from_queue), factors)

    def first_minutes(self) -> Floats:
        """Service times in an almost idle fleet, which are about the shortest there can be."""
        if not self.active:
            return self.measured_minutes
        ranks = self.trips.ranks
        sent = (ranks == 0) + 1e-6 * (ranks < ranks.shape[2])
        return self.minutes_given(sent, np.zeros(ranks.shape))

    def check_load(self, minutes: Floats) -> None:
        """Raises OverloadError if an unlimited queue cannot settle with these service times."""
        try:
            check_load(self.trips.system, 60 / minutes)
        except OverloadError as error:
            if not self.follows_travel:
                raise
            cause = tr(
                "With the travel from these sites, a call keeps a unit busy for {minutes} minutes "
                "on average (measured: {measured}).",
                minutes=number(minutes.mean(), 1),
                measured=number(self.measured_minutes.mean(), 1),
            )
            raise OverloadError(f"{cause}\n\n{error}") from error

    def settle(
        self, solve: Callable[[Floats], Solution], minutes: Floats, progress: Progress
    ) -> Solution:
        """Solves for service rates again and again, until they agree with the travel they cause."""
        accelerator = Accelerator()
        for _ in range(_MOST_ROUNDS):
            progress.check()
            solution = solve(60 / minutes)
            if not self.active:
                return solution
            implied = self.minutes_given(solution.arrivals.sum(axis=0), solution.from_queue)
            if np.abs(implied / minutes - 1).max() < _TOLERANCE:
                return solution
            minutes = self._bearable(accelerator.next_guess(minutes, implied), implied)
        raise ModelError(
            tr(
                "The service times did not settle when adjusted for travel. Untick “Service "
                "times follow travel” for the fleet, or use the simulation."
            )
        )

    def _bearable(self, leap: Floats, step: Floats) -> Floats:
        """The leap, unless it overshoots: only a plain step shows that an overload is real."""
        if np.abs(leap / step - 1).max() < 0.2:
            try:
                self.check_load(leap)
            except OverloadError:
                pass
            else:
                return leap
        self.check_load(step)
        return step
