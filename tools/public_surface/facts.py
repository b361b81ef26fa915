"""The form of the record, and what counts as breaking it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
RELEASED = ROOT / "tests" / "released"
RANGES = "ranges"  # ends the name of an owner whose facts are [least, most]
_REQUIRED = ", required"
# Keys that come from the examples' data; the product's own are in lower case with underscores.
_ID = re.compile(r"advanced|basic|transfer|day|night|\d.*|.*[^a-z_0-9].*")

Surface = dict[str, dict[str, Any]]


def breaks(released: Surface, today: Surface) -> list[str]:
    """What a program that was written against `released` would trip over."""
    return [
        f"{owner}: {problem}"
        for owner, facts in released.items()
        for problem in (_problems(owner, facts, today[owner]) if owner in today else ["is gone"])
    ]


def _problems(owner: str, released: dict[str, Any], today: dict[str, Any]) -> Iterator[str]:
    for name, fact in released.items():
        if name not in today:
            yield f"{name} is gone"
        elif not _still_holds(owner, fact, today[name]):
            yield f"{name} was {fact!r} and is {today[name]!r}"
    for name in today.keys() - released.keys():
        if str(today[name]).endswith(_REQUIRED):
            yield f"{name} is new and required"


def _still_holds(owner: str, released: Any, today: Any) -> bool:
    if owner.endswith(RANGES):
        return today[0] <= released[0] and today[1] >= released[1]
    return today == released or f"{today}{_REQUIRED}" == released


def merged(earlier: Surface, later: Surface) -> Surface:
    return {owner: {**earlier.get(owner, {}), **later.get(owner, {})} for owner in earlier | later}


def json_keys(value: Any, path: str = "") -> dict[str, str]:
    """Path → kind of every value that is known. `*` stands for any id, and `[]` for any entry."""
    found = {path: _kind(value)} if path and value is not None else {}
    if isinstance(value, dict):
        for key, item in value.items():
            step = "*" if _ID.fullmatch(key) else key
            found.update(json_keys(item, f"{path}.{step}" if path else step))
    elif isinstance(value, list):
        for item in value:
            found.update(json_keys(item, f"{path}[]"))
    return found


def _kind(value: Any) -> str:
    return {dict: "object", list: "list", str: "text", bool: "flag"}.get(type(value), "number")
