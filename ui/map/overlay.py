"""Lines, arrows, rings and discs drawn over the map for a moment. They are no layers."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Union

from qgis.core import QgsCsException
from qgis.gui import QgsMapCanvasItem
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPen, QPolygonF

from ...plugin.maps.styles import ACCENT

TRIP = "#54278f"
_CLEAR_OF_UNIT_PIXELS = 15
_RING_PIXELS = 17
BADGE_PIXELS = 12


@dataclass(frozen=True)
class Stroke:
    start: QPointF  # pixels, as is the end
    end: QPointF
    width: float = 3.0
    label: str = ""
    colour: str = TRIP
    is_arrow: bool = False


@dataclass(frozen=True)
class Ring:
    middle: QPointF  # pixels
    label: str

    @property
    def box(self) -> QRectF:
        return _around(self.middle, _RING_PIXELS)


@dataclass(frozen=True)
class Badge:
    """A numbered disc. While there are any, the map under them is faded."""

    middle: QPointF  # pixels, as is the site
    site: QPointF  # which it gives way from, where discs would overlap
    label: str
    colour: str = ACCENT
    is_hollow: bool = False


Mark = Union[Stroke, Ring, Badge]


class Overlay(QgsMapCanvasItem):
    """Asks for its marks whenever the map moves."""

    def __init__(self, canvas: Any, marks: Callable[[], Sequence[Mark]]) -> None:
        super().__init__(canvas)
        self._canvas, self._source = canvas, marks
        self._strokes: Sequence[Stroke] = ()
        self._rings: Sequence[Ring] = ()
        self._badges: Sequence[Badge] = ()
        self._bounds = QRectF()
        self.setZValue(100)

    def updatePosition(self) -> None:
        try:
            marks = self._source()
        except QgsCsException:
            marks = ()
        self._strokes = [mark for mark in marks if isinstance(mark, Stroke)]
        self._rings = [mark for mark in marks if isinstance(mark, Ring)]
        self._badges = [mark for mark in marks if isinstance(mark, Badge)]
        self.prepareGeometryChange()
        self._bounds = QRectF(self._canvas.rect()) if marks else QRectF()
        self.setPos(0, 0)
        self.update()

    def boundingRect(self) -> QRectF:
        return self._bounds

    def remove(self) -> None:
        self._canvas.scene().removeItem(self)

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if self._badges:
            _draw_badges(painter, self._badges, self._bounds)
        for stroke in self._strokes:
            _draw_line(painter, stroke, QColor(255, 255, 255, 210), 2.5)
        for stroke in self._strokes:
            _draw_line(painter, stroke, QColor(stroke.colour), 0)
        taken = [_around(stroke.start, _CLEAR_OF_UNIT_PIXELS) for stroke in self._strokes]
        for stroke in self._strokes:
            if stroke.label:
                _draw_label(painter, stroke, taken)
        for ring in self._rings:
            _draw_ring(painter, ring)
        # Each name is on the side away from the other rings, and so from the arrow between them.
        lowest = max(self._rings, key=lambda ring: ring.middle.y(), default=None)
        for ring in self._rings:
            _name_ring(painter, ring, self._bounds, below=ring is lowest and len(self._rings) > 1)


def _around(middle: QPointF, pixels: float) -> QRectF:
    return QRectF(middle - QPointF(pixels, pixels), middle + QPointF(pixels, pixels))


def _draw_badges(painter: QPainter, badges: Sequence[Badge], screen: QRectF) -> None:
    painter.fillRect(screen, QColor(255, 255, 255, 175))
    for badge in badges:
        painter.setPen(QPen(QColor(badge.colour), 1.5))
        painter.drawLine(badge.site, badge.middle)
    for badge in badges:
        own, white = QColor(badge.colour), QColor("#ffffff")
        ink, ground = (own, white) if badge.is_hollow else (white, own)
        box = _around(badge.middle, BADGE_PIXELS)
        painter.setPen(
            QPen(ink, 2, Qt.PenStyle.DotLine if badge.is_hollow else Qt.PenStyle.SolidLine)
        )
        painter.setBrush(ground)
        painter.drawEllipse(box)
        _embolden(painter)
        painter.drawText(box, Qt.AlignmentFlag.AlignCenter, badge.label)


def _draw_ring(painter: QPainter, ring: Ring) -> None:
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for colour, width in (("#ffffff", 7), (ACCENT, 4)):
        painter.setPen(QPen(QColor(colour), width))
        painter.drawEllipse(ring.box)


def _name_ring(painter: QPainter, ring: Ring, screen: QRectF, *, below: bool) -> None:
    box = _text_box(painter, ring.label)
    reach = _RING_PIXELS + 4 + box.height() / 2
    box.moveCenter(ring.middle + QPointF(0, reach if below else -reach))
    if screen.contains(ring.middle):
        box.moveLeft(max(0.0, min(box.left(), screen.right() - box.width())))
        box.moveTop(max(0.0, min(box.top(), screen.bottom() - box.height())))
    _draw_text(painter, box, ring.label, ACCENT)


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
    box = _text_box(painter, stroke.label)
    for share in (0.6, 0.8, 0.4, 1.0):
        box.moveCenter(stroke.start + (stroke.end - stroke.start) * share)
        if stroke.is_arrow:
            box.moveBottom(min(stroke.end.y(), box.center().y()) - 16)
        if stroke.is_arrow or not any(box.intersects(other) for other in taken):
            taken.append(box)
            _draw_text(painter, box, stroke.label, stroke.colour)
            return


def _embolden(painter: QPainter) -> None:
    font = painter.font()
    font.setBold(True)
    painter.setFont(font)


def _text_box(painter: QPainter, text: str) -> QRectF:
    _embolden(painter)
    return QFontMetricsF(painter.font()).boundingRect(text).adjusted(-6, -2, 6, 2)


def _draw_text(painter: QPainter, box: QRectF, text: str, colour: str) -> None:
    painter.setPen(QPen(QColor(colour), 1))
    painter.setBrush(QColor("#ffffff"))
    painter.drawRoundedRect(box, 4, 4)
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
