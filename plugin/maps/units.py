"""Units, sized and labelled by workload. Those that share a site are drawn side by side."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
)

from ...core.performance import Performance
from ...core.scenario import Scenario
from ...core.study import Study
from ...core.system import Unit
from ...core.text import tr
from . import styles
from .atoms import whole_percent
from .sheet import Column, Sheet
from .sites import point_sheet

WORKLOAD_BREAKS = (0.2, 0.35, 0.5, 0.65)
SIZES_MM = (6.2, 7.0, 7.8, 8.6, 9.4)
_COLUMN_MM, _ROW_MM, _PER_ROW = 9.8, 13.0, 3
_DARK_ABOVE = WORKLOAD_BREAKS[2]


def drawing_offsets_mm(units: Sequence[Unit]) -> list[tuple[float, float]]:
    """How far right of and below its site each unit is drawn. Its geometry stays on the site."""
    at_site = Counter(unit.site for unit in units)
    seen: Counter[str | None] = Counter()
    offsets = []
    for unit in units:
        row, column = divmod(seen[unit.site], _PER_ROW)
        seen[unit.site] += 1
        last_row = (at_site[unit.site] - 1) // _PER_ROW
        in_row = min(_PER_ROW, at_site[unit.site] - row * _PER_ROW)
        offsets.append(((column - (in_row - 1) / 2) * _COLUMN_MM, (row - last_row / 2) * _ROW_MM))
    return offsets


def units_sheet(study: Study, scenario: Scenario, performance: Performance) -> Sheet:
    units = performance.system.units
    sites = {site.id: site for site in study.sites_of(scenario)}
    measures = [
        ("workload", tr("Share of time busy"), performance.workload),
        ("at_base_workload", tr("Share of time busy at base"), performance.at_base_workload),
        ("calls_per_day", tr("Calls a day"), performance.calls_per_day),
        ("mean_travel", tr("Mean travel (min)"), performance.unit_travel),
        ("outside_share", tr("Share of trips outside its area"), performance.outside_share),
        ("service_minutes", tr("Mean service time (min)"), performance.service_minutes),
    ]
    columns = [
        Column("unit", tr("Unit"), str, [unit.id for unit in units]),
        Column("unit_type", tr("Unit type"), str, [unit.type for unit in units]),
        Column("site", tr("Site"), str, [unit.site for unit in units]),
        *(Column(name, title, float, values) for name, title, values in measures),
        Column("pinned", tr("Pinned"), int, [int(unit.pinned) for unit in units]),
        *_offset_columns(units),
    ]
    places = [sites.get(unit.site or "") for unit in units]
    return point_sheet(study, "units", tr("Units: time busy"), places, columns, _style_units)


def unit_places_sheet(study: Study, scenario: Scenario) -> Sheet:
    """Only where the units stand, for a scenario that has no figures."""
    units, sites = scenario.units, {site.id: site for site in study.sites_of(scenario)}
    columns = [
        Column("unit", tr("Unit"), str, [unit.id for unit in units]),
        *_offset_columns(units),
    ]
    places = [sites.get(unit.site or "") for unit in units]
    return point_sheet(study, "units", tr("Units"), places, columns, _style_places)


def _offset_columns(units: Sequence[Unit]) -> list[Column]:
    right, down = zip(*drawing_offsets_mm(units))
    return [
        Column("offset_x", tr("Drawn to the right by (mm)"), float, right),
        Column("offset_y", tr("Drawn lower by (mm)"), float, down),
    ]


def _style_units(layer: Any) -> None:
    symbols = [styles.marker(colour, size) for colour, size in zip(styles.PURPLES, SIZES_MM)]
    for symbol in symbols:
        symbol.symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyOffset, _offset("0")
        )
    styles.graduate(layer, "workload", WORKLOAD_BREAKS, symbols, whole_percent)

    figure = styles.label("round(100 * \"workload\") || '%'", 6.5, bold=True, halo=False)
    figure.isExpression = True
    figure.displayAll = True
    figure.dataDefinedProperties().setProperty(
        QgsPalLayerSettings.Property.Color,
        QgsProperty.fromExpression(f"if(\"workload\" > {_DARK_ABOVE}, '#ffffff', '{styles.INK}')"),
    )
    pinned = QgsExpression.quotedString(" " + tr("(pinned)"))
    name = styles.label(f'"unit" || if("pinned", {pinned}, \'\')', 7, bold=True)
    name.isExpression = True
    below_marker = 'scale_linear("workload", 0.1, 0.75, 4.9, 6.3)'
    for settings, drop_mm in ((figure, "0"), (name, below_marker)):
        settings.placement = QgsPalLayerSettings.Placement.OverPoint
        settings.priority = 10
        settings.dataDefinedProperties().setProperty(
            QgsPalLayerSettings.Property.OffsetXY, _offset(drop_mm)
        )
    styles.set_labels(layer, figure, name)


def _style_places(layer: Any) -> None:
    symbol = styles.marker("#d0d0d0", SIZES_MM[1])
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyOffset, _offset("0")
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    name = styles.label("unit", 7, bold=True)
    name.placement = QgsPalLayerSettings.Placement.OverPoint
    name.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.OffsetXY, _offset("5.3"))
    styles.set_labels(layer, name)


def _offset(drop_mm: str) -> QgsProperty:
    return QgsProperty.fromExpression(f'"offset_x" || \',\' || ("offset_y" + {drop_mm})')
