"""The week as seven rows of 24 hours, with some of them filled in."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.PyQt.QtCore import QRect, Qt
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import QWidget

from ...core.week.period import ALL_HOURS, brief_hours, day_names
from ..widgets.theme import ink, verdict_colour

_EMPTY = QColor(128, 128, 128, 45)
_HOURS_BETWEEN_LABELS = 3


class WeekPicture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._hours: frozenset[int] = frozenset()
        self._filled, self._ink = QColor(verdict_colour(True)), QColor(ink())
        self.setFixedHeight(8 * self.fontMetrics().height())

    def show_hours(self, hours: Collection[int]) -> None:
        self._hours = frozenset(hours)
        self.setAccessibleName(brief_hours(hours))
        self.update()

    def cell(self, hour: int) -> QRect:
        """Of an hour of the week."""
        metrics = self.fontMetrics()
        left = max(map(metrics.horizontalAdvance, day_names())) + 8
        width = (self.width() - left - metrics.horizontalAdvance("0")) // 24
        day, clock = divmod(hour, 24)
        return QRect(left + clock * width, (day + 1) * metrics.height(), width, metrics.height())

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.setPen(self._ink)
        for hour in ALL_HOURS:
            colour = self._filled if hour in self._hours else _EMPTY
            painter.fillRect(self.cell(hour).adjusted(0, 0, -1, -1), colour)
        first = self.cell(0)
        for day, name in enumerate(day_names()):
            place = QRect(0, self.cell(24 * day).top(), first.left(), first.height())
            painter.drawText(place, Qt.AlignmentFlag.AlignVCenter, name)
        for clock in range(0, 25, _HOURS_BETWEEN_LABELS):
            edge = first.left() + clock * first.width()
            place = QRect(edge - first.width(), 0, 2 * first.width(), first.height())
            painter.drawText(place, Qt.AlignmentFlag.AlignCenter, f"{clock:02}")
        painter.end()
