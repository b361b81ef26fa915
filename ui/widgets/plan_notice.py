"""Says that the scenario's units move by period, and offers to stop that."""

from __future__ import annotations

from dataclasses import replace

from ...core.study import edits
from ...core.text import tr
from ..workbench import Workbench
from .basics import button
from .notice import OFFER, Notice


class PlanNotice(Notice):
    def __init__(self, bench: Workbench) -> None:
        tip = tr("Makes a scenario with no plan, whose units stand as they are drawn now.")
        self.keep = button(tr("Keep these places"), self._keep_places, tip=tip)
        super().__init__(self.keep, tint=OFFER)
        self._bench = bench

    def refresh(self) -> None:
        text = tr(
            "These units move by period: choose one to see where they stand. The baseline is "
            "solved for the same periods."
        )
        self.say(text if self._bench.session.scenario.plan else "")

    def _keep_places(self) -> None:
        scenario = self._bench.session.scenario
        name = tr("{scenario}, fixed", scenario=scenario.name)
        fixed = replace(scenario, name=name, plan=(), period=None)
        self._bench.session.add(edits.with_fleet(fixed, self._bench.drawn.units), self.keep.text())
