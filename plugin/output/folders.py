"""The plugin's own folders, in the user's QGIS profile."""

from __future__ import annotations

from itertools import count
from pathlib import Path

from qgis.core import QgsApplication


def new_folder(purpose: str) -> Path:
    """Never an earlier one, which may hold somebody's work. Writing a file there makes it."""
    home = Path(QgsApplication.qgisSettingsDirPath()) / "hypercube_ems"
    return next(path for at in count(1) if not (path := home / f"{purpose}-{at}").exists())
