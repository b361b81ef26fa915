"""What a planner asks of a move-up policy."""

from __future__ import annotations

import math
from dataclasses import dataclass
from numbers import Integral

from ..arguments import real
from ..errors import InputError
from ..move_up import DMEXCLP, PRIORITY_LIST, RETURN_TO_BASE, MoveUp
from ..text import tr

BEST = "best"
# Scripts choose by position, so only ever append.
POLICY_CHOICES = (BEST, RETURN_TO_BASE, DMEXCLP, PRIORITY_LIST)
_LONGEST_SHIFT_HOURS = 168


@dataclass(frozen=True)
class Wishes:
    policy: str = BEST
    most_moves_a_shift: int | None = None
    shift_hours: float = 12.0
    longest_move_minutes: float | None = None
    diverts: bool = False

    def __post_init__(self) -> None:
        most, longest = self.most_moves_a_shift, self.longest_move_minutes
        if most is not None and not (isinstance(most, Integral) and most >= self.may_move):
            raise InputError(
                tr(
                    "The most moves a shift must be a whole number of 1 or more. For no moves, "
                    "choose that units return to base."
                )
            )
        if longest is not None and not 0 < real(longest) < math.inf:
            raise InputError(tr("The longest move must be a number of minutes above 0."))
        if not 1 <= real(self.shift_hours) <= _LONGEST_SHIFT_HOURS:
            raise InputError(
                tr(
                    "The length of a shift must be from 1 to {most} hours.",
                    most=_LONGEST_SHIFT_HOURS,
                )
            )

    @property
    def may_move(self) -> bool:
        return self.policy != RETURN_TO_BASE

    @property
    def staying(self) -> MoveUp:
        """Return to base. Diversion applies to it too, so that a gain is move-up's alone."""
        return MoveUp(shift_hours=self.shift_hours, diverts=self.diverts)

    def policy_of(self, policy: str) -> MoveUp:
        return MoveUp(
            policy,
            most_moves_a_shift=self.most_moves_a_shift,
            shift_hours=self.shift_hours,
            longest_move_minutes=self.longest_move_minutes,
            diverts=self.diverts,
        )
