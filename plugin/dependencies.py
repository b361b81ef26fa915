"""Says what to do about Python packages that a QGIS installation lacks or cannot load."""

from __future__ import annotations

import sys
from importlib.util import find_spec
from traceback import walk_tb

from ..core.text import tr

REQUIRED = ("numpy", "scipy", "shapely", "matplotlib")


def missing_packages_advice(platform: str = sys.platform) -> str:
    """Empty if nothing is missing. It imports none of them."""
    missing = [name for name in REQUIRED if find_spec(name) is None]
    if not missing:
        return ""
    packages = " ".join(f"python3-{name}" for name in missing)
    if platform == "win32":
        remedy = tr(
            "Run OSGeo4W Setup, choose Advanced Install and select {packages}.", packages=packages
        )
    elif platform == "darwin":
        remedy = tr(
            "Install the newest official macOS package: those of QGIS 3.44 from before about "
            "February 2026 lack scipy."
        )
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


def broken_package_advice(error: Exception, platform: str = sys.platform) -> str:
    """For an error in importing the plugin. Empty if it came from none of the packages."""
    modules = [frame.f_globals.get("__name__") for frame, _ in walk_tb(error.__traceback__)]
    if isinstance(error, ImportError):
        modules.append(error.name)
    packages = (str(module).partition(".")[0] for module in modules)
    name = next((package for package in packages if package in REQUIRED), None)
    if name is None:
        return ""
    if platform == "win32":
        remedy = tr(
            "Run OSGeo4W Setup and reinstall {package}, or install QGIS again.",
            package=f"python3-{name}",
        )
    elif platform == "darwin":
        remedy = tr(
            "Install another official macOS package, such as the newest long-term release: in "
            "that of QGIS 4.0.0 for Apple Silicon, scipy does not load."
        )
    else:
        remedy = tr(
            "Reinstall it with your package manager, for example: sudo apt reinstall {package}.",
            package=f"python3-{name}",
        )
    # A copy from pip that hides QGIS's own is a common cause, and its folder gives it away.
    spec = find_spec(name)
    return tr(
        "The Python package {name} is installed ({path}) but cannot be loaded: {reason}. {remedy} "
        "If you added {name} or numpy with pip, remove that copy. Then restart QGIS.",
        name=name,
        path=spec.origin if spec else name,
        reason=_last_words(error),
        remedy=remedy,
    )


def _last_words(error: Exception) -> str:
    """numpy puts a page of general advice before the cause."""
    lines = str(error).strip().splitlines() or [type(error).__name__]
    return lines[-1].strip().rstrip(".")
