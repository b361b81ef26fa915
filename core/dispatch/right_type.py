"""Which types of unit are the right ones for a call, and which only stand in for them."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools
from ..system import System
from .rule import DispatchRule


def right_types(system: System) -> tuple[frozenset[str] | None, ...]:
    """By call type: its first choice. None where no lesser type of unit may stand in.

    A stand-in that is the first choice of a more urgent call type is not a lesser one, and so
    counts as right too. Where one of each tier goes, only the first tier's is right. Tiers
    decide whatever the fleet, so one without the type scores nil.
    """
    kinds = system.call_types
    if system.fleet_right_types is not None:
        return tuple(system.fleet_right_types.get(kind.id) for kind in kinds)
    choices = [_first_and_later(kind.rule, system) for kind in kinds]
    found: list[frozenset[str] | None] = []
    for kind, (first, later) in zip(kinds, choices):
        better = {
            name
            for other, (names, _) in zip(kinds, choices)
            if other.priority < kind.priority and not (other.at_base or kind.rule.one_of_each)
            for name in names
        }
        found.append(first | (later & better) if later - better and not kind.at_base else None)
    return tuple(found)


def is_right_type(system: System) -> Bools:
    """Call types × units."""
    return np.array([[u.type in (own or ()) for u in system.units] for own in right_types(system)])


def has_right_type(system: System) -> Bools:
    """By call type."""
    return np.array([own is not None for own in right_types(system)])


def _first_and_later(rule: DispatchRule, system: System) -> tuple[frozenset[str], frozenset[str]]:
    """The unit types that are preferred, if any are, and those that are asked only after them."""
    if rule.preferences is None:
        first, asked = frozenset(sum(rule.tiers[:1], ())), frozenset(sum(rule.tiers, ()))
        return first, asked - first
    lists = set(rule.preferences)
    heads = {unit for ties in lists if ties for unit in ties[0]}
    listed = {unit for ties in lists for tie in ties for unit in tie}
    first = frozenset(unit.type for unit in system.units if unit.id in heads)
    if all(unit.type in first for unit in system.units):
        return frozenset(), frozenset()
    return first, frozenset(unit.type for unit in system.units if unit.id in listed) - first
