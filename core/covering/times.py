"""Travel as the covering models see it. Periods with equal times share their arrays."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.special import ndtri

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..progress import SILENT, Progress
from ..search.objective import travel_of
from ..text import tr
from ..travel import TIME_TOLERANCE
from .aims import Reach
from .request import Request, Stage


class Times:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._known: dict[Any, Any] = {}

    def minutes(self, stage: Stage) -> Floats:
        """Sites × atoms."""
        road = travel_of(stage.system).road_minutes
        return self._once(stage, "minutes", lambda: self._cautious(stage, road))

    def to_atoms(self, stage: Stage) -> Floats:
        """Atoms × sites."""
        return self._once(stage, "to atoms", lambda: np.ascontiguousarray(self.minutes(stage).T))

    def reach(self, stage: Stage, call_type: int, with_reserve: bool = False) -> Reach:
        limit = _travel_limit(stage, call_type)

        def make() -> Reach:
            within = self.minutes(stage) <= limit
            return Reach(np.pad(within, ((0, int(with_reserve)), (0, 0))))

        return self._once(stage, ("reach", limit, with_reserve), make)

    def neighbours(self, stage: Stage, call_type: int) -> Bools:
        """Atoms × atoms: whether the second is the first, or within its standard."""
        limit, road = _travel_limit(stage, call_type), travel_of(stage.system).road_scene_minutes

        def make() -> Bools:
            return (self._cautious(stage, road) <= limit) | np.eye(len(road), dtype=bool)

        return self._once(stage, ("neighbours", limit, id(road)), make)

    def relocations(self, stage: Stage, origins: Ints, ends: Ints) -> Floats:
        """Origins × ends, in minutes. Sites that were not routed are joined by way of an atom."""
        system, travel = stage.system, travel_of(stage.system)
        known, road = self._request.road_minutes_between, travel.road_minutes
        if known is None and system.sites == system.atoms:
            known = road
        if known is None:
            from_ends = road[ends]
            between = np.array([(road[origin] + from_ends).min(axis=1) for origin in origins])
        else:
            between = known[np.ix_(origins, ends)]
        return travel.driven(between) * (origins[:, None] != ends)

    def all_relocations(self, stage: Stage, price: float, progress: Progress = SILENT) -> Floats:
        """Sites × sites, at this price a minute."""

        def make() -> Floats:
            sites, rows = np.arange(len(stage.system.sites)), []
            for origins in np.array_split(sites, 1 + len(sites) // 16):
                progress.check()
                rows.append(price * self.relocations(stage, origins, sites))
            return np.vstack(rows)

        return self._once(stage, ("relocations", price), make)

    def _cautious(self, stage: Stage, road_minutes: Floats) -> Floats:
        travel = travel_of(stage.system)
        variation = math.sqrt(math.expm1(travel.spread**2))
        return travel.driven(road_minutes) * (1 + float(ndtri(self._request.certainty)) * variation)

    def _once(self, stage: Stage, what: Any, make: Callable[[], Any]) -> Any:
        travel = travel_of(stage.system)
        key = (what, id(travel.road_minutes), travel.factor, travel.fixed_minutes, travel.spread)
        if key not in self._known:
            self._known[key] = make()
        return self._known[key]


def _travel_limit(stage: Stage, call_type: int) -> float:
    kind = stage.system.call_types[call_type]
    if kind.standard_minutes is None:
        raise InputError(
            tr(
                "This model needs a response standard, and the calls of type “{name}” have none. "
                "Give one, in minutes.",
                name=kind.id,
            )
        )
    return kind.standard_minutes - kind.setup_minutes + TIME_TOLERANCE
