"""Points that take the place of calls whose positions are unknown."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Bools, Floats, Ints, ratio, sums_by
from ..places import CallLocations
from ..roads.representatives import distinct_places, most_per_atom, representatives
from .areas import Area
from .shapes import spread_points

_POINTS = 4_000  # in a region: several for each of the cells in which dispatch is decided
_FEWEST = 16  # in an area


def points_due(areas: Sequence[Area], calls: Floats) -> Ints:
    """By area. The square root gives the least squared distance from a call to its point."""
    need = np.sqrt(calls * np.array([area.shape.area for area in areas]))
    return np.maximum(np.round(_POINTS * ratio(need, need.sum(), 0.0)), _FEWEST).astype(int)


def stand_ins(areas: Sequence[Area], which: Ints, calls: Floats) -> CallLocations:
    """Points spread over some of the areas, which share each one's calls. `calls` are of all."""
    due = points_due(areas, calls)
    points = [spread_points(areas[index].shape, due[index]) for index in which]
    counts = np.array([len(xy) for xy in points], dtype=int)
    return CallLocations(
        np.vstack([np.empty((0, 2)), *points]),
        np.repeat(which, counts),
        np.repeat(np.where(calls > 0, calls, 1.0)[which] / counts, counts),
    )


def in_every_atom(
    locations: CallLocations, atoms: Sequence[Area], calls: Floats | None = None
) -> CallLocations:
    """With stand-ins for the atoms that have no places, since they too need travel times."""
    empty = np.setdiff1d(np.arange(len(atoms)), locations.atom)
    added = stand_ins(atoms, empty, np.zeros(len(atoms)) if calls is None else calls)
    return _joined(locations, added)


def fitted_to(locations: CallLocations, atoms: Sequence[Area]) -> CallLocations:
    """The districts' stand-ins, for atoms that cut across them. Small ones get their own."""
    caught = np.bincount(locations.atom, minlength=len(atoms))
    kept = _only(locations, caught[locations.atom] >= _FEWEST)
    places = distinct_places(in_every_atom(kept, atoms))
    kept_at, share = representatives(places, max(most_per_atom(places, _POINTS), _FEWEST))
    return CallLocations(places.xy[kept_at], places.atom[kept_at], share)


def refined(
    old: CallLocations, atoms: Sequence[Area], calls: Floats, *, are_even: bool
) -> CallLocations | None:
    """With more points in the atoms that have under half their due; None if none has.

    Unless calls `are_even` in each atom, unequal points pass their weights to the nearest new ones.
    """
    coarse = np.flatnonzero(2 * np.bincount(old.atom) < points_due(atoms, calls))
    coarse = coarse[calls[coarse] > 0]
    if not len(coarse):
        return None
    new, parts = stand_ins(atoms, coarse, calls), [_only(old, ~np.isin(old.atom, coarse))]
    for atom in coarse:
        few, many = _only(old, old.atom == atom), _only(new, new.atom == atom)
        if not (are_even or np.allclose(few.weight, few.weight[0])):
            many = _joined(few, many)
            nearest = cKDTree(few.xy).query(many.xy)[1]
            heirs = sums_by(nearest, np.ones(len(nearest)))
            many = CallLocations(many.xy, many.atom, few.weight[nearest] / heirs[nearest])
        parts.append(many)
    return _joined(*parts)


def _only(locations: CallLocations, kept: Bools) -> CallLocations:
    return CallLocations(locations.xy[kept], locations.atom[kept], locations.weight[kept])


def _joined(*parts: CallLocations) -> CallLocations:
    return CallLocations(
        np.vstack([part.xy for part in parts]),
        np.concatenate([part.atom for part in parts]),
        np.concatenate([part.weight for part in parts]),
    )
