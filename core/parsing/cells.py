"""Numbers and categories from columns of text. A column is an array of trimmed UTF-8 bytes."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints
from ..text import folded, number

_MAX_CELL_BYTES = 160
_BLANKS = frozenset(("", "-", "--", "?", "null", "nan", "n/a", "#n/a", "#n/d", "\\n"))
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([.,])(\d{3}\1|\d\d,)*\d{3}$")
_PLAIN_SIGNS = str.maketrans("−－．，", "--.,")
_APOSTROPHE = re.compile(r"(?<=\d)['’](?=\d{3}(?!\d))")
_WHOLE_WITH_DECIMALS = re.compile(r"(\d+)[.,]0{1,2}$")
_DECIMAL_COMMA = re.compile(r"(\d+),(\d)$")
_SIGN_ELSEWHERE = re.compile(r"^\(([\d.,]+)\)$|^([\d.,]+)-$")  # as accounts have it
_LEADING_HEMISPHERE = re.compile(r"^([NSEWLO])(\d.*)")
_HEMISPHERE = re.compile(r"([\d.,]+)°?([NSEWLO])$")
_DEGREES = re.compile(r"(-?)(\d+)[°º](\d+)['′’]([\d.,]+)(?:[\"″”]|'')?([NSEWLO]?)$")


def text_column(texts: Iterable[str]) -> np.ndarray:
    """A quarter of the memory that the strings themselves take."""
    cells = [text.strip().encode("utf-8", "replace")[:_MAX_CELL_BYTES] for text in texts]
    return np.array(cells, dtype=bytes)


def cell_text(cell: bytes) -> str:
    return cell.decode("utf-8", "ignore")


def distinct(column: np.ndarray) -> tuple[list[bytes], Ints]:
    """The different cells in order of appearance, and which of them each row has."""
    seen: dict[bytes, int] = {}
    codes = [seen.setdefault(cell, len(seen)) for cell in column.tolist()]
    return list(seen), np.array(codes, dtype=np.int32)


def category_key(text: str) -> str:
    """Equal for all spellings of a category; empty for the usual ways to write “nothing”."""
    key = " ".join(text.lower().split()) if text.isascii() else folded(text)
    whole = _WHOLE_WITH_DECIMALS.match(key)
    return "" if key in _BLANKS else whole[1] if whole else key


@dataclass(frozen=True, eq=False)
class Categories:
    names: tuple[str, ...]  # each in its most frequent spelling, sorted
    codes: Ints  # by row; −1 where blank


def parse_categories(column: np.ndarray) -> Categories:
    cells, codes = distinct(column)
    texts = [cell_text(cell) for cell in cells]
    keys = [category_key(text) for text in texts]
    rarest_first = np.argsort(-np.bincount(codes), kind="stable")[::-1]
    spelling = {keys[at]: " ".join(texts[at].split()) for at in rarest_first.tolist() if keys[at]}
    position = {key: at for at, key in enumerate(sorted(spelling))}
    merged = np.array([position.get(key, -1) for key in keys], dtype=np.int32)
    return Categories(tuple(spelling[key] for key in position), merged[codes])


def bare_number(text: str) -> str:
    """With its sign in front, and no spaces or apostrophes between the thousands."""
    text = "".join(text.translate(_PLAIN_SIGNS).lstrip("'").split())
    if text.endswith("-"):
        text = "-" + text[:-1]
    return _APOSTROPHE.sub("", text) if "'" in text or "’" in text else text


def parse_number(text: str, *, whole: bool = False) -> float:
    """With a decimal point or comma; NaN if it is no number.

    A single mark is the decimal mark, unless `whole` says that 1.234 must be a count.
    """
    text = bare_number(text)
    if _GROUPED.match(text) and (whole or text.count(".") + text.count(",") > 1):
        text = text.replace(".", "").replace(",", "")
    elif "," in text and "." in text:
        text = text.replace("," if text.rfind(",") < text.rfind(".") else ".", "")
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        return math.nan
    return value if math.isfinite(value) and "_" not in text else math.nan


def parse_number_list(text: str) -> list[float]:
    """Of a rising list that a user typed; NaN for each item that is no number.

    Beside semicolons a comma is a decimal mark. Otherwise it parts the numbers, except in a lone
    pair such as 12,5 that would not rise, or where the user's own decimal mark is a comma.
    """

    def items(word: str) -> list[str]:
        pair = _DECIMAL_COMMA.match(word)
        is_one = pair and ("," in number(0.5, 1) or int(pair[2]) <= int(pair[1]) or pair[1] == "0")
        return [word] if is_one else word.split(",")

    words = (word.strip(",") for word in text.split())
    parts = re.split(r"[;\s]+", text) if ";" in text else [i for w in words for i in items(w)]
    return [parse_number(part) for part in parts if part]


def parse_coordinates(column: np.ndarray) -> Floats:
    """Decimal numbers, or degrees such as 31°20'15"S; NaN where unreadable."""

    def coordinate(cell: bytes) -> float:
        try:
            return float(cell.replace(b",", b"."))
        except ValueError:
            return _written_coordinate(cell_text(cell)) if cell else math.nan

    values = np.array([coordinate(cell) for cell in column.tolist()], dtype=float)
    return np.where(np.isfinite(values), values, np.nan)


def _written_coordinate(text: str) -> float:
    text = "".join(unicodedata.normalize("NFKC", text.replace("º", "°").replace("″", '"')).split())
    text = _SIGN_ELSEWHERE.sub(lambda found: f"-{found[1] or found[2]}", text.upper())
    text = _LEADING_HEMISPHERE.sub(r"\2\1", text)
    parts = _DEGREES.match(text)
    if parts:
        value = int(parts[2]) + int(parts[3]) / 60 + parse_number(parts[4]) / 3600
        return -value if parts[1] or parts[5] in ("S", "W", "O") else value
    parts = _HEMISPHERE.match(text)
    if parts:
        return parse_number(parts[1]) * (-1 if parts[2] in "SWO" else 1)
    return parse_number(text.rstrip("°º"))
