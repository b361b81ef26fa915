"""What every algorithm shares: its description, its steps and its errors."""

from __future__ import annotations

import html
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, HypercubeError, InputError
from ...core.text import listing, tr
from ..answers.answer import Addition, Answer
from ..crs import WGS_84, crs_from
from ..reading.layer import LayerInput
from ..resources import ICON
from .destinations import checked_destinations
from .groups import toolbox_group
from .loading import open_elusive_layers
from .run import Run
from .snapshots import openable, snapshot


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets `key` and gives `displayName`, `description`, `inputs` and `work`."""

    key = ""
    makes_study = False

    def __init__(self) -> None:
        super().__init__()
        self.layers: dict[str, LayerInput] = {}
        self.coordinate_systems: dict[str, Any] = {}
        self.destinations: dict[str, str] = {}
        self.written: list[str] = []  # the files that the run has changed so far
        self.answer: Answer | None = None  # after a run, for the dock
        self.additions: Sequence[Addition] = ()  # from the dock, for a report

    def description(self) -> str:
        """Plain text for the help panel; a blank line starts a paragraph."""
        raise NotImplementedError

    def inputs(self) -> Sequence[Any]:
        """The parameter definitions, outputs included."""
        raise NotImplementedError

    def work(self, run: Run) -> dict[str, Any]:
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
        try:
            return super().checkParameterValues(openable(self, parameters, context), context)
        except InputError as error:
            return False, str(error)

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        """Runs on the main thread, the only one that may touch the project's layers."""
        with explained():
            run = Run(self, openable(self, parameters, context), context, feedback)
            for name in _given(run, "number"):
                _check_is_finite(run, name)
            self.layers = {name: snapshot(name, run) for name in _given(run, "source")}
            self.coordinate_systems = {
                name: self.parameterAsCrs(parameters, name, context) for name in _given(run, "crs")
            }
            self.destinations = checked_destinations(run)
        return True

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        open_elusive_layers(context)
        return {}

    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        # Layers and render contexts make this one unasked, which would tie it to the worker.
        crs_from(WGS_84)
        self.written = []
        with explained(self.written):
            try:
                results = self.work(Run(self, parameters, context, feedback))
            except Cancelled:
                return {}
            except InputError as error:  # an unread sheet or a wrong code page may be its cause
                raise InputError(" ".join([str(error), *self.reading_notes()])) from error
        if self.answer is not None:
            unsaid = [note for note in self.reading_notes() if note not in self.answer.warnings]
            self.answer = replace(self.answer, warnings=[*self.answer.warnings, *unsaid])
            for note in unsaid:
                feedback.pushWarning(note)
        return results

    def reading_notes(self) -> list[str]:
        """What the reading of the layers has had to warn of so far."""
        return list(dict.fromkeys(note for layer in self.layers.values() for note in layer.notes))


def out_of_memory() -> str:
    return tr(
        "The computer ran out of memory. Close other programs, or use fewer districts, sites or "
        "calls, or the approximate method."
    )


@contextmanager
def explained(written: Sequence[str] = ()) -> Iterator[None]:
    """Processing shows a traceback for any exception but its own."""
    try:
        yield
    except HypercubeError as error:
        raise QgsProcessingException(_after(written, str(error))) from None
    except MemoryError:
        raise QgsProcessingException(out_of_memory()) from None


def _after(written: Sequence[str], problem: str) -> str:
    """A writer that says that nothing was changed knows only of its own file."""
    if not written:
        return problem
    done = tr("These files were written: {paths}.", paths=listing(written))
    return " ".join([problem.replace(" " + tr("Nothing was changed."), ""), done])


def _given(run: Run, kind: str) -> list[str]:
    names = (one.name() for one in run.algorithm.parameterDefinitions() if one.type() == kind)
    return [name for name in names if run.is_given(name)]


def _check_is_finite(run: Run, name: str) -> None:
    """NaN passes Processing's own check, since it is neither below nor above a limit."""
    if not math.isfinite(run.number(name) or 0):
        raise InputError(
            tr(
                "“{title}” ({name}) is not a number. Give one, or leave it out.",
                title=run.algorithm.parameterDefinition(name).description(),
                name=name,
            )
        )
