"""Fewer points that stand for all of an atom's calls."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints
from ..places import CallLocations
from .segments import ranges


def distinct_places(locations: CallLocations) -> CallLocations:
    """Each place once, sorted by atom, with its share of the atom's calls as its weight."""
    order = np.lexsort((locations.xy[:, 1], locations.xy[:, 0], locations.atom))
    xy, atom = locations.xy[order], locations.atom[order]
    is_new = np.append(True, (np.diff(atom) != 0) | np.diff(xy, axis=0).any(axis=1))
    weight = np.add.reduceat(locations.weight[order].astype(float), np.flatnonzero(is_new))
    atom = atom[is_new]
    return CallLocations(xy[is_new], atom, weight / np.bincount(atom, weight)[atom])


def most_per_atom(places: CallLocations, budget: int) -> int:
    """The highest cap on an atom's points, at least 1, that keeps the total within the budget."""
    counts = np.sort(np.bincount(places.atom))
    used_by_smaller = np.cumsum(counts) - counts
    caps = (budget - used_by_smaller) // np.arange(len(counts), 0, -1)
    return int(max(1, caps.max()))


def representatives(places: CallLocations, most: int, seed: int = 0) -> tuple[Ints, Floats]:
    """Which of the distinct places to keep, at most `most` an atom, and the share of each.

    They are drawn at equal steps of weight from a random start, along a curve that fills the
    map. So means and shares are unbiased, and every part of an atom has its due.
    """
    counts = np.bincount(places.atom)
    crowded = np.flatnonzero(counts > most)
    share = np.where(counts[places.atom] > most, 0.0, places.weight)
    if len(crowded):
        order = np.lexsort((_hilbert_index(places.xy), places.atom))
        start = np.random.default_rng(seed).random(len(crowded))
        steps = ranges(np.zeros_like(crowded), np.full(len(crowded), most))
        atom = np.repeat(crowded, most)
        # Each atom's weights add up to 1, so atom a spans a to a + 1 of the running total.
        marks = atom + (steps + np.repeat(start, most)) / most
        at = np.searchsorted(np.cumsum(places.weight[order]), marks)
        stops = np.cumsum(counts)[atom]
        np.add.at(share, order[at.clip(stops - counts[atom], stops - 1)], 1 / most)
    kept = np.flatnonzero(share)
    return kept, share[kept]


def _hilbert_index(xy: Floats, bits: int = 16) -> Ints:
    cell = max(np.ptp(xy, axis=0).max(), 1.0) / ((1 << bits) - 1)
    x, y = ((xy - xy.min(axis=0)) / cell).astype(np.int64).T
    index = np.zeros(len(xy), dtype=np.int64)
    for bit in reversed(range(bits)):
        right, up = (x >> bit) & 1, (y >> bit) & 1
        index = 4 * index + ((3 * right) ^ up)
        mirror = -(right & (1 - up))
        x, y = np.where(up, x, y ^ mirror), np.where(up, y, x ^ mirror)
    return index
