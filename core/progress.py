"""Progress reports and cancellation for long work."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from .errors import Cancelled
from .text import tr


@dataclass(frozen=True)
class Progress:
    """`report` receives the share done (0 to 1) and a description, which may be empty."""

    report: Callable[[float, str], None] | None = None
    is_cancelled: Callable[[], bool] | None = None

    @property
    def cancelled(self) -> bool:
        return self.is_cancelled is not None and self.is_cancelled()

    def check(self) -> None:
        if self.cancelled:
            raise Cancelled(tr("Cancelled. Nothing was changed."))

    def update(self, done: float, text: str = "") -> None:
        """Report, and raise Cancelled if the user asked to stop."""
        if self.report is not None:
            self.report(min(max(done, 0.0), 1.0), text)
        self.check()

    def part(self, start: float, end: float) -> Progress:
        """The progress of a step that fills this stretch of the whole."""
        report = self.report
        if report is None:
            return self
        return Progress(
            lambda done, text: report(start + done * (end - start), text), self.is_cancelled
        )

    def quiet(self) -> Progress:
        """Can be cancelled but reports nothing, for work repeated inside a loop."""
        return Progress(None, self.is_cancelled)


SILENT = Progress()
