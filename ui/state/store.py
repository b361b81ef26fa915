"""Keeps the study file in step with the scenarios on screen, without holding up the window."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.study.file import read_study, save_scenarios
from ...core.study.study import Study
from ...plugin.output.rescue import rescue
from .workers import Lane

Stamp = tuple[tuple[int, int], ...]


def read_stamped(path: Path) -> tuple[Study, Stamp]:
    stamp = _stamp(path)
    study = read_study(path)
    if study.router is not None:
        # The first route builds the graph's indexes, for which no drag should have to wait.
        study.router.minutes_to_points(np.array([(study.sites[0].x, study.sites[0].y)]))
    return study, stamp


def _stamp(path: Path) -> Stamp:
    """Changes whenever the file does."""
    found = []
    for part in (path, Path(f"{path}-wal")):
        try:
            status = part.stat()
        except OSError:
            continue
        if status.st_size:
            found.append((status.st_mtime_ns, status.st_size))
    return tuple(found)


class Store(QObject):
    problem_changed = pyqtSignal()
    warned = pyqtSignal(str)
    changed_elsewhere = pyqtSignal(object)  # the Study, as another program or algorithm left it

    def __init__(self, path: Path, study: Study, stamp: Stamp) -> None:
        super().__init__()
        self.path = path
        self.problem = ""  # why the last changes are not in the file
        self._saved = self._wanted = study
        self._stamp = stamp
        self._lane = Lane()

    def save(self, study: Study | None = None) -> None:
        """With no study, tries the last one again."""
        self._wanted = study or self._wanted
        self._lane.submit(self._write, self._written, self._report)

    def flush(self) -> bool:
        """Whether the file now holds every change."""
        if self.problem:
            self.save()
        self._lane.finish()
        return not self.problem

    def look_for_changes(self) -> None:
        if self._lane.is_busy or self.problem or _stamp(self.path) == self._stamp:
            return
        self._stamp, before = _stamp(self.path), self._wanted

        def take(found: tuple[Study, Stamp]) -> None:
            if self._wanted is before:
                self._saved = self._wanted = found[0]
                self.changed_elsewhere.emit(found[0])
            else:
                self._stamp = ()

        # A file that cannot be read now is reported when there is something to save.
        self._lane.submit(lambda: read_stamped(self.path), take, lambda _: None)

    def copied(self) -> None:
        """The changes that could not be saved here are safe in a copy."""
        self._wanted = self._saved

    def close(self) -> str:
        """Puts changes that still cannot be saved into a copy, and returns what to say of it."""
        is_saved = self.flush()
        self._lane.close()
        return "" if is_saved else rescue(self.path, self._wanted)

    def _write(self) -> list[str]:
        wanted, saved = self._wanted, self._saved
        changed = [scenario for scenario in wanted.scenarios if scenario not in saved.scenarios]
        gone = {s.name for s in saved.scenarios} - {s.name for s in wanted.scenarios}
        baseline = None if wanted.baseline == saved.baseline else wanted.baseline
        warnings = []
        if changed or gone or baseline:
            was_current = _stamp(self.path) == self._stamp
            warnings = save_scenarios(
                self.path, add=changed, remove=sorted(gone), baseline=baseline, seen=saved
            )
            if was_current:
                self._stamp = _stamp(self.path)
        self._saved = wanted
        return warnings

    def _written(self, warnings: list[str]) -> None:
        self._report("")
        if warnings:
            self.warned.emit(" ".join(warnings))

    def _report(self, problem: str) -> None:
        if problem != self.problem:
            self.problem = problem
            self.problem_changed.emit()
