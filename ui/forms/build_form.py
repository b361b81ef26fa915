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
from .guesses import LAYER_PARAMETERS, guess_demand_fields, guess_fields, guess_layer, layers_of
from .parameter_form import ParameterForm
from .preview_panel import PreviewPanel

_OF_DEMAND = ("DISTRICTS", "CALLS")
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
        tr("Districts"): lambda name: name in _OF_ATOMS,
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
        self.preview = PreviewPanel(self)
        self.layout().insertWidget(1, self.preview)
        self._defaults = {name: editor.get() for name, editor in self.editors.items()}
        self._shows_sample = False
        self._remembered: dict[str, Any] | None = None
        self._shown: dict[str, Any] = {}
        self._guessed: dict[str, str] = {}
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
        self._shows_sample, self._remembered = False, None
        self.set_values({**self._defaults, **values})
        self._shows_sample = True

    def show_remembered(self, values: dict[str, Any]) -> None:
        """Those of a study that is to be updated. Its layers must be in the project."""
        self._shows_sample, self._remembered = False, None
        self._decided.update(LAYER_PARAMETERS)
        self.set_values(self._defaults)
        self.set_values({name: value for name, value in values.items() if self._is_layer(name)})
        # With the layers in place, so that no guess stays where the study had no field.
        for name in self._fields():
            self.editors[name].set("")
        self.set_values({n: value for n, value in values.items() if not self._is_layer(n)})
        self._remembered, self._shown, self._guessed = values, self.values(), {}

    def forget_remembered(self) -> None:
        self._remembered = None
        self._decided.clear()

    @property
    def is_updating(self) -> bool:
        return self._remembered is not None

    def changes(self) -> dict[str, Any]:
        """Since `show_remembered`, as the parameters of an update."""
        values, shown = self.values(), self._shown
        changed = {name: value for name, value in values.items() if value != shown.get(name)}
        return {**changed, "CLEAR": ";".join(name for name in shown if name not in values)}

    def _is_layer(self, name: str) -> bool:
        return self._algorithm.parameterDefinition(name).type() == "source"

    def _fields(self, of_layer: str | None = None) -> list[str]:
        """With the filter."""
        names = (name for name, editor in self.editors.items() if editor.follow_layer)
        parent = self._algorithm.parameterDefinition
        return [n for n in names if of_layer in (None, parent(n).parentLayerParameterName())]

    def showEvent(self, event: Any) -> None:
        self._guess_layers()

    def _start_afresh(self) -> None:
        self.forget_remembered()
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
        # Next month's file has the same columns, as a rule.
        known = {
            key: value for key in self._fields(name) if (value := (self._remembered or {}).get(key))
        }
        self.set_values(known)
        if not known or any(self.editors[key].get() != value for key, value in known.items()):
            self._offer_guesses(name, layer)

    def _offer_guesses(self, name: str, layer: Any) -> None:
        """Only in place of nothing, or of an earlier guess."""
        if name not in _OF_DEMAND:
            guesses = guess_fields(name, layer)
            self.set_values({k: v for k, v in guesses.items() if not self._is_filled_field(k)})
            return
        guesses = guess_demand_fields(*(self.editors[each].get() for each in _OF_DEMAND))
        for key in self._fields(name) if self.is_updating else [*guesses, *self._guessed]:
            editor, is_own = self.editors[key], key in self._fields(name)
            if editor.get() == self._guessed.get(key, "") or (is_own and not editor.get()):
                editor.set(guesses.get(key, ""))
        self._guessed = {} if self.is_updating else guesses

    def _is_filled_field(self, name: str) -> bool:
        return name in self._fields() and bool(self.editors[name].get())
