"""Cuts a text file into rows and cells."""

from __future__ import annotations

import csv
import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from statistics import median

from ...core.errors import InputError
from ...core.text import tr
from .encoding import open_text
from .headers import TOP_ROWS, filled, header_index, words
from .row_samples import NumberedRows

_DELIMITERS = "\t;|,"


def unreadable(path: Path, reason: str) -> InputError:
    return InputError(
        tr(
            "“{name}” cannot be read as a table ({reason}). Save it again as CSV or xlsx.",
            name=path.name,
            reason=reason,
        )
    )


def find_delimiter(path: Path, encoding: str) -> str:
    """The one that cuts the header into the most names."""
    with open_text(path, encoding) as file:
        lines = list(islice((line[:20_000] for line in file if line.strip()), TOP_ROWS))
    stated = re.match(r'"?sep=(.)"?\s*$', lines[0]) if lines else None
    if stated:
        return stated[1]

    def names(delimiter: str) -> int:
        try:
            rows = [cells for cells in csv.reader(lines, delimiter=delimiter) if filled(cells)]
        except csv.Error:
            return 0
        if not rows or median(map(len, rows[len(rows) // 2 :])) < 2:
            return 0
        header = rows[header_index(rows)]
        return 1 + sum(1 for word in words(header) if not re.search(r"[\t;|]", word))

    return max(_DELIMITERS, key=names)


def text_rows(path: Path, encoding: str, delimiter: str) -> NumberedRows:
    with open_text(path, encoding) as file:
        reader = csv.reader(file, delimiter=delimiter, skipinitialspace=True)
        line = width = 0
        try:
            for number, cells in enumerate(reader, 1):
                extra_lines = reader.line_num - line - 1
                if extra_lines and _swallows_rows(cells, delimiter, extra_lines, width):
                    raise _open_quote(path, line + 1)
                line, width = reader.line_num, len(cells) or width
                yield number, cells
        except csv.Error as error:
            if "limit" in str(error):
                raise _open_quote(path, line + 1) from error
            raise unreadable(path, str(error)) from error


def _swallows_rows(cells: Sequence[str], delimiter: str, extra_lines: int, width: int) -> bool:
    inside = sum(cell.count(delimiter) for cell in cells if "\n" in cell or "\r" in cell)
    return width > 2 and inside >= max(extra_lines - 1, 1) * (width - 1)


def _open_quote(path: Path, line: int) -> InputError:
    return InputError(
        tr(
            "Line {line} of “{name}” opens a quotation mark and does not close it, which hides "
            "the rows below. Remove the mark.",
            line=line,
            name=path.name,
        )
    )
