"""Where trips start, and how long they take on average."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, ratio, row_kinds
from ..dispatch.ranks import NEVER, preference_ranks
from ..system import System, travel_of


class Trips:
    """The parts of a system's travel that do not depend on how busy its units are."""

    def __init__(self, system: System) -> None:
        self.system = system
        self.ranks = preference_ranks(system)
        self.driven_to = np.array([not kind.at_base for kind in system.call_types])
        self.rates = system.rates * self.driven_to[:, None]
        self.travel_factors = system.travel_factors[:, None]

    @cached_property
    def base_minutes(self) -> Floats:
        """atoms × units: mean travel from the unit's site; NaN without travel times."""
        minutes = self.system.unit_minutes
        if minutes is None:
            return np.full(self.ranks.shape[1:], np.nan)
        return np.ascontiguousarray(minutes.T)

    @cached_property
    def last_scenes(self) -> tuple[Floats, Ints]:
        """The chance that a unit's last call was at each scene: distinct rows, and each unit's."""
        served = np.einsum("ta,tau->ua", self.rates, self.ranks != NEVER)
        served[~served.any(axis=1)] = 1.0
        rows, unit_rows = row_kinds(served)
        served = travel_of(self.system).by_last_scene(served[rows])
        return served / served.sum(axis=1, keepdims=True), unit_rows

    @cached_property
    def scene_minutes(self) -> Floats:
        """atoms × units: mean travel from the unit's last scene."""
        travel = self.system.travel
        if travel is None:
            return self.base_minutes
        if self.system.queue_capacity == 0:
            return np.zeros_like(self.base_minutes)
        scenes, unit_rows = self.last_scenes
        return (scenes @ travel.scene_minutes).T[:, unit_rows]

    def unit_travel(self, sent: Floats, from_queue: Floats) -> Floats:
        """By unit: mean minutes over all its trips, given the chances by type, atom and unit."""
        paced = self.rates * self.travel_factors
        at_once, later = (np.einsum("ta,tau->au", paced, each) for each in (sent, from_queue))
        minutes = at_once * self.base_minutes + later * self.scene_minutes
        return ratio(minutes.sum(axis=0), np.einsum("ta,tau->u", self.rates, sent + from_queue))

    def driven_by_type(self, sent: Floats, from_queue: Floats) -> tuple[Floats, Floats]:
        """Call types × units: the minutes driven an hour, and the trips."""
        minutes = sent * self.base_minutes + from_queue * self.scene_minutes
        driven, count = (
            (self.rates[:, None] @ each)[:, 0] for each in (minutes, sent + from_queue)
        )
        return driven * self.travel_factors, count

    def unit_service_factors(self, taken: Floats) -> Floats:
        """By unit: the mean of its calls' service factors, given the chances that it takes them."""
        factors = self.system.service_factors
        if (factors == 1).all():
            return np.ones(taken.shape[2])
        calls = np.einsum("ta,tau->tu", self.rates, taken)
        return ratio(factors @ calls, calls.sum(axis=0), 1.0)
