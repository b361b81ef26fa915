"""Decides, for a whole column, which mark is the decimal mark and which parts the thousands."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from .cells import bare_number, parse_number

_EITHER = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_WHOLE = re.compile(r"[-+]?[1-9]\d*")
_OTHER_MARK = {".": ",", ",": "."}


class Numbers(NamedTuple):
    values: Floats  # the likelier reading; NaN where a cell is no number
    other: Floats | None  # the other one, if no cell shows what the mark in 1.234 is
    example: str  # a cell in which the two differ


def parse_numbers(texts: Sequence[str], *, whole: bool = False) -> Numbers:
    """`whole` says that these are counts, so that 1.234 is more likely a thousand than one."""
    bare = {text: bare_number(text) for text in set(texts)}
    doubtful = {text: found[1] for text in bare if (found := _EITHER.fullmatch(bare[text]))}
    sure = {text: parse_number(text) for text in bare if text not in doubtful}
    shown = Counter(_decimal_mark(bare[text]) for text in sure if not math.isnan(sure[text]))

    def column(decimal_marks: str) -> Floats:
        rest = {t: parse_number(t, whole=m not in decimal_marks) for t, m in doubtful.items()}
        return np.array([sure[text] if text in sure else rest[text] for text in texts], dtype=float)

    marks = set(doubtful.values())
    if not marks or shown["."] != shown[","]:
        return Numbers(column("." if shown["."] > shown[","] else ","), None, "")
    example = next(text for text in texts if text in doubtful).strip()
    if len(marks) == 2:
        usual = Counter(doubtful.values()).most_common(1)[0][0]
        readings = ("", usual) if whole else (usual, _OTHER_MARK[usual])
    else:
        is_grouped = whole or _are_small_counts(bare[text] for text in sure)
        readings = ("", ".,") if is_grouped else (".,", "")
    return Numbers(column(readings[0]), column(readings[1]), example)


def _decimal_mark(text: str) -> str:
    """That which a number shows: 1.234.567 shows a comma. Empty if it has no mark."""
    last = max(text.rfind("."), text.rfind(","))
    if last < 0:
        return ""
    return text[last] if text.count(text[last]) == 1 else _OTHER_MARK[text[last]]


def _are_small_counts(texts: Iterable[str]) -> bool:
    """Beside 840 and 95, with none of four digits, 1.234 is a thousand and more."""
    sizes = [abs(int(text)) for text in texts if _WHOLE.fullmatch(text)]
    return bool(sizes) and 100 <= max(sizes) < 1000
