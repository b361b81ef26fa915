"""Atoms and sites as places on the map. Coordinates are metres in the study's CRS."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain, count

import numpy as np

from .arrays import Floats, Ints
from .stored import stored


@stored("atom")
@dataclass(frozen=True)
class Atom:
    id: str  # unique and readable, since maps and tables show it
    wkb: bytes | None = None  # a valid polygon or multi-polygon; None in a study with no map
    population: float | None = None


@stored("site")
@dataclass(frozen=True)
class Site:
    id: str  # unique and readable, since maps and tables show it
    x: float | None = None
    y: float | None = None
    is_station: bool = False  # exists today, as opposed to a candidate
    capacity: int | None = None  # None: no limit
    unit_types: tuple[str, ...] = ()  # those allowed here; empty: all


@dataclass(frozen=True, eq=False)
class CallLocations:
    """Where demand arises: calls, or stand-ins for them. Every atom has at least one."""

    xy: Floats  # n × 2
    atom: Ints
    weight: Floats  # positive; only its proportions within an atom matter


def xy_of(sites: Iterable[Site]) -> Floats:
    """Sites × 2; NaN for one that is not on the map."""
    return np.array([(site.x, site.y) for site in sites], dtype=float).reshape(-1, 2)


def named_apart(sites: Iterable[Site], known: Iterable[Site] = ()) -> list[Site]:
    """A site whose name is taken gets a number after it."""
    taken = {site.id for site in known}
    renamed = []
    for site in sites:
        names = chain([site.id], (f"{site.id} ({n})" for n in count(2)))
        renamed.append(replace(site, id=next(name for name in names if name not in taken)))
        taken.add(renamed[-1].id)
    return renamed
