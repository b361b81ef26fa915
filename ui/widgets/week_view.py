"""The current result by hour of the week. Drawn in a worker, once nothing else is going on."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtGui import QPixmap

from ...core.text import tr
from ...plugin.answers.answer import Chart
from ...plugin.answers.week import week_chart
from ..state.workers import Lane
from ..workbench import Workbench
from .chart_view import ChartView

_HEIGHT_PIXELS = 280
_QUIET_MILLISECONDS = 300


class WeekView(ChartView):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(Chart(tr("Through the week"), "", "", ()))
        self.setMinimumHeight(_HEIGHT_PIXELS)
        self._bench, self.lane = bench, Lane()
        self._is_due = True
        bench.evaluator.updated.connect(self._outdate)
        bench.evaluator.activity_changed.connect(self._draw_soon)

    @property
    def is_drawn(self) -> bool:
        return not self._picture.isNull()

    def showEvent(self, event: Any) -> None:
        self._draw_soon()

    def resizeEvent(self, event: Any) -> None:
        self._is_due = True
        self._draw_soon()

    def _outdate(self) -> None:
        """No curve of an earlier state stays beside the new figures."""
        self.lane.abandon()
        result = self._bench.evaluator.result
        chart = result and week_chart(result.performance)
        self._chart, self._is_due = chart or self._chart, chart is not None
        self._picture = QPixmap()
        self.update()

    def _draw_soon(self) -> None:
        if self._is_due and self.isVisible():
            self._redraw.start(_QUIET_MILLISECONDS)

    def _draw(self) -> None:
        if self._chart.series and self.isVisible() and not self._bench.evaluator.is_working:
            self._is_due = False
            self.lane.submit(self._drawing(), self._show, self._bench.warn)
