"""The project's layers of a file that is replaced: they let go of it, then show the new one.

Windows cannot replace a file that a layer has open. Elsewhere the layer would keep the old one.
"""

from __future__ import annotations

import os
from collections.abc import Callable, Collection
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import QgsDataProvider, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtXml import QDomDocument

from ...core.errors import InputError
from ...core.text import tr
from ..crs import is_main_thread
from ..layer_sources import source_file
from ..main_thread import MainThreadBusy, call_on_main_thread

T = TypeVar("T")
# Workers turn to the main thread only for these files, since a script may have it wait for them.
_shown: set[str] = set()


def file_key(path: str | Path) -> str:
    """The same for every spelling of one file's path."""
    return os.path.normcase(os.path.realpath(path))


def layers_of(paths: Collection[Path]) -> list[Any]:
    """Only on the main thread."""
    keys = set(map(file_key, paths))
    layers = QgsProject.instance().mapLayers().values()
    return [layer for layer in layers if (file := _file_of(layer)) and file_key(file) in keys]


def look_for_layers(paths: Collection[Path]) -> None:
    """Before a worker replaces these files. Raises if one has edits that are not saved."""

    def look() -> None:
        layers = _unedited(layers_of(paths))
        _shown.difference_update(map(file_key, paths))
        _shown.update(file_key(_file_of(layer)) for layer in layers)

    if is_main_thread():
        look()
    elif any(map(os.path.isfile, paths)):  # a step of a model, or a script's own thread
        with suppress(MainThreadBusy):
            call_on_main_thread(look, seconds=1.0)


def with_layers_of(paths: Collection[Path], job: Callable[[list[Any]], T]) -> T:
    """From any thread. If the project has layers of these files, the main thread does the job."""
    if is_main_thread() or _shown.intersection(map(file_key, paths)):
        with suppress(MainThreadBusy):
            return call_on_main_thread(lambda: job(layers_of(paths)))
    return job([])


def while_released(paths: Collection[Path], job: Callable[[], T]) -> T:
    """From any thread. The layers keep their ids and places, and any style of the user's own."""

    def release(layers: list[Any]) -> T:
        released = [_Released(layer) for layer in _unedited(layers)]
        try:
            return job()
        finally:
            for each in released:
                each.reopen()

    return with_layers_of(paths, release)


def _file_of(layer: Any) -> str:
    return source_file(layer.providerType(), layer.source())


def _unedited(layers: list[Any]) -> list[Any]:
    for layer in layers:
        if layer.isEditable():
            raise InputError(
                tr(
                    "The layer “{layer}” of “{path}” is being edited. Stop editing it, or choose "
                    "another file name. Nothing was changed.",
                    layer=layer.name(),
                    path=_file_of(layer),
                )
            )
    return layers


class _Released:
    def __init__(self, layer: Any) -> None:
        self._layer, self._was_valid = layer, layer.isValid()
        self._source, self._provider = layer.source(), layer.providerType()
        stored = self._as_stored()
        self._has_own_symbols = _symbols(layer) != _symbols(stored)
        self._own_crs = layer.crs() if layer.crs() != stored.crs() else None
        shape = QgsWkbTypes.displayString(layer.wkbType()) if layer.isSpatial() else "None"
        self._point_at(shape, "memory")

    def reopen(self) -> None:
        layer = self._layer
        self._point_at(self._source, self._provider)
        if self._was_valid and not layer.isValid():  # the new file has no such table
            QgsProject.instance().removeMapLayer(layer)
            return
        if self._own_crs is not None:
            layer.setCrs(self._own_crs)
        # Classes and the fields' titles are made for one result, and would mislabel another.
        parts, style = layer.StyleCategory, QDomDocument("qgis")
        wanted = parts.Fields if self._has_own_symbols else parts.Fields | parts.Symbology
        self._as_stored().exportNamedStyle(style, categories=wanted)
        layer.importNamedStyle(style, wanted)
        layer.emitStyleChanged()
        layer.triggerRepaint()

    def _as_stored(self) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions()
        options.skipCrsValidation = True
        return QgsVectorLayer(self._source, "", self._provider, options)

    def _point_at(self, source: str, provider: str) -> None:
        name = self._layer.name()
        self._layer.setDataSource(source, name, provider, QgsDataProvider.ProviderOptions())


def _symbols(layer: Any) -> str:
    return layer.renderer().dump() if layer.renderer() else ""
