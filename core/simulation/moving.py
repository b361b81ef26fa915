"""How much units move, for each shift that they work."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby

import numpy as np

from ..arrays import Floats, ratio
from ..week.period import HOURS_PER_WEEK
from .inputs import OFF_DUTY, Inputs

SUMS = ("moves", "move_minutes", "drive_minutes")  # the last columns of `Trace.drives`


@dataclass(frozen=True, eq=False)
class Moving:
    """By unit, and for each shift."""

    moves: Floats
    move_minutes: Floats
    drive_minutes: Floats  # all its driving while free, with the way back to its last post
    shifts: Floats  # that it worked in the whole run

    @property
    def moves_a_shift(self) -> float:
        return self._for_the_fleet(self.moves)

    @property
    def move_minutes_a_shift(self) -> float:
        return self._for_the_fleet(self.move_minutes)

    @property
    def drive_minutes_a_shift(self) -> float:
        return self._for_the_fleet(self.drive_minutes)

    def _for_the_fleet(self, by_unit: Floats) -> float:
        return float(ratio(by_unit @ self.shifts, self.shifts.sum(), 0.0))


def shifts_worked(inputs: Inputs, shift_hours: float, minutes: float) -> Floats:
    """By unit, in the hours that count of one replication."""
    counted, lengths = inputs.counted.hourly, shift_hours_by_hour(inputs, shift_hours)
    hours = np.bincount(np.arange(len(counted)) % HOURS_PER_WEEK, counted) / counted.sum()
    return float(inputs.counted.total(minutes)) * hours @ (1 / lengths)


def shift_hours_by_hour(inputs: Inputs, usual: float) -> Floats:
    """Hours of the week × units; infinite off duty.

    A spell on duty is cut into the number of equal shifts that comes nearest to the usual length.
    """
    on_duty = np.not_equal([roster.sites for roster in inputs.rosters], OFF_DUTY)
    on_duty = on_duty[inputs.shift_of_hour]
    lengths = np.where(on_duty, float(usual), np.inf)
    for unit in np.flatnonzero(~on_duty.all(axis=0)):
        works = on_duty[:, unit].tolist()
        hours = np.roll(np.arange(HOURS_PER_WEEK), -works.index(False)).tolist()
        for spell in (list(own) for is_on, own in groupby(hours, works.__getitem__) if is_on):
            lengths[spell, unit] = len(spell) / max(round(len(spell) / usual), 1)
    return lengths
