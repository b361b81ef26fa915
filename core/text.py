"""Words and numbers for users, in a language that the host may set."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass


@dataclass
class Language:
    translate: Callable[[str], str] = str
    decimal_mark: str = "."
    group_mark: str = ","


language = Language()


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal, then fill in its {named} places."""
    translated = language.translate(text)
    return translated.format(**values) if values else translated


def number(value: float | None, decimals: int = 0) -> str:
    if value is None or math.isnan(value):
        return "–"
    marks = {ord("."): language.decimal_mark, ord(","): language.group_mark}
    return f"{round(value, decimals) + 0.0:,.{decimals}f}".translate(marks)


def percent(share: float | None, decimals: int = 1) -> str:
    if share is None or math.isnan(share):
        return "–"
    return number(100 * share, decimals) + "%"


def listing(names: Iterable[object], most: int = 5) -> str:
    """The first few names, and how many more there are."""
    texts = [str(name) for name in names]
    shown = ", ".join(texts[:most])
    if len(texts) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=number(len(texts) - most))


def folded(text: str) -> str:
    """A key under which spellings that differ in case, accents or spacing are equal."""
    decomposed = unicodedata.normalize("NFKD", text)
    plain = "".join(char for char in decomposed if not unicodedata.combining(char))
    return " ".join(plain.casefold().split())


def split_names(text: str) -> tuple[str, ...]:
    """The names in a list that a user typed, such as "USA, USB"."""
    names = (" ".join(name.split()) for name in text.replace(";", ",").split(","))
    return tuple(name for name in names if name)
