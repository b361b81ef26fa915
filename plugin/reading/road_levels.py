"""Which roads pass over or under others: bridges, tunnels, and levels of lines or ends."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from ...core.arrays import Bools, Floats, Ints
from ...core.notes import Rank
from ...core.study.notes import Topic
from ...core.text import listing, tr
from .road_columns import RoadColumn, RoadColumns
from .road_values import NO, YES, name_key, name_words

_LEVEL = r"(?:node)?(z|zlev|zlevel|zlvl|elev|elevation|level|lev|lvl|nivel)(?:co|code)?"
_STARTS, _STOPS = "f|fr|frm|from|start|ini|inicio|inicial|de", "t|to|end|fim|final|para"
_ONE_LEVEL = ("layer", "zlevel", "zlev", "gradelevel", "level", "nivel")
_SAYS_LEVEL = re.compile(r"zlev|nodelevel|bridge|tunn?el|viadu|overpass|underpass|gradesep")
_SAYS_KIND = {"type", "tipo", "tp", "structure", "struct", "estrutura"}
_SAYS_NAME = {"name", "nome", "nm", "street", "label"}
_BRIDGES = {"bridge", "viaduct", "overpass", "flyover", "movable", "ponte", "viaduto", "elevado"}
_TUNNELS = {"tunnel", "underpass", "road in tunnel", "tunel", "trincheira", "passagem inferior"}
_STRUCTURES = _BRIDGES | _TUNNELS
_UNMARKED = NO | {"f", "building_passage"}  # shapefiles of OpenStreetMap write T and F
_NO_LEVEL = ("", "*", "$")
_MOST_KINDS = 100
_MOST_LEVELS = 26
_MOST_STOREYS = 9


@dataclass(frozen=True, eq=False)
class Levels:
    level: Ints  # by road: 0 on the ground
    in_tunnel: Bools
    end_levels: Ints | None  # roads × 2, where the layer says which ends meet


def may_hold_levels(name: str, sample: Collection[str]) -> bool:
    """Whether to read the field, from its name and its first values."""
    is_named = name_key(name) in _ONE_LEVEL or _says_level(name) or _is_of_an_end(name)
    return is_named or bool(_SAYS_KIND & name_words(name) or _STRUCTURES.intersection(sample))


def find_levels(
    layer_name: str, columns: RoadColumns, used: Collection[str], warnings: list[str]
) -> Levels:
    """`used` are the fields that have been given a part, such as that of the bridge field."""
    others = {
        name: column
        for name, column in columns.by_field.items()
        if name not in used and may_hold_levels(name, column.keys)
    }
    on_bridge, in_tunnel = _marked(columns.bridge, _BRIDGES), _marked(columns.tunnel, _TUNNELS)
    for name, column in columns.by_field.items():
        if _holds_kinds(name, column):
            on_bridge |= column.where(_BRIDGES.__contains__)
            in_tunnel |= column.where(_TUNNELS.__contains__)
            others.pop(name, None)
    level = _line_levels(others)
    if level is None or columns.ends_are_junctions:
        level = np.zeros(len(on_bridge), dtype=int)
    level = np.where(on_bridge, np.maximum(level, 1), level)
    level = np.where(in_tunnel, np.minimum(level, -1), level)
    ends = _end_levels(others)
    if ends is not None:
        farthest = ends[np.arange(len(ends)), np.abs(ends).argmax(axis=1)]
        level = np.where(farthest != 0, farthest, level)
    elif columns.ends_are_junctions:
        ends = np.zeros((len(level), 2), dtype=int)
    warnings += [
        Topic.ROADS.note(
            tr(
                "The roads' data on bridges or levels is not used, so trips may turn where one "
                "road passes over another."
            ),
            tr(
                "The field “{field}” of “{layer}” looks like such data ({values}). Mark those "
                "roads with yes in a bridge field or a tunnel field.",
                field=name,
                layer=layer_name,
                values=listing(filter(None, column.keys)),
            ),
            Rank.ASIDE,
        )
        for name, column in others.items()
        if len(column.keys) > 1 and (_is_of_an_end(name) or (_says_level(name) and not level.any()))
    ]
    return Levels(level, in_tunnel, ends)


def _says_level(name: str) -> bool:
    return bool(_SAYS_LEVEL.search(name_key(name)))


def _is_of_an_end(name: str) -> bool:
    return bool(_of_end(name, f"{_STARTS}|{_STOPS}"))


def _holds_kinds(name: str, column: RoadColumn) -> bool:
    """Such as street, avenue and bridge. Tunnel Avenue's name is no kind."""
    may_be_names = _SAYS_NAME & name_words(name) and not _SAYS_KIND & name_words(name)
    is_few = len(column.keys) <= _MOST_KINDS
    return is_few and not may_be_names and not _STRUCTURES.isdisjoint(column.keys)


def _of_end(name: str, end: str) -> str | None:
    """For F_ZLEV or NodeLevelF and the like, the word that the other end's field has too."""
    found = re.fullmatch(rf"(?:{end}){_LEVEL}|{_LEVEL}(?:{end})", name_key(name))
    return found and (found[1] or found[2])


def _marked(column: RoadColumn, kinds: set[str]) -> Bools:
    """Anything but a no is a yes, except in a field of kinds such as street, avenue and bridge."""
    if _STRUCTURES.intersection(column.keys) and not YES.intersection(column.keys):
        return column.where(kinds.__contains__)
    return column.where(lambda key: not set(key.split(";")) <= _UNMARKED)


def _heights(column: RoadColumn) -> Floats | None:
    """Whole numbers, or letters as New York has them; NaN for none. None if they are neither."""

    def height(key: str) -> int | None:
        if re.fullmatch(r"[-+]?\d\d?(;[-+]?\d\d?)*", key):
            return max(map(int, key.split(";")), key=abs)
        return ord(key) - ord("m") if re.fullmatch("[a-z]", key) else None

    known = [key for key in column.keys if key not in _NO_LEVEL]
    is_read = len(known) <= 2 * _MOST_LEVELS and all(height(key) is not None for key in known)
    return column.numbers(height) if is_read else None


def _line_levels(unused: dict[str, RoadColumn]) -> Ints | None:
    """Takes the field that it uses out of `unused`. A rank, unlike a level, is seldom 0."""
    for name in [name for key in _ONE_LEVEL for name in unused if name_key(name) == key]:
        if (heights := _heights(unused[name])) is not None:
            level = np.nan_to_num(heights).astype(int)
            if np.abs(level).max() <= _MOST_STOREYS and (level == 0).mean() >= 0.5:
                del unused[name]
                return level
    return None


def _end_levels(unused: dict[str, RoadColumn]) -> Ints | None:
    """Takes the fields that it uses out of `unused`."""
    starts, stops = (_by_word(unused, end) for end in (_STARTS, _STOPS))
    for word in sorted(starts.keys() & stops.keys()):
        first, last = _heights(unused[starts[word]]), _heights(unused[stops[word]])
        if first is None or last is None:
            continue
        heights = np.column_stack([first, last])
        levels, counts = np.unique(heights[~np.isnan(heights)], return_counts=True)
        if len(levels) > _MOST_LEVELS:
            continue
        del unused[starts[word]], unused[stops[word]]
        is_from_zero = 0 in levels or np.isnan(heights).mean() > 0.5
        ends = np.nan_to_num(heights - (0 if is_from_zero else levels[counts.argmax()]))
        if ends.any():
            return ends.astype(int)
    return None


def _by_word(columns: Mapping[str, RoadColumn], end: str) -> dict[str, str]:
    return {word: name for name in columns if (word := _of_end(name, end))}
