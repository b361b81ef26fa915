"""QGIS layers for sheets and stored tables, and their styles as XML."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from .compat import make_field
from .crs import crs_from
from .layer_sources import layer_source
from .maps.sheet import Sheet


def empty_memory_layer(sheet: Sheet, crs_wkt: str) -> QgsVectorLayer:
    layer = QgsVectorLayer(sheet.geometry_type or "None", sheet.title, "memory")
    if sheet.geometry_type:
        layer.setCrs(crs_from(crs_wkt))
    # Not through dataProvider(), which is unsafe in a worker: see styles_xml.
    layer.startEditing()
    for column in sheet.columns:
        layer.addAttribute(make_field(column.name, column.kind))
    layer.commitChanges()
    return layer


def open_layer(path: str | Path, table: str, title: str) -> QgsVectorLayer:
    """With the style that is stored for it."""
    return QgsVectorLayer(layer_source(path, table), title, "ogr")


def styles_xml(sheets: Sequence[Sheet], crs_wkt: str) -> list[str]:
    # The layers all live to the end. PyQt hears late that a worker has deleted a part of a layer,
    # such as its temporal properties, and then disowns whatever has taken that part's address.
    layers = [empty_memory_layer(sheet, crs_wkt) for sheet in sheets]
    return [_style_xml(sheet, layer) for sheet, layer in zip(sheets, layers)]


def _style_xml(sheet: Sheet, layer: QgsVectorLayer) -> str:
    sheet.dress(layer)
    document = QDomDocument("qgis")
    layer.exportNamedStyle(document)
    return document.toString()


def style_xml(sheet: Sheet, crs_wkt: str) -> str:
    return styles_xml([sheet], crs_wkt)[0]
