"""Edits one call type's preference lists, atom by atom."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QTableWidget, QTableWidgetItem, QWidget

from ...core.dispatch.rule import PreferenceList
from ...core.errors import InputError
from ...core.naming import call_type_name
from ...core.parsing.preference_lists import list_text, lists_in_force, parse_list
from ...core.study.scenario import Scenario
from ...core.study.study import Study
from ...core.text import tr
from ..widgets.basics import label
from ..widgets.dialog import Dialog
from ..widgets.notice import Notice
from ..widgets.sheet_table import compact_table


class ListsDialog(Dialog):
    def __init__(self, parent: QWidget, study: Study, scenario: Scenario, call_type: int) -> None:
        name = call_type_name(scenario.call_types[call_type].id)
        super().__init__(parent, tr("Preference lists for {type}", type=name))
        self._system = study.system_during(scenario, None)
        self.lists: tuple[PreferenceList, ...] = lists_in_force(self._system, call_type)
        self.table = QTableWidget(len(self.lists), 2)
        self.table.setHorizontalHeaderLabels(
            [tr("District"), tr("Units, in the order they are asked")]
        )
        compact_table(self.table)
        for at, (atom, groups) in enumerate(zip(self._system.atoms, self.lists)):
            heading = QTableWidgetItem(atom)
            heading.setFlags(heading.flags() & ~Qt.ItemFlag.ItemIsEditable)
            self.table.setItem(at, 0, heading)
            self.table.setItem(at, 1, QTableWidgetItem(list_text(groups)))
        self.table.resizeColumnToContents(0)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.problem = Notice()
        advice = tr(
            "“A, B = C, D” asks A first, then B or C with equal chance, then D. A unit that is "
            "not listed never goes. These lists do not change when a unit moves."
        )
        self.set_content(label(advice), self.table, self.problem)
        self.resize(720, 480)

    def accept(self) -> None:
        lists = []
        for at, atom in enumerate(self._system.atoms):
            try:
                lists.append(parse_list(self.table.item(at, 1).text(), self._system.unit_ids))
            except InputError as error:
                self.problem.say(f"{atom}: {error}")
                self.table.setCurrentCell(at, 1)
                return
        self.lists = tuple(lists)
        super().accept()
