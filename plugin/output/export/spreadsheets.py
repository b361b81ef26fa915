"""Tables for spreadsheets. Text stays text, whatever it looks like."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...maps.sheet import Column, Sheet
from ..geopackage import write_tables

MOST_ROWS = 1_048_575  # of a worksheet, under its header
_LONGEST_SHEET_NAME = 31
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f]")


def cell_text(value: Any, decimal_mark: str) -> str:
    """Unrounded. An apostrophe goes before text that a spreadsheet would run as a formula."""
    if isinstance(value, float):
        return repr(value).replace(".", decimal_mark)
    text = "" if value is None else " ".join(str(value).split())
    return f"'{text}" if isinstance(value, str) and text.startswith(tuple('=+-@"')) else text


def write_csv(path: Path, sheet: Sheet, decimal_mark: str) -> None:
    """Excel needs the byte-order mark for accents, and semicolons where decimals take a comma."""
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, delimiter=";" if decimal_mark == "," else ",")
        for row in ([column.name for column in sheet.columns], *sheet.rows()):
            writer.writerow([cell_text(value, decimal_mark) for value in row])


def write_workbook(path: Path, sheets: Sequence[Sheet]) -> None:
    """A worksheet for each, headed by the columns' titles."""
    tables = [Sheet(s.name[:_LONGEST_SHEET_NAME], s.title, _headed(s.columns)) for s in sheets]
    write_tables(path, tables, "", "XLSX")


def _headed(columns: Sequence[Column]) -> list[Column]:
    uses = Counter(column.title.casefold() for column in columns)
    return [
        replace(
            column,
            name=column.title
            if column.title and uses[column.title.casefold()] == 1
            else column.name,
            values=[
                _NOT_IN_XML.sub("", v) if isinstance(v, str) else v for v in column.plain_values()
            ],
        )
        for column in columns
    ]
