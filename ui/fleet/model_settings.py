"""The scenario's queue, spread of travel times, demand and calibration."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ...core.study.scenario import Scenario
from ...core.study.todays_fleet import calibrated_units
from ...core.text import tr
from ..state.session import Session
from ..widgets.basics import column, form, tooltip
from ..widgets.number_box import NumberBox


class ModelSettings(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.queue = NumberBox(
            lambda calls: self._change(tr("Change the queue"), queue_capacity=calls),
            *(0, 9999),
            empty=tr("No limit"),
            tip=tr("How many calls may wait. Further calls are lost to another service."),
        )
        self.spread = NumberBox(
            lambda spread: self._change(tr("Change the spread"), travel_spread=spread),
            *(0, 2),
            decimals=2,
            step=0.05,
            tip=tr("How much trips vary around their mean: 0.3 is about 30% either way."),
        )
        self.demand = NumberBox(
            lambda percent: self._change(tr("Change the demand"), demand_factor=percent / 100),
            *(1, 10_000),
            step=10,
            suffix="%",
            tip=tr("This scenario's calls, against those that the study was built from."),
        )
        self.calibrate = QCheckBox(tr("Service times follow travel"))
        tip = tr("A unit that has to drive further stays busy for longer.")
        self.calibrate.setToolTip(tooltip(tip))
        self.calibrate.clicked.connect(self._set_calibration)
        rows = form(
            (tr("Room in the queue"), self.queue),
            (tr("Travel spread"), self.spread),
            (tr("Demand"), self.demand),
        )
        column(rows, self.calibrate, on=self)

    def refresh(self) -> None:
        scenario, travel = self._session.scenario, self._session.study.travel
        self.queue.show_number(scenario.queue_capacity)
        self.demand.show_number(100 * scenario.demand_factor)
        spread = scenario.travel_spread
        self.spread.show_number(travel.spread if spread is None and travel else spread)
        self.calibrate.setChecked(any(u.travel_in_service is not None for u in scenario.units))
        for widget in (self.spread, self.calibrate):
            widget.setEnabled(travel is not None)

    def _change(self, description: str, **changes: Any) -> None:
        self._session.edit(description, lambda scenario: replace(scenario, **changes))

    def _set_calibration(self, is_on: bool) -> None:
        def change(scenario: Scenario) -> Scenario:
            if is_on:
                units = calibrated_units(self._session.study, scenario, however_long=True)
            else:
                units = tuple(replace(unit, travel_in_service=None) for unit in scenario.units)
            return replace(scenario, units=units)

        self._session.edit(tr("Change how service times follow travel"), change)
        self.refresh()
