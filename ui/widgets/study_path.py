"""Asks where to save a study, or another file."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QFileDialog

from ...core.text import tr
from ...plugin.processing.parameters import GEOPACKAGES


def ask_study_path(parent: Any, folder: str) -> str:
    return ask_path(parent, tr("Save the study as"), folder, GEOPACKAGES, "gpkg")


def ask_path(parent: Any, title: str, offered: str, file_filter: str, suffix: str) -> str:
    """Empty if the user cancels."""
    dialog = QFileDialog(parent, title, offered, file_filter)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suffix)
    path = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    return path
