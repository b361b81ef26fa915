"""What the open study holds, and what its build found."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtWidgets import QFrame

from ...core.text import number, tr
from ...plugin.answers.trust.match import assumption_warnings, match_summary
from ..state.session import Session
from . import theme
from .basics import STRETCH, button, column, label, row, tooltip
from .notice import Notice


class StudyCard(QFrame):
    def __init__(self, show_layers: Callable[[], None], share: Callable[[], None]) -> None:
        super().__init__()
        self.setStyleSheet(f"StudyCard {{ {theme.CARD} }} QLabel {{ background: transparent }}")
        self._name, self.facts, self.warnings = label(bold=True), label(), Notice()
        tip = tr("Calls by atom, and what the build left out or repaired.")
        self.layers = button(tr("Show the checks as layers"), show_layers, "mActionAddLayer", tip)
        tip = tr("The study holds each call's time and place. This copy does not, and can be sent.")
        self.share = button(tr("Copy for sharing…"), share, "mActionFileSaveAs", tip)
        actions = (row(action, STRETCH) for action in (self.layers, self.share))
        column(self._name, self.facts, self.warnings, *actions, on=self, margin=8)

    def show_study(self, session: Session) -> None:
        study = session.study
        self._name.setText(study.name or session.store.path.stem)
        self._name.setToolTip(tooltip(str(session.store.path)))
        facts = [
            tr(
                "{atoms} atoms, {sites} sites, {units} units, {calls} calls a day.",
                atoms=number(len(study.atoms)),
                sites=number(len(study.sites)),
                units=number(len(study.scenario().units)),
                calls=number(24 * float(study.demand.rates().sum()), 1),
            )
        ]
        if study.summary.get("rows_read"):
            facts.append(
                tr(
                    "The log's {rows} rows gave {calls} calls.",
                    rows=number(study.summary["rows_read"]),
                    calls=number(study.summary.get("calls_used")),
                )
            )
        self.facts.setText("\n\n".join([" ".join(facts), *match_summary(study)]))
        self.warnings.say(*assumption_warnings(study), *study.summary.get("warnings", ()))
