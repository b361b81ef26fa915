"""Units, shaded by workload, under the names of their sites. None is drawn over another."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
)
from scipy.spatial.distance import cdist
from shapely import wkb

from ...core.demand.shapes import boxes_of
from ...core.naming import named_after_sites, unit_names
from ...core.performance import Performance
from ...core.places import Atom, Site
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.system import Unit
from ...core.text import tr
from . import styles
from .atoms import whole_percent
from .sheet import Column, Sheet, flag_column, measure_column
from .sites import point_sheet
from .spreading import Room, Spot, offsets_mm
from .station_names import Box, name_columns, name_labels

WORKLOAD_BREAKS = (0.2, 0.35, 0.5, 0.65)
_DARK_ABOVE = WORKLOAD_BREAKS[2]
_SCREEN_MAP_MM = 155  # across the whole study, on a laptop
_NAMES_IN_A_LINE = 3


@dataclass(frozen=True)
class Look:
    """The larger the fleet, the smaller its symbols."""

    sizes_mm: tuple[float, ...]  # by class of workload
    figure_pt: float | None  # None: the workload does not fit in the symbol
    name_pt: float
    name_mm: float = 0  # of the room for each unit's name; 0: they are listed under their site's
    lift_mm: float = 0  # above the site, to leave that in sight

    @property
    def column_mm(self) -> float:
        return self.sizes_mm[-1] + 0.4

    @property
    def room(self) -> Room:
        return Room(self.column_mm, self.column_mm + self.name_mm, 3 if self.name_mm else None)


_LARGE = Look((6.2, 7.0, 7.8, 8.6, 9.4), 6.5, 7, name_mm=3.2)
_MEDIUM = Look((5.2, 5.4, 5.6, 5.8, 6.0), 5.5, 7)
_SMALL = Look((2.4, 2.7, 3.0, 3.3, 3.6), None, 6.5)
DOTS = Look((2.2,), None, 6.5, lift_mm=4.2)  # all alike, for a map that is about the sites


def look_of(units: Sequence[Unit]) -> Look:
    return _LARGE if len(units) <= 15 else _MEDIUM if len(units) <= 60 else _SMALL


@dataclass(frozen=True)
class Drawing:
    """How a fleet is drawn."""

    look: Look | None = None  # None: by the size of the fleet
    advised: Collection[str] = ()  # sites that the text names


_ON_SCREEN = Drawing()


def drawing_offsets_mm(
    study: Study, scenario: Scenario, drawing: Drawing = _ON_SCREEN
) -> list[tuple[float, float]]:
    """How far right of and below its site each unit is drawn. Its geometry stays on the site."""
    look = drawing.look or look_of(scenario.units)
    offsets = offsets_mm(_spots(study, scenario), look.room)
    return [(right, down - look.lift_mm) for right, down in offsets]


def units_sheet(
    study: Study, scenario: Scenario, performance: Performance, drawing: Drawing = _ON_SCREEN
) -> Sheet:
    units = performance.system.units
    drawn, look = replace(scenario, units=units), drawing.look or look_of(units)
    columns = [
        unit_column(units),
        Column("unit_type", tr("Unit type"), str, [unit.type for unit in units]),
        Column("site", tr("Site"), str, [unit.site for unit in units]),
        measure_column("workload", performance.workload),
        measure_column("at_base_workload", performance.at_base_workload),
        measure_column("calls_per_day", performance.calls_per_day),
        measure_column("mean_travel", performance.unit_travel),
        measure_column("outside_share", performance.outside_share),
        measure_column("service_minutes", performance.service_minutes),
        flag_column("pinned", tr("Pinned"), (unit.pinned for unit in units)),
        *_drawing_columns(study, drawn, drawing),
    ]
    title, style = tr("Units: time busy"), partial(_style_units, look)
    if len(look.sizes_mm) == 1:
        title, style = tr("Units"), partial(_style_places, look, styles.INK)
    return point_sheet(study, "units", title, _places(study, drawn), columns, style)


def unit_places_sheet(study: Study, scenario: Scenario, drawing: Drawing = _ON_SCREEN) -> Sheet:
    """Only where the units stand, for a scenario that has no figures."""
    columns = [unit_column(scenario.units), *_drawing_columns(study, scenario, drawing)]
    style = partial(_style_places, drawing.look or look_of(scenario.units), styles.PURPLES[1])
    return point_sheet(study, "units", tr("Units"), _places(study, scenario), columns, style)


def unit_column(units: Sequence[Unit], rows: Any = None) -> Column:
    """Of all the units, or of those at these positions."""
    ids = [units[at].id for at in (range(len(units)) if rows is None else rows)]
    return Column("unit", tr("Unit"), str, ids, unit_names(units))


def _places(study: Study, scenario: Scenario) -> list[Site | None]:
    sites = {site.id: site for site in study.sites_of(scenario)}
    return [sites.get(unit.site or "") for unit in scenario.units]


def _spots(study: Study, scenario: Scenario) -> tuple[Spot, ...]:
    return spots_of(study, _places(study, scenario))


def spots_of(
    study: Study, sites: Sequence[Site | None], map_mm: float = _SCREEN_MAP_MM
) -> tuple[Spot, ...]:
    """On a map that is this wide across the whole study."""
    scale = _metres_across(study.atoms) / map_mm
    return tuple(
        (site.x / scale, -site.y / scale)
        if site and site.x is not None and site.y is not None
        else None
        for site in sites
    )


def offset_columns(offsets: Any) -> list[Column]:
    """For `spread_marker` and `spread_label`."""
    right, down = np.reshape(offsets, (-1, 2)).T
    return [
        Column("offset_x", tr("Drawn to the right by (mm)"), float, right, is_for_drawing=True),
        Column("offset_y", tr("Drawn lower by (mm)"), float, down, is_for_drawing=True),
    ]


@lru_cache(maxsize=1)
def _metres_across(atoms: tuple[Atom, ...]) -> float:
    corners = boxes_of([wkb.loads(atom.wkb) for atom in atoms if atom.wkb]).reshape(-1, 2)
    return float(np.ptp(corners, axis=0).max()) if len(corners) else 1.0


def _drawing_columns(study: Study, scenario: Scenario, drawing: Drawing) -> list[Column]:
    units, look = scenario.units, drawing.look or look_of(scenario.units)
    offsets = np.array(drawing_offsets_mm(study, scenario, drawing))
    sides = _name_sides(_spots(study, scenario), offsets)
    by_site = named_after_sites(units)
    own = [
        " ".join([unit.id] * (unit.id not in by_site) + [tr("(pinned)")] * unit.pinned)
        for unit in units
    ]
    at_site = defaultdict(list)
    for at, unit in enumerate(units):
        at_site[unit.site].append(at)
    blocks = [at_site[unit.site] for unit in units]
    # The first unit of each block carries its name.
    sites = [
        unit.site if block[0] == at else None for at, (unit, block) in enumerate(zip(units, blocks))
    ]
    boxes = [_box(look, offsets[block], [sides[at] for at in block if own[at]]) for block in blocks]
    is_listed = look.figure_pt is not None and not look.name_mm
    captions = [_caption([own[at] for at in block if own[at] and is_listed]) for block in blocks]
    columns = [
        *offset_columns(offsets),
        Column("offset_name", tr("Name below (1) or above (-1)"), int, sides),
        Column("label_unit", tr("Label of the unit"), str, own),
        *name_columns(study, sites, boxes, drawing.advised, captions),
    ]
    return [replace(column, is_for_drawing=True) for column in columns]


def _name_sides(spots: Sequence[Spot], offsets: Any) -> list[int]:
    """1 for below and -1 for above: away from the nearest unit of another site, as drawn."""
    xy = np.array([spot or (np.nan, np.nan) for spot in spots])
    drawn = xy + offsets
    nearest = np.where(cdist(xy, xy) > 0, cdist(drawn, drawn), np.inf).argmin(axis=1)
    return np.where(drawn[nearest, 1] > drawn[:, 1], -1, 1).tolist()


def _box(look: Look, offsets: Any, name_sides: Sequence[int]) -> Box:
    reach = look.sizes_mm[len(look.sizes_mm) // 2] / 2
    (left, top), (right, bottom) = offsets.min(axis=0) - reach, offsets.max(axis=0) + reach
    above, below = (look.name_mm * (side in name_sides) for side in (-1, 1))
    return left, top - above, right, bottom + below


def _caption(names: Sequence[str]) -> str:
    lines = (names[at : at + _NAMES_IN_A_LINE] for at in range(0, len(names), _NAMES_IN_A_LINE))
    # With spaces that do not break, so that no name is wrapped.
    return "\n".join(", ".join(line).replace(" ", "\u00a0") for line in lines)


def _style_units(look: Look, layer: Any) -> None:
    symbols = [spread_marker(colour, size) for colour, size in zip(styles.PURPLES, look.sizes_mm)]
    styles.graduate(layer, "workload", WORKLOAD_BREAKS, symbols, whole_percent)
    share = "round(100 * \"workload\") || '%'"
    if look.figure_pt is None:
        name = _name_label(look, f"trim(\"label_unit\" || ' ' || {share})", '"workload"')
        name.priority = 3
        _finish(layer, look, name)
        return
    figure = spread_label(styles.label(share, look.figure_pt, bold=True, halo=False), "0")
    figure.displayAll = True
    figure.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.Color,
        QgsProperty.fromExpression(f"if(\"workload\" > {_DARK_ABOVE}, '#ffffff', '{styles.INK}')"),
    )
    names = [_name_label(look, '"label_unit"', '"workload"')] if look.name_mm else []
    _finish(layer, look, figure, *names)


def _style_places(look: Look, colour: str, layer: Any) -> None:
    size = look.sizes_mm[len(look.sizes_mm) // 2]
    layer.setRenderer(QgsSingleSymbolRenderer(spread_marker(colour, size)))
    name = _name_label(look, '"label_unit"', str(WORKLOAD_BREAKS[2]))
    _finish(layer, look, *([name] if look.name_mm else []))


def _finish(layer: Any, look: Look, *labels: QgsPalLayerSettings) -> None:
    layer.renderer().setUsingSymbolLevels(True)
    styles.set_labels(layer, *labels, *name_labels(look.name_pt), styles.obstacle())


def spread_marker(colour: str, size_mm: float) -> Any:
    """With a line back to its site, under all the circles."""
    symbol = styles.marker(
        colour, size_mm, outline="#ffffff" if colour == styles.INK else styles.INK
    )
    circle, length = symbol.symbolLayer(0), 'sqrt("offset_x" ^ 2 + "offset_y" ^ 2)'
    circle.setDataDefinedProperty(QgsSymbolLayer.Property.PropertyOffset, _offset("0"))
    circle.setRenderingPass(1)
    stalk = styles.varying_marker(
        "line",
        styles.INK,
        styles.INK,
        Size=length,
        Angle='degrees(atan2("offset_x", -"offset_y"))',
        Offset=f"'0,' || (-{length} / 2)",
    )
    symbol.insertSymbolLayer(0, stalk)
    return symbol


def _name_label(look: Look, text: str, workload: str) -> QgsPalLayerSettings:
    least, most = (look.sizes_mm[at] / 2 + 1.7 for at in (0, -1))
    drop_mm = f'"offset_name" * scale_linear({workload}, 0.1, 0.75, {least:.1f}, {most:.1f})'
    return spread_label(styles.label(text, look.name_pt - 0.5), drop_mm)


def spread_label(label: QgsPalLayerSettings, drop_mm: str) -> QgsPalLayerSettings:
    label.isExpression = True
    label.placement = QgsPalLayerSettings.Placement.OverPoint
    label.priority = 10
    label.obstacleSettings().setIsObstacle(False)
    label.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.OffsetXY, _offset(drop_mm)
    )
    return label


def _offset(drop_mm: str) -> QgsProperty:
    return QgsProperty.fromExpression(f'"offset_x" || \',\' || ("offset_y" + {drop_mm})')
