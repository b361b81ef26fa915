"""Puts an algorithm's layers into the project, in one group, when it has finished."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTree,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from ..layer_sources import eludes_processing, layer_source
from ..maps.sheet import Sheet
from ..output.shown_layers import layers_of, with_layers_of

_TABLE, _TITLE = "hypercube/table", "hypercube/title"

# Processing keeps no Python reference to a post-processor, and would call a dead one.
_post_processors: list[Any] = []


def is_model_scratch(destination: Any) -> bool:
    """A model makes up a temporary path for a step's output that is not one of its own outputs.

    A user who asks for a temporary output gives no path.
    """
    return isinstance(destination, str) and destination.startswith(QgsProcessingUtils.tempFolder())


def load_on_completion(context: Any, path: str, sheets: Sequence[Sheet], title: str) -> None:
    """The sheets are listed from the top of the map to the bottom.

    Those that an earlier run has loaded from this file already show the new result.
    """
    project = context.project()
    if project is None:
        return
    shown = with_layers_of([Path(path)], partial(_retitle, sheets, title))
    group = _Group(Path(path), title, [sheet.name for sheet in sheets])
    for sheet in (sheet for sheet in sheets if sheet.name not in shown):
        details = QgsProcessingContext.LayerDetails(sheet.title, project, sheet.name)
        details.forceName = True
        _post_processors.append(_Placer(group, sheet.name, sheet.visible))
        details.setPostProcessor(_post_processors[-1])
        context.addLayerToLoadOnCompletion(layer_source(path, sheet.name), details)


def open_elusive_layers(context: Any) -> None:
    """On the main thread. Processing finds in its store those that it could not open itself."""
    store = context.temporaryLayerStore()
    opened = {layer.source() for layer in store.mapLayers().values()}
    for source, details in context.layersToLoadOnCompletion().items():
        if source not in opened and eludes_processing(source):
            store.addMapLayer(QgsVectorLayer(source, details.name, "ogr"))


def _retitle(sheets: Sequence[Sheet], title: str, layers: Sequence[Any]) -> set[str]:
    """Returns the tables that these layers show."""
    titles = {sheet.name: sheet.title for sheet in sheets}
    loaded = [layer for layer in layers if layer.customProperty(_TABLE) in titles]
    for layer in loaded:
        _rename(layer, titles[layer.customProperty(_TABLE)])
    if (group := _group_of(loaded)) is not None:
        _rename(group, title)
    return {layer.customProperty(_TABLE) for layer in loaded}


def _rename(item: Any, title: str) -> None:
    """A layer or a group, unless the user has given it a name."""
    if item.customProperty(_TITLE, item.name()) == item.name():
        item.setName(title)
        item.setCustomProperty(_TITLE, title)


def _group_of(layers: Sequence[Any]) -> Any:
    """The one that a run made for them, or None."""
    root = QgsProject.instance().layerTreeRoot()
    nodes = (root.findLayer(layer.id()) for layer in layers if layer.customProperty(_TABLE))
    groups = (node.parent() for node in nodes if node is not None)
    return next((group for group in groups if group.customProperty(_TITLE)), None)


class _Group:
    def __init__(self, path: Path, title: str, order: Sequence[str]) -> None:
        self._path, self._title = path, title
        self._ranks = {name: rank for rank, name in enumerate(order)}
        self._node: Any = None

    def place(self, project: Any, layer: Any, name: str, visible: bool) -> None:
        root = project.layerTreeRoot()
        if self._node is None:
            self._node = _group_of(layers_of([self._path]))
        if self._node is None:
            self._node = root.insertGroup(0, self._title)
            _rename(self._node, self._title)
        loose = root.findLayer(layer.id())
        # Processing puts new layers beside the selected one, which may be in this group.
        ranks = [self._rank(child) for child in self._node.children()]
        later = (at for at, rank in enumerate(ranks) if rank > self._ranks[name])
        node = self._node.insertLayer(next(later, len(ranks)), layer)
        layer.setCustomProperty(_TABLE, name)
        layer.setCustomProperty(_TITLE, layer.name())
        node.setItemVisibilityChecked(visible)
        node.setExpanded(visible)
        if loose is not None:
            loose.parent().removeChildNode(loose)

    def _rank(self, node: Any) -> int:
        layer = node.layer() if QgsLayerTree.isLayer(node) else None
        return -1 if layer is None else self._ranks.get(layer.customProperty(_TABLE), -1)


class _Placer(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: _Group, name: str, visible: bool) -> None:
        super().__init__()
        self._group, self._name, self._visible = group, name, visible

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if layer.isSpatial():
            # A layer that is being opened drops the temporal settings of its default style.
            layer.loadDefaultStyle()
        self._group.place(context.project(), layer, self._name, self._visible)
