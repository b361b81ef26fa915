"""Finds the origins, destinations and times in a long or a wide table of trips."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from ...core.errors import InputError
from ...core.parsing.cells import category_key
from ...core.text import listing, tr
from .road_values import name_words
from .table import Table
from .travel_cells import LENGTH_WORDS, UNIT_WORDS, distances_error

_ORIGIN_WORDS = {"origin", "originid", "origem", "from", "source", "site", "station", "base"}
_TARGET_WORDS = {"destination", "destinationid", "destino", "to", "target", "atom", "district"}
_TIME_WORDS = {"time", "times", "traveltime", "duration", "tempo", "tempos", "duracao"}.union(
    *UNIT_WORDS.values()
)
_SAMPLE_ROWS = 2000

Cells = Iterator[tuple[int, str, str, str]]  # row number, origin, destination, time


def trip_cells(table: Table, sites: set[str], atoms: set[str]) -> tuple[Cells, str | None]:
    """The table's times, and their unit if its header or its title names one."""
    sample = [cells for _, cells in table.sampled_rows(_SAMPLE_ROWS)]
    words = [name_words(header) for header in _over_all_cells(table.headers, sample)]
    origin, target = (
        [bool(each & some) for each in words] for some in (_ORIGIN_WORDS, _TARGET_WORDS)
    )
    is_named = any(origin) and any(target) and origin.index(True) != target.index(True)
    wide = _wide_header(table, atoms) or _wide_header(table, sites)
    if wide and not (is_named and wide[0] != table.header_row):
        row, headers = wide[0], _over_all_cells(wide[1], sample)
        is_turned = wide != _wide_header(table, atoms)
        rows, columns = (atoms, sites) if is_turned else (sites, atoms)
        label = _label_column(table, headers, rows, columns)
        titles = [headers[label], *_titles(table, row, sites | atoms)]
        _check_no_distances(table, titles)
        return _wide_cells(table, row, headers, label, is_turned), _unit(titles)
    start, stop, time = _long_columns(table, words, sample, sites, atoms)
    header = _over_all_cells(table.headers, sample)[time]
    if not words[time] & _TIME_WORDS:
        _check_no_distances(table, _titles(table, table.header_row, set()))
    numbered = (row for row in table.numbered_rows() if len(row[1]) > max(start, stop, time))
    cells = ((at, row[start], row[stop], row[time]) for at, row in numbered)
    return cells, _unit([header]) or _unit(_titles(table, table.header_row, set()))


def _over_all_cells(headers: Sequence[str], sample: Sequence[Sequence[str]]) -> list[str]:
    """R's `write.table` gives the names of the rows no header."""
    is_short = sample and all(len(row) == len(headers) + 1 and row[-1].strip() for row in sample)
    return ["", *headers] if is_short else list(headers)


def _titles(table: Table, header_row: int, names: set[str]) -> list[str]:
    """The text above the header, the nearest first. A lone letter is a unit only in brackets."""
    above = takewhile(lambda row: row[0] < header_row, table.file_rows())
    texts = [cell for _, cells in above for cell in cells if category_key(cell) not in names]
    return [re.sub(r"(?<![(\[\w/])\w\b|/h\b", "", text) for text in reversed(texts)]


def _unit(texts: Sequence[str]) -> str | None:
    named = (u for text in texts for u, words in UNIT_WORDS.items() if words & name_words(text))
    return next(named, None)


def _check_no_distances(table: Table, titles: Sequence[str]) -> None:
    for title in titles:
        if name_words(title) & _TIME_WORDS:
            return
        if name_words(title) & LENGTH_WORDS - {"dist"}:  # which may be short for district
            raise distances_error(table.name, title)


def _long_columns(
    table: Table,
    words: Sequence[set[str]],
    sample: Sequence[Sequence[str]],
    sites: set[str],
    atoms: set[str],
) -> tuple[int, int, int]:
    """Those of origins, destinations and times: by their values first, and then their names."""
    columns = [[category_key(row[at]) for row in sample] for at in range(len(words))]
    left = list(range(len(words)))

    def take(names: set[str], usual: set[str]) -> int:
        def fitness(at: int) -> tuple[bool, ...]:
            is_named = bool(words[at] & usual) and not words[at] & _TIME_WORDS
            holds_names = not (names | atoms if is_named else names).isdisjoint(columns[at])
            is_unsuited = words[at] & _TIME_WORDS or _counts_rows(columns[at])
            return holds_names and is_named, holds_names and not is_unsuited, holds_names, is_named

        best = max(left, key=fitness, default=0)
        left[:] = [at for at in left if at != best]
        return best

    origin, target = take(sites, _ORIGIN_WORDS), take(atoms, _TARGET_WORDS)
    named = [at for at in left if words[at] & _TIME_WORDS and not words[at] & LENGTH_WORDS]
    totals = [at for at in left if words[at] == {"total", "cost"}]
    time = named or totals or [at for at in left if any(columns[at])]
    if len(time) > 1:
        time = [at for at in time if at > min(origin, target) or not _counts_rows(columns[at])]
    if len(time) != 1 or words[time[0]] & LENGTH_WORDS:
        raise InputError(
            tr(
                "The travel times in “{name}” were not found among its columns ({columns}). Give "
                "it the columns origin, destination and minutes, or a row for each site and a "
                "column for each district.",
                name=table.name,
                columns=listing(table.headers, 8),
            )
        )
    return origin, target, time[0]


def _counts_rows(cells: Sequence[str]) -> bool:
    return all(map(str.isdigit, cells)) and len(set(cells)) == len(cells)


def _wide_header(table: Table, names: set[str]) -> tuple[int, list[str]] | None:
    """The first row, not below the table's own header, that holds most of these names."""
    for at, cells in takewhile(lambda row: row[0] <= table.header_row, table.file_rows()):
        if len(names & {*map(category_key, cells)}) > len(names) / 2:
            return at, cells
    return None


def _label_column(table: Table, headers: list[str], rows: set[str], columns: set[str]) -> int:
    """The one that names the rows. A row number, as exports add it, comes before the names."""
    found: dict[int, set[str]] = {
        at: set() for at, header in enumerate(headers) if category_key(header) not in columns
    }
    for _, cells in table.file_rows():
        for at, names in found.items():
            names.update(map(category_key, cells[at : at + 1]))
    return max(found, key=lambda at: (len(found[at] & rows), at), default=0)


def _wide_cells(
    table: Table, header_row: int, headers: list[str], label: int, is_turned: bool
) -> Cells:
    for at, row in table.file_rows():
        if at > header_row and label < len(row):
            name = row[label]
            for header, cell in zip(headers, row):
                yield (at, header, name, cell) if is_turned else (at, name, header, cell)
