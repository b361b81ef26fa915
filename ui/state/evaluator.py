"""Keeps a result for what is on screen: the approximation at once, then the exact model."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...core.errors import ModelError
from ...core.progress import Progress
from ...core.text import tr
from .results import Baseline, Request, Result
from .session import Session
from .workers import Lane, Task

# The map is drawn first, and a run of quick changes starts no exact solve at all.
_PAUSE_MILLISECONDS = 350


class Evaluator(QObject):
    updated = pyqtSignal()  # `result` or `problem`
    activity_changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.result: Result | None = None
        self.problem = ""  # why there is no result
        self.is_current = False  # False while `result` is still that of an earlier state
        self.task: Task | None = None
        self._session = session
        self._request: Request | None = None
        self._lane = Lane()
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._solve_exactly)
        session.opened.connect(self._forget)
        session.changed.connect(self.evaluate)

    @property
    def is_working(self) -> bool:
        return self._lane.is_busy or self._pause.isActive() or self.task is not None

    def evaluate(self) -> None:
        self._drop_work()
        study, conditions = self._session.study, self._session.conditions
        pair = study.scenario(), self._session.scenario
        today, scenario = map(conditions.applied_to, pair)
        baseline = self._request.baseline if self._request else None
        if baseline is None or not baseline.belongs_to(study, today):
            baseline = Baseline(study, today)
        request = self._request = Request(study, scenario, baseline, conditions.call_type)
        self.is_current = False
        self._lane.submit(
            lambda: _approximate(request, conditions.method), self._take_first, self._fail
        )
        self.activity_changed.emit()

    def close(self) -> None:
        self._drop_work()
        self._lane.close()

    def _drop_work(self) -> None:
        """After this no earlier request can call back, so no stale answer can be shown."""
        self._lane.abandon()
        self._pause.stop()
        if self.task is not None:
            self.task.ended.disconnect(self._end_task)
            self.task.abandon()
            self.task = None

    def _forget(self) -> None:
        self._drop_work()
        self._request = None
        self.result, self.problem, self.is_current = None, "", False
        self.updated.emit()

    def _take_first(self, result: Result | None) -> None:
        if self._session.conditions.method != "approximate":
            self._pause.start(0 if result is None else _PAUSE_MILLISECONDS)
        self._show(result)

    def _solve_exactly(self) -> None:
        request = self._request
        if request is None:
            return
        is_optional = self._session.conditions.method == "auto" and self.result is not None
        if is_optional:
            self._lane.submit(request.is_exact_affordable, self._start_exact, self._give_up)
        else:
            self._start_exact(True, is_optional=False)

    def _start_exact(self, is_affordable: bool, is_optional: bool = True) -> None:
        request = self._request
        if is_affordable and request is not None:

            def work(progress: Progress) -> Result:
                return request.result("exact", progress)

            failed = self._give_up if is_optional else self._fail
            self.task = Task(tr("Solving the exact model"), work, self._show, failed)
            self.task.ended.connect(self._end_task)
            self.task.start()
        self.activity_changed.emit()

    def _end_task(self) -> None:
        self.task = None
        self.activity_changed.emit()

    def _give_up(self, problem: str) -> None:
        """The approximation stays, and is named as the method."""
        self._session.noted.emit(problem)
        self.activity_changed.emit()

    def _fail(self, problem: str) -> None:
        self._show(None, problem)

    def _show(self, result: Result | None, problem: str = "") -> None:
        self.result, self.problem, self.is_current = result, problem, True
        self.updated.emit()
        self.activity_changed.emit()


def _approximate(request: Request, wanted_method: str) -> Result | None:
    """None if only the exact model can tell."""
    try:
        return request.result("approximate")
    except ModelError:
        if wanted_method == "exact" or (wanted_method == "auto" and request.is_exact_affordable()):
            return None
        raise
