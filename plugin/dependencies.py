"""Says how to get the Python packages that a QGIS installation may lack."""

from __future__ import annotations

import sys
from importlib.util import find_spec

from ..core.text import tr

REQUIRED = ("numpy", "scipy", "shapely", "matplotlib")


def missing_packages_advice(platform: str = sys.platform) -> str:
    """Empty if nothing is missing."""
    missing = [name for name in REQUIRED if find_spec(name) is None]
    if not missing:
        return ""
    packages = " ".join(f"python3-{name}" for name in missing)
    if platform == "win32":
        remedy = tr(
            "Run OSGeo4W Setup, choose Advanced Install and select {packages}.", packages=packages
        )
    elif platform == "darwin":
        remedy = tr("Install QGIS from the official macOS package, which includes them.")
    else:
        remedy = tr(
            "Install them with your package manager, for example: sudo apt install {packages}.",
            packages=packages,
        )
    return tr(
        "These Python packages are missing: {names}. {remedy} Then restart QGIS.",
        names=", ".join(missing),
        remedy=remedy,
    )
