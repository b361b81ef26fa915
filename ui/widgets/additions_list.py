"""The answers that the next report will hold, each with a button to take it out."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QToolButton, QWidget

from ...core.text import tr
from ..state.report_additions import ReportAdditions
from .basics import clear_layout, column, label, row, tool_button


class AdditionsList(QWidget):
    def __init__(self, additions: ReportAdditions) -> None:
        super().__init__()
        self._additions = additions
        self._heading, self._rows = label(), column()
        self.removers: list[QToolButton] = []
        column(self._heading, self._rows, on=self)

    def refresh(self) -> None:
        additions = self._additions
        hint = tr("To put another answer in the report, tick “Add to the report” under it.")
        self._heading.setText(tr("It will also hold:") if additions.replies else hint)
        clear_layout(self._rows)
        self.removers = []
        for reply in additions.replies:
            added, line = additions.addition(reply), QWidget()
            take_out = partial(additions.include, reply, False)
            self.removers.append(tool_button("symbologyRemove", tr("Leave it out"), take_out))
            column(row(self.removers[-1], label(f"{added.opening} {added.scope}")), on=line)
            self._rows.addWidget(line)
