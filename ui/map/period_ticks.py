"""Ticking a period of a plan in the Layers panel shows that one alone, in all the plan's layers."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from ...plugin.maps.periods import STEP, period_ticks, show_period


class PeriodTicks(QObject):
    stepped = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._ticked: dict[str, set[int]] = {}  # by layer id, as last seen
        self._project = QgsProject.instance()
        self._project.layersAdded.connect(self._watch)
        self._watch(self._project.mapLayers().values())

    def show(self, layer: Any, step: int) -> None:
        """In this layer, and in those of its group that have the same periods."""
        node = self._project.layerTreeRoot().findLayer(layer.id())
        group = [layer] if node is None else [each.layer() for each in node.parent().findLayers()]
        for other in group:
            if other is not None and other.id() in self._ticked and _names(other) == _names(layer):
                self._ticked[other.id()] = {step}
                show_period(other, step)
        self.stepped.emit()

    def close(self) -> None:
        self._project.layersAdded.disconnect(self._watch)
        for layer in filter(None, map(self._project.mapLayer, self._ticked)):
            layer.repaintRequested.disconnect(self._follow)

    def _watch(self, layers: Iterable[Any]) -> None:
        for layer in layers:
            if isinstance(layer, QgsVectorLayer) and STEP in layer.fields().names():
                # Processing styles a layer only later, with the first period shown.
                self._ticked[layer.id()] = _ticked(layer) or {0}
                layer.repaintRequested.connect(self._follow)
                self.stepped.emit()

    @pyqtSlot()
    def _follow(self) -> None:
        layer = self.sender()
        before = self._ticked[layer.id()]
        now = self._ticked[layer.id()] = _ticked(layer)
        if len(new := now - before) == 1:
            self.show(layer, new.pop())


def _names(layer: Any) -> list[str]:
    return [name for name, _ in period_ticks(layer)]


def _ticked(layer: Any) -> set[int]:
    return {at for at, (_, is_shown) in enumerate(period_ticks(layer)) if is_shown}
