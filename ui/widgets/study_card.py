"""What the open study holds, and what its build found."""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtWidgets import QFrame

from ...core.notes import aside
from ...core.privacy.sharing import is_copy_for_sharing
from ...core.text import tr
from ...plugin.answers.data_notes import study_notes
from ...plugin.answers.totals import Totals, total_sentences
from ...plugin.answers.trust.match import match_summary
from ..state.session import Session
from . import theme
from .basics import STRETCH, button, column, label, row, tooltip
from .notes_view import NotesView


class StudyCard(QFrame):
    def __init__(
        self, show_layers: Callable[[], None], share: Callable[[], None], update: Callable[[], None]
    ) -> None:
        super().__init__()
        self.setStyleSheet(f"StudyCard {{ {theme.CARD} }} QLabel {{ background: transparent }}")
        self._name, self.facts, self.warnings = (
            label(bold=True),
            label(),
            NotesView(with_routine=True),
        )
        tip = tr("Calls by district, and what the build left out or repaired.")
        self.layers = button(tr("Show the checks as layers"), show_layers, "mActionAddLayer", tip)
        tip = tr("The study holds each call's time and place. This copy does not, and can be sent.")
        self.share = button(tr("Copy for sharing…"), share, "mActionFileSaveAs", tip)
        tip = tr("With a newer log or corrected layers. The fleet, rules and scenarios are kept.")
        self.update_study = button(tr("Update…"), update, "mActionRefresh", tip)
        actions = row(self.layers, STRETCH), row(self.update_study, self.share, STRETCH)
        column(self._name, self.facts, self.warnings, *actions, on=self, margin=8)

    def show_study(self, session: Session) -> None:
        study = session.study
        self._name.setText(study.name or session.store.path.stem)
        self._name.setToolTip(tooltip(str(session.store.path)))
        self.update_study.setVisible(
            "DISTRICTS" in study.settings and not is_copy_for_sharing(study)
        )
        changes = study.summary.get("update", {}).get("changes", ())
        matched = match_summary(study)
        facts = [" ".join(changes), " ".join(total_sentences(Totals.of(study))), *matched[:2]]
        self.facts.setText("\n\n".join(filter(None, facts)))
        self.warnings.show_notes([*study_notes(study), *map(aside, matched[2:])])
