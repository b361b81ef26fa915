"""Road lines, and the straight segments that they are made of."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..arrays import Bools, Floats, Ints

SAME_PLACE_METRES = 0.01


@dataclass(frozen=True, eq=False)
class RoadLines:
    xy: Floats  # the vertices of all lines, one line after another, in metres
    line: Ints  # of each vertex; the fields below have one value per line
    speed_kmh: Floats
    direction: Ints  # 1: only as drawn; -1: only against that; 0: both ways
    level: Ints  # 0 on the ground, more on a bridge, less beneath
    road_class: Ints
    class_names: tuple[str, ...] = ("",)
    in_tunnel: Bools | None = None  # by default, all that are beneath the ground
    end_levels: Ints | None = None  # lines × 2; if known, ends meet only at the same level

    @property
    def is_tunnel(self) -> Bools:
        return self.level < 0 if self.in_tunnel is None else self.in_tunnel


@dataclass(frozen=True, eq=False)
class Segments:
    """A one-way segment is driven from its first node to its second."""

    xy: Floats  # of the nodes
    ends: Ints  # segments × 2
    line: Ints  # the one of `lines` that a segment takes its speed, class and level from
    lines: RoadLines

    @property
    def metres(self) -> Floats:
        return lengths(self.xy[self.ends[:, 1]] - self.xy[self.ends[:, 0]])

    @property
    def two_way(self) -> Bools:
        return self.lines.direction[self.line] == 0

    @property
    def level(self) -> Ints:
        return self.lines.level[self.line]

    @property
    def degree(self) -> Ints:
        return np.bincount(self.ends.ravel(), minlength=len(self.xy))

    def only(self, which: Ints | Bools) -> Segments:
        return replace(self, ends=self.ends[which], line=self.line[which])

    def without_repeats(self) -> Segments:
        """Drops segments of no length, and all but the fastest of those drawn several times."""
        ends = np.where(self.two_way[:, None], np.sort(self.ends, axis=1), self.ends)
        key = (ends[:, 0].astype(np.int64) * len(self.xy) + ends[:, 1]) * 2 + self.two_way
        kept = cheapest(key, -self.lines.speed_kmh[self.line])
        return self.only(np.sort(kept[ends[kept, 0] != ends[kept, 1]]))


def segments_of(lines: RoadLines) -> Segments:
    """Joins the lines wherever they share a vertex, unless one passes over the other there."""
    continues = lines.line[1:] == lines.line[:-1]
    is_last, is_first = ~np.append(continues, False), ~np.append(False, continues)
    grid = np.round(lines.xy / SAME_PLACE_METRES)
    place = np.unique(grid[:, 0] + 1j * grid[:, 1], return_inverse=True)[1]
    start = np.flatnonzero(continues)
    has_end = (np.bincount(place, is_first | is_last) > 0)[place]
    level = lines.level[lines.line].astype(np.int64)
    if lines.end_levels is None:
        level[has_end & ~_passes_across(lines, place, start)] = 0
    else:
        from_level, to_level = lines.end_levels[lines.line].T
        inner = np.where(has_end & (from_level == to_level), from_level, level)
        level = np.where(is_first, from_level, np.where(is_last, to_level, inner))
    key = place * (np.ptp(level) + 1) + level
    _, first, node = np.unique(key, return_index=True, return_inverse=True)
    ends, line = np.column_stack([node[start], node[start + 1]]), lines.line[start]
    ends = np.where(lines.direction[line, None] < 0, ends[:, ::-1], ends)
    return Segments(lines.xy[first], ends, line, lines).without_repeats()


def _passes_across(lines: RoadLines, place: Ints, start: Ints) -> Bools:
    """The vertices at which a line is off the ground, and its level crosses another.

    Going round such a place, one meets the level, leaves it, and meets it again. At the foot of
    a bridge, or where a ramp joins it, one meets it only once.
    """
    vertex, towards = np.append(start, start + 1), np.append(start + 1, start)
    is_raised = np.bincount(place, lines.level[lines.line] != 0) > 0
    kept = is_raised[place[vertex]] & (place[vertex] != place[towards])
    vertex, step = vertex[kept], lines.xy[towards[kept]] - lines.xy[vertex[kept]]
    level = lines.level[lines.line[vertex]].astype(np.int64)
    order = np.lexsort((level, np.arctan2(step[:, 1], step[:, 0]), place[vertex]))
    vertex, level, crosses = vertex[order], level[order], np.zeros(len(place), dtype=bool)
    if len(vertex):
        _, firsts, counts = np.unique(place[vertex], return_index=True, return_counts=True)
        before = np.arange(len(vertex)) - 1
        before[firsts] += counts
        group = np.unique(place[vertex] * (np.ptp(level) + 1) + level, return_inverse=True)[1]
        crosses[vertex] = np.bincount(group, level != level[before])[group] > 1
    return crosses


def components(count: int, ends: Ints, connection: str = "weak") -> Ints:
    """For each of `count` nodes, the number of the piece that these links put it in."""
    graph = coo_matrix((np.ones(len(ends)), tuple(ends.T.astype(np.int32))), (count, count))
    return connected_components(graph.tocsr(), connection=connection)[1]


def cheapest(key: Ints, cost: Floats) -> Ints:
    """For each distinct key, in order, the position of its lowest cost."""
    order = np.lexsort((cost, key))
    return order[np.diff(key[order], prepend=-1) != 0]


def ranges(starts: Ints, counts: Ints) -> Ints:
    """`arange(start, start + count)` for each pair, end to end."""
    return np.repeat(starts - np.cumsum(counts) + counts, counts) + np.arange(counts.sum())


def lengths(vectors: Floats) -> Floats:
    return np.sqrt(vectors[..., 0] ** 2 + vectors[..., 1] ** 2)
