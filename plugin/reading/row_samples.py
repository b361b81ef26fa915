"""Runs of consecutive rows from all over a file, without reading the rest."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from statistics import mode

from .encoding import text_at

NumberedRow = tuple[int, list[str]]
NumberedRows = Iterator[NumberedRow]
Sample = tuple[list[NumberedRow], int]  # with the likely count of all rows, titles included

_RUNS = 20
_FIRST_ROWS = 80  # enough to pass any titles
_PROBE_BYTES = 1 << 15
_SMALL_FILE_BYTES = 1 << 19
_LINES_TRIED = 30
_ROWS_IN_STEP = 4


def sampled_numbers(last: int, count: int) -> set[int] | None:
    """Of the rows to read among so many; None for all."""
    if last <= 2 * count + _FIRST_ROWS:
        return None
    length = max(count // _RUNS, 1)
    room = last - _FIRST_ROWS - length
    starts = (_FIRST_ROWS + 1 + room * at // (_RUNS - 1) for at in range(_RUNS))
    return {*range(1, _FIRST_ROWS + 1), *(start + at for start in starts for at in range(length))}


def _sample_of_all(file_rows: Callable[[], NumberedRows], count: int) -> Sample:
    rows = list(file_rows())
    wanted = sampled_numbers(len(rows), count)
    return [row for row in rows if wanted is None or row[0] in wanted], len(rows)


def sample_of_text(
    file_rows: Callable[[], NumberedRows], path: Path, encoding: str, delimiter: str, count: int
) -> Sample:
    size = path.stat().st_size
    if size <= _SMALL_FILE_BYTES:
        return _sample_of_all(file_rows, count)
    rows = list(islice(file_rows(), _FIRST_ROWS + count // _RUNS))
    width = mode(len(cells) for _, cells in rows[len(rows) // 2 :])

    def run(start: int, length: int) -> tuple[list[list[str]], float]:
        """And the rows in a byte."""
        text = text_at(path, encoding, start, length)
        found, share = _whole_rows(text, delimiter, width, is_last=start + length >= size)
        return found, len(found) / max(share * length, 1)

    density = run(size // 2, _PROBE_BYTES)[1]
    if size * density <= 2 * count + _FIRST_ROWS:
        return _sample_of_all(file_rows, count)
    length = round(max(count / _RUNS, 2 * _ROWS_IN_STEP) / density)
    starts = [(size - length) * at // (_RUNS - 1) for at in range(1, _RUNS)]
    runs, densities = zip(*(run(start, length) for start in starts))
    density = sum(densities) / len(densities)
    for start, found in zip(starts, runs):
        rows += enumerate(found, max(round(start * density), rows[-1][0]) + 1)
    return rows, rows[-1][0]


def _whole_rows(
    text: str, delimiter: str, width: int, *, is_last: bool
) -> tuple[list[list[str]], float]:
    """And their share of the text, which may begin and end anywhere, even inside a quoted cell."""
    lines = io.StringIO(text, newline="").readlines()
    best: tuple[int, int] = (-1, 0)
    for first in range(1, min(_LINES_TRIED, len(lines))):
        rows = _parsed(lines[first : first + _LINES_TRIED], delimiter)[0][:_ROWS_IN_STEP]
        best = max(best, (sum(len(cells) == width for cells in rows), -first))
        if best[0] == _ROWS_IN_STEP:
            break
    lines = lines[-best[1] or len(lines) :]
    rows, ends = _parsed(lines, delimiter)
    if not is_last:
        rows, ends = rows[:-1], ends[:-1]
    return rows, sum(map(len, lines[: ends[-1]])) / len(text) if rows else 0


def _parsed(lines: list[str], delimiter: str) -> tuple[list[list[str]], list[int]]:
    """The rows, and the number of lines up to the end of each."""
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        found = [(cells, reader.line_num) for cells in reader]
    except csv.Error:
        found = []
    return [cells for cells, _ in found], [end for _, end in found]
