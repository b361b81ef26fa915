"""The places that maps and searches use instead of a study's demand points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

import numpy as np
from shapely import wkb

from ..arrays import Bools, Floats, Ints
from ..places import CallLocations, Site
from ..roads.router import Router
from . import FEWEST
from .blurring import Blurred, blurred
from .squares import places_by_atom

if TYPE_CHECKING:
    from ..study.study import Study

# Every change to a scenario makes a new study, with the same router.
_remembered: WeakKeyDictionary[Router, Blurred] = WeakKeyDictionary()


def demand_places(study: Study) -> CallLocations | None:
    """The demand points, or else the calls of the log that have a position."""
    points, log = study.travel.points if study.travel else None, study.demand.log
    if study.router is not None and points is not None:
        return CallLocations(study.router.points_xy, points.atom, points.share)
    if log is None:
        return None
    known = ~np.isnan(log.xy[:, 0])
    return CallLocations(log.xy[known].astype(float), log.atom[known], np.ones(known.sum()))


def stand_ins(study: Study) -> Blurred:
    """For the demand points, which are themselves good enough where they are no real calls."""
    places, router = demand_places(study), study.router
    if places is None or router is None:
        raise ValueError("a study without a router has no demand points to stand in for")
    if not study.demand.has_real_calls:
        each = np.arange(len(places.atom))
        return Blurred(places, places.xy, each, each)
    if router not in _remembered:
        shapes = [wkb.loads(atom.wkb) for atom in study.atoms]
        _remembered[router] = blurred(shapes, places, router.network)
    return _remembered[router]


def places_of_calls(study: Study, points: Ints, are_real: bool) -> Floats:
    """For simulated calls at these demand points. More calls at the end move none before them."""
    if are_real:
        return study.require_router().points_xy[points]
    return stand_ins(study).drawn_for(points, np.random.default_rng(0))


def atom_middles(study: Study) -> list[Site]:
    middles = stand_ins(study).middles().tolist()
    return [Site(atom.id, *xy) for atom, xy in zip(study.atoms, middles)]


def off_calls(study: Study, sites: Sequence[Site]) -> tuple[Site, ...]:
    """With today's middle for each that the first release, in making it, put on a real call."""
    places = demand_places(study) if sites and study.router else None
    if places is None or not study.demand.has_real_calls:
        return tuple(sites)
    shown, x = list(sites), np.array([site.x for site in sites], dtype=float)
    suspects = np.flatnonzero(np.isin(x, places.xy[:, 0]))
    middles = None
    for at in suspects:
        site = sites[at]
        for atom in places.atom[(places.xy[:, 0] == site.x) & (places.xy[:, 1] == site.y)]:
            if site.id.startswith(study.atoms[atom].id):
                middles = middles or atom_middles(study)
                shown[at] = replace(site, x=middles[atom].x, y=middles[atom].y)
    return tuple(shown)


def thin_atoms(study: Study) -> Bools:
    """Those whose real calls come from so few places that their figures describe these places."""
    places = demand_places(study)
    if places is None or not study.demand.has_real_calls:
        return np.zeros(len(study.atoms), dtype=bool)
    counts = places_by_atom(places, len(study.atoms))
    return (counts > 0) & (counts < FEWEST) & study.demand.mean_rates.any(axis=0)
