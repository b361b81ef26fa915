"""Sums the figures to a layer of the user's choice, and keeps doing so as units move."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsFeatureRequest
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QWidget

from ...core.progress import SILENT
from ...core.text import tr
from ...plugin.processing.parameters import POLYGONS
from ...plugin.reading.layer import LayerInput, layer_input
from ...plugin.reading.zones import Zones, read_zones
from ..forms.editors import field_editor, layer_editor
from ..forms.guesses import guess_fields
from ..map.layer_tree import own_layers
from ..state.workers import Lane
from ..workbench import Workbench
from .basics import column, form
from .notice import Notice
from .sheet_table import SheetTable


class ZonesPanel(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench, self.lane = bench, Lane()
        self.layer, self.name_field = layer_editor([POLYGONS]), field_editor()
        self.notice, self.table = Notice(), SheetTable(most_rows=12)
        rows = ((tr("Layer"), self.layer.widget), (tr("Names"), self.name_field.widget))
        for title, widget in rows:
            widget.setAccessibleName(title)
        column(form(*rows), self.notice, self.table, on=self)
        self.table.hide()
        self.layer.set(None)
        # QGIS's box changes its layer by itself for a moment, when one is removed.
        self._read_soon = QTimer(self)
        self._read_soon.setSingleShot(True)
        self._read_soon.timeout.connect(self._read)
        self.layer.widget.layerChanged.connect(self._follow_layer)
        self.name_field.widget.activated.connect(self._read)
        bench.session.opened.connect(lambda: self.layer.set(None))
        bench.evaluator.mapped.connect(self._show_table)

    def showEvent(self, event: Any) -> None:
        self.layer.widget.setExceptedLayerList(own_layers())

    def _follow_layer(self, layer: Any) -> None:
        if self.name_field.follow_layer is not None:
            self.name_field.follow_layer(layer)
        self.name_field.set(guess_fields("DISTRICTS", layer).get("DISTRICT_NAME_FIELD"))
        self._read_soon.start(0)

    def _read(self) -> None:
        layer, session = self.layer.widget.currentLayer(), self._bench.session
        self.lane.abandon()
        if layer is None or not session.is_open:
            self._take(None)
            return
        study, snapshot, field = session.study, _snapshot(layer), self.name_field.get()
        self.lane.submit(lambda: read_zones(study, snapshot, field, SILENT), self._take, self._fail)

    def _take(self, zones: Zones | None) -> None:
        self.notice.say(*(zones.notes if zones else ()))
        self._bench.evaluator.sum_to(zones and zones.zoning)

    def _fail(self, problem: str) -> None:
        self._take(None)
        self.notice.say(problem)

    def _show_table(self) -> None:
        sheet = next((s for s in self._bench.evaluator.sheets if s.name == "zones"), None)
        self.table.setVisible(sheet is not None)
        if sheet is not None:
            by_name = {column.name: column for column in sheet.columns}
            first = [by_name.pop(name) for name in ("zone", "coverage", "mean_response")]
            self.table.show_sheet(replace(sheet, columns=[*first, *by_name.values()]))


def _snapshot(layer: Any) -> LayerInput:
    """A copy in memory, since the user may remove the layer while it is being read."""
    read = layer_input(layer)
    if read.source is not layer:
        return read
    return replace(read, source=layer.materialize(QgsFeatureRequest()))
