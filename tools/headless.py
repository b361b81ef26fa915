"""QGIS with the plugin loaded, for the tools that need no window."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from qgis.core import QgsApplication

import hypercube_ems


@contextmanager
def qgis_with_plugin() -> Iterator[None]:
    """In a scratch profile, and in English whatever the system's language."""
    with tempfile.TemporaryDirectory() as profile:
        os.environ.update(QGIS_CUSTOM_CONFIG_PATH=profile, LC_ALL="C.UTF-8")
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        application = QgsApplication([], True)
        application.initQgis()
        plugin = hypercube_ems.classFactory(None)
        plugin.initProcessing()
        yield
        plugin.unload()
        application.exitQgis()
