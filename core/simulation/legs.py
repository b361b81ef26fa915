"""What every unit did and where, kept only on request. A scene is the waypoint nearest to it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Floats
from .calls import NO_HOSPITAL, numbered
from .fleet import NOWHERE, Errand
from .terrain import Terrain

STATES = WAITING, RETURNING, MOVING, TO_CALL, ON_SCENE, TO_HOSPITAL, AT_HOSPITAL = (
    *("waiting", "returning", "moving"),
    *("to_call", "on_scene", "to_hospital", "at_hospital"),
)


@dataclass(frozen=True, eq=False)
class Leg:
    unit: int
    state: str  # one of STATES
    start: float  # minutes of the simulation's clock
    end: float
    xy: Floats  # the places along it, from where it starts to where it ends
    minutes: Floats  # when the unit is at each
    post: str = ""  # the site that a free unit is at or heading for
    point: int = -1  # the demand point of a busy unit's call
    received: float = math.nan  # when that call was

    def xy_at(self, minute: float) -> Floats:
        return np.array([np.interp(minute, self.minutes, axis) for axis in self.xy.T])

    def during(self, start: float, end: float) -> Leg:
        start, end = max(start, self.start), min(end, self.end)
        inner = self.minutes[(self.minutes > start) & (self.minutes < end)]
        minutes = np.array([start, *inner, end])
        xy = np.array([self.xy_at(minute) for minute in minutes])
        return replace(self, start=start, end=end, xy=xy, minutes=minutes)


def legs_of(
    errands: Sequence[Errand], rows: np.ndarray, terrain: Terrain, start: float, end: float
) -> tuple[Leg, ...]:
    """By unit and time. The errands are in order of time, and `rows` has their calls."""
    legs: list[Leg] = []
    site_at = {place: name for name, place in terrain.of_site.items()}
    by_unit = sorted(errands, key=lambda errand: errand.unit)
    for errand, later in zip(by_unit, [*by_unit[1:], None]):
        until = min(later.start if later and later.unit == errand.unit else end, end)
        if errand.end == NOWHERE or until <= start:
            continue
        call = None if errand.row < 0 else numbered(rows, [errand.row])[0]
        about: dict[str, Any] = (
            {"post": site_at[errand.end]}
            if call is None
            else {"point": int(call["point"]), "received": float(call["received"])}
        )
        origin, begins = errand.origin, errand.start
        for state, place, ends in _stages(errand, call, terrain, until):
            if min(ends, until) > max(begins, start):
                xy, shares = _way(terrain, origin, place)
                minutes = begins + shares * (ends - begins)
                leg = Leg(errand.unit, state, begins, ends, xy, minutes, **about)
                legs.append(leg.during(start, until))
            origin, begins = place, max(begins, ends)
    return tuple(legs)


def _stages(
    errand: Errand, call: np.void | None, terrain: Terrain, until: float
) -> Iterator[tuple[str, int, float]]:
    """Each one's state, and where and when it ends."""
    if call is None:
        yield MOVING if errand.is_move else RETURNING, errand.end, errand.start + errand.minutes
        yield WAITING, errand.end, until
        return
    # A service time of one stage may be shorter than its trip.
    arrives = min(errand.start + call["turnout"] + errand.minutes, errand.free)
    yield TO_CALL, errand.origin, min(errand.start + call["turnout"], arrives)
    yield TO_CALL, errand.end, arrives
    if call["hospital"] == NO_HOSPITAL:
        yield ON_SCENE, errand.end, errand.free
        return
    hospital = terrain.first_hospital + int(call["hospital"])
    leaves = arrives + call["scene_share"] * (errand.free - arrives - call["to_hospital"])
    yield ON_SCENE, errand.end, leaves
    yield TO_HOSPITAL, hospital, leaves + call["to_hospital"]
    yield AT_HOSPITAL, hospital, errand.free


def _way(terrain: Terrain, origin: int, end: int) -> tuple[Floats, Floats]:
    """The places passed, and the share of the time that has gone at each."""
    places, ways = [origin], terrain.routes.towards(end)
    while len(places) < 2 or places[-1] != end:
        places.append(ways.following[places[-1]])
    left = terrain.routes.minutes[places, end].astype(float)
    shares = 1 - left / left[0] if left[0] else np.linspace(0, 1, len(places))
    return np.asarray(terrain.xy)[places], shares
