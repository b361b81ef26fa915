"""From the sets of groups that calls take to the sets of named units."""

from __future__ import annotations

from collections import Counter
from itertools import combinations, product

import numpy as np

from ...arrays import Floats, Ints, ratio, sums_by
from ...crews import NO_UNIT, Crews
from .moves import matches


def named_crews(
    cell: Ints, crew: Ints, chances: Floats, members: Ints, group_of_unit: Ints
) -> Crews:
    """As in a `Solution`. `members` has each crew's groups, padded with a group of no units."""
    units_in = [np.flatnonzero(group_of_unit == at).tolist() for at in range(members.max() + 1)]
    owners, units = [], []
    for at in np.unique(crew).tolist():
        counts = Counter(group for group in members[at].tolist() if units_in[group])
        for choice in product(*(combinations(units_in[g], n) for g, n in counts.items())):
            named = [unit for same_group in choice for unit in same_group]
            owners.append(at)
            units.append(named + [NO_UNIT] * (members.shape[1] - len(named)))
    owner = np.array(owners, dtype=int)
    entry, row = matches(crew, owner)
    shares = ratio(chances, sums_by(cell, chances)[cell], 0.0) / np.bincount(owner)[crew]
    table = np.array(units, dtype=int).reshape(-1, members.shape[1])
    return Crews(cell[entry], table[row], shares[entry])
