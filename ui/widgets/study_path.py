"""Asks where to save a study."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QFileDialog

from ...core.text import tr
from ...plugin.processing.parameters import GEOPACKAGES


def ask_study_path(parent: Any, folder: str) -> str:
    """Empty if the user cancels."""
    dialog = QFileDialog(parent, tr("Save the study as"), folder, GEOPACKAGES)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix("gpkg")
    path = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    return path
