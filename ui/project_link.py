"""Makes the study, the scenario and the conditions come back with the QGIS project."""

from __future__ import annotations

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..core.errors import HypercubeError
from .map import saved_layers
from .state.conditions import Conditions
from .state.session import Session

_TAG = "hypercube_ems"


class ProjectLink(QObject):
    reopened = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._project = QgsProject.instance()
        self._saved_in: dict[str, tuple[Path, str]] = {}  # layer id → file and table
        self._links = [
            (self._project.cleared, session.close),
            (self._project.readProject, self._read),
            (self._project.writeProject, self._write),
            (self._project.writeMapLayer, self._write_layer),
            (session.changed, self._remember),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self._read()

    def close(self) -> None:
        for signal, slot in self._links:
            signal.disconnect(slot)
        path = self._results_file(self._study_path())
        try:
            if path is not None:
                saved_layers.move_to_file(path, self._session.refused.emit)
        except HypercubeError as error:
            self._session.refused.emit(str(error))

    def _entry(self, key: str) -> str:
        return self._project.readEntry(_TAG, key)[0]

    def _study_path(self) -> Path | None:
        return self._session.store.path if self._session.is_open else None

    def _results_file(self, *candidates: Path | None) -> Path | None:
        return next((saved_layers.results_file(path) for path in candidates if path), None)

    def _state(self) -> dict[str, str]:
        session = self._session
        return {
            "study": self._project.writePath(session.store.path.as_posix()),
            "last_seen": session.store.path.as_posix(),
            "scenario": session.scenario.name,
            "conditions": json.dumps(asdict(session.conditions)),
        }

    def _remember(self) -> None:
        for key, value in self._state().items():
            if self._entry(key) != value:
                self._project.writeEntry(_TAG, key, value)
        if self._session.undo_steps:
            self._project.setDirty(True)  # its result layers are about to change

    def _write(self, _: Any) -> None:
        is_file = self._project.fileName() and self._project.projectStorage() is None
        own_path = Path(self._project.absoluteFilePath()) if is_file else None
        if self._session.is_open:
            # The path is relative to the project's folder, which "Save as" has just changed.
            self._remember()
            self._session.store.flush()
        path = self._results_file(own_path, self._study_path())
        self._saved_in = {}
        try:
            if path is not None:
                tables = saved_layers.write_layers(path, self._session.refused.emit)
                self._saved_in = {layer_id: (path, table) for layer_id, table in tables.items()}
        except HypercubeError as error:
            self._session.refused.emit(str(error))

    def _write_layer(self, layer: Any, element: Any, _: Any) -> None:
        if layer.id() in self._saved_in:
            saved_layers.point_xml_at(element, *self._saved_in[layer.id()])

    def _read(self, *_: Any) -> None:
        saved_layers.move_to_memory()
        if not self._entry("study"):
            return
        try:
            conditions = Conditions(**json.loads(self._entry("conditions")))
        except (TypeError, ValueError):
            conditions = Conditions()
        # The project may have moved with its study, or without it.
        places = [self._project.readPath(self._entry("study")), self._entry("last_seen")]
        path = next((place for place in places if Path(place).is_file()), places[0])
        self._session.open(path, self._entry("scenario"), conditions, self.reopened.emit)
