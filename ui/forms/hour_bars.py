"""Calls by hour of the day, as small bars."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QRect, Qt
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import QWidget

from ...core.text import number, tr
from ..widgets.theme import ink, verdict_colour

_HOURS_BETWEEN_LABELS = 6


class HourBars(QWidget):
    """Painted here, since loading matplotlib would take longer than reading the log."""

    def __init__(self) -> None:
        super().__init__()
        self.rates: Sequence[float] = ()
        self._bar, self._ink = QColor(verdict_colour(True)), QColor(ink())
        self.setFixedHeight(5 * self.fontMetrics().height())

    def show_rates(self, rates: Sequence[float]) -> None:
        rates = self.rates = rates if any(rates) else ()
        self.setVisible(bool(rates))
        self.setAccessibleName(self._title() if rates else "")
        self.update()

    def _title(self) -> str:
        return tr("Calls by hour of the day: up to {most}", most=number(max(self.rates), 1))

    def paintEvent(self, event: Any) -> None:
        if not self.rates:
            return
        painter, line, width = QPainter(self), self.fontMetrics().height(), self.width() // 24
        floor = self.height() - line
        painter.setPen(self._ink)
        painter.drawText(QRect(0, 0, self.width(), line), Qt.AlignmentFlag.AlignLeft, self._title())
        for hour, rate in enumerate(self.rates):
            height = round((floor - line - 2) * rate / max(self.rates))
            painter.fillRect(QRect(hour * width, floor - height, width - 1, height), self._bar)
            if hour % _HOURS_BETWEEN_LABELS == 0:
                place = QRect(hour * width, floor, _HOURS_BETWEEN_LABELS * width, line)
                painter.drawText(place, Qt.AlignmentFlag.AlignLeft, f"{hour:02}:00")
        painter.end()
