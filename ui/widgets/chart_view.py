"""A chart in the theme's colours. Its points can be picked where they stand for proposals."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QPointF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPixmap
from qgis.PyQt.QtWidgets import QApplication, QMenu, QScrollArea, QWidget

from ...core.text import tr
from ...plugin.answers.answer import Chart
from . import theme
from .large_view import show_large

_HEIGHT_PIXELS = 230
_MOST_NAMES_ENLARGED = 300
_PICK_PIXELS = 14
_RESIZE_MILLISECONDS = 80


class ChartView(QWidget):
    picked = pyqtSignal(int)  # the index of a proposal

    def __init__(self, chart: Chart, zoom: float = 1.0) -> None:
        super().__init__()
        self._chart, self._zoom = chart, zoom
        self._picture = QPixmap()
        self.points = np.empty((0, 2))
        self._marked: int | None = None
        self._redraw = QTimer(self)
        self._redraw.setSingleShot(True)
        self._redraw.timeout.connect(self._draw)
        self.setMinimumHeight(_HEIGHT_PIXELS)
        self.setAccessibleName(chart.title)
        self.setMouseTracking(True)
        if len(chart.proposal_of_point):
            self.setToolTip(tr("Click a point to load that plan as a scenario."))
        else:
            self.setToolTip(tr("Double-click to enlarge."))

    def resizeEvent(self, event: Any) -> None:
        fits = self.size() == self._picture.size() / self.devicePixelRatioF()
        if not fits or self._redraw.isActive():
            self._redraw.start(0 if self._picture.isNull() else _RESIZE_MILLISECONDS)

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        painter.drawPixmap(0, 0, self._picture)
        if self._marked is not None:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor("#e69f00"), 2.5))
            painter.drawEllipse(QPointF(*self.points[self._marked]), 7, 7)

    def mouseMoveEvent(self, event: Any) -> None:
        over_point = self._point_at(event.pos()) is not None
        shapes = Qt.CursorShape
        self.setCursor(shapes.PointingHandCursor if over_point else shapes.ArrowCursor)

    def mouseReleaseEvent(self, event: Any) -> None:
        point = self._point_at(event.pos())
        if point is not None and event.button() == Qt.MouseButton.LeftButton:
            self._marked = point
            self.update()
            self.picked.emit(int(self._chart.proposal_of_point[point]))

    def mouseDoubleClickEvent(self, event: Any) -> None:
        if self._zoom == 1 and self._point_at(event.pos()) is None:
            self._enlarge()

    def contextMenuEvent(self, event: Any) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(tr("Show the chart in a window"), self._enlarge)
        menu.addAction(tr("Copy the chart"), self._copy)
        menu.popup(event.globalPos())

    def _enlarge(self) -> None:
        view = ChartView(self._chart, zoom=1.6)
        view.picked.connect(self.picked)
        scrolled = QScrollArea()
        scrolled.setWidgetResizable(True)
        scrolled.setFrameShape(QScrollArea.Shape.NoFrame)
        scrolled.setWidget(view)
        show_large(scrolled, self._chart.title, self)

    def _copy(self) -> None:
        QApplication.clipboard().setPixmap(_pixmap(_image(self._chart)))

    def _point_at(self, pixel: Any) -> int | None:
        points = self.points[: len(self._chart.proposal_of_point)]
        distances = np.nan_to_num(np.hypot(*(points - (pixel.x(), pixel.y())).T), nan=np.inf)
        return int(distances.argmin()) if (distances <= _PICK_PIXELS).any() else None

    def _draw(self) -> None:
        self._show(self._drawing()())

    def _drawing(self) -> Callable[[], Any]:
        """Work for any thread: the image as it fits now."""
        dpi, ratio = 96 * self._zoom, self.devicePixelRatioF()
        inches = max(self.width() / dpi, 2.5), max(self.height() / dpi, 1.5)
        whole = {} if self._zoom == 1 else {"most_names": _MOST_NAMES_ENLARGED}
        return partial(_image, self._chart, *inches, dpi * ratio, theme.ink(), "none", **whole)

    def _show(self, image: Any) -> None:
        ratio = self.devicePixelRatioF()
        self._picture, self.points = _pixmap(image), image.points / ratio
        self._picture.setDevicePixelRatio(ratio)
        if image.has_own_height:
            self.setFixedHeight(math.ceil(self._picture.height() / ratio))
        self.update()


def _image(chart: Chart, *look: Any, **more: Any) -> Any:
    # Importing matplotlib takes half a second, which QGIS's start should not pay.
    from ...plugin.charts import ChartLook, draw_chart

    return draw_chart(chart, ChartLook(*look, **more))


def _pixmap(image: Any) -> QPixmap:
    picture = QPixmap()
    picture.loadFromData(image.png)
    return picture
