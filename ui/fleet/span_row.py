"""One row of the editor of hours on duty: days, from and to."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...core.text import tr
from ...core.week.period import Span, clock_text, day_names
from ..widgets.basics import STRETCH, column, label, row, tool_button


class SpanRow(QWidget):
    changed = pyqtSignal()
    removed = pyqtSignal()

    def __init__(self, span: Span) -> None:
        super().__init__()
        self.days = [QCheckBox(name) for name in day_names()]
        for day, box in enumerate(self.days):
            box.setChecked(day in span.days)
            box.toggled.connect(self._note_change)
        self.start = self._clock(tr("From hour"), range(24), span.start)
        self.end = self._clock(tr("To hour"), range(1, 25), span.end)
        self._next_day = label(wrap=False)
        self.remove = tool_button("symbologyRemove", tr("Remove these hours"), self.removed.emit)
        clocks = (self.start, label("–"), self.end, self._next_day)
        column(row(*self.days, *clocks, STRETCH, self.remove), on=self)
        self._next_day.setMinimumWidth(self.fontMetrics().horizontalAdvance(tr("next day")) + 4)
        self._note_change()

    @property
    def controls(self) -> list[QWidget]:
        return [*self.days, self.start, self.end, self.remove]

    @property
    def span(self) -> Span:
        days = tuple(day for day, box in enumerate(self.days) if box.isChecked())
        return Span(days, self.start.currentData(), self.end.currentData())

    def _clock(self, name: str, hours: range, chosen: int) -> QComboBox:
        box = QComboBox()
        box.setAccessibleName(name)
        box.setToolTip(name)
        box.setMaxVisibleItems(len(hours))
        for hour in hours:
            box.addItem(clock_text(hour), hour)
        box.setCurrentIndex(hours.index(chosen))
        box.currentIndexChanged.connect(self._note_change)
        return box

    def _note_change(self) -> None:
        span = self.span
        self._next_day.setText(tr("next day") if span.end <= span.start else "")
        self.changed.emit()
