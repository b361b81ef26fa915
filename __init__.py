"""Hypercube EMS: ambulance planning with the hypercube queueing model, for QGIS."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """Called by QGIS. The imports wait until now, so that `core` works without QGIS."""
    from .plugin.lifecycle import Plugin

    def make_window() -> Any:
        from .ui.window import Window

        return Window(iface)

    return Plugin(iface, make_window)
