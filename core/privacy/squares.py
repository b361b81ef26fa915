"""Gathers each atom's calls in the squares of a fixed grid, so that none stands alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..places import CallLocations
from . import FEWEST

# One address, however its fixes scatter over the corner of four of these, is fewer than FEWEST.
_PLACE_METRES = 50
_SIDES_METRES = 200 * 2 ** np.arange(8)
_SPAN = 2**21  # more squares than go round the Earth


@dataclass(frozen=True, eq=False)
class Squares:
    """Groups of calls. The first are squares within an atom, the smallest first, each with at least
    FEWEST places that no smaller square has. Then comes the rest of each atom.
    """

    keys: tuple[Ints, ...]  # for each length of side, ascending
    atoms: int

    @classmethod
    def around(cls, calls: CallLocations, atoms: int) -> Squares:
        left, keys = _one_of_each_place(calls), []
        for side in _SIDES_METRES:
            found, square, places = np.unique(
                _keys(calls.xy[left], calls.atom[left], side),
                return_inverse=True,
                return_counts=True,
            )
            keys.append(found[places >= FEWEST])
            left = left[places[square] < FEWEST]
        return cls(tuple(keys), atoms)

    @property
    def count(self) -> int:
        """Of the groups that are squares."""
        return sum(map(len, self.keys))

    @property
    def atom(self) -> Ints:
        return np.append(np.concatenate(self.keys) // _SPAN**2, np.arange(self.atoms))

    @property
    def side(self) -> Floats:
        """By group; infinite for the rest of an atom."""
        sides = np.repeat(_SIDES_METRES, [len(keys) for keys in self.keys])
        return np.append(sides, np.full(self.atoms, np.inf))

    @property
    def corner(self) -> Floats:
        """By square: its south-western one."""
        keys = np.concatenate(self.keys)
        steps = np.column_stack([keys // _SPAN, keys]) % _SPAN - _SPAN // 2
        return steps * self.side[: self.count, None]

    def group_at(self, xy: Floats, atom: Ints) -> Ints:
        group, first = self.count + atom.astype(np.int64), 0
        for side, keys in zip(_SIDES_METRES, self.keys):
            if len(keys):
                left = np.flatnonzero(group >= self.count)
                own = _keys(xy[left], atom[left], side)
                at = np.minimum(np.searchsorted(keys, own), len(keys) - 1)
                is_inside = keys[at] == own
                group[left[is_inside]] = first + at[is_inside]
                first += len(keys)
        return group


def places_by_atom(calls: CallLocations, atoms: int) -> Ints:
    """How many different places each atom's calls come from."""
    return np.bincount(calls.atom[_one_of_each_place(calls)], minlength=atoms)


def _one_of_each_place(calls: CallLocations) -> Ints:
    return np.unique(_keys(calls.xy, calls.atom, _PLACE_METRES), return_index=True)[1]


def _keys(xy: Floats, atom: Ints, side: float) -> Ints:
    column, row = np.floor(xy.astype(float) / side).astype(np.int64).T + _SPAN // 2
    return (atom.astype(np.int64) * _SPAN + column) * _SPAN + row
