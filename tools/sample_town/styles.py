"""A calm grey base map, for results to be drawn over."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
)

# Colour and width in millimetres, from the top of the drawing down.
_ROADS = {
    "highway": ("#6f7378", 0.7),
    "avenue": ("#85898e", 0.45),
    "country": ("#94989c", 0.3),
    "collector": ("#a3a7ab", 0.2),
    "local": ("#b4b7bb", 0.1),
    "track": ("#c3c2bd", 0.12),
}


def _roads(layer: Any) -> None:
    categories = []
    for level, (road_class, (colour, width)) in enumerate(_ROADS.items()):
        symbol = QgsLineSymbol.createSimple(
            {"color": colour, "width": str(width), "capstyle": "round", "joinstyle": "round"}
        )
        symbol.symbolLayer(0).setRenderingPass(len(_ROADS) - level)
        categories.append(QgsRendererCategory(road_class, symbol, road_class.capitalize()))
    renderer = QgsCategorizedSymbolRenderer("class", categories)
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def _plain(symbol_class: Any, **properties: str) -> Callable[[Any], None]:
    return lambda layer: layer.setRenderer(
        QgsSingleSymbolRenderer(symbol_class.createSimple(properties))
    )


def _marker(name: str, size: float, colour: str, outline: str = "white") -> Callable[[Any], None]:
    return _plain(
        QgsMarkerSymbol,
        name=name,
        size=str(size),
        color=colour,
        outline_color=outline,
        outline_width="0.25",
    )


STYLES = {
    "stations": _marker("square", 2.8, "#2f3b47"),
    "hospitals": _marker("cross_fill", 4.2, "#b2182b"),
    "candidates": _marker("diamond", 2.2, "white", "#4d5863"),
    "calls": _plain(QgsMarkerSymbol, size="0.55", color="176,96,52,110", outline_style="no"),
    "roads": _roads,
    "river": _plain(QgsFillSymbol, color="#a9cbe3", outline_style="no"),
    "districts": _plain(
        QgsFillSymbol, color="#f3f2ee", outline_color="#b9b2c6", outline_width="0.4"
    ),
}
