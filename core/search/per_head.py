"""The fleet that a rule of so many people for each unit gives."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..parsing.names import spelled
from ..text import folded, tr

_SYNONYMS = (
    {"usb", "basic", "basica", "basico", "bls", "sbv"},
    {"usa", "advanced", "avancada", "avancado", "als", "sav"},
)


@dataclass(frozen=True)
class PerHeadRule:
    unit_type: str
    fewest_people: float  # for each unit
    most_people: float

    def __post_init__(self) -> None:
        if not 1 <= self.fewest_people <= self.most_people:
            raise InputError(
                tr(
                    "In the per-head rule for “{type}”, give two numbers of people of 1 or more, "
                    "the smaller first.",
                    type=self.unit_type,
                )
            )

    def units(self, population: float) -> tuple[int, int]:
        """The fewest and the most that the rule gives: to the nearest unit, and at least one."""
        fewest, most = (
            max(math.floor(population / people + 0.5), 1)
            for people in (self.most_people, self.fewest_people)
        )
        return fewest, most


@dataclass(frozen=True)
class PerHead:
    population: float  # zero if unknown
    units: dict[str, tuple[int, int]]  # unit type → the fewest and the most that the rule gives

    @classmethod
    def of(cls, rules: Sequence[PerHeadRule], population: float, types: Sequence[str]) -> PerHead:
        units = {_own_name(rule.unit_type, types): rule.units(population) for rule in rules}
        return cls(population, units if population else {})

    def fleet(self, types: Sequence[str]) -> dict[str, int] | None:
        """The larger one. It can be tried only if the rule speaks of just these unit types."""
        counts = {name: most for name, (_, most) in self.units.items()}
        return counts if counts.keys() == set(types) else None


def _own_name(name: str, types: Sequence[str]) -> str:
    """The study's name for a type that the rule may call otherwise."""
    synonyms = next((group for group in _SYNONYMS if folded(name) in group), set())
    return spelled(name, types) or next((own for own in types if folded(own) in synonyms), name)
