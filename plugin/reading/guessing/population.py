"""Finds the districts' field of people, as a total and not one of its parts."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import combinations

import numpy as np

from ....core.arrays import Floats
from ....core.notes import aside
from ....core.parsing.cells import cell_text, parse_number
from ....core.text import number, tr
from .guesses import Guesses, foremost, is_named, name_key, name_rank, quoted
from .samples import DistrictSample

_NAMES = (
    r"^(t|tot|total)?(pop(ulation|ulacao|ulaca|ulatio)?|poblacion|pob)(tot|total)?\d*$"
    r"|habitantes|^hab$",
    r"pop|^pob|habit|resident|morador|pessoas|persons|personas|people|einwohner|inwoner|^v0001$",
)
_PLAINLY_NO_COUNT = "dens|km2|^area|^shape|^(f|g|geo|object)?id$|^cod|cod(e|igo)$"
_NO_COUNT = (
    f"{_PLAINLY_NO_COUNT}|km|perc|pct|share|rate|taxa|prop|cresc|grow|chang|domic|hous|units"
    "|renda|incom"
)
_PART = (
    "male|women|^men|men$|homens|homem|mulher|hombre|mujer|masc|fem|urb|rur|idos|elder|senior"
    r"|child|crianc|adult|jove|age\d|anos|under|over|mais|plus|white|black|asian|hisp|branc|pret"
    "|pard|indig"
)
_AGES = re.compile(r"(?<!\d)\d\d?\s*(_|-|a|to|_a_|_to_)\s*\d\d(?!\d)|(?<!\d)[5-8][05]\s*(\+|_?up)")
_YEAR = re.compile(r"(19|20)\d\d")
_LARGEST_PART = 0.75
_SAME_SHARE = 0.01


def guess_population(districts: DistrictSample, chosen: Mapping[str, str], found: Guesses) -> None:
    name = chosen.get("POPULATION_FIELD")
    counts = _counts(districts)
    totals = _totals(counts)
    if name is None:
        found.offer("POPULATION_FIELD", totals)
        parts = [other for other in counts if _names_a_part(other) and is_named(other, _NAMES[1])]
        if parts and not totals:
            why = tr(
                "No field of the districts seems to hold all their people, only parts: {fields}.",
                fields=quoted(parts),
            )
            found.objections["POPULATION_FIELD"] = aside(why, tr("Add these up in a new field."))
    elif name in counts and name not in totals:
        wholes = [other for other in totals if _is_part_of(name, other, counts)]
        if is_named(name, _PLAINLY_NO_COUNT) and totals:
            why = tr("“{field}”, chosen as the population, is no count of people.", field=name)
            found.reject("POPULATION_FIELD", why, totals)
        elif wholes:
            why = tr(
                "“{field}” looks like a part of the population: {part} of {whole} people.",
                field=name,
                part=number(counts[name].sum()),
                whole=number(counts[wholes[0]].sum()),
            )
            found.doubt("POPULATION_FIELD", why, wholes)


def _counts(districts: DistrictSample) -> dict[str, Floats]:
    """The fields of numbers that are not negative, with zero for a blank."""

    def numbers(cells: np.ndarray) -> Floats:
        return np.array([parse_number(cell_text(cell), whole=True) for cell in cells.tolist()])

    counts = {}
    for name, cells in districts.columns.items():
        glimpse = numbers(districts.glimpse(name))
        if len(glimpse) and np.mean(glimpse >= 0) > 0.8:
            counts[name] = np.nan_to_num(numbers(cells))
    return counts


def _totals(counts: Mapping[str, Floats]) -> list[str]:
    """The likeliest, and those as likely that give another number of people."""
    named = [
        name for name in counts if name_rank(name, _NAMES) < len(_NAMES) or _names_a_part(name)
    ]
    named = [name for name in named if not is_named(name, _NO_COUNT)]
    sums = [n for n in counts if (n in named or is_named(n, "tot")) and _is_sum(n, named, counts)]
    names = [name for name in dict.fromkeys(named + sums) if not _names_a_part(name)]
    names = [name for name in names if not _is_outnumbered(name, named, counts)]
    # The same figure in every district is the city's.
    names = [name for name in names if np.ptp(counts[name]) > 0] or names
    names = [n for n in names if not any(_is_part_of(n, other, counts) for other in names)]
    names = [name for name in names if counts[name].any()] or names
    best = foremost({name: name not in sums and name_rank(name, _NAMES) > 0 for name in names})
    best += [name for name in names if name not in best and _YEAR.search(name)]
    people = [counts[name].sum() for name in best]
    return best[:1] + [n for n, p in zip(best, people) if abs(p - people[0]) > _SAME_SHARE * p]


def _names_a_part(name: str) -> bool:
    return re.search(_PART, name_key(name)) is not None or _AGES.search(name.lower()) is not None


def _is_outnumbered(name: str, others: list[str], counts: Mapping[str, Floats]) -> bool:
    """By a part, as “pop_65” is by “pop_15_64”."""
    parts = [other for other in others if _names_a_part(other) and is_named(other, _NAMES[1])]
    return any(counts[part].sum() > 1.5 * counts[name].sum() for part in parts)


def _is_part_of(name: str, whole: str, counts: Mapping[str, Floats]) -> bool:
    part, total = counts[name], counts[whole]
    years = {year[0] for year in map(_YEAR.search, (name, whole)) if year}
    if name == whole or len(years) > 1 or np.mean(part > total) > 0.02:
        return False
    if _names_a_part(name) or _is_sum(whole, [name], counts):
        return bool(part.sum() < total.sum())
    # Among numbered fields, as a shapefile makes of long names, the largest may be a part too.
    return bool(part.sum() < _LARGEST_PART * total.sum()) and not re.search(r"_\d?$", whole)


def _is_sum(name: str, parts: list[str], counts: Mapping[str, Floats]) -> bool:
    """Of two other fields, or of a run of them, which includes one of `parts`."""
    others = [other for other in counts if 0 < counts[other].sum() < counts[name].sum()]
    sizes = np.array([counts[other].sum() for other in others])
    upto, total = np.append(0, sizes.cumsum()), counts[name].sum()
    groups = []
    for a, b in combinations(range(len(others)), 2):
        if abs(sizes[a] + sizes[b] - total) <= _SAME_SHARE * total:
            groups.append([others[a], others[b]])
        if abs(upto[b + 1] - upto[a] - total) <= _SAME_SHARE * total:
            groups.append(others[a : b + 1])
    return any(
        np.allclose(sum(counts[other] for other in group), counts[name], _SAME_SHARE, 1)
        for group in groups
        if set(group) & set(parts)
    )
