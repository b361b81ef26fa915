"""QGIS's spin box, which tells only of the user's own changes."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.gui import QgsDoubleSpinBox

from .basics import silenced, tooltip


class NumberBox(QgsDoubleSpinBox):
    """With a text for `empty`, it can be cleared, and then holds None.

    A step up from there leads to `usual`.
    """

    def __init__(
        self,
        changed: Callable[[Any], Any],
        least: float,
        most: float,
        *,
        decimals: int = 0,
        step: float = 1,
        suffix: str = "",
        empty: str = "",
        usual: float | None = None,
        tip: str = "",
    ) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(least - step if empty else least, most)
        self.setSingleStep(step)
        self.setSuffix(suffix and f" {suffix}")
        self.setKeyboardTracking(False)
        self.setShowClearButton(bool(empty))
        self.setToolTip(tooltip(tip))
        self.setMinimumWidth(70)
        if empty:
            self.setClearValueMode(QgsDoubleSpinBox.ClearValueMode.MinimumValue, empty)
        self._can_be_empty, self._usual = bool(empty), usual
        self.valueChanged.connect(lambda _: changed(self.number()))

    def number(self) -> Any:
        if self._can_be_empty and self.value() == self.minimum():
            return None
        return self.value() if self.decimals() else round(self.value())

    def stepBy(self, steps: int) -> None:
        if self._usual is not None and self.value() == self.minimum() and steps > 0:
            self.setValue(self._usual)
        else:
            super().stepBy(steps)

    def show_number(self, value: float | None) -> None:
        with silenced(self):
            self.setValue(self.minimum() if value is None else value)
        self.setShowClearButton(self._can_be_empty)
