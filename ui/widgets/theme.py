"""Colours that stay legible in QGIS's light and dark themes."""

from __future__ import annotations

from functools import lru_cache

from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QWidget

# Translucent, so that it is a shade off whatever lies behind it.
CARD = "background: rgba(128, 128, 128, 30); border-radius: 4px"


def ink() -> str:
    return "#dddddd" if _is_dark() else "#222222"


def verdict_colour(is_good: bool) -> str:
    """Blue and red, as on the maps."""
    if _is_dark():
        return "#7cc4f5" if is_good else "#ffa07a"
    return "#0a5fa5" if is_good else "#b5341c"


def _is_dark() -> bool:
    return _paints_dark(QgsApplication.themeName(), QgsApplication.palette().cacheKey())


@lru_cache(maxsize=1)
def _paints_dark(*_: object) -> bool:
    """QGIS's themes are style sheets, of which the palette knows nothing, so look at a widget."""
    probe = QWidget()
    probe.resize(8, 8)
    return probe.grab().toImage().pixelColor(4, 4).lightness() < 128
