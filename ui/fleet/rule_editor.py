"""The dispatch rule and the standard of one call type."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QWidget

from ...core.naming import call_type_label
from ...core.study import edits
from ...core.system import CallType
from ...core.text import number, tr
from ..state.session import Session
from ..widgets.basics import (
    add_row,
    button,
    column,
    combo,
    fill_combo,
    form,
    row,
    tooltip,
)
from ..widgets.number_box import NumberBox
from .lists_dialog import ListsDialog

_NEVER = -1
_PERCENTAGES = ("travel_factor", "service_factor", "second_choice_share")


class RuleEditor(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.call_type = combo(lambda _: self.refresh())
        self.tiers: dict[str, QComboBox] = {}
        self.boxes: dict[str, NumberBox] = {}
        self.at_base = QCheckBox(tr("Patients come to the base"))
        self.at_base.setToolTip(tooltip(tr("Such calls need no travel and never wait.")))
        self.at_base.clicked.connect(lambda ticked: self._change(at_base=ticked))
        self.one_of_each = QCheckBox(tr("Send one unit of each choice"))
        tip = tr(
            "The nearest free unit of every choice goes, such as one advanced and one basic unit. "
            "A choice with no free unit sends none."
        )
        self.one_of_each.setToolTip(tooltip(tip))
        self.one_of_each.clicked.connect(lambda ticked: self._change_rule(one_of_each=ticked))
        tip = tr("Give the order of the units outright for each district, in place of the choices.")
        self.lists = button("", self._edit_lists, tip=tip)
        self._drop = button(tr("Drop the lists"), lambda: self._change_rule(preferences=None))
        self._rows = form((tr("Call type"), self.call_type))
        self._add_numbers()
        column(self._rows, self.one_of_each, self.at_base, row(self.lists, self._drop), on=self)

    @property
    def _kind(self) -> CallType:
        return self._session.scenario.call_types[self.call_type.currentIndex()]

    def refresh(self) -> None:
        names = [(call_type_label(kind.id), kind.id) for kind in self._session.scenario.call_types]
        fill_combo(self.call_type, names, self.call_type.currentData())
        kind = self._kind
        for field, box in self.boxes.items():
            value = getattr(kind.rule if hasattr(kind.rule, field) else kind, field)
            box.show_number(100 * value if field in _PERCENTAGES else value)
        self.at_base.setChecked(kind.at_base)
        has_lists = kind.rule.preferences is not None
        self.lists.setText(tr("Edit the lists…") if has_lists else tr("Lists by district…"))
        self._drop.setVisible(has_lists)
        self._show_tiers(kind)
        takes_each = kind.rule.one_of_each
        self.one_of_each.setChecked(takes_each)
        self.one_of_each.setVisible(bool(self.tiers))
        self.one_of_each.setEnabled(len(kind.rule.tiers) > 1 and not (has_lists or kind.at_base))
        boxes = (self.boxes[field] for field in ("units_needed", "second_choice_share"))
        for control in (*boxes, self.at_base, self.lists):
            control.setEnabled(not takes_each)

    def _add_numbers(self) -> None:
        minutes: dict[str, Any] = {"decimals": 1, "suffix": tr("min")}

        def add(field: str, title: str, tip: str, least: float, most: float, **look: Any) -> None:
            def change(value: Any) -> None:
                apply = self._change_rule if hasattr(self._kind.rule, field) else self._change
                apply(**{field: value / 100 if field in _PERCENTAGES else value})

            box = NumberBox(change, least, most, tip=tip, **look)
            self.boxes[field] = box
            add_row(self._rows, title, box)

        tip = tr("A response within this time counts as in time.")
        add(
            "standard_minutes",
            tr("Time standard"),
            tip,
            1,
            999,
            empty=tr("None"),
            usual=10,
            **minutes,
        )
        tip = tr("Call handling and turn-out, before the unit starts to travel.")
        add("setup_minutes", tr("Set-up time"), tip, 0, 999, step=0.5, **minutes)
        shares: dict[str, Any] = {"step": 5, "suffix": "%"}
        tip = tr("Against the study's usual trip: less with lights and sirens, more without.")
        add("travel_factor", tr("Trips take"), tip, 10, 1000, **shares)
        tip = tr(
            "Against the units' own service times, apart from the trip. Second units add to it."
        )
        add("service_factor", tr("Work takes"), tip, 10, 1000, **shares)
        tip = tr("The share of calls that get the second nearest free unit, not the nearest.")
        add("second_choice_share", tr("Second choices"), tip, 0, 100, **shares)
        add("priority", tr("Priority"), tr("Waiting calls of priority 1 are served first."), 1, 99)
        add("units_needed", tr("Units sent"), tr("How many units each call needs."), 1, 9)
        tip = tr("Only the first so many units of the list are ever sent.")
        add("k_nearest", tr("Only the nearest"), tip, 1, 999, empty=tr("No limit"))
        tip = tr("A unit that is further away than this is never sent.")
        add(
            "max_travel_minutes",
            tr("Travel at most"),
            tip,
            1,
            999,
            empty=tr("No limit"),
            usual=30,
            **minutes,
        )

    def _show_tiers(self, kind: CallType) -> None:
        """One row for each unit type, under the call type."""
        types = sorted({unit.type for unit in self._session.scenario.units})
        types = types if len(types) > 1 or kind.rule.tiers else []
        if types != list(self.tiers):
            for box in self.tiers.values():
                self._rows.removeRow(box)
            tip = tr("The nearest free unit of the first choice goes; if none is free, the next.")
            self.tiers = {name: combo(lambda _: self._change_tiers(), tip) for name in types}
            for at, (name, box) in enumerate(self.tiers.items(), 1):
                add_row(self._rows, tr("Send {type}", type=name), box, at)
        ranks = range(max(len(types), len(kind.rule.tiers)))
        entries = [(tr("As choice {rank}", rank=number(at + 1)), at) for at in ranks]
        for name, box in self.tiers.items():
            tier = next((at for at, tier in enumerate(kind.rule.tiers) if name in tier), _NEVER)
            fill_combo(box, [*entries, (tr("Never"), _NEVER)], tier if kind.rule.tiers else 0)
            box.setEnabled(kind.rule.preferences is None)

    def _change(self, **changes: Any) -> None:
        change = partial(edits.change_call_type, index=self.call_type.currentIndex(), **changes)
        self._session.edit(tr("Change the dispatch rule"), change)

    def _change_rule(self, **changes: Any) -> None:
        old = self._kind
        rule = replace(old.rule, **changes)
        rule = replace(rule, one_of_each=rule.one_of_each and len(rule.tiers) > 1)
        self._change(rule=rule, units_needed=1 if old.rule.one_of_each else old.units_needed)

    def _change_tiers(self) -> None:
        chosen = {name: box.currentData() for name, box in self.tiers.items()}
        ranks = sorted(set(chosen.values()) - {_NEVER})
        if ranks:
            tiers = tuple(tuple(n for n, rank in chosen.items() if rank == at) for at in ranks)
            self._change_rule(tiers=tiers)
        else:
            self._session.refused.emit(tr("At least one unit type must serve these calls."))
            self.refresh()

    def _edit_lists(self) -> None:
        session = self._session
        dialog = ListsDialog(self, session.study, session.scenario, self.call_type.currentIndex())
        if dialog.exec():
            self._change_rule(preferences=dialog.lists)
        dialog.deleteLater()
