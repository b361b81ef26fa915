"""Why something could not be done, whole, until it is dismissed or something else is done."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QScrollArea

from ...core.text import tr
from .basics import STRETCH, column, row, selectable_label, tool_button
from .notice import tinted

_RED = "213, 94, 0"
_MOST_LINES = 14  # beyond which it scrolls, so that the dock never outgrows the screen


class Refusal(QFrame):
    def __init__(self) -> None:
        super().__init__()
        clear = "QScrollArea, QScrollArea > QWidget { background: transparent }"
        self.setStyleSheet(tinted("Refusal", _RED) + clear)
        self._text, self._area = selectable_label(), QScrollArea()
        self._text.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._area.setWidget(self._text)
        self._area.setWidgetResizable(True)
        self._area.setFrameShape(QFrame.Shape.NoFrame)
        self._area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.dismiss = tool_button("mIconClose", tr("Dismiss"), lambda: self.say(""))
        column(row(self._area, column(self.dismiss, STRETCH)), on=self, margin=6)
        self.hide()

    def text(self) -> str:
        return self._text.text()

    def say(self, text: str) -> None:
        self._text.setText(text)
        self.setVisible(bool(text))
        self._fit()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        most = _MOST_LINES * self.fontMetrics().lineSpacing()
        height = min(max(self._text.heightForWidth(self._area.width()), 0), most)
        self._area.setFixedHeight(height)
        self.setFixedHeight(max(height, self.dismiss.sizeHint().height()) + 12)
