"""A dispatch rule: its settings, what can be wrong with them, and how it reads."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sized
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ..stored import stored
from ..text import listing, number, percent, tr

if TYPE_CHECKING:
    from ..system import System

# Unit ids in the order they are asked; the ids in one inner tuple are tied.
PreferenceList = tuple[tuple[str, ...], ...]


@stored("dispatch_rule")
@dataclass(frozen=True)
class DispatchRule:
    """Who is asked to take a call, in what order. By default, the nearest free unit.

    Either cut also applies to lists that are given outright.
    """

    tiers: tuple[tuple[str, ...], ...] = ()  # unit types; nearest first within a tier
    preferences: tuple[PreferenceList, ...] | None = None  # one per atom; overrides the tiers
    k_nearest: int | None = None  # keep the first k units of the list, and any tied with them
    max_travel_minutes: float | None = None
    # The share of calls that pass over the first free unit, if another of its tier is free.
    second_choice_share: float = 0.0
    # The first free unit of every tier goes, and `k_nearest` is for each tier. One that has none
    # free sends none. A call that finds nobody is as any other: it gets the first to come free.
    one_of_each: bool = False

    @property
    def is_listed(self) -> bool:
        """Lists that are given outright neither follow a moved unit nor know a new one."""
        return self.preferences is not None

    @property
    def asks_by_type(self) -> bool:
        return bool(self.tiers)

    @property
    def tier_count(self) -> int:
        return len(self.tiers) if isinstance(self.tiers, Sized) and len(self.tiers) else 1

    def for_any_type(self) -> DispatchRule:
        return replace(self, tiers=(), one_of_each=False)

    def fits(self, atoms: int) -> bool:
        return self.preferences is None or len(self.preferences) == atoms

    def for_parts(self, atom_of_part: Iterable[int]) -> DispatchRule:
        """For parts of the atoms, each of which has its atom's list."""
        lists = self.preferences
        return (
            self
            if lists is None
            else replace(self, preferences=tuple(lists[at] for at in atom_of_part))
        )

    def at_any_distance(self) -> DispatchRule:
        return replace(self, max_travel_minutes=None)

    def uncut(self) -> DispatchRule:
        return replace(self.at_any_distance(), k_nearest=None)

    def in_words(self) -> list[str]:
        tiers = ["/".join(tier) for tier in self.tiers]
        parts = [" → ".join(tiers) or tr("the nearest free unit")]
        if self.one_of_each:
            parts = [tr("one of each: {types}", types=" & ".join(tiers))]
        if self.is_listed:
            parts = [tr("by a list for each district")]
        if self.k_nearest is not None:
            parts.append(tr("only the first {count}", count=number(self.k_nearest)))
        if self.max_travel_minutes is not None:
            parts.append(tr("within {minutes} min", minutes=number(self.max_travel_minutes, 1)))
        if self.second_choice_share:
            share = percent(self.second_choice_share, 0)
            parts.append(tr("the second nearest for {share} of calls", share=share))
        return parts

    def problems(self, kind: str, system: System) -> Iterator[str]:
        """As the rule of the call type named `kind`."""
        if self.k_nearest is not None and self.k_nearest < 1:
            yield tr(
                "Calls of the type “{kind}” must ask at least the one nearest unit.", kind=kind
            )
        if self.max_travel_minutes is not None and not self.max_travel_minutes >= 0:
            yield tr("The travel limit of the call type “{kind}” must be zero or more.", kind=kind)
        if self.max_travel_minutes is not None and system.travel is None:
            yield tr(
                "Calls of the type “{kind}” have a travel limit, but there are no travel "
                "times. Add them, or remove the limit.",
                kind=kind,
            )
        if not 0 <= self.second_choice_share <= 1:
            yield tr(
                "The share of second choices for the call type “{kind}” must be from 0 to 1.",
                kind=kind,
            )
        types = [name for tier in self.tiers for name in set(tier)]
        if self.one_of_each and (
            self.is_listed or len(self.tiers) < 2 or len(set(types)) < len(types)
        ):
            yield tr(
                "Calls of the type “{kind}” take one unit of each tier. Give them two or more "
                "tiers, with no type in two of them, and no lists by district.",
                kind=kind,
            )
        if self.preferences is not None:
            yield from _list_problems(self.preferences, kind, system)


def _list_problems(lists: tuple[PreferenceList, ...], kind: str, system: System) -> Iterator[str]:
    if len(lists) != len(system.atoms):
        yield tr(
            "Calls of the type “{kind}” have {count} preference lists for {atoms} "
            "districts. Give one for each.",
            kind=kind,
            count=len(lists),
            atoms=len(system.atoms),
        )
    known = set(system.unit_ids)
    for atom, ties in zip(system.atoms, lists):
        names = [name for tie in ties for name in tie]
        for name in sorted(set(names) - known):
            yield tr(
                "The list of the call type “{kind}” in district “{atom}” names the unknown "
                "unit “{unit}”. Use one of: {units}.",
                kind=kind,
                atom=atom,
                unit=name,
                units=listing(system.unit_ids),
            )
        for name in (name for name, uses in Counter(names).items() if uses > 1):
            yield tr(
                "The list of the call type “{kind}” in district “{atom}” names unit “{unit}” "
                "twice. Keep one.",
                kind=kind,
                atom=atom,
                unit=name,
            )
