"""Measures text as a layout will draw it, so that its box can be made to fit."""

from __future__ import annotations

from functools import lru_cache

from qgis.core import QgsTextFormat
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF

from .blocks import Look

_FAMILIES = ("DejaVu Sans", "Arial", "Helvetica", "Liberation Sans")
_MM_PER_POINT = 25.4 / 72
_MEASURING_PIXELS = 200
_SLACK = 1.02  # for the rounding of glyph widths at other resolutions


def font(look: Look) -> QFont:
    made = QFont(_family())
    made.setBold(look.bold)
    made.setPointSizeF(look.points)
    made.setStyleStrategy(QFont.StyleStrategy.PreferNoShaping)  # a search would miss “ﬁ”
    return made


def text_format(look: Look) -> QgsTextFormat:
    made = QgsTextFormat()
    made.setFont(font(look))
    made.setSize(look.points)
    made.setColor(QColor(look.colour))
    return made


def width_mm(text: str, look: Look) -> float:
    return _SLACK * _metrics(look.bold).horizontalAdvance(text) * _mm_per_pixel(look)


def line_mm(look: Look) -> float:
    return _metrics(look.bold).lineSpacing() * _mm_per_pixel(look)


def words(text: str, look: Look, most_mm: float) -> list[str]:
    """A word too long for a line is divided."""
    found = []
    for word in text.split():
        while len(word) > 1 and width_mm(word, look) > most_mm:
            fits = next(n for n in range(2, len(word) + 1) if width_mm(word[:n], look) > most_mm)
            found.append(word[: fits - 1])
            word = word[fits - 1 :]
        found.append(word)
    return found


def wrapped(text: str, look: Look, most_mm: float) -> list[str]:
    lines: list[str] = []
    for word in words(text, look, most_mm):
        if lines and width_mm(f"{lines[-1]} {word}", look) <= most_mm:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines or [""]


def height_mm(text: str, look: Look, most_mm: float) -> float:
    return len(wrapped(text, look, most_mm)) * line_mm(look)


@lru_cache
def _family() -> str:
    found = (name for name in _FAMILIES if QFontInfo(QFont(name)).family() == name)
    return next(found, QFont().family())


@lru_cache
def _metrics(bold: bool) -> QFontMetricsF:
    large = font(Look(bold=bold))
    large.setPixelSize(_MEASURING_PIXELS)
    return QFontMetricsF(large)


def _mm_per_pixel(look: Look) -> float:
    return look.points * _MM_PER_POINT / _MEASURING_PIXELS
