"""Work off the main thread. Workers touch no layers or widgets; their callbacks may."""

from __future__ import annotations

import traceback
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsProcessingException, QgsTask
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...core.errors import Cancelled, HypercubeError
from ...core.progress import Progress
from ...core.text import tr
from ...plugin.processing.algorithm import out_of_memory
from ...plugin.resources import PRODUCT_NAME

Done = Callable[[Any], None]
Failed = Callable[[str], None]


def explain(error: BaseException) -> str:
    """What to tell the user. The details of a fault of ours go to QGIS's log."""
    if isinstance(error, (HypercubeError, QgsProcessingException)):
        return str(error)
    if isinstance(error, MemoryError):
        return out_of_memory()
    details = traceback.format_exception(type(error), error, error.__traceback__)
    QgsMessageLog.logMessage("".join(details), PRODUCT_NAME, Qgis.MessageLevel.Critical)
    return tr(
        "Something went wrong: {error}. The details are in QGIS's Log Messages panel.",
        error=repr(error),
    )


class Task(QgsTask):
    """Long work, in QGIS's task manager. Work that returns after being stopped still counts."""

    stepped = pyqtSignal(str)
    ended = pyqtSignal()

    def __init__(
        self, title: str, work: Callable[[Progress], Any], done: Done, failed: Failed
    ) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt)
        self._work = work
        self._callbacks: tuple[Done, Failed] | None = (done, failed)
        self._value: Any = None
        self._error: Exception | None = Cancelled()  # until it has run
        self._has_ended = False

    @property
    def ended_empty(self) -> bool:
        """It was stopped before it had anything to deliver."""
        return self._has_ended and isinstance(self._error, Cancelled)

    def start(self) -> Task:
        QgsApplication.taskManager().addTask(self)
        return self

    def abandon(self) -> None:
        """Stops it, and drops whatever it still delivers."""
        self._callbacks = None
        if not self._has_ended:
            self.cancel()

    def run(self) -> bool:
        try:
            self._value, self._error = self._work(Progress(self._report, self.isCanceled)), None
        except Exception as error:
            self._error = error
        # QGIS announces the outcome, and a task that was stopped or superseded has not failed.
        return self._error is None or self.isCanceled() or isinstance(self._error, Cancelled)

    def finished(self, result: bool) -> None:
        self._has_ended = True
        self.ended.emit()
        if self._callbacks is None or isinstance(self._error, Cancelled):
            return
        done, failed = self._callbacks
        if self._error is None:
            done(self._value)
        else:
            failed(explain(self._error))

    def _report(self, done: float, text: str) -> None:
        self.setProgress(100 * done)
        if text:
            self.stepped.emit(text)


class Lane(QObject):
    """Short jobs, one after the other, on a thread that never waits behind long tasks."""

    _ended = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._thread = ThreadPoolExecutor(1)
        self._jobs: list[tuple[Future[Any], Done, Failed]] = []
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def is_busy(self) -> bool:
        return bool(self._jobs)

    def submit(self, work: Callable[[], Any], done: Done, failed: Failed) -> None:
        future = self._thread.submit(work)
        self._jobs.append((future, done, failed))
        future.add_done_callback(lambda _: self._ended.emit())

    def finish(self) -> None:
        """Waits for every job, and calls back."""
        while self._jobs:
            self._jobs[0][0].exception()
            self._deliver()

    def abandon(self) -> None:
        """Nothing submitted so far will call back."""
        jobs, self._jobs = self._jobs, []
        for future, _, _ in jobs:
            future.cancel()

    def drain(self) -> None:
        """Abandons every job, and waits for the one that has begun."""
        self.abandon()
        self._thread.submit(lambda: None).result()

    def close(self) -> None:
        self.abandon()
        self._thread.shutdown()

    def _deliver(self) -> None:
        while self._jobs and self._jobs[0][0].done():
            future, done, failed = self._jobs.pop(0)
            error = future.exception()
            if error is None:
                done(future.result())
            else:
                failed(explain(error))
