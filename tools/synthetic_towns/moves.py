"""Carries out advice that may name the units otherwise than the service does."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import linear_sum_assignment

from .fleet import ALL_HOURS, Fleet, Unit


@dataclass(frozen=True)
class Move:
    unit_type: str  # empty: any
    from_site: str
    to_site: str
    unit_id: str = ""
    hours: frozenset[int] = ALL_HOURS


def carry_out(fleet: Fleet, moves: Sequence[Move]) -> tuple[Fleet, int]:
    """The fleet afterwards, and the number of moves that found no unit and so did nothing.

    A move takes a unit of its type from its site: the one with its id, or else with the closest
    hours. If there is none, it takes the unit with its id from wherever that stands.
    """
    unknown = {move.to_site for move in moves} - set(fleet.sites)
    if unknown:
        raise ValueError(f"The town has no site named {', '.join(sorted(unknown))}.")
    units = list(fleet.units)
    fits = np.array([[_fit(move, unit) for unit in units] for move in moves]).reshape(
        -1, len(units)
    )
    pairs = [pair for pair in zip(*linear_sum_assignment(-fits)) if fits[pair]]
    for move, index in pairs:
        units[index] = replace(units[index], site=moves[move].to_site)
    return replace(fleet, units=tuple(units)), len(moves) - len(pairs)


def _fit(move: Move, unit: Unit) -> float:
    there = unit.site == move.from_site and move.unit_type.upper() in ("", unit.type)
    named = move.unit_id.upper() == unit.id
    if not (there or named):
        return 0.0
    return 4 * there + 2 * named + len(move.hours & unit.hours) / len(move.hours | unit.hours)
