"""Step 2: the units and the rules by which they are sent."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...core.study import duty, edits
from ...core.study.resizing import with_more
from ...core.text import tr
from ...core.week.period import ALL_HOURS
from ..fleet.duty_dialog import DutyDialog
from ..fleet.from_layer import with_fleet_of
from ..fleet.layer_dialog import FleetLayerDialog
from ..fleet.model_settings import ModelSettings
from ..fleet.move_up_choice import MoveUpChoice
from ..fleet.rule_editor import RuleEditor
from ..fleet.unit_counts import UnitCounts
from ..fleet.unit_table import UnitTable
from ..map import layer_tree
from ..widgets.basics import STRETCH, button, fold, label, row
from ..workbench import Workbench
from .page import Page


class FleetPage(Page):
    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench, tr("Build or open a study to see its fleet here."))
        self.counts, self.table = UnitCounts(self.session), UnitTable(self.session)
        self.rules, self.settings = RuleEditor(self.session), ModelSettings(self.session)
        self.move_up = MoveUpChoice(self.session)
        tip = tr("Adds a unit like the selected one, where it helps most.")
        self.add = button(tr("Add"), self._add, "symbologyAdd", tip)
        self.remove = button(tr("Remove"), self._remove, "symbologyRemove")
        tip = tr("Sets the days and hours in which the selected units work.")
        self.hours = button(tr("Hours on duty…"), self._edit_hours, "mIconFieldTime", tip)
        self._load = button(tr("From a layer…"), self._load_fleet, "mActionAddLayer")
        self.table.selectionModel().selectionChanged.connect(self._follow_selection)
        self.table.hours_wanted.connect(self._edit_hours)
        self.set_content(
            self.counts,
            label(tr("Double-click to edit. Times are in minutes.")),
            self.table,
            row(self.add, self.remove, STRETCH, self._load),
            row(self.hours, STRETCH),
            self.move_up,
            fold(tr("Dispatch rules"), self.rules, collapsed=False),
            fold(tr("Queue, travel and demand"), self.settings, collapsed=False),
            footer=(
                STRETCH,
                button(tr("Next: evaluate"), lambda: bench.page_wanted.emit("evaluate")),
            ),
        )

    def refresh(self) -> None:
        for part in (self.counts, self.table, self.move_up, self.rules, self.settings):
            part.refresh()
        self._follow_selection()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        layer_tree.bring_forward(layer_tree.SCENARIO)

    def _follow_selection(self) -> None:
        for needs_units in (self.remove, self.hours):
            needs_units.setEnabled(bool(self.table.selected_units()))

    def _add(self) -> None:
        study, scenario = self.session.study, self.session.scenario
        model = (self.table.selected_units() or scenario.units)[-1]
        hours = duty.hours_on_duty(scenario)[model.id] or ALL_HOURS
        change = partial(with_more, study, unit_type=model.type, count=1, hours=hours)
        if self.session.edit(tr("Add a unit"), change):
            self.table.selectRow(len(scenario.units))

    def _remove(self) -> None:
        unit_ids = [unit.id for unit in self.table.selected_units()]
        self.session.edit(tr("Remove units"), partial(edits.remove_units, unit_ids=unit_ids))

    def _edit_hours(self) -> None:
        hours = duty.hours_on_duty(self.session.scenario)
        selected = {unit.id: hours[unit.id] for unit in self.table.selected_units()}
        if not selected:
            return
        dialog = DutyDialog(self, selected)
        if dialog.exec():
            change = partial(duty.with_hours, unit_ids=list(selected), hours=dialog.hours)
            self.session.edit(tr("Change the hours on duty"), change)
        dialog.deleteLater()

    def _load_fleet(self) -> None:
        dialog = FleetLayerDialog(self)
        if dialog.exec():
            change = partial(with_fleet_of, self.session.study, dialog.layer.get(), dialog.fields())
            self.session.edit(tr("Load the fleet"), change)
        dialog.deleteLater()
