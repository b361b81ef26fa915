"""The form that builds a study from the project's layers."""

from __future__ import annotations

from collections.abc import Container
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer

from ...core.text import tr
from ...plugin.processing.demand_parameters import demand_parameters
from ...plugin.processing.travel_inputs import travel_parameters
from ..sample import is_sample
from ..state.runner import find_algorithm
from .guesses import LAYER_PARAMETERS, guess_fields, guess_layer, layers_of
from .parameter_form import ParameterForm

_OF_ATOMS = (
    "DISTRICT_NAME_FIELD",
    "POPULATION_FIELD",
    "CALLS_PER_1000",
    "ATOM_METHOD",
    "MIN_CALLS",
    "CLUSTERS",
    "HEXAGON_METRES",
)


def _folds(algorithm: Any, shown: Container[str]) -> dict[str, list[str]]:
    """Every other parameter, by subject."""
    of_calls = {definition.name() for definition in demand_parameters()}
    of_roads = {definition.name() for definition in travel_parameters()}
    subjects = {
        tr("Districts and atoms"): lambda name: name in _OF_ATOMS,
        tr("Call log"): lambda name: name in of_calls and name not in _OF_ATOMS,
        tr("Roads and speeds"): lambda name: name in of_roads,
        tr("Sites and service"): lambda name: name not in of_calls | of_roads,
    }
    names = [d.name() for d in algorithm.parameterDefinitions() if not d.isDestination()]
    rest = [name for name in names if name not in shown]
    return {heading: list(filter(belongs, rest)) for heading, belongs in subjects.items()}


class BuildForm(ParameterForm):
    def __init__(self) -> None:
        algorithm = find_algorithm("buildstudy")
        shown = {
            "DISTRICTS": tr("Districts"),
            "CALLS": tr("Calls"),
            "TIME_FIELD": tr("Time of call"),
            "TYPE_FIELD": tr("Call type"),
            "CALL_FILTER": tr("Only rows where"),
            "ROADS": tr("Roads"),
            "STATIONS": tr("Stations"),
            "UNITS_FIELD": tr("Units there"),
            "CANDIDATES": tr("Candidate sites"),
            "SERVICE_MINUTES": tr("Service (min)"),
            "THRESHOLD": tr("Standard (min)"),
        }
        super().__init__(algorithm, shown, _folds(algorithm, shown))
        self.editors["SERVICE_MINUTES"].widget.setSpecialValueText(tr("From the log"))
        self._defaults = {name: editor.get() for name, editor in self.editors.items()}
        self._shows_sample = False
        self._decided: set[str] = set()  # by the user, who may also want none
        self._new_layers = QTimer(self)
        self._new_layers.setSingleShot(True)
        self._new_layers.timeout.connect(self._guess_layers)
        self.layer_chosen.connect(self._guess_fields)
        for name in LAYER_PARAMETERS:
            self.editors[name].widget.activated.connect(lambda _, n=name: self._decided.add(n))
        QgsProject.instance().layersAdded.connect(self._note_new_layers)
        QgsProject.instance().cleared.connect(self._start_afresh)

    def show_sample(self, values: dict[str, Any]) -> None:
        self._shows_sample = False
        self.set_values({**self._defaults, **values})
        self._shows_sample = True

    def showEvent(self, event: Any) -> None:
        self._guess_layers()

    def _start_afresh(self) -> None:
        self._decided.clear()
        self.set_values(self._defaults)

    def _note_new_layers(self) -> None:
        if self.isVisible():
            self._new_layers.start()

    def _guess_layers(self) -> None:
        self.leave_out_results()
        for name in LAYER_PARAMETERS:
            box = self.editors[name].widget
            if box.currentLayer() is None and name not in self._decided:
                box.choose(
                    guess_layer(name, [each for each in layers_of(box) if not is_sample(each)])
                )

    def _guess_fields(self, name: str, layer: Any) -> None:
        if name == "DISTRICTS" and self._shows_sample:
            # The sample's rules and hospitals must not slip into the user's study unseen.
            self._shows_sample = False
            self.set_values({key: v for key, v in self._defaults.items() if key != name})
            self._new_layers.start()
        self.set_values(guess_fields(name, layer))
