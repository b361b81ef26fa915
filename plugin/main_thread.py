"""Lets a worker have something done on the main thread, in steps short enough for the window."""

from __future__ import annotations

from collections.abc import Callable, Generator
from concurrent.futures import Future, wait
from functools import partial
from typing import Any, TypeVar

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal, pyqtSlot

from ..core.progress import Progress
from .crs import is_main_thread

Steps = Generator[float, None, None]  # yields the share done

T = TypeVar("T")

_PATIENCE_SECONDS = 0.05
_LONGEST_WAIT_SECONDS = 5.0


class MainThreadBusy(Exception):
    """It may be waiting for this very worker, as it does when QGIS quits."""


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
        # The caller may go on to delete files that the steps have open.
        wait([_post(steps.close)], _LONGEST_WAIT_SECONDS)


def call_on_main_thread(work: Callable[[], T], seconds: float = _LONGEST_WAIT_SECONDS) -> T:
    """Raises MainThreadBusy, with nothing done, if the work has not begun in time."""
    future = _post(work)
    if not wait([future], seconds).done and future.cancel():
        raise MainThreadBusy
    return future.result()


def _post(work: Callable[[], T]) -> Future[T]:
    future: Future[T] = Future()

    def job() -> None:
        if future.set_running_or_notify_cancel():
            try:
                future.set_result(work())
            except Exception as error:
                future.set_exception(error)

    if is_main_thread():
        job()
    else:
        _messenger.posted.emit(job)
    return future


def _result(work: Callable[[], Any], progress: Progress) -> Any:
    future = _post(work)
    while not wait([future], _PATIENCE_SECONDS).done:
        # When QGIS quits, the main thread cancels this one and waits for it.
        if progress.cancelled and future.cancel():
            progress.check()
    return future.result()
