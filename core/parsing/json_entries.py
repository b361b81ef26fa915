"""Reads JSON that a person wrote, collecting a plain message for each entry that is wrong."""

from __future__ import annotations

import difflib
import json
import math
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from ..errors import InputError
from ..text import listing, tr, trn

Value = TypeVar("Value")
_REQUIRED: Any = object()


def read_json(path: Path) -> Any:
    """Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or Windows-1252."""
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("The file cannot be opened ({reason}). Check its path.", reason=error.strerror)
        ) from error
    try:
        text = content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        text = content.decode("cp1252", errors="replace")
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            tr(
                "This is not valid JSON: see line {line}, column {column}. "
                "Look for a missing or extra comma, bracket or quotation mark.",
                line=error.lineno,
                column=error.colno,
            )
        ) from error
    except (RecursionError, ValueError) as error:
        raise InputError(tr("This JSON is too large or too deeply nested to read.")) from error


def as_json(value: Any) -> Any:
    """With lists for tuples and arrays. Unlike `arrays.plain`, it leaves a NaN to be refused."""
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, Mapping):
        return {str(key): as_json(item) for key, item in value.items()}
    return [as_json(item) for item in value] if isinstance(value, (list, tuple, range)) else value


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, count in Counter(key for key, _ in pairs).items():
        if count > 1:
            raise InputError(tr("The key “{key}” is given twice. Keep one.", key=key))
    return dict(pairs)


class Entry:
    """A JSON value and its place. A wrong one notes a problem and gives a harmless stand-in."""

    def __init__(self, value: Any, place: str, problems: list[str]) -> None:
        self.value, self.place, self.problems = value, place, problems

    def keys(self, known: Collection[str]) -> Entry:
        """Checks for an object with no other keys. Those that start with _ are comments."""
        if not isinstance(self.value, dict):
            self._note(tr("{place} must be an object in braces, not {value}.", **self._shown()))
            return Entry({}, self.place, [])
        for key in self.value:
            if key not in known and not key.startswith("_"):
                close = difflib.get_close_matches(key.lower(), known, 1)
                self._note(
                    tr(
                        "The key {place} is unknown. Remove it or use: {keys}.",
                        place=self._place_of(key),
                        keys=listing(close or known, len(known)),
                    )
                )
        return self

    def get(self, key: str, read: Callable[[Entry], Value], default: Any = _REQUIRED) -> Value:
        value = self.value.get(key)
        if value is not None:
            return read(Entry(value, self._place_of(key), self.problems))
        if default is not _REQUIRED:
            return default
        self._note(tr("{place} is missing. Add it.", place=self._place_of(key)))
        return read(Entry(None, "", []))

    def items(self, count: int | None = None) -> list[Entry]:
        """The entries of a list, placed by their id if they have one, else counted from 1."""
        if not isinstance(self.value, list):
            self._note(tr("{place} must be a list in brackets, not {value}.", **self._shown()))
            return []
        if count is not None and len(self.value) != count:
            self._note(
                trn(
                    "{place} has {count} entry, but needs {needed}.",
                    "{place} has {count} entries, but needs {needed}.",
                    len(self.value),
                    place=self.place,
                    needed=count,
                )
            )
        return [
            Entry(item, f"{self.place}[{_label(item, at)}]", self.problems)
            for at, item in enumerate(self.value, 1)
        ]

    def number(self) -> float:
        if type(self.value) in (int, float) and abs(self.value) < 1e300:
            return float(self.value)
        self._note(tr("{place} must be a number, not {value}.", **self._shown()))
        return math.nan

    def numbers(self, count: int) -> list[float]:
        return [item.number() for item in self.items(count)]

    def whole(self) -> int:
        if type(self.value) in (int, float) and abs(self.value) < 1e15 and self.value % 1 == 0:
            return int(self.value)
        self._note(tr("{place} must be a whole number, not {value}.", **self._shown()))
        return 1

    def flag(self) -> bool:
        if not isinstance(self.value, bool):
            self._note(tr("{place} must be true or false, not {value}.", **self._shown()))
        return self.value is True

    def text(self) -> str:
        """A whole number will do, since ids are often written as one."""
        if type(self.value) not in (str, int):
            self._note(tr("{place} must be text in quotes, not {value}.", **self._shown()))
        return str(self.value)

    def texts(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self.items())

    def groups(self) -> tuple[tuple[str, ...], ...]:
        """A list whose entries are each a name or a list of names."""
        return tuple(
            item.texts() if isinstance(item.value, list) else (item.text(),)
            for item in self.items()
        )

    def _note(self, problem: str) -> None:
        self.problems.append(problem)

    def _place_of(self, key: str) -> str:
        return f"{self.place}.{key}" if self.place else key

    def _shown(self) -> dict[str, str]:
        value = json.dumps(self.value, ensure_ascii=False, default=lambda v: type(v).__name__)
        return {"place": self.place or tr("The file"), "value": value[:40]}


def _label(item: Any, position: int) -> str:
    return f"“{item['id']}”" if isinstance(item, dict) and "id" in item else str(position)
