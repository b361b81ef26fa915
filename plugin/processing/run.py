"""One run of an algorithm: the reading of its parameters and the writing of its results."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.progress import Progress
from ...core.text import tr
from ..answers.answer import Answer
from ..compat import none_if_null
from ..output.files import write_json
from ..output.geopackage import write_geopackage
from ..reading.layer import LayerInput
from .loading import is_model_scratch, load_on_completion

if TYPE_CHECKING:
    from .algorithm import Algorithm


@dataclass(frozen=True)
class Run:
    """The readers give None for a parameter that is left empty, and raise for an unknown one."""

    algorithm: Algorithm
    parameters: Mapping[str, Any]
    context: Any
    feedback: Any
    notes: list[str] = field(default_factory=list)  # on the inputs: the answer's first warnings

    @property
    def progress(self) -> Progress:
        last_text = [""]

        def report(done: float, text: str) -> None:
            self.feedback.setProgress(100 * done)
            if text and text != last_text[0]:
                last_text[0] = text
                self.feedback.setProgressText(text)

        return Progress(report, self.feedback.isCanceled)

    def layer(self, name: str) -> LayerInput | None:
        return self.algorithm.layers.get(self._definition(name).name())

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        return self.algorithm.coordinate_systems.get(self._definition(name).name())

    def has(self, name: str) -> bool:
        """Whether the algorithm has such a parameter, for readers that several share."""
        return self.algorithm.parameterDefinition(name) is not None

    def is_given(self, name: str) -> bool:
        definition = self._definition(name)
        value = none_if_null(self.parameters.get(name))
        if value is None:
            value = none_if_null(definition.defaultValue())
        # A dialog gives an untouched table as a list of empty cells.
        cells = value if isinstance(value, list) else [value]
        return any(none_if_null(cell) not in (None, "") for cell in cells)

    def text(self, name: str) -> str | None:
        return self._read(self.algorithm.parameterAsString, name) or None

    def number(self, name: str) -> float | None:
        return self._read(self.algorithm.parameterAsDouble, name)

    def integer(self, name: str) -> int | None:
        return self._read(self.algorithm.parameterAsInt, name)

    def flag(self, name: str) -> bool:
        return bool(self._read(self.algorithm.parameterAsBoolean, name))

    def choice(self, name: str) -> str:
        """The key of the chosen option of a parameter made by `parameters.choice`."""
        keys = self._definition(name).metadata()["keys"]
        return keys[self._read(self.algorithm.parameterAsEnum, name) or 0]

    def table(self, name: str) -> list[list[Any]]:
        """The rows of a matrix parameter, without the empty ones."""
        cells = [none_if_null(c) for c in self._read(self.algorithm.parameterAsMatrix, name) or []]
        width = len(self._definition(name).headers())
        rows = [cells[start : start + width] for start in range(0, len(cells), width)]
        padded = [row + [None] * (width - len(row)) for row in rows]
        return [row for row in padded if any(cell not in (None, "") for cell in row)]

    def settings(self) -> dict[str, Any]:
        """The inputs as given, for the record. Layers go by name: a URI may hold a password."""
        readers: dict[str, Any] = {
            "source": lambda name: self.algorithm.layers[name].name,
            "number": self.number,
            "boolean": self.flag,
            "enum": self.integer,
            "matrix": self.table,
            "crs": lambda name: (crs := self.crs(name)) and (crs.authid() or crs.toWkt()),
            "file": lambda name: Path(self.text(name) or "").name,
        }
        return {
            definition.name(): readers.get(definition.type(), self.text)(definition.name())
            for definition in self.algorithm.parameterDefinitions()
            if not definition.isDestination() and self.is_given(definition.name())
        }

    def destination(self, name: str) -> str | None:
        return self.algorithm.destinations.get(self._definition(name).name())

    def wrote(self, path: str | Path) -> None:
        """So that a later error can say so."""
        self.algorithm.written.append(str(path))

    def deliver(self, answer: Answer) -> dict[str, Any]:
        """Writes OUTPUT and SUMMARY, and returns the algorithm's results."""
        output = self.destination("OUTPUT")
        if output:
            for warning in write_geopackage(output, answer.sheets, answer.crs_wkt):
                self.feedback.pushWarning(warning)
        return self.finish(answer)

    def finish(self, answer: Answer) -> dict[str, Any]:
        """As `deliver`, where OUTPUT has been written already."""
        if self.notes:
            answer = replace(answer, warnings=[*self.notes, *answer.warnings])
        output = self.destination("OUTPUT")
        if output:
            self.wrote(output)
        if self.has("SUMMARY") and (summary_path := self.destination("SUMMARY")):
            write_json(summary_path, answer.summary)
            self.wrote(summary_path)
        is_wanted = not is_model_scratch(self.parameters.get("OUTPUT"))
        if output and output.lower().endswith(".gpkg") and is_wanted:
            load_on_completion(self.context, output, answer.sheets, answer.title)
        for line in answer.lines():
            self.feedback.pushInfo(line)
        for warning in answer.warnings:
            self.feedback.pushWarning(warning)
        if output and self.feedback.isCanceled():
            # Processing loads no layers after a cancelled run.
            self.feedback.pushInfo(tr("The result so far is in “{path}”.", path=output))
        self.algorithm.answer = answer
        return dict(self.algorithm.destinations)

    def _definition(self, name: str) -> Any:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            raise LookupError(f"{self.algorithm.name()} has no parameter {name}")
        return definition

    def _read(self, reader: Any, name: str) -> Any:
        return reader(self.parameters, name, self.context) if self.is_given(name) else None
