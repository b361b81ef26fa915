"""The answers that the user wants in the next report."""

from __future__ import annotations

from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...plugin.answers.answer import Addition
from .reply import Reply
from .runner import find_algorithm
from .session import Session


class ReportAdditions(QObject):
    changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.replies: list[Reply] = []
        session.opened.connect(self._forget)

    def include(self, reply: Reply, is_wanted: bool) -> None:
        self.replies = [other for other in self.replies if other is not reply] + [reply] * is_wanted
        self.changed.emit()

    def additions(self) -> list[Addition]:
        return [self.addition(reply) for reply in self.replies]

    def addition(self, reply: Reply) -> Addition:
        asked = reply.asked
        return Addition(
            find_algorithm(asked.question).displayName(),
            reply.answer,
            asked.subject,
            asked.is_outdated(self._session.study),
        )

    def _forget(self) -> None:
        self.replies = []
        self.changed.emit()
