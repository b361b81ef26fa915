"""Runs what the user asks for, one thing at a time."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...core.errors import Cancelled
from ...core.progress import Progress
from ...core.text import tr
from ...plugin.answers.answer import Addition, Answer
from .workers import Done, Task, explain


def find_algorithm(name: str) -> Any:
    """A fresh instance, or None."""
    return QgsApplication.processingRegistry().createAlgorithmById(f"hypercube:{name}")


class _Feedback(QgsProcessingFeedback):
    stepped = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []

    def setProgressText(self, text: str) -> None:
        self.stepped.emit(text)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error)


class _AlgorithmTask(Task):
    def __init__(self, feedback: _Feedback, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._feedback = feedback
        feedback.progressChanged.connect(self.setProgress, Qt.ConnectionType.DirectConnection)
        feedback.stepped.connect(self.stepped)

    def cancel(self) -> None:
        self._feedback.cancel()
        super().cancel()


class Runner(QObject):
    started = pyqtSignal(object)  # the Task
    busy_changed = pyqtSignal(bool)
    failed = pyqtSignal(str)
    stopped_empty = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self._task: Task | None = None

    @property
    def is_busy(self) -> bool:
        return self._task is not None

    def run(self, title: str, work: Callable[[Progress], Any], done: Done) -> None:
        self._start(Task(title, work, done, self.failed.emit))

    def run_algorithm(
        self,
        name: str,
        values: Mapping[str, Any],
        done: Callable[[Answer, dict[str, Any]], None],
        additions: Sequence[Addition] = (),
    ) -> None:
        """`done` gets the answer and the algorithm's results."""
        algorithm, parameters = find_algorithm(name), dict(values)
        algorithm.additions = additions
        context, feedback = QgsProcessingContext(), _Feedback()
        context.setProject(QgsProject.instance())
        valid, problem = algorithm.checkParameterValues(parameters, context)
        if not valid or not algorithm.prepare(parameters, context, feedback):
            self.failed.emit(problem or "\n".join(feedback.errors))
            return

        def work(_: Progress | None = None) -> dict[str, Any]:
            results = algorithm.runPrepared(parameters, context, feedback)
            if algorithm.answer is None and feedback.isCanceled():
                raise Cancelled
            return results

        def finish(results: dict[str, Any]) -> None:
            results = algorithm.postProcess(context, feedback) or results
            if feedback.errors:
                self.failed.emit("\n".join(feedback.errors))
            else:
                done(algorithm.answer or Answer(algorithm.displayName()), results)

        if algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading:
            self._run_here(work, finish)
        else:
            title = algorithm.displayName()
            self._start(_AlgorithmTask(feedback, title, work, finish, self.failed.emit))

    def stop(self) -> None:
        """A search still delivers the best that it has found."""
        if self._task is not None:
            self._task.cancel()

    def abandon(self) -> None:
        if self._task is not None:
            self._task.ended.disconnect(self._release)
            self._task.abandon()
            self._release()

    def _run_here(self, work: Callable[[], Any], done: Done) -> None:
        try:
            results = work()
        except Exception as error:
            self.failed.emit(explain(error))
        else:
            done(results)

    def _start(self, task: Task) -> None:
        if self.is_busy:
            self.failed.emit(tr("Wait for the work in progress to end, or stop it."))
            return
        self._task = task
        task.ended.connect(self._release)
        self.started.emit(task)
        self.busy_changed.emit(True)
        task.start()

    def _release(self) -> None:
        if self._task is not None and self._task.ended_empty:
            self.stopped_empty.emit()
        self._task = None
        self.busy_changed.emit(False)
