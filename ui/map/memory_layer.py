"""Between sheets and the in-memory layers that redraw them quickly."""

from __future__ import annotations

from datetime import datetime
from functools import partial
from inspect import isfunction
from typing import Any
from weakref import ref

from qgis.core import QgsDataProvider, QgsFeature, QgsGeometry, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QDateTime
from qgis.PyQt.QtXml import QDomDocument

from ...plugin.compat import make_field, none_if_null
from ...plugin.maps.sheet import Column, Sheet

_STYLE = "hypercube/style"
# By layer id, the very columns that it was filled with: some are the same at every drag.
_filled: dict[str, list[ref[Column]]] = {}


def fill_layer(layer: QgsVectorLayer, sheet: Sheet) -> None:
    """Replaces the rows. A layer that came back from a file goes into memory again."""
    if _holds(layer, sheet):
        return
    if layer.providerType() != "memory" or layer.fields().names() != _names(sheet):
        point_at(layer, sheet.geometry_type or "None", "memory")
        layer.dataProvider().addAttributes([make_field(c.name, c.kind) for c in sheet.columns])
        layer.updateFields()
    features = []
    for row, wkb in zip(sheet.rows(), sheet.wkbs):
        feature = QgsFeature()
        feature.setAttributes([QDateTime(v) if isinstance(v, datetime) else v for v in row])
        if wkb is not None:
            feature.setGeometry(geometry_of(wkb))
        features.append(feature)
    layer.dataProvider().truncate()
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    layer.reload()
    layer.triggerRepaint()
    _filled[layer.id()] = [ref(column) for column in sheet.columns]


def dress_layer(layer: QgsVectorLayer, sheet: Sheet) -> None:
    """The same style is set only once, so the user's changes to it last."""
    name = _style_name(sheet.style)
    signature = " ".join([name, *_names(sheet)])
    if "<" in name or layer.customProperty(_STYLE) != signature:
        layer.setLabelsEnabled(False)
        layer.temporalProperties().setIsActive(False)
        sheet.dress(layer)
        layer.setCustomProperty(_STYLE, signature)


def point_at(layer: QgsVectorLayer, source: str, provider: str) -> None:
    """Keeps the layer's id, style and CRS."""
    crs = layer.crs()
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)


def geometry_of(wkb: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def sheet_of(layer: QgsVectorLayer, name: str) -> Sheet:
    """What the layer holds and looks like now."""
    features = list(layer.getFeatures())
    kinds = {make_field("", kind).type(): kind for kind in (int, float, datetime)}
    columns = [
        Column(
            field.name(),
            field.alias(),
            kinds.get(field.type(), str),
            [_plain(feature[field.name()]) for feature in features],
        )
        for field in layer.dataProvider().fields()
        if field.name() != "fid"
    ]
    wkbs = [bytes(feature.geometry().asWkb()) or None for feature in features]
    style = QDomDocument("qgis")
    # Without the custom properties, which would pass a copy off as the dock's own layer.
    parts = layer.StyleCategory
    layer.exportNamedStyle(style, categories=parts.Symbology | parts.Labeling | parts.Temporal)
    geometry_type = QgsWkbTypes.displayString(layer.wkbType())
    return Sheet(
        name, layer.name(), columns, geometry_type, wkbs, lambda copy: copy.importNamedStyle(style)
    )


def _style_name(part: Any) -> str:
    """It has a "<" in it, as the name of a closure has, if it may stand for different styles."""
    if isinstance(part, partial):
        return " ".join(map(_style_name, (part.func, *part.args, *part.keywords.items())))
    return f"{part.__module__}.{part.__qualname__}" if isfunction(part) else repr(part)


def _holds(layer: QgsVectorLayer, sheet: Sheet) -> bool:
    is_whole = layer.providerType() == "memory" and layer.featureCount() == len(sheet.wkbs)
    return is_whole and [held() for held in _filled.get(layer.id(), ())] == [*sheet.columns]


def _plain(value: Any) -> Any:
    value = none_if_null(value)
    if isinstance(value, QDateTime):
        return value.toPyDateTime() if value.isValid() else None
    return value


def _names(sheet: Sheet) -> list[str]:
    return [column.name for column in sheet.columns]
