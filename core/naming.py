"""What people read in place of the ids that the plugin made up. Files and scripts keep the ids."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from .demand.demand import ONLY_TYPE
from .system import Unit
from .text import listing, tr, translations


def unit_names(units: Sequence[Unit]) -> dict[str, str]:
    """Unit id → name, all different. A unit that is merely numbered is named after its site."""
    numbered = re.compile(
        "|".join(re.escape(text).replace(r"\{n\}", r"\d+") for text in translations("Unit {n}"))
    )
    nameless = [unit for unit in units if unit.site and numbered.fullmatch(unit.id)]
    at_site, seen = Counter(unit.site for unit in nameless), Counter[str]()
    names = {unit.id: unit.id for unit in units}
    for unit in nameless:
        site = str(unit.site)
        seen[site] += 1
        names[unit.id] = f"{site} ({seen[site]})" if at_site[site] > 1 else site
    return names


def call_type_name(call_type: str) -> str:
    return tr("All calls") if call_type == ONLY_TYPE else call_type


def listed_units(fleet: Sequence[Unit], ids: Iterable[str], most: int = 5) -> str:
    names = unit_names(fleet)
    return listing((names.get(unit, unit) for unit in ids), most)
