"""A layer or table as a plain value, before it is written to a file or shown."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...core.arrays import plain
from ...core.measures import measure
from ...core.text import tr
from .classes import USUAL, Classes

# The layers of any algorithm that have a row, or a place, for each call.
ACTIVITY = "unit_activity"
SINGLE_CALLS = ("calls", ACTIVITY, "rejected_calls", "long_snaps")


@dataclass(frozen=True, eq=False)
class Column:
    name: str  # lower-case English, the same in every language; scripts rely on it
    title: str  # translated, with its unit; shown as the field's alias
    kind: type  # str, int, float or datetime
    values: Any  # a sequence or an array; None and NaN are written as NULL
    # What the dock shows for values that are codes, which stay the same in every language.
    labels: Mapping[Any, str] = field(default_factory=dict)
    is_share: bool = False  # the dock shows it as a percentage, whatever its name
    is_for_drawing: bool = False  # the dock's tables leave it out

    def plain_values(self) -> list[Any]:
        return plain(self.values)


def measure_column(key: str, values: Any) -> Column:
    shown = measure(key)
    return Column(key, shown.title, float, values, is_share=shown.is_share)


def flag_column(name: str, title: str, flags: Iterable[bool]) -> Column:
    return Column(name, title, int, [int(flag) for flag in flags], {0: tr("No"), 1: tr("Yes")})


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str  # of the table in a GeoPackage
    title: str  # translated; of the layer in QGIS
    columns: Sequence[Column]
    geometry_type: str | None = None  # "Point", "LineString", "MultiLineString", "MultiPolygon"
    wkbs: Sequence[bytes | None] = ()  # one per row, in the study's CRS
    # Sets the renderer and labels of a QgsVectorLayer, using only what QGIS itself provides.
    style: Callable[[Any], None] | None = None
    visible: bool = True
    classes: Classes = USUAL  # those of its style, if it is shaded by coverage or response

    def rows(self) -> list[tuple[Any, ...]]:
        return list(zip(*(column.plain_values() for column in self.columns)))

    def records(self) -> list[dict[str, Any]]:
        """As the SUMMARY output holds a table."""
        return [dict(zip((column.name for column in self.columns), row)) for row in self.rows()]

    def dress(self, layer: Any) -> None:
        """Gives a layer that holds these rows its aliases and its style."""
        for column in self.columns:
            layer.setFieldAlias(layer.fields().indexOf(column.name), column.title)
        if self.style is not None and self.geometry_type is not None:
            self.style(layer)
