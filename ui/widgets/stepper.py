"""A list of periods between a button for the one before and a button for the next."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...core.text import tr
from .basics import column, combo, fill_combo, row, tool_button


class Stepper(QWidget):
    def __init__(self, chosen: Callable[[Any], None]) -> None:
        super().__init__()
        self._chosen = chosen
        self.choice = combo(chosen)
        self.choice.setAccessibleName(tr("Period on the map"))
        self.back = tool_button("mActionArrowLeft", tr("The period before"), lambda: self._step(-1))
        self.on = tool_button("mActionArrowRight", tr("The next period"), lambda: self._step(1))
        column(row(self.back, self.choice, self.on), on=self)

    def offer(self, entries: Iterable[tuple[str, Any]], current: Any) -> None:
        fill_combo(self.choice, entries, current)

    def _step(self, by: int) -> None:
        self.choice.setCurrentIndex((self.choice.currentIndex() + by) % self.choice.count())
        self._chosen(self.choice.currentData())
