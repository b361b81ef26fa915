"""Asks for a system file, or for tables of rates and travel times."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QWidget

from ..state.runner import find_algorithm
from ..widgets.basics import STRETCH, label
from ..widgets.dialog import Dialog
from .parameter_form import plain_form


class ImportDialog(Dialog):
    def __init__(self, parent: QWidget) -> None:
        algorithm = find_algorithm("importsystem")
        super().__init__(parent, algorithm.displayName())
        self.form = plain_form(algorithm, left_out=("OUTPUT", "SUMMARY"))
        self.setMinimumWidth(620)
        self.set_content(label(algorithm.description()), self.form, STRETCH)
