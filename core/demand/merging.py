"""Joins districts to their neighbours until each group has enough calls."""

from __future__ import annotations

import heapq
from collections.abc import Sequence

import numpy as np

from ..arrays import Floats
from ..progress import Progress
from .shapes import Shape, boxes_near, boxes_of

_GAP_METRES = 5.0  # borders that were drawn separately seldom meet exactly


def merge_groups(
    shapes: Sequence[Shape], calls: Floats, min_calls: float, progress: Progress
) -> list[list[int]]:
    """The group with the fewest calls joins a neighbour, again and again.

    It prefers one that is short of calls too, and then the nearest, which keeps groups compact
    and busy districts as they are. An island joins the nearest group across the water.
    """
    neighbours = _neighbours(shapes, progress)
    groups = {index: [index] for index in range(len(shapes))}
    calls = calls.astype(float)
    sizes = np.array([shape.area for shape in shapes])
    centres = np.array([shape.centroid.coords[0][:2] for shape in shapes])
    queue = [(count, index) for index, count in enumerate(calls.tolist())]
    heapq.heapify(queue)
    while len(groups) > 1:
        count, small = heapq.heappop(queue)
        if count >= min_calls:
            break
        if small not in groups or count != calls[small]:
            continue
        touching = sorted(neighbours[small])
        short = [index for index in touching if calls[index] < min_calls]
        options = short or touching or [index for index in groups if index != small]
        host = options[int(np.argmin(np.hypot(*(centres[options] - centres[small]).T)))]
        centres[host] = np.average(centres[[host, small]], axis=0, weights=sizes[[host, small]])
        sizes[host] += sizes[small]
        calls[host] += calls[small]
        groups[host] += groups.pop(small)
        for other in touching:
            neighbours[other].discard(small)
            if other != host:
                neighbours[other].add(host)
                neighbours[host].add(other)
        heapq.heappush(queue, (calls[host], host))
    return sorted(sorted(group) for group in groups.values())


def _neighbours(shapes: Sequence[Shape], progress: Progress) -> list[set[int]]:
    """Those that share a stretch of border, not just a corner."""
    boxes = boxes_of(shapes)
    neighbours: list[set[int]] = [set() for _ in shapes]
    for index, shape in enumerate(shapes):
        progress.update(index / len(shapes))
        grown = shape.simplify(1.0).buffer(_GAP_METRES, 1)
        for other in boxes_near(boxes, boxes[index], _GAP_METRES).tolist():
            if other > index and grown.intersection(shapes[other]).area > 4 * _GAP_METRES**2:
                neighbours[index].add(other)
                neighbours[other].add(index)
    return neighbours
