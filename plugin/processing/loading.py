"""Puts an algorithm's layers into the project, in one group, when it has finished."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
)

from ..maps.sheet import Sheet

# Processing keeps no Python reference to a post-processor, and would call a dead one.
_post_processors: list[Any] = []


def is_model_scratch(destination: Any) -> bool:
    """A model makes up a temporary path for a step's output that is not one of its own outputs.

    A user who asks for a temporary output gives no path.
    """
    return isinstance(destination, str) and destination.startswith(QgsProcessingUtils.tempFolder())


def load_on_completion(context: Any, path: str, sheets: Sequence[Sheet], title: str) -> None:
    """The sheets are listed from the top of the map to the bottom."""
    project = context.project()
    if project is None:
        return
    group = _Group(title, [sheet.name for sheet in sheets])
    for sheet in sheets:
        details = QgsProcessingContext.LayerDetails(sheet.title, project, sheet.name)
        details.forceName = True
        _post_processors.append(_Placer(group, sheet.name, sheet.visible))
        details.setPostProcessor(_post_processors[-1])
        context.addLayerToLoadOnCompletion(f"{path}|layername={sheet.name}", details)


class _Group:
    def __init__(self, title: str, order: Sequence[str]) -> None:
        self._title, self._order = title, list(order)
        self._ranks: dict[str, int] = {}  # by layer id
        self._node: Any = None

    def place(self, project: Any, layer: Any, name: str, visible: bool) -> None:
        root = project.layerTreeRoot()
        if self._node is None:
            self._node = root.insertGroup(0, self._title)
        loose = root.findLayer(layer.id())
        rank = self._order.index(name)
        # Processing puts new layers beside the selected one, which may be in this group.
        ranks = [self._ranks.get(child.layerId(), -1) for child in self._node.children()]
        position = next((at for at, other in enumerate(ranks) if other > rank), len(ranks))
        node = self._node.insertLayer(position, layer)
        self._ranks[layer.id()] = rank
        node.setItemVisibilityChecked(visible)
        node.setExpanded(visible)
        if loose is not None:
            loose.parent().removeChildNode(loose)


class _Placer(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: _Group, name: str, visible: bool) -> None:
        super().__init__()
        self._group, self._name, self._visible = group, name, visible

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        if layer.isSpatial():
            # A layer that is being opened drops the temporal settings of its default style.
            layer.loadDefaultStyle()
        self._group.place(context.project(), layer, self._name, self._visible)
