"""What a build would read, kept up to date with the form, and corrected in place."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QComboBox, QFrame, QWidget

from ...core import controls
from ...core.errors import HypercubeError
from ...core.text import tr
from ...plugin.answers.preview import Part, Preview
from ...plugin.processing.previewing import Previewing
from ..state.workers import Lane
from ..widgets import theme
from ..widgets.basics import add_row, column, combo, fill_combo, fold, form, label
from ..widgets.notes_view import NotesView
from ..widgets.notice import Notice
from .hour_bars import HourBars
from .parameter_form import ParameterForm
from .value_ticks import ValueTicks

# Processing's widgets have no signal in common, so the form is watched.
_WATCH_MILLISECONDS = 250


class PreviewPanel(QFrame):
    def __init__(self, inputs: ParameterForm) -> None:
        super().__init__()
        self.setStyleSheet(f"PreviewPanel {{ {theme.CARD} }} QLabel {{ background: transparent }}")
        self._inputs, self.lane = inputs, Lane()
        self._values: dict[str, Any] | None = None
        self.preview = Preview()
        self.boxes: dict[str, QComboBox] = {}
        self.totals, self.problems, self.warnings = label(), Notice(), NotesView(with_routine=True)
        self.hours, self.ticks = HourBars(), ValueTicks(inputs.editors["CALL_FILTER"])
        self._parts = QWidget()
        self._parts.setLayout(form())
        self._details = fold(tr("Fields, as they were understood"), self._parts, collapsed=False)
        title = label(tr("What will be read"), bold=True)
        parts = self.problems, self.totals, self.hours, self.ticks, self._details, self.warnings
        column(title, *parts, on=self, margin=8)
        self._watch = QTimer(self)
        self._watch.timeout.connect(self.follow_form)
        QgsProject.instance().layersWillBeRemoved.connect(self._let_go)
        self._show(Preview())

    def showEvent(self, event: Any) -> None:
        self._watch.start(_WATCH_MILLISECONDS)

    def hideEvent(self, event: Any) -> None:
        self._watch.stop()

    def close_panel(self) -> None:
        self._watch.timeout.disconnect(self.follow_form)
        QgsProject.instance().layersWillBeRemoved.disconnect(self._let_go)
        self.lane.close()

    def _let_go(self) -> None:
        """A layer must not be deleted while it is being read."""
        self.lane.drain()
        self._values = None

    def follow_form(self) -> None:
        values = self._inputs.values()
        if values == self._values:
            return
        self._values = values
        self.lane.abandon()
        if "DISTRICTS" not in values:
            self._show(Preview([tr("Choose the districts to see what will be read.")]))
            return
        self.totals.setText(tr("Reading…"))
        try:
            self.lane.submit(Previewing(values).read, self._show, self._fail)
        except HypercubeError as error:
            self._fail(str(error))

    def finished(self) -> Preview:
        """Of the form as it is now. Waits for it."""
        self.follow_form()
        self.lane.finish()
        return self.preview

    def _fail(self, problem: str) -> None:
        self._show(Preview(warnings=[problem]))

    def _show(self, preview: Preview) -> None:
        self.preview = preview
        self.problems.say(*preview.problems)
        self.warnings.show_notes(preview.warnings)
        self.totals.setText(" ".join(preview.sentences))
        self.hours.show_rates(
            [] if preview.calls_by_hour is None else preview.calls_by_hour.tolist()
        )
        self.ticks.offer(preview.values)
        self.boxes = {}
        while self._parts.layout().rowCount():
            self._parts.layout().removeRow(0)
        for part in preview.parts:
            self._add_rows(part)
        self._details.setVisible(bool(preview.parts))

    def _add_rows(self, part: Part) -> None:
        fields, rows = self._inputs.editors[part.parameter].widget, self._parts.layout()
        box = self.boxes[part.parameter] = combo(partial(self._correct, part.parameter))
        names = map(fields.itemText, range(fields.count()))
        fill_combo(box, [(name, name) for name in names], part.field)
        add_row(rows, _title(part.parameter), box)
        if part.understood:
            text = label(part.understood)
            text.setStyleSheet("font-style: italic; padding: 0 0 4px 8px")
            rows.addRow(text)
        if part.doubt:
            rows.addRow(doubt := Notice())
            doubt.say(part.doubt)

    def _correct(self, parameter: str, name: str) -> None:
        self._inputs.set_values({parameter: name})


def _title(parameter: str) -> str:
    """The control's label, unless that is too long to stand beside its box."""
    short = {
        "DATE_FIELD": tr("Date"),
        "X_FIELD": tr("Longitude or X"),
        "Y_FIELD": tr("Latitude or Y"),
        "CALL_DISTRICT_FIELD": tr("District of the call"),
        "CALL_ID_FIELD": tr("Call id"),
        "UNIT_TYPE_FIELD": tr("Unit type"),
    }
    return short.get(parameter) or controls.label(parameter)
