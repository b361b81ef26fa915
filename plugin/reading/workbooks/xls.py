"""Reads the binary workbooks of Excel 5 to 2003, whose records [MS-XLS] describes."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from struct import pack, unpack, unpack_from

from ....core.errors import InputError
from ....core.text import tr
from .cell_formats import NumberWriter, number_writer, plain_number
from .compound_file import read_stream
from .worksheet import Merged, Worksheet

_BEGIN, _END, _CONTINUE, _PASSWORD, _CODE_PAGE, _FROM_1904 = 0x809, 0xA, 0x3C, 0x2F, 0x42, 0x22
_SHEET, _STRINGS, _FORMAT, _STYLE, _MERGED = 0x85, 0xFC, 0x41E, 0xE0, 0xE5
_NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FORMULA, _FORMULA_TEXT = 0x203, 0x27E, 0xBD, 0x6, 0x207
_SHARED_TEXT, _TEXT, _RICH_TEXT, _BOOLEAN = 0xFD, 0x204, 0xD6, 0x205
_CELLS = (
    _NUMBER,
    _SHORT_NUMBER,
    _SHORT_NUMBERS,
    _FORMULA,
    _SHARED_TEXT,
    _TEXT,
    _RICH_TEXT,
    _BOOLEAN,
)
_EXCEL_97 = 0x600
_CODE_PAGES = {10000: "mac_roman", 32768: "mac_roman", 32769: "cp1252", 367: "cp1252"}


def xls_sheets(path: Path) -> list[Worksheet]:
    content = path.read_bytes()
    stream = read_stream(content, ("workbook", "book"))
    if stream is None and read_stream(content, ("encryptedpackage",)) is None:
        return []
    if stream is None or any(kind == _PASSWORD for kind, _ in _records(stream, 0)):
        text = tr("“{name}” is locked with a password. Save a copy without one.", name=path.name)
        raise InputError(text)
    return _Book(stream).sheets


def _records(stream: bytes, at: int) -> Iterator[tuple[int, list[bytes]]]:
    """Of the book's settings or of one sheet, without the charts in it; each with its sequels."""
    depth, kind, parts = 0, 0, list[bytes]()
    while True:
        following, length = unpack_from("<HH", stream, at)
        content, at = stream[at + 4 : at + 4 + length], at + 4 + length
        if following == _CONTINUE:
            parts.append(content)
            continue
        if depth == 1:
            yield kind, parts
        kind, parts = following, [content]
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return


class _Cursor:
    """In a record with sequels, each of which says anew how wide the letters of a cut text are."""

    def __init__(self, parts: list[bytes], at: int, code_page: str | None) -> None:
        self._rest, self._part, self._at = parts[:0:-1], parts[0], at
        self._code_page = code_page

    def has_more(self) -> bool:
        return self._at < len(self._part) or bool(self._rest)

    def _take(self, count: int) -> bytes:
        taken = self._part[self._at : self._at + count]
        self._at += len(taken)
        if len(taken) < count:
            self._part, self._at = self._rest.pop(), 0
            return taken + self._take(count - len(taken))
        return taken

    def _integer(self, size: int) -> int:
        return int.from_bytes(self._take(size), "little")

    def text(self, length_bytes: int = 2) -> str:
        left = self._integer(length_bytes)
        if self._code_page or not (left or self.has_more()):
            return self._take(left).decode(self._code_page or "ascii", "replace")
        flags = self._integer(1)
        trailing = 4 * self._integer(2 if flags & 8 else 0) + self._integer(4 if flags & 4 else 0)
        letters = b""
        while left:
            width = 1 + (flags & 1)
            count = min(left, (len(self._part) - self._at) // width)
            piece, left = self._take(count * width), left - count
            letters += piece if width == 2 else piece.decode("latin-1").encode("utf-16-le")
            if left:
                flags = self._integer(1)
        self._take(trailing)
        return letters.decode("utf-16-le", "replace")


class _Book:
    def __init__(self, stream: bytes) -> None:
        self._code_page = None if unpack_from("<H", stream, 4)[0] == _EXCEL_97 else "cp1252"
        self._strings: list[str] = []
        formats, styles, starts, from_1904 = {}, [], [], False
        for kind, parts in _records(stream, 0):
            first = int.from_bytes(parts[0][:2], "little")
            if kind == _CODE_PAGE and self._code_page:
                self._code_page = _CODE_PAGES.get(first, f"cp{first}")
            elif kind == _FROM_1904:
                from_1904 = bool(first)
            elif kind == _FORMAT:
                formats[first] = self._text(parts, 2, 1 if self._code_page else 2)
            elif kind == _STYLE:
                styles.append(unpack_from("<H", parts[0], 2)[0])
            elif kind == _SHEET:
                start, hidden = unpack_from("<IB", parts[0])
                starts.append((start, Worksheet(self._text(parts, 6, 1), bool(hidden & 3))))
            elif kind == _STRINGS:
                cursor = _Cursor(parts, 8, None)
                while cursor.has_more() and len(self._strings) < unpack_from("<I", parts[0], 4)[0]:
                    self._strings.append(cursor.text())
        self._writers = dict(enumerate(number_writer(one, formats, from_1904) for one in styles))
        self.sheets = [self._filled(sheet, _records(stream, start)) for start, sheet in starts]

    def _text(self, parts: list[bytes], at: int, length_bytes: int = 2) -> str:
        return _Cursor(parts, at, self._code_page).text(length_bytes)

    def _writer(self, style: int) -> NumberWriter:
        return self._writers.get(style, plain_number)

    def _filled(self, sheet: Worksheet, records: Iterator[tuple[int, list[bytes]]]) -> Worksheet:
        row = column = 0
        for kind, parts in records:
            if kind in _CELLS:
                row, column = unpack_from("<HH", parts[0])
                for at, text in enumerate(self._cells(kind, parts), column):
                    sheet.put(row + 1, at, text)
            elif kind == _FORMULA_TEXT:
                sheet.put(row + 1, column, self._text(parts, 0))
            elif kind == _MERGED:
                for at in range(2, len(parts[0]), 8):
                    top, bottom, left = unpack_from("<3H", parts[0], at)
                    sheet.merged.append(Merged(left, top + 1, bottom + 1))
        return sheet

    def _cells(self, kind: int, parts: list[bytes]) -> list[str]:
        content = parts[0]
        if kind in (_SHORT_NUMBER, _SHORT_NUMBERS):
            pairs = (unpack_from("<Hi", content, at) for at in range(4, len(content) - 5, 6))
            return [self._writer(style)(_short_number(packed)) for style, packed in pairs]
        if kind == _SHARED_TEXT:
            return [self._strings[unpack_from("<I", content, 6)[0]]]
        if kind in (_TEXT, _RICH_TEXT):
            return [self._text(parts, 6)]
        if kind == _BOOLEAN:
            return ["#N/A" if content[7] else str(content[6])]
        if kind == _FORMULA and content[12:14] == b"\xff\xff":  # its result is no number
            return [{1: str(content[8]), 2: "#N/A"}.get(content[6], "")]
        style, value = unpack_from("<Hd", content, 4)
        return [self._writer(style)(value)]


def _short_number(packed: int) -> float:
    """Thirty bits of an integer or of a double, perhaps in hundredths."""
    value = packed >> 2 if packed & 2 else unpack("<d", pack("<ii", 0, packed & ~3))[0]
    return value / 100 if packed & 1 else value
