"""Colours that stay legible in QGIS's light and dark themes."""

from __future__ import annotations

from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QWidget

# Translucent, so that it is a shade off whatever lies behind it.
CARD = "background: rgba(128, 128, 128, 30); border-radius: 4px"


def ink(widget: QWidget) -> str:
    widget.ensurePolished()
    return widget.palette().color(QPalette.ColorRole.WindowText).name()


def is_dark(widget: QWidget) -> bool:
    widget.ensurePolished()
    return widget.palette().color(QPalette.ColorRole.WindowText).lightness() > 128


def verdict_colour(widget: QWidget, is_good: bool) -> str:
    """Blue and red, as on the maps."""
    if is_dark(widget):
        return "#7cc4f5" if is_good else "#ffa07a"
    return "#0a5fa5" if is_good else "#b5341c"
