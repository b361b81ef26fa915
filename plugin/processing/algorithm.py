"""What every algorithm shares: its description, its steps and its errors."""

from __future__ import annotations

import html
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameterFeatureSource,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, HypercubeError
from ..answer import Answer
from ..reading.layer import LayerInput
from ..resources import ICON
from .call import Call
from .destinations import checked_destinations
from .groups import toolbox_group
from .snapshots import openable, snapshot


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
        return super().checkParameterValues(openable(self, parameters, context), context)

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        """Runs on the main thread, the only one that may touch the project's layers."""
        call = Call(self, openable(self, parameters, context), context, feedback)
        try:
            self.layers = {
                definition.name(): snapshot(definition.name(), call)
                for definition in self.parameterDefinitions()
                if isinstance(definition, QgsProcessingParameterFeatureSource)
                and call.is_given(definition.name())
            }
            self.destinations = checked_destinations(call)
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
