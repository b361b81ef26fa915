"""The units' legs, drawn again for a map, so that they pass only places that may be shown.

A leg's own way would lead to a real call, even if it stopped at the last junction before it.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry import LineString

from ..arrays import Floats
from ..demand.log import MINUTES_PER_DAY
from ..places import xy_of
from ..privacy.shown import off_calls, places_of_calls
from ..roads.ground import Ground
from ..roads.network import Network, StraightLines
from ..roads.segments import lengths
from ..roads.ways import part_of, way_between
from ..study.study import Study
from .legs import AT_HOSPITAL, ON_SCENE, TO_CALL, TO_HOSPITAL, WAITING, Leg
from .outcome import Outcome

_FINEST_METRES = 5.0


@dataclass(frozen=True, eq=False)
class Track:
    """In whole minutes, since exact times from known posts would also tell where a call was."""

    unit: int
    state: str
    start: int
    end: int
    xy: Floats  # of a unit that stands, the same place twice
    post: str


def tracks_of(study: Study, outcome: Outcome, at_real_places: bool) -> list[Track]:
    """Of the first day that was recorded, in order of time."""
    if not outcome.legs or outcome.records is None:
        return []
    until = min(leg.start for leg in outcome.legs) + MINUTES_PER_DAY
    legs = [leg for leg in outcome.legs if leg.start < until]
    ends = _shown_ends(study, outcome, outcome.records, legs, at_real_places)
    network, tracks = study.require_router().network, []
    here = ends[0]
    for at, (leg, end) in enumerate(zip(legs, ends)):
        if not (at and _follows(legs[at - 1], leg)):
            here = _first_place(study, leg, end)
        later = legs[at + 1] if at + 1 < len(legs) and _follows(leg, legs[at + 1]) else None
        xy = _way(network, here, end, leg, later)
        first, last = math.ceil(leg.start), math.ceil(min(leg.end, until))
        if last > first:
            tracks.append(Track(leg.unit, leg.state, first, last, xy, leg.post))
        here = xy[-1]
    return sorted(tracks, key=lambda track: track.start)


def _shown_ends(
    study: Study, outcome: Outcome, records: np.ndarray, legs: Sequence[Leg], at_real_places: bool
) -> list[Floats]:
    """Where each leg is heading. A recorded call is where the layer of calls has it."""
    sites = (outcome.inputs.system.ground or Ground(study.sites)).sites
    posts = {site.id: xy_of([site])[0] for site in off_calls(study, sites)}
    hospitals = xy_of(site for site in study.hospitals if site.x is not None)
    calls = [*zip(records["point"].tolist(), records["received"].tolist())]
    calls += [(leg.point, leg.received) for leg in legs if leg.point >= 0]
    calls_xy = places_of_calls(study, np.array([at for at, _ in calls], int), at_real_places)
    scenes = dict(reversed(list(zip(calls, calls_xy))))

    def end(leg: Leg) -> Floats:
        if leg.state in (TO_HOSPITAL, AT_HOSPITAL):
            return hospitals[lengths(hospitals - leg.xy[-1]).argmin()]
        return posts[leg.post] if leg.point < 0 else scenes[leg.point, leg.received]

    return [end(leg) for leg in legs]


def _follows(leg: Leg, later: Leg) -> bool:
    return leg.unit == later.unit and math.isclose(leg.end, later.start, abs_tol=1e-6)


def _first_place(study: Study, leg: Leg, end: Floats) -> Floats:
    """Of a unit that comes on duty, or into the day. Unless it is at a site, it is at its goal."""
    return leg.xy[0] if (xy_of(study.sites) == leg.xy[0]).all(axis=1).any() else end


def _way(
    network: Network | StraightLines, here: Floats, end: Floats, leg: Leg, later: Leg | None
) -> Floats:
    """A drive that is cut short ends as far along as the roads allow in its time."""
    if leg.state in (WAITING, ON_SCENE, AT_HOSPITAL):
        return np.array([end, end])
    is_cut = leg.state != TO_HOSPITAL and (later is None or later.state not in (WAITING, ON_SCENE))
    is_turning_out = leg.state == TO_CALL and is_cut and (leg.xy == leg.xy[0]).all()
    if is_turning_out or (here == end).all():
        return np.array([here, here])
    xy, minutes = way_between(network, here, end)
    if is_cut and leg.end - leg.start < minutes:
        xy = part_of(xy, 0, (leg.end - leg.start) / minutes)
    return np.array(LineString(xy).simplify(_FINEST_METRES, preserve_topology=False).coords)
