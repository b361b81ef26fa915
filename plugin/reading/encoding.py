"""Opens a text file in whatever encoding it was saved."""

from __future__ import annotations

import codecs
from pathlib import Path
from typing import TextIO

from ...core.errors import InputError
from ...core.text import tr

_SAMPLE_BYTES = 1 << 20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_COMMON_LETTERS = frozenset("áàâãäçéèêíñóôõöúüßÁÂÃÇÉÊÍÑÓÔÕÚºª")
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


def detect_encoding(path: Path, stated: str | None = None) -> str:
    """A byte-order mark counts first, then the user's word, then the look of the text."""
    with path.open("rb") as file:
        sample = file.read(_SAMPLE_BYTES)
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return encoding
    if stated:
        return _known(stated)
    if sample.count(0) > len(sample) / 4:
        return "utf-16-le" if sample[1::2].count(0) > sample[::2].count(0) else "utf-16-be"
    as_utf8 = sample.decode("utf-8", "ignore")
    if len(sample) - len(as_utf8.encode()) < 4 or not _COMMON_LETTERS.isdisjoint(as_utf8):
        return "utf-8"
    high = sample.translate(None, bytes(range(128)))
    return max(
        _CODE_PAGES,
        key=lambda page: sum(char in _COMMON_LETTERS for char in high.decode(page, "replace")),
    )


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
