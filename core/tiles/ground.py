"""A study's tiles, and the travel times to them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import numpy as np
from shapely import wkb

from ..arrays import Bools, Floats, Ints
from ..demand.shapes import locate
from ..place_effects import PlaceEffects
from ..places import Site
from ..roads.network import Network, minutes_at
from ..roads.router import Router
from ..study.study import Study
from ..system import System, travel_of
from ..travel import DemandPoints
from .grid import Grid, grid_over

_TILES = 2500
_QUARTERS = np.array([(-1, -1), (1, -1), (-1, 1), (1, 1)]) / 4
_NEAR_ROAD_METRES = 150  # or within the tile's quarter, if that is larger
# Every change to a scenario makes a new study, with the same router.
_remembered: WeakKeyDictionary[Router, Ground] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False)
class Ground:
    """A tile's calls are taken to be by the roads nearest to the middles of its quarters."""

    grid: Grid
    atom: Ints  # by tile
    has_road: Bools
    router: Router  # to those places; it remembers the times from each site
    tile_of_place: Ints
    off_road_minutes: float  # from the road to a usual call

    def system(
        self,
        service: System,
        sites: Sequence[Site],
        atom_starts: Ints | None,
        effects: PlaceEffects | None,
    ) -> System:
        """The same units and rules, with the tiles as atoms, all alike in their calls.

        If the service's atoms are cells, `atom_starts` gives the first of each of the study's.
        """
        place = {site.id: (site.x, site.y) for site in sites}
        used = tuple(dict.fromkeys(unit.site or "" for unit in service.units))
        xy = np.array([place[site] for site in used], dtype=float)
        minutes = self.router.minutes_to_points(xy) + np.float32(self.off_road_minutes)
        if effects is not None:
            minutes = effects.road_minutes(minutes, self.router.points_xy)
        share = 1 / np.bincount(self.tile_of_place)[self.tile_of_place]
        points = DemandPoints(self.tile_of_place, share, minutes)
        lists = (self.atom if atom_starts is None else atom_starts[self.atom]).tolist()
        tiles = len(self.grid)
        return replace(
            service,
            atoms=("",) * tiles,
            sites=used,
            call_types=tuple(replace(k, rule=k.rule.for_parts(lists)) for k in service.call_types),
            rates=np.repeat(service.rates.sum(axis=1, keepdims=True) / tiles, tiles, axis=1),
            travel=replace(
                travel_of(service),
                road_minutes=points.atom_means(minutes),
                road_scene_minutes=np.empty((0, 0)),
                scene_origin=None,
                points=points,
            ),
            cells=None,
            week=None,
        )


def ground_of(study: Study) -> Ground:
    router = study.require_router()
    if router not in _remembered:
        _remembered[router] = _ground(study, router)
    return _remembered[router]


def _ground(study: Study, router: Router) -> Ground:
    shapes, network = [wkb.loads(atom.wkb) for atom in study.atoms], router.network
    grid = grid_over(shapes, _TILES)
    atom = locate(shapes, grid.centres, 2 * grid.side)[0]
    xy = (grid.centres[:, None] + grid.side * _QUARTERS).reshape(-1, 2)
    metres, off_road = np.zeros((len(grid), len(_QUARTERS))), 0.0
    if isinstance(network, Network):
        snapped = network.snap(xy)
        xy, metres = snapped.road_xy, snapped.off_road_metres.reshape(metres.shape)
        off_road = float(minutes_at(_usual_metres_to_road(study, router), network.off_road_kmh))
    is_near = metres <= max(_NEAR_ROAD_METRES, grid.side / 8**0.5)
    # A tile with no road is still in some unit's area: that of its nearest road.
    kept = np.flatnonzero(is_near | (metres == metres.min(axis=1, keepdims=True)))
    places = Router(network, xy[kept])
    return Ground(grid, atom, is_near.any(axis=1), places, kept // len(_QUARTERS), off_road)


def _usual_metres_to_road(study: Study, router: Router) -> Floats:
    """The median over all calls, which no single one shows in."""
    points = study.travel.points if study.travel else None
    if points is None:
        return np.zeros(())
    metres = router.metres_to_road(router.points_xy)
    order = np.argsort(metres)
    calls = (study.demand.mean_rates.sum(axis=0)[points.atom] * points.share)[order].cumsum()
    return metres[order[np.searchsorted(calls, calls[-1] / 2)]]
