"""What has been found out about the fields, and the part that their names play in it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ....core.notes import Note
from ....core.text import folded, listing, tr

# Of fields that describe a place other than the call's.
ELSEWHERE = "hosp|destin|resid|domicil|home|base|station|unit|unidade|viatura|vehic|veicul"


@dataclass
class Guesses:
    """All by parameter name. Each step adds to the one that it is handed."""

    fields: dict[str, str] = field(default_factory=dict)  # those chosen, and guesses for the rest
    rivals: dict[str, tuple[str, ...]] = field(default_factory=dict)  # the likeliest first
    objections: dict[str, str] = field(default_factory=dict)  # to a chosen field
    # For those objections that leave no doubt: the field to use instead, or "" for none.
    replacements: dict[str, str] = field(default_factory=dict)
    crs: str = ""  # of X_FIELD and Y_FIELD, if they fall in the districts only in another one

    @property
    def used(self) -> dict[str, str]:
        """`fields`, with the replacements made."""
        return {key: name for key, name in {**self.fields, **self.replacements}.items() if name}

    def offer(self, parameter: str, names: Sequence[str]) -> None:
        if len(names) == 1:
            self.fields[parameter] = names[0]
        elif names:
            self.rivals[parameter] = tuple(names)

    def doubt(self, parameter: str, why: str, better: Sequence[str] = ()) -> None:
        remedy = tr("A better fit: {fields}.", fields=quoted(better)) if better else ""
        self.objections[parameter] = Note(why, remedy)

    def reject(self, parameter: str, why: str, better: Sequence[str] = ()) -> None:
        self.doubt(parameter, why, better)
        self.replacements[parameter] = better[0] if len(better) == 1 else ""
        if len(better) > 1:
            self.rivals[parameter] = tuple(better)


def quoted(names: Iterable[str]) -> str:
    return listing(f"“{name}”" for name in names)


def name_key(name: str) -> str:
    """Without case, accents or separators, which is how the patterns are written."""
    return re.sub(r"[\W_]", "", folded(name))


def is_named(name: str, pattern: str) -> bool:
    return re.search(pattern, name_key(name)) is not None


def name_rank(name: str, patterns: Sequence[str]) -> int:
    """The place of the first pattern that fits, or else their number."""
    fitting = (at for at, pattern in enumerate(patterns) if is_named(name, pattern))
    return next(fitting, len(patterns))


def first_match(names: Iterable[str], patterns: Sequence[str]) -> str | None:
    ranks = {name: name_rank(name, patterns) for name in names}
    return min((n for n in ranks if ranks[n] < len(patterns)), key=ranks.__getitem__, default=None)


def foremost(ranks: Mapping[str, Any]) -> list[str]:
    """The names that share the lowest rank."""
    lowest = min(ranks.values(), default=None)
    return [name for name, rank in ranks.items() if rank == lowest]
