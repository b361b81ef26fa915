"""What every algorithm shares: its description, its errors and the writing of its results."""

from __future__ import annotations

import html
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterFeatureSource,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, HypercubeError, InputError
from ...core.progress import Progress
from ...core.text import tr
from ..answer import Answer
from ..compat import none_if_null
from ..files import check_writable, write_json
from ..geopackage import write_geopackage
from ..overwriting import check_replaceable
from ..reading.layer import LayerInput
from ..reading.source_file import as_text_layer, osm_lines
from ..resources import ICON
from .groups import toolbox_group
from .loading import is_model_scratch, load_on_completion


@dataclass(frozen=True)
class Call:
    """One run of an algorithm. Its readers give None for a parameter that is left empty."""

    algorithm: Algorithm
    parameters: Mapping[str, Any]
    context: Any
    feedback: Any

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
        return self.algorithm.layers.get(name)

    def is_given(self, name: str) -> bool:
        """False also where the algorithm has no such parameter, for readers that several share."""
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            return False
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

    def choice(self, name: str, keys: Sequence[str]) -> str:
        """The key of the chosen option of a parameter made by `parameters.choice`."""
        return keys[self._read(self.algorithm.parameterAsEnum, name) or 0]

    def table(self, name: str) -> list[list[Any]]:
        """The rows of a matrix parameter, without the empty ones."""
        cells = [none_if_null(c) for c in self._read(self.algorithm.parameterAsMatrix, name) or []]
        width = len(self.algorithm.parameterDefinition(name).headers())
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
            "file": lambda name: Path(self.text(name) or "").name,
        }
        return {
            definition.name(): readers.get(definition.type(), self.text)(definition.name())
            for definition in self.algorithm.parameterDefinitions()
            if not definition.isDestination() and self.is_given(definition.name())
        }

    def destination(self, name: str) -> str | None:
        return self.algorithm.destinations.get(name)

    def deliver(self, answer: Answer) -> dict[str, Any]:
        """Writes OUTPUT and SUMMARY, and returns the algorithm's results."""
        output = self.destination("OUTPUT")
        if output:
            write_geopackage(output, answer.sheets, answer.crs_wkt)
        return self.finish(answer)

    def finish(self, answer: Answer) -> dict[str, Any]:
        """As `deliver`, where OUTPUT has been written already."""
        output, summary_path = self.destination("OUTPUT"), self.destination("SUMMARY")
        if summary_path:
            write_json(summary_path, answer.summary)
        is_wanted = not is_model_scratch(self.parameters.get("OUTPUT"))
        if output and output.lower().endswith(".gpkg") and is_wanted:
            load_on_completion(self.context, output, answer.sheets, answer.title)
        for sentence in answer.sentences:
            self.feedback.pushInfo(sentence)
        for warning in answer.warnings:
            self.feedback.pushWarning(warning)
        if output and self.feedback.isCanceled():
            # Processing loads no layers after a cancelled run.
            self.feedback.pushInfo(tr("The result so far is in “{path}”.", path=output))
        self.algorithm.answer = answer
        return dict(self.algorithm.destinations)

    def _read(self, reader: Any, name: str) -> Any:
        return reader(self.parameters, name, self.context) if self.is_given(name) else None


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `key` and gives `displayName`, `description`, `inputs` and `work`."""

    key = ""
    makes_study = False

    def __init__(self) -> None:
        super().__init__()
        self.layers: dict[str, LayerInput] = {}
        self.destinations: dict[str, str] = {}
        self.answer: Answer | None = None  # after a run, for the dock

    def description(self) -> str:
        """Plain text for the help panel; a blank line starts a paragraph."""
        raise NotImplementedError

    def inputs(self) -> Sequence[Any]:
        """The parameter definitions, outputs included."""
        raise NotImplementedError

    def work(self, call: Call) -> dict[str, Any]:
        """Runs in a worker thread."""
        raise NotImplementedError

    def name(self) -> str:
        return self.key

    def groupId(self) -> str:
        return toolbox_group(self.key)[0]

    def group(self) -> str:
        return toolbox_group(self.key)[1]

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def createInstance(self) -> Algorithm:
        return type(self)()

    def shortHelpString(self) -> str:
        paragraphs = self.description().split("\n\n")
        return "".join(f"<p>{html.escape(text, quote=False)}</p>" for text in paragraphs)

    def initAlgorithm(self, config: Any = None) -> None:
        for definition in self.inputs():
            self.addParameter(definition)

    def checkParameterValues(self, parameters: Any, context: Any) -> tuple[bool, str]:
        return super().checkParameterValues(self._openable(parameters, context), context)

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        """Runs on the main thread, the only one that may touch the project's layers."""
        call = Call(self, self._openable(parameters, context), context, feedback)
        try:
            self.layers = {
                definition.name(): self._snapshot(definition.name(), call)
                for definition in self.parameterDefinitions()
                if isinstance(definition, QgsProcessingParameterFeatureSource)
                and call.is_given(definition.name())
            }
            self.destinations = self._checked_destinations(call)
        except HypercubeError as error:
            raise QgsProcessingException(str(error)) from None
        return True

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        try:
            return self.work(Call(self, parameters, context, feedback))
        except Cancelled:
            return {}
        except HypercubeError as error:
            raise QgsProcessingException(str(error)) from None

    def _openable(self, parameters: Mapping[str, Any], context: Any) -> dict[str, Any]:
        """With another source for each file that QGIS would not open, or not at its roads."""
        others = {
            name: source
            for name, value in parameters.items()
            if isinstance(self.parameterDefinition(name), QgsProcessingParameterFeatureSource)
            and (source := as_text_layer(value))
            and self.parameterAsSource(parameters, name, context) is None
        }
        if roads := osm_lines(parameters.get("ROADS")):
            others["ROADS"] = context.temporaryLayerStore().addMapLayer(roads).id()
        return {**parameters, **others}

    def _snapshot(self, name: str, call: Call) -> LayerInput:
        source = self.parameterAsSource(call.parameters, name, call.context)
        if source is None:
            raise InputError(self.invalidSourceError(call.parameters, name))
        # The readers repair invalid shapes; Processing would stop at them or skip them.
        source.setInvalidGeometryCheck(QgsFeatureRequest.InvalidGeometryCheck.GeometryNoCheck)
        given = call.parameters[name]
        is_part = False
        if isinstance(given, QgsProcessingFeatureSourceDefinition):
            is_part = (
                given.selectedFeaturesOnly
                or given.featureLimit >= 0
                or bool(getattr(given, "filterExpression", ""))
            )
            given = given.source
        layer = self.parameterAsVectorLayer({name: given}, name, call.context)
        return LayerInput(
            name=_layer_name(source.sourceName(), given),
            source=source,
            crs=source.sourceCrs(),
            field_names=tuple(source.fields().names()),
            transform_context=call.context.transformContext(),
            provider=layer.providerType() if layer else "",
            uri=layer.source() if layer else "",
            is_whole=bool(layer) and not (is_part or layer.subsetString() or layer.isModified()),
        )

    def _checked_destinations(self, call: Call) -> dict[str, str]:
        inputs = [layer.uri.split("|")[0] for layer in self.layers.values()]
        files = (one for one in self.parameterDefinitions() if one.type() == "file")
        inputs += [call.text(name) or "" for name in ("STUDY", *(one.name() for one in files))]
        taken = {Path(path).resolve() for path in inputs if path and len(path) < 1000}
        destinations = {}
        for definition in self.destinationParameterDefinitions():
            path = self.parameterAsFileOutput(call.parameters, definition.name(), call.context)
            if not path:
                continue
            if definition.defaultFileExtension() == "gpkg" and not path.lower().endswith(".gpkg"):
                path += ".gpkg"  # without which QGIS would not open it
            if Path(path).resolve() in taken:
                raise InputError(
                    tr(
                        "“{path}” is already an input or an output of this run, and writing "
                        "to it would destroy it. Choose another file name.",
                        path=path,
                    )
                )
            if definition.type() != "folderDestination":
                check_writable(path)
                check_replaceable(path, by_study=self.makes_study and definition.name() == "OUTPUT")
            taken.add(Path(path).resolve())
            destinations[definition.name()] = path
        return destinations


def _layer_name(name: str, given: Any) -> str:
    """QGIS names a layer that is given by its path after the file, which may hold several."""
    table = re.search(r"\|layername=([^|]+)", given) if isinstance(given, str) else None
    return table[1] if table else name or Path(unquote(str(given).split("?")[0])).stem
