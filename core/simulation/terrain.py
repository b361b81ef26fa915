"""The places where a unit may be, and the times from each: waypoints, hospitals, then sites."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.sparse import csr_matrix

from ..arrays import Floats, Ints, sums_by
from ..dispatch.ranks import ranks_with_ties
from ..progress import Progress
from ..roads.ground import Ground
from ..roads.router import Router
from ..roads.waypoints import RouteTable, waypoints_of

if TYPE_CHECKING:
    from .inputs import Inputs

_SITES_ROUTED_AT_ONCE = 200  # up to so many, one table serves every scenario of a study


@dataclass(frozen=True, eq=False)
class Terrain:
    routes: RouteTable
    to_points: list[memoryview]  # by place: the road minutes to every demand point
    to_areas: Floats  # areas × places: their mean
    of_point: list[int]  # the place that stands for each demand point
    first_hospital: int
    of_site: dict[str, int]
    xy: Floats | None = None
    tables: dict[Any, Any] = field(default_factory=dict)  # for a policy to keep between runs

    @cached_property
    def nearness(self) -> list[memoryview]:
        """By area and place: how many places are nearer."""
        return rows_of(ranks_with_ties(self.to_areas))

    @cached_property
    def between(self) -> list[memoryview]:
        return rows_of(self.routes.minutes)


def terrain_of(inputs: Inputs, site_ids: Iterable[str], progress: Progress) -> Terrain:
    """With at least these sites."""
    system, wanted = inputs.system, set(site_ids)
    is_few = len(system.sites) <= _SITES_ROUTED_AT_ONCE
    sites = [at for at, name in enumerate(system.sites) if is_few or name in wanted]
    names, ground = [system.sites[at] for at in sites], inputs.ground
    if ground.router is None:
        routes, to_points, of_point, xy = _among_atoms(inputs, ground, sites)
        first_hospital = len(to_points)
    else:
        routes, to_points, of_point, xy = _on_roads(ground, ground.router, names, progress)
        first_hospital = len(to_points) - len(ground.hospitals_xy)
    from_sites = inputs.points.road_minutes[sites]
    area, share = inputs.area_of_point, inputs.points.share
    means = csr_matrix((share / sums_by(area, share)[area], (area, np.arange(len(area)))))
    return Terrain(
        routes,
        rows_of(to_points) + rows_of(from_sites),
        np.hstack([means @ to_points.T, means @ from_sites.T]),
        of_point.tolist(),
        first_hospital,
        {name: place for place, name in enumerate(names, len(to_points))},
        xy,
    )


def _on_roads(
    ground: Ground, router: Router, sites: list[str], progress: Progress
) -> tuple[RouteTable, Floats, Ints, Floats | None]:
    waypoints, hospitals = waypoints_of(router, progress), ground.hospitals_xy
    others = np.vstack([hospitals, ground.sites_xy(sites)])
    # With a site's effects, or else a unit would seem nearer merely for being on the move.
    to_points = ground.like_a_site(
        np.vstack([waypoints.to_points, router.minutes_to_points(hospitals)])
    )
    routes = waypoints.routes_with(router, others, progress)
    return routes, to_points, ground.in_order(waypoints.of_point), np.vstack([waypoints.xy, others])


def _among_atoms(
    inputs: Inputs, ground: Ground, sites: list[int]
) -> tuple[RouteTable, Floats, Ints, Floats | None]:
    """Without roads the atoms are the waypoints, and both ways to a site are alike."""
    scenes, outward = inputs.travel.road_scene_minutes, inputs.travel.road_minutes[sites]
    between_sites = np.array([(outward + row).min(axis=1) for row in outward])
    minutes = np.block([[scenes, outward.T], [outward, between_sites]]).astype(float)
    np.fill_diagonal(minutes, 0.0)
    atom = inputs.points.atom
    to_points = np.asarray(scenes, dtype=np.float32)[:, atom]
    if ground.effects is not None:
        to_points = ground.effects.road_minutes(to_points, None)
    return RouteTable(minutes), to_points, atom, None


def rows_of(table: np.ndarray) -> list[memoryview]:
    """Python reads one number from these several times faster than from an array."""
    return [row.data for row in np.ascontiguousarray(table)]
