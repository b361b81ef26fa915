"""The calls that get the right type of unit, in the study's own names for calls and units."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...core.arrays import Bools
from ...core.dispatch.right_type import right_types
from ...core.naming import call_type_name
from ...core.performance import Performance
from ...core.system import System
from ...core.text import listing, number, percent, tr


class _Need(NamedTuple):
    """Call types that have the same right type of unit."""

    unit_types: str
    call_types: tuple[str, ...]
    is_member: Bools  # by call type

    @property
    def words(self) -> dict[str, str]:
        names = (f"“{call_type_name(name)}”" for name in self.call_types)
        return {"calls": listing(names), "type": self.unit_types}

    def figures(self, performance: Performance) -> tuple[float, float]:
        """The share and the minutes."""
        rates = performance.system.rates.sum(axis=1) * self.is_member
        own = performance.by_type.averaged(rates, None)
        return float(own.right_type_share), float(own.right_type_response)


def _needs(system: System, call_type: int | None = None) -> Iterator[_Need]:
    right, ids = right_types(system), np.array(system.call_type_ids)
    is_shown = system.rates.any(axis=1) if call_type is None else np.arange(len(ids)) == call_type
    for types in dict.fromkeys(right):
        is_member = is_shown & [own == types for own in right]
        if types and is_member.any():
            names = "/".join(sorted(name or "–" for name in types))
            yield _Need(names, tuple(ids[is_member].tolist()), is_member)


def right_type_names(system: System, call_type: int | None) -> str:
    return ", ".join(need.unit_types for need in _needs(system, call_type))


def right_type_sentences(performance: Performance) -> Iterator[str]:
    for need in _needs(performance.system):
        share, minutes = need.figures(performance)
        words = {"share": percent(share), **need.words}
        if math.isnan(minutes):
            yield tr("{share} of {calls} calls get a unit of type {type}.", **words)
        else:
            yield tr(
                "{share} of {calls} calls get a unit of type {type}, in {minutes} min on average.",
                minutes=number(minutes, 1),
                **words,
            )


def right_type_changes(before: Performance, after: Performance) -> Iterator[str]:
    """Where both have the same right type for the same calls."""
    earlier = {need[:2]: need for need in _needs(before.system)}
    for need in (need for need in _needs(after.system) if need[:2] in earlier):
        (old, old_minutes), (new, new_minutes) = (
            earlier[need[:2]].figures(before),
            need.figures(after),
        )
        sentence = tr(
            "{after} of {calls} calls get a unit of type {type}, against {before} before.",
            after=percent(new),
            before=percent(old),
            **need.words,
        )
        times = tr(
            "It arrives in {after} min on average, against {before}.",
            after=number(new_minutes, 1),
            before=number(old_minutes, 1),
        )
        yield sentence if math.isnan(old_minutes + new_minutes) else f"{sentence} {times}"
