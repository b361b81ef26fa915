"""What differs between the supported versions of QGIS (3.22 to 4), Qt (5 and 6) and GDAL."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from typing import Any

from osgeo import gdal
from qgis.core import NULL, Qgis, QgsField, QgsLabelingEngineSettings, QgsTemporalNavigationObject
from qgis.PyQt import QtCore

QGIS_VERSION = Qgis.QGIS_VERSION_INT
_GLOBAL_OPTIONS = threading.RLock()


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


def partial_labels_flag() -> Any:
    """Of the labelling engine."""
    flags = Qgis.LabelingFlag if QGIS_VERSION >= 33000 else QgsLabelingEngineSettings.Flag
    return flags.UsePartialCandidates


def close_dataset(dataset: Any) -> None:
    """GDAL 3.8 brought Close, and later versions warn of Release."""
    if hasattr(dataset, "Close"):
        dataset.Close()
    else:
        dataset.Release()


@contextmanager
def gdal_options(options: Mapping[str, str]) -> Iterator[None]:
    """For this thread alone where GDAL's Python allows it. In 3.3 threads must take turns."""
    with ExitStack() as undo:
        if hasattr(gdal, "SetThreadLocalConfigOption"):
            read, write = gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption
        else:
            undo.enter_context(_GLOBAL_OPTIONS)
            read, write = gdal.GetConfigOption, gdal.SetConfigOption
        for key, value in options.items():
            undo.callback(write, key, read(key, None))
            write(key, value)
        yield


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
