"""Lines and arrows drawn over the map for a moment. They are no layers."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCsException
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

ACCENT, TRIP = "#00795c", "#54278f"
_CLEAR_OF_UNIT_PIXELS = 15


@dataclass(frozen=True)
class Stroke:
    start: QPointF  # pixels, as is the end
    end: QPointF
    width: float = 3.0
    label: str = ""
    colour: str = TRIP
    is_arrow: bool = False


class Overlay(QgsMapCanvasItem):
    """Asks for its strokes whenever the map moves."""

    def __init__(self, canvas: Any, strokes: Callable[[], Sequence[Stroke]]) -> None:
        super().__init__(canvas)
        self._canvas, self._source = canvas, strokes
        self._strokes: Sequence[Stroke] = ()
        self._bounds = QRectF()
        self.setZValue(100)

    def updatePosition(self) -> None:
        try:
            self._strokes = self._source()
        except QgsCsException:
            self._strokes = ()
        self.prepareGeometryChange()
        self._bounds = QRectF(self._canvas.rect()) if self._strokes else QRectF()
        self.setPos(0, 0)
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def remove(self) -> None:
        self._canvas.scene().removeItem(self)

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for stroke in self._strokes:
            _draw_line(painter, stroke, QColor(255, 255, 255, 210), 2.5)
        for stroke in self._strokes:
            _draw_line(painter, stroke, QColor(stroke.colour), 0)
        reach = QPointF(_CLEAR_OF_UNIT_PIXELS, _CLEAR_OF_UNIT_PIXELS)
        taken = [QRectF(stroke.start - reach, stroke.start + reach) for stroke in self._strokes]
        for stroke in self._strokes:
            if stroke.label:
                _draw_label(painter, stroke, taken)


def _draw_line(painter: QPainter, stroke: Stroke, colour: QColor, extra_width: float) -> None:
    line = QLineF(stroke.start, stroke.end)
    if line.length() <= _CLEAR_OF_UNIT_PIXELS:
        return
    along = (stroke.end - stroke.start) / line.length()
    start, end = stroke.start + along * _CLEAR_OF_UNIT_PIXELS, stroke.end
    pen = QPen(colour, stroke.width + extra_width)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    painter.setBrush(colour)
    if stroke.is_arrow:
        size = 8 + 2.5 * stroke.width
        across = QPointF(-along.y(), along.x()) * (size * math.tan(0.45))
        end = stroke.end - along * size
        painter.drawLine(start, end)
        painter.setPen(QPen(colour, 1 + extra_width))
        painter.drawPolygon(QPolygonF([stroke.end, end + across, end - across]))
    else:
        painter.drawLine(start, end)


def _draw_label(painter: QPainter, stroke: Stroke, taken: list[QRectF]) -> None:
    """At the first place along the line that covers no unit and no earlier label."""
    font = painter.font()
    font.setBold(True)
    painter.setFont(font)
    box = QFontMetricsF(font).boundingRect(stroke.label).adjusted(-6, -2, 6, 2)
    for share in (0.6, 0.8, 0.4, 1.0):
        box.moveCenter(stroke.start + (stroke.end - stroke.start) * share)
        if stroke.is_arrow:
            box.moveBottom(min(stroke.end.y(), box.center().y()) - 16)
        if stroke.is_arrow or not any(box.intersects(other) for other in taken):
            taken.append(box)
            painter.setPen(QPen(QColor(stroke.colour), 1))
            painter.setBrush(QColor("#ffffff"))
            painter.drawRoundedRect(box, 4, 4)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, stroke.label)
            return
