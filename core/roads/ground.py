"""What a study knows of its places and roads, beyond the times from the sites to the calls."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints
from ..place_effects import PlaceEffects
from ..places import Site, xy_of
from .router import Router


@dataclass(frozen=True, eq=False)
class Ground:
    """Cheap to make: nothing is routed until a simulation asks."""

    sites: tuple[Site, ...]
    hospitals: tuple[Site, ...] = ()
    router: Router | None = None
    effects: PlaceEffects | None = None
    point_order: Ints | None = None  # the system's demand points, as the router numbers them

    @cached_property
    def site_by_id(self) -> dict[str, Site]:
        return {site.id: site for site in self.sites}

    @property
    def hospitals_xy(self) -> Floats:
        return xy_of(site for site in self.hospitals if site.x is not None)

    def sites_xy(self, ids: Iterable[str]) -> Floats:
        return xy_of(self.site_by_id[name] for name in ids)

    def in_order(self, by_point: np.ndarray) -> np.ndarray:
        """The last axis, from the router's order of demand points to the system's."""
        return by_point if self.point_order is None else by_point.take(self.point_order, axis=-1)

    def like_a_site(self, road_minutes: Floats) -> Floats:
        """Places × the router's demand points, with the effects and order of a site's times."""
        if self.effects is not None:
            xy = self.router.points_xy if self.router else None
            road_minutes = self.effects.road_minutes(road_minutes, xy)
        return self.in_order(road_minutes)
