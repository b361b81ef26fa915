"""The progress of the work in hand, with a button to stop it."""

from __future__ import annotations

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QProgressBar, QWidget

from ...core.text import tr
from ..state.runner import Runner
from ..state.workers import Task
from .basics import button, column, label, row

_SLACK_MILLISECONDS = 200


class ProgressStrip(QWidget):
    def __init__(self, runner: Runner) -> None:
        super().__init__()
        self._step, self._bar = label(), QProgressBar()
        tip = tr("A search keeps the best that it has found so far.")
        self.stop = button(tr("Stop"), self._stop, "mTaskCancel", tip)
        self._runner, self._is_stopping = runner, False
        # Stop appears where Run was, and Run where Stop was: neither may catch a second click.
        self._second_click = QTimer(self)
        self._second_click.setSingleShot(True)
        self._second_click.setInterval(QApplication.doubleClickInterval() + _SLACK_MILLISECONDS)
        self._second_click.timeout.connect(self._refresh)
        column(self._step, row(self._bar, self.stop), on=self)
        self.hide()
        runner.started.connect(self._follow)
        runner.busy_changed.connect(self._refresh)

    def _refresh(self) -> None:
        is_busy, is_early = self._runner.is_busy, self._second_click.isActive()
        self.stop.setEnabled(is_busy and not (is_early or self._is_stopping))
        self.setVisible(is_busy or (is_early and self._is_stopping))

    def _stop(self) -> None:
        self._is_stopping = True
        self._second_click.start()
        self._refresh()
        self._runner.stop()

    def _follow(self, task: Task) -> None:
        self._is_stopping = False
        self._second_click.start()
        self._step.setText(task.description())
        self._bar.setRange(0, 0)
        task.stepped.connect(self._step.setText)
        task.progressChanged.connect(self._advance)

    def _advance(self, percent_done: float) -> None:
        self._bar.setRange(0, 100)
        self._bar.setValue(round(percent_done))
