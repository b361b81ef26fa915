"""A map with its title, legend, scale bar and north arrow, as an image."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsLayout, QgsLayoutExporter, QgsLayoutSize, QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QBuffer, QIODevice, QRectF

from ...core.text import tr
from ...core.writing import cannot_write
from .blocks import SECTION
from .items import add_label
from .map_view import MapView

_WIDTH_MM, _MARGIN_MM = 281.0, 8.0
_SHORTEST_MM, _TALLEST_MM = 120.0, 230.0
_DPI = 150


def save_map_picture(
    path: Path, layers: Sequence[Any], title: str, *, legend_layers: Sequence[Any]
) -> None:
    """On the main thread. The layers go from the top; those of the legend set the extent."""
    project = QgsProject()
    layout = QgsLayout(project)
    try:
        layout.initializeDefaults()
        heading = add_label(layout, title, SECTION, _MARGIN_MM, _MARGIN_MM, _WIDTH_MM)
        top = _MARGIN_MM + heading.rect().height() + 3
        view = MapView(layout, layers, legend_layers)
        height = max(min(view.height_for(_WIDTH_MM), _TALLEST_MM), _SHORTEST_MM, view.least_height)
        size = QgsLayoutSize(_WIDTH_MM + 2 * _MARGIN_MM, top + height + _MARGIN_MM)
        layout.pageCollection().page(0).setPageSize(size)
        view.place(QRectF(_MARGIN_MM, top, _WIDTH_MM, height))
        image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=_DPI)
    finally:
        sip.delete(layout)
        sip.delete(project)
    content = QBuffer()  # Qt may not report a full disk, and Python does
    content.open(QIODevice.OpenModeFlag.WriteOnly)
    if not image.save(content, "PNG"):
        raise cannot_write(path, tr("the image could not be saved"))
    path.write_bytes(bytes(content.data()))
