"""Works out a study's travel times from where its calls are."""

from __future__ import annotations

from dataclasses import fields, replace
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..places import CallLocations
from ..progress import SILENT, Progress
from ..text import number, tr
from ..travel import DemandPoints, Travel
from .network import Network, StraightLines
from .representatives import distinct_places, most_per_atom, representatives
from .router import Router

MOST_ATOMS = 5_000
MOST_SITES = 5_000
_MOST_POINTS = 30_000
_MOST_POINT_TIMES = 40_000_000  # sites × points, of four bytes each
_MOST_SCENE_ORIGINS = 64  # in one atom
_SCENE_WORK = 12_000_000  # origins × (junctions + points): about two seconds
_LEAST_SCENE_MINUTES = 0.1


def check_size(atoms: int, sites: int) -> None:
    if atoms > MOST_ATOMS or sites > MOST_SITES:
        raise InputError(
            tr(
                "The study would have {atoms} districts and {sites} sites, and the limits are "
                "{most_atoms} and {most_sites}. Use larger districts or fewer candidate sites.",
                atoms=number(atoms),
                sites=number(sites),
                most_atoms=number(MOST_ATOMS),
                most_sites=number(MOST_SITES),
            )
        )


def build_travel(
    network: Network | StraightLines,
    sites_xy: Floats,
    locations: CallLocations,
    progress: Progress = SILENT,
) -> tuple[Travel, Router]:
    places = _affordable(locations, len(sites_xy))
    router = Router(network, places.xy)
    return _routed(router, sites_xy, places.atom, places.weight, progress), router


class Routed(NamedTuple):
    travel: Travel
    router: Router
    sites_xy: Floats


def updated_travel(
    earlier: Routed,
    network: Network | StraightLines,
    sites_xy: Floats,
    locations: CallLocations,
    progress: Progress = SILENT,
) -> tuple[Travel, Router, int]:
    """As `build_travel`, with the number of sites that had to be routed."""
    places, known, old = (
        _affordable(locations, len(sites_xy)),
        earlier.travel.points,
        earlier.router,
    )
    same_places = known and _same(places, CallLocations(old.points_xy, known.atom, known.share))
    if not (known and same_places and _same(network, old.network)):
        return (*build_travel(network, sites_xy, locations, progress), len(sites_xy))
    row_at = {xy: row for row, xy in enumerate(map(tuple, earlier.sites_xy.round(2).tolist()))}
    rows = np.array([row_at.get(xy, -1) for xy in map(tuple, sites_xy.round(2).tolist())])
    minutes, is_new = known.road_minutes[rows], rows < 0
    if is_new.any():
        minutes[is_new] = old.minutes_between(sites_xy[is_new], progress=progress)
    points = replace(known, road_minutes=minutes)
    travel = Travel(_site_means(points), earlier.travel.road_scene_minutes, points)
    return travel, old, int(is_new.sum())


def _same(one: Any, other: Any) -> bool:
    """Of two dataclasses, but for rounding."""

    def alike(a: Any, b: Any) -> bool:
        a, b = np.asarray(a), np.asarray(b)
        is_real = a.dtype.kind == "f" and a.shape == b.shape
        return np.allclose(a, b, rtol=1e-12, atol=0) if is_real else np.array_equal(a, b)

    names = [part.name for part in fields(one)] if type(one) is type(other) else []
    return bool(names) and all(alike(getattr(one, n), getattr(other, n)) for n in names)


def with_other_points(
    travel: Travel, network: Network | StraightLines, sites_xy: Floats, locations: CallLocations
) -> tuple[Travel, Router]:
    """The times between atoms stay, since they are slow to route and hardly depend on that."""
    places = _affordable(locations, len(sites_xy))
    router = Router(network, places.xy)
    points = DemandPoints(places.atom, places.weight, router.minutes_between(sites_xy))
    return replace(travel, road_minutes=_site_means(points), points=points), router


def _affordable(locations: CallLocations, sites: int) -> CallLocations:
    places = distinct_places(locations)
    budget = min(_MOST_POINTS, _MOST_POINT_TIMES // max(sites, 1))
    kept, share = representatives(places, most_per_atom(places, budget))
    return CallLocations(places.xy[kept], places.atom[kept], share)


def _site_means(points: DemandPoints) -> Floats:
    means = [points.atom_means(row) for row in points.road_minutes]
    return np.array(means).reshape(-1, len(points.starts))


def rerouted(
    travel: Travel, router: Router, sites_xy: Floats, progress: Progress = SILENT
) -> Travel:
    """The same travel with its road times from `router`, whose speeds may have changed."""
    if travel.points is None:
        raise ValueError("travel without demand points cannot be routed again")
    new = _routed(router, sites_xy, travel.points.atom, travel.points.share, progress)
    return replace(
        travel,
        road_minutes=new.road_minutes,
        road_scene_minutes=new.road_scene_minutes,
        points=new.points,
    )


def _routed(
    router: Router, sites_xy: Floats, atom: Ints, share: Floats, progress: Progress
) -> Travel:
    junctions = router.network.arcs.nodes if isinstance(router.network, Network) else 0
    places = CallLocations(router.points_xy, atom, share)
    affordable = most_per_atom(places, _SCENE_WORK // (junctions + len(atom)))
    origins, weights = representatives(places, min(affordable, _MOST_SCENE_ORIGINS), seed=1)
    split = len(sites_xy) / (len(sites_xy) + len(origins))
    minutes = router.minutes_between(sites_xy, progress=progress.part(0, split))
    points = DemandPoints(atom, share, minutes)
    scene = _scene_minutes(router, points, origins, weights, progress.part(split, 1))
    return Travel(_site_means(points), scene, points)


def _scene_minutes(
    router: Router, points: DemandPoints, origins: Ints, weights: Floats, progress: Progress
) -> Floats:
    """Atoms × atoms. Within an atom, the trip is from one place of calls to another."""
    scene = np.zeros((len(points.starts),) * 2)
    for rows, minutes in router.batches(router.points_xy[origins], progress=progress):
        means, atom = points.atom_means(minutes), points.atom[origins[rows]]
        elsewhere = np.maximum(1 - points.share[origins[rows]], 1e-9)
        means[np.arange(len(atom)), atom] /= elsewhere
        np.add.at(scene, atom, means * weights[rows, None])
    return with_inner_minutes(scene, np.flatnonzero(np.bincount(points.atom) == 1))


def with_inner_minutes(scene: Floats, unknown: Ints) -> Floats:
    """Takes a trip inside these atoms as half of that to the nearest other; none is zero."""
    inner, scene = scene.diagonal().copy(), scene.copy()
    np.fill_diagonal(scene, np.inf)
    inner[unknown] = scene[unknown].min(axis=1) / 2 if len(scene) > 1 else 0.0
    np.fill_diagonal(scene, np.maximum(inner, _LEAST_SCENE_MINUTES))
    return scene
