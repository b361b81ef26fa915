"""Which units go together to the calls that take several."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from .arrays import Floats, Ints, row_kinds, sums_by

NO_UNIT = -1


@dataclass(frozen=True, eq=False)
class Crews:
    """A row for each cell and set of units. A unit that goes alone is a set too."""

    cell: Ints  # call type × atoms + atom
    units: Ints  # rows × the most units that go together, padded with NO_UNIT
    share: Floats  # of the cell's calls

    def members(self) -> list[list[int]]:
        return [[unit for unit in row if unit != NO_UNIT] for row in self.units.tolist()]


# Few callers need the crews, and they are many, so results hold a way to make them.
CrewSource = Callable[[], Crews]


def summed(parts: Iterable[Crews]) -> Crews:
    """With one row for each cell and set of units, whose units are in the fleet's order."""
    parts = list(parts)
    most = max(part.units.shape[1] for part in parts)
    units = np.vstack(
        [
            np.pad(p.units, ((0, 0), (0, most - p.units.shape[1])), constant_values=NO_UNIT)
            for p in parts
        ]
    )
    shares = np.concatenate([part.share for part in parts])
    rows = np.column_stack([np.concatenate([part.cell for part in parts]), np.sort(units)])
    rows, shares = rows[shares > 0], shares[shares > 0]
    firsts, which = row_kinds(rows)
    return Crews(rows[firsts, 0], rows[firsts, 1:], sums_by(which, shares))


def weighed(
    source: CrewSource, weights: Floats, cells: Ints | None = None, units: Ints | None = None
) -> Crews:
    """`weights` are call types × atoms. `cells` and `units` give each a new number."""
    crews = source()
    return Crews(
        crews.cell if cells is None else cells.ravel()[crews.cell],
        crews.units if units is None else np.append(units, NO_UNIT)[crews.units],
        crews.share * weights.ravel()[crews.cell],
    )


def joined(sources: Iterable[CrewSource]) -> Crews:
    return summed(source() for source in sources)


def going_alone(shares: Floats) -> Crews:
    """Given call types × atoms × units."""
    by_cell = shares.reshape(-1, shares.shape[2])
    cell, unit = np.nonzero(by_cell)
    return Crews(cell, unit[:, None], by_cell[cell, unit])
