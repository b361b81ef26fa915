"""Edits the hours on duty of some units."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from qgis.PyQt.QtWidgets import QLayout, QWidget

from ...core.study.duty import no_hours_problem
from ...core.text import listing, number, tr
from ...core.week.period import EVERY_DAY, Span, spans_of
from ..widgets.basics import STRETCH, button, column, label, row
from ..widgets.dialog import Dialog
from ..widgets.notice import Notice
from .span_row import SpanRow
from .week_picture import WeekPicture

_DAY = Span(EVERY_DAY, 7, 19)


def _quick_choices() -> dict[str, Span]:
    return {
        tr("All hours"): Span(EVERY_DAY, 0, 24),
        tr("Day 07–19"): _DAY,
        tr("Night 19–07"): Span(EVERY_DAY, 19, 7),
        tr("Weekdays 07–19"): _DAY._replace(days=EVERY_DAY[:5]),
    }


class DutyDialog(Dialog):
    def __init__(self, parent: QWidget, hours_by_unit: Mapping[str, tuple[int, ...]]) -> None:
        self._unit_ids = list(hours_by_unit)
        super().__init__(parent, tr("Hours on duty: {units}", units=listing(self._unit_ids)))
        self.rows: list[SpanRow] = []
        self._rows_layout = column()
        self.quick = {
            text: button(text, partial(self._show_spans, [span]))
            for text, span in _quick_choices().items()
        }
        self.add = button(tr("Add other hours"), self._add_other_hours, "symbologyAdd")
        for each in (*self.quick.values(), self.add):
            each.setAutoDefault(False)  # Enter means OK
        self.picture, self.total = WeekPicture(), label(bold=True, wrap=False)
        self.problem, self.difference = Notice(), Notice()
        self.set_content(
            self.difference,
            row(*self.quick.values()),
            label(tr("Or tick the days on which a shift starts, and choose its hours:")),
            self._rows_layout,
            row(self.add, STRETCH, self.total),
            self.picture,
            self.problem,
        )
        self.layout().setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)  # follows the rows
        first, *others = hours_by_unit.values()
        if any(other != first for other in others):
            text = tr(
                "These units have different hours. Those of {unit} are shown, and OK gives the "
                "same to all.",
                unit=self._unit_ids[0],
            )
            self.difference.say(text)
        self._show_spans(spans_of(first) or [_DAY])

    @property
    def hours(self) -> tuple[int, ...]:
        return tuple(sorted({hour for each in self.rows for hour in each.span.hours}))

    def _show_spans(self, spans: Sequence[Span]) -> None:
        for old in self.rows[:]:
            self._remove_row(old)
        for span in spans:
            self._add_row(span)

    def _add_other_hours(self) -> None:
        """On the days that have none yet, such as the weekend."""
        used = {day for each in self.rows for day in each.span.days}
        self._add_row(_DAY._replace(days=tuple(day for day in EVERY_DAY if day not in used)))

    def _add_row(self, span: Span) -> None:
        new = SpanRow(span)
        new.changed.connect(self._show_result)
        new.removed.connect(partial(self._remove_row, new))
        self.rows.append(new)
        self._rows_layout.addWidget(new)
        controls = [control for each in self.rows for control in each.controls]
        chain = [*self.quick.values(), *controls, self.add]
        for earlier, later in zip(chain, chain[1:]):
            self.setTabOrder(earlier, later)
        self._show_result()

    def _remove_row(self, old: SpanRow) -> None:
        self.rows.remove(old)
        old.hide()
        old.deleteLater()
        self._show_result()

    def _show_result(self) -> None:
        hours = self.hours
        self.picture.show_hours(hours)
        self.total.setText(tr("Hours a week: {count}", count=number(len(hours))))
        self.problem.say("" if hours else no_hours_problem(self._unit_ids))
        self.buttons.button(self.buttons.StandardButton.Ok).setEnabled(bool(hours))
        for each in self.rows:
            each.remove.setEnabled(len(self.rows) > 1)
