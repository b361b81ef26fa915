"""A map with its title, legend and scale bar, as an image."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayout,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendStyle,
    QgsProject,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

from ...core.text import tr
from ..files import cannot_write, replacing


def save_map_picture(
    path: Path, layers: Sequence[Any], title: str, *, legend_layers: Sequence[Any], dpi: int = 150
) -> None:
    """A4 landscape. The last of the legend's layers sets the extent."""
    layout = QgsLayout(QgsProject.instance())
    layout.initializeDefaults()
    heading = QgsLayoutItemLabel(layout)
    heading.setText(title.replace("[%", "[\u2060%"))
    heading.setFont(QFont("Sans", 15, QFont.Weight.Bold))
    _place(layout, heading, QRectF(8, 6, 281, 10))

    view = QgsLayoutItemMap(layout)
    _place(layout, view, QRectF(8, 17, 218, 186))
    view.setCrs(legend_layers[-1].crs())
    view.setLayers(list(layers))
    extent = legend_layers[-1].extent()
    extent.scale(1.06)
    view.zoomToExtent(extent)

    legend = QgsLayoutItemLegend(layout)
    legend.setAutoUpdateModel(False)
    legend.model().rootGroup().clear()
    for layer in legend_layers:
        legend.model().rootGroup().addLayer(layer)
    legend.rstyle(QgsLegendStyle.Style.Subgroup).setFont(QFont("Sans", 9, QFont.Weight.Bold))
    legend.rstyle(QgsLegendStyle.Style.SymbolLabel).setFont(QFont("Sans", 9))
    _place(layout, legend, QRectF(228, 17, 62, 150))

    scale = QgsLayoutItemScaleBar(layout)
    scale.setLinkedMap(view)
    scale.setStyle("Line Ticks Up")
    scale.applyDefaultSize(QgsUnitTypes.DistanceUnit.DistanceKilometers)
    scale.setNumberOfSegmentsLeft(0)
    scale.setFont(QFont("Sans", 8))
    _place(layout, scale, QRectF(229, 190, 50, 10))

    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi)
    with replacing(path) as draft:
        if not image.save(str(draft)):
            raise cannot_write(path, tr("the image could not be saved"))


def _place(layout: QgsLayout, item: Any, millimetres: QRectF) -> None:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(millimetres)
