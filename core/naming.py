"""What people read in place of the ids that the plugin made up. Files and scripts keep the ids."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import count
from string import ascii_uppercase

from .demand.demand import ONLY_TYPE
from .system import Unit
from .text import listing, tr, translations

_CROWD = 10  # of sites whose names begin alike, from which that beginning is only clutter
_SHORTEST_DROPPED = 6  # letters: “Site 12” stays whole


def unit_names(units: Sequence[Unit]) -> dict[str, str]:
    """Unit id → name, all different. A unit that is merely numbered is named after its site."""
    nameless = _nameless(units)
    at_site = Counter(unit.site for unit in nameless)
    names = {unit.id: unit.id for unit in units}
    worded = {number: tr("Unit {n}", n=number) for number in names if number.isdecimal()}
    names.update({number: name for number, name in worded.items() if name not in names})
    taken = set(names.values()) - {unit.id for unit in nameless}
    for unit in nameless:
        name = str(unit.site)
        if at_site[name] > 1 or name in taken:
            numbered = (f"{unit.site} ({letters(n)})" for n in count())
            name = next(each for each in numbered if each not in taken and each not in at_site)
        names[unit.id] = name
        taken.add(name)
    return names


def unit_mentions(units: Sequence[Unit]) -> dict[str, str]:
    """As `unit_names`, for the middle of a sentence, where a site's name would mean the site."""
    by_site = named_after_sites(units)
    return {
        unit_id: tr("the unit at {site}", site=name) if unit_id in by_site else name
        for unit_id, name in unit_names(units).items()
    }


def named_after_sites(units: Sequence[Unit]) -> set[str]:
    """The ids of the units whose names say where they stand."""
    return {unit.id for unit in _nameless(units)}


def call_type_name(call_type: str) -> str:
    return tr("All calls") if call_type == ONLY_TYPE else call_type


def call_type_label(call_type: str) -> str:
    """For a legend or a list, where nothing else says that a bare number is a type."""
    is_bare = call_type.isdecimal()
    return tr("Type {code}", code=call_type) if is_bare else call_type_name(call_type)


def listed_units(fleet: Sequence[Unit], ids: Iterable[str], most: int = 5) -> str:
    names = unit_names(fleet)
    return listing((names.get(unit, unit) for unit in ids), most)


def short_site_names(ids: Sequence[str]) -> dict[str, str]:
    """For a crowded map: “Fire Station #7 - Headquarters” is “#7”, unless another would be too."""
    beginnings = Counter(
        name[: space.end()] for name in ids for space in re.finditer(r" (?=\S)", name)
    )
    shared = [text for text, n in beginnings.items() if n >= max(_CROWD, len(ids) / 2)]
    dropped = max(shared, key=len, default="")
    if len(dropped.strip()) < _SHORTEST_DROPPED:
        return {name: name for name in ids}
    short = {
        name: re.split(" [-–—] ", name[len(dropped) :])[0] if name.startswith(dropped) else name
        for name in ids
    }
    uses = Counter(short.values())
    return {name: text if uses[text] == 1 else name for name, text in short.items()}


def letters(place: int) -> str:
    """A, B… Z, AA. A number would be read as so many units."""
    rounds, letter = divmod(place, len(ascii_uppercase))
    return (letters(rounds - 1) if rounds else "") + ascii_uppercase[letter]


def _nameless(units: Sequence[Unit]) -> list[Unit]:
    made_up = translations("Unit {n}") | translations("New unit {n}")
    forms = (re.escape(text).replace(r"\{n\}", r"\d+") for text in made_up)
    numbered = re.compile("|".join(forms))
    return [u for u in units if u.site and u.id != u.given_name and numbered.fullmatch(u.id)]
