"""Reads Excel's zipped workbooks, by patterns, so that a sample can skip most rows unparsed."""

from __future__ import annotations

import html
import io
import posixpath
import re
import zipfile
from collections.abc import Collection, Iterator
from functools import cache, cached_property
from pathlib import Path

from ..row_samples import NumberedRows
from .cell_formats import NumberWriter, number_writer, plain_number
from .worksheet import Merged, Outline, Worksheet

_BLOCK_LETTERS = 1 << 18
_PREFIX = re.compile(r"(</?)\w+:")
_ATTRIBUTE = re.compile(r"""([\w]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_ROW_NUMBER = re.compile(r"""[^>]*?\sr=["'](\d+)""")
# Excel's own order of attributes is taken apart at once; any other is left for `_attributes`.
_CELL = re.compile(
    r'<c(?: r="([A-Z]+)\d+")?(?: s="(\d+)")?(?: t="(\w+)")?(\s[^>]*?)??'
    r"(?:/>|>(?:<v>([^<]*)</v>|(.*?))</c>)",
    re.DOTALL,
)
_VALUE = re.compile(r"<v(?:\s[^>]*)?>([^<]*)<")
_TEXT = re.compile(r"<t(?:\s[^>]*)?>([^<]*)</t>")
_PRONUNCIATION = re.compile(r"<rPh\b.*?</rPh>", re.DOTALL)
_ESCAPED = re.compile(r"_x([0-9A-C][0-9A-F]{3})_")
_MERGED = re.compile(r"""<mergeCell\s[^>]*?ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)""")


def xlsx_sheets(path: Path) -> list[Worksheet]:
    book = _Book(path)
    return [
        _Sheet(book, sheet["name"], sheet.get("state", "visible") != "visible", part)
        for sheet in _elements(book.settings, "sheet")
        if (part := book.parts.get(sheet.get("id", "")))
    ]


class _Book:
    def __init__(self, path: Path) -> None:
        self.path = path
        with zipfile.ZipFile(path) as archive:
            self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self.settings = self._whole("xl/workbook.xml")
        links = _elements(self._whole("xl/_rels/workbook.xml.rels"), "Relationship")
        self.parts = {
            link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"]))[1:]
            for link in links
        }

    def blocks(self, part: str, element: str) -> Iterator[str]:
        """The part's text, cut only after such an element. Nothing if there is no such part."""
        if part.lower() not in self._names:
            return
        with zipfile.ZipFile(self.path) as book, book.open(self._names[part.lower()]) as packed:
            is_wide = packed.peek(2)[:2] in (b"\xff\xfe", b"\xfe\xff")  # type: ignore[attr-defined]
            file = io.TextIOWrapper(packed, "utf-16" if is_wide else "utf-8", "replace", "")
            text = file.read(_BLOCK_LETTERS)
            has_prefixes = bool(re.match(r"[^<]*(<[?!][^>]*>\s*)*<\w+:", text))
            while text:
                more = file.read(_BLOCK_LETTERS)
                text = _PREFIX.sub(r"\1", text) if has_prefixes else text
                head, end, text = text.rpartition(f"</{element}>") if more else (text, "", "")
                yield head + end
                text += more

    def _whole(self, part: str) -> str:
        return "".join(self.blocks(part, ""))

    @cached_property
    def strings(self) -> list[str]:
        blocks = self.blocks("xl/sharedStrings.xml", "si")
        return [_text(item) for block in blocks for item in re.split(r"<si\b", block)[1:]]

    @cached_property
    def writers(self) -> dict[str, NumberWriter]:
        """By the number of a cell's style."""
        styles = self._whole("xl/styles.xml")
        formats = _elements(styles.partition("<cellXfs")[0], "numFmt")
        own = {int(one["numFmtId"]): one.get("formatCode", "") for one in formats}
        from_1904 = bool(re.search(r"date1904=.(1|true)", self.settings))
        used = _elements(styles.partition("<cellXfs")[2].partition("</cellXfs")[0], "xf")
        return {
            str(at): number_writer(int(style.get("numFmtId", 0)), own, from_1904)
            for at, style in enumerate(used)
        }


class _Sheet(Worksheet):
    def __init__(self, book: _Book, name: str, is_hidden: bool, part: str) -> None:
        super().__init__(name, is_hidden)
        self._book, self._part = book, part
        self._outline: Outline | None = None

    def outline(self) -> Outline:
        """Merged cells are listed after the last row."""
        if self._outline is None:
            last, merged = 0, []
            for block in self._book.blocks(self._part, "row"):
                last = _last_number(block, last)
                merged += [Merged(_column(c), int(a), int(b)) for c, a, b in _MERGED.findall(block)]
            self._outline = Outline(last, merged)
        return self._outline

    def stored_rows(self, wanted: Collection[int] | None) -> NumberedRows:
        number = 0
        for block in self._book.blocks(self._part, "row"):
            last = _last_number(block, number)
            if wanted is None or any(row in wanted for row in range(number + 1, last + 1)):
                for row in re.split(r"<row\b", block)[1:]:
                    stated = _ROW_NUMBER.match(row)
                    number = int(stated[1]) if stated else number + 1
                    if wanted is None or number in wanted:
                        yield number, self._cells(row)
            number = last

    def _cells(self, row: str) -> list[str]:
        cells: list[str] = []
        writers, at = self._book.writers, -1
        for letters, style, kind, others, value, content in _CELL.findall(row):
            if others:
                given = _attributes(others)
                letters = letters or given.get("r", "").rstrip("0123456789")
                style, kind = style or given.get("s", ""), kind or given.get("t", "")
            at = _column(letters) if letters else at + 1
            if content:
                found = _VALUE.search(content)
                value, kind = (found[1], kind) if found else (_text(content), "inline")
            if not value:
                continue
            if kind == "s":
                value = self._book.strings[int(value)]
            elif kind in ("", "n"):
                value = _number(value, writers.get(style or "0", plain_number))
            elif kind == "d":
                value = value.removesuffix("Z")  # written so, though a workbook knows no zones
            elif kind != "inline":
                value = html.unescape(value)
            if at > len(cells):
                cells += [""] * (at - len(cells))
            cells.append(value)
        return cells


def _number(text: str, write: NumberWriter) -> str:
    try:
        return write(float(text))
    except ValueError:
        return text


def _last_number(block: str, earlier: int) -> int:
    """Of the rows so far. Rows need not state their numbers."""
    start = block.rfind("<row ")
    stated = _ROW_NUMBER.match(block, start) if start >= 0 else None
    return int(stated[1]) if stated else earlier + len(re.findall(r"<row\b", block))


@cache
def _column(letters: str) -> int:
    return sum(26**at * (ord(letter) - 64) for at, letter in enumerate(reversed(letters))) - 1


def _text(item: str) -> str:
    text = "".join(_TEXT.findall(_PRONUNCIATION.sub("", item) if "<rPh" in item else item))
    text = html.unescape(text)
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


def _attributes(text: str) -> dict[str, str]:
    return {name: html.unescape(one or other) for name, one, other in _ATTRIBUTE.findall(text)}


def _elements(text: str, name: str) -> list[dict[str, str]]:
    tags = re.findall(rf"""<{name}\b((?:[^>"']|"[^"]*"|'[^']*')*)>""", text)
    return [_attributes(tag) for tag in tags]
