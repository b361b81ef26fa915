"""Travel as the covering models see it. Periods with equal times share their arrays."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from scipy.special import ndtri

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..naming import call_type_name
from ..progress import SILENT, Progress
from ..system import travel_of
from ..text import tr
from ..travel import TIME_TOLERANCE, DemandPoints
from .aims import Reach
from .request import PlanPeriod, Request

# Periods differ in their road factor, and share their demand points.
_road_minutes_by_cell: WeakKeyDictionary[DemandPoints, Floats] = WeakKeyDictionary()


class Times:
    """A request with no cells has its atoms in their place."""

    def __init__(self, request: Request) -> None:
        self._request = request
        self._known: dict[Any, Any] = {}

    @cached_property
    def in_whole_atoms(self) -> Times:
        return Times(self._request.in_whole_atoms)

    def minutes(self, plan_period: PlanPeriod) -> Floats:
        """Sites × cells."""
        road = self._road_minutes(plan_period)
        return self._once(plan_period, "minutes", lambda: self._cautious(plan_period, road))

    def to_cells(self, plan_period: PlanPeriod) -> Floats:
        """Cells × sites."""
        return self._once(
            plan_period, "to cells", lambda: np.ascontiguousarray(self.minutes(plan_period).T)
        )

    def reach(self, plan_period: PlanPeriod, call_type: int, with_reserve: bool = False) -> Reach:
        limit = _travel_limit(plan_period, call_type)

        def make() -> Reach:
            within = self.minutes(plan_period) <= limit
            return Reach(np.pad(within, ((0, int(with_reserve)), (0, 0))))

        return self._once(plan_period, ("reach", limit, with_reserve), make)

    def neighbours(self, plan_period: PlanPeriod, call_type: int) -> Bools:
        """Cells × cells: whether the second is the first, or within its standard."""
        limit = _travel_limit(plan_period, call_type)
        road = (self._request.cells or travel_of(plan_period.system)).road_scene_minutes

        def make() -> Bools:
            return (self._cautious(plan_period, road) <= limit) | np.eye(len(road), dtype=bool)

        return self._once(plan_period, ("neighbours", limit, id(road)), make)

    def relocations(self, plan_period: PlanPeriod, origins: Ints, ends: Ints) -> Floats:
        """Origins × ends, in minutes. Sites that were not routed are joined by way of a cell."""
        system, travel = plan_period.system, travel_of(plan_period.system)
        known, road = self._request.road_minutes_between, self._road_minutes(plan_period)
        if known is None and system.sites == system.atoms and self._request.cells is None:
            known = road
        if known is None:
            from_ends = road[ends]
            between = np.array([(road[origin] + from_ends).min(axis=1) for origin in origins])
        else:
            between = known[np.ix_(origins, ends)]
        return travel.driven(between) * (origins[:, None] != ends)

    def all_relocations(
        self, plan_period: PlanPeriod, price: float, progress: Progress = SILENT
    ) -> Floats:
        """Sites × sites, at this price a minute."""

        def make() -> Floats:
            sites, rows = np.arange(len(plan_period.system.sites)), []
            for origins in np.array_split(sites, 1 + len(sites) // 16):
                progress.check()
                rows.append(price * self.relocations(plan_period, origins, sites))
            return np.vstack(rows)

        return self._once(plan_period, ("relocations", price), make)

    def _road_minutes(self, plan_period: PlanPeriod) -> Floats:
        cells, travel = self._request.cells, travel_of(plan_period.system)
        if cells is None or travel.points is None:
            return travel.road_minutes
        if travel.points not in _road_minutes_by_cell:
            _road_minutes_by_cell[travel.points] = cells.travel(travel).road_minutes
        return _road_minutes_by_cell[travel.points]

    def _cautious(self, plan_period: PlanPeriod, road_minutes: Floats) -> Floats:
        travel = travel_of(plan_period.system)
        variation = math.sqrt(math.expm1(travel.spread**2))
        return travel.driven(road_minutes) * (1 + float(ndtri(self._request.certainty)) * variation)

    def _once(self, plan_period: PlanPeriod, what: Any, make: Callable[[], Any]) -> Any:
        travel = travel_of(plan_period.system)
        key = (what, id(travel.road_minutes), travel.factor, travel.fixed_minutes, travel.spread)
        if key not in self._known:
            self._known[key] = make()
        return self._known[key]


def _travel_limit(plan_period: PlanPeriod, call_type: int) -> float:
    kind = plan_period.system.call_types[call_type]
    if kind.standard_minutes is None:
        raise InputError(
            tr(
                "This model needs a response standard, and the call type “{name}” has none. "
                "Give one, in minutes.",
                name=call_type_name(kind.id),
            )
        )
    return (kind.standard_minutes - kind.setup_minutes) / kind.travel_factor + TIME_TOLERANCE
