"""A map with its legend, scale bar and north arrow."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsRectangle,
    QgsRenderContext,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QColor

from ...core.text import tr
from ..compat import set_legend_format
from . import text
from .blocks import RULE, Extent, Look
from .items import add_label, add_picture, place

_KEY_MM, _GAP_MM = 38.0, 3.0
_SCALE_MM, _SCALE_HEIGHT_MM = 24.0, 14.0
_EDGE_MM = 6.0  # around the region, for symbols at its edge
_NAME, _ENTRY = Look(7.5, bold=True), Look(7.5)
_NORTH_ARROW = (
    b'<svg xmlns="http://www.w3.org/2000/svg" width="20" height="36" viewBox="0 0 20 36">'
    b'<path d="M10 2 18 34 10 27 2 34Z" fill="#fff" stroke="#1f2430"/>'
    b'<path d="M10 2V27L2 34Z" fill="#1f2430"/></svg>'
)


class MapView:
    """Made before it is placed, since its legend decides how much room it needs."""

    def __init__(
        self, layout: Any, layers: Sequence[Any], named: Sequence[Any], extent: Extent | None = None
    ) -> None:
        """`layers` go from the top. Those `named` are in the legend, and set the extent."""
        self._layout, self._layers = layout, list(layers)
        self._legend = _legend(layout, named)
        renderer = QgsLegendRenderer(self._legend.model(), self._legend.legendSettings())
        context = QgsRenderContext()
        context.setScaleFactor(300 / 25.4)
        self._legend_size = renderer.minimumSize(context)
        self._key_mm = max(_KEY_MM, self._legend_size.width() + 1)
        self._crs = named[0].crs()
        self._extent = QgsRectangle(*(extent or _extent_of(named)))
        self._extent.grow(100)

    @property
    def least_height(self) -> float:
        return self._legend_size.height() + _SCALE_HEIGHT_MM + _GAP_MM

    def height_for(self, width: float) -> float:
        """At which the region fills the map."""
        across = width - self._key_mm - _GAP_MM - 2 * _EDGE_MM
        return across * self._extent.height() / self._extent.width() + 2 * _EDGE_MM

    def place(self, box: QRectF) -> None:
        frame = box.adjusted(0, 0, -self._key_mm - _GAP_MM, 0)
        view = add_map(self._layout, self._layers, self._crs, self._extent, frame)
        metres_per_mm = map_scale(self._extent, frame)
        left, bottom = frame.right() + _GAP_MM, box.bottom()
        self._legend.setLinkedMap(view)
        key = QRectF(left, box.top(), self._key_mm, self._legend_size.height() + 1)
        place(self._layout, self._legend, key)
        _add_scale_bar(self._layout, view, metres_per_mm, left + 7, bottom - 9)
        arrow = add_picture(self._layout, _NORTH_ARROW, QRectF(left, bottom - 9, 5, 9))
        arrow.setLinkedMap(view)
        add_label(self._layout, tr("N"), _NAME, left + 1.4, bottom - 12.5, 4)


def map_scale(extent: QgsRectangle, frame: QRectF) -> float:
    """The metres in a millimetre of `add_map`."""
    return max(
        extent.width() / (frame.width() - 2 * _EDGE_MM),
        extent.height() / (frame.height() - 2 * _EDGE_MM),
    )


def add_map(
    layout: Any, layers: Sequence[Any], crs: Any, extent: QgsRectangle, frame: QRectF
) -> Any:
    view = place(layout, QgsLayoutItemMap(layout), frame)
    view.setCrs(crs)
    view.setLayers(list(layers))
    view.setKeepLayerSet(True)
    view.setFrameEnabled(True)
    view.setFrameStrokeColor(QColor(RULE))
    view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    view.zoomToExtent(extent.buffered(_EDGE_MM * map_scale(extent, frame)))
    return view


def _extent_of(layers: Sequence[Any]) -> Extent:
    boxes = [layer.extent() for layer in layers if layer.featureCount()]
    return (
        min(box.xMinimum() for box in boxes),
        min(box.yMinimum() for box in boxes),
        max(box.xMaximum() for box in boxes),
        max(box.yMaximum() for box in boxes),
    )


def _legend(layout: Any, layers: Sequence[Any]) -> QgsLayoutItemLegend:
    legend, styles = QgsLayoutItemLegend(layout), QgsLegendStyle.Style
    legend.setAutoUpdateModel(False)
    legend.setResizeToContents(False)
    legend.setBackgroundEnabled(False)
    legend.setBoxSpace(0.4)
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3.2)
    legend.setMaximumSymbolSize(6)
    set_legend_format(legend, styles.Subgroup, text.text_format(_NAME))
    set_legend_format(legend, styles.SymbolLabel, text.text_format(_ENTRY))
    legend.setStyleMargin(styles.Symbol, QgsLegendStyle.Side.Top, 1.2)
    root = legend.model().rootGroup()
    root.clear()
    for layer in layers:
        node = root.addLayer(layer)
        node.setCustomProperty("legend/title-label", _entry(layer.name(), _NAME, _KEY_MM - 3))
        for index, item in enumerate(layer.renderer().legendSymbolItems()):
            words = _entry(item.label() or layer.name(), _ENTRY, _KEY_MM - 10)
            QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, index, words)
        legend.model().refreshLayerLegend(node)
    return legend


def _entry(words: str, look: Look, width: float) -> str:
    """An invisible joiner keeps the legend from evaluating [% … %]."""
    return "\n".join(text.wrapped(words, look, width)).replace("[%", "[\u2060%")


def _add_scale_bar(layout: Any, view: Any, metres_per_mm: float, x: float, y: float) -> None:
    most = _SCALE_MM * metres_per_mm
    power = 10 ** math.floor(math.log10(most))
    metres = max(step * power for step in (1, 2, 5) if step * power <= most)
    in_km, units = metres >= 1000, QgsUnitTypes.DistanceUnit
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(view)
    bar.setStyle("Line Ticks Up")
    bar.setUnits(units.DistanceKilometers if in_km else units.DistanceMeters)
    bar.setUnitLabel("km" if in_km else "m")
    bar.setUnitsPerSegment(metres / 1000 if in_km else metres)
    bar.setNumberOfSegments(1)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.4)
    bar.setLabelBarSpace(1.2)
    bar.setTextFormat(text.text_format(Look(6.5)))
    place(layout, bar, QRectF(x, y, _SCALE_MM, 8))
    bar.resizeToMinimumWidth()
