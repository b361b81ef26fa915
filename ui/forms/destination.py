"""Offers a name beside the study for a report or an export, so that it outlasts QGIS."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import QgsProcessing

from ...core.text import tr
from .parameter_form import ParameterForm


class Destinations:
    def __init__(self) -> None:
        self._offered: dict[str, str] = {}

    def offer(self, question: str, form: ParameterForm, study: Path) -> None:
        """A name that is not taken, unless the user has given their own."""
        names = {"report": (tr("report"), ".pdf"), "export": (tr("export"), "")}
        unchosen = (None, QgsProcessing.TEMPORARY_OUTPUT, self._offered.get(question))
        if question in names and form.values().get("OUTPUT") in unchosen:
            word, suffix = names[question]
            paths = (study.with_name(f"{study.stem}-{word}-{at}{suffix}") for at in count(1))
            form.set_values({"OUTPUT": str(next(path for path in paths if not path.exists()))})
            self._offered[question] = form.values()["OUTPUT"]
