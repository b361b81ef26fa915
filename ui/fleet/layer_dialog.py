"""Asks for the layer and the fields from which to read a fleet."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import folded, tr
from ...plugin.reading.sites import guess_station_parameters
from ..forms.editors import field_editor, layer_editor
from ..forms.guesses import guess_layer, layers_of
from ..map.layer_tree import own_layers
from ..widgets.basics import form, label
from ..widgets.dialog import Dialog
from .from_layer import FleetFields

_USUAL_NAMES = {
    "site": r"^(site|station|base|posto)",
    "units": r"type|^tipo",
    "name": r"^(unit|unidade|viatura|ambulance|ambulancia)(.?(id|name))?$",
    "service_minutes": r"^(service|servico)",
}


class FleetLayerDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Fleet from a layer"))
        self.layer = layer_editor([])
        self.layer.widget.setExceptedLayerList(own_layers())
        self._fields = {key: field_editor() for key in _USUAL_NAMES}
        titles = (
            tr("Site (empty: where the point is)"),
            tr("Unit types, such as “USA, 2 USB”"),
            tr("Unit name (empty: numbered)"),
            tr("Service minutes (empty: as today)"),
        )
        advice = tr(
            "Choose the stations, or a table with a row for each unit. Its units replace the "
            "scenario's; you can undo this."
        )
        rows = zip(titles, (editor.widget for editor in self._fields.values()))
        self.set_content(label(advice), form((tr("Layer"), self.layer.widget), *rows))
        self.layer.widget.layerChanged.connect(self._follow)
        self._follow(None)
        self.layer.set(guess_layer("STATIONS", layers_of(self.layer.widget)))

    def fields(self) -> FleetFields:
        return FleetFields(**{key: editor.get() for key, editor in self._fields.items()})

    def _follow(self, layer: Any) -> None:
        self.buttons.button(self.buttons.StandardButton.Ok).setEnabled(layer is not None)
        names = [] if layer is None else layer.fields().names()
        station = {} if layer is None else guess_station_parameters(layer)
        for key, editor in self._fields.items():
            if editor.follow_layer is not None:
                editor.follow_layer(layer)
            editor.set(next((n for n in names if re.search(_USUAL_NAMES[key], folded(n))), ""))
        if "UNITS_FIELD" in station:
            self._fields["units"].set(station["UNITS_FIELD"])
            self._fields["site"].set(station.get("STATION_NAME_FIELD"))
