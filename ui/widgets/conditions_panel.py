"""The controls for the time standard, the demand level, the period, the calls and the hours."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QGridLayout, QWidget

from ...core.naming import call_type_label
from ...core.text import tr
from ...plugin.answers.evaluation import hours_choices
from ..state.session import Session
from .basics import combo, fill_combo, label
from .number_box import NumberBox


class ConditionsPanel(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.standard = NumberBox(
            lambda minutes: self._change(standard_minutes=minutes),
            *(0, 999),
            usual=10,
            decimals=1,
            suffix=tr("min"),
            tip=tr("A response within this time counts as in time, for every call type."),
        )
        self.demand = NumberBox(
            lambda percent: self._change(demand_factor=percent / 100),
            *(10, 1000),
            step=10,
            suffix="%",
            tip=tr("100% is the scenario's own number of calls."),
        )
        self.period = combo(lambda name: self._change(period=name))
        self.call_type = combo(
            lambda index: self._change(call_type=index),
            tr("Shows the figures of these calls. The others still keep the units busy."),
        )
        self.hours = combo(
            lambda hours: self._change(hours=hours),
            tr("The mean rate is the published method. It flatters a service with busy hours."),
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(4)
        controls = {
            tr("Standard"): self.standard,
            tr("Demand"): self.demand,
            tr("Period"): self.period,
            tr("Calls"): self.call_type,
            tr("Hours"): self.hours,
        }
        for at, (title, control) in enumerate(controls.items()):
            control.setAccessibleName(title)
            grid.addWidget(label(title, wrap=False), at // 2, 2 * (at % 2))
            grid.addWidget(control, at // 2, 2 * (at % 2) + 1, 1, 3 if control is self.hours else 1)
            grid.setColumnStretch(2 * (at % 2) + 1, 1)

    def refresh(self) -> None:
        study, scenario = self._session.study, self._session.scenario
        conditions = self._session.conditions
        own = self._own_standard()
        self.standard.setSpecialValueText(tr("By type"))
        self.standard.show_number(conditions.standard_minutes or own or 0)
        self.demand.show_number(100 * conditions.demand_factor)
        periods = [(name, name) for name in self._session.period_names]
        fill_combo(
            self.period, [(scenario.period or tr("All hours"), None), *periods], conditions.period
        )
        kinds = [(call_type_label(kind.id), at) for at, kind in enumerate(scenario.call_types)]
        fill_combo(self.call_type, [(tr("All types"), None), *kinds], conditions.call_type)
        fill_combo(self.hours, [(v, k) for k, v in hours_choices().items()], conditions.hours)
        self.standard.setEnabled(study.travel is not None)
        self.period.setEnabled(bool(periods))
        self.call_type.setEnabled(len(kinds) > 1)

    def _own_standard(self) -> float | None:
        """The one that all call types of all scenarios share, if there is one."""
        scenarios = self._session.study.scenarios
        found = {k.standard_minutes for s in scenarios for k in s.call_types if not k.at_base}
        return found.pop() if len(found) == 1 else None

    def _change(self, **changes: Any) -> None:
        if changes.get("standard_minutes", -1) in (0, self._own_standard()):
            changes["standard_minutes"] = None
        self._session.set_conditions(replace(self._session.conditions, **changes))
        self.refresh()
