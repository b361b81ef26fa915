"""The dock's one group of layers. It holds a group for each view, of which one shows at a time.

Layers and groups are found anew each time, by a tag, since the user may remove any of them.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...plugin.crs import crs_from
from ...plugin.layers import empty_memory_layer
from ...plugin.maps.sheet import Sheet
from ...plugin.resources import PRODUCT_NAME
from .memory_layer import dress_layer, fill_layer

SCENARIO, ANSWER, DATA = VIEWS = ("scenario", "answer", "data")
_ROOT = "root"
_VIEW, _SHEET, _SHOWN = "hypercube/view", "hypercube/sheet", "hypercube/shown"


def view_layers(view: str) -> dict[str, QgsVectorLayer]:
    """By the names of their sheets. A copy that the user has made of one is the user's."""
    return {
        layer.customProperty(_SHEET): layer
        for layer in QgsProject.instance().mapLayers().values()
        if layer.customProperty(_VIEW) == f"{view} {layer.id()}"
    }


def own_layers() -> list[QgsVectorLayer]:
    return [layer for view in VIEWS for layer in view_layers(view).values()]


def show_sheets(
    view: str, title: str, sheets: Sequence[Sheet], crs_wkt: str, *, keep_others: bool = False
) -> None:
    """Updates the view's layers in place, and removes or empties the others. Shows no tables."""
    maps = [sheet for sheet in sheets if sheet.geometry_type]
    if not maps:
        clear_view(view)
        return
    group, old = _view_group(view, title), view_layers(view)
    kept = {s.name: old.pop(s.name) for s in maps if s.name in old and _can_hold(old[s.name], s)}
    # These go first, or new layers would be put in the wrong places among the kept ones.
    for layer in old.values():
        if keep_others and layer.providerType() == "memory":
            layer.dataProvider().truncate()
            layer.triggerRepaint()
            node = group.findLayer(layer.id())
            if (
                node is not None and node.isExpanded() and node.itemVisibilityChecked()
            ):  # its legend would seem to be the map's
                _follow_visibility(layer, False)
        else:
            QgsProject.instance().removeMapLayer(layer)
    crs = crs_from(crs_wkt)
    for position, sheet in enumerate(maps):
        is_new = sheet.name not in kept
        layer = _new_layer(sheet, crs_wkt) if is_new else kept[sheet.name]
        layer.setName(sheet.title)
        if layer.crs() != crs:
            layer.setCrs(crs)
        fill_layer(layer, sheet)
        dress_layer(layer, sheet)
        if is_new:
            _insert(group, position, layer, view, sheet.name)
        _follow_visibility(layer, sheet.visible)


def show_layers(view: str, title: str, layers: Sequence[QgsVectorLayer]) -> None:
    """In place of the view's layers."""
    clear_view(view)
    group = _view_group(view, title)
    for position, layer in enumerate(layers):
        _insert(group, position, layer, view, layer.source())


def bring_forward(view: str) -> None:
    """Shows this view, if it exists, and hides the others."""
    root = _find_group(_ROOT)
    if root is None or _find_group(view) is None:
        return
    root.setItemVisibilityChecked(True)
    for other in VIEWS:
        group = _find_group(other)
        if group is not None and group.itemVisibilityChecked() != (other == view):
            group.setItemVisibilityChecked(other == view)
            group.setExpanded(other == view)


def is_in_front(view: str) -> bool:
    group = _find_group(view)
    return group is not None and group.isVisible()


def place_below_results() -> int:
    """A position at the top level of the layer tree."""
    nodes = QgsProject.instance().layerTreeRoot().children()
    return next((at + 1 for at, node in enumerate(nodes) if node.customProperty(_VIEW) == _ROOT), 0)


def clear_view(view: str) -> None:
    QgsProject.instance().removeMapLayers([layer.id() for layer in view_layers(view).values()])
    for tag in (view, _ROOT):
        group = _find_group(tag)
        if group is not None and not group.children():
            group.parent().removeChildNode(group)


def _new_layer(sheet: Sheet, crs_wkt: str) -> QgsVectorLayer:
    layer = empty_memory_layer(sheet, crs_wkt)
    # They are written to a file when the project is saved: see saved_layers.py.
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    layer.setReadOnly(True)
    return layer


def _can_hold(layer: QgsVectorLayer, sheet: Sheet) -> bool:
    is_alike = QgsWkbTypes.displayString(layer.wkbType()) == sheet.geometry_type
    return is_alike and layer.isValid()


def _insert(group: Any, position: int, layer: QgsVectorLayer, view: str, name: str) -> None:
    layer.setCustomProperty(_VIEW, f"{view} {layer.id()}")
    layer.setCustomProperty(_SHEET, name)
    QgsProject.instance().addMapLayer(layer, False)
    group.insertLayer(min(position, len(group.children())), layer)


def _follow_visibility(layer: QgsVectorLayer, visible: bool) -> None:
    """Only when the sheet's wish changes, so that the user's own ticks last."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    if node is not None and layer.customProperty(_SHOWN) != str(visible):
        layer.setCustomProperty(_SHOWN, str(visible))
        node.setItemVisibilityChecked(visible)
        node.setExpanded(visible)


def _find_group(tag: str, parent: Any = None) -> Any:
    parent = QgsProject.instance().layerTreeRoot() if parent is None else parent
    for group in parent.findGroups():
        found = group if group.customProperty(_VIEW) == tag else _find_group(tag, group)
        if found is not None:
            return found
    return None


def _view_group(view: str, title: str) -> QgsLayerTreeGroup:
    group = _find_group(view)
    if group is None:
        root = _find_group(_ROOT)
        if root is None:
            root = QgsProject.instance().layerTreeRoot().insertGroup(0, PRODUCT_NAME)
            root.setCustomProperty(_VIEW, _ROOT)
        is_first = not root.children()
        group = root.insertGroup(0 if view == SCENARIO else -1, title)
        group.setCustomProperty(_VIEW, view)
        group.setItemVisibilityChecked(is_first)
        group.setExpanded(is_first)
    group.setName(title)
    return group
