"""Units, sized and labelled by workload. Those that share a site are drawn side by side."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
)
from scipy.spatial.distance import cdist

from ...core.performance import Performance
from ...core.places import Site
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.system import Unit
from ...core.text import tr
from . import styles
from .atoms import whole_percent
from .sheet import Column, Sheet, flag_column, measure_column
from .sites import point_sheet

WORKLOAD_BREAKS = (0.2, 0.35, 0.5, 0.65)
_DARK_ABOVE = WORKLOAD_BREAKS[2]
_USUAL_MAP_MM = 130  # across the sites, on a screen that shows the whole study


@dataclass(frozen=True)
class Look:
    """The larger the fleet, the smaller its symbols, so that neighbours do not hide each other."""

    sizes_mm: tuple[float, ...]  # by class of workload
    row_mm: float  # between the rows at one site
    figure_pt: float | None  # None: the workload does not fit in the symbol
    name_pt: float

    @property
    def column_mm(self) -> float:
        return self.sizes_mm[-1] + 0.4


_LARGE = Look((6.2, 7.0, 7.8, 8.6, 9.4), 13.0, 6.5, 7)
_MEDIUM = Look((5.2, 5.4, 5.6, 5.8, 6.0), 6.4, 5.5, 6.5)
_SMALL = Look((2.4, 2.7, 3.0, 3.3, 3.6), 4.0, None, 6.5)


def look_of(units: Sequence[Unit]) -> Look:
    return _LARGE if len(units) <= 15 else _MEDIUM if len(units) <= 60 else _SMALL


def drawing_offsets_mm(units: Sequence[Unit]) -> list[tuple[float, float]]:
    """How far right of and below its site each unit is drawn. Its geometry stays on the site."""
    look, at_site = look_of(units), Counter(unit.site for unit in units)
    seen: Counter[str | None] = Counter()
    offsets = []
    for unit in units:
        count = at_site[unit.site]
        per_row = 3 if look is _LARGE else math.ceil(math.sqrt(count))
        row, column = divmod(seen[unit.site], per_row)
        seen[unit.site] += 1
        in_row, last_row = min(per_row, count - row * per_row), (count - 1) // per_row
        offsets.append(
            ((column - (in_row - 1) / 2) * look.column_mm, (row - last_row / 2) * look.row_mm)
        )
    return offsets


def units_sheet(study: Study, scenario: Scenario, performance: Performance) -> Sheet:
    units = performance.system.units
    places = _places(study, scenario, units)
    columns = [
        Column("unit", tr("Unit"), str, [unit.id for unit in units]),
        Column("unit_type", tr("Unit type"), str, [unit.type for unit in units]),
        Column("site", tr("Site"), str, [unit.site for unit in units]),
        measure_column("workload", performance.workload),
        measure_column("at_base_workload", performance.at_base_workload),
        measure_column("calls_per_day", performance.calls_per_day),
        measure_column("mean_travel", performance.unit_travel),
        measure_column("outside_share", performance.outside_share),
        measure_column("service_minutes", performance.service_minutes),
        flag_column("pinned", tr("Pinned"), (unit.pinned for unit in units)),
        *_offset_columns(study, units, places),
    ]
    style = {_LARGE: _style_large, _MEDIUM: _style_medium, _SMALL: _style_small}[look_of(units)]
    return point_sheet(study, "units", tr("Units: time busy"), places, columns, style)


def unit_places_sheet(study: Study, scenario: Scenario) -> Sheet:
    """Only where the units stand, for a scenario that has no figures."""
    units = scenario.units
    places = _places(study, scenario, units)
    columns = [
        Column("unit", tr("Unit"), str, [unit.id for unit in units]),
        *_offset_columns(study, units, places),
    ]
    style = partial(_style_places, look_of(units))
    return point_sheet(study, "units", tr("Units"), places, columns, style)


def _places(study: Study, scenario: Scenario, units: Sequence[Unit]) -> list[Site | None]:
    sites = {site.id: site for site in study.sites_of(scenario)}
    return [sites.get(unit.site or "") for unit in units]


def _name_sides(study: Study, places: Sequence[Site | None], offsets_mm: Any) -> list[int]:
    """1 for below and -1 for above: away from the nearest unit of another site, as drawn."""
    known = [(site.x, site.y) for site in study.sites if site.x is not None]
    width = max(np.ptp(np.array(known or [(0, 0)]), axis=0).max(), 1000)
    xy = np.array([(site.x, site.y) if site else (None, None) for site in places], dtype=float)
    drawn = xy * (1, -1) * _USUAL_MAP_MM / width + offsets_mm
    nearest = np.where(cdist(xy, xy) > 0, cdist(drawn, drawn), np.inf).argmin(axis=1)
    return np.where(drawn[nearest, 1] > drawn[:, 1], -1, 1).tolist()


def _offset_columns(
    study: Study, units: Sequence[Unit], places: Sequence[Site | None]
) -> list[Column]:
    offsets = drawing_offsets_mm(units)
    right, down = zip(*offsets)
    sides = _name_sides(study, places, offsets)
    return [
        Column("offset_x", tr("Drawn to the right by (mm)"), float, right),
        Column("offset_y", tr("Drawn lower by (mm)"), float, down),
        Column("offset_name", tr("Name below (1) or above (-1)"), int, sides),
    ]


# The dock restyles a layer when the name of its style changes, so each look has its own.
def _style_large(layer: Any) -> None:
    _style_units(_LARGE, layer)


def _style_medium(layer: Any) -> None:
    _style_units(_MEDIUM, layer)


def _style_small(layer: Any) -> None:
    _style_units(_SMALL, layer)


def _style_units(look: Look, layer: Any) -> None:
    symbols = [_marker(colour, size) for colour, size in zip(styles.PURPLES, look.sizes_mm)]
    styles.graduate(layer, "workload", WORKLOAD_BREAKS, symbols, whole_percent)
    pinned = QgsExpression.quotedString(" " + tr("(pinned)"))
    name, share = f'"unit" || if("pinned", {pinned}, \'\')', "round(100 * \"workload\") || '%'"
    if look.figure_pt is None:
        styles.set_labels(layer, _name_label(look, f"{name} || ' ' || {share}", '"workload"'))
        return
    figure = _placed(styles.label(share, look.figure_pt, bold=True, halo=False), "0")
    figure.displayAll = True
    figure.obstacleSettings().setIsObstacle(False)
    figure.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.Color,
        QgsProperty.fromExpression(f"if(\"workload\" > {_DARK_ABOVE}, '#ffffff', '{styles.INK}')"),
    )
    styles.set_labels(layer, figure, _name_label(look, name, '"workload"'))


def _style_places(look: Look, layer: Any) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("#d0d0d0", look.sizes_mm[1])))
    styles.set_labels(layer, _name_label(look, '"unit"', str(WORKLOAD_BREAKS[1])))


def _marker(colour: str, size_mm: float) -> Any:
    symbol = styles.marker(colour, size_mm)
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyOffset, _offset("0")
    )
    return symbol


def _name_label(look: Look, text: str, workload: str) -> QgsPalLayerSettings:
    """In a large fleet it shows only where it covers no other unit."""
    least, most = (look.sizes_mm[at] / 2 + 1.7 for at in (0, -1))
    drop_mm = f'"offset_name" * scale_linear({workload}, 0.1, 0.75, {least:.1f}, {most:.1f})'
    name = _placed(styles.label(text, look.name_pt, bold=True), drop_mm)
    if look is not _LARGE:
        name.priority = 5
        name.obstacleSettings().setFactor(2)
    return name


def _placed(label: QgsPalLayerSettings, drop_mm: str) -> QgsPalLayerSettings:
    label.isExpression = True
    label.placement = QgsPalLayerSettings.Placement.OverPoint
    label.priority = 10
    label.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.OffsetXY, _offset(drop_mm)
    )
    return label


def _offset(drop_mm: str) -> QgsProperty:
    return QgsProperty.fromExpression(f'"offset_x" || \',\' || ("offset_y" + {drop_mm})')
