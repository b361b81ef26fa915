"""What the steps share: scrolling, a row of buttons that stays in sight, and an empty state."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame, QWidget

from ...core.text import tr
from ..widgets.basics import STRETCH, button, column, label, row
from ..workbench import Workbench


class Page(QWidget):
    """`refresh` is called only while the page is in sight, so hidden pages cost a drag nothing."""

    def __init__(self, bench: Workbench, without_study: str = "") -> None:
        super().__init__()
        self.bench, self.session = bench, bench.session
        self._needs_study = bool(without_study)
        self._content, self._footer, self._empty = QWidget(), QWidget(), QWidget()
        self._scroll = QgsScrollArea()
        self._scroll.setWidgetResizable(True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        advice = label(without_study)
        advice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        start = button(tr("Go to Data"), lambda: bench.page_wanted.emit("data"))
        column(STRETCH, advice, row(STRETCH, start, STRETCH), STRETCH, on=self._empty, margin=24)
        column(self._scroll, self._footer, self._empty, on=self).setSpacing(0)
        self.session.opened.connect(self.update_page)
        self.session.changed.connect(self.update_page)

    def set_content(self, *parts: Any, footer: tuple[Any, ...] = ()) -> None:
        column(*parts, STRETCH, on=self._content, margin=6)
        self._scroll.setWidget(self._content)
        column(row(*footer), on=self._footer, margin=6)

    def scroll_to(self, widget: QWidget) -> None:
        """Brings as much of it into sight as fits, from its top, once it has its size."""

        def scroll() -> None:
            top, bar = widget.mapTo(self._content, widget.rect().topLeft()).y(), self._scroll
            lowest = top + widget.height() + 6 - bar.viewport().height()
            position = bar.verticalScrollBar()
            position.setValue(min(top - 6, max(position.value(), lowest)))

        timer = QTimer(self)
        timer.setSingleShot(True)
        timer.timeout.connect(scroll)
        timer.timeout.connect(timer.deleteLater)
        timer.start(30)

    def refresh(self) -> None:
        raise NotImplementedError

    def update_page(self) -> None:
        if self.isVisible():
            is_ready = self.session.is_open or not self._needs_study
            self._scroll.setVisible(is_ready)
            self._footer.setVisible(is_ready)
            self._empty.setVisible(not is_ready)
            if is_ready:
                self.refresh()

    def showEvent(self, event: Any) -> None:
        self.update_page()
