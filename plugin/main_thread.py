"""Lets a worker have something done on the main thread, in steps short enough for the window."""

from __future__ import annotations

from collections.abc import Callable, Generator
from concurrent.futures import Future, wait
from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal, pyqtSlot

from ..core.progress import Progress
from .crs import is_main_thread

Steps = Generator[float, None, None]  # yields the share done

_PATIENCE_SECONDS = 0.05


class _Messenger(QObject):
    """Made on import, which is on the main thread."""

    posted = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__()
        self.posted.connect(self._run, Qt.ConnectionType.QueuedConnection)

    @pyqtSlot(object)
    def _run(self, job: Callable[[], Any]) -> None:
        job()


_messenger = _Messenger()


def run_on_main_thread(steps: Steps, progress: Progress) -> None:
    """Waits for the steps and raises what they raise. If cancelled, they are closed there."""
    try:
        while (done := _result(partial(next, steps, None), progress)) is not None:
            progress.update(done)
    finally:
        _post(steps.close)


def _post(job: Callable[[], Any]) -> None:
    if is_main_thread():
        job()
    else:
        _messenger.posted.emit(job)


def _result(work: Callable[[], Any], progress: Progress) -> Any:
    future: Future[Any] = Future()

    def job() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except Exception as error:
                future.set_exception(error)

    _post(job)
    while not wait([future], _PATIENCE_SECONDS).done:
        # When QGIS quits, the main thread cancels this one and waits for it.
        if progress.cancelled and future.cancel():
            progress.check()
    return future.result()
