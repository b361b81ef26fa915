"""Writes the log's filter from ticked values of its fields."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import QgsExpression
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem, QWidget

from ...core.text import percent, tr
from ..widgets.basics import column, combo, fill_combo, form, silenced
from .editors import Editor

_ROWS_SHOWN = 6


def ticks_condition(field: str, ticked: Sequence[str], unticked: Sequence[str]) -> str:
    """A value that was not on offer goes with the longer list. An empty text is an empty cell."""
    keeps_rest = len(unticked) < len(ticked)
    listed, name = unticked if keeps_rest else ticked, QgsExpression.quotedColumnRef(field)
    texts = ", ".join(QgsExpression.quotedString(value) for value in listed if value)
    if not texts:
        return f"{name} IS {'NOT ' * keeps_rest}NULL" if listed else "FALSE"
    condition = f"{name} {'NOT ' * keeps_rest}IN ({texts})"
    return f"({condition} OR {name} IS NULL)" if "" in ticked else condition


class ValueTicks(QWidget):
    """What the user has typed in the filter stays, and must hold too."""

    def __init__(self, row_filter: Editor) -> None:
        super().__init__()
        self._filter = row_filter
        self._values: Mapping[str, Sequence[tuple[str, float]]] = {}
        self._unticked: dict[str, set[str]] = {}
        self._typed = self._written = ""
        self.field = combo(lambda _: self._list_values())
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Values to keep"))
        self.list.itemChanged.connect(self._write_filter)
        column(form((tr("Keep rows by"), self.field)), self.list, on=self)
        self.list.hide()

    def offer(self, values: Mapping[str, Sequence[tuple[str, float]]]) -> None:
        is_edited = self._filter.get() != self._written
        if is_edited:
            self._unticked.clear()
        if is_edited or values != self._values:
            self._values = values
            entries = [(tr("Choose a field"), ""), *((name, name) for name in values)]
            fill_combo(self.field, entries, self.field.currentData())
            self._list_values()
        self.setVisible(bool(values))

    def _list_values(self) -> None:
        name, states = self.field.currentData(), Qt.CheckState
        with silenced(self.list):
            self.list.clear()
            for value, share in self._values.get(name, ()):
                item = QListWidgetItem(f"{value or tr('(empty)')}   {percent(share, 0)}", self.list)
                is_out = value in self._unticked.get(name, ())
                item.setCheckState(states.Unchecked if is_out else states.Checked)
        rows = min(self.list.count(), _ROWS_SHOWN)
        self.list.setFixedHeight(rows * max(self.list.sizeHintForRow(0), 0) + 6)
        self.list.setVisible(rows > 0)

    def _write_filter(self) -> None:
        if self._filter.get() != self._written:
            self._typed, self._unticked = self._filter.get().strip(), {}
        name = self.field.currentData()
        self._unticked[name] = {
            value
            for at, (value, _) in enumerate(self._values[name])
            if self.list.item(at).checkState() != Qt.CheckState.Checked
        }
        conditions = [
            ticks_condition(field, [v for v, _ in self._values[field] if v not in out], sorted(out))
            for field, out in self._unticked.items()
            if out and field in self._values
        ]
        typed = [f"({self._typed})" if conditions else self._typed] if self._typed else []
        self._written = " AND ".join([*typed, *conditions])
        self._filter.set(self._written)
