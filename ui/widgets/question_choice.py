"""A drop-down list of questions under their headings."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QStyle, QStyledItemDelegate

from ...core.text import tr
from ..questions import Groups
from ..state.runner import find_algorithm
from .basics import narrow


class _LegibleHeadings(QStyledItemDelegate):
    """Headings are disabled entries, which dark themes would all but hide."""

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.state |= QStyle.StateFlag.State_Enabled


class QuestionChoice(QComboBox):
    chosen = pyqtSignal()

    def __init__(self, groups: Groups) -> None:
        super().__init__()
        narrow(self)
        self.setItemDelegate(_LegibleHeadings(self))
        self.setAccessibleName(tr("Question"))
        for heading, names in groups.items():
            found = list(filter(None, map(find_algorithm, names)))
            if found:
                self._add_heading(heading)
            for algorithm in found:
                self.addItem(f"  {algorithm.displayName()}", algorithm.name())
        self.setCurrentIndex(1)
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 24)
        self.activated.connect(self.chosen)

    @property
    def question(self) -> str:
        """The algorithm's name."""
        return self.currentData() or ""

    def offers(self, name: str) -> bool:
        return self.findData(name) >= 0

    def choose(self, name: str) -> None:
        self.setCurrentIndex(self.findData(name))
        self.chosen.emit()

    def _add_heading(self, text: str) -> None:
        self.addItem(text)
        item = self.model().item(self.count() - 1)
        font = item.font()
        font.setBold(True)
        item.setFont(font)
        item.setEnabled(False)
