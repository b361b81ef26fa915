"""Reads OpenDocument workbooks, and the web pages and XML that programs save as “.xls”."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Mapping
from html.parser import HTMLParser
from pathlib import Path
from typing import IO
from xml.parsers import expat

from ..encoding import open_text
from .cell_formats import duration, plain_number
from .worksheet import Merged, Worksheet

_DURATION = re.compile(r"P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_YEAR_OF_HOURS = 366 * 24


def ods_sheets(path: Path) -> list[Worksheet]:
    with zipfile.ZipFile(path) as book, book.open("content.xml") as content:
        return _OpenDocument().read(content)


def xml_sheets(path: Path) -> list[Worksheet]:
    with path.open("rb") as file:
        return _ExcelXml().read(file)


def html_sheets(path: Path, encoding: str) -> list[Worksheet]:
    """One for each table, the longest first: the others lay out the page."""
    page = _WebPage()
    with open_text(path, encoding) as file:
        page.feed(file.read())
    page.close()
    return sorted(page.sheets, key=lambda sheet: -len(sheet.cells))


class _XmlBook:
    def __init__(self) -> None:
        self.sheets: list[Worksheet] = []
        self.row = self.column = 0
        self.texts: list[str] = []
        self.cell: Mapping[str, str] = {}

    def read(self, file: IO[bytes]) -> list[Worksheet]:
        def start(tag: str, given: Mapping[str, str]) -> None:
            self.start(_local(tag), {_local(name): value for name, value in given.items()})

        parser = expat.ParserCreate()
        parser.StartElementHandler = start
        parser.EndElementHandler = lambda tag: self.end(_local(tag))
        parser.CharacterDataHandler = lambda text: self.texts.append(text)
        try:
            parser.ParseFile(file)
        except expat.ExpatError as error:
            raise ValueError(error) from error
        return self.sheets

    def start(self, tag: str, given: Mapping[str, str]) -> None:
        raise NotImplementedError

    def end(self, tag: str) -> None:
        raise NotImplementedError

    def merge_down(self, rows: int) -> None:
        if rows > 1:
            self.sheets[-1].merged.append(Merged(self.column, self.row, self.row + rows - 1))


def _local(name: str) -> str:
    return name.rpartition(":")[2]


class _OpenDocument(_XmlBook):
    _CELLS = ("table-cell", "covered-table-cell")

    def __init__(self) -> None:
        super().__init__()
        self.style, self.hidden_styles = "", set[str]()
        self.repeats = 1

    def start(self, tag: str, given: Mapping[str, str]) -> None:
        if tag in self._CELLS:
            self.cell, self.texts = given, []
        elif tag == "table-row":
            self.row, self.column = self.row + self.repeats, 0
            self.repeats = int(given.get("number-rows-repeated", 1))
        elif tag in ("p", "s", "tab", "line-break"):
            self.texts.append(" ")
        elif tag == "table":
            is_hidden = given.get("style-name") in self.hidden_styles
            self.sheets.append(Worksheet(given.get("name", ""), is_hidden))
            self.row, self.repeats = 0, 1
        elif tag == "style":
            self.style = given.get("name", "")
        elif tag == "table-properties" and given.get("display") == "false":
            self.hidden_styles.add(self.style)

    def end(self, tag: str) -> None:
        if tag == "annotation":  # a comment, which comes before the cell's own text
            self.texts = []
        elif tag in self._CELLS:
            text, width = self._text(), int(self.cell.get("number-columns-repeated", 1))
            self.merge_down(int(self.cell.get("number-rows-spanned", 1)))
            for row in range(self.row, self.row + self.repeats) if text else ():
                for column in range(self.column, self.column + width):
                    self.sheets[-1].put(row, column, text)
            self.column += width

    def _text(self) -> str:
        if "date-value" in self.cell:
            return self.cell["date-value"].replace("T", " ")
        if parts := _DURATION.fullmatch(self.cell.get("time-value", "")):
            days, hours, minutes, seconds = (float(part or 0) for part in parts.groups())
            seconds += 60 * (minutes + 60 * (hours + 24 * days))
            is_date = seconds > 3600 * _YEAR_OF_HOURS  # shown as its time of day
            return plain_number(seconds / 86_400) if is_date else duration(round(1000 * seconds))
        if "value" in self.cell and self.cell.get("value-type") not in ("string", "error"):
            return plain_number(float(self.cell["value"]))
        return "".join(self.texts).strip()


class _ExcelXml(_XmlBook):
    def start(self, tag: str, given: Mapping[str, str]) -> None:
        if tag == "Worksheet":
            self.sheets.append(Worksheet(given.get("Name", "")))
            self.row = 0
        elif tag == "Row":
            self.row, self.column = int(given.get("Index", self.row + 1)), 0
        elif tag == "Cell":
            self.cell, self.column = given, int(given.get("Index", self.column + 1)) - 1
            self.merge_down(int(given.get("MergeDown", 0)) + 1)
        elif tag in ("Data", "Visible"):
            self.cell, self.texts = {**self.cell, "Type": given.get("Type", "")}, []

    def end(self, tag: str) -> None:
        if tag == "Data" and self.cell["Type"]:  # a comment's has no type
            text = "".join(self.texts)
            if self.cell["Type"] == "Number" and text:
                text = plain_number(float(text))
            elif self.cell["Type"] == "DateTime":
                text = text.removeprefix("1899-12-31T").removesuffix(".000").replace("T", " ")
            self.sheets[-1].put(self.row, self.column, text)
        elif tag == "Cell":
            self.column += 1 + int(self.cell.get("MergeAcross", 0))
        elif tag == "Visible":
            self.sheets[-1].is_hidden = "Hidden" in "".join(self.texts)


class _WebTable:
    def __init__(self, name: str) -> None:
        self.sheet = Worksheet(name)
        self.row = self.column = self.width = 0
        self.texts: list[str] | None = None  # of the open cell
        self.taken_until: dict[int, int] = {}  # column → the last row of the cell that spans it

    def open_cell(self, width: int, height: int) -> None:
        self.close_cell()
        self.row = max(self.row, 1)
        while self.taken_until.get(self.column, 0) >= self.row:
            self.column += 1
        self.texts, self.width = [], width
        if height > 1:
            last = self.row + height - 1
            self.sheet.merged.append(Merged(self.column, self.row, last))
            self.taken_until.update(dict.fromkeys(range(self.column, self.column + width), last))

    def close_cell(self) -> None:
        if self.texts is not None:
            self.sheet.put(self.row, self.column, " ".join("".join(self.texts).split()))
            self.column, self.texts = self.column + self.width, None


class _WebPage(HTMLParser):
    """End tags may be missing, and tables may lie within tables."""

    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Worksheet] = []
        self._open: list[_WebTable] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self._open.append(_WebTable(str(len(self.sheets) + 1)))
            self.sheets.append(self._open[-1].sheet)
        elif self._open and tag == "tr":
            table = self._open[-1]
            table.close_cell()
            table.row, table.column = table.row + 1, 0
        elif self._open and tag in ("td", "th"):
            spans = {name: int(text) for name, text in attrs if text and text.isdecimal()}
            self._open[-1].open_cell(spans.get("colspan") or 1, spans.get("rowspan") or 1)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")

    def handle_endtag(self, tag: str) -> None:
        if self._open and tag in ("td", "th", "table"):
            (self._open.pop() if tag == "table" else self._open[-1]).close_cell()

    def handle_data(self, data: str) -> None:
        if self._open and self._open[-1].texts is not None:
            self._open[-1].texts.append(data)
