"""Opens a text file in whatever encoding it was saved."""

from __future__ import annotations

import codecs
from pathlib import Path
from typing import TextIO

from ...core.errors import InputError
from ...core.text import tr
from .code_pages import Reading, likeliest_code_page

_PIECES, _PIECE_BYTES = 16, 1 << 16
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_FALLBACK = "hypercube_ems.cp1252"


def _as_windows_text(error: UnicodeError) -> tuple[str, int]:
    """Files joined from several exports can be UTF-8 in one part and Windows text in another."""
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_FALLBACK, _as_windows_text)


def open_text(path: Path, encoding: str) -> TextIO:
    return path.open(encoding=encoding, errors=_FALLBACK, newline="")


def text_at(path: Path, encoding: str, start: int, size: int) -> str:
    """Of so many bytes from the middle of a file. Its first and last letter may be broken."""
    with path.open("rb") as file:
        head = file.read(4)
        file.seek(start - start % 4)
        content = file.read(size + start % 4)
    if encoding in ("utf-16", "utf-32"):
        encoding += "-le" if head.startswith(codecs.BOM_LE) else "-be"
    return content.decode(encoding, _FALLBACK)


def detect_encoding(path: Path, stated: str | None = None, declared: str = "") -> Reading:
    """A byte-order mark counts first, then the user's word, then the look of the text.

    `declared` is the layer's setting, which holds unless the text speaks plainly against it.
    """
    sample = sample_bytes(path)
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return Reading(encoding)
    if stated:
        return Reading(_known(stated))
    if wide := wide_encoding(sample):
        return Reading(wide)
    return likeliest_code_page(sample, declared)


def sample_bytes(path: Path) -> bytes:
    """The beginning, and pieces of the rest: the first accent may come late."""
    size = path.stat().st_size
    with path.open("rb") as file:
        if size <= _PIECES * _PIECE_BYTES:
            return file.read()
        pieces = []
        for at in range(_PIECES):
            file.seek((size - _PIECE_BYTES) * at // (_PIECES - 1) // 4 * 4)
            pieces.append(file.read(_PIECE_BYTES))
    return b"".join(pieces)


def wide_encoding(sample: bytes) -> str | None:
    """UTF-16 or UTF-32, by its mark or by the zeros in every other byte."""
    marked = next((encoding for mark, encoding in _MARKS[:4] if sample.startswith(mark)), None)
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if marked or abs(even - odd) <= len(sample) / 8:
        return marked
    return "utf-16-le" if odd > even else "utf-16-be"


def _known(encoding: str) -> str:
    try:
        "a".encode(encoding)
    except LookupError:
        raise InputError(
            tr(
                "“{name}” is not a text encoding. Use a name such as UTF-8 or windows-1250.",
                name=encoding,
            )
        ) from None
    return encoding
