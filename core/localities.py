"""The parts of a city by names that people know, and what a plan does for each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist
from shapely import wkb
from shapely.ops import unary_union

from .arrays import Floats
from .measures import Measure
from .performance import Performance
from .places import Atom, xy_of
from .study.study import Study
from .text import tr
from .zones import Zoning

# The least change that counts as a gain or a loss, here and on the map of change.
NOTABLE_SHARE, NOTABLE_MINUTES = 0.01, 0.25


@dataclass(frozen=True)
class Locality:
    name: str
    share: float  # of all calls
    before: float
    after: float
    gain: float  # above 0 if it is served better


def localities(study: Study) -> Zoning:
    """The districts, if they have names. Codes are gathered around their nearest stations."""
    stations = [site for site in study.sites if site.is_station]
    if has_named_districts(study) or not study.has_map or len(stations) < 2:
        return _zoning(study.atoms, np.arange(len(study.atoms)))
    shapes = [wkb.loads(atom.wkb) for atom in study.atoms]
    nearest = cdist([shape.centroid.coords[0] for shape in shapes], xy_of(stations)).argmin(axis=1)
    used, zone = np.unique(nearest, return_inverse=True)
    zones = (
        Atom(
            tr("Around {station}", station=stations[at].id),
            unary_union([shapes[member] for member in np.flatnonzero(nearest == at)]).wkb,
        )
        for at in used
    )
    return _zoning(tuple(zones), zone)


def has_named_districts(study: Study) -> bool:
    """Not if they differ only in their digits, as tracts' codes and numbered cells do."""
    stems = {"".join(filter(str.isalpha, atom.id)) for atom in study.atoms}
    return len(stems - {""}) > len(study.atoms) / 3


def compared_localities(
    zoning: Zoning, shown: Measure, before: Performance, after: Performance
) -> list[Locality]:
    """Those with calls and figures, from the greatest loss to the greatest gain."""
    (_, old), (calls, new) = zoning.summed(before), zoning.summed(after)
    was, now = getattr(old, shown.key), getattr(new, shown.key)
    gains: Floats = now - was if shown.more_is_better else was - now
    shares = calls / after.system.calls_per_hour
    return [
        Locality(zoning.zones[at].id, *(float(each[at]) for each in (shares, was, now, gains)))
        for at in np.argsort(gains, kind="stable")
        if shares[at] > 0 and not np.isnan(gains[at])
    ]


def notable_change(shown: Measure) -> float:
    return NOTABLE_SHARE if shown.is_share else NOTABLE_MINUTES


def _zoning(zones: tuple[Atom, ...], zone_of_atom: np.ndarray) -> Zoning:
    atoms, never = np.arange(len(zone_of_atom)), np.zeros(len(zones) + 1, dtype=bool)
    return Zoning(zones, atoms, zone_of_atom, np.ones(len(atoms)), False, never[:-1], never)
