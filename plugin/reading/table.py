"""Reads CSV files and spreadsheets as text, however they were saved."""

from __future__ import annotations

import csv
import re
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path
from statistics import median

from osgeo import gdal, ogr

from ...core.errors import InputError
from ...core.parsing.names import spelled
from ...core.text import folded, listing, tr
from ..compat import gdal_options
from .encoding import detect_encoding, open_text
from .row_samples import NumberedRow, NumberedRows, sample_of_rows, sample_of_text

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".psv")
SPREADSHEET_SUFFIXES = (".xlsx", ".xlsm", ".ods")
_DELIMITERS = "\t;|,"
_SAMPLE_ROWS = 60
_ROWS_FOR_AN_ESTIMATE = 2000
_NUMBER_OR_DATE = re.compile(r"[-+−]?\d[\d\s.,:/T+-]*(Z|UTC|[AP]M)?$", re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    """The rows are read from the file each time they are asked for, so any size will do."""

    path: Path
    headers: tuple[str, ...]  # trimmed and unique; "field_3" where the file gives none
    header_row: int  # counted from 1, as a spreadsheet shows it
    file_rows: Callable[[], NumberedRows]  # title and empty rows too
    # Runs of about so many rows in all, and the likely number of the file's last row.
    file_sample: Callable[[int], tuple[list[NumberedRow], int]]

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
    path: str | Path, sheet: str | None = None, *, encoding: str | None = None
) -> Table:
    """`sheet` is by default the first that holds a table, so a cover sheet is passed over."""
    path = Path(path)
    try:
        if path.suffix.lower() in SPREADSHEET_SUFFIXES:
            file_rows = partial(_sheet_rows, path, sheet)
            file_sample = partial(sample_of_rows, file_rows)
        else:
            encoding = detect_encoding(path, encoding)
            delimiter = _delimiter(path, encoding)
            file_rows = partial(_text_rows, path, encoding, delimiter)
            file_sample = partial(sample_of_text, file_rows, path, encoding, delimiter)
        sample = list(islice((row for row in file_rows() if _filled(row[1])), _SAMPLE_ROWS))
    except (OSError, UnicodeError, zipfile.BadZipFile) as error:
        raise _unreadable(path, str(error)) from error
    if not sample:
        raise InputError(tr("The file “{name}” is empty. Choose another.", name=path.name))
    number, cells = sample[_header_index([cells for _, cells in sample])]
    return Table(path, _unique_headers(cells), number, file_rows, file_sample)


def _unreadable(path: Path, reason: str) -> InputError:
    return InputError(
        tr(
            "“{name}” cannot be read as a table ({reason}). Save it again as CSV or xlsx.",
            name=path.name,
            reason=reason,
        )
    )


def _filled(cells: Sequence[str]) -> int:
    return sum(1 for cell in cells if cell.strip())


def _words(cells: Sequence[str]) -> list[str]:
    return [text for text in map(str.strip, cells) if text and not _NUMBER_OR_DATE.match(text)]


def _header_index(rows: Sequence[Sequence[str]]) -> int:
    """The header is the wordiest of the wide rows that come before the data."""
    usual = median(_filled(cells) for cells in rows[len(rows) // 2 :])
    wide = [index for index, cells in enumerate(rows) if _filled(cells) > usual / 2]
    is_wordy = [len(_words(rows[index])) == _filled(rows[index]) for index in wide]
    for at in range(len(wide) - 1):
        if is_wordy[at] and not is_wordy[at + 1] and _filled(rows[wide[at]]) >= 0.75 * usual:
            wide = wide[: at + 1]
            break
    return max(wide, key=lambda index: len(set(_words(rows[index]))))


def _unique_headers(cells: Sequence[str]) -> tuple[str, ...]:
    headers: dict[str, str] = {}
    for position, cell in enumerate(cells, 1):
        name = " ".join(cell.replace("\ufeff", "").split()) or f"field_{position}"
        while folded(name) in headers:
            name = f"{name}_{position}"
        headers[folded(name)] = name
    return tuple(headers.values())


def _delimiter(path: Path, encoding: str) -> str:
    """The one that cuts the header into the most names."""
    with open_text(path, encoding) as file:
        lines = list(islice((line[:20_000] for line in file if line.strip()), _SAMPLE_ROWS))
    stated = re.match(r'"?sep=(.)"?\s*$', lines[0]) if lines else None
    if stated:
        return stated[1]

    def names(delimiter: str) -> int:
        try:
            rows = [cells for cells in csv.reader(lines, delimiter=delimiter) if _filled(cells)]
        except csv.Error:
            return 0
        if not rows or median(map(len, rows[len(rows) // 2 :])) < 2:
            return 0
        header = rows[_header_index(rows)]
        return 1 + sum(1 for word in _words(header) if not re.search(r"[\t;|]", word))

    return max(_DELIMITERS, key=names)


def _text_rows(path: Path, encoding: str, delimiter: str) -> NumberedRows:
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
            raise _unreadable(path, str(error)) from error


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


def _sheet_rows(path: Path, sheet: str | None) -> NumberedRows:
    _check_calendar(path)
    # Left alone, GDAL would take a title for the header and force each column into one type.
    options = {
        f"OGR_{driver}_{option}": value
        for driver in ("XLSX", "ODS")
        for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
    }
    try:
        with gdal_options(options):
            book = ogr.Open(str(path))
            if book is None:
                raise _unreadable(path, gdal.GetLastErrorMsg() or path.suffix)
            layer = _chosen_sheet(book, path, sheet)
            width = layer.GetLayerDefn().GetFieldCount() if layer is not None else 0
    except RuntimeError as error:
        raise _unreadable(path, str(error)) from error
    for feature in layer if layer is not None and width else ():
        yield feature.GetFID(), [feature.GetFieldAsString(at) for at in range(width)]


def _chosen_sheet(book: ogr.DataSource, path: Path, sheet: str | None) -> ogr.Layer | None:
    layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
    if sheet is None:
        filled = [layer for layer in layers if layer.GetFeatureCount()]
        tables = (
            s for s in filled if min(s.GetFeatureCount(), s.GetLayerDefn().GetFieldCount()) > 1
        )
        return next(tables, filled[0] if filled else None)
    by_name = {layer.GetName(): layer for layer in layers}
    if (found := spelled(sheet, by_name)) is not None:
        return by_name[found]
    raise InputError(
        tr(
            "“{name}” has no sheet “{sheet}”. Choose one of: {sheets}.",
            name=path.name,
            sheet=sheet,
            sheets=listing((layer.GetName() for layer in layers), 20),
        )
    )


def _check_calendar(path: Path) -> None:
    """GDAL would read the dates of such a workbook four years and a day early."""
    with zipfile.ZipFile(path) as book:
        settings = book.read("xl/workbook.xml") if "xl/workbook.xml" in book.namelist() else b""
    if re.search(rb"date1904=.(1|true)", settings):
        raise InputError(
            tr("“{name}” counts its dates from 1904. Save it as CSV and use that.", name=path.name)
        )
