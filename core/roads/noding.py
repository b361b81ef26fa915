"""Joins roads that meet on the ground but share no vertex in the layer."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, ratio
from .segment_index import SegmentIndex
from .segments import SAME_PLACE_METRES, Segments, cheapest, components, lengths

CROSSING_RULES = ("auto", "always", "never")
# Overpasses are few. More crossings than this, for each junction, are junctions left unsplit.
_MOST_OVERPASSES_PER_JUNCTION = 0.2
_FEW_OVERPASSES = 10


@dataclass(frozen=True, eq=False)
class Noded:
    segments: Segments
    gaps_xy: Floats  # where a loose end was joined to a road
    crossings_xy: Floats  # where crossing roads were made a junction


def node_roads(segments: Segments, gap_metres: float, crossings: str) -> Noded:
    """With the rule "auto", a crossing between roads that are otherwise joined is an overpass."""
    crossings_xy = gaps_xy = np.empty((0, 2))
    if crossings != "never":
        segments, crossings_xy = _split_crossings(segments, everywhere=crossings == "always")
    if gap_metres > 0:
        segments, gaps_xy = _close_gaps(segments, gap_metres)
    return Noded(segments, gaps_xy, crossings_xy)


def _split_crossings(segments: Segments, *, everywhere: bool) -> tuple[Segments, Floats]:
    index = _index(segments)
    pairs = np.column_stack(index.neighbours())
    pairs = pairs[(segments.level == 0)[pairs].all(axis=1)]
    first, second = segments.ends[pairs[:, 0]], segments.ends[pairs[:, 1]]
    pairs = pairs[~((first == second) | (first == second[:, ::-1])).any(axis=1)]
    along, cross = _intersections(segments, pairs)
    pairs, along = pairs[cross], along[cross]
    usual = max(_FEW_OVERPASSES, _MOST_OVERPASSES_PER_JUNCTION * (segments.degree > 2).sum())
    if not everywhere and len(pairs) <= usual:
        piece = components(len(segments.xy), segments.ends)[segments.ends[pairs, 0]]
        apart = piece[:, 0] != piece[:, 1]
        pairs, along = pairs[apart], along[apart]
    xy = index.at(pairs[:, 0], along[:, 0])
    segments, nodes = _cut(segments, pairs.ravel(), along.ravel())
    return _merged(segments, nodes.reshape(-1, 2))[0], np.unique(xy.round(2), axis=0)


def _intersections(segments: Segments, pairs: Ints) -> tuple[Floats, Bools]:
    """How far along each segment of a pair their lines meet, and whether that is on both."""
    start = segments.xy[segments.ends[:, 0]]
    step = segments.xy[segments.ends[:, 1]] - start
    first, second = step[pairs[:, 0]], step[pairs[:, 1]]
    offset = start[pairs[:, 1]] - start[pairs[:, 0]]
    tops = np.column_stack([_cross(offset, second), _cross(offset, first)])
    along = ratio(tops, _cross(first, second)[:, None], np.inf)
    slack = SAME_PLACE_METRES / np.maximum(segments.metres[pairs], SAME_PLACE_METRES)
    return along.clip(0, 1), (np.abs(along - 0.5) <= 0.5 + slack).all(axis=1)


def _cross(first: Floats, second: Floats) -> Floats:
    return first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]


def _close_gaps(segments: Segments, gap_metres: float) -> tuple[Segments, Floats]:
    """Joins each loose end to the other roads within the gap."""
    piece = components(len(segments.xy), segments.ends)
    own, side = _loose_ends(segments, piece)
    if len(own) == 0:
        return segments, np.empty((0, 2))
    index = _index(segments)
    at, other = index.around(segments.xy[segments.ends[own, side]], gap_metres)
    own, end, inner = own[at], segments.ends[own, side][at], segments.ends[own, 1 - side][at]
    other_ends, degree, level = segments.ends[other], segments.degree, segments.level
    along, metres = index.project(segments.xy[end], other)
    to_ends = lengths(segments.xy[other_ends] - segments.xy[end, None])
    is_near = to_ends <= gap_metres
    # A dead end beneath a bridge or above a tunnel does not meet it, except at its mouth.
    at_mouth = (is_near & _mouths(segments)[other_ends]).any(axis=1)
    meets = (metres <= gap_metres) & ((level[other] == 0) | (level[other] == level[own]) | at_mouth)
    closes_ring = (is_near & (degree[other_ends] == 1)).any(axis=1)
    meets &= (segments.line[other] != segments.line[own]) | closes_ring
    meets &= ~(other_ends == inner[:, None]).any(axis=1)
    meets &= (degree[end] == 1) | (piece[end] != piece[other_ends[:, 0]])
    found = np.flatnonzero(meets)
    end_and_line = end.astype(np.int64) * len(segments.lines.level) + segments.line[other]
    best = found[cheapest(end_and_line[found], metres[found])]
    # Two ends that face each other meet in one node, and so do several around one junction.
    along = np.where(is_near.any(axis=1), to_ends.argmin(axis=1), along)
    cut, nodes = _cut(segments, other[best], along[best])
    merged, node = _merged(cut, np.column_stack([end[best], nodes]))
    return merged, merged.xy[np.unique(node[end[best]])]


def _loose_ends(segments: Segments, piece: Ints) -> tuple[Ints, Ints]:
    """As (segment, side): dead ends, and ends on the ground outside the largest piece."""
    key = segments.ends.astype(np.int64) * len(segments.lines.level) + segments.line[:, None]
    _, which, counts = np.unique(key.ravel(), return_inverse=True, return_counts=True)
    ends_line = (counts[which] == 1).reshape(-1, 2)
    is_apart = (piece != np.bincount(piece).argmax())[segments.ends]
    is_midspan = (segments.only(segments.level != 0).degree == segments.degree)[segments.ends]
    is_dead_end = segments.degree[segments.ends] == 1
    own, side = np.nonzero(is_dead_end | (ends_line & is_apart & ~is_midspan))
    return own, side


def _mouths(segments: Segments) -> Bools:
    """The nodes at which a bridge or a tunnel begins."""
    return segments.only(segments.level != 0).degree == 1


def _index(segments: Segments) -> SegmentIndex:
    return SegmentIndex(segments.xy[segments.ends[:, 0]], segments.xy[segments.ends[:, 1]])


def _cut(segments: Segments, segment: Ints, along: Floats) -> tuple[Segments, Ints]:
    """Puts a new node at each of these places, and returns those nodes too."""
    start, stop = segments.xy[segments.ends[segment].T]
    xy = np.vstack([segments.xy, start + along[:, None] * (stop - start)])
    nodes = np.arange(len(segments.xy), len(xy))
    every = np.arange(len(segments.ends))
    owner = np.concatenate([every, segment, every])
    order = np.lexsort((np.concatenate([np.zeros(len(every)), along, np.ones(len(every))]), owner))
    node = np.concatenate([segments.ends[:, 0], nodes, segments.ends[:, 1]])[order]
    owner = owner[order]
    at = np.flatnonzero(owner[1:] == owner[:-1])
    ends = np.column_stack([node[at], node[at + 1]])
    return replace(segments, xy=xy, ends=ends, line=segments.line[owner[at]]), nodes


def _merged(segments: Segments, links: Ints) -> tuple[Segments, Ints]:
    """Linked nodes become one, as do the ends of an empty segment. Gives the new numbers too."""
    if len(links) == 0:
        return segments, np.arange(len(segments.xy))
    links = np.vstack([links, segments.ends[segments.metres < SAME_PLACE_METRES]])
    node = components(len(segments.xy), links)
    # The best-connected node of each group keeps its place, so that through roads do not bend.
    xy = segments.xy[cheapest(node, -segments.degree.astype(float))]
    return replace(segments, xy=xy, ends=node[segments.ends]).without_repeats(), node
