"""Chooses and manages the scenarios, with undo and redo."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QAction, QInputDialog, QMenu, QToolButton, QWidget

from ...core.text import tr
from ..state.session import Session
from .basics import column, combo, fill_combo, icon, label, row, tool_button, tooltip


class ScenarioBar(QWidget):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.choice = combo(session.select, tr("Every change is saved in the study at once."))
        self.choice.setAccessibleName(tr("Scenario"))
        self.undo = QAction(icon("mActionUndo"), tr("Undo"), self)
        self.redo = QAction(icon("mActionRedo"), tr("Redo"), self)
        keys = QKeySequence.StandardKey
        buttons = [
            self._history_button(self.undo, keys.Undo),
            self._history_button(self.redo, keys.Redo),
        ]
        self.undo.triggered.connect(session.undo)
        self.redo.triggered.connect(session.redo)
        line = row(label(tr("Scenario"), wrap=False), self.choice, self._menu_button(), *buttons)
        line.setStretchFactor(self.choice, 1)
        line.setSpacing(3)
        line.insertSpacing(1, 4)
        column(line, on=self)
        session.opened.connect(self._refresh)
        session.changed.connect(self._refresh)
        self._refresh()

    def _history_button(self, action: QAction, key: QKeySequence.StandardKey) -> QToolButton:
        action.setShortcuts(key)
        action.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        widget = QToolButton()
        widget.setDefaultAction(action)
        widget.setAutoRaise(True)
        return widget

    def _menu_button(self) -> QToolButton:
        session, menu = self._session, QMenu(self)
        menu.addAction(icon("mActionDuplicateLayer"), tr("Duplicate"), self._duplicate)
        menu.addAction(icon("mActionToggleEditing"), tr("Rename…"), self._rename)
        self._not_for_baseline = [
            menu.addAction(icon("mIconFavourites"), tr("Set as baseline"), session.make_baseline),
            menu.addAction(icon("mActionDeleteSelected"), tr("Delete"), session.delete),
        ]
        widget = tool_button("mActionOptions", tr("Duplicate, rename or delete the scenario"))
        widget.setMenu(menu)
        widget.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        return widget

    def _duplicate(self) -> None:
        self._session.add(self._session.scenario, tr("Duplicate the scenario"))

    def _rename(self) -> None:
        name, accepted = QInputDialog.getText(
            self, tr("Rename the scenario"), tr("Name"), text=self._session.scenario.name
        )
        if accepted:
            self._session.rename(name)

    def _refresh(self) -> None:
        session = self._session
        self.setVisible(session.is_open)
        self.undo.setEnabled(bool(session.undo_steps))
        self.redo.setEnabled(bool(session.redo_steps))
        if not session.is_open:
            return
        baseline = session.study.baseline
        entries = [
            (tr("{name} (baseline)", name=s.name) if s.name == baseline else s.name, s.name)
            for s in session.study.scenarios
        ]
        fill_combo(self.choice, entries, session.scenario.name)
        for action in self._not_for_baseline:
            action.setEnabled(not session.is_on_baseline)
        for action, steps in ((self.undo, session.undo_steps), (self.redo, session.redo_steps)):
            parts = [action.text(), *(step.description for step in steps[-1:])]
            action.setToolTip(tooltip(": ".join(parts)))
