"""What differs between the supported versions of QGIS (3.22 to 4), Qt (5 and 6) and GDAL."""

from __future__ import annotations

from typing import Any

from qgis.core import NULL, Qgis, QgsField, QgsTemporalNavigationObject
from qgis.PyQt import QtCore

QGIS_VERSION = Qgis.QGIS_VERSION_INT


def make_field(name: str, kind: type) -> QgsField:
    """`kind` is str, int, float or datetime."""
    if QGIS_VERSION >= 33800:
        types, text = QtCore.QMetaType.Type, QtCore.QMetaType.Type.QString
        moment = types.QDateTime
    else:
        types, text = QtCore.QVariant.Type, QtCore.QVariant.Type.String
        moment = types.DateTime
    by_name = {"str": text, "int": types.LongLong, "float": types.Double, "datetime": moment}
    return QgsField(name, by_name[kind.__name__])


def none_if_null(value: Any) -> Any:
    """On Qt 5 an empty attribute is a null QVariant rather than None."""
    return None if isinstance(value, type(NULL)) else value


def animated_navigation() -> Any:
    """The temporal controller's mode."""
    if QGIS_VERSION >= 33600:
        return Qgis.TemporalNavigationMode.Animated
    return QgsTemporalNavigationObject.NavigationMode.Animated


def close_dataset(dataset: Any) -> None:
    """GDAL 3.8 brought Close, and later versions warn of Release."""
    if hasattr(dataset, "Close"):
        dataset.Close()
    else:
        dataset.Release()


def set_label_format(label: Any, text_format: Any) -> None:
    """Of a label in a print layout."""
    if QGIS_VERSION >= 32400:
        label.setTextFormat(text_format)
    else:
        label.setFont(text_format.font())
        label.setFontColor(text_format.color())


def set_legend_format(legend: Any, part: Any, text_format: Any) -> None:
    if QGIS_VERSION >= 33000:
        legend.rstyle(part).setTextFormat(text_format)
    else:
        legend.setStyleFont(part, text_format.font())
