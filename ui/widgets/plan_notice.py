"""For a scenario whose units move by period: steps through the periods, or ends the moving."""

from __future__ import annotations

from dataclasses import replace

from ...core.study import duty, edits
from ...core.text import tr
from ...core.week.period import period_title
from ..workbench import Workbench
from .basics import button
from .notice import OFFER, Notice
from .stepper import Stepper


class PlanNotice(Notice):
    def __init__(self, bench: Workbench) -> None:
        tip = tr(
            "Makes a scenario whose units stay where they are drawn now, and keep their hours."
        )
        self.keep = button(tr("Keep these places"), self._keep_places, tip=tip)
        super().__init__(self.keep, tint=OFFER)
        self._bench, self.periods = bench, Stepper(self._choose_period)
        self.layout().insertWidget(0, self.periods)

    def refresh(self) -> None:
        session = self._bench.session
        scenario, chosen = session.scenario, session.conditions.period
        if not duty.relocates(scenario):
            self.say()
            return
        periods = duty.plan_periods(scenario, session.study.periods)
        titles: dict[str | None, str] = {None: scenario.period or tr("All hours")}
        titles |= {period.name: period_title(period) for period in periods}
        titles.setdefault(chosen, str(chosen))
        self.periods.offer([(title, name) for name, title in titles.items()], chosen)
        self.say(
            tr("The figures and the map are of this period. A drag changes only this period.")
            if chosen
            else tr(
                "These units move by period, and are drawn where each stands longest. Step to a "
                "period to see it, or to move units in it."
            )
        )

    def _choose_period(self, name: str | None) -> None:
        session = self._bench.session
        session.set_conditions(replace(session.conditions, period=name))

    def _keep_places(self) -> None:
        scenario = self._bench.session.scenario
        name = tr("{scenario}, fixed", scenario=scenario.name)
        drawn = {unit.id: unit.site for unit in self._bench.drawn.units}
        # Units that are off duty in the chosen period are not drawn.
        units = [replace(unit, site=drawn.get(unit.id, unit.site)) for unit in scenario.units]
        fixed = edits.with_fixed_fleet(replace(scenario, name=name, period=None), units)
        self._bench.session.add(fixed, self.keep.text())
