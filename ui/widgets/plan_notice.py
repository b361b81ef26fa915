"""Says that the scenario's units move by period, and offers to stop that."""

from __future__ import annotations

from dataclasses import replace

from ...core.study import duty, edits
from ...core.text import tr
from ..workbench import Workbench
from .basics import button
from .notice import OFFER, Notice


class PlanNotice(Notice):
    def __init__(self, bench: Workbench) -> None:
        tip = tr(
            "Makes a scenario whose units stay where they are drawn now, and keep their hours."
        )
        self.keep = button(tr("Keep these places"), self._keep_places, tip=tip)
        super().__init__(self.keep, tint=OFFER)
        self._bench = bench

    def refresh(self) -> None:
        text = tr("These units move by period: choose one to see where they stand.")
        self.say(text if duty.relocates(self._bench.session.scenario) else "")

    def _keep_places(self) -> None:
        scenario = self._bench.session.scenario
        name = tr("{scenario}, fixed", scenario=scenario.name)
        drawn = {unit.id: unit.site for unit in self._bench.drawn.units}
        # Units that are off duty in the chosen period are not drawn.
        units = [replace(unit, site=drawn.get(unit.id, unit.site)) for unit in scenario.units]
        fixed = edits.with_fixed_fleet(replace(scenario, name=name, period=None), units)
        self._bench.session.add(fixed, self.keep.text())
