"""A suggested move, in words and as an arrow on the map, to accept or dismiss."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.PyQt.QtWidgets import QWidget

from ...core.naming import unit_names
from ...core.search.recommendation import next_move
from ...core.search.result import Optimization
from ...core.study import edits
from ...core.study.move_up import at_fixed_sites
from ...core.study.scenario import Scenario
from ...core.study.scenario_week import with_fleet_of
from ...core.system import System
from ...core.text import tr
from ...plugin.answers.suggestion import suggestion_answer
from ...plugin.maps.styles import ACCENT
from ..map.overlay import Overlay, Stroke
from ..map.places import site_point
from ..workbench import Workbench
from .basics import button, column
from .notice import OFFER, Notice


class SuggestionCard(QWidget):
    def __init__(self, bench: Workbench) -> None:
        super().__init__()
        self._bench, self._session = bench, bench.session
        self.moves: dict[str, str] = {}
        self._asked_about: object = None
        self._moved: System | None = None
        self.accept = button(tr("Accept"), self._accept)
        self.notice = Notice(self.accept, button(tr("Dismiss"), self.dismiss), tint=OFFER)
        column(self.notice, on=self)
        self._arrow = Overlay(bench.canvas, self.strokes)
        self.hide()
        self._session.opened.connect(self.dismiss)
        self._session.changed.connect(self.dismiss)

    def ask(self) -> None:
        self.dismiss()
        session = self._session
        scenario = self._asked_about = session.conditions.applied_to(session.scenario)
        work = partial(next_move, session.conditions.modelled(session.study), scenario)
        session.runner.run(tr("Looking for the best move"), work, partial(self._show, scenario))

    def dismiss(self) -> None:
        self.moves, self._asked_about = {}, None
        self.hide()
        self._arrow.updatePosition()

    def strokes(self) -> list[Stroke]:
        places, session = self._bench.places, self._session
        if places is None or not self.moves:
            return []
        starts = places.unit_pixels(session.study, self._bench.drawn)
        sites = {site.id: site for site in session.study.sites_of(session.scenario)}
        ends = places.pixels(site_point(sites[site]) for site in self.moves.values())
        names = unit_names(self._bench.drawn.units)
        return [
            Stroke(
                starts[unit],
                end,
                5,
                tr("{unit} to {site}", unit=names[unit], site=site),
                ACCENT,
                True,
            )
            for (unit, site), end in zip(self.moves.items(), ends)
        ]

    def leave_map(self) -> None:
        self._arrow.remove()

    def _show(self, asked_about: Scenario, found: Optimization) -> None:
        if asked_about is self._asked_about:
            self.moves = {unit: site for unit, _, site in found.moves}
            self._moved = found.system
            said = suggestion_answer(self._session.study, found).sentences
            self.notice.say("\n".join([*said, *at_fixed_sites(asked_about)[1]]))
            self.accept.setVisible(bool(self.moves))
            self.show()
            self.accept.setFocus()
            self._arrow.updatePosition()

    def _accept(self) -> None:
        self._session.edit(tr("Accept the suggested move"), self._after_move, what_if=True)

    def _after_move(self, scenario: Scenario) -> Scenario:
        if not scenario.plan or self._moved is None:
            return edits.with_fleet(scenario, scenario.moved(self.moves).units)
        # The site that a unit leaves may be one that the plan gives it.
        moved = with_fleet_of(scenario, self._moved)
        return replace(scenario, units=moved.units, plan=moved.plan)
