"""Building blocks for styles. Every palette here stays distinct for colour-blind readers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import (
    Qgis,
    QgsCategorizedSymbolRenderer,
    QgsDateTimeRange,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedLabeling,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbolLayer,
    QgsTextFormat,
)
from qgis.PyQt.QtCore import QDate, QDateTime, QSizeF, Qt, QTime
from qgis.PyQt.QtGui import QColor, QFont

from ...core.text import tr

INK, ACCENT = "#1f2430", "#00795c"
# ColorBrewer schemes, by Cynthia Brewer and Mark Harrower.
BAD_TO_GOOD = ("#d6604d", "#f4a582", "#fddbc7", "#d1e5f0", "#92c5de", "#4393c3")
YELLOW_TO_BROWN = ("#ffffd4", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02", "#8c2d04")
GREENS = ("#f7fcf5", "#d9f0d3", "#a6dba0", "#5aae61", "#1b7837")
PURPLES = ("#f2f0f7", "#cbc9e2", "#9e9ac8", "#6a51a3", "#3f007d")
# Masataka Okabe and Kei Ito's colours for categories.
CATEGORIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442")

_BEYOND_ANY_VALUE = 1e9


def fill(colour: str, *, outline: str = "#ffffff", width_mm: float = 0.25) -> QgsFillSymbol:
    """A little transparent, so that roads underneath show through."""
    symbol = QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": str(width_mm)}
    )
    symbol.setOpacity(0.8)
    return symbol


def plain_fill(colour: str) -> QgsFillSymbol:
    """With no outline."""
    symbol = fill(colour)
    symbol.symbolLayer(0).setStrokeStyle(Qt.PenStyle.NoPen)
    return symbol


def line(colour: str, width_mm: float, pattern: str = "solid") -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"line_color": colour, "line_width": str(width_mm), "line_style": pattern}
    )


def marker(
    colour: str, size_mm: float, shape: str = "circle", *, outline: str = INK
) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size_mm),
            "outline_color": outline,
            "outline_width": "0.3",
        }
    )


def varying_marker(shape: str, colour: str, outline: str, **expressions: str) -> Any:
    """A part of a symbol whose Size, Angle and so on follow expressions. A legend omits it."""
    part = QgsSimpleMarkerSymbolLayer.create(
        {"name": shape, "color": colour, "outline_color": outline, "size": "0"}
    )
    for name, expression in expressions.items():
        key = getattr(QgsSymbolLayer.Property, f"Property{name}")
        part.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
    return part


def graduate(
    layer: Any,
    field: str,
    breaks: Sequence[float],
    symbols: Sequence[Any],
    spell: Callable[[float], str],
    spell_low: Callable[[float], str] | None = None,
) -> None:
    """Classes between fixed breaks, open at both ends, so there is one symbol more than breaks."""
    low = spell_low or spell
    labels = [
        tr("Up to {value}", value=spell(breaks[0])),
        *(tr("{low} to {high}", low=low(a), high=spell(b)) for a, b in zip(breaks, breaks[1:])),
        tr("Over {value}", value=spell(breaks[-1])),
    ]
    edges = [-_BEYOND_ANY_VALUE, *breaks, _BEYOND_ANY_VALUE]
    ranges = [QgsRendererRange(*parts) for parts in zip(edges, edges[1:], symbols, labels)]
    layer.setRenderer(QgsGraduatedSymbolRenderer(field, ranges))


def graduate_with_unknown(
    layer: Any,
    field: str,
    breaks: Sequence[float],
    symbols: Sequence[Any],
    spell: Callable[[float], str],
    unknown: str,
) -> None:
    """For a field of ours that is never negative. Where it is empty, the shape is grey."""
    grey = symbols[0].clone()  # before its class takes it over
    grey.setColor(QColor("#d0d3d6"))
    graduate(layer, f'coalesce("{field}", -1)', breaks, symbols, spell)
    renderer = layer.renderer().clone()
    renderer.updateRangeLowerValue(0, 0.0)
    renderer.addClassRange(QgsRendererRange(-1.5, -0.5, grey, unknown))
    layer.setRenderer(renderer)


def categorise(layer: Any, field: str, classes: Sequence[tuple[Any, Any, str]]) -> None:
    """Each class is (value, symbol, legend label)."""
    categories = [QgsRendererCategory(*parts) for parts in classes]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))


def label(
    field: str, size_pt: float = 8, *, colour: str = INK, bold: bool = False, halo: bool = True
) -> QgsPalLayerSettings:
    """Shows a field as it is: its text is never read as an expression or as HTML."""
    text = QgsTextFormat()
    font = QFont()
    font.setBold(bold)
    text.setFont(font)
    text.setSize(size_pt)
    text.setColor(QColor(colour))
    buffer = text.buffer()
    buffer.setEnabled(halo)
    buffer.setSize(0.7)
    buffer.setOpacity(0.85)
    text.setBuffer(buffer)
    settings = QgsPalLayerSettings()
    settings.fieldName = field
    settings.setFormat(text)
    return settings


def boxed_label(field: str, size_pt: float = 8) -> QgsPalLayerSettings:
    """For what the advice names: white on green, above all other labels, and never left out."""
    settings = label(field, size_pt, colour="#ffffff", bold=True, halo=False)
    text = settings.format()
    box = text.background()
    box.setEnabled(True)
    box.setFillColor(QColor(ACCENT))
    box.setStrokeColor(QColor("#ffffff"))
    box.setStrokeWidth(0.25)
    box.setSize(QSizeF(0.7, 0.2))
    box.setRadii(QSizeF(0.8, 0.8))
    text.setBackground(box)
    settings.setFormat(text)
    settings.displayAll, settings.priority, settings.zIndex = True, 10, 1
    return settings


def obstacle() -> QgsPalLayerSettings:
    """Draws nothing, and keeps labels off the layer's symbols."""
    settings = label("NULL")
    settings.isExpression, settings.drawLabels = True, False
    settings.obstacleSettings().setFactor(2)
    return settings


def area_label(field: str, size_pt: float = 7, **look: Any) -> QgsPalLayerSettings:
    """Gives way to other labels, and is left out where it does not fit in its polygon."""
    settings = label(field, size_pt, **look)
    settings.placement = QgsPalLayerSettings.Placement.Horizontal
    settings.fitInPolygonOnly = True
    settings.minFeatureSize = 10  # mm; trying every small polygon would be most of a redraw
    settings.autoWrapLength = 14
    settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    settings.priority = 1
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def middle_label(field: str, **look: Any) -> QgsPalLayerSettings:
    """For areas that may fill the page, where trying every place would take seconds."""
    settings = area_label(field, **look)
    settings.placement = QgsPalLayerSettings.Placement.AroundPoint
    settings.centroidInside = True
    return settings


def set_labels(layer: Any, *labels: QgsPalLayerSettings) -> None:
    root = QgsRuleBasedLabeling.Rule(None)
    for settings in labels:
        root.appendChild(QgsRuleBasedLabeling.Rule(QgsPalLayerSettings(settings)))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


def show_in_time(layer: Any, start_field: str, end_field: str) -> None:
    """For the temporal controller."""
    timing = layer.temporalProperties()
    timing.setMode(Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromFields)
    timing.setStartField(start_field)
    timing.setEndField(end_field)
    timing.setIsActive(True)


def hide_in_time(layer: Any) -> None:
    """While the temporal controller is on."""
    timing, never = layer.temporalProperties(), QDateTime(QDate(1900, 1, 1), QTime(0, 0))
    timing.setMode(Qgis.VectorTemporalMode.FixedTemporalRange)
    timing.setFixedTemporalRange(QgsDateTimeRange(never, never.addSecs(1)))
    timing.setIsActive(True)
