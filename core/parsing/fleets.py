"""The units at a station, as people type them."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from ..text import folded

_MOST_UNITS_IN_AN_ENTRY = 99
_NUMBER_WORDS = (
    "one um uma un una uno", "two dois duas dos", "three tres", "four quatro cuatro", "five cinco",
    "six seis", "seven sete siete", "eight oito ocho", "nine nove nueve", "ten dez diez",
    "eleven onze once", "twelve doze doce",
)  # fmt: skip
_COUNTS = {word: count for count, words in enumerate(_NUMBER_WORDS, 1) for word in words.split()}
_USUAL_TYPE = r"(?:USA|USB|ALS|BLS|SAV|SBV|SVA|SVB|VIR)"
_BETWEEN = re.compile(
    rf"[,;+/|\n]|\s(?:and|e|y|mais|plus)\s|&(?=\s*(?:\d|{_USUAL_TYPE}))"
    rf"|(?<={_USUAL_TYPE})s?[\s–-]+(?={_USUAL_TYPE}|\d+\s*x?\s*{_USUAL_TYPE})"
    rf"|(?<=[\s-]\d\d)[\s–-]+(?={_USUAL_TYPE}[\s-]*\d)|(?<=[a-z]\d\d)\s+(?={_USUAL_TYPE})",
    re.IGNORECASE,
)
_NAME = r"([^\W\d_ºª][^\d]*?)"
_COUNT_FIRST = re.compile(rf"(\d+)(?:\s*[x×*]\s*|\s+[-–]\s+|\s+|(?=[A-Za-z]{{3}})){_NAME}")
_COUNT_LAST = re.compile(rf"{_NAME}\s*(?:[:=×*]|\sx)\s*(\d+)|{_NAME}\s*\(?(\d+)x\)?")
# "USB 02" and "USB-2" name one unit. "USB 2" may as well mean two, unless "USB 1" is beside it.
_CALL_SIGN = re.compile(rf"{_NAME}(-|_|\s*#|\s[nN]\.?[º°o]\.?\s*|[\s–-]*)(\d+)(?: (?:a|to) (\d+))?")
_NO_UNITS = re.compile(
    r"|[-–]|(none|no|nil|zero|nao|nenhuma?|ninguna|sem|sin|empty|vazi[ao])( \D*)?"
)
_DOUBT = re.compile(
    r"\?|\b(or|ou|o|meia|half)\b|.\b(reserv|spare)|\b(desativ|inativ|inactiv|fechad|closed|manuten)"
)
_LETTER = re.compile(r"[A-Z]|[IVX]+")
_WORD_BEFORE_A_TYPE = re.compile(rf"[a-z ]+ {_USUAL_TYPE}")  # perhaps a count: "a pair of ALS"
_FILLER = re.compile(
    rf"^(?:ambul\w+|viaturas?|unidades?|units?)(?: tipo| de)? (?={_USUAL_TYPE})", re.IGNORECASE
)


class _Entry(NamedTuple):
    name: str
    units: int = 1
    numbers: tuple[int, ...] = ()  # of call signs
    is_sure: bool = True


def parse_units(text: str) -> list[str] | None:
    """The type of each unit in "USA, USB, USB", "1 USA + 2 USB" or "3"; None if unclear."""
    text = re.sub(r"^(\d+)[.,]0+$", r"\1", text.strip()).rstrip(".")
    if re.search(r"(?:^|[,;+]\s*)[1-9]?\d[.,]\d(?!\d)|^[-−]\s*\d", text):  # a fraction, or negative
        return None
    if re.fullmatch(r"\d\d?( ?\+ ?\d\d?)+", text):  # with commas they might be call signs
        return [""] * sum(map(int, text.split("+")))
    if total := re.fullmatch(r"(\d+)[^\d(]*\((.*\d.*|.*[,+].*)\)", text):
        listed = parse_units(total[2])
        return listed if listed is not None and len(listed) == int(total[1]) else None
    texts = [" ".join(part.split()) for part in _BETWEEN.split(text)]
    texts = [part for part in texts if not _NO_UNITS.fullmatch(folded(part))]
    entries: list[_Entry] = []
    for part in texts:
        before = entries[-1] if entries else _Entry("")
        if part.isdecimal() and before.numbers and int(part) - before.numbers[-1] < 100:
            part = f"{before.name} {part}"  # the 02 of "USB 01 e 02"
        elif _LETTER.fullmatch(part) and (before.numbers or " " in before.name):
            return None  # "USB A e B"
        entry = _entry(part)
        if entry is None or not _is_plain(entry) or (not entry.name and len(texts) > 1):
            return None
        entries.append(entry)
    signs = Counter((folded(entry.name), number) for entry in entries for number in entry.numbers)
    has_a_series = len({name for name, _ in signs}) < len(signs)
    if max(signs.values(), default=1) > 1 or not (has_a_series or all(e.is_sure for e in entries)):
        return None
    return [_singular(entry.name) for entry in entries for _ in range(entry.units)]


def _entry(text: str) -> _Entry | None:
    first, _, rest = text.partition(" ")
    if folded(first) in _COUNTS or (first in ("a", "an") and rest):
        text = f"{_COUNTS.get(folded(first), 1)} {rest}".strip()
    elif spelled_out := re.match(r"(\d+) ?\((\w+)\)(.*)", text):  # 02 (duas) USB
        is_same = _COUNTS.get(folded(spelled_out[2])) == int(spelled_out[1])
        text = spelled_out[1] + (
            spelled_out[3] if is_same else f" {spelled_out[2]}{spelled_out[3]}"
        )
    if text.isdecimal():
        return _Entry("", int(text))
    if match := _COUNT_FIRST.fullmatch(text):
        return _Entry(match[2], int(match[1]))
    if match := _COUNT_LAST.fullmatch(text):
        return _Entry(match[1] or match[3], int(match[2] or match[4]))
    if match := _CALL_SIGN.fullmatch(text):
        name, mark, lowest, highest = match.groups()
        numbers = range(int(lowest), int(highest or lowest) + 1)
        is_sure = lowest[0] == "0" or not re.fullmatch(r"|\s[\s–-]*|-\s+", mark)
        is_few = 0 < len(numbers) <= _MOST_UNITS_IN_AN_ENTRY
        return _Entry(name, len(numbers), tuple(numbers), is_sure) if is_few else None
    return None if re.search(r"\d", text) else _Entry(text)


def _is_plain(entry: _Entry) -> bool:
    name = folded(entry.name)
    has_a_count = name.rpartition(" ")[2] in _COUNTS or _WORD_BEFORE_A_TYPE.match(
        _singular(entry.name)
    )
    return entry.units <= _MOST_UNITS_IN_AN_ENTRY and not has_a_count and not _DOUBT.search(name)


def _singular(name: str) -> str:
    """USBs and “ambulâncias USB” are of the type USB."""
    return re.sub(r"(?<=[A-Z]{3})['’]?s$|(?<=USA|USB)S$", "", _FILLER.sub("", name))
