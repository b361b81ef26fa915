"""The progress of the work in hand, with a button to stop it."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QProgressBar, QWidget

from ...core.text import tr
from ..state.runner import Runner
from ..state.workers import Task
from .basics import button, column, label, row


class ProgressStrip(QWidget):
    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self._step, self._bar = label(), QProgressBar()
        tip = tr("A search keeps the best that it has found so far.")
        self.stop = button(tr("Stop"), runner.stop, "mTaskCancel", tip)
        column(self._step, row(self._bar, self.stop), on=self)
        self.hide()
        runner.started.connect(self._follow)
        runner.busy_changed.connect(self.setVisible)

    def _follow(self, task: Task) -> None:
        self._step.setText(task.description())
        self._bar.setRange(0, 0)
        task.stepped.connect(self._step.setText)
        task.progressChanged.connect(self._advance)

    def _advance(self, percent_done: float) -> None:
        self._bar.setRange(0, 100)
        self._bar.setValue(round(percent_done))
