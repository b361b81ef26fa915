"""The layer of what each unit does through a simulated day, for the temporal controller."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from itertools import count
from typing import Any

from qgis.core import (
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsProperty,
    QgsSymbolLayer,
)

from ...core.naming import unit_names
from ...core.simulation.tracks import Track
from ...core.simulation.week import time_zero
from ...core.study.study import Study
from ...core.system import Unit
from ...core.text import tr
from . import styles, wkb
from .posts import POSTS
from .sheet import ACTIVITY, Column, Sheet

_UNIT_MM = 4.2
# The clock's own reading, whatever its time zone, as QGIS takes it for its filter.
_NOW = "make_datetime({})".format(
    ", ".join(
        f"{part}(@map_start_time)" for part in ("year", "month", "day", "hour", "minute", "second")
    )
)
_DONE = f'(epoch({_NOW}) - epoch("starts")) / (epoch("ends") - epoch("starts"))'
_HERE = (
    "if(length($geometry) = 0, start_point($geometry), "
    f"line_interpolate_point($geometry, length($geometry) * {_DONE}))"
)
_AHEAD = f"line_substring($geometry, length($geometry) * {_DONE}, length($geometry))"
# Of the legs that meet a frame, only the one at its start; and none without the controller.
_SHOWN = (
    "CASE WHEN @map_start_time IS NULL THEN 'none' "
    f"""WHEN "starts" <= {_NOW} AND {_NOW} < "ends" THEN "activity" ELSE 'none' END"""
)
_BESIDE = f"""({_UNIT_MM * 0.7:.1f} * "place") || ',0'"""


def activity_sheet(study: Study, units: Sequence[Unit], tracks: Sequence[Track]) -> Sheet:
    zero, own = time_zero(study), [units[track.unit] for track in tracks]
    starts = [zero + timedelta(minutes=track.start) for track in tracks]
    ends = [zero + timedelta(minutes=track.end) for track in tracks]
    names = {state: name for state, (name, _, _) in _looks().items()}
    columns = [
        Column("unit", tr("Unit"), str, [unit.id for unit in own], unit_names(units)),
        Column("unit_type", tr("Unit type"), str, [unit.type for unit in own]),
        Column("activity", tr("Activity"), str, [track.state for track in tracks], names),
        Column("site", tr("Post"), str, [track.post or None for track in tracks]),
        Column("starts", tr("Starts"), datetime, starts),
        Column("ends", tr("Ends"), datetime, ends),
        Column("place", tr("Place in a row of units"), int, _places(tracks), is_for_drawing=True),
    ]
    wkbs = [wkb.line(track.xy) for track in tracks]
    return Sheet(ACTIVITY, tr("Units through a day"), columns, "LineString", wkbs, _style)


def giving_way(sheet: Sheet) -> Sheet:
    """Units at their own sites, and ranked posts, would be mistaken for those on the move."""
    if sheet.style is None or sheet.name not in ("units", "moves", POSTS):
        return sheet
    return replace(sheet, style=partial(_style_hidden_in_time, sheet.style))


def _style_hidden_in_time(style: Callable[[Any], None], layer: Any) -> None:
    style(layer)
    styles.hide_in_time(layer)


def _places(tracks: Sequence[Track]) -> list[int]:
    """Units that stand at one spot are drawn side by side. The tracks are in order of time."""
    taken_until: defaultdict[tuple[float, ...], dict[int, int]] = defaultdict(dict)
    places = []
    for track in tracks:
        row = {} if (track.xy != track.xy[0]).any() else taken_until[tuple(track.xy[0])]
        places.append(next(at for at in count() if row.get(at, track.start) <= track.start))
        row[places[-1]] = track.end
    return places


def _looks() -> dict[str, tuple[str, str, str]]:
    """A name, a colour and a shape for each state. Free units are round."""
    _, orange, green, pink, _, red, yellow = styles.CATEGORIES
    return {
        "waiting": (tr("Waiting"), green, "circle"),
        "returning": (tr("Driving back to its post"), "#ffffff", "circle"),
        "moving": (tr("Driving to another post"), yellow, "circle"),
        "to_call": (tr("Driving to a call"), red, "square"),
        "on_scene": (tr("On scene"), orange, "square"),
        "to_hospital": (tr("Driving to hospital"), styles.PURPLES[-2], "square"),
        "at_hospital": (tr("At hospital"), pink, "square"),
    }


def _style(layer: Any) -> None:
    classes = [(state, _symbol(*look), name) for state, (name, *look) in _looks().items()]
    styles.categorise(layer, _SHOWN, classes)
    layer.renderer().setUsingSymbolLevels(True)
    styles.show_in_time(layer, "starts", "ends")


def _symbol(colour: str, shape: str) -> QgsLineSymbol:
    """The unit where it is at the clock's time, and the rest of its way."""
    unit = styles.marker(colour, _UNIT_MM * (1 if shape == "circle" else 0.85), shape)
    beside = QgsProperty.fromExpression(_BESIDE)
    unit.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyOffset, beside)
    symbol = QgsLineSymbol()
    for level, (expression, kind, drawn) in enumerate(
        [(_AHEAD, "Line", styles.line(styles.INK, 0.4)), (_HERE, "Marker", unit)]
    ):
        part = QgsGeometryGeneratorSymbolLayer.create(
            {"geometryModifier": expression, "SymbolType": kind}
        )
        part.setSubSymbol(drawn)
        part.setRenderingPass(level)
        symbol.appendSymbolLayer(part)
    symbol.deleteSymbolLayer(0)
    return symbol
