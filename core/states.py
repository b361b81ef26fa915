"""The chance of each state of the fleet, as the exact model finds it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .arrays import Floats, Ints


@dataclass(frozen=True, eq=False, repr=False)
class StateChances:
    """A state's code has a digit for each group of identical units, the first changing fastest."""

    by_code: Floats  # whatever is waiting
    queued_codes: Ints  # of the states in which calls can wait
    queued_chances: Floats
    group_of_unit: Ints
    radices: Ints
    working: Ints  # trips, then at-base work, of each group × digits: the units at it

    def table(self, unit_ids: Sequence[str]) -> dict[str, Any]:
        busy, at_base = {}, {}
        rest, groups = np.arange(len(self.by_code), dtype=np.int64), len(self.radices)
        for group, radix in enumerate(self.radices):
            rest, digits = np.divmod(rest, radix)
            name = "+".join(np.array(unit_ids)[self.group_of_unit == group])
            on_trips, at_home = self.working[group, digits], self.working[groups + group, digits]
            busy[f"busy_{name}"] = on_trips + at_home
            if at_home.any():
                at_base[f"at_base_{name}"] = at_home
        queued = np.zeros(len(self.by_code))
        queued[self.queued_codes] = self.queued_chances
        return {**busy, **at_base, "chance": self.by_code.copy(), "chance_with_queue": queued}


def mixed_states(parts: Sequence[StateChances | None], shares: Floats) -> StateChances | None:
    """Of one fleet that spends these shares of the time in each; None if they count it unalike."""
    known = [part for part in parts if part is not None]
    if len(known) < len(parts) or len({part.group_of_unit.tobytes() for part in known}) > 1:
        return None
    queued = np.zeros(len(known[0].by_code))
    for part, share in zip(known, shares):
        queued[part.queued_codes] += share * part.queued_chances
    codes = np.flatnonzero(queued)
    by_code = sum((share * part.by_code for part, share in zip(known, shares)), np.zeros(1))
    return replace(known[0], by_code=by_code, queued_codes=codes, queued_chances=queued[codes])
