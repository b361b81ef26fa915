"""Turns road lines into a network on which every place can reach every other."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import SILENT, Progress
from .network import Network
from .noding import node_roads
from .segments import RoadLines, Segments, components, segments_of


@dataclass(frozen=True, eq=False)
class LostPiece:
    lines_xy: Floats  # segments × 2 ends × 2
    metres: float
    is_trap: bool  # it touches the network, but one-way streets bar the way in or out


@dataclass(frozen=True, eq=False)
class BuiltNetwork:
    network: Network
    lost: tuple[LostPiece, ...]  # the longest first
    gaps_xy: Floats
    crossings_xy: Floats


def build_network(
    lines: RoadLines,
    *,
    gap_metres: float = 2.0,
    crossings: str = "auto",
    off_road_kmh: float = 15.0,
    progress: Progress = SILENT,
) -> BuiltNetwork | None:
    """None if the lines offer no round trip at all."""
    segments = segments_of(lines)
    if len(segments.ends) == 0:
        return None
    progress.update(0.2)
    noded = node_roads(segments, gap_metres, crossings)
    progress.update(0.8)
    usable = _largest_strong_part(noded.segments)
    if not usable.any():
        return None
    network = _contracted(noded.segments.only(usable), off_road_kmh)
    lost = _lost_pieces(noded.segments, usable)
    return BuiltNetwork(network, lost, noded.gaps_xy, noded.crossings_xy)


def _largest_strong_part(segments: Segments) -> Bools:
    arcs = np.vstack([segments.ends, segments.ends[segments.two_way, ::-1]])
    part = components(len(segments.xy), arcs, "strong")[segments.ends]
    inside = part[:, 0] == part[:, 1]
    metres = np.bincount(part[:, 0], segments.metres * inside, minlength=1)
    return inside & (part[:, 0] == metres.argmax())


def _lost_pieces(segments: Segments, usable: Bools) -> tuple[LostPiece, ...]:
    if usable.all():
        return ()
    lost = segments.only(~usable)
    piece = components(len(lost.xy), lost.ends)[lost.ends[:, 0]]
    touches = (segments.only(usable).degree > 0)[lost.ends].any(axis=1)
    order, metres = np.argsort(piece, kind="stable"), lost.metres
    pieces = [
        LostPiece(lost.xy[lost.ends[own]], float(metres[own].sum()), bool(touches[own].any()))
        for own in np.split(order, np.flatnonzero(np.diff(piece[order])) + 1)
    ]
    return tuple(sorted(pieces, key=lambda found: -found.metres))


def _contracted(segments: Segments, off_road_kmh: float) -> Network:
    """One edge for each chain of like segments between two junctions."""
    # Step 2s drives segment s forwards, and step 2s + 1 drives it backwards.
    source, target = segments.ends.ravel(), segments.ends[:, ::-1].ravel()
    last, steps_left = _chain_ends(_next_steps(segments))
    step = np.arange(len(source))
    step = step[np.where(segments.two_way[step // 2], last < last[step ^ 1], step % 2 == 0)]
    step = step[np.lexsort((-steps_left[step], last[step]))]
    stops = np.flatnonzero(steps_left[step] == 0) + 1
    starts = np.append(0, stops[:-1])
    shape = np.insert(source[step], stops, target[step[stops - 1]])
    junctions = np.column_stack([source[step[starts]], target[step[stops - 1]]])
    line, lines = segments.line[step[starts] // 2], segments.lines
    return Network(
        ends=np.unique(junctions.ravel(), return_inverse=True)[1].reshape(-1, 2).astype(np.int32),
        two_way=lines.direction[line] == 0,
        in_tunnel=lines.is_tunnel[line],
        speed_kmh=lines.speed_kmh[line].astype(float),
        road_class=lines.road_class[line].astype(np.int32),
        class_names=lines.class_names,
        shape_xy=segments.xy[shape],
        shape_sizes=(stops - starts + 1).astype(np.int32),
        off_road_kmh=off_road_kmh,
    )


def _next_steps(segments: Segments) -> Ints:
    """The step that follows each step through a mere bend; itself where it ends at a junction."""
    source, lines = segments.ends.ravel(), segments.lines
    leaving = np.flatnonzero(segments.degree[source] == 2)
    pairs = leaving[np.argsort(source[leaving], kind="stable")].reshape(-1, 2)
    line = segments.line[pairs // 2]
    is_bend = segments.two_way[pairs[:, 0] // 2] | (pairs[:, 0] % 2 != pairs[:, 1] % 2)
    for values in (lines.speed_kmh, lines.road_class, lines.is_tunnel, lines.direction == 0):
        is_bend &= values[line[:, 0]] == values[line[:, 1]]
    pairs = pairs[is_bend]
    if len(pairs) == len(segments.ends):  # the network is one ring, which needs a junction
        pairs = pairs[1:]
    following = np.arange(len(source))
    following[pairs ^ 1] = pairs[:, ::-1]
    return following


def _chain_ends(following: Ints) -> tuple[Ints, Ints]:
    """The last step of each step's chain and how many steps away it is, by pointer doubling."""
    steps_left = (following != np.arange(len(following))).astype(int)
    while steps_left[following].any():
        steps_left, following = steps_left + steps_left[following], following[following]
    return following, steps_left
