"""Places that stand in for the calls' own, and depend on them only through sums over `Squares`.

No noise is added that could be taken off again. Nor do stand-ins keep away from calls, since the
holes would show them.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio, sums_by
from ..demand.shapes import Shape, contains, locate, spread_points
from ..places import CallLocations
from ..roads.network import Network, StraightLines
from ..roads.representatives import representatives
from ..roads.segments import lengths
from . import FEWEST
from .squares import Squares

_STAND_INS = 12  # for a group
_MOST_GROUND_POINTS = 300_000
_ROAD_STEP_METRES = 30
_OFF_ROAD_STEP_METRES = 5
_LEAST_REST = 0.25  # of an atom's ground: on less, its few remaining calls would be pinned down
_LATTICE = (np.indices((4, 4)).reshape(2, -1).T + 0.5) / 4


@dataclass(frozen=True, eq=False)
class Blurred:
    places: CallLocations  # sorted by group; an atom's weigh as much as its calls did
    road_xy: Floats  # where each meets its road
    group: Ints
    group_of_call: Ints

    def drawn_for(self, calls: Ints, rng: np.random.Generator) -> Floats:
        """For each of these calls, any stand-in of its group."""
        groups = self.group_of_call[calls]
        starts, ends = (np.searchsorted(self.group, groups, side) for side in ("left", "right"))
        return self.places.xy[rng.integers(starts, ends)]

    def middles(self) -> Floats:
        """By atom: of its stand-ins' places on the road, the nearest to their centre."""
        atom, weight = self.places.atom, self.places.weight
        sums = np.column_stack([sums_by(atom, weight * values) for values in self.road_xy.T])
        centres = sums / sums_by(atom, weight)[:, None]
        order = np.lexsort((lengths(self.road_xy - centres[atom]), atom))
        return self.road_xy[order[np.diff(atom[order], prepend=-1) != 0]]


@dataclass(frozen=True, eq=False)
class _Ground:
    """Points at which a call might be, found without looking at the calls."""

    xy: Floats
    sideways: Floats  # a metre away from the road; zero for a point that is on none
    atom: Ints

    def plus(self, xy: Floats, atom: Ints) -> _Ground:
        sideways = np.vstack([self.sideways, np.zeros_like(xy)])
        return _Ground(np.vstack([self.xy, xy]), sideways, np.append(self.atom, atom))


def blurred(
    shapes: Sequence[Shape], calls: CallLocations, network: Network | StraightLines | None = None
) -> Blurred:
    """Each group's calls are spread along the roads of its ground, or else evenly over it."""
    squares = Squares.around(calls, len(shapes))
    roads = network if isinstance(network, Network) else None
    ground = _ground(shapes, np.unique(calls.atom), roads)
    group = squares.group_at(ground.xy, ground.atom)
    own_group = squares.group_at(calls.xy, calls.atom)
    weight, group_of_call = _weights(squares, own_group, calls.weight, group)
    lattice, of_square = _in_bare_squares(shapes, squares, group)
    ground, group = ground.plus(lattice, squares.atom[of_square]), np.append(group, of_square)

    used = np.flatnonzero(weight[group] > 0)
    used = used[np.argsort(group[used], kind="stable")]
    _, rank, sizes = np.unique(group[used], return_inverse=True, return_counts=True)
    kept, share = representatives(CallLocations(ground.xy[used], rank, 1 / sizes[rank]), _STAND_INS)
    kept = used[kept]
    xy, atom, group = ground.xy[kept], ground.atom[kept], group[kept]
    aside = xy
    if roads is not None:
        metres = _off_road_metres(squares, own_group, calls, roads)
        aside = xy + ground.sideways[kept] * metres[group, None]
        aside = np.where(_is_inside(shapes, aside, atom)[:, None], aside, xy)
    return Blurred(CallLocations(aside, atom, share * weight[group]), xy, group, group_of_call)


def _ground(shapes: Sequence[Shape], wanted: Ints, roads: Network | None) -> _Ground:
    ground = _Ground(np.empty((0, 2)), np.empty((0, 2)), np.empty(0, dtype=np.int64))
    if roads is not None:
        xy, sideways = _along_roads(roads)
        # Borders follow streets, whose two sides then belong to different atoms.
        atom = locate(shapes, xy + sideways, 0.0)[0]
        ground = _Ground(xy[atom >= 0], sideways[atom >= 0], atom[atom >= 0])
    bare = np.setdiff1d(wanted, ground.atom)
    count = int(np.clip(_MOST_GROUND_POINTS // len(shapes), 16, 4096))
    points = [spread_points(shapes[at], count) for at in bare]
    sizes = np.array([len(xy) for xy in points], dtype=int)
    return ground.plus(np.vstack([np.empty((0, 2)), *points]), np.repeat(bare, sizes))


def _along_roads(roads: Network) -> tuple[Floats, Floats]:
    edge = np.repeat(np.arange(len(roads.ends)), roads.shape_sizes)
    steps = np.diff(roads.shape_xy.astype(float), axis=0)
    metres = lengths(steps) * ((edge[1:] == edge[:-1]) & ~roads.in_tunnel[edge[1:]])
    ends = np.cumsum(metres)
    spacing = max(_ROAD_STEP_METRES, ends[-1] / _MOST_GROUND_POINTS)
    posts = np.arange(spacing / 2, ends[-1], spacing)
    at = np.searchsorted(ends, posts, side="right")
    ahead = steps[at] / metres[at, None]
    side = np.random.default_rng(0).choice([-1.0, 1.0], (len(at), 1))
    xy = roads.shape_xy[at + 1] - ahead * (ends[at] - posts)[:, None]
    return xy, side * ahead[:, ::-1] * (1, -1)


def _weights(
    squares: Squares, group_of_call: Ints, call_weight: Floats, group_of_ground: Ints
) -> tuple[Floats, Ints]:
    """By group, and the calls' groups, once each rest that is too small has joined a square."""
    atom, rests = squares.atom, squares.count + np.arange(squares.atoms)
    ground = np.bincount(group_of_ground, minlength=len(atom))
    # That with the most ground, which keeps the calls about as remote as they were.
    order = np.lexsort((ground[: squares.count], atom[: squares.count]))
    widest = order[np.diff(atom[order], append=-1) != 0]
    is_small = ground[rests] <= _LEAST_REST * sums_by(atom, ground)
    hosts = widest[is_small[atom[widest]]]
    joined = np.arange(len(atom))
    joined[rests[atom[hosts]]] = hosts
    group_of_call = joined[group_of_call]
    return sums_by(group_of_call, call_weight, len(atom)), group_of_call


def _in_bare_squares(
    shapes: Sequence[Shape], squares: Squares, group_of_ground: Ints
) -> tuple[Floats, Ints]:
    """Points for the squares that have next to no ground, inside their atoms where any is."""
    ground = np.bincount(group_of_ground, minlength=squares.count)[: squares.count]
    bare = np.flatnonzero(ground < 3)
    xy = (squares.corner[bare, None] + squares.side[bare, None, None] * _LATTICE).reshape(-1, 2)
    square = np.repeat(bare, len(_LATTICE))
    is_inside = _is_inside(shapes, xy, squares.atom[square])
    kept = is_inside | (sums_by(square, is_inside)[square] + ground[square] == 0)
    return xy[kept], square[kept]


def _off_road_metres(
    squares: Squares, group_of_call: Ints, calls: CallLocations, roads: Network
) -> Floats:
    """By group: the mean over all squares of its size, since sparse calls lie farther off."""
    size = np.unique(squares.side, return_inverse=True)[1]
    of_call, metres = size[group_of_call], roads.snap(calls.xy).off_road_metres
    counts = np.bincount(of_call, minlength=size.max() + 1)
    means = ratio(sums_by(of_call, metres, len(counts)), np.where(counts < FEWEST, 0, counts), 0.0)
    return _OFF_ROAD_STEP_METRES * np.round(means / _OFF_ROAD_STEP_METRES)[size]


def _is_inside(shapes: Sequence[Shape], xy: Floats, atom: Ints) -> Bools:
    inside, order = np.zeros(len(xy), dtype=bool), np.argsort(atom, kind="stable")
    atoms, starts = np.unique(atom[order], return_index=True)
    for index, rows in zip(atoms, np.split(order, starts[1:])):
        inside[rows] = contains(shapes[index], xy[rows, 0], xy[rows, 1])
    return inside
