"""What OpenStreetMap and Overture pack into single fields, as OpenStreetMap's tags."""

from __future__ import annotations

import ast
import json
import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

# By `name_key`. A shapefile cuts the second name to the third.
PACKED_FIELDS = ("othertags", "accessrestrictions", "accessres", "roadflags", "speedlimits")
_TAG = re.compile(r'"((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)"')
_AMBULANCE_MODES = {"vehicle", "motor_vehicle", "car", "emergency"}


def is_packed(key: str, values: list[Any]) -> bool:
    """Other layers may have a plain field of the same name, such as one of speed limits."""
    return key == "othertags" or any("{" in str(value) for value in values)


def unpacked(key: str, values: list[Any]) -> list[Mapping[str, str] | None]:
    """The tags of each road in one of `PACKED_FIELDS`; None where the cell cannot be read."""
    if key == "othertags":
        return [dict(_TAG.findall(str(text or ""))) for text in values]
    tags_of = _access if "access" in key else _speeds if "speed" in key else _flags

    def tags(value: Any) -> Mapping[str, str] | None:
        try:
            rules = _parsed(value) if isinstance(value, str) and value else value
            return tags_of([rules] if isinstance(rules, dict) else rules or [])
        except (ValueError, SyntaxError, TypeError, AttributeError, LookupError):
            return None

    of_text = cache(tags)
    return [of_text(value) if isinstance(value, str) else tags(value) for value in values]


def _parsed(text: str) -> Any:
    try:
        return json.loads(text)
    except ValueError:  # as pandas prints it
        return ast.literal_eval(re.sub(r"\barray\(|,\s*dtype=\w+", _bracket, text))


def _bracket(found: re.Match[str]) -> str:
    return "(" if found[0].startswith("array") else ""


def _general(rules: list[Any], least_share: float) -> Iterator[tuple[Any, str | None]]:
    """With their headings, the rules that always hold for an ambulance on so much of the road."""
    for rule in rules:
        when = {key: value for key, value in (rule.get("when") or {}).items() if value}
        start, stop = rule.get("between") or (0, 1)
        heading, modes = when.pop("heading", None), when.pop("mode", _AMBULANCE_MODES)
        if not when and _AMBULANCE_MODES.intersection(modes) and stop - start >= least_share:
            yield rule, heading


def _access(rules: list[Any]) -> dict[str, str]:
    """A road that is denied both ways is private, and so open, as those of OpenStreetMap are."""
    denied = {way for rule, way in _general(rules, 0) if rule["access_type"] == "denied"} - {None}
    return {"oneway": "yes" if "backward" in denied else "-1"} if len(denied) == 1 else {}


def _flags(rules: list[Any]) -> dict[str, str]:
    """A road that is only partly a bridge has junctions on the ground too."""
    flags = {flag for rule, _ in _general(rules, 0.99) for flag in rule["values"]}
    return {tag: "yes" for tag in ("bridge", "tunnel") if f"is_{tag}" in flags}


def _speeds(rules: list[Any]) -> dict[str, str]:
    limits = filter(None, (rule.get("max_speed") for rule, _ in _general(rules, 0)))
    return {"maxspeed": ";".join(f"{limit['value']} {limit['unit']}" for limit in limits)}
