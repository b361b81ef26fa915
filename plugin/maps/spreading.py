"""Where symbols are drawn so that none hides another. Distances are mm on the page, y downwards."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, Optional

import numpy as np
from scipy.spatial import cKDTree

from ...core.arrays import Floats

Spot = Optional[tuple[float, float]]  # None for a symbol that is not on the map
_MOST_ROUNDS = 300
_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))


class Room(NamedTuple):
    """What one symbol needs."""

    width: float
    height: float
    per_row: int | None = None  # None: as square a block as can be


@lru_cache(maxsize=16)  # asked for at every move of the mouse
def offsets_mm(spots: tuple[Spot, ...], room: Room) -> tuple[tuple[float, float], ...]:
    """Those on one spot form a block, and blocks that would overlap give way to each other."""
    offsets = _in_blocks(spots, room)
    placed = [at for at, spot in enumerate(spots) if spot is not None]
    if placed:
        size = np.array([room.width, room.height])
        xy = np.array([spots[at] for at in placed])
        homes, block = np.unique(xy, axis=0, return_inverse=True)
        block = block.ravel()
        offsets[placed] += size * _pushes(homes / size, block, offsets[placed] / size)[block]
    return tuple((right, down) for right, down in offsets.round(2).tolist())


def _in_blocks(spots: Sequence[Spot], room: Room) -> Floats:
    together, seen = Counter(spots), Counter[Spot]()
    offsets = []
    for spot in spots:
        count = together[spot]
        per_row = max(room.per_row or 0, math.ceil(math.sqrt(count)))
        row, column = divmod(seen[spot], per_row)
        seen[spot] += 1
        in_row, last_row = min(per_row, count - row * per_row), (count - 1) // per_row
        offsets.append(
            ((column - (in_row - 1) / 2) * room.width, (row - last_row / 2) * room.height)
        )
    return np.array(offsets).reshape(-1, 2)


def _pushes(homes: Floats, block: np.ndarray, within: Floats) -> Floats:
    """For each block, where every symbol is a circle of diameter 1."""
    turns = _GOLDEN_ANGLE * np.arange(len(homes))
    # Blocks in one line could otherwise only give way along it.
    nudges = 0.05 * np.column_stack([np.cos(turns), np.sin(turns)])
    middles = homes.copy()
    for _ in range(_MOST_ROUNDS):
        drawn = middles[block] + within
        pairs = cKDTree(drawn).query_pairs(0.99, output_type="ndarray")
        one, other = pairs[block[pairs[:, 0]] != block[pairs[:, 1]]].T
        if not len(one):
            break
        depth = 1.02 - np.hypot(*(drawn[one] - drawn[other]).T)
        away = (middles + nudges)[block[one]] - (middles + nudges)[block[other]]
        step = away * (0.3 * depth / np.maximum(np.hypot(*away.T), 1e-9))[:, None]
        np.add.at(middles, block[one], step)
        np.add.at(middles, block[other], -step)
    return middles - homes
