"""Words and numbers for users, in a language that the host may set."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True)
class Language:
    translate: Callable[[str], str] = str
    decimal_mark: str = "."
    group_mark: str = ","
    known: tuple[Callable[[str], str], ...] = ()  # every translation, whichever is in use


_language = Language()


def use_language(language: Language) -> None:
    global _language
    _language = language


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, which must be a literal, then fill in its {named} places."""
    translated = _language.translate(text)
    return translated.format(**values) if values else translated


def trn(one: str, several: str, count: float, /, **values: object) -> str:
    """As `tr`, with the form that suits the count. That fills {count}, unless it is given."""
    text = _language.translate(one if count == 1 else several)
    return text.format(**{"count": number(count), **values})


def translations(text: str) -> set[str]:
    """The English text, and what it is in every language that the host has."""
    return {translate(text) for translate in (str, *_language.known)}


def number(value: float | None, decimals: int = 0) -> str:
    if value is None or math.isnan(value):
        return "–"
    marks = {ord("."): _language.decimal_mark, ord(","): _language.group_mark}
    return f"{round(value, decimals) + 0.0:,.{decimals}f}".translate(marks)


def percent(share: float | None, decimals: int = 1) -> str:
    if share is None or math.isnan(share):
        return "–"
    return number(100 * share, decimals) + "%"


def date_text(day: date | str) -> str:
    """A date, or its ISO text, in the order that the language has."""
    year, month, day_of_month = str(day).split("-")
    return tr("{year}-{month}-{day}", year=year, month=month, day=day_of_month)


def listing(names: Iterable[object], most: int = 5) -> str:
    """The first few names, and how many more there are."""
    texts = [str(name) for name in names]
    shown = ", ".join(texts[:most])
    if len(texts) <= most:
        return shown
    return tr("{names} and {count} more", names=shown, count=number(len(texts) - most))


def brief(value: object, /, **facts: object) -> str:
    """A repr of one line, with numbers rounded and unknown ones left out."""
    shown = (
        f"{name}={fact:.4g}" if isinstance(fact, float) else f"{name}={fact!r}"
        for name, fact in facts.items()
        if not (isinstance(fact, float) and math.isnan(fact))
    )
    return f"{type(value).__name__}({', '.join(shown)})"


def folded(text: str) -> str:
    """A key under which spellings that differ in case, accents or spacing are equal."""
    decomposed = unicodedata.normalize("NFKD", text)
    plain = "".join(char for char in decomposed if not unicodedata.combining(char))
    return " ".join(plain.casefold().split())
