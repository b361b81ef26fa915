"""The number of units of each type, each in a box."""

from __future__ import annotations

from functools import partial

from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...core.planning.fleet import type_counts
from ...core.study import edits
from ...core.study.resizing import with_count
from ...core.study.scenario import Scenario
from ...core.text import tr
from ..state.session import Session
from ..widgets.basics import clear_layout, label
from ..widgets.number_box import NumberBox

_MOST_UNITS = 500
_IN_A_ROW = 2


class UnitCounts(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.boxes: dict[str, NumberBox] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        # Steps in one box all start from the same fleet, so that up and down again changes nothing.
        self._origin: Scenario | None = None
        self._reached: tuple[str, Scenario] | None = None

    def refresh(self) -> None:
        types = edits.unit_types(self._session.study)
        counts = type_counts(self._session.scenario.units)
        if self._reached is not None and self._reached[1] == self._session.scenario:
            types = sorted({*types, self._reached[0]})
        if types != list(self.boxes):
            self._make_boxes(types)
        for unit_type, box in self.boxes.items():
            box.show_number(counts.get(unit_type, 0))

    def _make_boxes(self, types: list[str]) -> None:
        clear_layout(self._grid)
        tip = tr(
            "New units work all hours, at the stations where they shorten trips most. The units "
            "that help least are the first to go. The others stay where they are."
        )
        self.boxes = {
            name: NumberBox(partial(self._set, name), 0, _MOST_UNITS, tip=tip) for name in types
        }
        for at, (name, box) in enumerate(self.boxes.items()):
            title = name or (tr("No type") if len(types) > 1 else tr("Number of units"))
            box.setAccessibleName(title)
            row, place = divmod(at, _IN_A_ROW)
            self._grid.addWidget(label(title), row, 2 * place)
            self._grid.addWidget(box, row, 2 * place + 1)

    def _set(self, unit_type: str, count: int) -> None:
        session = self._session
        if self._origin is None or self._reached != (unit_type, session.scenario):
            self._origin = session.scenario
        origin = self._origin

        def change(_: Scenario) -> Scenario:
            resized = with_count(session.study, origin, unit_type, count)
            self._reached = unit_type, resized
            return resized

        session.edit(tr("Change the number of units"), change)
        self.refresh()
