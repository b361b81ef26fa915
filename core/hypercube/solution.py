"""The steady state of a service, as the exact model and the approximation both deliver it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from ..arrays import Floats, Ints
from ..crews import CrewSource
from ..states import StateChances


@dataclass(frozen=True, eq=False)
class Waits:
    """How long calls wait, given that they do. Calls that wait alike share a class."""

    classes: Ints  # call types × atoms; any valid class where calls never wait
    mean_minutes: Floats  # by class
    # Given minutes, returns classes × minutes: the chance that the wait is over by then.
    over_within: Callable[[Floats], Floats]


@dataclass(frozen=True, eq=False)
class Solution:
    """Chances are those that an arriving call meets, also in cells whose rate is zero.

    In every cell, arrivals[0] and from_queue summed over the units, plus p_loss, make one.
    """

    method: str
    service_rates: Floats  # by unit, per hour, as solved
    workload: Floats  # by unit, at-base work included
    at_base_workload: Floats
    # Order × call types × atoms × units: the chance that the unit is sent at once and is the
    # first, second… to arrive (by mean travel; in list order if there are no travel times).
    arrivals: Floats
    from_queue: Floats  # call types × atoms × units: the call waits, and this unit takes it
    p_loss: Floats  # call types × atoms
    # Call types × atoms: a unit that heads the list is among those sent at once.
    p_first_choice: Floats
    waits: Waits | None  # None if no call can wait
    busy_distribution: Floats
    p_all_busy_no_queue: float
    states: int | None = None
    state_chances: StateChances | None = None
    notes: tuple[str, ...] = ()
    # Call types × atoms × units: of the calls served at once, the share at which the unit is the
    # first of the right type to arrive. Read only for call types that take several units.
    first_of_right_type: Floats | None = None
    # For call types that take several units; shares are of the calls served at once.
    crews: CrewSource | None = None
