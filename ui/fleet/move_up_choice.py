"""Says where the scenario's free units wait, and lets the user simplify that."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtWidgets import QCheckBox, QWidget

from ...core.move_up import RETURN_TO_BASE, MoveUp
from ...core.study.edits import with_fleet
from ...core.text import tr
from ...plugin.answers.waiting import waiting_sentence
from ..state.session import Session
from ..widgets.basics import column, combo, fill_combo, form, label

_OFF = "off"


class MoveUpChoice(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        tip = tr("Any choice but “Off” is evaluated by simulation, which takes some seconds.")
        self.policy, self.sentence = combo(self._choose, tip), label()
        self.diverts = QCheckBox(tr("Divert units to more urgent calls"))
        self.diverts.clicked.connect(self._set_diversion)
        column(form((tr("Move-up"), self.policy)), self.sentence, self.diverts, on=self)

    def refresh(self) -> None:
        move_up = self._session.scenario.move_up
        chosen = _OFF if move_up is None else move_up.policy
        entries = [(tr("Off"), _OFF), (tr("Return to base"), RETURN_TO_BASE)]
        if chosen not in (_OFF, RETURN_TO_BASE):
            entries.append((tr("To the scenario's posts"), chosen))
        fill_combo(self.policy, entries, chosen)
        self.sentence.setText(waiting_sentence(move_up))
        self.diverts.setChecked(move_up is not None and move_up.diverts)
        self.diverts.setVisible(move_up is not None)
        self.setVisible(self._session.study.travel is not None)

    def _choose(self, policy: str) -> None:
        if policy == _OFF:
            self._change(None)
        elif policy == RETURN_TO_BASE:
            self._change(MoveUp(diverts=self.diverts.isChecked()))

    def _set_diversion(self, is_on: bool) -> None:
        self._change(replace(self._session.scenario.move_up or MoveUp(), diverts=is_on))

    def _change(self, move_up: MoveUp | None) -> None:
        self._session.edit(
            tr("Change the move-up"),
            lambda scenario: with_fleet(replace(scenario, move_up=move_up), scenario.units),
        )
