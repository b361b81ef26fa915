"""Reads CSV files and workbooks as text, however they were saved."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from .encoding import detect_encoding
from .file_kinds import WORKBOOK_KINDS, file_kind, refusal
from .headers import find_header, top_rows
from .row_samples import NumberedRow, NumberedRows, Sample, sample_of_text
from .text_table import find_delimiter, text_rows, unreadable
from .workbooks.choice import choose_sheets
from .workbooks.opening import open_workbook

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv")
SPREADSHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_ROWS_FOR_AN_ESTIMATE = 2000


@dataclass(frozen=True)
class Table:
    """The rows are read from the file each time they are asked for, so any size will do."""

    path: Path
    headers: tuple[str, ...]  # trimmed and unique; "field_3" where the file gives none
    header_row: int  # counted from 1, as a spreadsheet shows it
    file_rows: Callable[[], NumberedRows]  # title and empty rows too
    file_sample: Callable[[int], Sample]  # of about so many of those
    encoding_notes: tuple[str, ...] = ()
    sheet_notes: tuple[str, ...] = ()

    @property
    def notes(self) -> tuple[str, ...]:
        """Warnings of a guessed code page, and of further sheets."""
        return self.encoding_notes + self.sheet_notes

    @property
    def name(self) -> str:
        return self.path.name

    def numbered_rows(self) -> NumberedRows:
        """Rows below the header that hold something: untrimmed, at least as long as `headers`."""
        return self._below_header(self.file_rows())

    def sampled_rows(self, count: int) -> list[NumberedRow]:
        """About `count` of `numbered_rows`, in runs from the first row to the last.

        All of them if there are not many more. Past the first run the numbers are estimates.
        """
        return list(self._below_header(self.file_sample(count)[0]))

    def estimated_rows(self) -> int:
        """Exact for a small file, and otherwise within a few percent."""
        rows, last = self.file_sample(_ROWS_FOR_AN_ESTIMATE)
        filled = sum(1 for _ in self._below_header(rows))
        below = sum(1 for number, _ in rows if number > self.header_row)
        return round((last - self.header_row) * filled / max(below, 1))

    def _below_header(self, rows: Iterable[NumberedRow]) -> NumberedRows:
        width = len(self.headers)
        for number, cells in rows:
            if number > self.header_row and any(map(str.strip, cells)):
                yield number, cells if len(cells) >= width else cells + [""] * (width - len(cells))

    def rows(self) -> list[list[str]]:
        """Trimmed, and exactly as long as `headers`."""
        width = len(self.headers)
        return [[cell.strip() for cell in cells[:width]] for _, cells in self.numbered_rows()]


def read_table_file(
    path: str | Path,
    sheet: str | None = None,
    *,
    encoding: str | None = None,
    layer_encoding: str = "",
    is_log: bool = False,
) -> Table:
    """`sheet` is by default the first that holds a table. A log may go on in further sheets."""
    path = Path(path)
    try:
        kind = file_kind(path)
        if kind not in ("text", *WORKBOOK_KINDS):
            raise refusal(path, kind)
        notes: tuple[str, ...] = ()
        if kind in ("text", "html"):
            reading = detect_encoding(path, encoding, layer_encoding)
            encoding, notes = reading.encoding, reading.notes(path.name)
        if kind == "text":
            return _text_table(path, encoding or "", notes)
        book = choose_sheets(path, open_workbook(path, kind, encoding or ""), sheet, is_log)
    except (OSError, UnicodeError) as error:
        raise unreadable(path, str(error)) from error
    return Table(path, book.headers, book.header_row, book.rows, book.sample, notes, book.notes)


def sheet_names(path: Path) -> list[str]:
    """Empty for a text file."""
    kind = file_kind(path)
    is_workbook = kind in WORKBOOK_KINDS and kind != "html"
    return [sheet.name for sheet in open_workbook(path, kind, "")] if is_workbook else []


def _text_table(path: Path, encoding: str, notes: tuple[str, ...]) -> Table:
    delimiter = find_delimiter(path, encoding)
    file_rows = partial(text_rows, path, encoding, delimiter)
    top = top_rows(file_rows())
    if not top:
        raise refusal(path, "empty")
    header_row, headers = find_header(top)
    sample = partial(sample_of_text, file_rows, path, encoding, delimiter)
    return Table(path, headers, header_row, file_rows, sample, notes)
