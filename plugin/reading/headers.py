"""Finds a table's header below its titles."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import islice
from statistics import median

from ...core.text import folded
from .row_samples import NumberedRow

TOP_ROWS = 60
_NUMBER_OR_DATE = re.compile(r"[-+−]?\d[\d\s.,:/T+-]*(Z|UTC|[AP]M)?$", re.IGNORECASE)


def top_rows(rows: Iterable[NumberedRow]) -> list[NumberedRow]:
    return list(islice((row for row in rows if filled(row[1])), TOP_ROWS))


def find_header(top: Sequence[NumberedRow]) -> tuple[int, tuple[str, ...]]:
    """Its row's number, and its names."""
    number, cells = top[header_index([cells for _, cells in top])]
    return number, _unique_headers(cells)


def filled(cells: Sequence[str]) -> int:
    return sum(1 for cell in cells if cell.strip())


def words(cells: Sequence[str]) -> list[str]:
    return [text for text in map(str.strip, cells) if text and not _NUMBER_OR_DATE.match(text)]


def header_index(rows: Sequence[Sequence[str]]) -> int:
    """The header is the wordiest of the wide rows that come before the data."""
    usual = median(filled(cells) for cells in rows[len(rows) // 2 :])
    wide = [index for index, cells in enumerate(rows) if filled(cells) > usual / 2]
    is_wordy = [len(words(rows[index])) == filled(rows[index]) for index in wide]
    for at in range(len(wide) - 1):
        if is_wordy[at] and not is_wordy[at + 1] and filled(rows[wide[at]]) >= 0.75 * usual:
            wide = wide[: at + 1]
            break
    return max(wide, key=lambda index: len(set(words(rows[index]))))


def _unique_headers(cells: Sequence[str]) -> tuple[str, ...]:
    headers: dict[str, str] = {}
    for position, cell in enumerate(cells, 1):
        name = " ".join(cell.replace("\ufeff", "").split()) or f"field_{position}"
        while folded(name) in headers:
            name = f"{name}_{position}"
        headers[folded(name)] = name
    return tuple(headers.values())
