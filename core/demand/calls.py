"""Groups the rows of a log, one for each unit sent, into calls."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from ..parsing.cells import Categories, category_key, cell_text, distinct
from ..text import tr
from .log import MINUTES_PER_DAY, STAGES, Dispatches

_SAME_CALL_MINUTES = 12 * 60
_SAME_NIGHT_MINUTES = 60
_LONGEST_CALL_MINUTES = 120  # between the times of its rows, where each has that of its unit
_FEWEST_IDS, _MOST_PLACEHOLDERS = 20, 5
_LIKE_A_PLACEHOLDER = re.compile(rb"\D+|-\d|9{4,}")
_ROUNDED_ID = re.compile(r"\d[.,]\d{1,5}e\+\d+$")


@dataclass(frozen=True, eq=False)
class Grouping:
    call: Ints  # by row, numbered from 0
    minute: Floats  # by call: the earliest time of its rows
    placeholders: tuple[tuple[str, int], ...] = ()  # ids that stand for “none”, and their rows

    def strays(self, received: Floats) -> int:
        """The rows that come too long after the first of their call to be of it."""
        return int(np.count_nonzero(received - self.minute[self.call] > _LONGEST_CALL_MINUTES))


def group_rows(received: Floats, ids: np.ndarray | None, field: str = "") -> Grouping:
    """Rows with one id are one call, unless they lie so far apart that the id was used again."""
    if ids is None:
        return Grouping(np.arange(len(received)), received)
    codes = _id_codes(ids, field)
    placeholders = []
    for code in _placeholders(ids, codes, received):
        rows = np.flatnonzero(codes == code)
        placeholders.append((cell_text(ids[rows[0]]), len(rows)))
        codes[rows] = -1
    order = np.lexsort((received, codes))
    codes, times = codes[order], received[order]
    is_new = np.ones(len(order), dtype=bool)
    is_new[1:] = (np.diff(codes) != 0) | (codes[1:] < 0)
    is_new[1:] |= _is_used_again(times, ~is_new[1:])
    call = np.empty(len(order), dtype=np.int64)
    call[order] = np.cumsum(is_new) - 1
    return Grouping(call, times[is_new], tuple(placeholders))


def _placeholders(cells: np.ndarray, codes: Ints, received: Floats) -> list[int]:
    """The few ids, such as 999999 or “none yet”, that come again and again where others do not."""
    rows = np.flatnonzero((codes >= 0) & ~np.isnan(received))
    codes, hours = codes[rows].astype(np.int64), (received[rows] // 60).astype(np.int64)
    ids, hours_seen = np.unique(np.unique(codes << 32 | hours) >> 32, return_counts=True)
    if len(ids) < _FEWEST_IDS:
        return []
    most_first = np.argsort(-hours_seen)
    usual = hours_seen[most_first[_MOST_PLACEHOLDERS]]
    found = []
    for at in most_first[:_MOST_PLACEHOLDERS]:
        its = np.flatnonzero(codes == ids[at])
        # The units of one great incident may be sent over many hours.
        recurs = hours_seen[at] >= 3 * usual and np.ptp(hours[its]) * 60 > _SAME_CALL_MINUTES
        looks_it = _LIKE_A_PLACEHOLDER.fullmatch(cells[rows[its[0]]])
        if recurs or (looks_it and hours_seen[at] > usual):
            found.append(int(ids[at]))
    return found


def _is_used_again(times: Floats, is_same_id: Bools) -> Bools:
    """For each row after the first, sorted by id and time."""
    apart = np.diff(times)
    again = is_same_id & (apart > _SAME_CALL_MINUTES)
    if again.sum() > np.count_nonzero(~is_same_id):  # the ids start again, as a rule
        again |= (apart > _SAME_NIGHT_MINUTES) & (np.diff(times // MINUTES_PER_DAY) > 0)
    return again


def _id_codes(ids: np.ndarray, field: str) -> Ints:
    cells, codes = distinct(ids)
    seen = {b"": -1}
    merged = []
    for cell in cells:
        if not cell.isdigit():
            key = category_key(cell_text(cell))
            if _ROUNDED_ID.match(key):
                raise InputError(
                    tr(
                        "A spreadsheet has rounded the ids in “{field}”, as in “{example}”, so "
                        "calls cannot be told apart. Use the file as it was first exported.",
                        field=field,
                        example=cell_text(cell),
                    )
                )
            cell = key.encode()
        merged.append(seen.setdefault(cell if cell.strip(b"0-./ ") else b"", len(seen)))
    return np.array(merged)[codes]


def best_rows(call: Ints, rows: Ints, rank: np.ndarray) -> Ints:
    """Of these rows, the one of each call that ranks lowest; in order of call."""
    rows = rows[np.lexsort((rank[rows], call[rows]))]
    return rows[np.diff(call[rows], prepend=-1) != 0]


def list_dispatches(
    call: Ints, stamps: Floats, units: Categories | None, unit_types: Categories | None
) -> Dispatches | None:
    """`call` is −1 for the rows to leave out. A row that only repeats another is left out too."""
    if units is None and unit_types is None and stamps.shape[1] == 0:
        return None
    rows = np.flatnonzero(call >= 0)
    stamps = stamps[rows] if stamps.shape[1] else np.full((len(rows), len(STAGES)), np.nan)
    unit, unit_ids = used_categories(units, rows)
    unit_type, unit_type_ids = used_categories(unit_types, rows)
    call, dispatched = call[rows], np.nan_to_num(stamps[:, 0], nan=1e12)
    order = np.lexsort((unit, dispatched, call))
    is_repeat: Bools = np.zeros(len(rows), dtype=bool)
    is_repeat[1:] = unit[order][1:] >= 0
    for values in (call, unit, dispatched):
        is_repeat[1:] &= np.diff(values[order]) == 0
    order = order[~is_repeat]
    return Dispatches(
        call[order].astype(np.int32),
        unit[order],
        unit_type[order],
        stamps[order],
        unit_ids,
        unit_type_ids,
    )


def used_categories(categories: Categories | None, rows: Ints) -> tuple[Ints, tuple[str, ...]]:
    """The codes of these rows, renumbered so that no name is kept that they do not use."""
    if categories is None:
        return np.full(len(rows), -1, dtype=np.int32), ()
    codes = categories.codes[rows]
    used = np.unique(codes[codes >= 0])
    renumbered = np.where(codes >= 0, np.searchsorted(used, codes), -1).astype(np.int32)
    return renumbered, tuple(categories.names[code] for code in used)
