"""Says that the study cannot be saved, for as long as that lasts, and offers a way out."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from ...core.text import tr
from ...plugin.output.study_file import write_study
from ..state.session import Session
from .basics import button
from .notice import Notice
from .study_path import ask_study_path


class SavingNotice(Notice):
    def __init__(self, session: Session) -> None:
        self.retry = button(tr("Try again"), lambda: session.store.save())
        super().__init__(self.retry, button(tr("Save a copy…"), self._choose_copy))
        self._session = session
        session.saving_changed.connect(self._refresh)

    def save_copy(self, path: str | Path) -> None:
        """And goes on working in it."""
        session = self._session
        study, name, conditions = session.study, session.scenario.name, session.conditions

        def go_on(_: object) -> None:
            if session.study is study:
                session.store.copied()
            session.open(path, name, conditions)

        write = partial(write_study, path, study, copy_of=session.store.path)
        session.runner.run(tr("Saving a copy"), lambda _: write(), go_on)

    def _refresh(self) -> None:
        problem = self._session.store.problem if self._session.is_open else ""
        self.say(problem and tr("Your changes are not saved. {reason}", reason=problem))

    def _choose_copy(self) -> None:
        if path := ask_study_path(self, str(Path.home())):
            self.save_copy(path)
