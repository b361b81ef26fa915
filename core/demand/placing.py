"""Finds the district of each row of a log, from its coordinates or from a district's name."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..parsing.cells import Categories, category_key
from .areas import Area
from .shapes import locate, spread_points
from .spreading import points_due

_BORDER_METRES = 1.0
_FEWEST_POINTS_FOR_NAMED_CALLS = 30


class Placed(IntEnum):
    """How a row was placed, the best first, or why it was not. The names are public."""

    INSIDE = 0
    JUST_OUTSIDE = 1
    SWAPPED = 2
    BY_NAME = 3
    FAR_OFF = 4
    UNKNOWN_DISTRICT = 5
    ZERO_COORDINATES = 6
    NO_POSITION = 7
    EXTRA_CELLS = 8


@dataclass(frozen=True, eq=False)
class Positions:
    """By row, in the study's CRS. Infinite where too far off to be projected; NaN where absent."""

    xy: Floats
    swapped_xy: Floats  # as they would be with the two coordinates exchanged
    is_zero: Bools


@dataclass(frozen=True, eq=False)
class Placement:
    how: Ints  # a Placed for each row
    district: Ints  # −1 if not placed
    xy: Floats  # for rows placed by name, a point that stands in for the unknown one


def place_rows(
    districts: Sequence[Area], positions: Positions, names: Categories | None, reach_metres: float
) -> Placement:
    shapes = [district.shape for district in districts]
    xy = np.where(positions.is_zero[:, None], np.nan, positions.xy)
    reach_metres = max(reach_metres, _BORDER_METRES)
    district, metres = locate(shapes, xy, reach_metres)
    how = np.select(
        [metres <= _BORDER_METRES, district >= 0, positions.is_zero, np.isnan(xy).any(1)],
        [Placed.INSIDE, Placed.JUST_OUTSIDE, Placed.ZERO_COORDINATES, Placed.NO_POSITION],
        Placed.FAR_OFF,
    ).astype(np.int8)
    far = np.flatnonzero(how == Placed.FAR_OFF)
    district[far] = locate(shapes, positions.swapped_xy[far], reach_metres)[0]
    swapped = far[district[far] >= 0]
    how[swapped], xy[swapped] = Placed.SWAPPED, positions.swapped_xy[swapped]
    placement = Placement(how, district, xy)
    if names is not None:
        _place_by_name(placement, districts, names)
    return placement


def _place_by_name(placement: Placement, districts: Sequence[Area], names: Categories) -> None:
    """Such rows are spread evenly over their district, or all the districts of that name."""
    namesakes: dict[str, list[int]] = {}
    for index, district in enumerate(districts):
        namesakes.setdefault(district_key(district.name), []).append(index)
    rows = np.flatnonzero((placement.district < 0) & (names.codes >= 0))
    rows = rows[np.argsort(names.codes[rows], kind="stable")]
    placement.how[rows] = np.minimum(placement.how[rows], Placed.UNKNOWN_DISTRICT)
    codes, starts = np.unique(names.codes[rows], return_index=True)
    known = [
        (matches, named)
        for code, named in zip(codes, np.split(rows, starts[1:]))
        if (matches := namesakes.get(district_key(names.names[code])))
    ]
    calls = np.zeros(len(districts))
    for matches, named in known:
        calls[matches] += len(named) / len(matches)
    due, generator = points_due(districts, calls), np.random.default_rng(0)
    for matches, named in known:
        # A point that no row takes would leave a hole in the pattern.
        count = min(int(due[matches].mean()), len(named) // len(matches))
        count = max(count, _FEWEST_POINTS_FOR_NAMED_CALLS)
        points = [spread_points(districts[at].shape, count) for at in matches]
        owners = np.repeat(matches, [len(xy) for xy in points])
        turn = np.resize(generator.permutation(len(owners)), len(named))
        placement.xy[named], placement.district[named] = np.vstack(points)[turn], owners[turn]
        placement.how[named] = Placed.BY_NAME


def district_key(name: str) -> str:
    """Spreadsheets drop the leading zeros of codes."""
    key = category_key(name)
    return key.lstrip("0") or "0" if key.isdigit() else key
