"""Shapefiles, whose field names have at most ten characters."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from itertools import count
from pathlib import Path

from ...layers import style_xml
from ...maps.sheet import Column, Sheet
from ..geopackage import write_tables

_LONGEST = 10
# Scripts rely on the names that these give: add words, but change none.
_ABBREVIATIONS = {
    "after": "aft",
    "at_base": "base",
    "backup": "bkup",
    "before": "bef",
    "calls_per_day": "calls_day",
    "calls_per_hour": "calls_hour",
    "change": "chg",
    "coverage": "cov",
    "dispatched": "dispatch",
    "half_width": "hw",
    "minutes": "min",
    "observed": "obs",
    "outside": "out",
    "predicted": "pred",
    "response": "resp",
    "service": "serv",
    "transported": "transport",
    "travel": "trav",
    "workload": "load",
}


def short_names(names: Sequence[str]) -> dict[str, str]:
    """A name's short form is the same in every layer, unless another field has taken it."""
    chosen = {name: name for name in names if len(name) <= _LONGEST}
    for name in sorted(set(names) - set(chosen)):
        short, taken = _shortened(name), {other.lower() for other in chosen.values()}
        numbered = (short[: _LONGEST - len(str(at))] + str(at) for at in count(2))
        chosen[name] = next(n for n in numbered if n not in taken) if short in taken else short
    return {name: chosen[name] for name in names}


def write_shapefile(path: Path, sheet: Sheet, crs_wkt: str) -> None:
    """In UTF-8, with its style beside it."""
    short = short_names([column.name for column in sheet.columns])
    columns = [_fitted(column, short[column.name]) for column in sheet.columns]
    fitted = replace(sheet, columns=columns)
    write_tables(path, [fitted], crs_wkt, "ESRI Shapefile", ["ENCODING=UTF-8"])
    path.with_suffix(".qml").write_text(_renamed(style_xml(sheet, crs_wkt), short), "utf-8")


def _shortened(name: str) -> str:
    name = name.lower()
    for word, short in _ABBREVIATIONS.items():
        name = re.sub(rf"(?<![a-z]){word}(?![a-z])", short, name)
    words = name.split("_")[: _LONGEST // 2]
    while len("_".join(words)) > _LONGEST:
        longest = words.index(max(words, key=len))
        words[longest] = words[longest][:-1]
    return "_".join(words)


def _fitted(column: Column, name: str) -> Column:
    """A shapefile has no field for a date with a time."""
    if column.kind is not datetime:
        return replace(column, name=name)
    return Column(name, column.title, str, [v and v.isoformat() for v in column.plain_values()])


def _renamed(style: str, short: dict[str, str]) -> str:
    """A style names a field in an attribute, or in quotation marks within an expression."""
    places = r'(\b(?:attr|field|fieldName|name|startField|endField)="|&quot;)(\w+)(?="|&quot;)'
    return re.sub(places, lambda found: found[1] + short.get(found[2], found[2]), style)
