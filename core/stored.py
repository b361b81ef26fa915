"""Turns the values that a study holds into JSON plus named arrays, and back.

The tag and the field names of a stored class are part of the study format. A field may be
added if it has a default; anything else needs a new format version and a migration.
"""

from __future__ import annotations

import base64
import dataclasses
from collections.abc import Callable, Mapping
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T")
CLASSES: dict[str, type] = {}
_TAGS: dict[type, str] = {}
NOT_STORED = {"stored": False}  # the metadata of a field that is only set while a study is in use


def stored(tag: str) -> Callable[[type[T]], type[T]]:
    """Marks a dataclass whose fields are JSON values, tuples, bytes, arrays or stored classes."""

    def register(cls: type[T]) -> type[T]:
        CLASSES[tag], _TAGS[cls] = cls, tag
        return cls

    return register


def encode(value: Any, arrays: dict[str, np.ndarray], path: str) -> Any:
    """JSON for `value`. Its arrays are added to `arrays`, under names that begin with `path`."""
    if isinstance(value, np.ndarray):
        known = next((name for name, array in arrays.items() if array is value), path)
        arrays[known] = value
        return {"$": "array", "name": known}
    if isinstance(value, bytes):
        return {"$": "bytes", "base64": base64.b64encode(value).decode("ascii")}
    if isinstance(value, np.generic):
        return value.item()
    if type(value) in _TAGS:
        fields = {
            field.name: encode(getattr(value, field.name), arrays, f"{path}.{field.name}")
            for field in dataclasses.fields(value)
            if field.init and field.metadata != NOT_STORED
        }
        return {"$": _TAGS[type(value)], **fields}
    if isinstance(value, Mapping):
        items = {key: encode(item, arrays, f"{path}.{key}") for key, item in value.items()}
        return {"$": "map", "items": items}
    if isinstance(value, (list, tuple)):
        return [encode(item, arrays, f"{path}.{index}") for index, item in enumerate(value)]
    return value


def decode(data: Any, array_named: Callable[[str], np.ndarray]) -> Any:
    """The inverse of `encode`; sequences come back as tuples."""
    if isinstance(data, list):
        return tuple(decode(item, array_named) for item in data)
    if not isinstance(data, dict):
        return data
    if data["$"] == "array":
        return array_named(data["name"])
    if data["$"] == "bytes":
        return base64.b64decode(data["base64"], validate=True)
    if data["$"] == "map":
        return {key: decode(item, array_named) for key, item in data["items"].items()}
    fields = {key: decode(item, array_named) for key, item in data.items() if key != "$"}
    return CLASSES[data["$"]](**fields)
