"""Controls for what is on the map. Each is hidden while it has nothing to offer."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr, trn
from ...plugin.maps.periods import period_ticks
from ..map import layer_tree
from ..workbench import Workbench
from .basics import button, column, label, row
from .notice import OFFER, Notice
from .stepper import Stepper


class RemovedLayers(Notice):
    def __init__(self, bench: Workbench, view: str) -> None:
        self.restore = button(tr("Restore the map"), lambda: bench.restore_layers(view))
        super().__init__(self.restore, tint=OFFER)
        self._bench, self._view = bench, view
        bench.layers_changed.connect(self._refresh)

    def _refresh(self) -> None:
        count = len(self._bench.removed_layers(self._view))
        text = trn(
            "A layer of this map was removed.", "{count} layers of this map were removed.", count
        )
        self.say(text if count else "")


class AnswerMapControls(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench = bench
        self.removed = RemovedLayers(bench, layer_tree.ANSWER)
        self.periods, self._stepping = Stepper(self._show_period), QWidget()
        line = row(label(tr("The map shows"), wrap=False), self.periods)
        line.setStretchFactor(self.periods, 1)
        column(line, on=self._stepping)
        column(self.removed, self._stepping, on=self)
        self.hide()
        bench.layers_changed.connect(self._refresh)
        bench.ticks.stepped.connect(self._refresh)

    def _refresh(self) -> None:
        layer = self._plan_layer()
        ticks = [] if layer is None else period_ticks(layer)
        shown = next((at for at, (_, is_shown) in enumerate(ticks) if is_shown), 0)
        self.periods.offer([(name, at) for at, (name, _) in enumerate(ticks)], shown)
        self._stepping.setVisible(bool(ticks))
        self.setVisible(bool(ticks or self._bench.removed_layers(layer_tree.ANSWER)))

    def _plan_layer(self) -> Any:
        layers = layer_tree.view_layers(layer_tree.ANSWER)
        names = (s.name for s in self._bench.sheets_of(layer_tree.ANSWER) if s.visible)
        return next((layers[n] for n in names if n in layers and period_ticks(layers[n])), None)

    def _show_period(self, step: int) -> None:
        if (layer := self._plan_layer()) is not None:
            layer_tree.bring_forward(layer_tree.ANSWER)
            self._bench.ticks.show(layer, step)
