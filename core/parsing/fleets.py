"""The units at a station, as people type them."""

from __future__ import annotations

import re

from ..text import folded

_MOST_UNITS_IN_AN_ENTRY = 99
_COUNT_FIRST = re.compile(r"(\d+)\s*[x×*]?\s*(\D.*)?")
_COUNT_LAST = re.compile(r"(.+?)\s*(?:[:=×*]|\sx)\s*(\d+)")
# "USB 02" and "USB-2" name one unit. "USB 2" may as well mean two, and is refused.
_CALL_SIGN = re.compile(r"(\D+?)(?:\s*-\s*|\s*0)\d+")
_NO_UNITS = re.compile(r"|[-–]|(none|no|nil|zero|nao|nenhuma?|sem|empty|vazi[ao])( \D*)?")
_NUMBER_WORDS = ("one uma", "two dois duas", "three tres", "four quatro", "five cinco", "six seis")
_COUNTS = {word: count for count, words in enumerate(_NUMBER_WORDS, 1) for word in words.split()}


def parse_units(text: str) -> list[str] | None:
    """The type of each unit in "USA, USB, USB", "1 USA + 2 USB" or "3"; None if unclear."""
    text = re.sub(r"^(\d+)[.,]0+$", r"\1", text.strip())
    if re.search(r"(?:^|[,;+]\s*)\d+[.,]\d|^[-−]\s*\d", text):  # a fraction, or negative
        return None
    types: list[str] = []
    for entry in re.split(r"[,;+/\n]|\s(?:and|e)\s", text):
        count, name = _count_and_type(" ".join(entry.split()))
        if count > _MOST_UNITS_IN_AN_ENTRY or re.search(r"\d", name):
            return None
        types += [name] * count
    return types


def _count_and_type(entry: str) -> tuple[int, str]:
    if _NO_UNITS.fullmatch(folded(entry)):
        return 0, ""
    first, _, rest = entry.partition(" ")
    if folded(first) in _COUNTS:
        return _COUNTS[folded(first)], rest
    if match := _COUNT_FIRST.fullmatch(entry):
        return int(match[1]), match[2] or ""
    if match := _COUNT_LAST.fullmatch(entry):
        return int(match[2]), match[1]
    match = _CALL_SIGN.fullmatch(entry)
    return 1, match[1] if match else entry
