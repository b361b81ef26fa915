"""Cells: parts of atoms, small enough that one preference list fits all their calls."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial.distance import cdist

from .arrays import Floats, Ints, ratio, sums_by
from .travel import DemandPoints, Travel

_CELLS_PER_UNIT = 15
_UNITS_PER_HOURLY_CALL = 2  # in a usual fleet
_FEWEST, _MOST = 300, 3000
_ADDED_TO_MANY_ATOMS = 0.25  # of the cells wanted: a few of those atoms may still be large
_SCENE_ORIGINS = 96
_LEAST_WEIGHT = 0.05  # of the mean: a scenario may add calls where the log has none


@dataclass(frozen=True, eq=False)
class Cells:
    """Groups of demand points, sorted by atom. Every atom has at least one."""

    of_point: Ints
    atom: Ints
    share: Floats  # of its atom's calls
    road_scene_minutes: Floats  # cells × cells
    scene_origin: Ints  # see `Travel`

    @cached_property
    def starts(self) -> Ints:
        return np.flatnonzero(np.diff(self.atom, prepend=-1))

    @cached_property
    def points_by_cell(self) -> Ints:
        return np.argsort(self.of_point, kind="stable")

    def spread(self, by_atom: Floats) -> Floats:
        """Amounts by atom (the last axis), shared out among the cells."""
        return by_atom.take(self.atom, axis=-1) * self.share

    def summed(self, by_cell: Any, axis: int = -1) -> Floats:
        return np.add.reduceat(by_cell, self.starts, axis=axis)

    def travel(self, by_atom: Travel) -> Travel:
        """The same travel, with the cells as its atoms."""
        if by_atom.points is None:
            raise ValueError("travel without demand points has no cells")
        order = self.points_by_cell
        cell = self.of_point[order]
        minutes = by_atom.points.road_minutes.take(order, axis=1)
        points = DemandPoints(cell, by_atom.points.share[order] / self.share[cell], minutes)
        batches = np.array_split(minutes, 1 + minutes.size // 2_000_000)
        return replace(
            by_atom,
            road_minutes=np.vstack([points.atom_means(batch) for batch in batches]),
            road_scene_minutes=self.road_scene_minutes,
            scene_origin=self.scene_origin,
            points=points,
        )


def cells_wanted(stations: int, calls_per_hour: float) -> int:
    """Enough for the fleets that such a region may be given."""
    units = max(stations, _UNITS_PER_HOURLY_CALL * calls_per_hour)
    return int(np.clip(_CELLS_PER_UNIT * units, _FEWEST, _MOST))


def make_cells(travel: Travel, xy: Floats, atom_rates: Floats, wanted: int) -> Cells | None:
    """`xy` are the places of the travel's demand points. None if no atom has several."""
    points, atoms = travel.points, len(atom_rates)
    if points is None or len(points.atom) == atoms:
        return None
    count = max(wanted, atoms + int(_ADDED_TO_MANY_ATOMS * wanted))
    weight = (atom_rates + _LEAST_WEIGHT * atom_rates.mean())[points.atom] * points.share
    xy = xy - xy.mean(axis=0)
    group = _bisected(xy, weight, points.atom, count)
    keys, of_point = np.unique(points.atom.astype(np.int64) * count + group, return_inverse=True)
    atom, share = keys // count, sums_by(of_point, points.share)
    centres, offsets = _centres(xy, weight, of_point)
    cell_weight = sums_by(of_point, weight)
    squared_radii = sums_by(of_point, weight * (offsets**2).sum(axis=1)) / cell_weight
    scene = _scene_minutes(travel.road_scene_minutes, atom, share, centres, squared_radii)
    return Cells(of_point, atom, share, scene, zone_centres(centres, cell_weight))


def _bisected(xy: Floats, weight: Floats, group: Ints, count: int) -> Ints:
    """Cuts the most scattered groups across their longest axis, until there are so many."""
    group = group.astype(np.int64)
    while (groups := int(group.max()) + 1) < count:
        east, north = _centres(xy, weight, group)[1].T
        xx, yy, mixed = (sums_by(group, weight * v) for v in (east**2, north**2, east * north))
        angle = (np.arctan2(2 * mixed, xx - yy) / 2)[group]
        is_beyond = east * np.cos(angle) + north * np.sin(angle) > 1e-3
        scatter = (xx + yy) * (sums_by(group, is_beyond) > 0)
        worst = np.argsort(-scatter, kind="stable")[: count - groups]
        worst = worst[scatter[worst] > scatter.max() / 3]
        if not len(worst):
            break
        new = np.full(groups, -1, dtype=np.int64)
        new[worst] = groups + np.arange(len(worst))
        group = np.where(is_beyond & (new[group] >= 0), new[group], group)
    return group


def _centres(xy: Floats, weight: Floats, group: Ints) -> tuple[Floats, Floats]:
    """Of the groups, and each place's offset from its own."""
    sums = np.column_stack([sums_by(group, weight * values) for values in xy.T])
    centres = sums / sums_by(group, weight)[:, None]
    return centres, xy - centres[group]


def _scene_minutes(
    between_atoms: Floats, atom: Ints, share: Floats, centres: Floats, squared_radii: Floats
) -> Floats:
    """Each pair of atoms keeps its routed mean, which their cells share out by distance."""
    metres = cdist(centres, centres, "sqeuclidean").astype(np.float32)
    metres += (squared_radii + 1).astype(np.float32)
    metres += squared_radii.astype(np.float32)[:, None]
    np.sqrt(metres, out=metres)
    means = csr_matrix((share.astype(np.float32), (atom, np.arange(len(atom)))))
    pace = ratio(between_atoms, (means @ (means @ metres).T).T).astype(np.float32)
    metres *= pace[atom].take(atom, axis=1)
    return metres


def zone_centres(centres: Floats, weight: Floats, zones: int = _SCENE_ORIGINS) -> Ints:
    """For each place, the one in the middle of its zone."""
    zone = _bisected(centres, weight, np.zeros(len(weight), dtype=np.int64), zones)
    distance = (_centres(centres, weight, zone)[1] ** 2).sum(axis=1)
    order = np.lexsort((distance, zone))
    return order[np.diff(zone[order], prepend=-1) != 0][zone]
